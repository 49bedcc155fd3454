using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Ratios;

/// <summary>
/// The determinant of a structure's speed equations, as an exact polynomial, built up one row at a time.
/// <para>
/// A lever on the nodes a, b, c has the row x·(a − c) + y·(b − c), and an element the row a − b. The determinant is linear in each
/// row, so it has a term for each choice of x or y in every lever, and that term's coefficient is the determinant of a graph's edges:
/// ±1 if they form a spanning tree, else 0. Each lane of a vector follows one such graph, and adding a row contracts its edge. With
/// one lever, the row c − frame and then the row a − frame, the x lane closes a loop and gives 0, and the y lane gives ±1:
/// the result is ±y.
/// </para>
/// </summary>
internal struct Determinant
{
    /// <summary>For each node, the column into which it has been merged; 0 is the frame.</summary>
    private Columns columns;
    private Vector256<sbyte> sign;
    private int nodes;

    /// <summary>Whether the rows so far depend on each other, whatever the teeth.</summary>
    public readonly bool Vanishes => sign == Vector256<sbyte>.Zero;

    /// <summary>The determinant, once there is a row for every shaft.</summary>
    public readonly Multilinear Value => Multilinear.Of(sign);

    /// <summary>The rows of the sets.</summary>
    public static Determinant Of(Structure structure)
    {
        var lanes = Vector256<sbyte>.Indices;
        var rows =
            new Determinant { nodes = structure.Nodes, sign = -Vector256.LessThan(lanes, Vector256.Create((sbyte)(1 << structure.Sets))) };
        for (int node = 0; node < structure.Nodes; node++)
        {
            rows.columns[node] = Vector256.Create((sbyte)node);
        }

        for (int set = 0; set < structure.Sets; set++)
        {
            int[] lever = structure.Levers[set];
            var takesX = Vector256.Equals(lanes & Vector256.Create((sbyte)(1 << set)), Vector256<sbyte>.Zero);
            rows.Contract(Vector256.ConditionalSelect(takesX, rows.columns[lever[0]], rows.columns[lever[1]]), rows.columns[lever[2]]);
        }

        return rows;
    }

    /// <summary>Adds the row of an element's slip: its second node's speed less its first's.</summary>
    public readonly Determinant With(ShiftElement element)
    {
        var more = this;
        more.Contract(columns[element.Second], columns[element.First]);
        return more;
    }

    /// <summary>With one degree of freedom left: a node's speed, to a scale that all nodes share.</summary>
    public readonly Multilinear Speed(int node) => Multilinear.Of(sign & -columns[node]);

    private void Contract(Vector256<sbyte> plus, Vector256<sbyte> minus)
    {
        var (kept, removed) = (Vector256.Min(plus, minus), Vector256.Max(plus, minus));
        var flips = Vector256.LessThan(plus, minus) ^ Vector256.Equals(removed & Vector256<sbyte>.One, Vector256<sbyte>.Zero);
        sign = Vector256.AndNot(Vector256.ConditionalSelect(flips, -sign, sign), Vector256.Equals(plus, minus));
        for (int node = 0; node < nodes; node++)
        {
            // A true comparison is −1, which moves the later columns down by one.
            var column = columns[node];
            columns[node] =
                Vector256.ConditionalSelect(Vector256.Equals(column, removed), kept, column + Vector256.GreaterThan(column, removed));
        }
    }

    [InlineArray(Structure.MostNodes)]
    private struct Columns
    {
        private Vector256<sbyte> first;
    }
}

using GearGraph.Synthesis.Layouts.Planarity;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>
/// Strikes out most of the cells that cannot be nested. It asks less than <see cref="Nesting"/>, which has the last word.
/// Only the carriers matter to it, so cells that just swap suns and rings share one test.
/// </summary>
internal sealed class NestingFilter(JoinedLayout layout, bool sideOutput)
{
    private readonly PathAddition planarity = new();
    private readonly ShiftElement[] outside = Nesting.Outside(layout.SetsOn.Length, sideOutput);

    /// <summary>By the carriers' positions on the levers, as a number in base 3.</summary>
    private readonly bool?[] answers = new bool?[Orientation.Cells(layout.Sets) >> layout.Sets];

    /// <summary>False if no cell is left.</summary>
    public bool Run(Span<ulong> cells)
    {
        Span<uint> common = stackalloc uint[layout.SetsOn.Length + 1];
        foreach (var edge in outside)
        {
            Connect(common, edge.First, edge.Second);
        }

        for (int element = 0; element < layout.Places.Length; element++)
        {
            if (!layout.Locks(element))
            {
                Connect(common, layout.Places[element].First, layout.Places[element].Second);
            }
        }

        Array.Clear(answers);
        ulong any = 0;
        for (int word = 0; word < cells.Length; word++)
        {
            foreach (int bit in Subsets.Members(cells[word]))
            {
                int carriers = Orientation.Carriers((word * 64) + bit, layout.Sets);
                cells[word] &= (answers[carriers] ??= MayNest(common, carriers)) ? ulong.MaxValue : ~(1ul << bit);
            }

            any |= cells[word];
        }

        return any != 0;
    }

    private static void Connect(Span<uint> neighbours, int one, int other)
    {
        neighbours[one] |= 1u << other;
        neighbours[other] |= 1u << one;
    }

    private bool MayNest(ReadOnlySpan<uint> common, int carriers)
    {
        Span<uint> neighbours = stackalloc uint[Structure.MostNodes + 1];
        common.CopyTo(neighbours);
        for (int set = 0; set < layout.Sets; set++, carriers /= 3)
        {
            int carrier = layout.NodeOf(set, carriers % 3);
            Connect(neighbours, carrier, layout.NodeOf(set, (carriers + 1) % 3));
            Connect(neighbours, carrier, layout.NodeOf(set, (carriers + 2) % 3));
        }

        return planarity.MayBePlanar(neighbours[..common.Length]);
    }
}

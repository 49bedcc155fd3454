using GearGraph.Numerics.Dense;

namespace GearGraph.Numerics.Subdivision;

/// <summary>
/// A line, a triangle or a tetrahedron. Its points are homogeneous: (x·w, w) stands for x, with w chosen so that the sizes of all
/// coordinates add up to 1. So points far out have a small w, and the whole space takes no more digits than its middle.
/// </summary>
internal sealed class Simplex(double[][] vertices)
{
    /// <summary>A vertex this near to a plane lies on it.</summary>
    private const double Rounding = 1e-12;

    public double[] Centre => At([.. vertices.Select(_ => 1.0 / vertices.Length)]);

    /// <summary>One for each choice of the coordinates' signs. Together they hold all points whose coordinates are within reach.</summary>
    public static IEnumerable<Simplex> Orthants(int dimensions, double reach)
    {
        double[] Vertex(int axis, double share)
        {
            double[] vertex = new double[dimensions + 1];
            (vertex[axis], vertex[^1]) = (share, 1 - Math.Abs(share));
            return vertex;
        }

        double far = 1 - (1 / (1 + (dimensions * reach)));
        return Enumerable.Range(0, 1 << dimensions).Select(signs => new Simplex(
            [Vertex(0, 0), .. Enumerable.Range(0, dimensions).Select(axis => Vertex(axis, (signs >> axis & 1) == 0 ? far : -far))]));
    }

    /// <summary>The ordinary coordinates of a point.</summary>
    public static double[] Ordinary(double[] point) => Vectors.Scaled(point[..^1], 1 / point[^1]);

    public static double Distance(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += Math.Abs(a[i] - b[i]);
        }

        return sum;
    }

    /// <summary>The point with these weights on the vertices.</summary>
    public double[] At(double[] weights)
    {
        double[] point = new double[vertices.Length];
        for (int i = 0; i < weights.Length; i++)
        {
            Vectors.Add(point, vertices[i], weights[i]);
        }

        return point;
    }

    public Edge LongestEdge()
    {
        var longest = new Edge(0, 0, 0);
        for (int from = 0; from < vertices.Length; from++)
        {
            for (int to = 0; to < from; to++)
            {
                double length = Distance(vertices[from], vertices[to]);
                longest = length > longest.Length ? new Edge(from, to, length) : longest;
            }
        }

        return longest;
    }

    /// <summary>With one vertex moved a share of the way towards another.</summary>
    public Simplex Moved(int vertex, int towards, double share)
    {
        double[][] moved = [.. vertices];
        moved[vertex] = Vectors.Scaled(vertices[vertex], 1 - share);
        Vectors.Add(moved[vertex], vertices[towards], share);
        return new Simplex(moved);
    }

    /// <summary>Pieces that each lie on one side of the plane, which is the points whose product with it is zero.</summary>
    public IEnumerable<Simplex> CutBy(double[] plane)
    {
        double[] heights = Vectors.Product(vertices, plane);
        int above = Array.FindIndex(heights, height => height > Rounding);
        int below = Array.FindIndex(heights, height => height < -Rounding);
        if (above < 0 || below < 0)
        {
            return [this];
        }

        double span = heights[above] - heights[below];
        return [.. Moved(above, below, heights[above] / span).CutBy(plane), .. Moved(below, above, -heights[below] / span).CutBy(plane)];
    }
}

/// <summary>Two vertices of a simplex, by their positions.</summary>
internal sealed record Edge(int From, int To, double Length);

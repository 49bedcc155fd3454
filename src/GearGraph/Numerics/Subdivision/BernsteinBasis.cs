using GearGraph.Numerics.Dense;

namespace GearGraph.Numerics.Subdivision;

/// <summary>
/// The polynomials of one degree on a simplex, as Bernstein coefficients. A point is given by its weights on the vertices.
/// A polynomial's values are weighted means of its coefficients, so it has no zero if those are of one sign.
/// </summary>
/// <example>With the weights u and v, the coefficients 1, −1, 2 mean u² − 2·u·v + 2·v². Halved, they are 1, 0, 1/4.</example>
internal sealed class BernsteinBasis
{
    /// <summary>The nodes lie this share of the way to the centre, so that none is on a face, where the function may step.</summary>
    private const double Inset = 1e-3;

    private readonly int degree;

    /// <summary>For each coefficient, the power of each weight.</summary>
    private readonly List<int[]> powers;

    /// <summary>By two vertices and a coefficient: the one that has a power less of the first, and one more of the second.</summary>
    private readonly int[][][] neighbours;

    private readonly LuDecomposition atNodes;

    public BernsteinBasis(int vertices, int degree)
    {
        (this.degree, powers) = (degree, [.. PowersOf(vertices, degree)]);
        int[] all = [.. Enumerable.Range(0, vertices)];
        neighbours = Array.ConvertAll(all, from => Array.ConvertAll(all, to => powers.Select(own => Neighbour(own, from, to)).ToArray()));
        Nodes = powers.ConvertAll(own => Array.ConvertAll(own, power => double.Lerp((double)power / degree, 1.0 / vertices, Inset)));
        atNodes = LuDecomposition.Of([.. Nodes.Select(BasisAt)]) ?? throw new InvalidOperationException("A lattice fixes a polynomial.");
    }

    /// <summary>The points whose values fix a polynomial.</summary>
    public List<double[]> Nodes { get; }

    /// <summary>The coefficients of the polynomial that has these values at the <see cref="Nodes"/>.</summary>
    public double[] Interpolate(IEnumerable<double> values)
    {
        double[] coefficients = [.. values];
        atNodes.Solve(coefficients);
        return coefficients;
    }

    public double ValueAt(double[] coefficients, double[] weights) => Vectors.Dot(coefficients, BasisAt(weights));

    public double ValueAtVertex(double[] coefficients, int vertex) => coefficients[powers.FindIndex(own => own[vertex] == degree)];

    /// <summary>The same polynomial once a vertex has moved halfway to another, by de Casteljau's algorithm.</summary>
    public double[] Halved(double[] coefficients, int moved, int towards)
    {
        int[] neighbour = neighbours[moved][towards];
        for (int round = 1; round <= degree; round++)
        {
            double[] next = [.. coefficients];
            for (int i = 0; i < next.Length; i++)
            {
                next[i] = powers[i][moved] >= round ? (coefficients[i] + coefficients[neighbour[i]]) / 2 : next[i];
            }

            coefficients = next;
        }

        return coefficients;
    }

    private static IEnumerable<int[]> PowersOf(int vertices, int sum) => vertices == 1
        ? [[sum]]
        : Enumerable.Range(0, sum + 1).SelectMany(first => PowersOf(vertices - 1, sum - first), (first, rest) => (int[])[first, .. rest]);

    private static double Factorial(int n) => n < 2 ? 1 : n * Factorial(n - 1);

    private int Neighbour(int[] own, int from, int to)
    {
        int[] shifted = [.. own];
        shifted[from]--;
        shifted[to]++;
        return powers.FindIndex(other => other.SequenceEqual(shifted));
    }

    private double[] BasisAt(double[] weights)
    {
        double[] basis = new double[powers.Count];
        for (int i = 0; i < basis.Length; i++)
        {
            basis[i] = Factorial(degree);
            for (int vertex = 0; vertex < weights.Length; vertex++)
            {
                basis[i] *= Math.Pow(weights[vertex], powers[i][vertex]) / Factorial(powers[i][vertex]);
            }
        }

        return basis;
    }
}

namespace GearGraph.Numerics.Dense;

/// <summary>
/// Samples a function that is a polynomial between known breaks, so that it only rises or only falls from each sample to the next,
/// and no pair of roots can hide. Each piece is interpolated at Chebyshev points, and sampled again where the interpolant turns.
/// A piece that proves to be no such polynomial is halved. At a break the function may step, so it is sampled just beside it too.
/// </summary>
/// <example>(x − 0.52)² − 1e-6 is positive at the four points taken in 0..1. Their parabola turns at 0.52, where it is negative.</example>
internal sealed class MonotoneGrid
{
    private const int MostHalvings = 8;

    /// <summary>A term of the interpolant that is less than this share of the values is only rounding.</summary>
    private const double Negligible = 1e-8;

    private readonly Func<double, double> function;
    private readonly int degree;
    private readonly SortedList<double, double> samples = [];

    /// <param name="function">NaN where it has no value.</param>
    /// <param name="breaks">In any order. The least and the greatest are the ends of the range.</param>
    /// <param name="degree">The highest of any piece.</param>
    /// <param name="margin">How far from a break the samples beside it lie.</param>
    public MonotoneGrid(Func<double, double> function, IEnumerable<double> breaks, int degree, double margin)
    {
        (this.function, this.degree) = (function, degree);
        List<double> ends = [.. breaks.Order()];
        ends.ForEach(end => At(end));
        foreach (var (from, to) in ends.Zip(ends.Skip(1)).Where(piece => piece.Second - piece.First > 2 * margin))
        {
            AddPiece(from + margin, to - margin, MostHalvings);
        }
    }

    /// <summary>In rising order.</summary>
    public List<double> Xs => [.. samples.Keys];

    public List<double> Ys => [.. samples.Values];

    private static double ValueOf(double[] polynomial, double u) =>
        Enumerable.Reverse(polynomial).Aggregate((sum, term) => (sum * u) + term);

    /// <summary>Where a polynomial turns within ±1. Between its own turns, its slope has at most one root.</summary>
    private static List<double> TurnsOf(double[] polynomial)
    {
        double[] slope = [.. polynomial.Skip(1).Select((term, power) => (power + 1) * term)];
        List<double> ends = slope.Length < 2 ? [] : [-1, .. TurnsOf(slope), 1];
        bool Rises(double u) => ValueOf(slope, u) > 0;
        return
        [
            .. ends.Zip(ends.Skip(1)).Where(piece => Rises(piece.First) != Rises(piece.Second))
                .Select(piece => Bisection.Boundary(piece.First, piece.Second, u => Rises(u) == Rises(piece.Second))),
        ];
    }

    private double At(double x) => samples.TryGetValue(x, out double known) ? known : samples[x] = function(x);

    private void AddPiece(double from, double to, int halvings)
    {
        double Place(double u) => double.Lerp(from, to, (1 + u) / 2);

        // One point more than the degree needs, so that the highest term tells whether it is such a polynomial.
        double[] nodes = [.. Enumerable.Range(0, degree + 2).Select(i => -double.CosPi(i / (degree + 1.0)))];
        double[] values = Array.ConvertAll(nodes, u => At(Place(u)));
        if (Array.TrueForAll(values, double.IsNaN))
        {
            return;
        }

        double[] polynomial = [.. values];
        LuDecomposition.Of([.. nodes.Select(u => nodes.Select((_, power) => Math.Pow(u, power)).ToArray())])?.Solve(polynomial);
        if (Math.Abs(polynomial[^1]) <= Negligible * values.Max(Math.Abs))
        {
            TurnsOf(polynomial[..^1]).ForEach(u => At(Place(u)));
        }
        else if (halvings > 0)
        {
            AddPiece(from, Place(0), halvings - 1);
            AddPiece(Place(0), to, halvings - 1);
        }
    }
}

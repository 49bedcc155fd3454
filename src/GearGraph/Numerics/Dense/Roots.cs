namespace GearGraph.Numerics.Dense;

/// <summary>
/// Looks for all the roots of n equations in n unknowns of about the size 1. The equations may have kinks, steps and poles, and
/// are null where they have no value. One unknown is scanned, and each change of sign is bisected; a step through zero counts as
/// a root, and a pole does not. Where |f| dips between two points, the dip is searched for a pair of close roots. Several unknowns
/// are solved by Levenberg–Marquardt from many starts, which is no proof that no other root exists.
/// </summary>
/// <example>x² − 2 changes sign between the points 45/32 and 46/32, and between their negatives, which gives ±1.41421.</example>
internal static class Roots
{
    /// <summary>Roots nearer than this are one.</summary>
    public const double Resolution = 1e-6;

    /// <summary>No root is looked for further out.</summary>
    public const double Reach = 1e5;

    private const int Starts = 24;
    private const double Zero = 1e-11;
    private const int PointsPerUnit = 32;
    private const double EvenReach = 2;
    private const double Growth = 1.5;
    private const int DipSteps = 48;
    private const int MostSteps = 60;

    /// <summary>Breaks that keep a polynomial's values of one size in each piece.</summary>
    private static double[] Decades => [-Reach, -1e4, -1e3, -100, -10, -1, 0, 1, 10, 100, 1e3, 1e4, Reach];

    public static List<double[]> Of(Func<double[], double[]?> equations, int unknowns) => Distinct(unknowns switch
    {
        0 => [[]],
        1 => Scan(x => equations([x])?[0] ?? double.NaN).Select(x => new[] { x }),
        _ => Near(equations, Enumerable.Range(1, Starts).Select(start => StartAt(start, unknowns))),
    });

    /// <summary>Those that iteration reaches from these points.</summary>
    public static IEnumerable<double[]> Near(Func<double[], double[]?> equations, IEnumerable<double[]> starts) =>
        starts.Select(start => Descend(equations, start)).OfType<double[]>();

    /// <summary>All the roots of a function that is a polynomial, of at most that degree, between each break and the next.</summary>
    public static List<double> OfPieces(Func<double, double> f, IEnumerable<double> breaks, int degree)
    {
        var grid = new MonotoneGrid(f, Decades.Concat(breaks.Where(x => Math.Abs(x) < Reach)), degree, margin: Resolution / 2);
        return Bracket(f, grid.Xs, grid.Ys, mayDip: false).ConvertAll(x => Math.Abs(x) < Zero ? 0 : x);
    }

    /// <summary>The first of those that are one.</summary>
    public static List<double[]> Distinct(IEnumerable<double[]> found)
    {
        var roots = new List<double[]>();
        foreach (double[] root in found.Select(root => Array.ConvertAll(root, x => Math.Abs(x) < Zero ? 0 : x)))
        {
            if (!roots.Exists(known => known.Zip(root).All(pair => AreOne(pair.First, pair.Second))))
            {
                roots.Add(root);
            }
        }

        return roots;
    }

    public static bool AreOne(double a, double b) => Math.Abs(a - b) <= Resolution * (1 + Math.Abs(a));

    private static List<double> Grid()
    {
        List<double> positive = [Resolution / 2];
        while (positive[^1] < Reach)
        {
            positive.Add(positive[^1] < EvenReach ? (double)positive.Count / PointsPerUnit : positive[^1] * Growth);
        }

        return [.. positive.Select(x => -x).Reverse(), 0, .. positive];
    }

    private static List<double> Scan(Func<double, double> f)
    {
        var xs = Grid();
        return Bracket(f, xs, xs.ConvertAll(x => f(x)), mayDip: true);
    }

    private static List<double> Bracket(Func<double, double> f, List<double> xs, List<double> ys, bool mayDip)
    {
        var roots = xs.Where((_, i) => ys[i] == 0).OrderBy(Math.Abs).ToList();
        void Bisect(double from, double to, double atFrom, double atTo)
        {
            double root = Bisection.Boundary(from, to, x => !(f(x) * atFrom > 0), Zero / 1e4);
            if (Math.Abs(f(root)) <= Math.Abs(atFrom) + Math.Abs(atTo))
            {
                roots.Add(root);
            }
        }

        for (int i = 1; i < xs.Count; i++)
        {
            if (ys[i - 1] * ys[i] < 0)
            {
                Bisect(xs[i - 1], xs[i], ys[i - 1], ys[i]);
            }
            else if (mayDip && i + 1 < xs.Count && ys[i - 1] / ys[i] > 1 && ys[i + 1] / ys[i] >= 1
                && Dip(x => f(x) * Math.Sign(ys[i]), xs[i - 1], xs[i + 1]) is { } beyond)
            {
                Bisect(xs[i - 1], beyond, ys[i - 1], f(beyond));
                Bisect(xs[i + 1], beyond, ys[i + 1], f(beyond));
            }
        }

        return roots;
    }

    /// <summary>A point at which a function that is positive at both ends is not, by ternary search; null if there is none.</summary>
    private static double? Dip(Func<double, double> f, double from, double to)
    {
        for (int step = 0; step < DipSteps; step++)
        {
            var (left, right) = (double.Lerp(from, to, 0.45), double.Lerp(from, to, 0.55));
            var (atLeft, atRight) = (f(left), f(right));
            if (atLeft <= 0 || atRight <= 0)
            {
                return atLeft <= 0 ? left : right;
            }

            (from, to) = atLeft < atRight ? (from, right) : (left, to);
        }

        return null;
    }

    /// <summary>Points spread over ±3. The first two thirds have one sign throughout, as the speeds of a driveline mostly do.</summary>
    public static double[] StartAt(int start, int unknowns) =>
    [
        .. Enumerable.Range(0, unknowns).Select(i => (start * Math.Cbrt((8 * i) + 2) % 1, start % 3) switch
        {
            (var share, 0) => 6 * (share - 0.5),
            (var share, 1) => 3 * share,
            (var share, _) => -3 * share,
        }),
    ];

    private static double Norm(double[]? values) => values is null ? double.NaN : Vectors.Norm(values);

    private static double[]? Descend(Func<double[], double[]?> equations, double[] x)
    {
        double[]? residuals = equations(x);
        (double first, double damping) = (Norm(residuals), 1e-3);
        for (int step = 0; step < MostSteps && residuals is not null && Norm(residuals) > 0 && damping < 1e6; step++)
        {
            double[]? next = Step(equations, x, residuals, damping);
            double[]? after = next is null ? null : equations(next);
            (x, residuals, damping) = next is not null && Norm(after) < Norm(residuals)
                ? (next, after, Math.Max(damping / 10, 1e-12))
                : (x, residuals, damping * 100);
        }

        return Norm(residuals) <= Zero * first ? x : null;
    }

    /// <summary>Solves (JᵀJ + damping · mean diagonal)·d = −Jᵀr, with J by forward differences.</summary>
    private static double[]? Step(Func<double[], double[]?> equations, double[] x, double[] residuals, double damping)
    {
        var columns = new List<double[]>();
        for (int i = 0; i < x.Length; i++)
        {
            double change = 1e-7 * (Math.Abs(x[i]) + 1e-3);
            if (equations([.. x.Select((value, j) => j == i ? value + change : value)]) is not { } changed)
            {
                return null;
            }

            columns.Add([.. changed.Zip(residuals, (after, before) => (after - before) / change)]);
        }

        double ridge = damping * columns.Average(column => Vectors.Dot(column, column));
        double[][] normal = [.. columns.Select((a, i) => columns.Select((b, j) => Vectors.Dot(a, b) + (i == j ? ridge : 0)).ToArray())];
        double[] step = [.. columns.Select(column => -Vectors.Dot(column, residuals))];
        var factors = LuDecomposition.Of(normal);
        factors?.Solve(step);
        double[] next = [.. x.Zip(step, (value, change) => value + change)];
        return factors is not null && Array.TrueForAll(next, value => Math.Abs(value) < Reach) ? next : null;
    }
}

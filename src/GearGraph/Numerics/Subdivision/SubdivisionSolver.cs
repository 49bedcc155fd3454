using GearGraph.Numerics.Dense;

namespace GearGraph.Numerics.Subdivision;

/// <summary>
/// Finds all the roots of a <see cref="PiecewiseSystem"/> by Bézier subdivision. Space is cut at the planes into simplices, on each of
/// which the equations are interpolated. A simplex is dropped if its coefficients show that it holds no root, and else it is halved,
/// until it is so small that the equations are linear in it. A step through zero counts as a root too, so each plane at which the
/// equations step is searched likewise, with one unknown fewer.
/// </summary>
/// <example>
/// On the triangle (0, 0), (1, 0), (0, 1), the equations x − y − 0.1 and y − x − 0.1 both change sign. But their sum is −0.2
/// at every coefficient, so the triangle is dropped whole.
/// </example>
internal sealed class SubdivisionSolver
{
    /// <summary>Beyond this there are too many simplices.</summary>
    public const int MostUnknowns = 3;

    private const int MostFits = 20_000;

    /// <summary>Only a whole range of roots, or equations that touch without crossing, leave this many parts of one simplex.</summary>
    private const int MostParts = 1000;

    /// <summary>The search ends at this many doubts.</summary>
    private const int MostDoubts = 24;

    private const double SmallestEdge = 1e-8;

    /// <summary>A root on a face may be found this share beyond it.</summary>
    private const double Overlap = 0.01;

    /// <summary>Shares of the equations' size: their rounding, and the most by which a fit misses a true polynomial.</summary>
    private const double Rounding = 1e-14, Negligible = 1e-10;

    /// <summary>How many times the error that shows at one point may be the largest in the simplex.</summary>
    private const double Safety = 30;

    private const int Probes = 6;

    private readonly PiecewiseSystem system;
    private readonly HomogeneousForm form;
    private readonly BernsteinBasis basis;

    /// <summary>The weights of a point that is no node, at which a fit is tested.</summary>
    private readonly double[] testPoint;

    private readonly RootSet found = new([], []);

    /// <summary>The centres of the smallest simplices, and the roots in those, as homogeneous points.</summary>
    private readonly List<double[]> smallest = [], inside = [];

    private int fits;

    private SubdivisionSolver(PiecewiseSystem system)
    {
        (this.system, form) = (system, new HomogeneousForm(system));
        basis = new BernsteinBasis(system.Unknowns + 1, form.Degree);
        double[] shares = [.. Enumerable.Range(0, system.Unknowns + 1).Select(vertex => Math.Sqrt(2 + (3 * vertex)))];
        testPoint = Vectors.Scaled(shares, 1 / shares.Sum());
    }

    public static RootSet Solve(PiecewiseSystem system) => system.Unknowns == 0 ? new([[]], []) : new SubdivisionSolver(system).Solve();

    private RootSet Solve()
    {
        var planes = Hyperplane.AllOf(system.Kinks, system.Unknowns);
        planes.FindAll(plane => !form.Poles.Exists(plane.Matches)).ForEach(SearchSteps);
        var cells = Simplex.Orthants(system.Unknowns, system.Reach);
        foreach (var plane in planes)
        {
            cells = cells.SelectMany(simplex => simplex.CutBy(plane.Coefficients));
        }

        List<Simplex> sought = [.. cells.Where(simplex => system.IsSought(Simplex.Ordinary(simplex.Centre))).Take(MostFits + 1)];
        if (sought.Count > MostFits)
        {
            Doubt(sought[0].Centre);
            return found;
        }

        sought.ForEach(simplex => Search(simplex, wholeSize: null));
        smallest.FindAll(centre => !inside.Exists(root => Simplex.Distance(root, centre) <= Roots.Resolution)).ForEach(Doubt);
        return found with { Roots = Roots.Distinct([.. found.Roots, .. inside.Select(Simplex.Ordinary)]) };
    }

    private void Doubt(double[] point)
    {
        if (found.Doubts.Count < MostDoubts)
        {
            found.Doubts.Add(Simplex.Ordinary(point));
        }
    }

    private void SearchSteps(Hyperplane plane)
    {
        double[]? Beside(double[] y, int side) => system.Values(plane.PointBeside(y, side));
        static double Step(double above, double below) =>
            Math.Abs(above - below) > Roots.Resolution * (1 + Math.Abs(above) + Math.Abs(below)) ? above - below : 0;
        List<double[]> steps =
        [
            .. Enumerable.Range(1, Probes).Select(probe => Roots.StartAt(probe, system.Unknowns - 1))
                .Select(y => (Beside(y, 1) ?? []).Zip(Beside(y, -1) ?? [], Step).ToArray()).Where(step => Vectors.Norm(step) > 0),
        ];
        if (steps.Count == 0)
        {
            return;
        }

        int stepping = steps[0].Index().MaxBy(step => Math.Abs(step.Item)).Index;
        var shares = steps.ConvertAll(step => Vectors.Scaled(step, 1 / step[stepping]));
        var (roots, doubts) = shares.TrueForAll(own => Simplex.Distance(own, shares[0]) <= Roots.Resolution)
            ? Solve(system.On(plane, stepping, shares[0]))
            : new RootSet([], [new double[system.Unknowns - 1]]);
        found.Roots.AddRange(roots.Where(y => Beside(y, 1)?[stepping] * Beside(y, -1)?[stepping] <= 0).Select(y => plane.PointAt(y)));
        found.Doubts.AddRange(doubts.Select(y => plane.PointAt(y)));
    }

    /// <param name="simplex">It lies in one cell.</param>
    /// <param name="wholeSize">That of the equations in the simplex of which this is a part; null if it is none.</param>
    private void Search(Simplex simplex, double? wholeSize)
    {
        if (++fits > MostFits || found.Doubts.Count >= MostDoubts)
        {
            Doubt(simplex.Centre);
            return;
        }

        List<double[]> values = [.. basis.Nodes.Append(testPoint).Select(simplex.At).Select(form.ValuesAt).OfType<double[]>()];
        if (values.Count <= basis.Nodes.Count)
        {
            // The equations have no values here, or only in a part whose edge is not known.
            if (values.Count > 0)
            {
                Doubt(simplex.Centre);
            }

            return;
        }

        int[] equations = [.. Enumerable.Range(0, system.Unknowns)];
        double[][] coefficients = Array.ConvertAll(equations, i => basis.Interpolate(values[..^1].Select(value => value[i])));
        double[] misses = Array.ConvertAll(equations, i => Math.Abs(basis.ValueAt(coefficients[i], testPoint) - values[^1][i]));

        // An equation's terms may cancel throughout the simplex, so the largest of all equations tells its rounding.
        double size = wholeSize ?? values.Max(Vectors.Norm);
        double[] errors = Array.ConvertAll(misses, miss => Safety * (miss + (Rounding * size)));
        var (patch, edge) = (new BezierPatch(basis, simplex, coefficients, errors), simplex.LongestEdge());
        if (edge.Length <= SmallestEdge || misses.Max() <= Negligible * size)
        {
            Narrow(patch);
        }
        else if (patch.MayHaveRoot())
        {
            // There is a kink that no plane foretold, as where a mesh's load changes sign, so the halves are sampled anew.
            Search(simplex.Moved(edge.From, edge.To, 0.5), size);
            Search(simplex.Moved(edge.To, edge.From, 0.5), size);
        }
    }

    private void Narrow(BezierPatch whole)
    {
        var parts = new Queue<BezierPatch>([whole]);
        while (parts.Count <= MostParts && parts.TryDequeue(out var part))
        {
            if (!part.MayHaveRoot())
            {
                continue;
            }

            if (part.Simplex.LongestEdge() is { Length: > SmallestEdge } edge)
            {
                parts.Enqueue(part.Half(edge.From, edge.To));
                parts.Enqueue(part.Half(edge.To, edge.From));
                continue;
            }

            smallest.Add(part.Simplex.Centre);
            if (part.LinearRoot() is { } weights && weights.Min() > -Overlap)
            {
                inside.Add(part.Simplex.At(weights));
            }
        }

        foreach (var left in parts.Where((_, i) => i % (MostParts / 3) == 0))
        {
            Doubt(left.Simplex.Centre);
        }
    }
}

/// <summary>The roots that were found. They are all that there are, unless the search stayed undecided near some points.</summary>
internal sealed record RootSet(List<double[]> Roots, List<double[]> Doubts);

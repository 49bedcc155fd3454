using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics.Dense;
using GearGraph.Numerics.Subdivision;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>
/// Finds the open speeds at which a <see cref="TorqueBalance"/> holds. A converter's torques are quadratic in its speeds between the
/// ratios of its rows, a drag's are linear between its points, and losses change only where a mesh changes its sense. So along a line
/// of speeds the imbalance is a polynomial between known breaks, once it is multiplied by the speed of each port whose power is
/// given, and all its roots can be found. One open speed is such a line, and so is each of several that can be solved one by one.
/// Two or three that depend on each other go to <see cref="SubdivisionSolver"/>. All else is left to <see cref="Roots.Of"/>.
/// </summary>
/// <example>
/// An engine gives 180 N·m at 2000 rpm, which is 45 at 1000. The imbalance 180 − 4·K(s) is linear between the curve's rows, and
/// zero where K is 45.
/// </example>
internal sealed class BalanceRoots(TorqueBalance balance, TrainGraph graph, IReadOnlyList<PrescribedValue> torques)
{
    private const int LawDegree = 2;

    /// <summary>For several unknowns, in rpm or mm/s. Far above it, a converter carries any power with a slip lost in rounding.</summary>
    private const double TopSpeed = 1e6;

    private const double Rounding = 1e-12;
    private const int Probes = 12;

    /// <summary>Only a whole range of speeds that balance gives this many, and then these stand for it.</summary>
    private const int MostRoots = 200;

    private readonly List<PrescribedValue> powers = [.. torques.Where(given => given is { IsPower: true, Value.IsZero: false })];

    /// <summary>Whether <see cref="Find"/> has iterated from some starts, where there may be more roots than it reached.</summary>
    public bool MayMissSome { get; private set; }

    public List<double[]> Find()
    {
        bool isPolynomial = graph.TorqueElements.All(placed => placed.Element.IsPolynomial);
        if (balance.Unknowns > 0 && isPolynomial && OneByOne() is { } steps)
        {
            IEnumerable<double[]> start = [Roots.StartAt(1, balance.Unknowns)];
            return Roots.Distinct(steps.Aggregate(start, (points, step) => points.SelectMany(x => RootsAlong(x, step)).Take(MostRoots)));
        }

        bool canSubdivide = isPolynomial && balance.Unknowns is > 1 and <= SubdivisionSolver.MostUnknowns;
        var (roots, doubts) = canSubdivide ? SubdivisionSolver.Solve(AsSystem()) : new RootSet([], []);
        if (canSubdivide && doubts.Count == 0)
        {
            return roots;
        }

        MayMissSome = balance.Unknowns > 1 && !IsMonotone();
        return Roots.Distinct([.. roots, .. Roots.Near(Residuals, doubts), .. Roots.Of(Residuals, balance.Unknowns)]);
    }

    private static bool AreAlike(double a, double b) => Math.Abs(a - b) <= Rounding * Math.Abs(a);

    private static double[] With(double[] x, int unknown, double value) => [.. x.Select((own, i) => i == unknown ? value : own)];

    private double[]? Residuals(double[] x) => balance.At(x)?.Residuals;

    /// <summary>An order in which each equation reads only one more unknown than those before it; null if there is none.</summary>
    private List<Step>? OneByOne()
    {
        var steps = new List<Step>();
        List<int> all = [.. Enumerable.Range(0, balance.Unknowns)];
        while (steps.Count < all.Count)
        {
            List<int> known = [.. steps.Select(step => step.Unknown)];
            List<int> left = [.. all.Except(steps.Select(step => step.Equation))];
            var next = all.Except(known)
                .SelectMany(unknown => ReadingOnly([.. known, unknown], left), (unknown, equation) => new Step(unknown, equation));
            if (next.FirstOrDefault() is not { } step)
            {
                return null;
            }

            steps.Add(step);
        }

        return steps;
    }

    /// <summary>Those of the equations that stay as they are while all other unknowns take many sizes and both signs.</summary>
    private List<int> ReadingOnly(List<int> unknowns, List<int> equations)
    {
        for (int probe = 1; probe <= Probes && equations.Count > 0 && unknowns.Count < balance.Unknowns; probe++)
        {
            double[] x = Roots.StartAt(probe, balance.Unknowns);
            double[] changed = [.. Roots.StartAt(probe + 1, x.Length).Select((other, i) => unknowns.Contains(i) ? x[i] : other)];
            equations = (balance.At(x), balance.At(changed)) is ({ } one, { } other)
                ? equations.FindAll(i => AreAlike(one.Needed[i], other.Needed[i]) && AreAlike(one.Given[i], other.Given[i]))
                : [];
        }

        return equations;
    }

    /// <summary>The point with each value of the step's unknown at which the step's equation holds.</summary>
    private IEnumerable<double[]> RootsAlong(double[] x, Step step)
    {
        double[] Line(double u) => With(x, step.Unknown, u);
        double Imbalance(double u) => balance.At(Line(u)) is { } at
            ? PowerSpeeds(at.Motion).Aggregate(at.Residuals[step.Equation], (product, speed) => product * speed)
            : double.NaN;
        return Roots.OfPieces(Imbalance, BreaksAlong(Line), LawDegree + powers.Count).Select(Line);
    }

    private PiecewiseSystem AsSystem() => new(balance.Unknowns, LawDegree, Residuals)
    {
        Reach = Math.Max(TopSpeed / balance.Scale, 10),
        Kinks = KinksAt,
        Denominators = x => PowerSpeeds(balance.MotionAt(x)),
        IsSought = IsSought,
    };

    /// <summary>No point counts that a law's data do not reach. Only for counter-rotation does one point tell that of its cell.</summary>
    private bool IsSought(double[] x)
    {
        var motion = balance.MotionAt(x);
        return !graph.TorqueElements.Any(
            placed => motion.SpeedsOf(placed) is [var first, var second] speeds && first * second < 0 && !placed.Element.Covers(speeds));
    }

    /// <summary>Drags that never fall with speed balance given torques at one point, or else throughout one connected range.</summary>
    private bool IsMonotone()
    {
        var (one, other) = (balance.MotionAt(new double[balance.Unknowns]), balance.MotionAt(Roots.StartAt(1, balance.Unknowns)));
        return powers.Count == 0
            && graph.TorqueElements.All(placed => placed.Element.IsMonotone || one.SpeedsOf(placed).SequenceEqual(other.SpeedsOf(placed)));
    }

    private double[] PowerSpeeds(Motion motion) =>
        [.. powers.Select(power => motion.PortSpeed(graph.BodyOf(power.Part))?.Value ?? double.NaN)];

    /// <summary>Quantities that are linear in the speeds, and pass zero where the imbalance changes its form. NaN if open.</summary>
    private double[] KinksAt(double[] x)
    {
        var motion = balance.MotionAt(x);
        var rolling = graph.Constraints.Where(placed => !placed.Element.IsLossless).SelectMany(placed => placed.Sides);
        return
        [
            .. graph.TorqueElements.SelectMany(placed => placed.Element.KinksAt(motion.SpeedsOf(placed))),
            .. rolling.Select(side => motion.Speed(side)?.Value ?? double.NaN),
            .. PowerSpeeds(motion),
        ];
    }

    private IEnumerable<double> BreaksAlong(Func<double, double[]> line) =>
        KinksAt(line(0)).Zip(KinksAt(line(1)), (atZero, atOne) => atZero / (atZero - atOne));

    /// <summary>An equation, and the unknown that it is solved for.</summary>
    private sealed record Step(int Unknown, int Equation);
}

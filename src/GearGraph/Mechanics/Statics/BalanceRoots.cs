using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics.Dense;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>
/// Finds the open speeds at which a <see cref="TorqueBalance"/> holds. A converter's torques are quadratic in its speeds between the
/// ratios of its rows, a drag's are linear between its points, and losses change only where a mesh changes its sense. So along a line
/// of speeds the imbalance is a polynomial between known breaks, once it is multiplied by the speed of each port whose power is
/// given, and all its roots can be found. One open speed is such a line, and so is each of several that can be solved one by one.
/// If both speeds of a lone converter are open, its ratio is found first, on four lines round the origin, and their size follows.
/// All else is left to <see cref="Roots.Of"/>.
/// </summary>
/// <example>
/// 100 N·m go in and 160 come out. At any speed that takes the torque ratio 1.6, which a curve has at the speed ratio 0.4. If the
/// pump takes 58 N·m there at 1000 rpm, it turns at 1000 · √(100/58) = 1313 rpm.
/// </example>
internal sealed class BalanceRoots(TorqueBalance balance, TrainGraph graph, IReadOnlyList<PrescribedValue> torques)
{
    private const int LawDegree = 2;

    /// <summary>The four lines overlap, so that a step at a corner lies within one.</summary>
    private const double HalfLine = 1.25;

    private const double Rounding = 1e-12;
    private const int Probes = 12;

    /// <summary>Only a whole range of speeds that balance gives this many, and then these stand for it.</summary>
    private const int MostRoots = 200;

    private readonly List<PrescribedValue> powers = [.. torques.Where(given => given is { IsPower: true, Value.IsZero: false })];

    /// <summary>Whether some torque that statics asks of the converter is a sum of a given torque and a given power's.</summary>
    private bool isMixed;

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

        if (balance.Unknowns == 2 && IsLoneConverter())
        {
            Func<double, double[]>[] lines = [u => [1, u], u => [u, 1], u => [-1, u], u => [u, -1]];
            var found = Roots.Distinct(lines.SelectMany(RootsAcross));
            if (!isMixed)
            {
                return found;
            }
        }

        MayMissSome = balance.Unknowns > 1 && !IsMonotone();
        return Roots.Of(x => balance.At(x)?.Residuals, balance.Unknowns);
    }

    private static bool AreAlike(double a, double b) => Math.Abs(a - b) <= Rounding * Math.Abs(a);

    private static double[] With(double[] x, int unknown, double value) => [.. x.Select((own, i) => i == unknown ? value : own)];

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
        double Imbalance(double u) => balance.At(Line(u)) is { } at ? at.Residuals[step.Equation] * PowerSpeeds(at.Motion) : double.NaN;
        return Roots.OfPieces(Imbalance, Roots.Decades.Concat(BreaksAlong(Line, Roots.Reach)), LawDegree + powers.Count).Select(Line);
    }

    /// <summary>Whether the unknowns are its two speeds, and all other speeds are in proportion to them.</summary>
    private bool IsLoneConverter() => graph.TorqueElements is [{ Element.IsQuadratic: true } converter]
        && balance.MotionAt([1, 2]).SpeedsOf(converter) is [not 0 and var first, var second] && second == 2 * first
        && KinksAt([0, 0]).All(speed => speed is 0 or double.NaN);

    /// <summary>Drags that never fall with speed balance given torques at one point, or else throughout one connected range.</summary>
    private bool IsMonotone()
    {
        var (one, other) = (balance.MotionAt(new double[balance.Unknowns]), balance.MotionAt(Roots.StartAt(1, balance.Unknowns)));
        return powers.Count == 0
            && graph.TorqueElements.All(placed => placed.Element.IsMonotone || one.SpeedsOf(placed).SequenceEqual(other.SpeedsOf(placed)));
    }

    private double PowerSpeeds(Motion motion) => powers.Aggregate(1.0, (product, power) => product * SpeedOf(power, motion));

    private double SpeedOf(PrescribedValue power, Motion motion) => motion.PortSpeed(graph.BodyOf(power.Part))?.Value ?? double.NaN;

    /// <summary>Quantities that are linear in the speeds, and pass zero where the imbalance changes its form. NaN if open.</summary>
    private double[] KinksAt(double[] x)
    {
        var motion = balance.MotionAt(x);
        var rolling = graph.Constraints.Where(placed => !placed.Element.IsLossless).SelectMany(placed => placed.Sides);
        return
        [
            .. graph.TorqueElements.SelectMany(placed => placed.Element.KinksAt(motion.SpeedsOf(placed))),
            .. rolling.Select(side => motion.Speed(side)?.Value ?? double.NaN),
            .. powers.Select(power => SpeedOf(power, motion)),
        ];
    }

    private IEnumerable<double> BreaksAlong(Func<double, double[]> line, double reach) => KinksAt(line(0))
        .Zip(KinksAt(line(1)), (atZero, atOne) => atZero / (atZero - atOne)).Where(u => Math.Abs(u) < reach).Append(-reach).Append(reach);

    /// <summary>The roots whose speed ratios are those of a line's points.</summary>
    private IEnumerable<double[]> RootsAcross(Func<double, double[]> line)
    {
        int degree = powers.Count == 0 ? LawDegree : (3 * LawDegree) + (2 * powers.Count);
        foreach (double u in Roots.OfPieces(u => RayThrough(line(u))?.Mismatch ?? double.NaN, BreaksAlong(line, HalfLine), degree))
        {
            var (before, after) = (RayThrough(line(u - Roots.Resolution)), RayThrough(line(u + Roots.Resolution)));
            foreach (double size in RayThrough(line(u))?.Sizes(before, after) ?? [])
            {
                yield return Vectors.Scaled(line(u), size);
            }
        }
    }

    /// <summary>Null if a torque is needed against the one that the converter gives.</summary>
    private ConverterRay? RayThrough(double[] x)
    {
        if (balance.At(x) is not { } trial || (powers.Count == 0 ? trial : balance.At(Vectors.Scaled(x, 2))) is not { } doubled)
        {
            return null;
        }

        RaySide SideOf(int i)
        {
            bool Falls(double factor) => AreAlike(trial.Needed[i], factor * doubled.Needed[i]);
            isMixed |= !Falls(1) && !Falls(2);
            return new RaySide(trial.Needed[i], trial.Given[i], Falls(1) ? LawDegree : LawDegree + 1);
        }

        var ray = new ConverterRay(SideOf(0), SideOf(1), PowerSpeeds(trial.Motion));
        return ray.First.Needed * ray.First.Given < 0 || ray.Second.Needed * ray.Second.Given < 0 ? null : ray;
    }

    /// <summary>An equation, and the unknown that it is solved for.</summary>
    private sealed record Step(int Unknown, int Equation);
}

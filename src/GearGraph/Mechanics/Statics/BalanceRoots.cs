using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics.Dense;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>
/// Finds the open speeds at which a <see cref="TorqueBalance"/> holds. A converter's torques are quadratic in its speeds between the
/// ratios of its rows, a drag's are linear between its points, and losses change only where a mesh changes its sense. So along a line
/// of speeds the imbalance is a polynomial between known breaks, once it is multiplied by the speed of each port whose power is
/// given, and all its roots can be found. One open speed is such a line. If both speeds of a lone converter are open, its ratio is
/// found first, on four lines round the origin, and their size follows. All else is left to <see cref="Roots.Of"/>.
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

    private const double Rounding = 1e-9;

    private readonly List<PrescribedValue> powers = [.. torques.Where(given => given is { IsPower: true, Value.IsZero: false })];

    /// <summary>Whether some torque that statics asks of the converter is a sum of a given torque and a given power's.</summary>
    private bool isMixed;

    /// <summary>Whether <see cref="Find"/> has iterated from some starts, where there may be more roots than it reached.</summary>
    public bool MayMissSome { get; private set; }

    public List<double[]> Find()
    {
        if (balance.Unknowns == 1 && graph.TorqueElements.All(placed => placed.Element.IsPolynomial))
        {
            double Imbalance(double u) => balance.At([u]) is { } trial ? trial.Residuals[0] * PowerSpeeds(trial.Motion) : double.NaN;
            var breaks = Roots.Decades.Concat(BreaksAlong(u => [u], Roots.Reach));
            return Roots.Distinct(Roots.OfPieces(Imbalance, breaks, LawDegree + powers.Count).Select(u => new[] { u }));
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
    private Ray? RayThrough(double[] x)
    {
        if (balance.At(x) is not { } trial || (powers.Count == 0 ? trial : balance.At(Vectors.Scaled(x, 2))) is not { } doubled)
        {
            return null;
        }

        RaySide SideOf(int i)
        {
            bool Falls(double factor) => Math.Abs(trial.Needed[i] - (factor * doubled.Needed[i])) <= Rounding * Math.Abs(trial.Needed[i]);
            isMixed |= !Falls(1) && !Falls(2);
            return new RaySide(trial.Needed[i], trial.Given[i], Falls(1) ? LawDegree : LawDegree + 1);
        }

        var ray = new Ray(SideOf(0), SideOf(1), PowerSpeeds(trial.Motion));
        return ray.First.Needed * ray.First.Given < 0 || ray.Second.Needed * ray.Second.Given < 0 ? null : ray;
    }

    /// <summary>At n times some speeds, one side of the converter balances if Needed = Given · n^Power.</summary>
    private sealed record RaySide(double Needed, double Given, int Power)
    {
        public double Size => Math.Pow(Needed / Given, 1.0 / Power);
    }

    /// <summary>Both sides at one speed ratio.</summary>
    private sealed record Ray(RaySide First, RaySide Second, double PowerSpeeds)
    {
        /// <summary>Zero if both balance at one size. The equation is cleared of fractions, so that it is a polynomial.</summary>
        public double Mismatch
        {
            get
            {
                var (first, second) = First.Power == Second.Power ? (1, 1) : (Second.Power, First.Power);
                double Product(double ofFirst, double ofSecond) => Math.Abs(Math.Pow(ofFirst, first) * Math.Pow(ofSecond, second));
                return PowerSpeeds * PowerSpeeds * BalanceTrial.Difference(Product(First.Needed, Second.Given), Product(First.Given, Second.Needed));
            }
        }

        /// <summary>Those at which it balances. At stall, friction holds a range on one side, so the side that does not step decides.</summary>
        public double[] Sizes(Ray? before, Ray? after)
        {
            if (First.Needed == 0 && Second.Needed == 0)
            {
                // Without slip nothing is carried at any speed, for which two stand.
                return First.Given == 0 && Second.Given == 0 ? [1, 2] : [0];
            }

            double Step(Func<Ray, RaySide> side) => Math.Abs((side(after ?? this).Size / side(before ?? this).Size) - 1);
            double size = First.Needed == 0 || Step(ray => ray.Second) < Step(ray => ray.First) ? Second.Size : First.Size;
            return size is > 0 and < Roots.Reach ? [size] : [];
        }
    }
}

using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>Solves a state in which torque laws act, and says so if it has no operating point or several.</summary>
internal sealed class OperatingPoints
{
    private const int MostListed = 3;

    private const string WhyUnproven = "several speeds are open, and not all could be searched; give a speed in place of a torque";
    private const string MayHaveOthers = $"may have other operating points than this one: {WhyUnproven}";
    private const string NoneFound = $"has no operating point that could be found: {WhyUnproven}";

    private readonly Mechanism mechanism;
    private readonly OperatingPointSearch search;
    private readonly Motion basis;

    private OperatingPoints(Mechanism mechanism, OperatingPointSearch search) =>
        (this.mechanism, this.search, basis) = (mechanism, search, search.Basis);

    private State State => basis.State;

    private string Laws => MotionMessages.Name(basis.Slipping.Count > 0 ? basis.Slipping : mechanism.Model.TorqueElements);

    /// <summary>Null where the laws make no difference: they carry nothing, or the state is locked or a plain neutral.</summary>
    /// <param name="mechanism">The state's own train.</param>
    /// <param name="basis">Its motion by the speed equations alone.</param>
    public static SolvedState? Solve(Mechanism mechanism, Motion basis) =>
        mechanism.Graph.TorqueElements.Count == 0 || basis.Status == StateStatus.Locked || AreLawsIdle(mechanism, basis)
            ? null
            : new OperatingPoints(mechanism, new OperatingPointSearch(mechanism, basis).WithoutSurplus()).Solve(withRanges: true);

    private static bool AreLawsIdle(Mechanism mechanism, Motion basis) => basis.WithoutSlip is null && mechanism.Graph.TorqueElements.All(
        placed => placed.Sides.All(side => basis.Speed(side) is not null) && basis.EffortsOf(placed).All(torque => torque == 0));

    private SolvedState? Solve(bool withRanges)
    {
        var points = search.Find();

        // With too little given, a freewheel that lets go always offers a point, at which the output is merely left behind.
        bool lacksValues = search.LeastSurplus < 0;
        bool LeavesOutput(OperatingPoint point) => State.Outputs.Any(output => Speed(point.Motion, output) is null);
        if (lacksValues || points.Exists(point => !LeavesOutput(point)))
        {
            points.RemoveAll(point => LeavesOutput(point) && (lacksValues || basis.WithoutSlip is not null));
        }

        bool isPlainNeutral = basis is { Status: StateStatus.Neutral, WithoutSlip: null };
        return points switch
        {
            [var only] when search.MayMissPoints => Unproven(Loaded(only, withRanges)),
            [var only] => Loaded(only, withRanges),
            _ when isPlainNeutral => null,
            [_, ..] => Unsolved(StaticsDiagnosticIds.SeveralOperatingPoints, Several(points)),
            _ when lacksValues => Unloaded(basis, State.Torques.Count > 0 || basis.WithoutSlip is null ? [TooFew()] : []),
            _ when search.LeastSurplus > 0 => Unsolved(
                StaticsDiagnosticIds.TorqueCount,
                $"is given too many speeds and torques: {Laws} already sets one of them from the others; remove one"),
            _ => Unsolved(StaticsDiagnosticIds.NoOperatingPoint, search.MayMissPoints ? NoneFound : None()),
        };
    }

    private Exact? Speed(Motion motion, PartReference port) => motion.PortSpeed(mechanism.Graph.BodyOf(port));

    private SolvedState Unloaded(Motion motion, IReadOnlyList<LoadWarning> warnings) =>
        new(motion, LoadSheet.Unloaded(mechanism.Graph, motion) with { Warnings = warnings });

    /// <summary>A model's torques are chosen for its gears, and need not suit its parking state.</summary>
    private SolvedState Unsolved(string id, string text) => basis.Status == StateStatus.Parked
        ? Unloaded(basis, [new LoadWarning(id, text)])
        : Unloaded(basis is { WithoutSlip: null, HasUnitSpeed: false } ? basis : basis.AsUnsolved(), [new(id, text, Severity.Error)]);

    private LoadWarning TooFew() => new(
        StaticsDiagnosticIds.TorqueCount,
        $"has no loads, as the torque of {Laws} depends on speed; give one more speed or torque, "
        + $"on {Prose.List(basis.Ports.Select(port => port.Name), "or")}");

    private string None()
    {
        if (State.Torques.FirstOrDefault(given => given.IsPower && Speed(basis, given.Part) == 0) is { } power)
        {
            return $"has no operating point: '{power.Part.Name}' stands, so it takes no power; give its torque";
        }

        return search.LettingGo is [_, ..] released
            ? $"has no operating point: freewheel {Prose.List(released.Select(freewheel => freewheel.Name))} "
                + "lets go under these torques; reverse them, or bridge the freewheel"
            : $"has no operating point: at no speeds does {Laws} balance the torques given; check their sizes and signs, or give speeds";
    }

    private static SolvedState Unproven(SolvedState found) => found with
    {
        Loads = found.Loads with { Warnings = [.. found.Loads.Warnings, new(StaticsDiagnosticIds.UnprovenOperatingPoint, MayHaveOthers)] },
    };

    private string Several(List<OperatingPoint> points)
    {
        int Differences(Side side) => points.Sum(a => points.Count(b => OperatingPointSearch.Differ(a, b, side)));
        var differing = search.Deciding.OrderByDescending(Differences).First();
        var body = differing.Body;
        List<string> speeds =
            [.. points.Select(point => point.Motion.Speed(differing)?.Value).OfType<double>().Order().Select(speed => Prose.Number(speed))];
        string which = speeds.Count > MostListed ? $"many speeds, from about {speeds[0]} to {speeds[^1]}" : Prose.List(speeds, "or");
        return $"has several operating points, with '{body.Name}' at {which} {(body.IsSlider ? "mm/s" : "rpm")}; give the speed meant";
    }

    private SolvedState Loaded(OperatingPoint point, bool withRanges)
    {
        var (balance, motion, equilibrium, steady) = point;
        if (!balance.SetsAllPorts)
        {
            return Unloaded(motion, motion.Status == StateStatus.Neutral ? [] : [TooFew()]);
        }

        if (new PowerFlow(equilibrium, mechanism.Graph, motion, creep: null).LacksSpeeds(steady.Lossless))
        {
            return Unloaded(motion, [LoadSolver.LossesNeedSpeeds]);
        }

        Exact?[] speeds = [.. motion.Ports.Select(port => Speed(motion, port))];
        var (all, inputs) = (Powers(speeds), Powers(speeds[..State.Inputs.Count]));
        PortPowers Powers(Exact?[] ports) => new(steady.General, equilibrium.FirstPort, ports);
        var loads = new LoadSheet(mechanism.Graph, motion, equilibrium, steady, scale: 1).Fill(LoadSheet.Unloaded(mechanism.Graph, motion));
        return new SolvedState(motion, loads with
        {
            Efficiency = all is { AreKnown: true, In: > 0 } ? all.Out / all.In : null,
            IsBackDriven = inputs.Out > inputs.In,
            HoldingRanges = withRanges ? [.. basis.GivenSpeeds.Select(RangeOf).OfType<HoldingTorques>()] : [],
            Warnings = [.. loads.Warnings, .. balance.Beyond(motion).Select(BeyondCurve)],
        });
    }

    private static LoadWarning BeyondCurve(TorqueElement element) => new(
        StaticsDiagnosticIds.BeyondCurve,
        $"has speeds that the data of {MotionMessages.Name([element])} do not reach, so its torques are estimates; check their signs");

    /// <summary>For a port that is held at rest, as at stall: its torques when it just turns, one each way.</summary>
    private HoldingTorques? RangeOf(PrescribedValue standing)
    {
        int port = basis.Ports.FindIndex(known => known.Index == standing.Part.Index);
        if (!standing.Value.IsZero || port < 0 || State.Torques.Any(torque => torque.Part.Index == standing.Part.Index)
            || mechanism.Model.Constraints.All(constraint => constraint.IsLossless))
        {
            return null;
        }

        double? End(int sense)
        {
            var speeds = basis.GivenSpeeds.Select(given => given == standing ? given with { Value = sense * StaticFriction.Creep } : given);
            var turning = mechanism.MotionOf(State with { Speeds = [.. speeds] });
            return turning.Status == StateStatus.Locked
                ? sense * double.PositiveInfinity
                : new OperatingPoints(mechanism, new(mechanism, turning)).Solve(withRanges: false)?.Loads.Torques?[port].Value;
        }

        return End(-1) is { } low && End(1) is { } high && low < high ? new HoldingTorques(basis.Ports[port], low, high) : null;
    }
}

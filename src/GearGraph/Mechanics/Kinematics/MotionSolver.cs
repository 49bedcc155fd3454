using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Kinematics;

/// <summary>Solves one state: closes what it engages, sets its speeds, settles its freewheels, and classes the result.</summary>
internal sealed class MotionSolver
{
    /// <summary>Finding the fewest that conflict takes a solve for each; past this many, all are named.</summary>
    private const int MostSuspects = 200;

    private readonly Mechanism mechanism;
    private readonly TrainGraph graph;
    private readonly SpeedEquations equations;
    private readonly State state;
    private readonly List<Coupling> freewheels;
    private readonly List<Coupling> holding = [];
    private readonly List<Coupling> backstops = [];
    private readonly List<PrescribedValue> speeds = [];

    private MotionSolver(Mechanism mechanism, State state)
    {
        this.mechanism = mechanism;
        graph = mechanism.Graph;
        equations = mechanism.Equations;
        this.state = state;
        var couplings = mechanism.Model.Couplings;
        freewheels = couplings.Count == 0 ? [] : [.. couplings.Where(coupling => coupling.Kind == CouplingKind.Freewheel)];
    }

    /// <summary>The state may name only parts that some state or coupling of the train's model names.</summary>
    public static Motion Solve(Mechanism mechanism, State state) => new MotionSolver(mechanism, state).Solve();

    private Motion Solve()
    {
        ChooseSpeeds();
        if (Solve(state.Engaged, state.Held, speeds) is not { } solution)
        {
            return Locked([], (engaged, held, given) => Solve(engaged, held, given) is null);
        }

        if (freewheels.Count > 0)
        {
            var finder = new Freewheels(equations, freewheels);
            if (finder.Jamming(solution) is [_, ..] jamming)
            {
                var named = new Freewheels(equations, jamming);
                return Locked(jamming, (engaged, held, given) => Solve(engaged, held, given) is { } open && named.Jamming(open).Count > 0);
            }

            var settled = new FreewheelSolver(mechanism, WithPowersAsTorques(), finder, speeds).Solve(speeds);
            holding.AddRange(settled.Turning);
            backstops.AddRange(settled.Backstops);
            solution = Solve([.. state.Engaged, .. backstops], state.Held, speeds) ?? solution;
        }

        var motion = Classify(solution);
        return graph.TorqueElements.Count > 0 && motion is { Status: not StateStatus.Driving, Holding.Count: > 0 }
            ? WithFreewheelsOpen() ?? motion
            : motion;
    }

    /// <summary>
    /// A converter's torque is not known yet, so a load seems to push the gear behind it backwards until some freewheel stops it.
    /// Which freewheels hold in such a gear is left to its operating point. Null for any other state.
    /// </summary>
    private Motion? WithFreewheelsOpen()
    {
        var solver = new MotionSolver(mechanism, state);
        solver.freewheels.Clear();
        return LockUp.MaySlip(graph, equations.Motions(state.Engaged, state.Held), equations)
            && solver.Solve() is { WithoutSlip.Status: StateStatus.Driving or StateStatus.Neutral } open
            ? open
            : null;
    }

    private Motion Classify(Solution<Exact> solution) =>
        state.Inputs.Count == 1 && state.Outputs.Count == 1 && speeds is [{ Value.IsZero: false } only]
            && only.Part.Index == state.Inputs[0].Index
            ? ClassifyPlain(solution)
            : ClassifyByRelations(solution);

    /// <summary>Which way a power pushes depends on its port's speed, which is taken as it is without the powers.</summary>
    private State WithPowersAsTorques()
    {
        if (!state.Torques.Any(given => given.IsPower))
        {
            return state;
        }

        var motion = Solve(mechanism, state with { Torques = [.. state.Torques.Where(given => !given.IsPower)] });
        var torques = state.Torques.Select(given => given with { Value = motion.TorqueOf(given) ?? given.Value, IsPower = false });
        return state with { Torques = [.. torques] };
    }

    private void ChooseSpeeds()
    {
        foreach (var given in state.Speeds)
        {
            if (!given.IsFallback || (Solve(state.Engaged, state.Held, speeds) is { } sofar && SpeedOf(given.Part, sofar) is null))
            {
                speeds.Add(given);
            }
        }

        if (state is { Speeds.Count: 0, Inputs: [var input] })
        {
            speeds.Add(new PrescribedValue(input, 1));
        }
    }

    /// <summary>The usual case, which needs no more solving: the one input turns, and no other speed is set.</summary>
    private Motion ClassifyPlain(Solution<Exact> solution)
    {
        var gain = SpeedOf(state.Outputs[0], solution) / speeds[0].Value;
        var status = gain is not { } known ? StateStatus.Neutral : known.IsZero ? StateStatus.Parked : StateStatus.Driving;
        List<PortRelation> constraints = gain is not { } factor ? []
            : [new PortRelation(state.Outputs[0], factor.IsZero ? [] : [new PortTerm(state.Inputs[0], factor)])];
        return Moving(status, solution, gain, [state.Inputs[0], state.Outputs[0]], constraints, isPlain: true);
    }

    private Motion ClassifyByRelations(Solution<Exact> solution)
    {
        if (state.Inputs.Count > 0 && AreFixed(state.Inputs, equations.Motions(state.Engaged, state.Held)))
        {
            speeds.Clear();
            return Locked([], (engaged, held, _) => AreFixed(state.Inputs, equations.Motions(engaged, held)));
        }

        var motions = MotionsWith(state.Engaged, state.Held);
        var ports = FindPorts(motions);
        var relations = PortRelations.Find(ports, motions, equations);
        if (state is { Inputs.Count: > 0, Outputs.Count: > 0 } && !relations.Exists(TiesAnOutput))
        {
            return HoldStillFreewheels(solution)
                ? ClassifyByRelations(solution)
                : Moving(StateStatus.Neutral, solution, gain: null, ports, relations, isPlain: false);
        }

        var gain = PortRelations.GainOf(state, relations) ?? GainAtGivenSpeeds(solution);
        bool isPlain = ports.Count == 2 && gain is not null && relations.Count > 0;
        return Moving(StatusOf(motions, hasPorts: ports.Count > 0), solution, gain, ports, relations, isPlain);
    }

    /// <summary>Whether it holds an output, or ties one to something that drives.</summary>
    private bool TiesAnOutput(PortRelation relation) =>
        state.Outputs.Contains(relation.Port) && (relation.Terms is [] || relation.Terms.Any(term => !state.Outputs.Contains(term.Port)));

    /// <summary>A freewheel without slip that the torques do not load still ties the output to the input, as under drive.</summary>
    private bool HoldStillFreewheels(Solution<Exact> solution)
    {
        if (speeds.TrueForAll(speed => speed.Value.IsZero))
        {
            return false;
        }

        var still = freewheels.FindAll(each => !holding.Contains(each) && solution.ValueOf(equations.Slip(each)) is { IsZero: true });
        var motions = MotionsWith([.. state.Engaged, .. still], state.Held);
        bool drives = still.Count > 0 && PortRelations.Find(FindPorts(motions), motions, equations).Exists(TiesAnOutput);
        holding.AddRange(drives ? still : []);
        return drives;
    }

    private List<PartReference> FindPorts(Solution<Exact> motions) => PortRelations.PortsOf(state, speeds, motions, equations);

    /// <summary>The output follows if it cannot move once all that is driven stands still. With no output, every terminal must.</summary>
    private StateStatus StatusOf(Solution<Exact> motions, bool hasPorts)
    {
        var stopped = MotionsWith(state.Engaged, [.. state.Held, .. state.Inputs, .. speeds.Select(given => given.Part)]);
        bool follows = state.Outputs.Count == 0 ? hasPorts && stopped.FreeColumns.Count == 0 : AreFixed(state.Outputs, stopped);
        return state.Outputs.Count > 0 && AreFixed(state.Outputs, motions) ? StateStatus.Parked
            : follows ? StateStatus.Driving
            : StateStatus.Neutral;
    }

    /// <summary>Where a part with a set speed moves the output too.</summary>
    private Exact? GainAtGivenSpeeds(Solution<Exact> solution) =>
        state is { Inputs: [var input], Outputs: [var output] } && SpeedOf(input, solution) is { IsZero: false } speed
            ? SpeedOf(output, solution) / speed
            : null;

    private Motion Moving(
        StateStatus status, Solution<Exact> solution, Exact? gain, List<PartReference> ports, List<PortRelation> relations, bool isPlain)
    {
        var all = equations.Expand(solution);
        foreach (var speed in all.Particular)
        {
            Exact.RequireInRange(speed);
        }

        Exact.RequireInRange(gain ?? 0);
        var (likePorts, travel) = PortRelations.GainOrTravel(gain, state, graph);
        var withoutSlip = status == StateStatus.Neutral ? LockUp.MotionWithoutSlip(mechanism, state) : null;
        return new Motion(state, status, graph, all)
        {
            GivenSpeeds = state.Speeds.Count > 0 ? speeds : [],
            HasUnitSpeed = state.Speeds.Count == 0 && speeds.Count > 0,
            Slipping = withoutSlip is null ? [] : LockUp.Slipping(graph, all),
            WithoutSlip = withoutSlip,
            Gain = likePorts,
            Travel = travel,
            Holding = freewheels.Count == 0 ? [] : [.. holding.Union(backstops).OrderBy(freewheel => freewheel.Index)],
            Backstops = backstops,
            Ports = ports,
            Relations = isPlain ? [] : relations,
            PortConstraints = backstops.Count == 0
                ? relations
                : PortRelations.Find(ports, MotionsWith([.. state.Engaged, .. backstops], state.Held), equations),
        };
    }

    /// <summary>Drops each suspect in turn that the state stays locked without.</summary>
    private Motion Locked(List<Coupling> jamming, Func<List<Coupling>, List<PartReference>, List<PrescribedValue>, bool> isLocked)
    {
        List<Coupling> engaged = [.. state.Engaged];
        List<PartReference> held = [.. state.Held];
        void Thin<T>(List<T> suspects)
        {
            for (int i = suspects.Count - 1; i >= 0; i--)
            {
                var suspect = suspects[i];
                suspects.RemoveAt(i);
                if (!isLocked(engaged, held, speeds))
                {
                    suspects.Insert(i, suspect);
                }
            }
        }

        if (engaged.Count + held.Count + speeds.Count <= MostSuspects)
        {
            Thin(speeds);
            Thin(engaged);
            Thin(held);
        }

        return new Motion(state, StateStatus.Locked, graph, null) { Conflict = new Conflict([.. engaged, .. jamming], held, speeds) };
    }

    private Solution<Exact>? Solve(IEnumerable<Coupling> engaged, IEnumerable<PartReference> held, IEnumerable<PrescribedValue> given) =>
        equations.Solve(holding.Count == 0 ? engaged : engaged.Concat(holding), held, given);

    private Solution<Exact> MotionsWith(IEnumerable<Coupling> engaged, IEnumerable<PartReference> held) =>
        equations.Motions(engaged.Concat(holding), held);

    private bool AreFixed(IEnumerable<PartReference> parts, Solution<Exact> solution) =>
        parts.All(part => SpeedOf(part, solution) is not null);

    private Exact? SpeedOf(PartReference part, Solution<Exact> solution) => solution.ValueOf(equations.Speed(part));
}

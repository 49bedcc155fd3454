using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Kinematics;

/// <summary>The exact speeds of one state, in rpm or mm/s. What the train does not determine is null.</summary>
internal sealed class Motion(State state, StateStatus status, TrainGraph graph, Solution<Exact>? speeds)
{
    public State State { get; } = state;

    public StateStatus Status { get; private set; } = status;

    /// <summary>
    /// Output speed over the first input's. Null unless there is one output, any other inputs are geared to the first,
    /// and both ports turn or both slide.
    /// </summary>
    public Exact? Gain { get; init; }

    /// <summary>Input speed over output speed.</summary>
    public Exact? Ratio => Gain is { IsZero: false } gain ? 1 / gain : null;

    /// <summary>Millimetres that the sliding port moves for one turn of the turning one.</summary>
    public Exact? Travel { get; init; }

    /// <summary>The freewheels that hold.</summary>
    public IReadOnlyList<Coupling> Holding { get; init; } = [];

    /// <summary>Those of them that only keep a train at rest from turning. The status, gain and relations are without these.</summary>
    public IReadOnlyList<Coupling> Backstops { get; init; } = [];

    /// <summary>Where power may pass: the inputs, the outputs, and other parts that must be driven to keep a given speed.</summary>
    public List<PartReference> Ports { get; init; } = [];

    /// <summary>How the ports' speeds are tied. Empty for a plain input and output, where the ratio says it all.</summary>
    public IReadOnlyList<PortRelation> Relations { get; init; } = [];

    /// <summary>The same without that exception, and with what backstops hold at rest. Each leaves one port's torque to choose.</summary>
    public List<PortRelation> PortConstraints { get; init; } = [];

    /// <summary>The state's speeds that were used: not those left over as fallbacks, nor the 1 of a state that gives none.</summary>
    public IReadOnlyList<PrescribedValue> GivenSpeeds { get; init; } = [];

    /// <summary>Whether the input was set turning at 1 for want of a speed, so that the speeds are only factors.</summary>
    public bool HasUnitSpeed { get; init; }

    /// <summary>The torque elements that alone join the input to the output, as a converter does while it is not locked up.</summary>
    public IReadOnlyList<TorqueElement> Slipping { get; init; } = [];

    /// <summary>The motion that the state would have if those did not slip; null if there are none.</summary>
    public Motion? WithoutSlip { get; init; }

    /// <summary>Whether every port stands still.</summary>
    public bool IsAtRest => Ports.Count > 0 && Ports.All(port => PortSpeed(graph.BodyOf(port)) is { IsZero: true });

    /// <summary>Why the state is locked; null if it is not.</summary>
    public Conflict? Conflict { get; init; }

    /// <summary>The engaged clutches and brakes, and the freewheels that hold.</summary>
    public IEnumerable<Coupling> Closed => Holding.Count == 0 ? State.Engaged : State.Engaged.Concat(Holding);

    /// <summary>The same less the backstops: what ties the speeds of the turning train.</summary>
    public IEnumerable<Coupling> ClosedWhileTurning => Closed.Except(Backstops);

    /// <summary>The bodies whose motion on their guide is left open.</summary>
    public IEnumerable<Body> Free => speeds is null or { IsUnique: true } ? [] : graph.Bodies.Where(body => speeds[body.Index] is null);

    /// <summary>The absolute speed. A satellite on a tilted axis has none.</summary>
    public Exact? Speed(Body body) => body.HasAbsoluteSpeed ? PortSpeed(body) : null;

    public Exact? Speed(Part part) => Speed(graph.BodyOf(part));

    /// <summary>The absolute speed, or the spin of a body that has no other.</summary>
    public Exact? PortSpeed(Body body) => body.Guide is { IsFrame: true } ? Spin(body) : speeds?.ValueOf(SpeedForms.Of<Exact>(body));

    /// <summary>The speed against the guide: for a satellite, against its carrier.</summary>
    public Exact? Spin(Body body) => body.IsFrame ? PortSpeed(body) : speeds?[body.Index];

    public Exact? SpeedAgainst(Body body, Body reference) =>
        body.Guide == reference ? Spin(body) : speeds?.ValueOf(SpeedForms.Against<Exact>(body, reference));

    public Exact? Speed(Side side) => SpeedAgainst(side.Body, side.Reference);

    /// <summary>The speeds that a torque law reads, all of which must be known.</summary>
    public double[] SpeedsOf(Placed<TorqueElement> placed) =>
        [.. placed.Sides.Select(side => Speed(side)?.Value ?? throw new InvalidOperationException("A torque law's speed is open."))];

    /// <summary>The law's torques at those speeds, as efforts.</summary>
    public double[] EffortsOf(Placed<TorqueElement> placed) =>
    [
        .. placed.Element.TorquesAt(SpeedsOf(placed))
            .Zip(placed.Sides, (torque, side) => torque * SpeedForms.UnitEffort(side.Body.IsSlider).Value),
    ];

    /// <summary>A given torque, or the one that a given power comes to; null if its port stands, or has no known speed.</summary>
    public Exact? TorqueOf(PrescribedValue given)
    {
        if (!given.IsPower || given.Value.IsZero)
        {
            return given.Value;
        }

        var body = graph.BodyOf(given.Part);
        return !HasUnitSpeed && PortSpeed(body) is { IsZero: false } speed
            ? given.Value * 30 / (Exact.Pi * speed * SpeedForms.UnitEffort(body.IsSlider))
            : null;
    }

    /// <summary>The same speeds, for a state whose operating point is not found.</summary>
    public Motion AsUnsolved()
    {
        var copy = (Motion)MemberwiseClone();
        copy.Status = StateStatus.Unsolved;
        return copy;
    }

    /// <summary>ωB − ωA.</summary>
    public Exact? Slip(Coupling coupling) => speeds?.ValueOf(SpeedForms.Slip<Exact>(coupling, graph));
}

/// <summary>The port's speed is the sum of the terms, each a factor times another port's speed.</summary>
internal sealed record PortRelation(PartReference Port, IReadOnlyList<PortTerm> Terms);

internal sealed record PortTerm(PartReference Port, Exact Factor);

/// <summary>Things that cannot all hold at once, though any fewer of them can. With none, the meshes alone jam.</summary>
internal sealed record Conflict(
    IReadOnlyList<Coupling> Couplings, IReadOnlyList<PartReference> Held, IReadOnlyList<PrescribedValue> Speeds);

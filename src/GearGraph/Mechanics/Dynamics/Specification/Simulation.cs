using GearGraph.Abstractions;
using GearGraph.Modelling;

namespace GearGraph.Mechanics.Dynamics.Specification;

/// <summary>What to simulate, in the model's units: its <c>simulation</c> section, or what a manoeuvre puts in its place.</summary>
/// <param name="Location">Where faults of the run are placed.</param>
/// <param name="Duration">In seconds.</param>
internal sealed record Simulation(SourceLocation Location, double Duration)
{
    public const double LongestDuration = 100_000;

    /// <summary>The state that it starts in, whose freewheels hold at first; null if none is named.</summary>
    public State? State { get; init; }

    /// <summary>These start without slip, and stay so unless they have a capacity.</summary>
    public IReadOnlyList<Coupling> Engaged { get; init; } = [];

    public IReadOnlyList<PartReference> Held { get; init; } = [];

    public IReadOnlyList<StartingSpeed> Speeds { get; init; } = [];

    public IReadOnlyList<ScheduledTorque> Torques { get; init; } = [];

    public IReadOnlyList<ScheduledCapacity> Capacities { get; init; } = [];

    /// <summary>A stuck coupling holds this many times its capacity.</summary>
    public double StaticFactor { get; init; } = 1;
}

/// <summary>In rpm, or mm/s for a slider.</summary>
internal sealed record StartingSpeed(PartReference Part, double Value);

/// <summary>What the outside applies to a part, in N·m or N.</summary>
internal sealed record ScheduledTorque(PartReference Part, Schedule Schedule);

/// <summary>The torque at which a clutch or brake slips, in N·m or N.</summary>
internal sealed record ScheduledCapacity(Coupling Coupling, Schedule Schedule);

/// <summary>A torque against the time in seconds, or against a speed in rpm or mm/s.</summary>
internal sealed record Schedule(PiecewiseLinear Points, bool IsAgainstSpeed = false)
{
    /// <summary>The part whose speed it reads, if that is not the driven part's own speed or the coupling's slip.</summary>
    public PartReference? SpeedOf { get; init; }

    public static Schedule Constant(double torque) => new(PiecewiseLinear.Constant(torque));
}

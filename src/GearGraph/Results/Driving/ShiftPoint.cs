using GearGraph.Mechanics.Vehicles;

namespace GearGraph;

/// <summary>The upshift that keeps the tractive force highest.</summary>
public sealed record ShiftPoint
{
    internal ShiftPoint(Upshift shift)
    {
        (From, To, Speed) = (shift.From.State.Name, shift.To.State.Name, shift.Speed);
        Before = new TractionPoint(shift.From, Speed);
        After = shift.To.Covers(Speed) ? new TractionPoint(shift.To, Speed) : null;
    }

    /// <summary>The lower gear.</summary>
    public string From { get; }

    /// <summary>The next higher gear in the same direction, or a still higher one that pulls harder by then.</summary>
    public string To { get; }

    /// <summary>The least speed at which the next gear pulls as hard, or else the end of the engine's range, in km/h.</summary>
    public double Speed { get; }

    /// <summary>The operating point in the lower gear.</summary>
    public TractionPoint Before { get; }

    /// <summary>The same in the higher; null if the step is so wide that the engine falls out of its range.</summary>
    public TractionPoint? After { get; }
}

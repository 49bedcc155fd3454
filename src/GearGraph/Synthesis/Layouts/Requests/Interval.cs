namespace GearGraph.Synthesis.Layouts.Requests;

/// <summary>The numbers from one to another, ends included.</summary>
internal readonly record struct Interval(double Low, double High)
{
    public static Interval All => new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsEmpty => Low > High;

    public static Interval Of(double value) => new(value, value);

    /// <summary>Of an interval without 0.</summary>
    public Interval Reciprocal() => new(1 / High, 1 / Low);

    /// <summary>Whether both are wholly positive, or both wholly negative.</summary>
    public bool HasSignOf(Interval other) => (Low > 0 && other.Low > 0) || (High < 0 && other.High < 0);

    public Interval Intersect(Interval other) => new(double.MaxNative(Low, other.Low), double.MinNative(High, other.High));

    /// <summary>Moves each end outwards by a share of its size.</summary>
    public Interval Widen(double share) => new(Low * (Low > 0 ? 1 - share : 1 + share), High * (High > 0 ? 1 + share : 1 - share));

    /// <summary>The least share by which this must be widened to meet the other; 0 if they overlap.</summary>
    public double DistanceTo(Interval other)
    {
        if (other.High < Low)
        {
            return (Low - other.High) / Math.Abs(Low);
        }

        return other.Low > High ? (other.Low - High) / Math.Abs(High) : 0;
    }
}

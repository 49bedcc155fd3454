using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Synthesis.Layouts.Bisection;

/// <summary>A range of positive numbers in each of eight lanes. It is empty where its low end is the higher.</summary>
internal readonly record struct RangeLanes(Vector256<float> Low, Vector256<float> High)
{
    public static RangeLanes Empty => new(Vector256.Create(float.PositiveInfinity), Vector256<float>.Zero);

    /// <summary>All bits, in each lane that is not empty.</summary>
    public Vector256<float> IsFilled => Vector256.LessThanOrEqual(Low, High);

    /// <summary>Widened by more than the rounding of its ends, and of a product with them.</summary>
    public static RangeLanes Of(Interval range)
    {
        var (low, high) = range.Widen(CellScreen.AboveSingleRounding);
        return new(Vector256.Create((float)low), Vector256.Create((float)high));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static RangeLanes operator *(RangeLanes a, RangeLanes b) => new(a.Low * b.Low, a.High * b.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RangeLanes Intersect(RangeLanes other) => new(Vector256.MaxNative(Low, other.Low), Vector256.MinNative(High, other.High));

    /// <summary><see cref="Empty"/> in the other lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RangeLanes Where(Vector256<float> lanes) => new(Vector256.ConditionalSelect(lanes, Low, Empty.Low), High & lanes);

    /// <summary>Grows to hold the other too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RangeLanes Include(RangeLanes other)
    {
        other = other.Where(other.IsFilled);
        return new(Vector256.MinNative(Low, other.Low), Vector256.MaxNative(High, other.High));
    }
}

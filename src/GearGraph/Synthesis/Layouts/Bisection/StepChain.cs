using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Bisection;

/// <summary>
/// Holds the forward gears to their steps and their spread, in eight boxes at once. Where ranges stand for the ratios, the windows overlap
/// so much that they alone refute little.
/// <para>
/// It is dynamic programming on intervals. For each gear and ratio it keeps the values that are one step from those of a neighbour in
/// the gear before, down to the top gear and back. With steps of 1.25..1.6, a first gear in 4..4.5 leaves 2.5..3.6 to the second.
/// Its neighbour in 2..2.6 keeps 2.5..2.6, so the third gear cannot be one in 1..1.5, though each pair of these alone could follow.
/// </para>
/// </summary>
internal sealed class StepChain
{
    private const int Most = LayoutRequest.MostGears;

    private readonly int forward;

    /// <summary>The place of first gear's bit in a mask.</summary>
    private readonly int firstPlace;
    private readonly RangeLanes[] windows;
    private readonly RangeLanes stepUp, stepDown, spreadUp, spreadDown;
    private readonly RatioArcs.Sector forwardRatios;

    /// <summary>For each ratio, its values in the boxes.</summary>
    private readonly RangeLanes[] values = new RangeLanes[Most];

    /// <summary>For each gear, a bit for each ratio that may serve as it in some lane; and for those, the values with which.</summary>
    private readonly uint[] serving;
    private readonly RangeLanes[] left;

    public StepChain(LayoutRequest request)
    {
        (forward, firstPlace) = (request.ForwardGears, request.Gears - request.ForwardGears);
        var ranges = request.Windows()[..forward];
        var (steps, spread) = (request.StepWindow, request.SpreadWindow ?? new(1, ranges[0].High / ranges[^1].Low));
        (windows, forwardRatios) = (Array.ConvertAll(ranges, RangeLanes.Of), new(new Interval(ranges[^1].Low, ranges[0].High)));
        (stepUp, stepDown) = (RangeLanes.Of(steps), RangeLanes.Of(steps.Reciprocal()));
        (spreadUp, spreadDown) = (RangeLanes.Of(spread), RangeLanes.Of(spread.Reciprocal()));
        (serving, left) = (new uint[forward], new RangeLanes[forward * Most]);
    }

    /// <summary>Takes up the arc that holds one ratio in the present boxes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load(int ratio, in ArcLanes arc) => values[ratio] = forwardRatios.RatiosOn(arc);

    /// <summary>As <see cref="GearMatching.Narrow"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public uint Narrow(Span<Vector256<int>> masks, ReadOnlySpan<uint> neighbours, uint lanes)
    {
        Start(masks);
        Restrict(forward - 1, Hull(0) * spreadDown);
        for (int gear = 1; gear < forward; gear++)
        {
            Follow(gear - 1, gear, stepDown, neighbours);
        }

        var top = Hull(forward - 1);
        lanes &= top.IsFilled.ExtractMostSignificantBits();
        if (lanes == 0)
        {
            return 0;
        }

        Restrict(0, top * spreadUp);
        for (int gear = forward - 2; gear >= 0; gear--)
        {
            Follow(gear + 1, gear, stepUp, neighbours);
        }

        Store(masks);
        return lanes;
    }

    /// <summary>The bits that any lane has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Union(Vector256<int> mask)
    {
        var pairs = (mask.GetLower() | mask.GetUpper()).AsUInt64();
        ulong pair = pairs[0] | pairs[1];
        return (uint)pair | (pair >> 32);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<int> BitOf(int gear) => Vector256.Create(1 << (firstPlace + gear));

    private void Start(Span<Vector256<int>> masks)
    {
        Array.Clear(serving);
        for (int ratio = 0; ratio < masks.Length; ratio++)
        {
            var (mask, range) = (masks[ratio], values[ratio]);
            foreach (int gear in Subsets.Members(Union(mask) >> firstPlace))
            {
                var serves = Vector256.GreaterThan(mask & BitOf(gear), Vector256<int>.Zero).AsSingle();
                left[(gear * Most) + ratio] = range.Intersect(windows[gear]).Where(serves);
                serving[gear] |= 1u << ratio;
            }
        }
    }

    /// <summary>Leaves each mask its reverse gear, and the forward gears for which it has values left.</summary>
    private void Store(Span<Vector256<int>> masks)
    {
        foreach (ref var mask in masks)
        {
            mask &= Vector256.Create((1 << firstPlace) - 1);
        }

        for (int gear = 0; gear < forward; gear++)
        {
            foreach (int ratio in Subsets.Members(serving[gear]))
            {
                masks[ratio] |= left[(gear * Most) + ratio].IsFilled.AsInt32() & BitOf(gear);
            }
        }
    }

    private RangeLanes Hull(int gear)
    {
        var hull = RangeLanes.Empty;
        foreach (int ratio in Subsets.Members(serving[gear]))
        {
            hull = hull.Include(left[(gear * Most) + ratio]);
        }

        return hull;
    }

    private void Restrict(int gear, RangeLanes range)
    {
        foreach (int ratio in Subsets.Members(serving[gear]))
        {
            left[(gear * Most) + ratio] = left[(gear * Most) + ratio].Intersect(range);
        }
    }

    /// <summary>Keeps those values of one gear that are a step from some neighbour's in another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(int from, int to, in RangeLanes step, ReadOnlySpan<uint> neighbours)
    {
        Span<RangeLanes> before = left.AsSpan(from * Most, Most), row = left.AsSpan(to * Most, Most);
        uint sources = serving[from], still = 0;
        for (uint rest = serving[to]; rest != 0; rest &= rest - 1)
        {
            int ratio = (int)uint.TrailingZeroCount(rest);
            var (own, reached) = (row[ratio], RangeLanes.Empty);
            for (uint beside = neighbours[ratio] & sources; beside != 0; beside &= beside - 1)
            {
                reached = reached.Include(own.Intersect(before[(int)uint.TrailingZeroCount(beside)] * step));
            }

            row[ratio] = reached;
            still |= (reached.IsFilled.ExtractMostSignificantBits() != 0 ? 1u : 0) << ratio;
        }

        serving[to] = still;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GearGraph.Synthesis.Layouts.Bisection;

/// <summary>
/// Conditions for giving each gear a ratio of its own, with neighbouring forward gears one swap apart, in eight boxes at once. Each
/// ratio has a mask of the gears as which it may serve: reverse is the lowest bit, if there is one, and then come first gear and the rest.
/// </summary>
internal sealed class GearMatching(int forward, int gears)
{
    /// <summary>More rounds refute hardly any more boxes.</summary>
    private const int Rounds = 2;

    public int BitOf(int gear) => 1 << (gear < forward ? gear + gears - forward : 0);

    /// <summary>Narrows the masks, and gives those of the lanes in which a matching may exist.</summary>
    /// <param name="neighbours">For each ratio, a bit for those that are one swap away.</param>
    public uint Narrow(Span<Vector256<int>> masks, ReadOnlySpan<uint> neighbours, uint lanes)
    {
        for (int round = 0; round < Rounds && lanes != 0; round++)
        {
            KeepNeighbours(masks, neighbours);
            SettleSingles(masks);
            lanes &= HasEnough(masks);
        }

        return lanes;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> AtMostOne(Vector256<int> mask) => Vector256.IsZero(mask & (mask - Vector256<int>.One));

    /// <summary>A ratio serves a forward gear only if some neighbour serves the gear before, and some the gear after.</summary>
    private void KeepNeighbours(Span<Vector256<int>> masks, ReadOnlySpan<uint> neighbours)
    {
        int reverse = gears - forward;
        Vector256<int> starts = Vector256.Create(reverse | BitOf(0)), ends = Vector256.Create(reverse | BitOf(forward - 1));
        for (int ratio = 0; ratio < masks.Length; ratio++)
        {
            var beside = Vector256<int>.Zero;
            for (uint rest = neighbours[ratio]; rest != 0; rest &= rest - 1)
            {
                beside |= masks[(int)uint.TrailingZeroCount(rest)];
            }

            masks[ratio] &= ((beside << 1) | starts) & ((beside >> 1) | ends);
        }
    }

    /// <summary>A gear's only ratio serves no other gear. And if no ratio can be spared, a ratio's only gear has no other ratio.</summary>
    private void SettleSingles(Span<Vector256<int>> masks)
    {
        Vector256<int> once = default, twice = default, idle = default, claimed = default;
        foreach (var mask in masks)
        {
            twice |= once & mask;
            once |= mask;
            idle -= Vector256.IsZero(mask);
            claimed |= mask & AtMostOne(mask);
        }

        claimed &= Vector256.Equals(idle, Vector256.Create(masks.Length - gears));
        foreach (ref var mask in masks)
        {
            var own = Vector256.AndNot(mask, twice);
            var unclaimed = Vector256.AndNot(mask, Vector256.AndNot(claimed, AtMostOne(mask)));
            mask = Vector256.ConditionalSelect(Vector256.IsZero(own), unclaimed, own & AtMostOne(own));
        }
    }

    /// <summary>
    /// Hall's condition for the gears up to each one, and for those from each one on. Each ratio takes the first free gear from its lowest
    /// on, which an addition finds by its carry, and in the end none may be free. For the other direction, the exponent of a mask as a
    /// floating-point number gives its highest bit, and mirrors it.
    /// </summary>
    private uint HasEnough(Span<Vector256<int>> masks)
    {
        const int Exponent = 0x7F800000, Bias = 127, Mantissa = 23;
        Vector256<int> served = default, upwards = default, downwards = default;
        var mirror = Vector256.Create(((2 * Bias) + gears - 1) << Mantissa);
        foreach (var mask in masks)
        {
            var highest = Vector256.ConvertToSingle(mask).AsInt32() & Vector256.Create(Exponent);
            var mirrored = Vector256.AndNot(Vector256.ConvertToInt32Native((mirror - highest).AsSingle()), Vector256.IsZero(mask));
            served |= mask;
            upwards |= upwards + (mask & -mask);
            downwards |= downwards + mirrored;
        }

        var all = Vector256.Create((1 << gears) - 1);
        return Vector256.Equals(served & upwards & downwards & all, all).ExtractMostSignificantBits();
    }
}

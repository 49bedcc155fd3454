using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Synthesis.Layouts.Bisection;

/// <summary>In each lane, the doubled directions from a start on. A width of all bits is the whole turn.</summary>
internal readonly record struct ArcLanes(Vector256<int> Start, Vector256<int> Width);

/// <summary>
/// Encloses a ratio P/Q in each of eight boxes, and finds the windows that it can reach.
/// <para>
/// A ratio is taken as the direction of (P, Q), measured about a square in 2³² parts of a turn. Directions pass smoothly through a
/// pole, and wrap round as whole numbers do. Inside a box (P, Q) is a weighted mean of its values at the corners, so if their
/// directions span less than half a turn, that arc holds every ratio of the box. The ratio 1 + β for β in 2..3 has the corners (3, 1)
/// and (4, 1), at 1/4 and 1/5 of a quarter turn, and so misses the window 1.5..1.6 at about 2/5.
/// </para>
/// </summary>
internal sealed class RatioArcs(Interval[] windows)
{
    private const float QuarterTurn = 1 << 30;

    /// <summary>Twice the relative rounding of one operation in single precision.</summary>
    private const float Rounding = 1f / (1 << 23);

    /// <summary>More than the rounding of a doubled direction, to or from a ratio.</summary>
    private const int DirectionRounding = 2048;

    private readonly Arc[] arcs = Array.ConvertAll(windows, Arc.Of);
    private readonly Pair[] values = new Pair[1 << LayoutRequest.MostSets];

    /// <summary>The arc of a direct drive. No other ratio is a constant.</summary>
    public static ArcLanes Direct => new(Vector256.Create((int)QuarterTurn), Vector256<int>.Zero);

    /// <summary>An arc that holds all values of a ratio in each box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ArcLanes Enclose(Quotient ratio, in BoxLanes boxes)
    {
        ReadOnlySpan<int> sets = ratio.Variables;
        ReadOnlySpan<Vector2> terms = ratio.SingleTerms;
        int half = terms.Length / 2;
        var corners = values.AsSpan(0, terms.Length);
        Span<Pair> lower = corners[..half], upper = corners.Slice(half, half);

        // No term is greater than the product of 1 + |slope| over the sets, and each set adds one rounding of it.
        var error = Vector256.Create(Rounding * QuarterTurn * (sets.Length + 1));
        foreach (int set in sets)
        {
            error += error * Vector256.MaxNative(Vector256.Abs(boxes.From[set]), Vector256.Abs(boxes.To[set]));
        }

        var (from, to) = (boxes.From[sets[^1]], boxes.To[sets[^1]]);
        for (int i = 0; i < lower.Length; i++)
        {
            Pair x = new(terms[i]), y = new(terms[half + i]);
            lower[i] = x.Plus(y, from);
            upper[i] = x.Plus(y, to);
        }

        for (int variable = 0; variable < sets.Length - 1; variable++)
        {
            (from, to) = (boxes.From[sets[variable]], boxes.To[sets[variable]]);
            for (int low = 0, bit = 1 << variable; low < corners.Length; low = (low + bit + 1) & ~bit)
            {
                ref Pair first = ref corners[low], second = ref corners[low + bit];
                Pair x = first, y = second;
                first = x.Plus(y, from);
                second = x.Plus(y, to);
            }
        }

        var smallest = corners[0].Size;
        var origin = corners[0].Direction(smallest);
        Vector256<int> least = default, most = default;
        foreach (ref var corner in corners[1..])
        {
            var size = corner.Size;
            var turn = corner.Direction(size) - origin;
            least = Vector256.Min(least, turn);
            most = Vector256.Max(most, turn);
            smallest = Vector256.MinNative(smallest, size);
        }

        // Where P and Q both vanish, the doubt is infinite, and so the ratio reaches everything.
        var doubt = error / smallest;
        var span = Vector256.ConvertToSingle(most) - Vector256.ConvertToSingle(least) + doubt + doubt;
        var isArc = Vector256.LessThan(span, Vector256.Create(1.999f * QuarterTurn)).AsInt32();
        var margin = Vector256.ConvertToInt32Native(doubt);
        return new((origin + least - margin) << 1, ((most - least + margin + margin) << 1) | ~isArc);
    }

    /// <summary>A bit for each window that an arc meets, with the first window as the highest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<int> Reached(in ArcLanes ratio)
    {
        // Two arcs meet if one holds the other's start. Adding the sign bit makes a signed comparison unsigned.
        var (start, width) = (ratio.Start + Vector256.Create(int.MinValue), ratio.Width + Vector256.Create(int.MinValue));
        var missed = Vector256<int>.Zero;
        foreach (ref var arc in arcs.AsSpan())
        {
            missed += missed - (Vector256.GreaterThan(arc.Start - start, width) & Vector256.GreaterThan(start - arc.Start, arc.Width));
        }

        return ~missed;
    }

    private static long Doubled(double ratio) => (long)(2.0 * QuarterTurn * (1 - (ratio / (Math.Abs(ratio) + 1))));

    /// <summary>The doubled directions of a range of positive ratios, which turn arcs back into numbers.</summary>
    internal readonly struct Sector(Interval ratios)
    {
        private readonly Vector256<uint> start = Vector256.Create((uint)(Doubled(ratios.High) - DirectionRounding));
        private readonly Vector256<uint> width =
            Vector256.Create((uint)(Doubled(ratios.Low) - Doubled(ratios.High) + (2 * DirectionRounding)));

        /// <summary>Encloses the ratios of the sector that lie on an arc. Where there are none, it gives the sector's low end.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public RangeLanes RatiosOn(in ArcLanes arc)
        {
            var first = arc.Start.AsUInt32() - start;
            var last = first + arc.Width.AsUInt32();

            // An arc that wraps round holds the sector's start. If it also begins inside, it holds both ends.
            var wraps = Vector256.LessThan(last, first);
            last = Vector256.Min(last | (wraps & Vector256.LessThanOrEqual(first, width)), width);
            first = Vector256.Min(Vector256.AndNot(first, wraps), width);
            var margin = Vector256.Create((uint)DirectionRounding);
            return new(RatioAt(start + last + margin), RatioAt(start + first - margin));
        }

        /// <summary>The positive ratio r has the doubled direction 2³¹ / (r + 1).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector256<float> RatioAt(Vector256<uint> direction) =>
            (Vector256.Create(QuarterTurn) / Vector256.ConvertToSingle((direction >> 1).AsInt32())) - Vector256<float>.One;
    }

    /// <summary>A window in directions that are doubled, so that (P, Q) and (−P, −Q) are one. The width has the sign bit added.</summary>
    private readonly struct Arc(long start, long end)
    {
        public readonly Vector256<int> Start = Vector256.Create((int)start);
        public readonly Vector256<int> Width = Vector256.Create((int)(end - start + int.MinValue));

        public static Arc Of(Interval window) => new(Doubled(window.High) - DirectionRounding, Doubled(window.Low) + DirectionRounding);
    }

    /// <summary>P and Q in each lane.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Pair(Vector256<float> top, Vector256<float> bottom)
    {
        private readonly Vector256<float> top = top, bottom = bottom;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pair(in Vector2 term)
            : this(Vector256.Create(term.X), Vector256.Create(term.Y))
        {
        }

        public Vector256<float> Size
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get => Vector256.Abs(top) + Vector256.Abs(bottom);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Pair Plus(Pair other, Vector256<float> factor) =>
            new(Vector256.MultiplyAddEstimate(other.top, factor, top), Vector256.MultiplyAddEstimate(other.bottom, factor, bottom));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<int> Direction(Vector256<float> size)
        {
            var turn = Vector256.MultiplyAddEstimate(top / size, Vector256.Create(-QuarterTurn), Vector256.Create(QuarterTurn));
            return Vector256.ConvertToInt32Native(turn ^ (bottom & Vector256.Create(-0f)));
        }
    }
}

using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>Where a ratio can serve as each gear.</summary>
/// <param name="Cells">For each gear in turn, a bit for each cell in which the ratio reaches that gear's window.</param>
/// <param name="Gears">A bit for each gear that has any such cell.</param>
internal sealed record ReachMap(Quotient Ratio, Vector256<ulong>[] Cells, int Gears);

/// <summary>The cells in which a polynomial keeps one sign, and those in which that is minus.</summary>
internal sealed record SignMap(Vector256<ulong>[] Known, Vector256<ulong>[] Negative);

/// <summary>
/// What is known of all cells of so many sets, for one request. The same few formulas turn up in one structure after another, so the maps
/// are kept, and shared among threads.
/// </summary>
internal sealed class CellMaps(int sets, Interval basicRatios, Interval[] windows)
{
    private const long MostBytes = 400_000_000;
    private const int Lanes = 4;
    private const double Zero = 1e-9;

    private readonly ConcurrentDictionary<RatioFormula, ReachMap> reaches = new();
    private readonly ConcurrentDictionary<Multilinear, SignMap> signs = new();
    private readonly int cells = Orientation.Cells(sets);
    private long bytes;

    /// <summary>The vectors in one map.</summary>
    public int Width { get; } = (Orientation.Cells(sets) + 255) / 256;

    public RefutedLayouts Refuted { get; } = new(sets);

    public Interval BasicRatios => basicRatios;

    private int Padded => (cells + Lanes - 1) / Lanes * Lanes;

    public ReachMap Reach(RatioFormula formula) =>
        reaches.TryGetValue(formula, out var map) ? map : reaches.GetOrAdd(formula, MapReach(formula));

    public SignMap Sign(Multilinear polynomial) =>
        signs.TryGetValue(polynomial, out var map) ? map : signs.GetOrAdd(polynomial, MapSign(polynomial));

    private static Span<Vector256<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector256<double>>(values);

    private static void Mark(Span<Vector256<ulong>> map, int vector, Vector256<double> holds) =>
        MemoryMarshal.Cast<Vector256<ulong>, ulong>(map)[vector / 16] |= (ulong)holds.ExtractMostSignificantBits() << (vector % 16 * Lanes);

    /// <summary>
    /// A value r is out of reach if P − r·Q has one sign at all corners of the cell: if r lies below every quotient whose Q is positive
    /// and above every one whose Q is negative, or the other way round.
    /// </summary>
    private ReachMap MapReach(RatioFormula formula)
    {
        Span<double> top = stackalloc double[Padded], bottom = stackalloc double[Padded];
        var infinity = Vector256.Create(double.PositiveInfinity);
        Span<Extremes> extremes = stackalloc Extremes[Padded / Lanes];
        extremes.Fill(new(infinity, -infinity, infinity, -infinity));
        for (int corner = 0, done = 0; done < 1 << int.PopCount(formula.Sets); done++, corner = (corner - formula.Sets) & formula.Sets)
        {
            Evaluate(formula.Top, corner, top);
            Evaluate(formula.Bottom, corner, bottom);
            Span<Vector256<double>> above = Vectors(top), below = Vectors(bottom);
            for (int i = 0; i < extremes.Length; i++)
            {
                extremes[i].Include(above[i], below[i]);
            }
        }

        var map = NewMap(windows.Length);
        int gears = 0;
        for (int gear = 0; gear < windows.Length; gear++)
        {
            var row = map.AsSpan(gear * Width, Width);
            var (low, high) = (Vector256.Create(windows[gear].Low), Vector256.Create(windows[gear].High));
            for (int i = 0; i < extremes.Length; i++)
            {
                Mark(row, i, ~extremes[i].Miss(low, high));
            }

            // The lanes past the last cell hold 0/0, which reaches nothing.
            gears |= MemoryMarshal.AsBytes(row).ContainsAnyExcept((byte)0) ? 1 << gear : 0;
        }

        return new ReachMap(new Quotient(formula), map, gears);
    }

    private SignMap MapSign(Multilinear polynomial)
    {
        Span<double> values = stackalloc double[Padded];
        Span<Vector256<double>> positive = stackalloc Vector256<double>[Padded / Lanes];
        Span<Vector256<double>> negative = stackalloc Vector256<double>[Padded / Lanes];
        for (int corner = 0; corner < 1 << sets; corner++)
        {
            Evaluate(polynomial, corner, values);
            var vectors = Vectors(values);
            for (int i = 0; i < vectors.Length; i++)
            {
                positive[i] |= Vector256.GreaterThan(vectors[i], Vector256.Create(Zero));
                negative[i] |= Vector256.LessThan(vectors[i], Vector256.Create(-Zero));
            }
        }

        var map = new SignMap(NewMap(1), NewMap(1));
        for (int i = 0; i < positive.Length; i++)
        {
            Mark(map.Known, i, positive[i] ^ negative[i]);
            Mark(map.Negative, i, negative[i]);
        }

        return map;
    }

    private Vector256<ulong>[] NewMap(int rows)
    {
        const int Overhead = 300;
        if (Interlocked.Add(ref bytes, (rows * Width * Vector256<byte>.Count) + Overhead) > MostBytes)
        {
            bytes = 0;
            reaches.Clear();
            signs.Clear();
        }

        return new Vector256<ulong>[rows * Width];
    }

    /// <summary>A polynomial at one corner of every cell. Each lever in turn trades its two coefficients for six values.</summary>
    private void Evaluate(Multilinear polynomial, int corner, Span<double> result)
    {
        // The lists grow threefold with each lever, so the one before the last has a third of the cells.
        Span<double> spare = stackalloc double[Math.Max(cells / 3, 2)];
        var source = sets % 2 == 0 ? result : spare;
        var target = sets % 2 == 0 ? spare : result;
        for (int term = 0; term < 1 << sets; term++)
        {
            source[term] = polynomial[term];
        }

        for (int set = 0, length = 1; set < sets; set++, length *= Orientation.Count)
        {
            double ratio = (corner >> set & 1) == 0 ? basicRatios.Low : basicRatios.High;
            for (int orientation = 0; orientation < Orientation.Count; orientation++)
            {
                var (x, y) = Orientation.Factors(orientation, ratio);
                for (int rest = 0; rest < 1 << (sets - set - 1); rest++)
                {
                    var sum = target.Slice(((rest * Orientation.Count) + orientation) * length, length);
                    Combine(x, source.Slice(2 * rest * length, length), y, source.Slice(((2 * rest) + 1) * length, length), sum);
                }
            }

            var done = target;
            target = source;
            source = done;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Combine(double x, Span<double> first, double y, Span<double> second, Span<double> sum)
    {
        if (sum.Length % Lanes != 0)
        {
            for (int i = 0; i < sum.Length; i++)
            {
                sum[i] = (x * first[i]) + (y * second[i]);
            }

            return;
        }

        Span<Vector256<double>> a = Vectors(first), b = Vectors(second), sums = Vectors(sum);
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = (a[i] * x) + (b[i] * y);
        }
    }

    /// <summary>The least and greatest quotient among a cell's corners, apart for either sign of the denominator.</summary>
    private record struct Extremes(
        Vector256<double> LeastPlus, Vector256<double> MostPlus, Vector256<double> LeastMinus, Vector256<double> MostMinus)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Include(Vector256<double> top, Vector256<double> bottom)
        {
            // The sign bit also tells −0 from 0. A comparison with 0/0 is false, which leaves such a corner out.
            var value = top / bottom;
            var minus = Vector256.IsNegative(bottom);
            LeastPlus = Vector256.ConditionalSelect(Vector256.LessThan(value, LeastPlus) & ~minus, value, LeastPlus);
            MostPlus = Vector256.ConditionalSelect(Vector256.GreaterThan(value, MostPlus) & ~minus, value, MostPlus);
            LeastMinus = Vector256.ConditionalSelect(Vector256.LessThan(value, LeastMinus) & minus, value, LeastMinus);
            MostMinus = Vector256.ConditionalSelect(Vector256.GreaterThan(value, MostMinus) & minus, value, MostMinus);
        }

        public readonly Vector256<double> Miss(Vector256<double> low, Vector256<double> high) =>
            (Vector256.LessThan(MostMinus, low) & Vector256.LessThan(high, LeastPlus))
            | (Vector256.LessThan(MostPlus, low) & Vector256.LessThan(high, LeastMinus));
    }
}

using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>
/// Keeps the cells in which each gear may get a ratio of its own, with neighbouring forward gears one swap apart. A vector has a bit
/// for each of 256 cells. It goes through the gears from reverse to the top gear, and then back. A ratio serves a gear only if a
/// neighbour serves the gear before; and each gear uses up one of the ratios that serve it or any before it, which is Hall's condition.
/// So a cell is struck out if only two ratios reach any of reverse, first and second.
/// </summary>
internal sealed class CellMatching(int forward, int gears)
{
    private const int Most = LayoutRequest.MostGears;

    /// <summary>Reverse comes first, since a ratio passes from it to first gear through a pole.</summary>
    private readonly int[] order = [.. Enumerable.Range(forward, gears - forward), .. Enumerable.Range(0, forward)];

    /// <summary>For each place in that order, and each ratio, the cells in which it may serve there.</summary>
    private readonly Vector256<ulong>[] serves = new Vector256<ulong>[gears * Most];
    private readonly Vector256<ulong>[] served = new Vector256<ulong>[Most], usedUp = new Vector256<ulong>[Most];

    /// <summary>Fills in the cells that are kept; false if there are none.</summary>
    public bool Run(DistinctRatios ratios, Span<Vector256<ulong>> cells)
    {
        var any = Vector256<ulong>.Zero;
        for (int i = 0; i < cells.Length; i++)
        {
            var left = Load(ratios.Reaches, i, cells.Length);
            any |= cells[i] = Sweep(ratios.Neighbours, Sweep(ratios.Neighbours, left, 0, 1), gears - 1, -1);
        }

        return any != Vector256<ulong>.Zero;
    }

    private static void KeepNeighbours(Span<Vector256<ulong>> row, ReadOnlySpan<Vector256<ulong>> before, ReadOnlySpan<uint> neighbours)
    {
        for (int ratio = 0; ratio < neighbours.Length; ratio++)
        {
            var beside = Vector256<ulong>.Zero;
            for (uint rest = neighbours[ratio]; rest != 0; rest &= rest - 1)
            {
                beside |= before[(int)uint.TrailingZeroCount(rest)];
            }

            row[ratio] &= beside;
        }
    }

    /// <summary>Takes up one vector of each map, and gives the cells in which every gear has some ratio.</summary>
    private Vector256<ulong> Load(ReadOnlySpan<ReachMap> reaches, int vector, int width)
    {
        var left = Vector256<ulong>.AllBitsSet;
        for (int place = 0; place < gears; place++)
        {
            var row = serves.AsSpan(place * Most, reaches.Length);
            var (some, at) = (Vector256<ulong>.Zero, (order[place] * width) + vector);
            for (int ratio = 0; ratio < reaches.Length; ratio++)
            {
                some |= row[ratio] = reaches[ratio].Cells[at];
            }

            left &= some;
        }

        return left;
    }

    private Vector256<ulong> Sweep(ReadOnlySpan<uint> neighbours, Vector256<ulong> left, int start, int step)
    {
        Span<Vector256<ulong>> soFar = served.AsSpan(0, neighbours.Length), taken = usedUp.AsSpan(0, neighbours.Length);
        soFar.Clear();
        taken.Clear();
        for (int place = start; (uint)place < gears && left != Vector256<ulong>.Zero; place += step)
        {
            var row = serves.AsSpan(place * Most, neighbours.Length);
            if (place != start && Math.Max(order[place], order[place - step]) < forward)
            {
                KeepNeighbours(row, serves.AsSpan((place - step) * Most, neighbours.Length), neighbours);
            }

            Vector256<ulong> some = default, filled = default;
            for (int ratio = 0; ratio < neighbours.Length; ratio++)
            {
                some |= row[ratio];
                var free = Vector256.AndNot(soFar[ratio] |= row[ratio], taken[ratio]);
                taken[ratio] |= Vector256.AndNot(free, filled);
                filled |= free;
            }

            left &= some & filled;
        }

        return left;
    }
}

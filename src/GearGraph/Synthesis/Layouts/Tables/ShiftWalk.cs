using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>
/// Lists the shift tables of one set of elements, for all cells at once. It walks from first gear to the last by single swaps, and keeps
/// a bit for each cell in which every gear so far can reach its window and be lower than the one before. Reverse may be any choice.
/// </summary>
internal sealed class ShiftWalk
{
    private readonly int forward;
    private readonly int width;
    private readonly int allSets;
    private readonly Visitor visit;
    private readonly ElementChoices choices;
    private readonly CellFilter filter;
    private readonly int[] path;
    private readonly int[] engaged;
    private readonly Quotient[] ratios;

    /// <summary>The cells left before each gear, and after the last.</summary>
    private readonly Vector256<ulong>[] left;
    private int allElements;

    public ShiftWalk(GearTable table, JoinedLayout joined, LayoutRequest request, Visitor visit)
    {
        (forward, width, allSets, this.visit) = (request.ForwardGears, table.Maps.Width, (1 << table.Structure.Sets) - 1, visit);
        choices = new ElementChoices(table, request.Elements);
        filter = new CellFilter(request, table, joined, choices);
        (path, engaged, ratios) = (new int[request.Gears], new int[request.Gears], new Quotient[request.Gears]);
        left = new Vector256<ulong>[(request.Gears + 1) * width];
    }

    /// <param name="engaged">For each gear, a bit for each element of the set that it engages.</param>
    /// <param name="cells">A bit for each cell in which this table may fit.</param>
    public delegate void Visitor(int[] engaged, Quotient[] ratios, ReadOnlySpan<ulong> cells);

    public void Walk(ReadOnlySpan<int> elements, ReadOnlySpan<int> ratioNumbers)
    {
        if (choices.Load(elements, ratioNumbers) && filter.Run())
        {
            allElements = (1 << elements.Length) - 1;
            filter.Cells.CopyTo(left, 0);
            Step(0, filter.Serving[0], 0);
        }
    }

    private void Step(int gear, int candidates, int used)
    {
        Span<Vector256<ulong>> before = left.AsSpan(gear * width, width), after = left.AsSpan((gear + 1) * width, width);
        foreach (int choice in Subsets.Members((ulong)candidates))
        {
            var reach = choices.Reaches[choice].Cells.AsSpan(gear * width, width);
            var falls = gear > 0 && gear < forward ? choices.Higher(path[gear - 1], choice) : reach;
            var any = Vector256<ulong>.Zero;
            for (int i = 0; i < before.Length; i++)
            {
                any |= after[i] = before[i] & reach[i] & falls[i];
            }

            if (any == Vector256<ulong>.Zero)
            {
                continue;
            }

            path[gear] = choice;
            int taken = used | choices.SameRatio[choice];
            if (gear + 1 == path.Length)
            {
                Offer(after);
            }
            else
            {
                Step(gear + 1, filter.Serving[gear + 1] & ~taken & (gear + 1 < forward ? choices.Neighbours[choice] : -1), taken);
            }
        }
    }

    /// <summary>
    /// An element that is never engaged or never released, or a set that changes no ratio, only repeats a smaller layout.
    /// </summary>
    private void Offer(Span<Vector256<ulong>> cells)
    {
        var (ever, always, sets) = (0, allElements, 0);
        for (int gear = 0; gear < path.Length; gear++)
        {
            (engaged[gear], ratios[gear]) = (choices.Engaged[path[gear]], choices.Reaches[path[gear]].Ratio);
            (ever, always, sets) = (ever | engaged[gear], always & engaged[gear], sets | ratios[gear].Formula.Sets);
        }

        if (ever == allElements && always == 0 && sets == allSets)
        {
            visit(engaged, ratios, MemoryMarshal.Cast<Vector256<ulong>, ulong>(cells));
        }
    }
}

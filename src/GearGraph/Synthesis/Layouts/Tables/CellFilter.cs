using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Bisection;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>
/// Strikes out cells, and choices for each gear, before any shift table is listed. Each test costs more than the one before.
/// </summary>
internal sealed class CellFilter(LayoutRequest request, GearTable table, JoinedLayout joined, ElementChoices choices)
{
    private readonly int forward = request.ForwardGears;
    private readonly int width = table.Maps.Width;

    /// <summary>For two gears in turn, and each choice, the cells in which a walk can get there.</summary>
    private readonly Vector256<ulong>[][] fronts =
        [new Vector256<ulong>[choices.Engaged.Length * table.Maps.Width], new Vector256<ulong>[choices.Engaged.Length * table.Maps.Width]];

    private readonly DistinctRatios distinct = new(choices);
    private readonly CellMatching matching = new(request.ForwardGears, request.Gears);
    private readonly NestingFilter nesting = new(joined, request.SideOutput);
    private CellScreen? screen;

    /// <summary>For each gear, a bit for each choice that may serve as it.</summary>
    public int[] Serving { get; } = new int[request.Gears];

    /// <summary>A bit for each cell that is left.</summary>
    public Vector256<ulong>[] Cells { get; } = new Vector256<ulong>[table.Maps.Width];

    private Span<ulong> Words => MemoryMarshal.Cast<Vector256<ulong>, ulong>(Cells.AsSpan());

    /// <summary>False if nothing is left. Where the ratios are given, their windows already imply their order.</summary>
    public bool Run()
    {
        distinct.Load();
        return FindServing() && matching.Run(distinct, Cells)
            && (request.Ratios is not null || FollowOrder()) && nesting.Run(Words) && Bisect();
    }

    private bool FindServing()
    {
        Array.Clear(Serving);
        foreach (int choice in Subsets.Members((ulong)choices.Driving))
        {
            int gears = choices.Reaches[choice].Gears;
            for (int gear = 0; gear < Serving.Length; gear++)
            {
                Serving[gear] |= (gears >> gear & 1) << choice;
            }
        }

        for (int gear = forward - 2; gear >= 0; gear--)
        {
            int before = 0;
            foreach (int choice in Subsets.Members((ulong)Serving[gear + 1]))
            {
                before |= choices.Neighbours[choice];
            }

            Serving[gear] &= before;
        }

        return Serving[0] != 0;
    }

    /// <summary>Keeps the cells in which some walk by single swaps falls all the way, though it may come to one ratio twice.</summary>
    private bool FollowOrder()
    {
        for (int gear = 0; gear < forward; gear++)
        {
            foreach (int choice in Subsets.Members((ulong)Serving[gear]))
            {
                Serving[gear] &= Arrives(gear, choice) ? -1 : ~(1 << choice);
            }
        }

        Array.Clear(Cells);
        foreach (int choice in Subsets.Members((ulong)Serving[forward - 1]))
        {
            for (int i = 0; i < width; i++)
            {
                Cells[i] |= fronts[(forward - 1) % 2][(choice * width) + i];
            }
        }

        return Serving[forward - 1] != 0;
    }

    private bool Arrives(int gear, int choice)
    {
        var cells = fronts[gear % 2].AsSpan(choice * width, width);
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = gear == 0 ? Cells[i] : Vector256<ulong>.Zero;
        }

        int before = gear == 0 ? 0 : Serving[gear - 1] & choices.Neighbours[choice] & ~choices.SameRatio[choice];
        foreach (int last in Subsets.Members((ulong)before))
        {
            ReadOnlySpan<Vector256<ulong>> from = fronts[(gear - 1) % 2].AsSpan(last * width, width), falls = choices.Higher(last, choice);
            for (int i = 0; i < cells.Length; i++)
            {
                cells[i] |= from[i] & falls[i];
            }
        }

        var reach = choices.Reaches[choice].Cells.AsSpan(gear * width, width);
        var any = Vector256<ulong>.Zero;
        for (int i = 0; i < cells.Length; i++)
        {
            any |= cells[i] &= reach[i];
        }

        return any != Vector256<ulong>.Zero;
    }

    private bool Bisect()
    {
        screen ??= new CellScreen(table.Structure.Sets, table.Maps.BasicRatios, request);
        if (!screen.Run(distinct.Ratios, distinct.Neighbours, Words))
        {
            return false;
        }

        for (int gear = 0; gear < Serving.Length; gear++)
        {
            foreach (int choice in Subsets.Members((ulong)Serving[gear]))
            {
                Serving[gear] &= screen.MayServe(distinct.Of(choice), gear) ? -1 : ~(1 << choice);
            }
        }

        return true;
    }
}

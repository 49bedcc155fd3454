using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;
using GearGraph.Synthesis.Layouts.Tables;

namespace GearGraph.Synthesis.Layouts.Search;

/// <summary>Covers one structure: its sets of elements, their shift tables, and the cells in which those survive contraction.</summary>
internal sealed class StructureSearch
{
    private readonly LayoutRequest request;
    private readonly SetCatalogue catalogue;
    private readonly GearTable table;
    private readonly JoinedLayout joined;
    private readonly ShiftWalk walk;
    private readonly BoxContractor contractor;
    private readonly LayoutJudge judge;
    private readonly Interval[] windows;
    private readonly int number;
    private readonly CancellationToken stop;
    private readonly Dictionary<int, List<ShiftCandidate>> survivors = [];

    public StructureSearch(
        LayoutRequest request, SetCatalogue catalogue, GearTable table, int number, LayoutRanking ranking, CancellationToken stop)
    {
        (this.request, this.catalogue, this.table, this.number, this.stop) = (request, catalogue, table, number, stop);
        windows = request.Windows();
        joined = new JoinedLayout(table);
        walk = new ShiftWalk(table, joined, request, Screen);
        contractor = new BoxContractor(request, catalogue);
        judge = new LayoutJudge(request, catalogue, table, contractor, ranking, stop);
    }

    /// <summary>How many of its layouts have been found to fit.</summary>
    public long Layouts { get; private set; }

    /// <summary>Whether some set of elements has as many different ratios as there are gears.</summary>
    public bool HasEnoughRatios { get; private set; }

    /// <param name="among">A bit for each element that may be used.</param>
    public void Run(ulong among = ulong.MaxValue) => ElementSets.Visit(table, request.Elements, request.Gears, among, Visit, stop);

    private void Visit(ReadOnlySpan<int> elements, ReadOnlySpan<int> ratios, List<Symmetry> symmetries)
    {
        HasEnoughRatios = true;
        joined.Load(elements);
        var key = RefutedLayouts.KeyOf(joined);
        if (key is not null && table.Maps.Refuted.Contains(key.Value))
        {
            return;
        }

        walk.Walk(elements, ratios);
        if (survivors.Count == 0)
        {
            if (key is not null)
            {
                table.Maps.Refuted.Add(key.Value);
            }

            return;
        }

        ulong mask = 0;
        foreach (int element in elements)
        {
            mask |= 1ul << element;
        }

        foreach (var (cell, tables) in survivors)
        {
            if (symmetries.TrueForAll(symmetry => symmetry.Apply(cell) >= cell) && judge.Judge(new LayoutKey(number, mask, cell), tables))
            {
                Layouts++;
            }
        }

        survivors.Clear();
    }

    private void Screen(int[] engaged, Quotient[] ratios, ReadOnlySpan<ulong> cells)
    {
        stop.ThrowIfCancellationRequested();
        Span<int> order = stackalloc int[ratios.Length];
        Span<Interval> narrowed = stackalloc Interval[ratios.Length];
        BoxContractor.Order(ratios, order);
        for (int word = 0; word < cells.Length; word++)
        {
            foreach (int bit in Subsets.Members(cells[word]))
            {
                int cell = (word * 64) + bit;
                var box = new RatioBox(table.Structure.Sets, cell, catalogue.Range);
                windows.CopyTo(narrowed);
                if (contractor.Contract(ratios, order, narrowed, ref box))
                {
                    survivors.TryAdd(cell, []);
                    survivors[cell].Add(new ShiftCandidate([.. engaged], box));
                }
            }
        }
    }
}

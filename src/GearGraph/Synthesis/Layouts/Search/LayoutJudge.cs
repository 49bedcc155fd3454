using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Planarity;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;
using GearGraph.Synthesis.Layouts.Tables;

namespace GearGraph.Synthesis.Layouts.Search;

/// <summary>A shift table, and the box of basic ratios outside which it cannot fit.</summary>
internal sealed record ShiftCandidate(int[] Engaged, RatioBox Box);

/// <summary>Decides whether a layout fits: with some shift table, some teeth, and its elements in places that can be nested.</summary>
internal sealed class LayoutJudge(
    LayoutRequest request, SetCatalogue catalogue, GearTable table, BoxContractor contractor, LayoutRanking ranking, CancellationToken stop)
{
    private readonly Structure structure = table.Structure;

    /// <summary>The place of an element changes its torque and its slip, and nothing else.</summary>
    private bool PlacesMatter => request.HasLimits || request.Objective == Objective.Torque;

    /// <summary>Whether the layout fits. It is ranked if it may be among the best.</summary>
    public bool Judge(LayoutKey key, List<ShiftCandidate> tables)
    {
        var members = structure.Members(key.Cell);
        var nested = Placements(key.Elements).Where(places => Nesting.IsPossible(structure.Nodes, members, places, request.SideOutput));
        var placements = (PlacesMatter ? nested : nested.Take(1)).ToList();
        if (placements.Count > 1)
        {
            tables = tables.FindAll(shifts => Fit(key, placements[0], shifts).IsPossible());
        }

        // One option that fits is enough to count the layout. Those after it matter only if they may be among the best.
        var options = placements.SelectMany(_ => tables, (places, shifts) => Fit(key, places, shifts).WithLimits())
            .SkipWhile(option => !option.IsPossible()).ToList();
        if (options.Count == 0)
        {
            return false;
        }

        // The threshold depends on timing, so it only decides whether to look: the teeth come from a search that does not know it.
        double offset = request.Objective == Objective.OpenElements ? placements[0].Length - structure.Engaged : 0;
        double threshold = ranking.Threshold - offset;
        if (double.IsInfinity(threshold) || options.Exists(option => option.CanBeat(threshold)))
        {
            var best = options[0].Minimize(double.PositiveInfinity)!;
            foreach (var option in options.Skip(1))
            {
                best = option.Minimize(best.Cost) ?? best;
            }

            var allPlacements = nested.ToList();
            var chosen = LeastLoaded(allPlacements.SelectMany(_ => tables, (places, shifts) => Build(key, places, shifts)), best);
            ranking.Add(FittedLayout.Of(key, best with { Gearbox = chosen, Cost = best.Cost + offset }, allPlacements, catalogue));
        }

        return true;
    }

    /// <summary>Of the gearboxes that give the same ratios, the one within the limits that loads its elements least.</summary>
    private static Gearbox LeastLoaded(IEnumerable<Gearbox> gearboxes, FittedTeeth best)
    {
        const int Digits = 9;
        var (chosen, least) = (best.Gearbox, (Excess: double.PositiveInfinity, Greatest: 0.0, Sum: 0.0));
        foreach (var gearbox in gearboxes.Where(one => one.HasRatiosOf(best.Gearbox) && one.Drives(best.Point)))
        {
            double sum = 0;
            foreach (var torque in gearbox.Torques())
            {
                sum += torque.At(best.Point);
            }

            double excess = Figure.Greatest(gearbox.Limits().Select(limit => limit.Deviation), best.Point);
            double greatest = Figure.Greatest(gearbox.Torques(), best.Point);
            var load = (Math.Round(excess, Digits), Math.Round(greatest, Digits), Math.Round(sum, Digits));
            (chosen, least) = load.CompareTo(least) < 0 ? (gearbox, load) : (chosen, least);
        }

        return chosen;
    }

    /// <summary>Every way to give each element one of its places.</summary>
    private IEnumerable<ShiftElement[]> Placements(ulong elements)
    {
        if (elements == 0)
        {
            yield return [];
            yield break;
        }

        int last = (int)ulong.Log2(elements);
        foreach (var others in Placements(elements & ~(1ul << last)))
        {
            foreach (var place in table.Variants[last])
            {
                yield return [.. others, place];
            }
        }
    }

    private Gearbox Build(LayoutKey key, ShiftElement[] places, ShiftCandidate shifts) =>
        new(request, structure, key.Cell, places, shifts.Engaged);

    private ToothFit Fit(LayoutKey key, ShiftElement[] places, ShiftCandidate shifts) =>
        new(request, catalogue, contractor, Build(key, places, shifts), shifts.Box, stop);
}

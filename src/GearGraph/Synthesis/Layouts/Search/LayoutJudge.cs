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
        var variants = new List<List<ShiftElement>>();
        foreach (int element in Subsets.Members(key.Elements))
        {
            variants.Add(table.Variants[element]);
        }

        var members = Members(key);
        var nested =
            Placements(variants, variants.Count).Where(places => Nesting.IsPossible(structure.Nodes, members, places, request.SideOutput));
        var placements = (PlacesMatter ? nested : nested.Take(1)).ToList();
        if (placements.Count > 1)
        {
            tables = tables.FindAll(shifts => Fit(Build(key, placements[0], shifts)).IsPossible(shifts.Box));
        }

        // One option that fits is enough to count the layout. Those after it matter only if they may be among the best.
        var options = (
            from places in placements
            from shifts in tables
            let gearbox = Build(key, places, shifts)
            select (Gearbox: gearbox, Fit: Fit(gearbox).WithLimits(), shifts.Box))
            .SkipWhile(option => !option.Fit.IsPossible(option.Box)).ToList();
        if (options.Count == 0)
        {
            return false;
        }

        // The threshold depends on timing, so it only decides whether to look: the teeth come from a search that does not know it.
        double offset = request.Objective == Objective.OpenElements ? variants.Count - structure.Engaged : 0;
        double threshold = ranking.Threshold - offset;
        if (double.IsInfinity(threshold) || options.Exists(option => option.Fit.CanBeat(option.Box, threshold)))
        {
            var (winner, point, cost) = (options[0].Gearbox, default(RatioBox), double.PositiveInfinity);
            foreach (var option in options)
            {
                if (option.Fit.Minimize(option.Box, cost) is { } better)
                {
                    (winner, point, cost) = (option.Gearbox, better.Point, better.Cost);
                }
            }

            ranking.Add(Describe(key, [.. nested], tables, winner, point, cost + offset));
        }

        return true;
    }

    private static IEnumerable<ShiftElement[]> Placements(List<List<ShiftElement>> variants, int count) => count == 0
        ? [[]]
        : Placements(variants, count - 1).SelectMany(_ => variants[count - 1], ShiftElement[] (places, last) => [.. places, last]);

    private static double Greatest(IEnumerable<Figure> figures, RatioBox point) =>
        figures.Select(one => one.Over(point).Low).DefaultIfEmpty().Max();

    private static bool Misses(Requirement requirement, RatioBox point) =>
        requirement.Range.DistanceTo(Interval.Of(requirement.Figure.Over(point).Low)) > ToothFit.Tie;

    private Gearbox Build(LayoutKey key, ShiftElement[] places, ShiftCandidate shifts) =>
        new(request, structure, key.Cell, places, shifts.Engaged);

    private SetMembers[] Members(LayoutKey key) => [.. Enumerable.Range(0, structure.Sets).Select(set => structure.Members(set, key.Cell))];

    private ToothFit Fit(Gearbox gearbox) => new(request, catalogue, contractor, gearbox, stop);

    /// <summary>
    /// Of the places and shift tables that give the same ratios within the limits, takes those that load the elements least.
    /// </summary>
    private FittedLayout Describe(
        LayoutKey key, List<ShiftElement[]> nested, List<ShiftCandidate> tables, Gearbox winner, RatioBox point, double cost)
    {
        var chosen = (
            from places in nested
            from shifts in tables
            let gearbox = Build(key, places, shifts)
            where gearbox.Ratios.Select(ratio => ratio.Formula).SequenceEqual(winner.Ratios.Select(ratio => ratio.Formula))
                && gearbox.Drives(point)
            let excess = Greatest(gearbox.Limits().Select(limit => limit.Deviation), point)
            let torques = gearbox.Torques().Select(torque => torque.Over(point).Low).ToList()
            orderby Math.Round(excess, 9), Math.Round(torques.Max(), 9), Math.Round(torques.Sum(), 9)
            select gearbox).First();
        var elements = chosen.Elements;
        ShiftElement[] OtherPlaces(int element) =>
        [
            .. nested.Where(places => places.Index().All(place => place.Item == elements[place.Index] != (place.Index == element)))
                .Select(places => places[element]),
        ];
        return new FittedLayout(
            key,
            Members(key),
            [.. Enumerable.Range(0, structure.Sets).Select(set => catalogue.With(point.Ranges[set].Low))],
            elements,
            [.. Enumerable.Range(0, elements.Length).Select(OtherPlaces)],
            chosen.Engaged,
            Array.ConvertAll(chosen.Ratios, ratio => ratio.Range(point).Low),
            [.. Enumerable.Range(0, elements.Length).Select(element => Greatest(chosen.Torques(1 << element), point))],
            cost,
            Greatest(chosen.Errors(), point),
            chosen.Loss.Over(point).Low,
            [.. chosen.RatioRequirements().Concat(chosen.Limits()).Where(one => Misses(one, point)).Select(one => one.Key).Distinct()]);
    }
}

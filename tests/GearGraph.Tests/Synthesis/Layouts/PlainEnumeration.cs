using GearGraph.Synthesis.Layouts.Planarity;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Tests.Synthesis.Layouts;

/// <summary>
/// The search with no cleverness: every placing of the members, all teeth, every choice of elements and every shift table, in scalar
/// arithmetic on one thread. It shares only the test of nesting with the real one.
/// </summary>
internal sealed class PlainEnumeration(LayoutRequest request, double[] basicRatios)
{
    private static readonly double[] Generic = [1.7182818, 2.1415927, 2.4142136, 3.2360680, 2.6457513];

    /// <summary>Each layout that fits, by a name that no renaming changes, with its least cost.</summary>
    public Dictionary<string, double> Found { get; } = [];

    /// <summary>All ways to put so many sets on nodes, once each but for names.</summary>
    public static List<PlainGearbox> Skeletons(int sets)
    {
        IEnumerable<int[]> placings = [[]];
        for (int member = 0; member < 3 * sets; member++)
        {
            // A member goes to the frame, a port, a link that is there or a new one; but not where its own set is already.
            placings = placings.SelectMany(
                placed => Enumerable.Range(0, placed.Append(2).Max() + 2).Except(placed.Skip(placed.Length / 3 * 3)),
                int[] (placed, node) => [.. placed, node]);
        }

        return
        [
            .. placings.Select(
                placed => Skeleton(placed.Append(2).Max() + 1, [.. placed.Chunk(3).Select(on => new SetMembers(on[0], on[1], on[2]))]))
                .DistinctBy(skeleton => NameOf(skeleton, [])),
        ];
    }

    public static PlainGearbox Skeleton(int nodes, SetMembers[] sets) => new(nodes, sets, Generic[..sets.Length]);

    /// <summary>The least description over all orders of the sets. An element stands for all places with the same effect.</summary>
    public static string NameOf(PlainGearbox skeleton, ShiftElement[] elements)
    {
        var motions = skeleton.Motions();
        var alike = Array.ConvertAll(
            elements, one => Array.FindAll(
                skeleton.Places, other => PlainGearbox.Engage(PlainGearbox.Engage(motions, one), other) is null));
        return Orders([.. skeleton.Sets]).Select(sets =>
        {
            var names =
                sets.SelectMany(set => new[] { set.Sun, set.Carrier, set.Ring }).Prepend(2).Prepend(1).Prepend(0).Distinct().ToList();
            string Place(ShiftElement place) => string.Concat(new[] { names.IndexOf(place.First), names.IndexOf(place.Second) }.Order());
            var least = alike.Select(places => places.Select(Place).Min(StringComparer.Ordinal));
            return string.Join(' ', sets.Select(set => $"{names.IndexOf(set.Sun)}{names.IndexOf(set.Carrier)}{names.IndexOf(set.Ring)}"))
                + $" | {string.Join(' ', least.Order(StringComparer.Ordinal))}";
        }).Min(StringComparer.Ordinal);
    }

    public void Cover(PlainGearbox skeleton)
    {
        if (skeleton.Engaged < 1 || skeleton.Engaged >= request.Elements || skeleton.Motions() is not { } free
            || skeleton.Places.Any(place => PlainGearbox.Engage(free, place) is null))
        {
            return;
        }

        IEnumerable<double[]> allTeeth = [[]];
        foreach (var _ in skeleton.Sets)
        {
            allTeeth = allTeeth.SelectMany(_ => basicRatios, double[] (earlier, ratio) => [.. earlier, ratio]);
        }

        var places = skeleton.Places;
        foreach (var gearbox in allTeeth.Select(ratios => skeleton with { BasicRatios = ratios }))
        {
            var gears = new List<(ulong, double)>();
            ListGears(gearbox.Motions(), places, 0, 0, gears);
            Walk(skeleton, gearbox, gears, [], 0);
        }
    }

    private static IEnumerable<List<SetMembers>> Orders(List<SetMembers> sets) => sets.Count <= 1
        ? [sets]
        : sets.SelectMany((first, i) => Orders([.. sets.Where((_, other) => other != i)]).Select(rest => rest.Prepend(first).ToList()));

    private static void ListGears(double[][] motions, ShiftElement[] places, int from, ulong engaged, List<(ulong, double)> gears)
    {
        if (PlainGearbox.RatioOf(motions) is { } ratio)
        {
            gears.Add((engaged, ratio));
        }

        for (int place = from; motions?.Length > 1 && place < places.Length; place++)
        {
            ListGears(PlainGearbox.Engage(motions, places[place]), places, place + 1, engaged | (1ul << place), gears);
        }
    }

    private static bool Holds(Interval? range, double value) =>
        range is not var (low, high) || (value >= low - 1e-10 && value <= high + 1e-10);

    private void Walk(
        PlainGearbox skeleton, PlainGearbox gearbox, List<(ulong, double)> gears, List<(ulong Engaged, double Ratio)> table, ulong used)
    {
        if (table.Count == request.Gears)
        {
            Judge(skeleton, gearbox, table, used);
            return;
        }

        var (asked, shifts) = (request.Asked(table.Count), table.Count > 0 && table.Count < request.ForwardGears);
        var steps = request.Ratios is null ? request.Steps : new Interval(1.000001, 1e9);
        foreach (var (engaged, ratio) in gears)
        {
            if (Holds(asked, ratio) && (int)ulong.PopCount(used | engaged) <= request.Elements
                && (!shifts || (ulong.PopCount(engaged ^ table[^1].Engaged) == 2 && Holds(steps, table[^1].Ratio / ratio))))
            {
                Walk(skeleton, gearbox, gears, [.. table, (engaged, ratio)], used | engaged);
            }
        }
    }

    private void Judge(PlainGearbox skeleton, PlainGearbox gearbox, List<(ulong Engaged, double Ratio)> table, ulong used)
    {
        if (table.Aggregate(used, (always, gear) => always & gear.Engaged) != 0
            || !Holds(request.Spread, table[0].Ratio / table[request.ForwardGears - 1].Ratio))
        {
            return;
        }

        var places = skeleton.Places;
        ShiftElement[] Listed(ulong mask) => [.. places.Where((_, i) => (mask >> i & 1) != 0)];
        var (elements, gears) = (Listed(used), table.ConvertAll(gear => Listed(gear.Engaged)));
        bool Matters(int set)
        {
            var other = skeleton with { BasicRatios = [.. skeleton.BasicRatios.Select((ratio, i) => i == set ? ratio + 0.37 : ratio)] };
            return gears.Exists(gear => Math.Abs((skeleton.Ratio(gear) - other.Ratio(gear)).Value) > 1e-9);
        }

        var motions = skeleton.Motions();
        bool hasTwins = elements.Any(a => elements.Any(b => a != b && PlainGearbox.Engage(PlainGearbox.Engage(motions, a), b) is null));
        if (hasTwins || !Enumerable.Range(0, skeleton.Sets.Length).All(Matters)
            || !Nesting.IsPossible(skeleton.Nodes, skeleton.Sets, elements, request.SideOutput))
        {
            return;
        }

        double torque = gears.Max(gear => gear.Max(element => gearbox.Torque(gear, element)));
        var speeds = gears.ConvertAll(gearbox.Speeds);
        double slip = speeds.Max(of => elements.Max(element => Math.Abs(of[element.First] - of[element.Second])));
        double planet = speeds.Max(
            of => gearbox.Sets.Zip(gearbox.BasicRatios, (set, b) => Math.Abs(of[set.Sun] - of[set.Carrier]) * 2 / (b - 1)).Max());
        var efficiencies = gears.ConvertAll(gear => gearbox.Efficiency(gear, request.SetEfficiency));
        if (torque > request.TorqueLimit + 1e-10 || slip > request.SlipLimit + 1e-10 || planet > request.PlanetSpeedLimit + 1e-10
            || efficiencies.Min() <= 0)
        {
            return;
        }

        double cost = request.Objective switch
        {
            Objective.Torque => torque,
            Objective.Loss => 1 - efficiencies.Take(request.ForwardGears).Average(),
            _ => table.Select((gear, i) => Math.Abs((gear.Ratio / request.Target(i)) - 1 ?? 0)).Max(),
        };
        string name = NameOf(skeleton, elements);
        Found[name] = Math.Min(cost, Found.GetValueOrDefault(name, cost));
    }
}

using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Planarity;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Search;
using GearGraph.Synthesis.Layouts.Structures;
using GearGraph.Synthesis.Layouts.Tables;

namespace GearGraph.Tests.Synthesis.Layouts;

/// <summary>Nothing is given up: the search finds just what plain enumeration finds, and every gearbox that is hidden for it.</summary>
public class LayoutSearchTests
{
    private static readonly SetTeeth[] Few = [new(60, 21, 102, 3), new(44, 26, 96, 4), new(24, 30, 84, 3)];
    private static readonly Lazy<List<PlainGearbox>> UpToTwo =
        new(() => [.. PlainEnumeration.Skeletons(1), .. PlainEnumeration.Skeletons(2)]);

    private static readonly LayoutRequest ThreeSpeeds = new()
    {
        ForwardGears = 3,
        Ratios = [2.46, 1.46, 1],
        Reverse = Interval.Of(-2.18),
        Tolerance = 0.15,
        Sets = 2,
        Elements = 4,
        SetEfficiency = 0.98,
        Top = 1000,
    };

    private static readonly LayoutRequest FiveInRanges = new()
    {
        ForwardGears = 5,
        First = new(2.5, 4.5),
        Steps = new(1.15, 1.9),
        Spread = new(3.5, 7),
        Reverse = new(-5, -2),
        Sets = 3,
        Elements = 5,
        SetEfficiency = 0.98,
        Objective = Objective.Loss,
        Top = 1000,
    };

    [Fact]
    public void Two_sets_give_the_layouts_and_errors_of_plain_enumeration() =>
        AssertSame(ThreeSpeeds, Few, _ => true, UpToTwo.Value, atLeast: 40);

    [Fact]
    public void Two_sets_in_ranges_give_the_layouts_and_losses_of_plain_enumeration()
    {
        var overdrives = FiveInRanges with
        {
            ForwardGears = 4,
            First = new(0.9, 1.7),
            Steps = new(1.2, 1.7),
            Spread = new(2.6, 3.6),
            Reverse = null,
            Sets = 2,
            Elements = 4,
            SideOutput = true,
        };
        AssertSame(overdrives, Few, _ => true, UpToTwo.Value, atLeast: 10);
    }

    [Theory]
    [InlineData("loss", 58, 0)]
    [InlineData("torque", 29, 1)]
    [InlineData("limits", 58, 2)]
    public void Samples_of_three_sets_give_the_layouts_and_costs_of_plain_enumeration(string kind, int every, int sample)
    {
        var request = kind switch
        {
            "loss" => FiveInRanges,
            "torque" =>
                FiveInRanges with { Objective = Objective.Torque, Ratios = [3.5, 2.1, 1.4, 1, 0.7], Tolerance = 0.25, Spread = null },
            _ => FiveInRanges with { TorqueLimit = 4.5, SlipLimit = 4, PlanetSpeedLimit = 6 },
        };
        var structures = StructureList.UpTo(3, 5, 6);
        int[] chosen =
            [.. Enumerable.Range(0, structures.Count).Where(i => structures[i] is { Sets: 3, Engaged: 2 } && i % every == sample)];
        var skeletons = from number in chosen
                        from cell in Enumerable.Range(0, 216)
                        select SkeletonOf(structures[number], cell);
        AssertSame(request, [Few[0], Few[2]], chosen.Contains, skeletons, atLeast: 2);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void What_one_structure_refutes_for_its_equivalents_loses_no_layout(bool sideOutput)
    {
        var request = FiveInRanges with
        {
            Ratios = [3.5, 2.1, 1.4, 1, 0.7],
            Tolerance = 0.08,
            Spread = null,
            SideOutput = sideOutput,
            Objective = Objective.Error,
            Top = 1,
        };
        var catalogue = new SetCatalogue(Few);
        var together = new LayoutSearch(request, catalogue, threads: 1, CancellationToken.None);
        together.Run([.. Enumerable.Range(0, together.Structures.Count)]);
        long Alone(Structure structure)
        {
            var search = new LayoutSearch(request, catalogue, threads: 1, CancellationToken.None, [structure]);
            search.Run([0]);
            return search.Layouts;
        }

        Assert.Equal(together.Structures.Sum(Alone), together.Layouts);
        Assert.True(together.Layouts > 50, $"{together.Layouts} layouts");
    }

    /// <summary>So a space in which every gear fixes all speeds lacks no shift table.</summary>
    [Fact]
    public void A_swap_that_changes_the_ratio_neither_frees_a_part_nor_catches_one()
    {
        var (random, structures, withFreeParts) = (new Random(8), StructureList.UpTo(3, 6, 7), 0);
        for (int trial = 0; trial < 20_000; trial++)
        {
            var skeleton = SkeletonOf(structures[random.Next(structures.Count)], random.Next(216));
            var places = random.GetItems(skeleton.Places, random.Next(2, skeleton.Engaged + 3));
            if (GearOf(skeleton, places[1..]) is { } one && GearOf(skeleton, places[..^1]) is { } next
                && Math.Abs(one.Ratio - next.Ratio) > 1e-6)
            {
                Assert.Equal(one.FreeMotions, next.FreeMotions);
                withFreeParts += Math.Sign(one.FreeMotions);
            }
        }

        Assert.True(withFreeParts > 20, $"{withFreeParts} swaps with a free part");
    }

    [Fact]
    public void Every_placing_of_three_sets_is_in_just_one_structure()
    {
        static string Name(int nodes, IEnumerable<int[]> levers) =>
            PlainEnumeration.NameOf(PlainEnumeration.Skeleton(nodes, [.. levers.Select(on => new SetMembers(on[0], on[1], on[2]))]), []);
        var structures = StructureList.UpTo(3, 3, 2).FindAll(structure => structure is { Sets: 3, Engaged: 1 });
        var names = structures.SelectMany(
            one => Enumerable.Range(0, 216).Select(cell => PlainEnumeration.NameOf(SkeletonOf(one, cell), [])).Distinct());
        var owners = names.CountBy(name => name).ToDictionary();

        var random = new Random(5);
        var placings = Enumerable.Range(0, 400)
            .Select(_ => Enumerable.Range(0, 3).Select(_ => Enumerable.Range(0, 6).OrderBy(_ => random.Next()).Take(3).ToArray()).ToArray())
            .Where(
                levers => levers.SelectMany(on => on).Union([0, 1, 2]).Count() == 6 && levers.SelectMany(on => on).Distinct().Count() > 4)
            .Where(levers => levers.DistinctBy(on => on.Sum(node => 1 << node)).Count() == 3)
            .ToList();
        Assert.True(placings.Count > 200);
        Assert.All(placings, levers => Assert.Equal(1, owners.GetValueOrDefault(Name(6, levers))));
    }

    [Theory]
    [InlineData(3, 25, 15, 75, false)]
    [InlineData(3, 25, 1, 275, true)]
    [InlineData(4, 15, 15, 75, false)]
    [InlineData(4, 10, 1, 275, false)]
    [InlineData(4, 6, 15, 75, true)]
    [InlineData(5, 2, 15, 75, false)]
    public void A_random_gearbox_is_found_from_its_own_ratios(int sets, int trials, int leastPlanet, int mostPlanet, bool asRanges)
    {
        var random = new Random(sets);
        var planets = Enumerable.Range(leastPlanet, mostPlanet - leastPlanet + 1);
        var catalogue = new SetCatalogue(planets.Select(planet => new SetTeeth(50, planet, 50 + (2 * planet), 4)));
        var structures = sets < 5
            ? StructureList.UpTo(sets, 6, 7).FindAll(structure => structure.Sets == sets)
            : [new Structure(5, [0, 1, 16, 24, 20, 12, 10, 6, 3, 1])];
        for (int planted = 0; planted < trials;)
        {
            var structure = structures[random.Next(structures.Count)];
            var skeleton = SkeletonOf(structure, random.Next(Orientation.Cells(sets)));
            var gearbox = skeleton with { BasicRatios = [.. random.GetItems(catalogue.Sets, sets).Select(set => set.BasicRatio)] };
            ShiftElement[] elements = [.. skeleton.Places.OrderBy(_ => random.Next()).Take(random.Next(structure.Engaged + 1, 7))];
            if (Plant(gearbox, skeleton, elements) is not { } ratios)
            {
                continue;
            }

            var request =
                new LayoutRequest { ForwardGears = ratios.Count, Ratios = ratios, Tolerance = 1e-9, Sets = sets, Elements = 6, Top = 1000 };
            request = asRanges ? InTightestRanges(request) : request;
            var table = new GearTable(structure, new CellMaps(sets, catalogue.Range, request.Windows()));
            var ranking = new LayoutRanking(request.Top);
            ulong mask = elements.Aggregate(0ul, (all, element) => all | (1ul << table.ElementAt(element)));
            new StructureSearch(request, catalogue, table, 0, ranking, CancellationToken.None).Run(LeastRenaming(table, mask));

            Assert.Contains(PlainEnumeration.NameOf(skeleton, elements), ranking.Best().Select(layout => NameOf(structure, layout)));
            planted++;
        }
    }

    /// <summary>Its whole structure takes too long here, so only every fourth of the elements that it lacks is on offer.</summary>
    [Fact]
    public void The_9G_Tronic_is_found_from_its_published_ratios()
    {
        // As in models/gearboxes/mercedes-9g-tronic.yaml.
        SetMembers[] sets = [new(1, 3, 4), new(5, 4, 6), new(6, 2, 7), new(6, 1, 8)];
        ShiftElement[] elements = [new(2, 8), new(3, 6), new(1, 3), new(0, 5), new(0, 7), new(0, 3)];
        SetTeeth[] teeth = [new(46, 26, 98, 4), new(44, 28, 100, 4), new(36, 24, 84, 4), new(34, 26, 86, 4)];
        var request = new LayoutRequest
        {
            ForwardGears = 9,
            Ratios = [5.503, 3.333, 2.315, 1.661, 1.211, 1, 0.865, 0.717, 0.601],
            Reverse = Interval.Of(-4.932),
            Sets = 4,
            Elements = 6,
        };
        var catalogue = new SetCatalogue([.. teeth, Few[0], Few[2]]);
        var structure = new Structure(4, [0b0000, 0b1001, 0b0100, 0b0001, 0b0011, 0b0010, 0b1110, 0b0100, 0b1000]);
        var table = new GearTable(structure, new CellMaps(4, catalogue.Range, request.Windows()));
        var ranking = new LayoutRanking(request.Top);

        new StructureSearch(request, catalogue, table, 0, ranking, CancellationToken.None)
            .Run(elements.Aggregate(0x1111111111111111ul, (all, element) => all | (1ul << table.ElementAt(element))));

        string name = PlainEnumeration.NameOf(PlainEnumeration.Skeleton(9, sets), elements);
        Assert.Equal(teeth, Assert.Single(ranking.Best(), layout => NameOf(structure, layout) == name).Teeth);
    }

    /// <summary>So the gearbox that has these ratios lies on the edge of every range.</summary>
    private static LayoutRequest InTightestRanges(LayoutRequest request)
    {
        var (ratios, margin) = (request.Ratios, request.Tolerance);
        var steps = ratios.Zip(ratios.Skip(1), (ratio, next) => ratio / next).ToList();
        return request with
        {
            Ratios = null,
            First = Interval.Of(ratios[0]).Widen(margin),
            Steps = new Interval(steps.Min(), steps.Max()).Widen(margin),
            Spread = Interval.Of(ratios[0] / ratios[^1]).Widen(margin),
        };
    }

    private static PlainGearbox SkeletonOf(Structure structure, int cell) =>
        PlainEnumeration.Skeleton(structure.Nodes, structure.Members(cell));

    /// <summary>Null unless the ports turn at one ratio. Elements that add nothing are passed over.</summary>
    private static (double Ratio, int FreeMotions)? GearOf(PlainGearbox gearbox, ShiftElement[] engaged)
    {
        var motions =
            engaged.Aggregate(gearbox.Motions(), (left, element) => left is [] ? left : PlainGearbox.Engage(left, element) ?? left);
        var driving = Array.FindAll(motions, speeds => Math.Abs(speeds[1]) + Math.Abs(speeds[2]) > 1e-9);
        return driving.Length > 0 && PlainGearbox.RatioOf(driving[..1]) is { } ratio
            && Array.TrueForAll(driving, speeds => Math.Abs(speeds[1] - (ratio * speeds[2])) < 1e-9)
            ? (ratio, motions.Length - 1)
            : null;
    }

    private static string NameOf(Structure structure, FittedLayout layout) =>
        PlainEnumeration.NameOf(PlainEnumeration.Skeleton(structure.Nodes, layout.Members), layout.Elements);

    /// <summary>The least renaming of some elements, which is the one that the search visits.</summary>
    private static ulong LeastRenaming(GearTable table, ulong mask) => Symmetry.Of(table.Structure)
        .Select(symmetry => table.Variants.Where((_, i) => (mask >> i & 1) != 0)
            .Aggregate(0ul, (all, one) => all | (1ul << table.ElementAt(symmetry.Apply(one[0])))))
        .Append(mask).Min();

    /// <summary>The ratios of the longest shift table, if that makes a proper layout with more gears than sets.</summary>
    private static List<double> Plant(PlainGearbox gearbox, PlainGearbox skeleton, ShiftElement[] elements)
    {
        ShiftElement[] Listed(int mask) => [.. elements.Where((_, i) => (mask >> i & 1) != 0)];
        var motions = gearbox.Motions();
        var tables = new List<List<(int Mask, double Ratio)>>();
        var gears = Subsets.OfSize(elements.Length, skeleton.Engaged)
            .Select(mask => (Mask: mask, Ratio: PlainGearbox.RatioOf(Listed(mask).Aggregate(motions, PlainGearbox.Engage)) ?? 0));
        foreach (var gear in gears.Where(gear => gear.Ratio > 0).OrderByDescending(gear => gear.Ratio))
        {
            var before = tables.Where(table => int.PopCount(table[^1].Mask ^ gear.Mask) == 2 && table[^1].Ratio > gear.Ratio * 1.001);
            tables.Add([.. before.MaxBy(table => table.Count) ?? [], gear]);
        }

        if (tables.MaxBy(table => table.Count) is not { } longest || longest.Count <= skeleton.Sets.Length)
        {
            return null;
        }

        bool Matters(int set) => longest.Exists(gear => Math.Abs(gear.Ratio - (gearbox with
        {
            BasicRatios = [.. gearbox.BasicRatios.Select((ratio, i) => i == set ? ratio + 0.37 : ratio)],
        }).Ratio(Listed(gear.Mask)) ?? 0) > 1e-9);
        bool isProper = Enumerable.Range(0, elements.Length).All(i => longest.DistinctBy(gear => gear.Mask >> i & 1).Count() == 2)
            && elements.All(
                a => elements.All(b => a == b || PlainGearbox.Engage(PlainGearbox.Engage(skeleton.Motions(), a), b) is not null))
            && Enumerable.Range(0, skeleton.Sets.Length).All(Matters)
            && Nesting.IsPossible(skeleton.Nodes, skeleton.Sets, elements, sideOutput: false);
        return isProper ? longest.ConvertAll(gear => gear.Ratio) : null;
    }

    private static void AssertSame(
        LayoutRequest request, SetTeeth[] sets, Func<int, bool> takes, IEnumerable<PlainGearbox> skeletons, int atLeast)
    {
        var search = new LayoutSearch(request, new SetCatalogue(sets), threads: 2, CancellationToken.None);
        search.Run([.. Enumerable.Range(0, search.Structures.Count).Where(takes)]);
        var plain = new PlainEnumeration(request, Array.ConvertAll(sets, set => set.BasicRatio));
        skeletons.ToList().ForEach(plain.Cover);

        var found =
            search.Ranking.Best().ToDictionary(layout => NameOf(search.Structures[layout.Key.Structure], layout), layout => layout.Cost);
        Assert.Equal(plain.Found.Keys.Order(), found.Keys.Order());
        Assert.All(plain.Found, layout => Assert.Equal(layout.Value, found[layout.Key], 1e-8));
        Assert.Equal(plain.Found.Count, search.Layouts);
        Assert.InRange(plain.Found.Count, atLeast, request.Top);
    }
}

using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Search;

namespace GearGraph.Tests.Synthesis.Layouts;

public class LayoutRankingTests
{
    [Theory]
    [InlineData(2, new[] { 0, 1 })]
    [InlineData(5, new[] { 0, 1, 2, 5, 6 })]
    [InlineData(6, new[] { 0, 1, 2, 3, 5, 6 })]
    [InlineData(9, new[] { 0, 1, 2, 3, 4, 5, 6 })]
    public void Past_three_of_the_same_teeth_and_ratios_only_spare_places_are_filled(int top, int[] listed)
    {
        var layouts = Enumerable.Range(0, 7).Select(number => Layout(number, sun: number < 5 ? 30 : 32, cost: number));

        Assert.Equal(listed, Rank(layouts, top).Select(layout => layout.Key.Structure));
    }

    [Fact]
    public void The_list_depends_neither_on_the_order_nor_on_how_the_work_is_shared()
    {
        var random = new Random(6);
        for (int trial = 0; trial < 200; trial++)
        {
            var (top, kinds) = (random.Next(1, 25), random.Next(1, 9));
            var layouts = Enumerable.Range(0, 40).Select(number => Layout(number, 30 + random.Next(kinds), random.Next(20))).ToList();
            var expected = layouts.GroupBy(layout => layout.Teeth[0])
                .SelectMany(alike => alike.Order().Select((layout, place) => (Surplus: place >= 3, Layout: layout)))
                .Order().Take(top).Select(each => each.Layout).Order().ToList();
            var shares = layouts.OrderBy(_ => random.Next()).Chunk(random.Next(1, 41));

            Assert.Equal(expected, Rank(shares.SelectMany(share => Rank(share, top)), top));
        }
    }

    /// <summary>As the search does, it passes over what the threshold rules out.</summary>
    private static FittedLayout[] Rank(IEnumerable<FittedLayout> layouts, int top)
    {
        var ranking = new LayoutRanking(top);
        foreach (var layout in layouts.Where(layout => layout.Cost < ranking.Threshold))
        {
            ranking.Add(layout);
        }

        return ranking.Best();
    }

    private static FittedLayout Layout(int number, int sun, double cost) =>
        new(new(number, 0, 0), [], [new SetTeeth(sun, 20, sun + 40, 3)], [], [], [0], [2, 1], [1], cost, 0, []);
}

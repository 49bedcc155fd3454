using GearGraph.Drawing.Stick.Structure;
using GearGraph.Drawing.Stick.Symbols;

namespace GearGraph.Drawing.Stick.Routing;

/// <summary>
/// Chooses the order of the columns and the way of every shaft: fewest crossings first, then shortest shafts. It is a
/// beam search from left to right, whose breadth is counted and not timed, so that a train always gives one picture.
/// </summary>
/// <param name="axes">Those of one section, like the symbols.</param>
/// <param name="axisCount">Of the whole train.</param>
internal sealed class BeamSearch(IReadOnlyList<Axis> axes, IReadOnlyList<ColumnSymbol> symbols, int axisCount)
{
    /// <summary>For a mesh that must be drawn across an axis between its wheels.</summary>
    private const double LinkCost = 25;

    /// <summary>For each column of another axis that stands between a loose wheel and its clutch.</summary>
    private const double SleeveCost = 3;

    /// <summary>For each plane of wheels that comes before one written earlier in the model.</summary>
    private const double DisorderCost = 2;

    private readonly UInt128 all = symbols.Aggregate(UInt128.Zero, (items, symbol) => items | symbol.Items);
    private readonly UInt128 planes =
        ColumnSymbol.ByItem(symbols).Where(ways => ways.First().PassingCost > 1).Aggregate(UInt128.Zero, (items, ways) => items | ways.Key);

    private readonly Axis[] innermostFirst = [.. axes.Where(axis => axis.Items != 0).OrderByDescending(axis => axis.Depth)];
    private readonly ColumnSymbol[] withNeighbours = [.. symbols.Where(symbol => symbol.Neighbour != 0)];
    private readonly RemainingCost remainingCost = new(axes, symbols);

    private bool mayCross;

    public int ItemCount => Count(all);

    /// <summary>The same search, without some of the ways to draw its items.</summary>
    public BeamSearch Without(Func<ColumnSymbol, bool> isLeftOut) => new(axes, [.. symbols.Where(symbol => !isLeftOut(symbol))], axisCount);

    /// <summary>The best whole picture found, if the given number of beginnings is kept at each column; null if none was.</summary>
    /// <param name="mayCross">If not, the whole breadth goes to beginnings with no crossing, however long their shafts.</param>
    public PartialLayout? Best(int breadth, bool mayCross = true)
    {
        this.mayCross = mayCross;
        var lists = Enumerable.Range(0, Count(all) + 1).Select(_ => new CandidateList(breadth)).ToArray();
        lists[0].Offer(PartialLayout.Start(axisCount), 0);
        foreach (var list in lists[..^1])
        {
            OfferJoins(list);
            foreach (var layout in list.Layouts)
            {
                foreach (var symbol in symbols.Where(symbol => MayFollow(layout, symbol)))
                {
                    Extend(layout, symbol, lists[Count(layout.Done | symbol.Items)]);
                }
            }
        }

        return lists[^1].Layouts.FirstOrDefault();
    }

    private static int Count(UInt128 items) => (int)UInt128.PopCount(items);

    private static bool IsOpen(Axis axis, UInt128 done) => (axis.Items & done) != 0 && (axis.Items & ~done) != 0;

    private static bool ArePinsInOrder(OpenLine[] lines)
    {
        int rank = int.MinValue;
        foreach (var line in lines)
        {
            if (line.Pin?.Rank < rank)
            {
                return false;
            }

            rank = line.Pin?.Rank ?? rank;
        }

        return true;
    }

    private static PartialLayout JoinAll(PartialLayout layout, Axis axis)
    {
        while (ShaftRouter.Joins(axis, layout.Open[axis.Index]).MinBy(join => join.Crossings) is { } join)
        {
            layout = layout.Then(null, [join]);
        }

        return layout;
    }

    private bool MayFollow(PartialLayout layout, ColumnSymbol symbol)
    {
        var done = layout.Done;
        if (((symbol.Items | symbol.Precedes | (symbol.Opens?.Items ?? 0)) & done) != 0
            || ((symbol.Follows | (symbol.Closes?.Items ?? 0)) & ~(done | symbol.Items)) != 0)
        {
            return false;
        }

        foreach (var other in withNeighbours)
        {
            if ((other.Items & done) != 0 && (other.Neighbour & (done | symbol.Items)) == 0)
            {
                return false;
            }
        }

        // Nothing comes between the planes of a set.
        foreach (var axis in innermostFirst)
        {
            if (axis.PinGroup is { } pinGroup && IsOpen(axis, done)
                && !symbol.Stacks.Exists(stack => stack.Connections.Any(connection => connection.Pin?.PinGroup == pinGroup)))
            {
                return false;
            }
        }

        return true;
    }

    private void Extend(PartialLayout layout, ColumnSymbol symbol, CandidateList list)
    {
        // Past the symbol at its right end, an axis has no room for joins.
        layout = symbol.Closes is { } closing ? JoinAll(layout, closing) : layout;
        double cost = symbol.Penalty + CostAcrossAxes(layout, symbol);
        cost += (symbol.Items & planes) == 0 ? 0 : DisorderCost * Count(planes & ~layout.Done & ((symbol.Items & planes) - 1));
        cost += Math.Abs(symbol.PositionCost) * Count(symbol.PositionCost > 0 ? layout.Done : all & ~layout.Done & ~symbol.Items);
        double estimate = layout.Cost + cost + remainingCost.Lengths(layout.Done | symbol.Items);
        if (!list.Admits(estimate))
        {
            return;
        }

        var options = symbol.Stacks.ConvertAll(stack => ShaftRouter.Place(layout.Open[stack.Axis.Index], stack, symbol));
        void Combine(AxisRouting[] chosen, double least)
        {
            if (chosen.Length == options.Count)
            {
                var next = layout.Then(symbol, chosen, cost);
                if (symbol.Closes is not { } axis || next.Open[axis.Index].Length == 0)
                {
                    Offer(list, next);
                }

                return;
            }

            foreach (var routing in options[chosen.Length])
            {
                if ((mayCross || routing.Crossings == 0) && list.Admits(least + routing.FullCost) && ArePinsInOrder(routing.Lines))
                {
                    Combine([.. chosen, routing], least + routing.FullCost);
                }
            }
        }

        Combine([], estimate);
    }

    private void Offer(CandidateList list, PartialLayout layout)
    {
        layout = Settled(layout);
        double estimate = layout.Estimate() + remainingCost.Lengths(layout.Done);
        if (list.Admits(estimate) && remainingCost.Crossings(layout) is var foreseen
            && (mayCross || (layout.Crossings, foreseen) is (0, 0)))
        {
            list.Offer(layout, estimate + foreseen);
        }
    }

    /// <summary>Fixed axes that the symbol does not use grow longer, and those between its wheels are in the way.</summary>
    private double CostAcrossAxes(PartialLayout layout, ColumnSymbol symbol)
    {
        var ranks = symbol.Stacks.Where(stack => stack.Axis.Parent is null).Select(stack => stack.Axis.Rank).ToList();
        double cost = 0;
        foreach (var axis in innermostFirst)
        {
            if (axis.Parent is null && IsOpen(axis, layout.Done) && !ranks.Contains(axis.Rank))
            {
                cost += symbol.PassingCost + (axis.Rank > ranks.Min() && axis.Rank < ranks.Max() ? LinkCost : 0);
                cost += SleeveCost * layout.Open[axis.Index].Count(line => line.Member.Support is not null);
            }
        }

        return cost;
    }

    /// <summary>Makes the joins that cannot wait, or that hinder nothing.</summary>
    private PartialLayout Settled(PartialLayout layout)
    {
        foreach (var axis in innermostFirst)
        {
            while (ShaftRouter.NeighboursToJoin(axis, layout.Open[axis.Index]) is { } join)
            {
                layout = layout.Then(null, [join]);
            }

            layout = (axis.Items & ~layout.Done) == 0 ? JoinAll(layout, axis) : layout;
        }

        return layout;
    }

    private void OfferJoins(CandidateList list)
    {
        foreach (var layout in list.Layouts)
        {
            foreach (var join in innermostFirst.SelectMany(axis => ShaftRouter.Joins(axis, layout.Open[axis.Index])))
            {
                Offer(list, layout.Then(null, [join]));
            }
        }
    }
}

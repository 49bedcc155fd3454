using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Synthesis.Layouts.Fitting;

/// <summary>A gearbox with a basic ratio for each set, and what it costs with those.</summary>
internal sealed record FittedTeeth(Gearbox Gearbox, RatioBox Point, double Cost);

/// <summary>
/// Chooses a gearbox's sets from the catalogue, by branch and bound on boxes of basic ratios. Each box is contracted, and dropped if
/// some requirement cannot hold in it or its cost cannot beat the best. Otherwise its middle is tried, and it is halved along a set on
/// which the figure that spoilt the middle depends. The cost is the greatest of its terms, so many teeth may tie; this choice pins the
/// few sets that decide, and then the whole tie is dropped at once.
/// </summary>
internal sealed class ToothFit
{
    /// <summary>Costs closer than this are equal.</summary>
    public const double Tie = 1e-9;

    private readonly LayoutRequest request;
    private readonly SetCatalogue catalogue;
    private readonly BoxContractor contractor;
    private readonly Gearbox gearbox;
    private readonly RatioBox whole;
    private readonly CancellationToken stop;
    private readonly Interval[] windows;
    private readonly int[] order;
    private readonly List<Bound> bounds = [];
    private Figure[] terms = [];
    private bool costIsError;
    private bool endsAtFirst;
    private double best;
    private FittedTeeth? found;

    /// <param name="whole">The box to search.</param>
    public ToothFit(
        LayoutRequest request, SetCatalogue catalogue, BoxContractor contractor, Gearbox gearbox, in RatioBox whole, CancellationToken stop)
    {
        (this.request, this.catalogue, this.contractor, this.gearbox, this.stop) = (request, catalogue, contractor, gearbox, stop);
        (this.whole, windows, order) = (whole, request.Windows(), new int[request.Gears]);
        BoxContractor.Order(gearbox.Ratios, order);
        for (int gear = 0; gear < windows.Length; gear++)
        {
            bounds.Add(new(new RatioFigure(gearbox.Ratios[gear]), windows[gear]));
            if (gear + 1 < request.ForwardGears
                && (request.Ratios is null || windows[gear].Low <= windows[gear + 1].High * request.LeastStep))
            {
                bounds.Add(new(gearbox.Step(gear), request.StepWindow));
            }
        }

        if (request.SpreadWindow is { } spread)
        {
            bounds.Add(new(gearbox.Spread(), spread));
        }
    }

    /// <summary>Requires the limits on torques and speeds as well as the ratios.</summary>
    public ToothFit WithLimits()
    {
        if (request.Objective != Objective.Shortfall)
        {
            bounds.AddRange(gearbox.Limits().Select(limit => new Bound(limit.Figure, limit.Range.Widen(LayoutRequest.Rounding))));
        }

        return this;
    }

    /// <summary>Whether any teeth in the box meet the requirements.</summary>
    public bool IsPossible()
    {
        (terms, costIsError) = ([], false);
        return Find(double.PositiveInfinity, anyWillDo: true) is not null;
    }

    /// <summary>Whether any of those cost less than a bound.</summary>
    public bool CanBeat(double bound)
    {
        TakeCost();
        return Find(bound, anyWillDo: true) is not null;
    }

    /// <summary>The teeth of least cost, if that is below a bound.</summary>
    public FittedTeeth? Minimize(double below)
    {
        TakeCost();
        return Find(below, anyWillDo: false);
    }

    private void TakeCost()
    {
        costIsError = request.Objective is Objective.Error || (request.Objective is Objective.OpenElements && request.Ratios is not null);
        terms = request.Objective switch
        {
            Objective.Torque => [.. gearbox.Torques()],
            Objective.Shortfall => [.. gearbox.RatioRequirements().Concat(gearbox.Limits()).Select(one => one.Deviation)],
            _ => costIsError ? [.. gearbox.Errors()] : [gearbox.Loss],
        };
    }

    private FittedTeeth? Find(double below, bool anyWillDo)
    {
        (best, found, endsAtFirst) = (below, null, anyWillDo);
        Search(whole);
        return found;
    }

    private void Search(RatioBox box)
    {
        stop.ThrowIfCancellationRequested();
        if (best <= Tie || (endsAtFirst && found is not null) || !Contract(ref box) || IsHopeless(box))
        {
            return;
        }

        var middle = box;
        for (int set = 0; set < gearbox.Structure.Sets; set++)
        {
            middle.Ranges[set] = Interval.Of(catalogue.Middle(box.Ranges[set]));
        }

        var (deciding, fails) = Try(middle);
        if ((fails && gearbox.LocksIn(box)) || (Widest(box, deciding) ?? Widest(box, -1)) is not { } widest)
        {
            return;
        }

        var (lower, upper) = (box, box);
        (lower.Ranges[widest], upper.Ranges[widest]) = catalogue.Split(box.Ranges[widest]);
        bool upperFirst = terms.Length > 0 && Cost(upper).Value < Cost(lower).Value;
        Search(upperFirst ? upper : lower);
        Search(upperFirst ? lower : upper);
    }

    private bool Contract(ref RatioBox box)
    {
        Span<Interval> narrowed = stackalloc Interval[windows.Length];
        for (int gear = 0; gear < windows.Length; gear++)
        {
            narrowed[gear] = best < 1 && Costless(gear) is { } ideal ? windows[gear].Intersect(ideal.Widen(best)) : windows[gear];
        }

        return contractor.Contract(gearbox.Ratios, order, narrowed, ref box);
    }

    /// <summary>Where the cost is at least the share by which a gear's ratio lies outside a range: that range.</summary>
    private Interval? Costless(int gear)
    {
        if (request.Objective == Objective.Shortfall)
        {
            return request.Asked(gear);
        }

        return costIsError && request.Target(gear) is { } target ? Interval.Of(target) : null;
    }

    private bool IsHopeless(in RatioBox box)
    {
        foreach (var (figure, range) in bounds)
        {
            if (figure is not RatioFigure && range.DistanceTo(figure.Over(box)) > 0)
            {
                return true;
            }
        }

        return Cost(box).Value >= best - Tie;
    }

    /// <summary>
    /// Takes a point if it is the best so far. It gives the sets that decide against it or its cost, and whether some gear fails there.
    /// </summary>
    private (int Deciding, bool Fails) Try(in RatioBox point)
    {
        var (worst, sets) = (0.0, -1);
        foreach (var (figure, range) in bounds)
        {
            double distance = range.DistanceTo(Interval.Of(figure.At(point)));
            if (distance > worst)
            {
                (worst, sets) = (distance, figure.Sets);
            }
        }

        var cost = Cost(point);
        if (worst == 0 && cost.Value < best - Tie)
        {
            if (!gearbox.Drives(point))
            {
                return (-1, true);
            }

            // Even at a point, the bound of a loss may lie below it.
            if (Figure.Greatest(terms, point) is var exact && exact < best - Tie)
            {
                (best, found) = (exact, new(gearbox, point, exact));
            }
        }

        bool costDecides = worst == 0 || cost.Value - best > worst * (costIsError ? 1 : best);
        return (costDecides ? cost.Sets : sets, false);
    }

    /// <summary>The greatest term's lower bound, and the sets on which it depends.</summary>
    private (double Value, int Sets) Cost(in RatioBox box)
    {
        var greatest = (Value: 0.0, Sets: -1);
        foreach (var term in terms)
        {
            double value = term.Over(box).Low;
            greatest = value > greatest.Value ? (value, term.Sets) : greatest;
        }

        return greatest;
    }

    private int? Widest(in RatioBox box, int among)
    {
        var (widest, width) = (default(int?), 1.0);
        for (int set = 0; set < gearbox.Structure.Sets; set++)
        {
            if ((among >> set & 1) != 0 && box.Ranges[set].High / box.Ranges[set].Low > width)
            {
                (widest, width) = (set, box.Ranges[set].High / box.Ranges[set].Low);
            }
        }

        return widest;
    }

    private sealed record Bound(Figure Figure, Interval Range);
}

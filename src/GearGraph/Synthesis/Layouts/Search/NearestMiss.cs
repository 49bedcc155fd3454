using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Search;

/// <summary>
/// Explains a request that nothing meets. It lifts the limits, then the reverse ratio, then widens all ratios and ranges by steps, and at
/// last drops top gears, until layouts appear. They are ranked by the largest share by which they miss a requirement. Each widening is
/// tried on a sample of the structures, and only the one that succeeds on all of them, no wider than the sample's best miss. Widened
/// windows overlap, so gears must stay half the smallest step apart: nearly equal ones are of no use, and slow to rule out.
/// </summary>
/// <param name="started">Is told of each pass.</param>
internal sealed class NearestMiss(
    LayoutRequest request, SetCatalogue catalogue, int threads, Action<LayoutSearch> started, CancellationToken stop)
{
    /// <summary>Five sets are left out, since one machine merges their shares.</summary>
    private const int MostSets = 4;
    private const int Sample = 400;
    private const int MostCompared = 100;

    private static readonly double[] Slacks = [0.02, 0.05, 0.1, 0.2, 0.4, 0.95];

    /// <summary>The last to be eased comes first. Teeth spread a miss over all that is eased, so of equals that one is to blame.</summary>
    private static readonly string[] ByBlame = ["ratios", "spread", "steps", "first", "reverse", "element_torque", "slip", "planet_speed"];

    private readonly List<FittedLayout> near = [];
    private bool hasEnoughRatios;

    public FittedLayout? Best => near.Min();

    /// <summary>The request that <see cref="Best"/> answers, which may have fewer gears.</summary>
    public LayoutRequest Eased
    {
        get => field ??= request with
        {
            Sets = Math.Min(request.Sets, MostSets),
            Objective = Objective.Shortfall,
            Top = MostCompared,
            LeastStep = Math.Max(request.LeastStep, Math.Sqrt(SmallestStepAsked)),
        };
        private set;
    }

    /// <summary>For each requirement, the share of the nearest layouts that miss it; the largest first.</summary>
    public List<(string Key, double Share)> Removals { get; private set; } = [];

    private double SmallestStepAsked =>
        request.Ratios is { } ratios ? ratios.Zip(ratios.Skip(1), (ratio, next) => ratio / next).Min() : request.Steps.Low;

    public void Run()
    {
        Widen();
        if (near.Count > 0)
        {
            var layouts = near.DistinctBy(layout => layout.Key).ToList();
            Removals =
            [
                .. layouts.SelectMany(layout => layout.Misses).CountBy(key => key)
                    .Select(tally => (tally.Key, (double)tally.Value / layouts.Count))
                    .OrderByDescending(removal => removal.Item2).ThenBy(removal => Array.IndexOf(ByBlame, removal.Key)),
            ];
            return;
        }

        if (stop.IsCancellationRequested)
        {
            return;
        }

        Removals = [(KeyWhenNothingIsNear(), 1)];
        while (near.Count == 0 && Eased.ForwardGears > 2 && !stop.IsCancellationRequested)
        {
            Eased = Eased with { ForwardGears = Eased.ForwardGears - 1, Spread = null };
            Widen();
        }
    }

    private string KeyWhenNothingIsNear()
    {
        if (Subsets.Count(request.Elements, request.Elements / 2) < request.Gears)
        {
            return "elements";
        }

        // The sets are to blame only if all that were allowed have been tried.
        return hasEnoughRatios || request.Sets > MostSets ? request.ForwardKey : "sets";
    }

    private void Widen()
    {
        var structures = StructureList.UpTo(Eased.Sets, Eased.Elements, Eased.Gears);
        if ((request.HasLimits && Pass(Eased, structures, 1))
            || (request.Reverse is not null && Pass(Eased with { TakesAnyReverse = true }, structures, 1)))
        {
            return;
        }

        int stride = (structures.Count / Sample) + 1;
        foreach (double slack in Slacks)
        {
            Pass(Eased with { Slack = slack }, structures, stride);
            if (stride > 1 && (Best is not null || !hasEnoughRatios))
            {
                // Only all structures can show that none has so many ratios. If few have, a sample saves nothing.
                stride = 1;
                Pass(Eased with { Slack = Math.Min(slack, (Best?.Cost ?? slack) + LayoutRanking.Ties) }, structures, stride);
            }

            if (Best is not null || !hasEnoughRatios)
            {
                return;
            }
        }
    }

    /// <summary>Covers every so-many-th structure; true if any layout has been found.</summary>
    private bool Pass(LayoutRequest eased, List<Structure> structures, int stride)
    {
        var search = new LayoutSearch(eased, catalogue, threads, stop, structures);
        started(search);
        search.Run([.. Enumerable.Range(0, structures.Count).Where(number => number % stride == 0)]);
        near.AddRange(search.Ranking.Best());
        hasEnoughRatios = search.HasEnoughRatios;
        return near.Count > 0;
    }
}

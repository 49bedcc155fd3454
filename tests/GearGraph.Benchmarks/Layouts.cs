using System.Diagnostics;
using System.Text.Json.Nodes;
using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Search;
using GearGraph.Tests.Synthesis.Layouts;

namespace GearGraph.Benchmarks;

/// <summary>
/// Whole runs of <c>synthesize</c> against a whole <c>solve</c>, the search against plain enumeration, and two larger problems.
/// </summary>
internal sealed class Layouts : Subject
{
    /// <summary>A prime, so that the share takes structures of every kind.</summary>
    private const int FiveSetShares = 2003;

    public override string Name => "synthesize";

    public override void Run(Rig rig)
    {
        AgainstPlainEnumeration();
        WholeProcesses(rig);
        FourSetsInRanges(rig);
        FiveSets(rig);
    }

    private static string Example(string name) => Repository.Model($"synthesis/{name}.yaml");

    private static double Once(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static void FourSetsInRanges(Rig rig)
    {
        string problem = rig.Write(
            "ranges.yaml",
            "synthesis: {gears: 8, first: 4..5.5, spread: 6.5..8, steps: 1.15..1.6, reverse: -4.5..-3, sets: 4, elements: 5}");
        double time = Once(() => Rig.Run(rig.Tool, "synthesize", problem, "--threads", "1"));
        Note("any eight-speed in ranges, from four sets, on one thread", time / 1000, "s");
    }

    private static void FiveSets(Rig rig)
    {
        string problem = rig.Write("five.yaml", File.ReadAllText(Example("eight-speed")).Replace("sets: 4", "sets: 5"));
        string file = Path.Combine(rig.Folder, "five.json");
        double time = Once(
            () => Rig.Run(rig.Tool, "synthesize", problem, "--part", $"1777/{FiveSetShares}", "-o", file, "--threads", "1"));
        Note($"eight-speed from five sets, one share of {FiveSetShares} on one thread", time / 1000, "s");
        Note("  estimate for all", time * FiveSetShares / 3_600_000, "core hours");
    }

    /// <summary>Plain enumeration tries all teeth, so both get only a few of the thousand sets.</summary>
    private void AgainstPlainEnumeration()
    {
        var request = new LayoutRequest
        {
            ForwardGears = 3,
            Ratios = [2.46, 1.46, 1],
            Reverse = Interval.Of(-2.18),
            Tolerance = 0.05,
            Sets = 2,
            Elements = 4,
        };
        SetTeeth[] sets = [.. Enumerable.Range(0, 12).Select(i => new SetTeeth(44, 10 + (4 * i), 64 + (8 * i), 4))];
        var (plainCount, count) = (0L, 0L);
        void Plain()
        {
            var plain = new PlainEnumeration(request, Array.ConvertAll(sets, set => set.BasicRatio));
            PlainEnumeration.Skeletons(1).Concat(PlainEnumeration.Skeletons(2)).ToList().ForEach(plain.Cover);
            plainCount = plain.Found.Count;
        }

        void Tuned()
        {
            var search = new LayoutSearch(request, new SetCatalogue(sets), threads: 1, CancellationToken.None);
            search.Run([.. Enumerable.Range(0, search.Structures.Count)]);
            count = search.Layouts;
        }

        double[] times = [Timing.Medians(1, Plain)[0], Timing.Warm(9, Tuned)[0]];
        if (count != plainCount || count == 0)
        {
            throw new InvalidOperationException("The search and plain enumeration disagree.");
        }

        Note("two sets from 12 basic ratios, one thread: plain enumeration", times[0], "ms");
        Note("  the search", times[1], "ms");
        AtLeast("  plain enumeration over the search", times[0] / times[1], 10);
    }

    private void WholeProcesses(Rig rig)
    {
        void Synthesize(string name)
        {
            if (!(bool)JsonNode.Parse(Rig.Run(rig.Tool, "synthesize", Example(name), "--format", "json"))["proven"])
            {
                throw new InvalidOperationException($"{name} is not proven.");
            }
        }

        double[] quick = Timing.Medians(
            5,
            () => Rig.Run(rig.Tool, "solve", Repository.Model("gearboxes/zf-8hp70.yaml")),
            () => Synthesize("three-speed"),
            () => Synthesize("any-six-speed"));
        Note("solve, ZF 8HP70", quick[0], "ms");
        void Judge(string name, double milliseconds, int most)
        {
            Note($"synthesize, {name}", milliseconds / 1000, "s");
            AtMost("  over solve", milliseconds / quick[0], most);
        }

        Judge("three-speed", quick[1], 5);
        Judge("any-six-speed", quick[2], 50);
        Judge("eight-speed", Once(() => Synthesize("eight-speed")), 600);
        if (OperatingSystem.IsWindows())
        {
            Judge("nine-speed", Once(() => Synthesize("nine-speed")), 6000);
            return;
        }

        // It is long, so the one run gives both its time and its memory. Without a limit, it saves a result only when that is proven.
        string saved = Path.Combine(rig.Folder, "nine.yaml");
        double memory = 0;
        double time = Once(() => memory = rig.PeakMemory("synthesize", Example("nine-speed"), "--save", saved));
        Judge("nine-speed", File.Exists(saved) ? time : throw new InvalidOperationException("nine-speed gave no result."), 6000);
        AtMost("  peak memory", memory, 2000, "MB");
    }
}

using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GearGraph.Benchmarks;

/// <summary>Whole searches against a whole <c>solve</c>, and the vector loops against a plain loop.</summary>
internal sealed class Search : Subject
{
    private const int Least = 12;
    private const int Most = 51;
    private const double Target = 1234.5678;

    /// <summary>
    /// Two Wolfrom sets in series that share their wheels' counts, with the rings tied. All six counts fall in one group,
    /// no constraint is left to solve, and the inner wheels do not act through one quotient.
    /// </summary>
    private static readonly string NoShortcut = FormattableString.Invariant($$"""
        wheels:
          a: 20
          b: 30
          c: 25
          d: 20
          e: 30
          f: 25
          fixed1: {teeth: a + b + e, internal: true}
          moving1: {teeth: a + c + f, internal: true}
          fixed2: {teeth: d + e + b, internal: true}
          moving2: {teeth: d + f + b, internal: true}
        shafts: {planet1: [b, c], planet2: [e, f], link: [moving1, d], frame: [fixed1, fixed2]}
        carriers: {cage1: [planet1], cage2: [planet2]}
        meshes: [[a, b], [b, fixed1], [c, moving1], [d, e], [e, fixed2], [f, moving2]]
        input: a
        output: moving2
        search:
          target: {{Target}}
          vary: {a: &all {{Least}}..{{Most}}, b: *all, c: *all, d: *all, e: *all, f: *all}
        """);

    public override string Name => "search";

    public override void Run(Rig rig)
    {
        WholeProcesses(rig);
        HardProblems(rig);
        VectorLoops();
    }

    private static string Example(string name) => Repository.Model($"search/{name}.yaml");

    /// <summary>The least error, by the hand-written formula in nested loops.</summary>
    private static double PlainLoop()
    {
        double least = double.MaxValue;
        for (int a = Least; a <= Most; a++)
        {
            for (int b = Least; b <= Most; b++)
            {
                for (int c = Least; c <= Most; c++)
                {
                    least = Math.Min(least, InnerLoops(a, b, c));
                }
            }
        }

        return least;
    }

    private static double InnerLoops(double a, double b, double c)
    {
        double least = double.MaxValue;
        for (double d = Least; d <= Most; d++)
        {
            for (double e = Least; e <= Most; e++)
            {
                var (fixed1, fixed2) = (a + b + e, d + e + b);
                double outer = (a + fixed1) * b * (d + fixed2) * e / (a * d * Target);
                for (double f = Least; f <= Most; f++)
                {
                    var (moving1, moving2) = (a + c + f, d + f + b);
                    double bottom = ((b * moving1) - (c * fixed1)) * ((e * moving2) - (f * fixed2));
                    double error = Math.Abs((outer * moving1 * moving2 / bottom) - 1);
                    if (error < least)
                    {
                        least = error;
                    }
                }
            }
        }

        return least;
    }

    /// <summary>Pairs in series, every wheel over one range. Each has the module given for its stage.</summary>
    private static string Stages(double[] modules, string range, string target, string coaxial = "")
    {
        string Each(Func<int, string> text, int first = 1) =>
            string.Join(", ", Enumerable.Range(first, modules.Length + 1 - first).Select(text));
        string Wheel(char letter, int stage) =>
            FormattableString.Invariant($"{letter}{stage}: {{teeth: 30, module: {modules[stage - 1]}}}");
        return $$"""
            wheels: { {{Each(i => $"{Wheel('a', i)}, {Wheel('b', i)}")}} }
            shafts: { {{Each(i => $"s{i}: [b{i - 1}, a{i}]", first: 2)}} }
            meshes: [{{Each(i => $"[a{i}, b{i}]")}}]
            coaxial: [{{coaxial}}]
            input: a1
            output: b{{modules.Length}}
            search:
              target: {{target}}
              require: [{{(coaxial.Length > 0 ? "centres" : "")}}]
              vary: { {{Each(i => $"a{i}: {range}, b{i}: {range}")}} }
            """;
    }

    /// <summary>Times each search, which must be proven, by turns with a <c>solve</c>.</summary>
    private void AgainstSolve(Rig rig, int rounds, (string Name, string Path, int Times)[] problems)
    {
        foreach (var (name, path, _) in problems)
        {
            if (!(bool)JsonNode.Parse(Rig.Run(rig.Tool, "search", path, "--format", "json"))["proven"])
            {
                throw new InvalidOperationException($"{name} is not proven.");
            }
        }

        double[] times = Timing.Medians(
            rounds,
            [
                () => Rig.Run(rig.Tool, "solve", Repository.Model("gearboxes/zf-8hp70.yaml")),
                .. problems.Select(problem => (Action)(() => Rig.Run(rig.Tool, "search", problem.Path))),
            ]);
        Note("solve, ZF 8HP70", times[0], "ms");
        foreach (var ((name, _, most), time) in problems.Zip(times.Skip(1)))
        {
            Note($"search, {name}", time, "ms");
            AtMost("  over solve", time / times[0], most);
        }
    }

    private void HardProblems(Rig rig)
    {
        const string Month = "29.53058853";
        const string TwoDistances = "[a1, b2], [b2, b4]";
        string gearbox = File.ReadAllText(Example("eight-speed"));
        (string, string, int) Problem(string name, string model, int times) => (name, rig.Write($"{name}.yaml", model), times);
        (string Name, string Path, int Times)[] problems =
        [
            Problem("two reverted pairs of 12..200", Stages([1, 1, 1, 1], "12..200", Month, TwoDistances), 10),
            Problem("least loss of eight speeds at 1 %", $"efficiency: 0.98\n{gearbox}  minimize: loss\n  tolerance: 1 %\n", 10),
            Problem("two reverted pairs in four modules", Stages([1, 1.25, 1.5, 2], "12..200", Month, TwoDistances), 10),
            Problem("six stages of 12..120", Stages([1, 1, 1, 1, 1, 1], "12..120", Month), 300),
            Problem("four stages on one distance", Stages([1, 1, 1, 1], "12..200", Month, $"{TwoDistances}, [b1, b3]"), 300),
            Problem("one target over four sets", Regex.Replace(gearbox, "target: {.*}", "target: {5: 1.3127389}"), 300),
        ];
        AgainstSolve(rig, rounds: 3, problems);
        if (!OperatingSystem.IsWindows())
        {
            AtMost("peak memory, two reverted pairs", rig.PeakMemory("search", problems[0].Path), 1000, "MB");
        }
    }

    private void WholeProcesses(Rig rig)
    {
        (string Name, int Times)[] problems = [("two-stage", 2), ("sidereal", 2), ("wolfrom", 2), ("eight-speed", 10), ("lunar", 10)];
        AgainstSolve(rig, rounds: 15, [.. problems.Select(problem => (problem.Name, Example(problem.Name), problem.Times))]);
        if (!OperatingSystem.IsWindows())
        {
            AtMost("peak memory, lunar", rig.PeakMemory("search", Example("lunar")), 1000, "MB");
        }
    }

    private void VectorLoops()
    {
        var train = Train.Parse(NoShortcut, new MeshTypes());
        SearchResult Tuned(int threads) => train.Search(new SearchOptions { Threads = threads });
        if (Math.Abs(Tuned(2).Solutions[0].Error.Value - PlainLoop()) > 1e-14)
        {
            throw new InvalidOperationException("The search and the plain loop disagree.");
        }

        double[] times = Timing.Medians(3, () => PlainLoop(), () => Tuned(1), () => Tuned(2));
        Note("no shortcut, 4.1e9 candidates: plain loop", times[0], "ms");
        Note("  vector loops, one thread", times[1], "ms");
        Note("  vector loops, two threads", times[2], "ms");
        AtLeast("  plain loop over the vector loops on two threads", times[0] / times[2], 6);
    }
}

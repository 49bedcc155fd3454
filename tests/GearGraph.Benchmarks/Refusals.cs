namespace GearGraph.Benchmarks;

/// <summary>What it costs to refuse a model that is past a limit, or wrong throughout.</summary>
internal sealed class Refusals : Subject
{
    private const int Refused = 2;

    public override string Name => "refusals";

    public override void Run(Rig rig)
    {
        for (int level = 0; level < 15; level++)
        {
            rig.Write($"level{level}.yaml", "components:\n" + Lines(10, i => $"  c{i}: {{use: level{level + 1}.yaml}}"));
        }

        rig.Write("level15.yaml", "wheels: {a: 20}");
        (string Name, string Text)[] models =
        [
            ("a file of 17 MB", "# " + new string('x', 17 << 20)),
            ("100,001 parts", "wheels:\n" + Lines(100_001, i => $"  w{i}: 20")),
            ("99,000 misspelt names", $"wheels:\n{Lines(99_000, i => $"  w{i}: 20")}meshes:\n{Lines(99_000, i => $"  - [w{i}, v{i}]")}"),
            ("2,000,000 values", "wheels:\n" + Lines(90_000, i => $"  w{i}: [{string.Join(',', Enumerable.Repeat('x', 20))}]")),
            ("100,000 open brackets", "wheels: " + new string('[', 100_000)),
            ("aliases that double 60 times", "a0: &a0 [x, x]\n" + Lines(60, i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]")),
            ("components that grow tenfold 15 times", "components: {all: {use: level0.yaml}}"),
            ("3,000 interlocked sets", Interlocked(3_000)),
        ];
        foreach (var (name, text) in models)
        {
            string path = rig.Write("refused.yaml", text);
            AtMost(name, Timing.Medians(3, () => Rig.Run(Refused, rig.Tool, "solve", path))[0], 2000, "ms");
            if (!OperatingSystem.IsWindows())
            {
                AtMost("  peak memory", rig.PeakMemory("solve", path), 500, "MB");
            }
        }
    }

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line)) + "\n";

    /// <summary>Sets whose members are joined at random, so that elimination fills in.</summary>
    private static string Interlocked(int sets)
    {
        var random = new Random(1);
        string[] members = ["sun", "ring", "carrier"];
        int[] shafts = [.. Enumerable.Range(0, sets + 1)];
        var joined = Enumerable.Range(0, sets).SelectMany(set => random.GetItems(shafts, 3).Select((shaft, i) => (shaft, set, i)))
            .ToLookup(joint => joint.shaft, joint => $"P{joint.set}.{members[joint.i]}");
        return "components:\n" + Lines(sets, i => $"  P{i}: {{use: planetary, sun: {20 + (i % 17)}, ring: {70 + (i % 29)}}}")
            + "shafts:\n" + Lines(shafts.Length, i => $"  s{i}: [{string.Join(", ", joined[i])}]") + "input: P0.sun\noutput: P1.ring\n";
    }
}

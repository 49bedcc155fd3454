using System.Text;
using GearGraph.Cli;

namespace GearGraph.Benchmarks;

/// <summary>What ten times the meshes cost, from the text of a model to its printed results with losses.</summary>
internal sealed class Scaling : Subject
{
    public override string Name => "scaling";

    public override void Run(Rig rig)
    {
        Compare(rig, "fixed axes", FixedAxes);
        Compare(rig, "planetary sets", Planetaries);
    }

    /// <summary>Stages that reduce and multiply by turns, so that ratios stay small.</summary>
    private static string FixedAxes(int meshes)
    {
        var stages = Enumerable.Range(0, meshes).ToList();
        return $"efficiency: 0.9999\ninput: a0\noutput: b{meshes - 1}\n"
            + Section("wheels", stages.Select(i => $"a{i}: {20 + (i % 2 * 10)}\n  b{i}: {30 - (i % 2 * 10)}"))
            + Section("shafts", stages.Skip(1).Select(i => $"s{i}: [b{i - 1}, a{i}]"))
            + Section("meshes", stages.Select(i => $"- [a{i}, b{i}]"));
    }

    private static string Planetaries(int meshes)
    {
        var sets = Enumerable.Range(0, meshes / 2).ToList();
        string Joined(int i) => i % 2 == 0 ? "sun" : "carrier";
        return $"efficiency: 0.9999\ninput: P0.sun\noutput: P{sets[^1]}.sun\n"
            + Section("components", sets.Select(i => $"P{i}: {{use: planetary, sun: 24, ring: 72}}"))
            + Section("shafts", sets.Skip(1).Select(i => $"s{i}: [P{i - 1}.{Joined(i)}, P{i}.{Joined(i)}]"))
            + $"  frame: [{string.Join(", ", sets.Select(i => $"P{i}.ring"))}]\n";
    }

    private static string Section(string key, IEnumerable<string> lines) =>
        new StringBuilder(key).Append(":\n  ").AppendJoin("\n  ", lines).Append('\n').ToString();

    private static void Solve(string path)
    {
        if (Tool.Run(["solve", path], new Terminal(() => Stream.Null, TextWriter.Null, Console.Error)) != ExitStatus.Success)
        {
            throw new InvalidOperationException($"{path} does not solve.");
        }
    }

    private static double Allocated(string path)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Solve(path);
        return (GC.GetAllocatedBytesForCurrentThread() - before) / 1e6;
    }

    private void Compare(Rig rig, string name, Func<int, string> model)
    {
        string small = rig.Write("small.yaml", model(1_000));
        string large = rig.Write("large.yaml", model(10_000));
        Action Process(string path) => () => Rig.Run(rig.Tool, "solve", path);
        double[] whole = Timing.Medians(21, Process(small), Process(large), Process(rig.Write("least.yaml", model(4))));
        double[] warm = Timing.Warm(15, () => Solve(small), () => Solve(large));
        Note($"{name}, 10,000 meshes, whole process", whole[1], "ms");
        Note($"{name}, 10,000 meshes, warm", warm[1], "ms");
        AtMost("  over 1,000 meshes: time, whole process", whole[1] / whole[0], 12);
        AtMost("  over 1,000 meshes: time, less that of 4 meshes", (whole[1] - whole[2]) / (whole[0] - whole[2]), 12);

        // No target: in a warm process the small model needs no garbage collection and fits the caches, unlike the large one.
        Note("  over 1,000 meshes: time, warm", warm[1] / warm[0], "times");
        AtMost("  over 1,000 meshes: bytes allocated", Allocated(large) / Allocated(small), 12);
        if (!OperatingSystem.IsWindows())
        {
            AtMost("  over 1,000 meshes: peak memory", rig.PeakMemory("solve", large) / rig.PeakMemory("solve", small), 12);
        }
    }
}

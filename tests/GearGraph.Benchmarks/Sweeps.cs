namespace GearGraph.Benchmarks;

/// <summary>A sweep of an infinitely variable drive against one solve of it, as whole processes.</summary>
internal sealed class Sweeps : Subject
{
    private const string Variator = """
        parameters: {v: 2}
        components: {P: {use: planetary, sun: 30, ring: 90}}
        shafts: {engine: [P.carrier]}
        meshes: [{between: [engine, P.sun], type: ratio, gain: v, efficiency: 0.9}]
        input: engine
        output: P.ring
        speeds: {engine: 1200}
        torques: {P.ring: -100}
        """;

    public override string Name => "sweep";

    public override void Run(Rig rig)
    {
        string model = rig.Write("variator.yaml", Variator);
        string[] Sweep(int points, string format) => ["solve", model, "--sweep", $"v=1..7:{points}", "--format", format];
        double[] times = Timing.Medians(
            15,
            () => Rig.RunUnread(rig.Tool, "solve", model),
            () => Rig.RunUnread(rig.Tool, Sweep(10_000, "csv")),
            () => Rig.RunUnread(rig.Tool, Sweep(10_000, "text")),
            () => Rig.RunUnread(rig.Tool, Sweep(10_000, "json")),
            () => Rig.RunUnread(rig.Tool, "solve", model, "--sweep", "engine-P.sun.gain=1..7:10000", "--format", "csv"));
        Note("one solve", times[0], "ms");
        AtMost("10,000 points as CSV, over one solve", times[1] / times[0], 10);
        AtMost("the same as text", times[2] / times[0], 10);
        AtMost("the same as JSON", times[3] / times[0], 10);
        AtMost("as CSV, with a key in place of the parameter", times[4] / times[0], 10);
        if (!OperatingSystem.IsWindows())
        {
            double few = rig.PeakMemory(Sweep(20_000, "csv"));
            Note("peak memory of 20,000 points as CSV", few, "MB");
            AtMost("that of 400,000 points, over it", rig.PeakMemory(Sweep(400_000, "csv")) / few, 1.25);
        }
    }
}

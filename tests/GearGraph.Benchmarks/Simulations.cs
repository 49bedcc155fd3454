namespace GearGraph.Benchmarks;

/// <summary>One second of an upshift: against a solve as whole processes, and against real time once warm.</summary>
internal sealed class Simulations : Subject
{
    public override string Name => "simulate";

    public override void Run(Rig rig)
    {
        string model = Repository.Model("dynamics/zf-upshift.yaml");
        double[] times = Timing.Medians(
            31,
            () => Rig.Run(rig.Tool, "solve", model),
            () => Rig.Run(rig.Tool, "simulate", model),
            () => Rig.Run(rig.Tool, "simulate", model, "--format", "json"));
        Note("solve, ZF upshift", times[0], "ms");
        AtMost("simulate over solve", times[1] / times[0], 2);
        AtMost("the same as JSON", times[2] / times[0], 2);

        var train = Train.Load(model);
        double[] warm = Timing.Warm(101, () => train.Simulate(), () => train.SimulateShift("2", "3"));
        AtMost("one second of the upshift, warm", warm[0], 10, "ms");
        Note("a plain shift, warm", warm[1], "ms");
    }
}

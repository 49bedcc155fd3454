namespace GearGraph.Benchmarks;

/// <summary>The whole process of each command for vehicles, against a <c>solve</c> of the same model.</summary>
internal sealed class Vehicles : Subject
{
    private static readonly string[] Models =
        ["drivelines/car.yaml", "drivelines/automatic-car.yaml", "gearboxes/vw-dq250-dual-clutch.yaml"];

    public override string Name => "vehicles";

    public override void Run(Rig rig)
    {
        foreach (string name in Models)
        {
            string model = Repository.Model(name);
            double[] times = Timing.Medians(
                31,
                () => Rig.Run(rig.Tool, "solve", model),
                () => Rig.Run(rig.Tool, "drive", model),
                () => Rig.Run(rig.Tool, "shifts", model),
                () => Rig.Run(rig.Tool, "shifts", "--faults", model));
            Note($"solve, {name}", times[0], "ms");
            AtMost("drive over solve", times[1] / times[0], 2);
            AtMost("shifts over solve", times[2] / times[0], 2);
            AtMost("shifts --faults over solve", times[3] / times[0], 2);
        }
    }
}

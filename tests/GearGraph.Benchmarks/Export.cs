namespace GearGraph.Benchmarks;

/// <summary>Whole processes that export a planetary set, against <c>solve</c>.</summary>
internal sealed class Export : Subject
{
    public override string Name => "export";

    public override void Run(Rig rig)
    {
        string model = Repository.Model("reducers/printed-planetary.yaml");
        string[][] calls =
        [
            ["--format", "dxf"], ["--format", "dxf", "--kerf", "0.15"], ["--format", "stl"], ["--format", "stl", "--set", "helix=20"],
        ];
        Action Exporting(string[] options) =>
            () =>
                Rig.Run(rig.Tool, ["export", model, "-o", Path.Combine(rig.Folder, "parts"), "--overwrite", .. options]);
        double[] times = Timing.Medians(
            7, [() => Rig.Run(rig.Tool, "solve", Repository.Model("gearboxes/zf-8hp70.yaml")), .. calls.Select(Exporting)]);
        Note("solve, ZF 8HP70", times[0], "ms");
        foreach (var (call, time) in calls.Zip(times.Skip(1)))
        {
            AtMost($"export {string.Join(' ', call)}, over solve", time / times[0], 10);
        }
    }
}

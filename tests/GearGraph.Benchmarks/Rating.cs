using System.Globalization;

namespace GearGraph.Benchmarks;

/// <summary>The ZF 8HP70 over a long duty cycle, against a plain <c>solve</c>, both as whole processes. Its sizes are made up.</summary>
internal sealed class Rating : Subject
{
    private const int Rows = 10_000;

    public override string Name => "rating";

    public override void Run(Rig rig)
    {
        string plain = Repository.Model("gearboxes/zf-8hp70.yaml");
        string[] states = ["1", "2", "3", "4", "5", "6", "7", "8", "R"];
        var random = new Random(1);
        string Row(int index) => string.Create(
            CultureInfo.InvariantCulture,
            $"{states[index % states.Length]},{random.NextDouble():F4},{random.Next(800, 6000)},{random.Next(-1500, 7000) / 10.0}");
        rig.Write("duty.csv", string.Join('\n', Enumerable.Range(0, Rows).Select(Row).Prepend("state,hours,speed,torque")));
        string sized = File.ReadAllText(plain).Replace("use: planetary", "use: planetary, carrier: {count: 3}", StringComparison.Ordinal);
        string model = rig.Write(
            "rated.yaml", sized + "module: 1.5\nhelix: 20\nface_width: 30\nmaterial: carburized\nrating: {duty: duty.csv, accuracy: 6}\n");
        double[] times = Timing.Medians(
            21, () => Rig.Run(rig.Tool, "solve", plain), () => Rig.Run(rig.Tool, "rate", model));
        Note("solve, ZF 8HP70", times[0], "ms");
        Note($"rate, over {Prose.Grouped(Rows)} rows", times[1], "ms");
        AtMost("rate over solve", times[1] / times[0], 5);
    }
}

namespace GearGraph.Tests.Elements;

/// <summary>The converter's curve, and its operating points. Figures are worked by hand from the rows.</summary>
public class ConverterTests
{
    private const string Rows = "[[0, 2, 60], [0.4, 1.6, 58], [0.8, 1.1, 45], [0.9, 1, 30], [1, 1, 0]]";

    [Theory]
    [InlineData("stall", 0, 240, 1440, 0)]
    [InlineData("launch", -400, 206, 834.3, 0.81)]
    [InlineData("matched", -1700.0 / 3, 150, 472.5, 0.8925)]
    [InlineData("locked", -2000.0 / 3, 450 / Math.PI, 1350 / Math.PI, 1)]
    public void The_example_has_its_operating_points(string name, double speed, double torqueIn, double torqueOut, double efficiency)
    {
        var state = Train.Load(Repository.Model("drivelines/torque-converter.yaml"), Trains.Types).Solve(name);

        Assert.Equal(StateStatus.Driving, state.Status);
        Assert.Equal(speed, state.Speeds["out"].Value.Value, 8);
        Assert.Equal(torqueIn, state.Torques["engine"].Value, 8);
        Assert.Equal(torqueOut, state.Torques["out"].Value, 8);
        Assert.Equal(efficiency, state.Efficiency.Value, 9);
        Assert.Equal(state.Powers.Values.Sum().Value, state.Meshes.Sum(mesh => mesh.Loss).Value, 6);
    }

    [Theory]
    [InlineData(Rows, 1600, 2000, -180, 180)]
    [InlineData(Rows, -2000, -1600, -180, 198)]
    [InlineData(Rows, 0, 1000, -60, 60)]
    [InlineData(Rows, 1500, 1500, 0, 0)]
    [InlineData("[[0, 2, 60], [0.8, 1.1, 40]]", 1000, 900, 20, -21)]
    [InlineData("[[0, 2, 60], [1, 1, 0], [2, 1, -50]]", 1000, 1500, -25, 25)]
    [InlineData("[[0, 2, 60], [1, 1, 0], [2, 1, -50]]", 500, 4000, -200, 200)]
    public void Given_speeds_have_their_torques(string curve, int pump, int turbine, double onPump, double onTurbine)
    {
        var state = Alone(curve, $"speeds: {{a: {pump}, b: {turbine}}}").Solve();

        Assert.Equal(onPump, state.Torques["a"].Value, 9);
        Assert.Equal(onTurbine, state.Torques["b"].Value, 9);
        Assert.Empty(state.Diagnostics);
    }

    [Theory]
    [InlineData("speeds: {a: 2000}\ntorques: {a: 241}", StateStatus.Unsolved, "no-operating-point")]
    [InlineData("torques: {a: 100, b: -250}", StateStatus.Unsolved, "no-operating-point")]
    [InlineData("torques: {a: 100, b: -100}", StateStatus.Unsolved, "several-operating-points")]
    [InlineData("speeds: {a: 2000}\npowers: {b: -25 kW}", StateStatus.Unsolved, "several-operating-points")]
    [InlineData("speeds: {a: 2000, b: 100}\ntorques: {a: 10}", StateStatus.Unsolved, "torque-count")]
    [InlineData("torques: {a: 10}", StateStatus.Neutral, "torque-count")]
    [InlineData("speeds: {a: 2000, b: -100}", StateStatus.Driving, "beyond-curve")]
    public void Says_what_it_cannot_settle(string given, StateStatus status, string id)
    {
        var state = Alone(Rows, given).Solve();

        Assert.Equal((status, id), (state.Status, Assert.Single(state.Diagnostics).Id));
    }

    [Fact]
    public void Two_operating_points_close_together_are_both_found()
    {
        // The turbine gives (100 − 96·s) N·m at 1000·s rpm, which peaks at s = 25/48, between two points of the scan.
        var train = Alone("[[0, 1, 100], [0.75, 1, 28]]", "speeds: {a: 1000}");
        var state = train.WithPower("b", -(100 - (96 * 0.52)) * 520 * Math.PI / 30).Solve();

        Assert.Contains("at 520 or 521.67 rpm", Assert.Single(state.Diagnostics).Message);
    }

    [Theory]
    [InlineData("[0, 2, 60]|[0.6, 1.7, 50]|[1, 1, 0]", 1, "creates power")]
    [InlineData("[0, 4, 60]|[0.9, 1.1, 50]|[1, 1, 0]", 1, "creates power")]
    [InlineData("[0, 2, 60]|[0.5, 1.5, -5]|[1, 1, 0]", 1, "creates power")]
    [InlineData("[0, 2, 60]|[1, 1, 0]|[1.5, 1, 20]", 2, "creates power")]
    [InlineData("[0, 2, 60]|[1, 1, 0]|[1.5, 0.5, -20]", 2, "creates power")]
    [InlineData("[0, 2, 60]|[1, 1, 5]", 1, "nothing without slip")]
    [InlineData("[0, 2, 60]|[0.8, 1.1, 45]|[0.4, 1.6, 58]", 2, "in order")]
    [InlineData("[0.1, 2, 60]|[1, 1, 0]", 0, "start at stall")]
    [InlineData("[0, 2, 60]|[1, 0]", 1, "speed ratio, torque ratio, pump torque")]
    [InlineData("[0, 2, 60 mm]|[1, 1, 0]", 0, "a pump torque of 'curve' cannot be")]
    public void A_faulty_row_is_refused_at_its_line(string rows, int row, string complaint)
    {
        string curve = string.Concat(rows.Split('|').Select(each => $"\n      - {each}"));
        var fault = Assert.Single(Assert.Throws<ModelException>(() => Alone(curve, "")).Diagnostics);

        Assert.Contains(complaint, fault.Message);
        Assert.Equal(6 + row, fault.Location.Line);
    }

    [Fact]
    public void An_efficiency_is_refused() =>
        Assert.Contains("no effect", Assert.Throws<ModelException>(() => Alone($"{Rows}\n    efficiency: 0.9", "")).Message);

    [Theory]
    [InlineData("[forward], speeds: {engine: 2000, out: 0}", "driving", "sprag roller", 0)]
    [InlineData("[forward], speeds: {engine: 2000}, torques: {engine: 150}", "driving", "sprag roller", 1700)]
    [InlineData("[forward], speeds: {engine: 800, out: 1000}", "neutral", "", 800)]
    [InlineData("[reverse, low], speeds: {engine: 2000}, torques: {engine: 180}", "driving", "", 1600)]
    [InlineData("[], speeds: {engine: 800}", "neutral", "", 800)]
    [InlineData("[forward, park], speeds: {engine: 800}", "parked", "sprag roller", 0)]
    public void Freewheels_behind_it_are_settled(string keys, string status, string holding, double turbine)
    {
        var state = Automatic(keys).Solve();

        Assert.Equal((status, holding), (Words.Name(state.Status), string.Join(' ', state.Holding)));
        Assert.Equal(turbine, state.Speeds["turbine"].Value.Value, 8);
        Assert.Empty(state.Diagnostics);
    }

    [Fact]
    public void At_stall_the_gearbox_holds_a_range_and_a_load_within_it_stalls()
    {
        // The turbine's 480 N·m passes one set, whose two meshes each keep 0.98 of the rolling power.
        var range = Automatic("[forward], speeds: {engine: 2000, out: 0}").Solve().HoldingRanges["out"];

        Assert.Equal(-480 * (1 + (70.0 / 34 / 0.9604)), range.Low, 6);
        Assert.Equal(-480 * (1 + (70.0 / 34 * 0.9604)), range.High, 6);
        Assert.Equal(0, Automatic("[forward], speeds: {engine: 2000}, torques: {out: -1450}").Solve().Speeds["out"]?.Value);
    }

    private static Train Alone(string curve, string given) => Train.Parse(
        $"shafts: {{a: [], b: []}}\nmeshes:\n  - between: [a, b]\n    type: converter\n    curve: {curve}\ninput: a\noutput: b\n{given}",
        Trains.Types);

    private static Train Automatic(string keys) => Train.Parse(
        $$"""
        efficiency: 0.98
        components:
          F: {use: planetary, sun: 34, ring: 70}
          R: {use: planetary, sun: 34, ring: 78}
        shafts: {engine: [], turbine: [], drum: [], out: [F.carrier, R.ring], link: [F.ring, R.carrier]}
        meshes: [{between: [engine, turbine], type: converter, curve: {{Rows}}}]
        clutches: {forward: [turbine, drum], reverse: [turbine, R.sun]}
        brakes: {low: link, park: out}
        freewheels: {sprag: [drum, F.sun], roller: [frame, link]}
        input: engine
        output: out
        states: {only: {engage: {{keys}} } }
        """,
        Trains.Types);
}

namespace GearGraph.Tests.Mechanics.Dynamics;

public class ManoeuvreTests
{
    private const string Automatic = """
        components: {P: {use: planetary, sun: 30, ring: 70}}
        shafts: {engine: [], turbine: [P.ring], out: [P.carrier]}
        meshes:
          - {between: [engine, turbine], type: converter, curve: [[0, 2, 45], [0.85, 1, 35], [1, 1, 0]]}
        brakes: {LOW: P.sun}
        clutches: {HIGH: [P.sun, turbine]}
        input: engine
        output: out
        states: {1: [LOW], 2: [HIGH]}
        inertias: {engine: 0.2, turbine: 0.05}
        vehicle: {wheel: out, radius: 90, mass: 1400, drag_area: 0.7, rolling_resistance: 0.012, engine: [[800, 200], [4200, 250]]}
        """;

    [Theory]
    [InlineData("gearboxes/zf-8hp70-losses.yaml")]
    [InlineData("gearboxes/zf-6hp26.yaml")]
    [InlineData("gearboxes/ford-10r80.yaml")]
    [InlineData("gearboxes/ford-model-t.yaml")]
    [InlineData("gearboxes/vw-dq250-dual-clutch.yaml")]
    [InlineData("dynamics/zf-upshift.yaml")]
    public void Every_shift_between_neighbours_ends_in_its_gear_with_its_phases_in_order(string example)
    {
        foreach (int torque in (int[])[200, -40])
        {
            string input = Trains.Example(example).Model.States[0].Inputs[0].Name;
            var train = Runs.Read(Runs.Example(example), ModelOverride.Speed(input, "3000"), ModelOverride.Torque(input, $"{torque}"));
            var gears = train.SolveAll().Where(state => char.IsDigit(state.Name[0])).ToList();
            foreach (var (from, to) in gears.Zip(gears.Skip(1)).Concat(gears.Skip(1).Zip(gears)))
            {
                var result =
                    Runs.Balanced(train.SimulateShift(from.Name, to.Name, cancellationToken: TestContext.Current.CancellationToken));

                string output = from.Solved.State.Outputs[0].Name;
                Assert.Equal(from.Ratio.Value.Value, result.Speeds[input][0] / result.Speeds[output][0], 1e-7);
                Assert.Equal(to.Ratio.Value.Value, result.Speeds[input][^1] / result.Speeds[output][^1], 1e-7);
                bool isUpshift = gears.IndexOf(to) > gears.IndexOf(from);
                Assert.Equal(isUpshift == torque > 0 ? ShiftPhaseKind.Torque : ShiftPhaseKind.Inertia, result.Phases[0].Kind);
                var inertiaPhase = Assert.Single(result.Phases, phase => phase.Kind == ShiftPhaseKind.Inertia);
                Assert.InRange(inertiaPhase.End - inertiaPhase.Start, 0.05, 0.6);
            }
        }
    }

    // The manual promises about 0.35 s. A light turbine is quickly slowed at first, until the converter pulls it along.
    [Theory]
    [InlineData("1", "2", 150)]
    [InlineData("2", "1", 150)]
    [InlineData("1", "2", -40)]
    [InlineData("2", "1", -40)]
    public void A_shift_behind_a_slipping_converter_takes_the_time_that_it_aims_at(string from, string to, int torque)
    {
        var train = Runs.Read(Automatic.Replace("turbine: 0.05", "turbine: 0.01"), ModelOverride.Torque("engine", $"{torque}"));

        var result = Runs.Balanced(train.SimulateShift(from, to, TestContext.Current.CancellationToken));

        var phase = Assert.Single(result.Phases, phase => phase.Kind == ShiftPhaseKind.Inertia);
        Assert.InRange(phase.End - phase.Start, 0.25, 0.55);
        Assert.Equal(to == "1" ? 10.0 / 7 : 1, result.Speeds["turbine"][^1] / result.Speeds["out"][^1], 1e-7);
    }

    [Theory]
    [InlineData("1", "2", 100, "INT slipping, FW overrunning, INT stuck")]
    [InlineData("2", "1", 300, "INT slipping, FW holding, INT open")]
    [InlineData("2", "1", -30, "INT slipping, INT open")]
    public void A_freewheel_takes_its_side_of_a_shift(string from, string to, int torque, string story)
    {
        var train = Runs.Read(Runs.Example("gearboxes/ford-c4.yaml"), ModelOverride.Torque("drive", $"{torque}"));

        var result = Runs.Balanced(train.SimulateShift(from, to, cancellationToken: TestContext.Current.CancellationToken));

        Assert.Equal(story, result.Story());
        Assert.Equal(torque < 0 ? ["not-reached"] : [], result.Diagnostics.Select(warning => warning.Id));
        Assert.Contains(result.Assumptions, said => said.Contains("'drive' has no inertia", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("gearboxes/zf-8hp70.yaml", "1", "4", "releases")]
    [InlineData("gearboxes/zf-8hp70.yaml", "1", "R", "reverses")]
    [InlineData("gearboxes/zf-8hp70.yaml", "2", "2", "releases nothing")]
    [InlineData("drivelines/car.yaml", "1", "2", "dog clutch")]
    public void What_is_no_plain_shift_is_refused(string example, string from, string to, string words)
    {
        var call = Call.Run("simulate", Repository.Model(example), "--shift", from, to);

        Assert.Equal(2, call.Status);
        Assert.Contains("[no-plain-shift]", call.Error, StringComparison.Ordinal);
        Assert.Contains(words, call.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Two_gears_and_a_flat_engine_reach_100_in_the_time_worked_out_by_hand()
    {
        var result = Runs.Of("""
            wheels: {a1: 10, b1: 100, a2: 20, b2: 100}
            shafts: {engine: [a1, a2], axle: []}
            meshes: [[a1, b1], [a2, b2]]
            clutches: {K1: [b1, axle], K2: [b2, axle]}
            input: engine
            output: axle
            states: {1: [K1], 2: [K2]}
            inertias: {engine: 0.25}
            vehicle: {wheel: axle, radius: 250, mass: 1000, drag_area: 0, rolling_resistance: 0, engine: [[1000, 100], [600 rad/s, 100]]}
            """);

        // First gear pulls 4000 N on 1400 kg up to 15 m/s, and second 2000 N on 1100 kg.
        Assert.Equal((15 * 1400 / 4000.0) + (((100 / 3.6) - 15) * 1100 / 2000), result.TimeTo100.Value, 1e-6);
        Assert.Equal([("1", 0), ("2", 54)], result.Gears.Select(gear => (gear.State, Math.Round(gear.RoadSpeed, 6))));
        Assert.Equal(0.25 * ((600 * 600) - (300 * 300)) / 2, result.Energy.GearChangeLoss, 1e-3);
    }

    [Fact]
    public void A_vehicle_that_cannot_reach_100_says_how_far_it_gets()
    {
        var result = Runs.Of("""
            shafts: {hub: []}
            input: hub
            vehicle: {wheel: hub, radius: 250, mass: 100, drag_area: 0, rolling_resistance: 0, engine: [[0, 50], [40 rad/s, 50]]}
            """);

        Assert.Null(result.TimeTo100);
        Assert.Contains("only 36 km/h, after 5 s", Assert.Single(result.Diagnostics).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_converter_stalls_where_it_takes_the_engines_torque()
    {
        var result = Runs.Of(Automatic + """

            simulation: {duration: 5, start: {state: 1, speeds: {engine: 800}}, torques: {engine: 180}, capacities: {HIGH: 2000}}
            """);

        // Both elements hold the turbine. The pump takes 45 · (n / 1000)², and all of it becomes heat in the fluid.
        Assert.Equal((2000, 0), (Math.Round(result.Speeds["engine"][^1], 3), result.Speeds["turbine"][^1]));
        Assert.Equal(2 * 180, Math.Abs(result.Torques["HIGH"][^1].Value), 1e-3);
        Assert.True(result.Energy.TorqueLawLoss > 0.9 * result.Energy.WorkIn);
    }

    [Fact]
    public void A_gearbox_behind_a_converter_launches_and_shifts()
    {
        var train = Runs.Read(Automatic);

        var (launch, shift) = (Runs.Balanced(train.SimulateFullThrottle(cancellationToken: TestContext.Current.CancellationToken)),
            Runs.Balanced(train.SimulateShift("1", "2", cancellationToken: TestContext.Current.CancellationToken)));

        Assert.Equal((800, 100), (Math.Round(launch.Speeds["engine"][0], 6), Math.Round(launch.RoadSpeed[^1], 6)));
        Assert.Equal("HIGH slipping, LOW slipping, LOW open, HIGH stuck", shift.Story());
        Assert.Equal(0, shift.Accelerations["engine"][0], 0.1);
    }
}

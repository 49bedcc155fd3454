namespace GearGraph.Tests.Mechanics.Statics;

/// <summary>
/// A converter before a Simpson set with a one-way clutch, which could also hold the car on a hill. With suns of 30 and rings of 60,
/// the gears are 5/2, 3/2 and 1. At 2000 rpm and the speed ratio 0.8, the pump takes 4 · 45 = 180 N·m and the turbine gets 198.
/// </summary>
public class AutomaticGearboxTests
{
    private const string Gearbox = """
        components:
          F: {use: planetary, sun: 30, ring: 60}
          R: {use: planetary, sun: 30, ring: 60}
          D: {use: differential}
        shafts: {engine: [], turbine: [], suns: [F.sun, R.sun], out: [F.carrier, R.ring, D.carrier]}
        meshes:
          - {between: [engine, turbine], type: converter, curve: [[0, 2, 60], [0.4, 1.6, 58], [0.8, 1.1, 45], [0.9, 1, 30]]}
        clutches: {forward: [turbine, F.ring], direct: [turbine, suns], lockup: [engine, turbine]}
        brakes: {band: suns, low: R.carrier}
        freewheels: {roller: [frame, R.carrier]}
        input: engine
        output: out
        speeds: {engine: 2000}
        torques: {engine: 180}
        """;

    [Theory]
    [InlineData("forward", 2.5)]
    [InlineData("forward, band", 1.5)]
    [InlineData("forward, direct", 1)]
    public void A_gear_drives_under_a_load_and_at_stall(string engaged, double gear)
    {
        var train = Parse($"engage: [{engaged}]");
        var loaded = train.WithTorque("out", -198 * gear).Solve();
        var stalled = Parse($"engage: [{engaged}], speeds: {{engine: 2000, out: 0}}, torques: {{}}").Solve();

        Assert.Equal((StateStatus.Driving, StateStatus.Driving), (loaded.Status, stalled.Status));
        Assert.Equal(gear / 0.8, loaded.Ratio.Value.Value, 9);
        Assert.Equal(-2 * 240 * gear, stalled.Torques["out"].Value, 9);
    }

    [Fact]
    public void A_load_past_stall_is_held_by_the_one_way_clutch()
    {
        var state = Parse("engage: [forward, band], torques: {out: -1000}").Solve();

        Assert.Equal(["roller"], state.Holding);
        Assert.Equal((0, 240), (state.Speeds["out"].Value.Value, state.Torques["engine"].Value));
    }

    [Fact]
    public void A_wheel_that_spins_is_not_tied_to_the_one_that_stands()
    {
        var state = Parse("engage: [forward, band], output: [D.left, D.right], speeds: {engine: 2000, D.left: 0}, "
            + "torques: {D.right: -148.5}").Solve();

        Assert.Equal(2 * 1600 / 1.5, state.Speeds["D.right"].Value.Value, 6);
        Assert.Empty(state.Relations);
    }

    [Fact]
    public void A_one_way_clutch_beside_a_brake_shares_under_drive_only()
    {
        Assert.Equal(["roller"], Parse("engage: [forward, low]").Solve().Holding);
        Assert.Empty(Parse("engage: [forward, low], torques: {engine: -50}").Solve().Holding);
    }

    [Fact]
    public void Coasting_in_first_gear_names_the_freewheel() => Assert.Contains(
        "freewheel roller lets go",
        Assert.Single(Parse("engage: [forward], speeds: {out: 1000}, torques: {engine: -30}").Solve().Diagnostics).Message);

    [Fact]
    public void Drags_that_could_take_all_the_power_make_no_second_point()
    {
        // The engine gives 180 + 5 N·m at 2000 rpm. Its drag alone would take that power at 74,000 rpm backwards.
        var train = Parse("engage: [forward], speeds: {out: 640}, powers: {engine: 185 * 2000 * pi / 30}", "drag: {engine: 5}");

        Assert.Equal(2000, train.Solve().Speeds["engine"].Value.Value, 6);
    }

    [Fact]
    public void The_models_values_give_way_to_those_of_the_call()
    {
        var train = Parse("engage: [forward, direct]");
        ModelOverride[] torques = [ModelOverride.Torque("engine", "58"), ModelOverride.Torque("out", "-92.8")];
        double Engine(Train changed) => changed.Solve().Speeds["engine"].Value.Value;

        // 180 N·m stall the pump at 1000·√3 rpm.
        Assert.Equal(1000 * Math.Sqrt(3), Engine(train.WithSpeed("out", 0)), 6);
        Assert.Equal(60, train.WithSpeed("engine", 1000).WithSpeed("out", 0).Solve().Torques["engine"].Value, 9);
        Assert.Equal(1000, Engine(Parse("engage: [forward, direct]", "", torques)), 6);
    }

    private static Train Parse(string state, string more = "", params ModelOverride[] overrides) =>
        Train.Read(ModelText.FromString($"{Gearbox}\n{more}\nstates: {{s: {{{state}}}}}"), Trains.Types, overrides);
}

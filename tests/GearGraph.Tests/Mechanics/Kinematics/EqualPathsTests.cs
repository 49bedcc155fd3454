namespace GearGraph.Tests.Mechanics.Kinematics;

public class EqualPathsTests
{
    [Theory]
    [InlineData("[main, c2], [d2, gear]")]
    [InlineData("[c2, main], [gear, d2]")]
    public void Twin_countershafts_take_half_each_however_their_meshes_are_written(string second)
    {
        var state = Twin(second).Solve();

        Assert.Empty(state.Diagnostics);
        Assert.Equal(-100 * 6 * 0.98 * 0.98, state.Torques["gear"].Value, 9);
        Assert.All(state.Meshes.Where(mesh => mesh.Parts.Contains("main")), mesh => Assert.Equal(50, mesh.Torques.Min(Math.Abs), 9));
    }

    [Theory]
    [InlineData("[main, c2], {between: [d2, gear], efficiency: 0.97}", "")]
    [InlineData("[main2, c3], [d2, gear]", "")]
    [InlineData("[main, c2], [d2, gear]", "brakes: {B: right}")]
    public void Paths_that_differ_stay_not_unique(string second, string more) =>
        Assert.Equal("loads-not-unique", Assert.Single(Twin(second, more).Solve().Diagnostics).Id);

    [Fact]
    public void Planets_that_are_listed_one_by_one_share_as_a_count_does()
    {
        var state = Train.Parse("""
            wheels: {sun: 20, p: 20, q: 20, r: 20, ring: {teeth: 60, internal: true}}
            carriers: {arm: [p, q, r]}
            meshes: [[sun, p], [p, ring], [sun, q], [ring, q], [r, sun], [r, ring]]
            input: sun
            output: arm
            hold: ring
            torques: {sun: 30}
            """).Solve();

        double[] onSun = [state.Meshes[0].Torques[0], state.Meshes[2].Torques[0], state.Meshes[4].Torques[1]];
        Assert.All(onSun, torque => Assert.Equal(-10, torque, 9));
    }

    [Fact]
    public void Equal_drags_keep_two_paths_equal_and_unequal_ones_do_not()
    {
        const string Second = "[main, c2], [d2, gear]";
        var state = Twin(Second, "speeds: {main: 1000}\ndrag: {left: 2, right: 2}").Solve();

        // Each countershaft gets 50 · 2 · 0.98 N·m, loses 2, and passes the rest on at 3 · 0.98.
        Assert.Empty(state.Diagnostics);
        Assert.Equal(96 * 3 * 0.98, state.Meshes[1].Torques[1], 9);
        Assert.Equal(-2 * 96 * 3 * 0.98, state.Torques["gear"].Value, 9);
        Assert.Equal("loads-not-unique", Twin(Second, "speeds: {main: 1000}\ndrag: {left: 2, right: 3}").Solve().Diagnostics[0].Id);
    }

    private static Train Twin(string second, string more = "") => Train.Parse($$"""
        efficiency: 0.98
        wheels: {main: 20, main2: 30, c1: 40, c2: 40, c3: 60, d1: 15, d2: 15, gear: 45}
        shafts: {in: [main, main2], left: [c1, d1], right: [c2, c3, d2]}
        meshes: [[main, c1], [d1, gear], {{second}}]
        input: main
        output: gear
        torques: {main: 100}
        {{more}}
        """);
}

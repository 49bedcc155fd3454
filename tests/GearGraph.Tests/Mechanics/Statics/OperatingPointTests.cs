using System.Globalization;
using CsCheck;

namespace GearGraph.Tests.Mechanics.Statics;

/// <summary>That no operating point is missed. A state with both speeds given needs no search, so it serves as the reference.</summary>
public class OperatingPointTests
{
    private const string Rows = "[[0, 2, 60], [0.4, 1.6, 58], [0.8, 1.1, 45], [0.9, 1, 30], [1, 1, 0]]";

    /// <summary>Each has a notch, narrower than any even scan, at which it takes the same torques three times.</summary>
    private const string NotchedCapacity = "[[0, 2, 60], [0.503, 1.5, 50], [0.504, 1.5, 20], [0.505, 1.4, 50], [1, 1, 0]]";

    private const string NotchedRatio = "[[0, 2, 60], [0.503, 1.6, 50], [0.504, 1.2, 50], [0.505, 1.6, 50], [0.9, 1, 30], [1, 1, 0]]";

    private static readonly string[] Curves =
    [
        Rows, NotchedCapacity, NotchedRatio,
        "[[0, 1.9, 40], [0.3, 1.7, 55], [0.85, 1.05, 35], [1, 1, 0], [1.2, 0.95, -20], [2, 0.9, -70]]",
    ];

    [Theory]
    [InlineData(NotchedCapacity, "speeds: {a: 1000}\ntorques: {a: 35}", "-217.83, -168.17 or -167.83 rpm")]
    [InlineData(NotchedCapacity, "speeds: {a: -1000}\ntorques: {a: -35}", "167.83, 168.17 or 217.83 rpm")]
    [InlineData(NotchedRatio, "torques: {a: 50, out: 210}", "-227.96, -168.17 or -167.83 rpm")]
    public void Points_in_a_narrow_notch_are_listed(string curve, string given, string speeds)
    {
        // With 35 N·m, K = 35 halfway down and up the notch, and 30 % of the way from 0.505 to 1. With 210 / 3 / 50, the torque
        // ratio is 1.4 there, and a third of the way from 0.505 to 0.9, where K = 130/3 and the pump turns at 1000·√(150/130).
        // The output turns at a third of the speed ratio times the pump's speed.
        var fault = Assert.Single(Driveline(curve, given, efficiency: 1).Solve().Diagnostics);

        Assert.Equal("several-operating-points", fault.Id);
        Assert.Contains(speeds, fault.Message);
    }

    [Fact]
    public void Any_two_values_of_a_running_state_lead_back_to_it_or_to_several()
    {
        string[] values = ["speeds a", "speeds out", "torques a", "torques out", "powers a", "powers out"];
        var pairs = values.SelectMany((first, i) => values.Skip(i + 1).Select(second => (first, second)))
            .Where(pair => pair is not (("torques a", "powers a") or ("torques out", "powers out") or ("speeds a", "speeds out"))).ToList();
        var states = Gen.Select(Gen.Int[0, Curves.Length - 1], Gen.Int[5, 5000], Gen.Int[1, 1999].Where(ratio => ratio != 1000), Gen.Bool);
        int unique = 0;
        Seeds.ForAll(25, states, drawn =>
        {
            var (curve, pump, ratio) = (Curves[drawn.Item1], drawn.Item4 ? drawn.Item2 : -drawn.Item2, drawn.Item3 / 1000.0);
            var known = Driveline(curve, Text($"speeds: {{a: {pump}, out: {-pump * ratio / 3}}}")).Solve();
            string Entry(string key, string port) => Text($"{port}: {ValueOf(known, key, port)}");
            foreach (var (first, second) in pairs)
            {
                var given = new[] { first, second }.Select(value => value.Split(' ')).GroupBy(words => words[0], words => words[1])
                    .Select(key => $"{key.Key}: {{{string.Join(", ", key.Select(port => Entry(key.Key, port)))}}}");
                var found = Driveline(curve, string.Join('\n', given)).Solve();

                string[] ids = [.. found.Diagnostics.Select(fault => fault.Id)];
                Assert.True(ids is [] or ["several-operating-points"], $"{string.Join(", ", given)} on {curve}: {string.Join(' ', ids)}");
                if (ids is [])
                {
                    Interlocked.Increment(ref unique);
                    Assert.Equal(pump, found.Speeds["a"].Value.Value, 1e-6 * Math.Abs(pump));
                    Assert.Equal(pump * ratio, found.Speeds["b"].Value.Value, 1e-6 * Math.Abs(pump));
                }
            }
        });
        Assert.True(unique > 100, $"only {unique} were unique");
    }

    [Fact]
    public void Torques_that_friction_holds_at_stall_set_the_pump()
    {
        // At stall the turbine has 2 · 240 N·m at 2000 rpm, and the output holds up to 3 · 480 / 0.9 = 1600.
        var state = Driveline(Rows, "torques: {a: 240, out: 1500}").Solve();

        Assert.Equal((2000, 0), (state.Speeds["a"].Value.Value, state.Speeds["out"].Value.Value));
        Assert.Equal(StateStatus.Unsolved, Driveline(Rows, "torques: {a: 240, out: 1601}").Solve().Status);
    }

    [Fact]
    public void Speeds_that_follow_one_by_one_need_no_iteration()
    {
        // The engine's drag takes 3.5 of its 200 N·m. The roller might also overrun, which would leave a second speed open.
        var state = Train.Load(Repository.Model("drivelines/automatic-car.yaml"), Trains.Types).Solve("1");

        Assert.Empty(state.Diagnostics);
        Assert.Equal(3000 * (1 - (196.5 / 9 / 240)), state.Speeds["turbine"].Value.Value, 6);
    }

    [Fact]
    public void A_turbine_that_barely_turns_does_not_hide_the_pump() =>
        Assert.Equal(2000, Driveline(Rows, "speeds: {b: 1e-6}\ntorques: {a: 240}").Solve().Speeds["a"].Value.Value, 3);

    [Theory]
    [InlineData("torques: {a: 63, out: 250.56}\ndrag: {a: 5}", 1000, 400)]
    [InlineData("torques: {a: 65, out: 0}\ndrag: {a: 5, out: 400}", 1000, 0)]
    [InlineData("torques: {a: 4, out: 0}\ndrag: {a: 5, out: 400}", 0, 0)]
    public void With_drag_and_no_speed_the_one_point_is_proven(string given, double pump, double turbine)
    {
        // 58 N·m reach the pump, and 58 · 1.6 · 3 · 0.9 the output. Or 60 stall it, since the output's drag holds their 324.
        var state = Driveline(Rows, given).Solve();

        Assert.Empty(state.Diagnostics);
        Assert.Equal(pump, state.Speeds["a"].Value.Value, 6);
        Assert.Equal(turbine, state.Speeds["b"].Value.Value, 6);
    }

    [Theory]
    [InlineData(Rows, "torques: {a: 102, out: 900}", "at no speeds")]
    [InlineData(NotchedRatio, "torques: {a: 52, out: 189}", "-227.96, -168.17 or -167.83 rpm")]
    [InlineData(Rows, "torques: {a: 102, out: 270}", "many speeds")]
    public void With_drag_and_no_speed_none_or_several_are_told(string curve, string given, string words) =>
        Assert.Contains(words, Assert.Single(Driveline(curve, given + "\ndrag: {a: 2}").Solve().Diagnostics).Message);

    [Theory]
    [InlineData("speeds: {a: 1000}\ntorques: {c: -74.25}")]
    [InlineData("torques: {a: 45, c: -74.25}")]
    public void Two_converters_in_series_have_a_proven_point(string given)
    {
        // The first runs at 0.8 and gives 49.5 N·m. The second takes that at 800 rpm at the ratio 0.5, and gives 1.5 times it.
        var state = Train.Parse(
            $$"""
            shafts: {a: [], b: [], c: []}
            meshes:
              - {between: [a, b], type: converter, curve: [[0, 2, 60], [0.8, 1.1, 45]]}
              - {between: [b, c], type: converter, curve: [[0, 2, 90], [0.5, 1.5, 49.5 / 0.64]]}
            input: a
            output: c
            {{given}}
            """,
            Trains.Types).Solve();

        Assert.Empty(state.Diagnostics);
        Assert.Equal([1000, 800, 400], "abc".Select(name => Math.Round(state.Speeds[$"{name}"].Value.Value, 6)));
    }

    [Theory]
    [InlineData(-58, "unproven-operating-point", "may have other")]
    [InlineData(-900, "no-operating-point", "that could be found")]
    public void What_only_iteration_found_is_marked(int load, string id, string words)
    {
        var train = Train.Parse(
            $$"""
            shafts: {a: [], b: [], c: [], d: []}
            meshes:
              - {between: [a, b], type: converter, curve: &rows [[0, 1.2, 60], [0.5, 1.1, 50]]}
              - {between: [b, c], type: converter, curve: *rows}
              - {between: [c, d], type: converter, curve: *rows}
            input: a
            output: d
            torques: {a: 50, d: {{load}}}
            """,
            Trains.Types);
        var fault = Assert.Single(train.Solve().Diagnostics);

        Assert.Equal(id, fault.Id);
        Assert.Contains(words, fault.Message);
    }

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    private static double ValueOf(StateResult state, string key, string port) => key switch
    {
        "speeds" => state.Speeds[port].Value.Value,
        "torques" => state.Torques[port].Value,
        _ => state.Powers[port].Value,
    };

    private static Train Driveline(string curve, string given, double efficiency = 0.9) => Train.Parse(
        Text($$"""
        wheels: {b: 20, out: 60}
        shafts: {a: []}
        meshes: [{between: [a, b], type: converter, curve: {{curve}}}, {between: [b, out], efficiency: {{efficiency}}}]
        input: a
        output: out
        {{given}}
        """),
        Trains.Types);
}

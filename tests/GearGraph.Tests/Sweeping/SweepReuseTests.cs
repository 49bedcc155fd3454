using GearGraph.Reports.Sweeping;

namespace GearGraph.Tests.Sweeping;

/// <summary>A sweep keeps what its values cannot change. Here each parameter reaches another piece of the model.</summary>
public sealed class SweepReuseTests
{
    private const string Gearbox = """
        parameters: {v: 2, half: v / 2, z: 20, loss: 0.98, n: 1200, load: -100, low: 3}
        components: {P: {use: planetary, sun: 30, ring: 90}}
        wheels: {a: z, b: a * 2, c: 25, d: 50}
        shafts: {engine: [P.carrier], lay: [b, c]}
        meshes:
          - {between: [engine, P.sun], type: ratio, gain: half + 1, efficiency: 0.9}
          - {between: [a, b], efficiency: loss}
          - [c, d]
        clutches: {C: [P.ring, a], D: [engine, a]}
        input: engine
        output: d
        speeds: {engine: n}
        torques: {d: load}
        states:
          varied: [C]
          direct: [D]
          both: [C, D]
          crawl: {engage: [C], set: {z: 17, loss: low / 4}}

        """;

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

    public static TheoryData<string, string, string> Sweeps => new()
    {
        { "", "v", "-2..7" },
        { "", "z", "0..3" },
        { "", "z", "19..21" },
        { "", "loss", "1.1..0.8:4" },
        { "", "n", "-1..1" },
        { "", "load", "-1..1" },
        { "", "low", "2..5" },
        { "", "c", "24..26" },
        { "", "P.ring", "88..92:3" },
        { "", "c-d.efficiency", "0.8..1:3" },
        { "efficiency: loss\n", "loss", "0.8..1:3" },
        { "", "P.carrier.count", "0..2" },
        { "", "efficiency", "0.9..1.1:3" },
        { "", "states.crawl.set.z", "16..18" },
        { "", "parameters.half", "1..3" },
        { "", "wheels.c.teeth", "24..26" },
        { "module: v\n", "v", "1..3" },
    };

    [Theory]
    [MemberData(nameof(Sweeps))]
    public void Every_point_is_what_a_run_of_its_own_gives(string defaults, string name, string range) =>
        AssertLikeOwnRuns(Gearbox + defaults, name, range);

    [Theory]
    [MemberData(nameof(Sweeps))]
    public void So_it_is_when_nothing_else_reads_a_parameter(string defaults, string name, string range) =>
        AssertLikeOwnRuns(WithOnly(name) + defaults, name, range);

    [Theory]
    [InlineData("v", "-1..7:9")]
    [InlineData("engine-P.sun.efficiency", "0.5..1:3")]
    public void So_it_is_for_a_variator_through_geared_neutral(string name, string range) => AssertLikeOwnRuns(Variator, name, range);

    [Fact]
    public void So_it_is_far_into_a_sweep_whose_json_is_written_in_pieces()
    {
        var points = Call.On(Variator, "solve", "--sweep", "v=1..7:601", "--format", "json").Json["points"].AsArray();
        var alone = Call.On(Variator, "solve", "--set", "v=5.23", "--format", "json");

        Assert.Equal(Enumerable.Range(100, 601).Select(step => step / 100.0), points.Select(point => (double)point["values"]["v"]));
        Assert.Equal(alone.Json["states"].ToJsonString(), points[423]["states"].ToJsonString());
    }

    [Fact]
    public void A_swept_speed_yields_to_no_other()
    {
        var call = Call.On(Variator, "solve", "--sweep", "speeds.engine=3..3", "--sweep", "speeds.P.ring=2..3", "--format", "json");

        Assert.Equal(["driving", "locked"], call.Json["points"].AsArray().Select(point => (string)point["states"][0]["status"]));
    }

    [Theory]
    [InlineData("v=1..2", "--set", "v=3")]
    [InlineData("speeds.engine=1..2", "--speed", "engine=3")]
    [InlineData("parameters.v=1..2", "--set", "v=3")]
    [InlineData("P.sun=30..31", "--sweep", "P.sun.teeth=20..21")]
    [InlineData("engine-P.sun.efficiency=0.5..1:2", "--sweep", "meshes.1.efficiency=0.5..1:2")]
    [InlineData("torques.engine=1..2", "--sweep", "powers.engine=1..2")]
    public void What_is_swept_cannot_be_set_too(string sweep, string option, string setting) =>
        Assert.Equal(2, Call.On(Variator, "solve", "--sweep", sweep, option, setting).Status);

    [Fact]
    public void A_value_out_of_range_is_quoted_as_it_would_be_typed() =>
        Assert.Contains("'efficiency' cannot be '1.1'", Call.On(Variator, "solve", "--sweep", "efficiency=0.9..1.1:3").Error);

    [Fact]
    public void A_ratios_line_does_not_cross_its_pole_but_a_gains_crosses_zero()
    {
        // The ring turns at (4 − v)/3 of the engine's speed, so it stands between the second and the third point.
        var sweep = Train.Parse(Variator, Trains.Types).Sweep([new("v", "1..7:4")], null, null, TestContext.Current.CancellationToken);
        IEnumerable<double> Line(string key) =>
            new SweepCharts(sweep).Of(SweepCharts.ColumnNamed(key, sweep)).Series[0].Points.Select(point => Math.Round(3 * point.Y, 9));

        Assert.Equal([3, 9, double.NaN, -9, -3], Line("ratio"));
        Assert.Equal([3, 1, -1, -3], Line("gain"));
    }

    [Fact]
    public void A_faulty_parameter_is_the_only_fault_of_the_mesh_that_reads_it()
    {
        var fault = Assert.Throws<ModelException>(() => Train.Parse(Variator.Replace("v: 2", "v: 1 / (2 - 2)"), Trains.Types));

        Assert.Contains("divides by zero", Assert.Single(fault.Diagnostics).Message);
    }

    [Fact]
    public void Points_share_the_sets_and_meshes_that_a_variator_does_not_change()
    {
        var sweep =
            Train.Parse(WithOnly("v"), Trains.Types).Sweep([new("v", "1..3")], cancellationToken: TestContext.Current.CancellationToken);

        var meshes = sweep.Points.Select(point => point.States[0].Result.Solved.Loads.Meshes[0].Mesh).ToList();

        Assert.All(meshes, mesh => Assert.Same(meshes[0], mesh));
    }

    /// <summary>The gearbox with numbers in place of the other parameters.</summary>
    private static string WithOnly(string parameter)
    {
        (string Name, string Use, string Number)[] uses =
        [
            ("v", "gain: half + 1", "gain: 2"), ("z", "a: z", "a: 20"), ("loss", "efficiency: loss", "efficiency: 0.98"),
            ("n", "engine: n", "engine: 1200"), ("load", "d: load", "d: -100"),
        ];
        return uses.Where(use => use.Name != parameter).Aggregate(Gearbox, (model, use) => model.Replace(use.Use, use.Number));
    }

    private static void AssertLikeOwnRuns(string model, string name, string range)
    {
        var points = Call.On(model, "solve", "--sweep", $"{name}={range}", "--format", "json").Json["points"].AsArray();

        Assert.True(points.Count >= 3);
        Assert.All(points, point =>
        {
            var alone = Call.On(model, "solve", "--set", $"{name}={point["values"][name].ToJsonString()}", "--format", "json");
            if (alone.Status == 2)
            {
                Assert.All(point["states"].AsArray(), state => Assert.Equal("unsolved", (string)state["status"]));
            }
            else
            {
                Assert.Equal(alone.Json["states"].ToJsonString(), point["states"].ToJsonString());
            }
        });
    }
}

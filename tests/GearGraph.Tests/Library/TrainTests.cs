namespace GearGraph.Tests.Library;

public class TrainTests
{
    private static readonly Train Reducer = Train.Parse("""
        name: Reducer
        wheels: {sun: 24, planet: 18, ring: {teeth: sun + 2 * planet, internal: true}}
        carriers: {arm: [planet]}
        meshes: [{between: [sun, planet], efficiency: 0.97}, [planet, ring]]
        brakes: {B: ring, stop: sun}
        input: sun
        output: arm
        speeds: {sun: 1400}
        torques: {sun: 2}
        states: {low: [B], free: [], jammed: [stop]}
        """);

    [Fact]
    public void Gives_the_sets()
    {
        var set = Assert.Single(Reducer.Sets);
        var willis = Assert.Single(set.Willis);

        Assert.Equal(("Reducer", 2, "arm", SetKind.Simple), (Reducer.Name, Reducer.Freedom, set.Carrier, set.Kind));
        Assert.Equal(["planet", "sun", "ring"], [.. set.Satellites, .. set.Planetaries]);
        Assert.Equal(("sun", "ring", "I", (Exact)(-24) / 60), (willis.From, willis.To, willis.Type, willis.BasicRatio));
    }

    [Fact]
    public void Gives_exact_speeds()
    {
        var low = Reducer.Solve("low");

        Assert.Equal(((Exact)7 / 2, (Exact)2 / 7, null), (low.Ratio, low.Gain, low.Travel));
        Assert.Equal([400, (Exact)(-2800) / 3, (Exact)(-4000) / 3, 1400],
            [low.Speeds["arm"], low.Speeds["planet"], low.Spins["planet"], low.Slips["stop"]]);
    }

    // The ring takes 0.97·2·60/24 = 4.85 N·m. The sun rolls at 1000 rpm against the arm.
    [Fact]
    public void Gives_the_loads()
    {
        var low = Reducer.Solve("low");
        var mesh = low.Meshes[0];

        Assert.Equal(("sun", "planet", "sun", 400.0), (mesh.First, mesh.Second, mesh.Driver, mesh.Frequency));
        Assert.Equal(4.85, low.Torques["B"].Value, 9);
        Assert.Equal(-6.85, low.Torques["arm"].Value, 9);
        Assert.Equal(6.85 / 7, low.Efficiency.Value, 9);
        Assert.Equal(2000 * Math.PI / 30, mesh.RollingPower.Value, 9);
        Assert.Equal(60 * Math.PI / 30, mesh.Loss.Value, 9);
        Assert.Equal(mesh.Loss.Value, low.Powers.Values.Sum().Value, 9);
    }

    [Fact]
    public void A_state_that_does_not_drive_is_a_result()
    {
        var results = Reducer.SolveAll();

        Assert.Equal(Reducer.StateNames, results.Select(result => result.Name));
        Assert.Equal([StateStatus.Driving, StateStatus.Neutral, StateStatus.Locked], results.Select(result => result.Status));
        Assert.Equal((null, null, 0), (results[1].Ratio, results[1].Speeds["arm"], results[1].Torques.Count));
        Assert.Contains("brake stop holds the input", Assert.Single(results[2].Diagnostics).Message);
    }

    [Fact]
    public void A_change_gives_a_new_train_and_the_latest_wins()
    {
        var changed = Reducer.WithTeeth("sun", 12).WithSpeed("sun", 9).WithSpeed("arm", 0.1).WithTorque("arm", -9.76).Solve("low");

        // The ring follows to 48, so the ratio is 5, and 1 N·m on the sun gives 1 + 0.97·4.
        Assert.Equal((Exact)1 / 2, changed.Speeds["sun"]);
        Assert.Equal(2, changed.Torques["sun"].Value, 9);
        Assert.Equal(400, Reducer.Solve("low").Speeds["arm"]);
    }

    [Fact]
    public void A_wrong_call_says_what_to_do()
    {
        static string Fault(Func<object> call) => Assert.Throws<ModelException>(call).Message;

        Assert.Contains("name one of low, free or jammed", Fault(() => Reducer.Solve()));
        Assert.Contains("did you mean 'low'?", Fault(() => Reducer.Solve("lov")));
        Assert.Contains("did you mean 'sun'?", Fault(() => Reducer.WithSpeed("snu", 1)));
        Assert.Contains("cannot be 'NaN'", Fault(() => Reducer.WithTorque("sun", double.NaN)));
        Assert.Contains("at least 1", Fault(() => Reducer.WithTeeth("sun", 0)));
        Assert.Contains("'arm' has no teeth", Fault(() => Reducer.WithTeeth("arm", 20)));
        Assert.Contains("there is no such file", Fault(() => Train.Load("nowhere.yaml")));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_number_that_is_not_finite_is_never_taken_for_a_parameter(double value)
    {
        var train = Train.Parse("parameters: {n: 5}\nwheels: {a: 20, b: 40}\nmeshes: [[a, b]]\ninput: a\noutput: b");
        Func<string, double, Train>[] changes = [train.WithSpeed, train.WithTorque, train.WithPower, train.WithParameter];

        Assert.All(changes, change => Assert.EndsWith("a finite number", Assert.Throws<ModelException>(() => change("a", value)).Message));
        Assert.Throws<ArgumentOutOfRangeException>(nameof(value), () => train.TextWith(train.Variables[0], value));
    }

    [Fact]
    public void A_wrong_argument_is_named()
    {
        var stranger = Train.Parse("wheels: {a: 20}").Variables[0];

        Assert.Throws<ArgumentNullException>("wheel", () => Reducer.WithTeeth(null, 20));
        Assert.Throws<ArgumentNullException>("part", () => Reducer.WithSpeed(null, 20));
        Assert.Throws<ArgumentException>("overrides", () => Train.Read(Reducer.Text, overrides: [null]));
        Assert.Throws<ArgumentException>("ranges", () => Reducer.Sweep([null], cancellationToken: TestContext.Current.CancellationToken));
        Assert.Throws<ArgumentException>("engaged", () => Reducer.WithState("trial", [null], "low"));
        Assert.Throws<ArgumentException>("variable", () => Reducer.TextWith(stranger, 30));
    }

    [Theory]
    [MemberData(nameof(Trains.Examples), MemberType = typeof(Trains))]
    public void Agrees_with_the_tool_on_several_threads(string model)
    {
        var train = Train.Load(Repository.Model(model));
        var printed = Call.Run("solve", Repository.Model(model), "--format", "json").Json["states"];

        Parallel.For(0, train.StateNames.Count, i =>
        {
            var result = train.Solve(train.StateNames[i]);
            Assert.Equal(
                printed[i]["speeds"].AsObject().Select(speed => (double?)speed.Value), result.Speeds.Values.Select(speed => speed?.Value));
            Assert.Equal(printed[i]["torques"]?.AsObject().Select(torque => (double?)torque.Value) ?? [], result.Torques.Values);
            Assert.Equal(printed[i]["holding"].AsArray().Select(name => (string)name), result.Holding);
        });
    }
}

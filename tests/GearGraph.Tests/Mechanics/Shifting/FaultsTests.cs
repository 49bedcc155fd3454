namespace GearGraph.Tests.Mechanics.Shifting;

public class FaultsTests
{
    private const string Set = """
        components: {P: {use: planetary, sun: 30, ring: 70}}
        shafts: {engine: [], out: [P.ring]}
        clutches: {K: [engine, P.sun], D: [P.sun, P.ring]}
        brakes: {R: P.carrier, pawl: out}
        input: engine
        output: out
        states: {P: [pawl], N: [D], D: [K, D], R: [K, R]}
        """;

    [Fact]
    public void A_failed_lock_up_becomes_the_gear_that_slips_alike()
    {
        var train = Train.Parse(
            """
            wheels: {a: 20, b: 40}
            shafts: {engine: [], out: []}
            meshes: [[a, b], {between: [engine, a], type: converter, curve: [[0, 2, 25], [0.8, 1, 20]]}]
            clutches: {K: [b, out], LU: [engine, a]}
            input: engine
            output: out
            states: {open: [K], locked: [K, LU]}
            """,
            Trains.Types);

        var faults = train.Faults(cancellationToken: TestContext.Current.CancellationToken).Faults
            .Where(fault => fault is { Element: "LU", Outcome: FaultOutcome.OtherMode });

        Assert.Equal([("open", "locked"), ("locked", "open")], faults.Select(fault => (fault.State, fault.Becomes)));
    }

    [Fact]
    public void Each_fault_has_the_status_and_ratio_of_a_plain_solve() => Seeds.ForAll(40, seed =>
    {
        var built = new RandomTrain(seed, elements: 5);
        var plain = new PlainMechanics(built);
        var train = Train.Parse(built.Yaml().Split("\nstates:")[0] + "\nstates: {a: [K0, K1], b: [K2, K3, K4]}", Trains.Types);

        var faults = train.Faults().Faults;

        Assert.Equal(2 * 5 * 2, faults.Count);
        Assert.All(faults, fault =>
        {
            string[] asked = fault.State == "a" ? ["K0", "K1"] : ["K2", "K3", "K4"];
            var engaged = fault.Mode == FailureMode.Open ? asked.Except([fault.Element]) : asked.Union([fault.Element]);
            double? output = plain.Speeds([.. engaged])?[built.Output];
            Assert.Equal(output is null, fault.Status == StateStatus.Locked);
            Assert.Equal(output is double.NaN, fault.Status == StateStatus.Neutral);
            Assert.Equal(output is null or double.NaN ? 0 : output.Value, 1 / fault.Ratio?.Value ?? 0, 1e-6);
        });
    });

    [Theory]
    [InlineData("D", "R", FailureMode.Closed, FaultOutcome.LockUp)]
    [InlineData("N", "pawl", FailureMode.Closed, FaultOutcome.LockUp)]
    [InlineData("N", "K", FailureMode.Closed, FaultOutcome.UnintendedDrive)]
    [InlineData("P", "pawl", FailureMode.Open, FaultOutcome.RollAway)]
    [InlineData("R", "K", FailureMode.Open, FaultOutcome.LossOfDrive)]
    [InlineData("R", "K", FailureMode.Closed, FaultOutcome.NoEffect)]
    public void The_outcome_is_named(string state, string element, FailureMode mode, FaultOutcome outcome) =>
        Assert.Equal(outcome, Find(Train.Parse(Set), state, element, mode).Outcome);

    [Fact]
    public void A_held_input_with_a_free_output_is_a_stall()
    {
        var train = Train.Parse(Set.Replace("pawl: out", "pawl: engine").Replace("P: [pawl], ", ""));

        Assert.Equal(FaultOutcome.Stall, Find(train, "N", "pawl", FailureMode.Closed).Outcome);
    }

    [Fact]
    public void A_stuck_sleeve_leaves_its_other_position()
    {
        var fault = Find(Train.Load(Repository.Model("gearboxes/vw-dq250-dual-clutch.yaml")), "3", "S1", FailureMode.Closed);
        var shuttle = Train.Parse("""
            wheels: {a: 20, b: 40, c: 20, idler: 20, d: 40}
            shafts: {main: [a, c], lay: []}
            meshes: [[a, b], [c, idler], [idler, d]]
            synchronisers: {shuttle: {ahead: [b, lay], astern: [d, lay]}}
            input: main
            output: lay
            states: {F: [ahead]}
            """);

        Assert.Equal((FaultOutcome.MultipleDownshift, "1", "3150/221"), (fault.Outcome, fault.Becomes, fault.Ratio.ToString()));
        Assert.Equal(FaultOutcome.Reversal, Find(shuttle, "F", "astern", FailureMode.Closed).Outcome);
    }

    [Fact]
    public void Freewheels_fail_too_and_catch_the_faults_of_others()
    {
        var c4 = Train.Load(Repository.Model("gearboxes/ford-c4.yaml"));

        Assert.Equal(FaultOutcome.LossOfDrive, Find(c4, "1", "FW", FailureMode.Open).Outcome);
        Assert.Equal(FaultOutcome.NoEffect, Find(c4, "1", "FW", FailureMode.Closed).Outcome);
        Assert.Equal(FaultOutcome.LockUp, Find(c4, "2", "FW", FailureMode.Closed).Outcome);
        Assert.Equal(FaultOutcome.Downshift, Find(c4, "2", "INT", FailureMode.Open).Outcome);
        Assert.Equal(FaultOutcome.MultipleDownshift, Find(c4, "3", "HR", FailureMode.Open).Outcome);
    }

    [Fact]
    public void A_power_split_becomes_a_fixed_gear_whatever_speeds_it_was_given()
    {
        var fault = Find(
            Train.Parse("""
                components: {A: {use: planetary, sun: 60, ring: 112}, B: {use: planetary, sun: 52, ring: 108}}
                shafts: {engine: [A.ring], MA: [A.sun], MB: [B.sun], out: [A.carrier, B.carrier]}
                clutches: {C1: [MA, B.ring]}
                brakes: {B1: B.ring}
                input: [engine, MA, MB]
                output: out
                states: {low: {engage: B1, speeds: {engine: 1500, out: 1000}}}
                """),
            "low", "C1", FailureMode.Closed);

        Assert.Equal((FaultOutcome.OtherMode, "43/28"), (fault.Outcome, fault.Ratio.ToString()));
    }

    [Fact]
    public void The_tool_leads_with_the_dangerous_ones()
    {
        var call = Call.On(Set, "shifts", "--faults", "--format", "json");
        var dangerous = call.Json["faults"].AsArray().Select(fault => (bool)fault["dangerous"]).ToList();

        var worst = call.Json["faults"][0];
        Assert.Equal((0, "lock_up", "closed"), (call.Status, (string)worst["outcome"], (string)worst["fault"]));
        Assert.Equal(dangerous.OrderDescending(), dangerous);
        Assert.Contains("lock-up of the output", Call.On(Set, "shifts", "--faults").Output);
        Assert.Equal(1 + 8, Call.On(Set, "shifts", "--faults", "--state", "N", "--format", "csv").Output.TrimEnd().Split("\r\n").Length);
    }

    private static FaultResult Find(Train train, string state, string element, FailureMode mode) =>
        train.Faults(state).Faults.Single(fault => fault.Element == element && fault.Mode == mode);
}

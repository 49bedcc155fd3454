using static GearGraph.Tests.Design.Rating.Ratings;

namespace GearGraph.Tests.Design.Rating;

public class DutyTests
{
    private const string Converter = Steel + """
        wheels: {a: 25, b: 50}
        shafts: {engine: []}
        meshes: [[a, b], {between: [engine, a], type: converter, curve: [[0, 2, 25], [0.8, 1, 20], [1, 1, 0]]}]
        input: engine
        output: b

        """;

    [Fact]
    public void Damage_adds_up_by_Miners_rule()
    {
        // With these factors at 1, the flank bears 2400 MPa for 1e5 cycles and 1500 MPa for 5e7, on a line of this slope.
        double slope = Math.Log(500) / Math.Log(1.6);
        string duty = Duty(Row(10, 1000, 300), Row(100, 500, 240))
            .Replace("duty", "factors: {ZL: 1, Zv: 1, ZR: 1}, duty", StringComparison.Ordinal);
        var pinion = Of(Pair + duty).At("a", "b");
        double Life(double torque) => 5e7 * Math.Pow(1500 / (pinion.ContactStress.Value * Math.Sqrt(torque / 300)), slope);
        double damage = (6e5 / Life(300)) + (3e6 / Life(240));

        Near(damage, pinion.Contact.Damage);
        Near(110 / damage, pinion.Contact.LifeHours);
        Near(Math.Pow(damage, -1 / slope), pinion.ContactSafety);
    }

    // At stall the pump takes 25·2² N·m, and the turbine gives twice that.
    [Fact]
    public void Two_speeds_set_the_load_behind_a_converter()
    {
        var stalled = Of(Converter + Duty("{hours: 0, speeds: {engine: 2000, b: 0}}")).At("a", "b");

        Near(200 / 0.025, stalled.Figure("Ft"));
    }

    [Theory]
    [InlineData("{hours: 9, speeds: {engine: 2000}}")]
    [InlineData("{hours: 9, torques: {engine: 80}}")]
    [InlineData("{hours: 9}")]
    public void A_row_that_leaves_a_converter_open_is_refused_and_not_taken_for_idle(string row)
    {
        string duty = Duty(Row(1, 3000, 10, "engine"), row);

        Assert.Equal(Severity.Error, Assert.Single(Assert.Throws<ModelException>(() => Of(Converter + duty)).Diagnostics).Severity);
    }

    [Fact]
    public void Overrun_wears_the_other_flank_but_the_same_root()
    {
        var (drive, twice) = (Of(Pair + Duty(Row(100, 1000, 150))).Ratings[0], Of(Pair + Duty(Row(200, 1000, 150))).Ratings[0]);
        var overrun = Of(Pair + Duty(Row(100, 1000, 150), Row(100, 1000, -150))).Ratings[0];
        var lowering = Of(Pair + Duty(Row(100, 1000, 150), Row(100, -1000, 150))).Ratings[0];

        Near(drive.ContactSafety, overrun.ContactSafety);
        Near(twice.RootSafety, overrun.RootSafety);
        Near(twice.ContactSafety, lowering.ContactSafety);
    }

    [Fact]
    public void A_peak_above_the_static_limit_fails_at_once()
    {
        var result = Of(TwoSpeed + Duty(Row(100, 1000, 20, "sun", "low"), Row(5, 1000, 0, "sun", "idle"), Row(0, 0, 3000, "sun", "low")));

        Assert.Equal((null, 0, "low"), (result.Weakest.Damage, result.Weakest.LifeHours, result.Weakest.WorstState));
        Near(2400 / result.Ratings[0].ContactStress, result.Ratings[0].ContactSafety);
    }

    [Fact]
    public void The_state_that_does_the_damage_is_named()
    {
        string model = Steel + """
            wheels: {a: 25, b: 50}
            meshes: [[a, b]]
            states: {up: {input: a, output: b}, down: {input: b, output: a}}

            """;
        var weakest = Of(model + Duty(Row(30, 1000, 200, "a", "up"), Row(10, 1000, 200, "a", "down"))).Weakest;

        Assert.Equal(("a", "up"), (weakest.Wheel, weakest.WorstState));
        Near(0.75, weakest.DamageShares["up"]);
    }

    [Theory]
    [InlineData("efficiency: 0.95\n", true)]
    [InlineData("powers: {a: 30 kW}\n", false)]
    public void Rows_that_are_scaled_have_the_loads_of_rows_that_are_solved(string keys, bool withTorques) => Seeds.ForAll(8, seed =>
    {
        var random = new Random(seed);
        double Any(int most) => random.Next(most / 4, most) * (random.Next(3) == 0 ? -1 : 1);
        string AnyRow(int hours) => withTorques ? Row(hours, Any(3000), Any(400), "b") : $"{{hours: {hours}, speeds: {{b: {Any(3000)}}}}}";
        string[] rows = [.. Enumerable.Range(1, 14).Select(AnyRow)];
        var whole = Of(Pair + keys + Duty(rows)).Ratings[0];
        var each = rows.Select(row => Of(Pair + keys + Duty(row)).Ratings[0]).ToList();

        Near(each.Max(rating => rating.RootStress), whole.RootStress);
        Near(each.Sum(rating => rating.Cycles), whole.Cycles);
        Near(each.Sum(rating => rating.Root.Damage), whole.Root.Damage);
    });

    [Theory]
    [InlineData("state,hours,speed,torque\nlow,1200.5,1500,-80.25\nlow,30,900,1100\n")]
    [InlineData("\uFEFFsep=;\r\nDuty, by hours;;;\r\n;;;\r\nState;Hours;Speed;Torque\r\n"
        + "low;1.200,5;1.500;−80,25\r\n;;;\r\nLOW;30;900;1 100\r\n")]
    [InlineData("gear\ttime (min)\tsun rpm\ttorque.sun [kN·m]\tnote\nlow\t72030\t1500\t-0.08025\t\"a\nb\"\nlow\t1800\t9E2\t1.1\t\n")]
    [InlineData(",state,hours,speeds.sun,torques.sun,\n,low,\"1,200.5\",\"1,500\",-80.25,\n,low,30 h,15 rev/s,1'100,\n")]
    [InlineData("state,hours,speeds,torques\nlow,1200.5,{sun: 1500},sun=-80.25\nlow,30,sun: 900,sun: 1100\n")]
    [InlineData("state,hours,speed,torque,Remarks\n-,h,[rev/s],kNm,\nlow,1200.5,25,-0.08025,x\nlow,30,15,1.1,\n")]
    public void A_file_is_read_as_spreadsheets_save_it(string csv)
    {
        var listed = Of(TwoSpeed + Duty(Row(1200.5, 1500, -80.25, "sun", "low"), Row(30, 900, 1100, "sun", "low")));
        using var scratch = new Scratch();
        string model = TwoSpeed + $"rating: {{{Ideal}, duty: data/duty.csv}}";
        string[] files = [scratch.Write("box.yaml", model), scratch.Write("data/duty.csv", csv)];
        var train = Train.Load(files[0]);
        File.Delete(files[1]);
        var result = train.WithTeeth("sun", 28).Rate(cancellationToken: TestContext.Current.CancellationToken);

        Assert.Equal(files, train.Files);
        Near(listed.Hours, result.Hours);
        Near(listed.Ratings[0].Cycles, result.Ratings[0].Cycles);
        Near(listed.Ratings[0].RootSafety, result.Ratings[0].RootSafety);
    }

    [Theory]
    [InlineData("state,time,speed,torque\nlow,1,1,1", "duty.csv: error: no row has the heading 'hours'")]
    [InlineData("state,hours,speed,torque\n", "duty.csv:1:1: error: there are no rows")]
    [InlineData("state,hours,speed,tork\nlow,1,1,1", "duty.csv:1:4: error: a duty cycle has no column 'tork'")]
    [InlineData("state,hours,speed,rpm\nlow,1,1,1", "duty.csv:1:4: error: 'rpm' gives what 'speed' gives")]
    [InlineData("Title\n\nstate,hours,speed,torque\n\nlo,1,1,1", "duty.csv:5:1: error: no state is named 'lo'; did you mean 'low'?")]
    [InlineData("state,hours,speed,torque\nlow,,1,1", "duty.csv:2:2: error: this row gives no 'hours'")]
    [InlineData("state,hours,speed,torque\nlow,-1,1,1", "duty.csv:2:2: error: the hours cannot be '-1'")]
    [InlineData("state,hours,speed,torque\nlow,1:30,1,1", "duty.csv:2:2: error: 'hours' cannot be '1:30'")]
    [InlineData("state,hours,speed,torque\nlow,1,1,#REF!", "duty.csv:2:4: error: 'torque' cannot be '#REF!'; write a number")]
    [InlineData("state,hours,speed,torque\nlow,1,1,1e999", "duty.csv:2:4: error: 'torque' cannot be '1e999'")]
    [InlineData("state,hours,speed,torque\nlow,1.2.2024,1,1", "duty.csv:2:2: error: 'hours' cannot be '1.2.2024'")]
    [InlineData("state;hours;speed;torque\nlow;1;1.500;1", "duty.csv:2:3: error: 'speed' cannot be '1.500'; its mark may stand for")]
    [InlineData("state,hours,speed,torque\nlow,1,5,100,20", "duty.csv:2:5: error: '20' stands under no heading")]
    [InlineData("state,hours,speed,torque\nlow,1,100,", "duty.csv:2:1: error: a rating needs a speed and a torque for state 'low'")]
    [InlineData("state,hours,speed,torque planet\nlow,1,100,5", "duty.csv:2:1: error: 'planet' is no port of state 'low'")]
    [InlineData("state,hours,speed,speed arm,torque\nlow,1,100,100,5", "duty.csv:2:1: error: state 'low' is locked")]
    public void A_fault_in_a_file_has_its_row_and_cell(string csv, string message)
    {
        using var scratch = new Scratch();
        scratch.Write("duty.csv", csv);
        var call = Call.Run("rate", scratch.Write("box.yaml", TwoSpeed + "rating: {duty: duty.csv}"));

        Assert.Equal((2, ""), (call.Status, call.Output));
        Assert.Contains(message, call.Error);
    }
}

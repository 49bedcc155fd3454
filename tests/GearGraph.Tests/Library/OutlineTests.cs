using GearGraph.Drawing;
using GearGraph.Reports;

namespace GearGraph.Tests.Library;

/// <summary>What a host asks of a train in order to show and edit it.</summary>
public class OutlineTests
{
    private const string Variator = """
        parameters: {pitch: 4 in, x: 0, half: pitch / 2, third: 1/3}   # inches stay inches
        wheels:
          driver: {diameter: pitch - x}
          driven: {diameter: pitch + x}
          pinion: 20
          wheel: 3 * pinion
        components: {P: {use: planetary, sun: 30, ring: {teeth: 60}}}
        shafts: {lay: [driven, pinion], out: [wheel, P.sun]}
        meshes: [{between: [driver, driven], type: belt}, [pinion, wheel]]
        brakes: {low: P.ring}
        input: driver
        output: P.carrier
        states: {low: {engage: low, set: {x: 50.8}}, free: []}
        """;

    private static readonly Train Gearbox = Train.Load(Repository.Model("gearboxes/zf-8hp70.yaml"));

    public static TheoryData<string> Examples => [.. Repository.Models];

    [Fact]
    public void Variables_are_the_plain_numbers() => Assert.Equal(
        ["pitch in", "x", "third", "x low", "pinion", "P.sun", "P.ring"],
        Train.Parse(Variator).Variables.Select(each => $"{each.Name} {each.Unit}{each.State}".Trim()));

    [Theory]
    [InlineData("pitch", null, 4.5, "4 in", "4.5 in")]
    [InlineData("x", "low", -3, "50.8", "-3")]
    [InlineData("P.ring", null, 62, "teeth: 60", "teeth: 62")]
    public void A_new_value_changes_that_number_alone(string name, string? state, double value, string old, string written)
    {
        var train = Train.Parse(Variator);

        var text = train.TextWith(train.Variables.Single(each => each.Name == name && each.State == state), value);

        Assert.Equal(Variator.Replace(old, written), text.Text);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_variable_written_as_it_is_leaves_the_ratios(string example)
    {
        var train = Train.Load(Repository.Model(example));

        Assert.All(train.Variables.Where(each => 1_000_000 % each.Value.Denominator == 0), variable => Assert.Equal(
            train.SolveAll().Select(state => state.Ratio),
            Train.Read(train.TextWith(variable, variable.Value.Value)).SolveAll().Select(state => state.Ratio)));
    }

    [Theory]
    [InlineData("P.ring", "ring P.ring")]
    [InlineData("P.planet", "P")]
    [InlineData("low", "low low")]
    [InlineData("driven", "driven driven driven")]
    public void A_name_is_found_where_the_text_means_it(string name, string written) => Assert.Equal(
        written.Split(' '),
        Train.Parse(Variator).FindMentions().Where(each => each.Name == name).Select(each => Variator.Substring(each.Start, each.Length)));

    [Fact]
    public void Parts_name_their_bodies_and_couplings_their_kinds()
    {
        Assert.Equal(["P1.sun", "P2.sun", "link1"], Gearbox.Parts.Where(part => part.Body == "link1").Select(part => part.Name));
        Assert.Equal(["A", "B"], Gearbox.Couplings.Where(each => each.Kind == "brake").Select(each => each.Name));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_state_that_engages_what_another_does_solves_as_that_one(string example)
    {
        var train = Train.Load(Repository.Model(example));

        Assert.All(train.SolveAll(), state =>
        {
            var copy = train.WithState("copy", state.Engaged, like: state.Name).Solve("copy");
            Assert.Equal(state.Speeds, copy.Speeds);
            Assert.Equal(state.Torques.OrderBy(torque => torque.Key), copy.Torques.OrderBy(torque => torque.Key));
        });
    }

    [Fact]
    public void A_new_state_has_its_own_ratio_and_no_expectation()
    {
        var state = Gearbox.WithState("trial", ["A", "B", "D"], like: "1").WithTorque("drive", 100).Solve("trial");

        Assert.Equal(-3.2968, state.Ratio.Value.Value, 4);
        Assert.Empty(state.Diagnostics);
        Assert.Contains("'Z'", Assert.Throws<ModelException>(() => Gearbox.WithState("trial", ["Z"], like: "1")).Message);
        Assert.Throws<ModelException>(() => Gearbox.WithState("2", [], like: "1"));
    }

    [Fact]
    public void A_confined_text_opens_no_other_file_even_after_a_change()
    {
        var asked = new List<string>();
        var text = ModelText.FromFile(Repository.Model("strength/two-speed-winch.yaml")).ConfinedTo(path =>
        {
            asked.Add(Path.GetFileName(path));
            return asked.Count == 1;
        });
        var train = Train.Read(text);

        var refusal = Assert.Throws<ModelException>(() => Train.Read(train.TextWith(train.Variables[0], 50)));

        Assert.Equal("outside-folder", refusal.Diagnostics[0].Id);
        Assert.Single(asked.Distinct());
    }

    [Fact]
    public void A_section_shows_the_one_state_and_is_null_where_it_does_not_apply()
    {
        var stop = TestContext.Current.CancellationToken;

        string loads = HtmlFragments.Section(Gearbox, "loads", "R", stop);

        Assert.Contains("-529/1744", loads);
        Assert.DoesNotContain("23/108", loads);
        Assert.Null(HtmlFragments.Section(Gearbox, "vehicle", cancellationToken: stop));
        Assert.Throws<ModelException>(() => Gearbox.Draw(View.Stick, new() { Turning = true }));
    }
}

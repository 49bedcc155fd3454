using System.Text.RegularExpressions;
using GearGraph.Cli;

namespace GearGraph.Tests.Cli;

public class CallTests
{
    private const string OptionPattern = @"^  (?:-\S+, )*(--[a-z-]+)";

    /// <summary>Every option that the help lists, of the tool and of each command.</summary>
    public static TheoryData<string, string> Options =>
    [
        .. Listed(OptionPattern).Select(option => ("", option)),
        .. Listed("^  ([a-z]+) (?:<| )").Where(command => command != "geargraph")
            .SelectMany(command => Listed(OptionPattern, command).Select(option => (command, option))),
    ];

    [Theory]
    [InlineData("slove x", "did you mean 'solve'?")]
    [InlineData("solve", "'MODEL' missing")]
    [InlineData("solve - --stat 1", "did you mean '--state'?")]
    [InlineData("solve - --format jsno", "did you mean 'json'?")]
    [InlineData("solve - --state 9", "no state is named '9'")]
    [InlineData("solve - --set sun", "write --set name=value")]
    [InlineData("solve - --set sum=20", "did you mean 'sun'?")]
    [InlineData("solve - --set arm=20", "has no teeth to set")]
    [InlineData("solve - --plugins nowhere", "is no folder")]
    [InlineData("solve missing.yaml", "there is no such file")]
    public void A_wrong_call_exits_with_2_and_its_cure(string line, string cure)
    {
        var call = Call.Piping(System.Text.Encoding.UTF8.GetBytes(Samples.Reducer), line.Split(' '));

        Assert.Equal((2, ""), (call.Status, call.Output));
        Assert.Contains(cure, call.Error);
    }

    [Fact]
    public void Set_teeth_reach_the_expressions_that_read_them()
    {
        string yaml = Samples.Reducer.Replace("teeth: 60", "teeth: sun + 2 * planet");

        Assert.Equal("5", (string)Call.On(yaml, "solve", "--set", "sun=12", "--format", "json").Json["states"][0]["ratio"]["exact"]);
    }

    [Fact]
    public void A_speed_on_the_command_line_displaces_only_what_it_must()
    {
        var speeds = Call.Run("solve", Repository.Model("elements/differential.yaml"), "--speed", "right=200", "--format", "json")
            .Json["states"][0]["speeds"];

        Assert.Equal((820, 240), ((double)speeds["pinion"], (double)speeds["left"]));
    }

    [Fact]
    public void The_shift_table_has_ratios_steps_and_spread()
    {
        // Wikipedia, 'ZF 8HP transmission': a spread of 7.04, and a first step of 1.5.
        string text = Call.Run("solve", Repository.Model("gearboxes/zf-8hp70.yaml")).Output;

        Assert.Contains("4 planetary sets", text);
        Assert.Matches(@"1 +A B C +4\.6957 +108/23 +0\.2130 +1\.500", text);
        Assert.Matches(@"R +A B D +-3\.2968 +-1744/529", text);
        Assert.Contains("Spread 7.043", text);
    }

    [Theory]
    [MemberData(nameof(Options))]
    public void A_misspelt_option_is_suggested_wherever_it_stands(string command, string option)
    {
        string misspelt = option[..3] + option[4] + option[3] + option[5..] + (option[3] == option[4] ? "x" : "");
        string[] named = command.Length > 0 ? [command] : [];

        Assert.All<string[]>([[.. named, misspelt], [.. named, misspelt + "=1"], [.. named, misspelt, "a", "b", "c"]], words =>
        {
            var call = Call.Run(words);
            Assert.Equal((2, ""), (call.Status, call.Output));
            Assert.EndsWith($"has no option '{misspelt}'; did you mean '{option}'? [unknown-option]\n", call.Error);
        });
    }

    [Fact]
    public void A_misspelt_option_is_not_confused_with_a_value_that_starts_with_a_dash() =>
        Assert.Contains("has no option '--hlep'", Call.Run("solve", "-", "--state", "-low", "--hlep").Error);

    [Fact]
    public void An_option_before_its_command_is_told_where_to_go() =>
        Assert.Contains("write the command first", Call.Run("--format", "json", "solve", "-").Error);

    // On its own thread, a failure would end the process. With the ring held, the ratio is 1 + 60/20.
    [Fact]
    public void The_warm_up_runs_through()
    {
        WarmUp.Run(["solve", "-"]);
        WarmUp.Run(["solve", "-", "--format", "json"]);
        WarmUp.Run(["search", "-"]);
        WarmUp.Run(["search", "-", "--format", "json"]);
        WarmUp.Run(["rate", "-"]);
        WarmUp.Run(["rate", "-", "--format", "json"]);

        Assert.Equal([4, 1], SampleGearbox.Solve().States.Select(state => state.Ratio?.Value));
    }

    private static IEnumerable<string> Listed(string pattern, params string[] command) =>
        Regex.Matches(Call.Run([.. command, "--help"]).Output, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value);
}

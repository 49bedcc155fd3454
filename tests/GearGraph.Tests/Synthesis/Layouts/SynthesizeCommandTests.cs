using System.Text.Json.Nodes;
using GearGraph.Tests.Support;

namespace GearGraph.Tests.Synthesis.Layouts;

public sealed class SynthesizeCommandTests : IDisposable
{
    private static readonly string Simpson = Repository.Model("synthesis/three-speed.yaml");
    private static readonly Lazy<Call> Whole = new(() => Call.Run("synthesize", Simpson, "--format", "json"));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void It_prints_proven_results_in_order_with_their_models()
    {
        var json = Whole.Value.Json;
        var results = json["results"].AsArray();

        Assert.Equal((0, true, 10), (Whole.Value.Status, (bool)json["proven"], results.Count));
        Assert.True((int)json["layouts"] >= 10);
        Assert.Equal(
            results.Select(one => Math.Round((double)one["error"], 8)).Order(), results.Select(one => Math.Round((double)one["error"], 8)));
        Assert.All(results, one => Assert.Equal(0, Call.On((string)one["model"], "solve").Status));
    }

    [Fact]
    public void Threads_change_nothing() =>
        Assert.Equal(Whole.Value.Output, Call.Run("synthesize", Simpson, "--format", "json", "--threads", "5").Output);

    [Fact]
    public void Merged_shares_give_exactly_one_run()
    {
        var merged = Call.Run(["synthesize", Simpson, "--format", "json", "--merge", Share(3), Share(1), Share(2)]);

        Assert.Equal((0, Whole.Value.Output), (merged.Status, merged.Output));
    }

    [Fact]
    public void A_merge_names_missing_shares_and_proves_nothing()
    {
        var merged = Call.Run(["synthesize", Simpson, "--format", "json", "--merge", Share(2)]);

        Assert.Equal((1, false), (merged.Status, (bool)merged.Json["proven"]));
        Assert.Contains("shares 1/3 and 3/3 are missing", merged.Error);
    }

    [Fact]
    public void A_merge_refuses_strange_damaged_and_repeated_shares()
    {
        string other = scratch.Write("other.yaml", File.ReadAllText(Simpson).Replace("2.46", "2.5"));
        Call.Run("synthesize", other, "--part", "2/3", "-o", scratch.PathOf("strange.json"));
        string first = Share(1);
        var edited = JsonNode.Parse(File.ReadAllText(first));
        edited["part"] = 3;

        var merged = Call.Run(
            "synthesize",
            Simpson,
            "--merge",
            first,
            scratch.PathOf("strange.json"),
            scratch.Write("edited.json", edited.ToJsonString()),
            first);

        Assert.Equal((2, ""), (merged.Status, merged.Output));
        Assert.Contains("strange.json: error: share 2/3 belongs to another problem", merged.Error);
        Assert.Contains("edited.json: error: this is not a share", merged.Error);
        Assert.Contains("share 1/3 overlaps share 1/3", merged.Error);
    }

    [Fact]
    public void A_share_never_replaces_another_file()
    {
        string notes = scratch.Write("notes.json", "mine");

        Assert.Equal(2, Call.Run("synthesize", Simpson, "--part", "1/2", "-o", notes).Status);
        Assert.Equal("mine", File.ReadAllText(notes));
    }

    [Fact]
    public void A_stopped_share_goes_on_from_its_file()
    {
        string file = scratch.PathOf("all.json");
        File.WriteAllText(file, GearboxProblem.Load(Simpson).SynthesizeShare(1, 1, cancellationToken: new CancellationToken(true)).Text);

        Assert.Contains("share 1/1 was stopped before its end", Call.Run("synthesize", Simpson, "--merge", file).Error);
        Assert.Equal(Whole.Value.Output, Call.Run("synthesize", Simpson, "--format", "json", "--part", "1/1", "-o", file).Output);
        Assert.Equal(Whole.Value.Output, Call.Run("synthesize", Simpson, "--format", "json", "--part", "1/1", "-o", file).Output);
    }

    [Fact]
    public void A_share_that_is_the_whole_says_why_nothing_fits()
    {
        var call = Call.On("synthesis: {ratios: [5.2, 1], sets: 1, elements: 2}", "synthesize", "--part", "1/1", "-o", scratch.PathOf("s"));

        Assert.Equal(1, call.Status);
        Assert.Contains("'ratios' removes most", call.Error);
    }

    [Fact]
    public void Two_outputs_of_one_name_are_refused_before_the_search()
    {
        string file = scratch.PathOf("share.json");
        var call = Call.Run("synthesize", Simpson, "--part", "1/2", "-o", file, "--report", file, "--force");

        Assert.Equal((2, false), (call.Status, File.Exists(file)));
    }

    [Fact]
    public void A_time_limit_leaves_it_not_proven()
    {
        var call = Call.Run("synthesize", Repository.Model("synthesis/nine-speed.yaml"), "--time-limit", "0.2", "--format", "json");

        Assert.False((bool)call.Json["proven"]);
        Assert.Null(call.Json["removed"]);
    }

    [Fact]
    public void It_saves_models_and_a_page_and_keeps_what_is_there()
    {
        string[] arguments = ["synthesize", "-", "--top", "2", "--save", scratch.PathOf("best"), "--report", scratch.PathOf("page.html")];
        byte[] problem = "name: <b>Box</b>\nsynthesis: {ratios: [3, 1], sets: 1, elements: 2}"u8.ToArray();

        Assert.Equal(0, Call.Piping(problem, arguments).Status);
        Assert.Equal((Exact)3, Train.Load(scratch.PathOf("best/layout-1.yaml")).Solve("1").Ratio);
        string page = File.ReadAllText(scratch.PathOf("page.html"));
        Assert.Equal(Directory.GetFiles(scratch.PathOf("best")).Length, page.Split("<svg").Length - 1);
        Assert.DoesNotContain("<b>Box", page);
        Assert.Equal((2, ""), Call.Piping(problem, arguments) is var again ? (again.Status, again.Output) : default);
    }

    [Theory]
    [InlineData("ratios: [2.46, 1.46, 1], reverse: -2.18, sets: 2, elements: 4, limits: {element_torque: 0.9}", "element_torque")]
    [InlineData("ratios: [5.2, 1], sets: 1, elements: 2", "ratios")]
    [InlineData("ratios: [4.5, 1], reverse: -4.5..-4.3, tolerance: 20 %, sets: 1, elements: 5", "reverse")]
    [InlineData("ratios: [3, 1.5, 1], sets: 1, elements: 2", "elements")]
    [InlineData("ratios: [2.46, 1.46, 1], reverse: -9, sets: 2, elements: 4", "reverse")]
    public void When_nothing_fits_it_says_why_and_shows_the_nearest_miss(string request, string removesMost)
    {
        var call = Call.On($"synthesis: {{{request}}}", "synthesize", "--format", "json");
        string first = call.Json["removed"].AsObject().First().Key;

        Assert.Equal((1, true, 0), (call.Status, (bool)call.Json["proven"], (int)call.Json["layouts"]));
        Assert.Equal(removesMost, first);
        Assert.Contains($"'{first}' removes most", call.Error);
        Assert.NotEmpty(call.Json["nearest_miss"]["fails"].AsArray());
        Assert.Equal(0, Call.On((string)call.Json["nearest_miss"]["model"], "check").Status);
    }

    [Theory]
    [InlineData("synthesis: {ratios: [1, 2], sets: 2, elements: 4}", "1:25: error: this ratio is no lower than the one before")]
    [InlineData("synthesis: {ratios: [2, 1, -2], sets: 2, elements: 4}", "give this one under 'reverse'")]
    [InlineData("synthesis: {ratios: [2, 1], gears: 2, sets: 2, elements: 4}", "'ratios' and 'gears' both set the forward gears")]
    [InlineData("synthesis: {ratios: [2, 1], reverse: 2.2, sets: 2, elements: 4}", "a reverse ratio is negative")]
    [InlineData("synthesis: {ratios: [2, 1], tolerance: 1, sets: 2, elements: 4}", "for a percentage, write 1 %")]
    [InlineData("synthesis: {ratios: [2, 1], sets: 6, elements: 4}", "'sets' cannot be '6'")]
    [InlineData("synthesis: {ratios: [2, 1], sets: 2}", "no bound on its 'elements'")]
    [InlineData("synthesis: {gears: 4, first: 3, sets: 2, elements: 4}", "'first' takes a range")]
    [InlineData("synthesis: {gears: 3, steps: 1.1..1.2, spread: 5..6, sets: 2, elements: 4}", "have a spread of 1.21 to 1.44")]
    [InlineData("synthesis: {gears: 3, minimize: error, sets: 2, elements: 4}", "ranges have no error")]
    [InlineData("synthesis: {ratios: [2, 1], ring_teeth: 30, sets: 2, elements: 4}", "no set that passes 'check'")]
    [InlineData("wheels: {a: 20}\nsynthesis: {ratios: [2, 1], sets: 2, elements: 4}", "'wheels' has no meaning beside 'synthesis'")]
    [InlineData("parameters: {C1: 2}\nsynthesis: {ratios: [2, 1], sets: 2, elements: 4}", "1:14: error: 'C1' may name a part of a result")]
    [InlineData("wheels: {a: 20}", "has no 'synthesis' section")]
    public void A_wrong_request_is_refused_with_its_cure(string yaml, string message)
    {
        var call = Call.On(yaml, "synthesize");

        Assert.Equal(2, call.Status);
        Assert.Contains(message, call.Error);
    }

    [Fact]
    public void Another_command_points_to_synthesize() =>
        Assert.Contains("give it to 'geargraph synthesize'", Call.Run("solve", Simpson).Error);

    private string Share(int part)
    {
        string file = scratch.PathOf($"{part}.json");
        Assert.Equal(0, Call.Run("synthesize", Simpson, "--part", $"{part}/3", "-o", file).Status);
        return file;
    }
}

namespace GearGraph.BrowserTests.Serving;

/// <summary>No figure passes for one of another state, or of another text.</summary>
public sealed class StaleFigureTests(Chromium chromium, ServedFolder served) : WorkbenchTest(chromium, served)
{
    private const string TwoSpeeds = """
        wheels: {a: 20, b: 60, c: 30, d: 50}
        shafts: {drive: [a, c], driven: []}
        meshes: [[a, b], [c, d]]
        clutches: {slow: [b, driven], fast: [d, driven]}
        input: drive
        output: driven
        speeds: {drive: 900}
        """;

    [Fact]
    public async Task A_view_follows_the_chosen_state_or_says_that_it_cannot()
    {
        await Open(TwoSpeeds + "\nstates: {low: [slow], high: [fast]}");
        await Show("Loads");
        await Expect(Tab.Locator("#loads")).ToContainTextAsync("-300.0000");
        await Show("Shifts");
        var marked = Tab.Locator("#shifts tr[aria-current=true]");
        await Expect(marked).ToContainTextAsync("low");
        await Button("slow").ClickAsync();
        await Expect(marked).ToHaveCountAsync(0);
        await Expect(Tab.Locator("#shifts svg [data-state]:visible")).ToHaveCountAsync(0);
        await Button("fast").ClickAsync();
        await Expect(marked).ToContainTextAsync("high");

        await Tab.Context.SetOfflineAsync(true);
        await Show("Loads");

        await Expect(Tab.Locator("#loads")).ToHaveTextAsync("This view needs the workbench, which does not answer.");
        await Expect(Tab.Locator("#sliders input").First).ToBeDisabledAsync();
        await Tab.Context.SetOfflineAsync(false);
        await Expect(Tab.Locator("#loads")).ToContainTextAsync("-540.0000");
        await Expect(Tab.Locator("#sliders input").First).ToBeEnabledAsync();
    }

    [Fact]
    public async Task A_search_is_marked_as_old_when_a_component_changes()
    {
        Served.Write("searched-pair.yaml", "wheels: {a: 20, b: 60}\nmeshes: [[a, b]]");
        await Open("components: {x: searched-pair.yaml}\ninput: x.a\noutput: x.b\nsearch: {target: -4, vary: {x.b: 70..90}}");
        await Show("Search");
        await Button("Search").ClickAsync();
        await Expect(Tab.Locator("#found li").First).ToContainTextAsync("x.b 80");
        await Expect(Tab.Locator("#job-old")).ToBeHiddenAsync();

        Served.Write("searched-pair.yaml", "wheels: {a: 21, b: 100}\nmeshes: [[a, b]]");

        await Expect(Tab.Locator("#job-old")).ToHaveTextAsync("Old: a file that it uses has changed since");
    }

    [Fact]
    public async Task A_rating_is_of_the_trial_that_is_shown_and_a_problem_names_its_state()
    {
        const string Text = TwoSpeeds + """

            states: {low: [slow], idle: []}
            torques: {drive: 500}
            module: 2
            face_width: 20
            material: carburized
            rating: {hours: 1000}
            """;
        var draft = new { Origin = "file", Name = "trial.yaml", Text, State = "low", Engaged = new List<string> { "fast" } };

        string html = (string)(await Served.Server.Ask("panel", new { Draft = draft, Panel = "rating" }))["html"];
        var problems = (await Served.Server.Ask("checks", draft)).AsArray();

        Assert.Contains("spent in state trial", html);
        Assert.Contains("a–b: no load", html);
        Assert.Equal("state low", (string)problems.First(each => (string)each["id"] == "too-weak")["subject"]);
    }
}

namespace GearGraph.BrowserTests.Serving;

public sealed class JobTests(Chromium chromium, ServedFolder served) : WorkbenchTest(chromium, served)
{
    private ILocator Status => Tab.Locator("#job-status");

    [Fact]
    public async Task A_search_result_goes_into_the_text_and_keeps_what_was_typed_since()
    {
        await Open(Example("search/two-stage.yaml"));
        await Show("Search");

        await Button("Search").ClickAsync();
        await Expect(Status).ToContainTextAsync("Proven best");
        await Retype(0, "# typed later");
        await Button("Use these teeth").First.ClickAsync();

        // The published optimum of this problem is 43 · 49 / (16 · 19).
        await Expect(Readout).ToContainTextAsync("2107/304");
        Assert.EndsWith("# typed later", await Text());
    }

    [Fact]
    public async Task A_long_job_shows_progress_leaves_the_editor_free_survives_a_visit_elsewhere_and_is_cancelled()
    {
        await Open(Example("synthesis/nine-speed.yaml").Replace("sets: 4", "sets: 5"));

        await Button("Synthesize").ClickAsync();
        await Expect(Status).ToContainTextAsync("%");
        await Retype(0, "bogus: 1");
        await Expect(Problems).ToContainTextAsync("bogus");
        await Retype(8, "");
        string address = Tab.Url;
        await Tab.GetByRole(AriaRole.Link, new() { Name = "GearGraph" }).ClickAsync();
        await Tab.GotoAsync(address);
        await Button("Cancel").ClickAsync();

        await Expect(Status).ToContainTextAsync("not proven");
    }

    [Fact]
    public async Task A_synthesized_gearbox_opens_with_one_click_and_Back_returns_to_the_list()
    {
        await Visit(Served.Server.Address.AbsoluteUri);
        await Tab.GetByRole(AriaRole.Searchbox).FillAsync("three speeds and");
        await Tab.GetByRole(AriaRole.Link).ClickAsync();

        await Button("Synthesize").ClickAsync();
        await Button("Open").First.ClickAsync();

        await Expect(Readout).ToContainTextAsync("= 2.4");
        await Expect(Tab.Locator("#saved")).ToHaveTextAsync("Not saved");
        await Tab.GoBackAsync(new() { WaitUntil = WaitUntilState.Commit });
        await Expect(Status).ToContainTextAsync("Proven best");
        await Tab.GetByRole(AriaRole.Link, new() { Name = "GearGraph" }).ClickAsync();
        await Expect(Tab.Locator("section", new() { HasText = "Not saved yet" })).ToContainTextAsync("three-speed-1.yaml");
    }
}

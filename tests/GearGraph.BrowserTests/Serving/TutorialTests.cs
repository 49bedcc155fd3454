namespace GearGraph.BrowserTests.Serving;

public sealed class TutorialTests(Chromium chromium, ServedFolder served) : WorkbenchTest(chromium, served)
{
    private static readonly string Page = File.ReadAllText(Repository.PathOf("docs/tutorial.md"));

    private static readonly string[] Blocks = [.. Page.Split("```yaml\n").Skip(1).Select(rest => rest.Split("```")[0])];

    [Fact]
    public async Task Each_step_shows_what_the_tutorial_says()
    {
        await Visit(Served.Server.Address.AbsoluteUri);
        await Tab.GetByRole(AriaRole.Link, new() { Name = "Planetary reducer planetary.yaml" }).ClickAsync();
        await Expect(Readout).ToContainTextAsync("ratio");
        await SetText(Blocks[0] + Blocks[1]);
        await Sees("ratio 7/2");

        await Show("Search");
        await Button("Search").ClickAsync();
        await Sees("115,101 candidates");
        await Sees("sun 18, planet 27, ring 72");
        await Button("Use these teeth").First.ClickAsync();
        await Expect(Readout).ToContainTextAsync("ratio 5 ");

        // With the ring held, the arm has 20 · (1 + 4 · 0.99²) N·m.
        await SetText(await Text() + Blocks[2] + Blocks[3]);
        await Expect(Tab.Locator("#brief")).ToContainTextAsync("-98.408");
        await Show("Checks");
        await Sees("it can be built");
        await Show("Rating");
        await Sees("some teeth are too weak");
        await Sees("1.012");
        await Expect(Problems).ToContainTextAsync("make the teeth wider");
        await SetText((await Text()).Replace("face_width: 15", "face_width: 20") + "backlash: 0.1\n");
        await Sees("the teeth last");

        await Press("Control+s");
        await Tab.Locator("#save-name").FillAsync("reducer.yaml");
        await Press("Enter");
        await Expect(Tab.Locator("#saved")).ToHaveTextAsync("Saved");
        await Show("Export");
        var solids = await Tab.RunAndWaitForDownloadAsync(() => Button("Solids (STL)").ClickAsync());

        Assert.Equal("reducer-stl.zip", solids.SuggestedFilename);
        var commands = Page.Split('\n').Where(line => line.StartsWith("geargraph ", StringComparison.Ordinal) && line.Contains(".yaml"));
        Assert.All(commands, line =>
        {
            var words = line.Split('#')[0].Split(' ', StringSplitOptions.RemoveEmptyEntries).Skip(1);
            Assert.Equal(0, Call.Run([.. words.Select(word => word is "reducer.yaml" or "parts" ? Served.PathOf(word) : word)]).Status);
        });
    }

    private async Task Sees(string words)
    {
        Assert.Contains(words, Page);
        await Expect(Tab.Locator("#results")).ToContainTextAsync(words, new() { UseInnerText = true });
    }
}

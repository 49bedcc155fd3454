using System.IO.Compression;
using System.Text.RegularExpressions;

namespace GearGraph.BrowserTests.Serving;

public sealed class ViewTests(Chromium chromium, ServedFolder served) : WorkbenchTest(chromium, served)
{
    private static readonly string Gearbox = Example("gearboxes/zf-8hp70.yaml");

    [Fact]
    public async Task A_click_on_a_clutch_changes_the_ratio_the_torques_and_the_path_of_power()
    {
        await Open(Gearbox);
        var loadedSun = Tab.Locator("#stick [data-wheel='P2.sun'] .s-cool, #stick [data-wheel='P2.sun'] .s-accent");
        await Expect(Tab.Locator("#stick [data-coupling=C]")).ToHaveAttributeAsync("data-closed", "true");
        await Expect(loadedSun).ToHaveCountAsync(0);

        await Tab.Locator("#stick [data-coupling=E]").ClickAsync();
        await Expect(Readout).ToContainTextAsync("not in the shift table · locked");
        await Tab.Locator("#stick [data-coupling=C]").ClickAsync();

        // A, B and E are the published second gear.
        await Expect(Readout).ToContainTextAsync("3.1304");
        await Expect(Tab.GetByRole(AriaRole.Radio, new() { Checked = true })).ToHaveTextAsync("2");
        await Expect(Tab.Locator("#brief tr", new() { HasText = "driven" }).First).ToContainTextAsync("-3.1304");
        await Expect(loadedSun).ToHaveCountAsync(1);
        Assert.Equal(Gearbox, await Text());
    }

    [Fact]
    public async Task A_click_counts_though_the_picture_is_replaced_under_the_pointer()
    {
        await Open(Gearbox);
        await Tab.Locator("#stick [data-coupling=E]").HoverAsync();

        await Tab.Mouse.DownAsync();
        await Tab.Locator("#couplings [data-part=C]").DispatchEventAsync("click");
        await Expect(Tab.Locator("#stick [data-coupling=C]")).Not.ToHaveAttributeAsync("data-closed", "true");
        await Tab.Mouse.UpAsync();

        await Expect(Tab.GetByRole(AriaRole.Radio, new() { Checked = true })).ToHaveTextAsync("2");
    }

    [Fact]
    public async Task A_sleeve_takes_one_position_at_a_time()
    {
        await Open(Example("gearboxes/vw-020-manual.yaml"));

        await Tab.Locator("#couplings button").Nth(1).ClickAsync();

        await Expect(Tab.GetByRole(AriaRole.Radio, new() { Checked = true })).ToHaveTextAsync("2");
    }

    [Fact]
    public async Task Every_view_turns_on_one_clock_at_the_solved_speeds()
    {
        await Open(Reducer + "\nspeeds: {sun: 7}");
        await Expect(Tab.Locator("#pictures svg")).ToHaveCountAsync(3);
        await Button("Real time").ClickAsync();
        await Button("Play").ClickAsync();
        await Expect(Tab.Locator("#stick [data-part=sun] [data-rates]")).Not.ToHaveAttributeAsync("transform", "rotate(0)");
        await Button("Pause").ClickAsync();

        Task<double> Read(string selector, string value) => Tab.Locator(selector).First.EvaluateAsync<double>($"group => {value}");
        const string Angle = "group.transform.baseVal[0].angle";

        // 7 rpm is 42° a second, and the arm has 2/7 of that. SVG counts clockwise.
        Assert.Equal(-42, await Read("#stick [data-part=sun] [data-rates]", "+group.dataset.rates"), 9);
        Assert.Equal(-12, await Read("#lever [data-part=arm] [data-rates]", "+group.dataset.rates"), 9);
        Assert.Equal(-12, await Read("#face [data-rates]", "+group.dataset.rates"), 9);
        double arm = await Read("#stick [data-part=arm] [data-rates]", Angle);
        Assert.Equal(3.5 * arm % 360, await Read("#stick [data-part=sun] [data-rates]", Angle), 0.01);
        Assert.Equal(arm, await Read("#face [data-rates]", Angle), 0.01);
    }

    [Fact]
    public async Task Pointing_at_a_part_marks_it_everywhere()
    {
        await Open(Gearbox);
        await Expect(Tab.Locator("#pictures svg")).ToHaveCountAsync(3);

        await Tab.Locator("#stick [data-wheel='P2.ring']").HoverAsync();

        foreach (string view in new[] { "#stick", "#lever", "#face", "#sliders" })
        {
            await Expect(Tab.Locator($"{view} .marked").First).ToHaveAttributeAsync("data-part", "P2.ring");
        }

        await Expect(Tab.Locator(".mentioned")).ToHaveCountAsync(2);
        Assert.Equal(["ring", "P2.ring"], await Tab.EvaluateAsync<string[]>("""
            text => (text = monaco.editor.getModels()[0]).getAllDecorations()
              .filter(each => each.options.className === "mentioned").map(each => text.getValueInRange(each.range))
            """));
        await Tab.Locator(".view-line").GetByText("P4.sun").HoverAsync();
        await Expect(Tab.Locator("#stick .marked")).ToHaveAttributeAsync("data-part", "P4.sun");
    }

    [Theory]
    [InlineData("gearboxes/zf-8hp70.yaml", "Shifts", "Spread 7.04")]
    [InlineData("gearboxes/zf-8hp70.yaml", "Formulas", "Result")]
    [InlineData("gearboxes/zf-8hp70.yaml", "Rating", "Will the teeth last?")]
    [InlineData("reducers/extruder.yaml", "Checks", "undercut")]
    [InlineData("strength/helical-pair.yaml", "Rating", "Safeties")]
    [InlineData("drivelines/car.yaml", "Vehicle", "Tractive force")]
    [InlineData("dynamics/zf-upshift.yaml", "Simulation", "inertia phase")]
    public async Task A_view_shows_its_commands_results(string example, string view, string words)
    {
        await Visit(Served.Server.PageOf("example", example));

        await Show(view);

        await Expect(Tab.GetByRole(AriaRole.Tabpanel)).ToContainTextAsync(words, new() { UseInnerText = true });
    }

    [Theory]
    [InlineData("Rating", "sun", "arm", "Safeties")]
    [InlineData("Vehicle", "drive", "driven", "Tractive force")]
    [InlineData("Search", "sun", "arm", "Search")]
    public async Task The_lines_that_an_empty_view_offers_fill_it(string view, string input, string output, string words)
    {
        await Open(Reducer.Replace("sun", input).Replace("arm", output) + "\n", test: view);
        await Show(view);
        var hint = Tab.Locator(".hint:visible pre");

        await SetText(await Text() + await hint.TextContentAsync());

        await Expect(hint).ToHaveCountAsync(0);
        await Expect(Tab.GetByRole(AriaRole.Tabpanel)).ToContainTextAsync(words, new() { UseInnerText = true });
    }

    [Fact]
    public async Task All_is_reached_by_keyboard_and_a_chart_is_read_with_it()
    {
        await Open(Gearbox);

        await Press("F6", "ArrowRight", "ArrowRight");
        await Expect(Tab.Locator("#shifts .chart")).ToBeVisibleAsync();
        await Press("Tab", "Tab", "ArrowRight", "ArrowRight");
        await Expect(Tab.Locator(".reading")).ToHaveTextAsync(new Regex(@"state: 2\s+positive ratio: 3\.1304"));
        await Press("F6", "F6", "Shift+Tab", "Space");
        await Expect(Readout).ToContainTextAsync("neutral");
        await Press([.. Enumerable.Repeat("Shift+Tab", 5), "End"]);
        await Expect(Readout).ToContainTextAsync("−3.29679");
    }

    [Fact]
    public async Task Dark_mode_reaches_the_editor_and_the_pictures_and_nothing_overflows()
    {
        await Open(Gearbox, new() { ColorScheme = ColorScheme.Dark });

        await Expect(Tab.Locator(".monaco-editor-background").First).ToHaveCSSAsync("background-color", "rgb(22, 25, 29)");
        await Expect(Tab.Locator("#stick text").First).Not.ToHaveCSSAsync("fill", "rgb(28, 33, 40)");
        Assert.True(await Tab.EvaluateAsync<bool>(
            "[document.body, ...document.querySelectorAll('#train, #tabs, #brief')].every(box => box.scrollWidth <= box.clientWidth)"));
    }

    [Fact]
    public async Task Parts_and_the_report_are_downloaded_as_the_tool_writes_them()
    {
        await Open(Example("reducers/printed-planetary.yaml"));
        await Show("Export");
        Call.Run("export", FilePath, "--format", "dxf", "--kerf", "0.2", "-o", Served.Scratch.PathOf("dxf"));

        await Tab.Locator("#kerf").FillAsync("0.2");
        var outlines = await Tab.RunAndWaitForDownloadAsync(() => Button("Outlines (DXF)").ClickAsync());
        var report = await Tab.RunAndWaitForDownloadAsync(() => Button("Report (HTML)").ClickAsync());

        await ZipFile.ExtractToDirectoryAsync(
            await outlines.PathAsync(), Served.Scratch.PathOf("zip"), TestContext.Current.CancellationToken);
        IEnumerable<string> Contents(string folder) =>
            Directory.GetFiles(Served.Scratch.PathOf(folder), "*.dxf").Order().Select(File.ReadAllText);
        Assert.NotEmpty(Contents("dxf"));
        Assert.Equal(Contents("dxf"), Contents("zip"));
        Assert.StartsWith(File.ReadAllText(await report.PathAsync()), Call.Run("report", FilePath, "-o", "-").Output);
    }
}

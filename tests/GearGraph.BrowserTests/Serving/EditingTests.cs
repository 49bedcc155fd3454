namespace GearGraph.BrowserTests.Serving;

public sealed class EditingTests(Chromium chromium, ServedFolder served) : WorkbenchTest(chromium, served)
{
    [Fact]
    public async Task The_figures_follow_the_typing_and_stay_as_old_while_the_text_is_broken()
    {
        await Open(Reducer);
        await Expect(Readout).ToContainTextAsync("7/2");

        await Retype(1, "0");
        await Expect(Readout).ToContainTextAsync("19/5");
        await Expect(Tab.Locator("#stick [data-wheel=ring]")).ToContainTextAsync("56");

        await Retype(0, "x");
        await Expect(Tab.Locator("#old")).ToHaveTextAsync("Old: the text has errors");
        await Expect(Problems).ToContainTextAsync("Line 10");
        await Expect(Tab.Locator(".squiggly-error").First).ToBeAttachedAsync();
        await Expect(Readout).ToContainTextAsync("19/5");

        await Retype(3, "36");
        await Expect(Readout).ToContainTextAsync("ratio 3 ");
        await Expect(Tab.Locator("#old")).ToBeHiddenAsync();
        Assert.Equal(Reducer, await File.ReadAllTextAsync(FilePath, TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task A_fault_names_its_cure_and_leads_to_its_place()
    {
        await Open(Reducer.Replace("output: arm", "output: amr"));

        await Expect(Problems).ToContainTextAsync("did you mean 'arm'?");
        await Button("Line 5").ClickAsync();
        await Press("Shift+End");
        await Tab.Keyboard.TypeAsync("arm");

        await Expect(Readout).ToContainTextAsync("7/2");
    }

    [Fact]
    public async Task Keys_and_names_are_completed_and_explained()
    {
        await Open(Reducer + "\n");

        await Retype(0, "spee");
        await Expect(Tab.Locator(".suggest-widget.visible .focused")).ToContainTextAsync("Given speeds");
        await Press("Tab");
        await Tab.Keyboard.TypeAsync("{su");
        await Expect(Tab.Locator(".suggest-widget.visible .focused")).ToContainTextAsync("sun");
        await Press("Tab");
        await Tab.Keyboard.TypeAsync("700");

        await ExpectText(Reducer + "\nspeeds: {sun: 700}");
        await Expect(Tab.Locator("#brief tr", new() { HasText = "arm" }).Last).ToContainTextAsync("200.0000");
        await Tab.Locator(".view-line").GetByText("hold").HoverAsync();
        await Expect(Tab.Locator(".monaco-hover:visible")).ToContainTextAsync("Parts held to the frame.");
    }

    [Fact]
    public async Task A_cure_takes_one_click_and_is_undone()
    {
        string model = Example("reducers/extruder.yaml");
        await Open(model);

        await Problems.GetByRole(AriaRole.Button, new() { Name = "take the nearest teeth" }).First.ClickAsync();

        await Expect(Tab.Locator("#sliders output").Last).Not.ToHaveTextAsync("72");
        await Expect(Problems).Not.ToContainTextAsync("centre distances differ");
        await Button("Undo").ClickAsync();
        await ExpectText(model);
        await Expect(Problems).ToContainTextAsync("centre distances differ");
    }

    [Fact]
    public async Task A_slider_changes_its_number_and_nothing_else()
    {
        await Open(Reducer);

        await Expect(Tab.GetByRole(AriaRole.Slider, new() { Name = "ring" })).ToHaveCountAsync(0);
        await Tab.GetByRole(AriaRole.Slider, new() { Name = "planet" }).FillAsync("30");

        await Expect(Readout).ToContainTextAsync("9/2");
        Assert.Equal(Reducer.Replace("18", "30"), await Text());
        await Press("Control+z");
        await ExpectText(Reducer);
        await Expect(Tab.Locator("#sliders output").First).ToHaveTextAsync("18");
        await Press("Control+y");
        await Expect(Tab.Locator("#sliders output").First).ToHaveTextAsync("30");
    }

    [Fact]
    public async Task A_slider_comes_back_to_its_first_value_and_a_missed_ratio_is_told_once()
    {
        await Open($"parameters: {{w: 1457}}\nspeeds: {{sun: w}}\nexpect: 4\n{Reducer}");

        await Tab.GetByRole(AriaRole.Slider, new() { Name = "w", Exact = true }).PressAsync("ArrowRight");
        await Expect(Tab.Locator("#brief")).ToContainTextAsync("1467.0000");
        await Press("ArrowLeft");
        await Expect(Tab.Locator("#brief")).ToContainTextAsync("1457.0000");
        await Retype(2, "12");

        await Expect(Problems).ToContainTextAsync("sun: With 12 teeth it is undercut");
        await Expect(Problems.GetByText("not the expected 4")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task A_slider_leads_back_out_of_a_fault_that_it_made()
    {
        const string Model = "parameters: {x: 5 mm}\nwheels: {a: {diameter: 9 mm - x}, b: {diameter: 12}}\n"
            + "meshes: [{between: [a, b], type: belt}]\ninput: a\noutput: b\n";
        await Open(Model);
        var slider = Tab.GetByRole(AriaRole.Slider, new() { Name = "x", Exact = true });

        await slider.FillAsync("10");
        await Expect(Tab.Locator("#old")).ToBeVisibleAsync();
        await slider.FillAsync("7");

        await Expect(Readout).ToContainTextAsync("ratio 6 ");
        Assert.Equal(Model.Replace("5 mm", "7 mm"), await Text());
    }

    [Fact]
    public async Task Names_and_descriptions_stay_text()
    {
        const string Tag = "<img src=x onerror=alert(1)>";
        await Open($$"""
            name: "{{Tag}}"
            description: "{{Tag}}"
            wheels: {"<b>a": 20, b: 40, c: 30}
            meshes: [["<b>a", b]]
            clutches: {"<i>k": [b, c]}
            input: "<b>a"
            output: c
            states: {"{{Tag}}": ["<i>k"], other: []}
            """);

        await Expect(Tab.GetByRole(AriaRole.Radio).First).ToHaveTextAsync(Tag);
        await Expect(Tab.Locator("#stick")).ToContainTextAsync("<b>a");
        foreach (string view in new[] { "Loads", "Shifts", "Checks", "Formulas" })
        {
            await Show(view);
            await Expect(Tab.Locator($"#{view.ToLowerInvariant()}")).ToContainTextAsync("<b>a");
        }

        await Expect(Tab.Locator("main img, main i")).ToHaveCountAsync(0);
    }
}

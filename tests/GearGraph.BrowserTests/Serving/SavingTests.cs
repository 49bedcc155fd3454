namespace GearGraph.BrowserTests.Serving;

public sealed class SavingTests(Chromium chromium, ServedFolder served) : WorkbenchTest(chromium, served)
{
    private static readonly string Mine = Reducer.Replace("24", "20");
    private static readonly string Theirs = Reducer.Replace("18", "30");

    private ILocator Saved => Tab.Locator("#saved");

    [Fact]
    public async Task Only_a_save_writes_and_it_writes_what_was_typed()
    {
        await Open(Reducer);

        await Retype(1, "0   # mine ");
        await Expect(Saved).ToHaveTextAsync("Not saved");
        await Expect(Readout).ToContainTextAsync("19/5");
        Assert.Equal(Reducer, Read(FilePath));
        await Press("Control+s");

        await Expect(Saved).ToHaveTextAsync("Saved");
        Assert.Equal(Mine + "   # mine ", Read(FilePath));
    }

    [Fact]
    public async Task A_change_on_the_disk_is_picked_up_in_the_model_and_in_its_component()
    {
        Served.Write("stage.yaml", "wheels: {a: 20, b: 40}\nmeshes: [[a, b]]");
        await Open(Reducer);

        Write(FilePath, "components: {s: stage.yaml}\ninput: s.a\noutput: s.b");
        await Expect(Readout).ToContainTextAsync("ratio −2 ");
        Served.Write("stage.yaml", "wheels: {a: 20, b: 100}\nmeshes: [[a, b]]");

        await Expect(Readout).ToContainTextAsync("ratio −5 ");
        await Expect(Saved).ToHaveTextAsync("Saved");
    }

    [Theory]
    [InlineData("Keep mine", "disk")]
    [InlineData("Keep the disk's", "mine")]
    public async Task A_conflict_is_shown_and_neither_side_is_lost(string choice, string other)
    {
        await Open(Reducer, test: $"conflict-{other}");
        await Retype(1, "0");

        Write(FilePath, Theirs);
        await Expect(Tab.Locator("#conflict")).ToBeVisibleAsync();
        await Press("Control+s");
        await Expect(Tab.Locator("#difference")).ToContainTextAsync("planet: 30");
        Assert.Equal((Mine, Theirs), (await Text(), Read(FilePath)));
        await Button(choice).ClickAsync();

        await Expect(Saved).ToHaveTextAsync("Saved");
        await Expect(Tab.Locator("#conflict")).ToBeHiddenAsync();
        var (kept, copied) = other == "disk" ? (Mine, Theirs) : (Theirs, Mine);
        Assert.Equal((kept, kept, copied), (await Text(), Read(FilePath), Read(Served.PathOf($"conflict-{other}.{other}-1.yaml"))));
    }

    [Fact]
    public async Task A_reload_keeps_the_typing_and_still_sees_a_conflict()
    {
        await Open(Reducer);
        await Retype(1, "0");

        await Tab.ReloadAsync();
        await ExpectText(Mine);
        await Expect(Tab.Locator("#conflict")).ToBeHiddenAsync();
        await Tab.GotoAsync("about:blank");
        Write(FilePath, Theirs);
        await Tab.GoBackAsync();

        await Expect(Tab.Locator("#conflict")).ToBeVisibleAsync();
        Assert.Equal((Mine, Theirs), (await Text(), Read(FilePath)));
    }

    [Fact]
    public async Task A_file_that_is_deleted_keeps_its_text_and_can_be_saved_again()
    {
        await Open(Reducer);

        File.Delete(FilePath);
        await Expect(Saved).ToHaveTextAsync("Not on the disk");
        await Tab.ReloadAsync();
        await ExpectText(Reducer);
        await Button("Save").ClickAsync();

        await Expect(Saved).ToHaveTextAsync("Saved");
        Assert.Equal(Reducer, Read(FilePath));
    }

    [Fact]
    public async Task A_file_that_is_away_for_a_moment_is_no_conflict()
    {
        await Open(Reducer);

        File.Delete(FilePath);
        await Expect(Saved).ToHaveTextAsync("Not on the disk");
        Write(FilePath, Theirs);

        await Expect(Saved).ToHaveTextAsync("Saved");
        Assert.Equal(Theirs, await Text());
    }

    [Fact]
    public async Task Two_tabs_on_one_file_each_keep_their_typing()
    {
        await Open(Reducer);
        string address = Tab.Url;
        var other = await Tab.RunAndWaitForPopupAsync(() => Tab.EvaluateAsync("void open(location.href, '_blank', 'noopener')"));
        await Expect(other.Locator("#saved")).ToHaveTextAsync("Saved");

        await Retype(1, "0");
        await other.EvaluateAsync("text => monaco.editor.getModels()[0].setValue(text)", Theirs);
        await other.CloseAsync();
        await Tab.ReloadAsync();
        await ExpectText(Mine);
        await Press("Control+s");
        await Expect(Saved).ToHaveTextAsync("Saved");
        await Tab.GotoAsync(address);

        await Expect(Tab.Locator("#conflict")).ToBeVisibleAsync();
        Assert.Equal((Theirs, Mine), (await Text(), Read(FilePath)));
    }

    [Fact]
    public async Task What_is_typed_while_the_server_is_gone_is_there_when_it_is_started_again()
    {
        string path = Served.Write("restart/box.yaml", Reducer);
        using var first = new Server(Server.Built, Served.PathOf("restart"), "box.yaml");
        await Visit(first.Address.AbsoluteUri);

        first.Stop();
        await Retype(1, "0");
        await Expect(Tab.Locator("#offline")).ToBeVisibleAsync();
        using var second = new Server(Server.Built, Served.PathOf("restart"), "box.yaml", "--port", $"{first.Address.Port}");
        await Tab.GotoAsync(second.Address.AbsoluteUri);

        await Expect(Readout).ToContainTextAsync("19/5");
        Assert.NotEqual(first.Token, second.Token);
        Assert.Equal((Mine, Reducer), (await Text(), Read(path)));
    }

    [Fact]
    public async Task An_editor_that_has_rested_needs_no_server_to_go_on()
    {
        // It is Monaco's worker that finds an invisible character.
        const string Invisible = " # \u200b";
        Task ExpectFound(int count) => Tab.WaitForFunctionAsync("""
            count => count === monaco.editor.getModels()[0].getAllDecorations()
              .filter(each => each.options.className === "unicode-highlight").length
            """, count);
        Served.Write("rest/box.yaml", Reducer + Invisible);
        using var server = new Server(Server.Built, Served.PathOf("rest"), "box.yaml");
        await Visit(server.Address.AbsoluteUri, hasOwnClock: true);
        await ExpectFound(1);

        // Monaco ends a worker that has been idle for five minutes, and starts another at the next keystroke.
        server.Stop();
        for (int rests = 0; Tab.Workers.Count > 0; rests++)
        {
            Assert.InRange(rests, 0, 1000);
            await Tab.Clock.FastForwardAsync("10:00");
        }

        await Retype(0, Invisible);

        await ExpectFound(2);
    }

    [Fact]
    public async Task A_bundled_model_is_saved_under_a_name_that_is_free()
    {
        Served.Write("wolfrom.yaml", Reducer);
        await Visit(Served.Server.PageOf("example", "reducers/wolfrom.yaml"));

        await Press("Control+s", "Enter");
        await Expect(Tab.Locator("#save-fault")).ToContainTextAsync("exists");
        await Tab.Locator("#save-name").FillAsync("joint");
        await Press("Enter");

        await Expect(Saved).ToHaveTextAsync("Saved");
        Assert.EndsWith("&file=joint.yaml", Tab.Url);
        Assert.Equal((Example("reducers/wolfrom.yaml"), Reducer), (Read(Served.PathOf("joint.yaml")), Read(Served.PathOf("wolfrom.yaml"))));
    }

    private static string Read(string path) => File.ReadAllText(path);

    private static void Write(string path, string text) => File.WriteAllText(path, text);
}

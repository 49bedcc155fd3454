using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace GearGraph.BrowserTests.Serving;

/// <summary>
/// The workbench in Chromium. Every test also fails on a script error, a breach of the page's policy, or a request elsewhere.
/// </summary>
[Collection(nameof(SharedServer))]
public abstract class WorkbenchTest(Chromium chromium, ServedFolder served) : IAsyncDisposable
{
    /// <summary>With the ring held, the ratio is 1 + ring / sun.</summary>
    protected const string Reducer = """
        # A comment,   oddly spaced
        carriers: {arm: [planet]}
        meshes: [[sun, planet], [planet, ring]]
        input: sun
        output: arm
        hold: ring
        wheels:
          ring: {teeth: sun + 2 * planet, internal: true}
          planet: 18
          sun: 24
        """;

    private readonly ConcurrentQueue<string> complaints = [];

    protected IPage Tab { get; private set; }

    protected ServedFolder Served => served;

    /// <summary>The file that was opened.</summary>
    protected string FilePath { get; private set; }

    protected ILocator Readout => Tab.Locator("#readout");

    protected ILocator Problems => Tab.Locator("#problems");

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await (Tab?.CloseAsync() ?? Task.CompletedTask);
        Assert.Empty(complaints);
    }

    protected static string Example(string name) => File.ReadAllText(Repository.Model(name));

    /// <summary>Opens a file that is named after the test.</summary>
    protected Task Open(string text, BrowserNewPageOptions options = null, [CallerMemberName] string test = "")
    {
        FilePath = served.Write($"{test}.yaml", text);
        return Visit(served.Server.PageOf("file", $"{test}.yaml"), options);
    }

    protected async Task Visit(string address, BrowserNewPageOptions options = null, bool hasOwnClock = false)
    {
        options ??= new();
        options.ReducedMotion ??= ReducedMotion.Reduce;
        options.ViewportSize = new() { Width = 1366, Height = 720 };
        Tab = await chromium.NewTab(options);
        Tab.PageError += (_, error) => complaints.Enqueue(error);
        Tab.Console += (_, message) =>
            Complain(!message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal), message.Text);
        Tab.Request += (_, request) => Complain(new Uri(request.Url.Replace("blob:", "")).Host != "127.0.0.1", request.Url);
        if (hasOwnClock)
        {
            await Tab.Clock.InstallAsync();
        }

        await Tab.GotoAsync(address);
        await Expect(Tab.Locator("#problems summary, #message")).Not.ToContainTextAsync("…");
    }

    protected ILocator Button(string name) => Tab.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected Task Show(string view) => Tab.GetByRole(AriaRole.Tab, new() { Name = view }).ClickAsync();

    protected Task<string> Text() => Tab.EvaluateAsync<string>("monaco.editor.getModels()[0].getValue()");

    protected Task SetText(string text) => Tab.EvaluateAsync("text => monaco.editor.getModels()[0].setValue(text)", text);

    protected Task ExpectText(string text) =>
        Tab.WaitForFunctionAsync("text => globalThis.monaco?.editor.getModels()[0]?.getValue() === text", text);

    /// <summary>Goes to the end of the text, deletes some characters, and types.</summary>
    protected async Task Retype(int deleted, string typed)
    {
        await Tab.EvaluateAsync("monaco.editor.getEditors()[0].focus()");
        await Press(["Control+End", .. Enumerable.Repeat("Backspace", deleted)]);
        await Tab.Keyboard.TypeAsync(typed);
    }

    protected async Task Press(params string[] keys)
    {
        foreach (string key in keys)
        {
            await Tab.Keyboard.PressAsync(key);
        }
    }

    private void Complain(bool isWrong, string what)
    {
        if (isWrong)
        {
            complaints.Enqueue(what);
        }
    }
}

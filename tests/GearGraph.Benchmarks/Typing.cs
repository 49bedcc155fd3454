using System.Diagnostics;
using GearGraph.BrowserTests;
using Microsoft.Playwright;

namespace GearGraph.Benchmarks;

/// <summary>From a keystroke in the workbench to the frame that shows its result, in Chromium, while the pictures turn.</summary>
internal sealed class Typing : Subject
{
    private const int Rounds = 41;

    /// <summary>The times from the next key going down until each box has changed and been painted.</summary>
    private const string Watch = """
        () => {
          let pressed;
          addEventListener("keydown", event => (pressed = event.timeStamp), { once: true, capture: true });
          const painted = id => new Promise(resolve => new MutationObserver((_, observer) => {
            observer.disconnect();
            requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - pressed)));
          }).observe(document.getElementById(id), { childList: true }));
          globalThis.times = Promise.all(["readout", "stick", "lever", "face"].map(painted));
        }
        """;

    /// <summary>Selects the last digit of the first sun's 48 teeth.</summary>
    private const string Select = """
        () => {
          const [editor] = monaco.editor.getEditors();
          const { range } = editor.getModel().findMatches("sun: 4")[0];
          editor.setSelection({ ...range, startColumn: range.endColumn, endColumn: range.endColumn + 1 });
        }
        """;

    public override string Name => "typing";

    public override void Run(Rig rig) => Measure(rig).GetAwaiter().GetResult();

    private async Task Measure(Rig rig)
    {
        string model = rig.Write("typing/zf.yaml", await File.ReadAllTextAsync(Repository.Model("gearboxes/zf-8hp70.yaml")));
        using var playwright = await Playwright.CreateAsync();
        await using var browser =
            await playwright.Chromium.LaunchAsync(ChromiumProgram.Find() ?? throw new FileNotFoundException(ChromiumProgram.Missing));
        var tab = await browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 720 } });

        long start = Stopwatch.GetTimestamp();
        using var server = new Server([rig.Tool], rig.Folder, model);
        await tab.GotoAsync(server.Address.AbsoluteUri);
        await tab.WaitForSelectorAsync("#face svg");
        Note("from the command to the first pictures", Stopwatch.GetElapsedTime(start).TotalSeconds, "s");

        // That sun has a say in the ratio of third gear, and none in that of first.
        await tab.GetByRole(AriaRole.Radio, new() { Name = "3" }).ClickAsync();
        await tab.Keyboard.PressAsync("F6");
        List<double[]> rounds = [];
        for (int round = 0; round < Rounds; round++)
        {
            await tab.WaitForTimeoutAsync(300);
            await tab.EvaluateAsync(Select);
            await tab.EvaluateAsync(Watch);
            await tab.Keyboard.PressAsync($"{2 * (round % 4)}");
            rounds.Add(await tab.EvaluateAsync<double[]>("times"));
        }

        double Median(int box) => rounds.Select(times => times[box]).Order().ElementAt(Rounds / 2);
        AtMost("from a keystroke to the ratio, torques and speeds", Median(0), 100, "ms");
        Note("to the stick diagram", Median(1), "ms");
        Note("to the lever diagram", Median(2), "ms");
        Note("to the face view", Median(3), "ms");
    }
}

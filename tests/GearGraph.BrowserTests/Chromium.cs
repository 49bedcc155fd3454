namespace GearGraph.BrowserTests;

/// <summary>The machine's own Chromium or Chrome, started once for a class of tests.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright playwright;
    private IBrowser browser;

    public async ValueTask InitializeAsync()
    {
        if (ChromiumProgram.Find() is { } program)
        {
            playwright = await Playwright.CreateAsync();
            browser = await playwright.Chromium.LaunchAsync(program);
            // A busy machine is slow, not wrong.
            SetDefaultExpectTimeout(30_000);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        playwright?.Dispose();
    }

    /// <summary>A tab in a profile of its own. Skips the test if there is no browser.</summary>
    public Task<IPage> NewTab(BrowserNewPageOptions options)
    {
        Assert.SkipWhen(browser is null, ChromiumProgram.Missing);
        return browser.NewPageAsync(options);
    }
}

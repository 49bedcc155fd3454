namespace GearGraph.BrowserTests;

/// <summary>Finds the machine's own Chromium or Chrome.</summary>
internal static class ChromiumProgram
{
    public const string Missing = "No Chromium or Chrome is on PATH; install one, or set GEARGRAPH_CHROMIUM to its full path.";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome", "chrome.exe"];

    /// <summary>The pages need no network, so the browser is kept from calling home.</summary>
    private static readonly string[] Flags =
    [
        "--disable-gpu", "--disable-quic", "--no-first-run",
        "--disable-background-networking", "--disable-component-update", "--disable-sync",
    ];

    /// <summary>How to start it; null if there is none.</summary>
    public static BrowserTypeLaunchOptions Find()
    {
        string path = Environment.GetEnvironmentVariable("GEARGRAPH_CHROMIUM")
            ?? (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists);
        return path is null ? null : new() { ExecutablePath = path, Args = Flags };
    }
}

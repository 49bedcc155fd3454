using System.Diagnostics;
using System.Globalization;

namespace GearGraph.Benchmarks.Support;

/// <summary>A scratch folder, the tool as a user installs it, and other programs to compare with.</summary>
internal sealed class Rig : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("geargraph-").FullName;

    /// <summary>The tool, packed and installed on first use, unless GEARGRAPH_TOOL names one that is installed already.</summary>
    public string Tool => field ??= Environment.GetEnvironmentVariable("GEARGRAPH_TOOL") ?? Install();

    /// <summary>Runs a program to its end, and gives what it printed.</summary>
    public static string Run(string program, params string[] arguments) => Run(0, program, arguments);

    /// <summary>The same for a program that must end with that exit status. Its messages are shown only if it does not.</summary>
    public static string Run(int status, string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var messages = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == status
            ? output
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}:\n{output}{messages.Result}");
    }

    /// <summary>Runs a program, and drops what it prints. To keep many megabytes as text would take a core from the program.</summary>
    public static void RunUnread(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true });
        var messages = process.StandardError.ReadToEndAsync();
        process.StandardOutput.BaseStream.CopyTo(Stream.Null);
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} exited with {process.ExitCode}:\n{messages.Result}");
        }
    }

    /// <summary>Runs a script of this project with Python, which must have SymPy, and gives what it printed.</summary>
    public static string Python(string script, params string[] arguments) =>
        Run(OperatingSystem.IsWindows() ? "python" : "python3", [Repository.PathOf($"tests/GearGraph.Benchmarks/{script}"), .. arguments]);

    /// <summary>The tool's peak resident memory in MB. Not on Windows.</summary>
    public double PeakMemory(params string[] arguments) =>
        double.Parse(Python("peak_memory.py", [Tool, .. arguments]), CultureInfo.InvariantCulture);

    /// <summary>Writes a scratch file, and gives its path.</summary>
    public string Write(string name, string text)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private string Install()
    {
        string packages = Path.Combine(Folder, "packages");
        string tools = Path.Combine(Folder, "tools");
        Run("dotnet", "pack", Repository.PathOf("src/GearGraph.Cli"), "--output", packages, "--disable-build-servers");
        Run("dotnet", "tool", "install", "GearGraph.Cli", "--source", packages, "--tool-path", tools);
        return Path.Combine(tools, "geargraph");
    }
}

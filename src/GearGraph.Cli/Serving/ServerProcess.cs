using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace GearGraph.Cli.Serving;

/// <summary>
/// The tool starts without ASP.NET Core, which every other command would have to load. So <c>serve</c> starts the tool a second
/// time, with that framework. The second process ends when its standard input does, and so never outlives the first.
/// </summary>
internal static class ServerProcess
{
    private const string StartedVariable = "GEARGRAPH_SERVER_PROCESS";

    /// <summary>Whether this process can serve by itself.</summary>
    public static bool IsThis => Type.GetType("Microsoft.AspNetCore.Builder.WebApplication, Microsoft.AspNetCore") is not null;

    /// <summary>Runs a call in the second process, and gives its exit status.</summary>
    /// <exception cref="CallException">It cannot be started.</exception>
    public static int Run(IEnumerable<string> arguments)
    {
        // The runtime lies in shared/Microsoft.NETCore.App/VERSION, under the folder of 'dotnet'.
        string root = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));
        if (!Directory.Exists(Path.Combine(root, "shared", "Microsoft.AspNetCore.App")))
        {
            throw Unstarted("ASP.NET Core is not installed");
        }

        string settings = Path.Combine(AppContext.BaseDirectory, "GearGraph.Workbench.runtimeconfig.json");
        string[] call = ["exec", "--runtimeconfig", settings, typeof(ServerProcess).Assembly.Location, .. arguments];
        var start = new ProcessStartInfo(Path.Combine(root, "dotnet"), call) { RedirectStandardInput = true };
        start.Environment[StartedVariable] = "1";
        try
        {
            using var server = Process.Start(start) ?? throw Unstarted("'dotnet' does not start");
            void Stop(PosixSignalContext signal)
            {
                signal.Cancel = true;
                server.StandardInput.Close();
            }

            using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
            using var termination = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
            server.WaitForExit();
            return server.ExitCode;
        }
        catch (Win32Exception error)
        {
            throw Unstarted(error.Message.TrimEnd('.'));
        }
    }

    /// <summary>In the second process, calls back when the first one ends.</summary>
    public static void WhenAbandoned(Terminal terminal, Action stop)
    {
        void Wait()
        {
            terminal.OpenInput().CopyTo(Stream.Null);
            stop();
        }

        if (Environment.GetEnvironmentVariable(StartedVariable) is not null)
        {
            new Thread(Wait) { IsBackground = true }.Start();
        }
    }

    private static CallException Unstarted(string why) =>
        new(ToolDiagnosticIds.CannotServe, $"the workbench cannot start ({why}); install the .NET 10 SDK, or the ASP.NET Core 10 runtime");
}

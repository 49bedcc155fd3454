using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using GearGraph.Cli.Serving;
using GearGraph.Cli.Starters;
using GearGraph.Reports;
using GearGraph.Workbench;

namespace GearGraph.Cli.Commands;

internal sealed class ServeCommand : Command
{
    /// <summary>A browser keeps unsaved text for each port apart, so the same one is tried first each time.</summary>
    private const int UsualPort = 7433;

    private readonly Argument<string> model = new("MODEL")
    {
        Description = "The model's YAML file. With none, the page opens on a gallery.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> port = new("--port")
    {
        Description = $"The port to listen on, or 0 for any. Unless given, {UsualPort} if that is free.",
        HelpName = "N",
    };

    private readonly Option<string> folder = new("--folder")
    {
        Description = "The one folder that may be read and written. Unless given, the model's, or else the current one.",
        HelpName = "DIR",
    };

    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Only print the address." };
    private readonly PluginOption plugins = new();
    private readonly Terminal terminal;

    public ServeCommand(Terminal terminal)
        : base("serve", "Edit a model in the browser, beside its turning train and its figures.")
    {
        this.terminal = terminal;
        Add(model);
        Add(port);
        Add(folder);
        Add(noBrowser);
        Add(plugins);
        SetAction(call => ServerProcess.IsThis ? Serve(call) : ServerProcess.Run(call.Tokens.Select(token => token.Value)));
    }

    private int Serve(ParseResult call)
    {
        int? chosenPort = PortOf(call);
        var (root, name) = FilesOf(call);
        var types = plugins.Load(call, terminal);
        types.LoadAll();
        terminal.Report(types.Problems);
        var options = new WorkbenchOptions(root, types, new Disk())
        {
            Model = name,
            Starters = StarterModels.Names.ToDictionary(starter => $"{starter}.yaml", StarterModels.TextOf),
        };

        // Not disposed, as the thread that waits for the first process may cancel it at any time.
        var stop = CancellationTokenSource.CreateLinkedTokenSource(terminal.Stop);
        ServerProcess.WhenAbandoned(terminal, stop.Cancel);
        foreach (int tried in chosenPort is { } only ? [only] : new[] { UsualPort, 0 })
        {
            try
            {
                WorkbenchServer.Run(options with { Port = tried }, address => Announce(call, address, root), stop.Token);
                return ExitStatus.Success;
            }
            catch (Exception error) when (error.GetBaseException() is SocketException)
            {
                // The next port is tried.
            }
        }

        throw new CallException(
            ToolDiagnosticIds.CannotServe,
            $"port {chosenPort ?? UsualPort} is taken, or may not be used; choose another, or give --port 0");
    }

    private int? PortOf(ParseResult call) => call.GetValue(port) switch
    {
        null => null,
        var text when ushort.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out ushort number) => number,
        var text => throw CallException.InvalidValue(port, text, $"give a whole number up to {IPEndPoint.MaxPort}, or 0 for any"),
    };

    /// <summary>The folder, and the model's path from it.</summary>
    private (string Root, string? Name) FilesOf(ParseResult call)
    {
        string? named = call.GetValue(folder);
        if (named is not null && !Directory.Exists(named))
        {
            throw CallException.InvalidValue(folder, named, "name a folder that exists");
        }

        if (call.GetValue(model) is not { } path)
        {
            return (PhysicalPath.Of(named ?? "."), null);
        }

        // A missing file is refused here. One with faults opens, to be mended.
        ModelText.FromFile(path);
        string home = PhysicalPath.Of(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
        string root = named is null ? home : PhysicalPath.Of(named);
        string name = Path.GetRelativePath(root, Path.Combine(home, Path.GetFileName(path))).Replace('\\', '/');
        return Path.IsPathRooted(name) || name.StartsWith("../", StringComparison.Ordinal)
            ? throw CallException.InvalidValue(folder, named ?? home, "name a folder that holds the model")
            : (root, name);
    }

    private void Announce(ParseResult call, string address, string root)
    {
        terminal.Output.WriteLine(address);
        terminal.Output.Flush();
        terminal.Error.WriteLine(MessageText.Escape($"The workbench may read and write in {root}. Ctrl+C stops it."));
        if (call.GetValue(noBrowser))
        {
            return;
        }

        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Error.WriteLine("No browser could be started; open that address in one.");
        }
    }
}

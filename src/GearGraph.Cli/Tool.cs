using System.CommandLine;
using System.CommandLine.Help;
using GearGraph.Cli.Commands;

namespace GearGraph.Cli;

/// <summary>Parses a call, runs its command, and turns every failure into a message and an exit status.</summary>
internal static class Tool
{
    private static readonly Dictionary<string, Func<Terminal, Command>> Commands = new()
    {
        ["serve"] = terminal => new ServeCommand(terminal),
        ["solve"] = terminal => new SolveCommand(terminal),
        ["shifts"] = terminal => new ShiftsCommand(terminal),
        ["drive"] = terminal => new DriveCommand(terminal),
        ["check"] = terminal => new CheckCommand(terminal),
        ["rate"] = terminal => new RateCommand(terminal),
        ["explain"] = terminal => new ExplainCommand(terminal),
        ["simulate"] = terminal => new SimulateCommand(terminal),
        ["search"] = terminal => new SearchCommand(terminal),
        ["synthesize"] = terminal => new SynthesizeCommand(terminal),
        ["draw"] = terminal => new DrawCommand(terminal),
        ["report"] = terminal => new ReportCommand(terminal),
        ["export"] = terminal => new ExportCommand(terminal),
        ["new"] = terminal => new NewCommand(terminal),
        ["plugins"] = terminal => new PluginsCommand(terminal),
        ["schema"] = terminal => new SchemaCommand(terminal),
    };

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            int status = RunOrRefuse(arguments, terminal);
            terminal.Output.Flush();
            return status;
        }
        catch (Exception error)
        {
            terminal.Error.WriteLine(Unforeseen(error).ToLine());
            return ExitStatus.InvalidInput;
        }
    }

    private static int RunOrRefuse(string[] arguments, Terminal terminal)
    {
        try
        {
            return Invoke(arguments, terminal);
        }
        catch (ModelException fault)
        {
            terminal.Report(fault.Diagnostics);
            return ExitStatus.InvalidInput;
        }
        catch (CallException fault)
        {
            return terminal.Refuse(fault);
        }
    }

    private static CallException Unforeseen(Exception error) => error switch
    {
        IOException or UnauthorizedAccessException => new(
            ToolDiagnosticIds.OutputUnwritable,
            $"the output cannot be written ({error.GetBaseException().Message.TrimEnd('.')}); check where it goes"),
        _ => new(
            ToolDiagnosticIds.InternalFault,
            $"internal fault ({error.GetType().Name}: {error.Message.TrimEnd('.')}); please report it, with the model"),
    };

    private static int Invoke(string[] arguments, Terminal terminal)
    {
        var root =
            new Command(CallException.ToolName, "Exact ratios, loads, checks, formulas, tooth counts and pictures of any gear train.");

        // Each command and the help take time to load, so a call that names its command gets no more than it needs.
        bool needsAll = arguments.Length == 0 || Array.Exists(arguments, IsHelp) || !Commands.ContainsKey(arguments[0]);
        if (needsAll)
        {
            AddAll(root, terminal);
        }
        else
        {
            root.Add(Commands[arguments[0]](terminal));
        }

        var call = root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (CallFaults.Of(call) is [_, ..] faults)
        {
            faults.ForEach(fault => terminal.Refuse(fault));
            return ExitStatus.InvalidInput;
        }

        return call.Invoke(
            new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }

    private static bool IsHelp(string word) => word is "--help" or "-h" or "-?" or "/h" or "/?";

    private static void AddAll(Command root, Terminal terminal)
    {
        root.Add(new HelpOption());
        root.Add(new VersionOption());
        foreach (var make in Commands.Values)
        {
            root.Add(make(terminal));
        }
    }
}

using GearGraph.Reports;

namespace GearGraph.Cli.Calls;

/// <summary>What the tool takes from its process, so that tests can run it without one.</summary>
internal sealed class Terminal(
    Func<Stream> openInput, TextWriter output, TextWriter? error, Func<bool>? isScreen = null, Func<bool>? errorIsScreen = null)
{
    public TextWriter Output { get; } = output;

    public TextWriter Error { get; } = new ErrorWriter(() => error ?? new StreamWriter(Console.OpenStandardError()));

    /// <summary>The value of GEARGRAPH_PLUGINS.</summary>
    public string? PluginPath { get; init; }

    /// <summary>Whether a person reads the output, and not a pipe or a file.</summary>
    public bool IsScreen => isScreen?.Invoke() ?? false;

    public bool ErrorIsScreen => errorIsScreen?.Invoke() ?? false;

    /// <summary>Ends a command that would go on until it is interrupted.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>Null where the tool shares its process.</summary>
    public CollectorPause? CollectorPause { get; private init; }

    /// <summary>UTF-8 whatever the locale.</summary>
    public static Terminal OfProcess() => new(
        StandardInput.Open,
        new StreamWriter(Console.OpenStandardOutput(), bufferSize: 16 * 1024),
        error: null,
        () => !Console.IsOutputRedirected,
        () => !Console.IsErrorRedirected)
    {
        PluginPath = Environment.GetEnvironmentVariable("GEARGRAPH_PLUGINS"),
        CollectorPause = new CollectorPause(),
    };

    public Stream OpenInput() => openInput();

    /// <summary>Prints diagnostics below the results so far, and gives the exit status that they call for.</summary>
    public int Report(IEnumerable<Diagnostic> diagnostics)
    {
        Output.Flush();
        int status = ExitStatus.Success;
        foreach (var diagnostic in diagnostics)
        {
            Error.WriteLine(MessageText.Format(diagnostic));
            status = diagnostic.Severity == Severity.Error ? ExitStatus.Failed : status;
        }

        return status;
    }

    /// <summary>Prints a fault of the call below the results so far.</summary>
    public int Refuse(CallException fault)
    {
        Output.Flush();
        Error.WriteLine(fault.ToLine());
        return ExitStatus.InvalidInput;
    }
}

internal static class ExitStatus
{
    public const int Success = 0;

    /// <summary>Results were printed, but a state is locked, an expectation or a check failed, or a search found nothing.</summary>
    public const int Failed = 1;

    /// <summary>The model or the call is wrong.</summary>
    public const int InvalidInput = 2;
}

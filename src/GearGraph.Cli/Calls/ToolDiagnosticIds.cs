namespace GearGraph.Cli.Calls;

/// <summary>The ids of faults in the command line and in writing files.</summary>
internal static class ToolDiagnosticIds
{
    /// <summary>The tool has no such command.</summary>
    public const string UnknownCommand = "unknown-command";

    /// <summary>The command has no such option.</summary>
    public const string UnknownOption = "unknown-option";

    /// <summary>An argument of the command is missing, left over or unfit.</summary>
    public const string InvalidArgument = "invalid-argument";

    /// <summary>An option has a value that it cannot take.</summary>
    public const string InvalidOptionValue = "invalid-option-value";

    /// <summary>Options contradict each other, or one needs another.</summary>
    public const string OptionConflict = "option-conflict";

    /// <summary>The file or folder to write exists, and was left as it is.</summary>
    public const string OutputExists = "output-exists";

    /// <summary>The file to write holds the model or one of its components.</summary>
    public const string OutputIsSource = "output-is-source";

    /// <summary>A file, a folder or standard output cannot be written.</summary>
    public const string OutputUnwritable = "output-unwritable";

    /// <summary>The workbench cannot start: its port is taken, or ASP.NET Core is missing.</summary>
    public const string CannotServe = "cannot-serve";

    /// <summary>GearGraph itself failed; please report it.</summary>
    public const string InternalFault = "internal-fault";
}

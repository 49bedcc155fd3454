using System.CommandLine;

namespace GearGraph.Cli.Files;

/// <summary><c>--force</c>, which means the same in every command that writes.</summary>
internal sealed class ForceOption : Option<bool>
{
    public ForceOption()
        : base("--force") => Description = "Replace a file even if it may hold your own work.";

    // The value is read only if there is one, since code for a bool option is compiled at each start.
    public bool IsGiven(ParseResult call) => call.GetResult(this) is { Implicit: false } && call.GetValue(this);

    public OverwritePolicy Policy(ParseResult call) => new(IsGiven(call));
}

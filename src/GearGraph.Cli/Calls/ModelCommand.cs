using System.CommandLine;

namespace GearGraph.Cli.Calls;

/// <summary>A command that works on a model, with the options that load and adjust it.</summary>
internal abstract class ModelCommand : Command
{
    private readonly Argument<string> model = new("MODEL") { Description = "The model's YAML file, or - for standard input." };
    private readonly Option<string[]> settings = Setting(
        "--set", "name=value", "Change a parameter, a wheel's teeth, or a key such as drum.diameter, for this run.");
    private readonly Option<string[]> speeds = Setting("--speed", "part=value", "Set a speed, in rpm or mm/s unless a unit follows.");
    private readonly Option<string[]> torques = Setting(
        "--torque", "part=value", "Set a port's torque, in N·m or N unless a unit follows.");
    private readonly Option<string[]> powers = Setting(
        "--power", "part=value", "Set the power that enters at a port, in W unless a unit follows.");
    private readonly PluginOption plugins = new();

    protected ModelCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Add(model);
        Add(settings);
        Add(speeds);
        Add(torques);
        Add(powers);
        Add(plugins);
        SetAction(Run);
    }

    protected Terminal Terminal { get; }

    /// <summary>Does the work, and gives the exit status.</summary>
    /// <exception cref="ModelException">The model or the call is wrong.</exception>
    protected abstract int Run(ParseResult call);

    /// <summary>The model's path; null for standard input.</summary>
    protected string? PathOf(ParseResult call) => call.GetRequiredValue(model) is var path and not "-" ? path : null;

    /// <summary>Reads the model, and prints its warnings and those of plugins that did not load.</summary>
    protected Train LoadTrain(ParseResult call)
    {
        ModelOverride[] overrides =
        [
            .. Overrides(call, settings, ModelOverride.Set),
            .. Overrides(call, speeds, ModelOverride.Speed),
            .. Overrides(call, torques, ModelOverride.Torque),
            .. Overrides(call, powers, ModelOverride.Power),
        ];
        var text = PathOf(call) is { } path ? ModelText.FromFile(path) : ModelText.FromStream(Terminal.OpenInput(), "<stdin>");
        Terminal.CollectorPause?.Before(text);
        var types = plugins.Load(call, Terminal);
        try
        {
            var train = Train.Read(text, types, overrides);
            Terminal.Report(train.Warnings);
            return train;
        }
        finally
        {
            Terminal.Report(types.ProblemsSoFar);
        }
    }

    private static Option<string[]> Setting(string name, string form, string description) =>
        new(name) { HelpName = form, Description = description };

    private static List<ModelOverride> Overrides(
        ParseResult call, Option<string[]> option, Func<string, string, string, ModelOverride> make) =>
    [
        .. (call.GetValue(option) ?? []).Select(setting => setting.LastIndexOf('=') is > 0 and var sign && !IsList(setting[..sign])
            ? make(setting[..sign], setting[(sign + 1)..], option.Name)
            : throw CallException.InvalidValue(option, setting, $"write {option.Name} {option.HelpName}, once for each")),
    ];

    /// <summary>As in <c>sun=30,ring=66</c>, up to its last sign.</summary>
    private static bool IsList(string name) => name.Contains('=', StringComparison.Ordinal) && name.Contains(',', StringComparison.Ordinal);
}

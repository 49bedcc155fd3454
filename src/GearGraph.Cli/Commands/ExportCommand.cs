using System.CommandLine;
using System.Globalization;
using GearGraph.Drawing;
using GearGraph.Reports;

namespace GearGraph.Cli.Commands;

internal sealed class ExportCommand : ModelCommand
{
    private readonly ChoiceOption format = new("--format", ["dxf", "stl", "modelica"], "Outlines to cut, solids to print, or equations.");
    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The folder for the parts; or NAME.mo for the Modelica model NAME. Unless given, named after the model.",
        HelpName = "PATH",
    };

    private readonly Option<string> kerf = Millimetres("--kerf", "For DXF, the width of the cut. Edges move half of it out of the metal.");
    private readonly Option<string> rim = Millimetres("--rim", "A ring's thickness outside its roots; else its 'rim', or 3.5 modules.");
    private readonly Option<bool> overwrite = new("--overwrite") { Description = "Replace files that exist." };
    private readonly ForceOption force = new() { Description = "Replace files that exist, and export a train that fails its checks." };

    public ExportCommand(Terminal terminal)
        : base("export", "Write the parts as DXF or STL, or the train as a Modelica model.", terminal)
    {
        Add(format);
        Add(output);
        Add(kerf);
        Add(rim);
        Add(overwrite);
        Add(force);
    }

    protected override int Run(ParseResult call)
    {
        string? path = call.GetValue(output);
        string chosen = format.Word(call)
            ?? (path?.EndsWith(".mo", StringComparison.OrdinalIgnoreCase) == true ? "modelica" : null)
            ?? throw new CallException(ToolDiagnosticIds.InvalidArgument, "'export' needs a format; add --format dxf, stl or modelica");
        var (kerfWidth, rimWidth) = (LengthOf(call, kerf, mayBeZero: true), LengthOf(call, rim, mayBeZero: false));
        if ((kerfWidth is not null && chosen != "dxf" ? kerf : rimWidth is not null && chosen == "modelica" ? rim : null) is { } idle)
        {
            throw new CallException(ToolDiagnosticIds.OptionConflict, $"{idle.Name} has no effect on {chosen} files; leave it out");
        }

        if (path is "" || (path == Destination.Printed && chosen != "modelica"))
        {
            throw CallException.InvalidValue(
                output, path, chosen == "modelica" ? "name a file" : "each part gets a file, so name a folder");
        }

        var train = LoadTrain(call);
        var policy = new OverwritePolicy(call.GetValue(force) || call.GetValue(overwrite)) { Sources = train.Files };
        if (chosen == "modelica")
        {
            return WriteModelica(train, path ?? Destination.NamedAfter(PathOf(call), ".mo").Replace('-', '_'), policy);
        }

        string folder = path ?? Destination.NamedAfter(PathOf(call), $"-{chosen}");
        var options = new ExportOptions { Kerf = kerfWidth ?? default, Rim = rimWidth, Force = call.GetValue(force) };
        var export = chosen == "dxf" ? train.ExportDxf(options) : train.ExportStl(options);
        OutputFile.WriteInto(folder, export.Files.Select(file => (file.Name, file.Content)), policy);
        foreach (var file in export.Files)
        {
            Terminal.Error.WriteLine(MessageText.Escape($"Wrote {Path.Combine(folder, file.Name)}"));
        }

        return Terminal.Report(export.Diagnostics);
    }

    private static Option<string> Millimetres(string name, string description) => new(name) { Description = description, HelpName = "MM" };

    private static Length? LengthOf(ParseResult call, Option<string> option, bool mayBeZero)
    {
        if (call.GetValue(option) is not { } text)
        {
            return null;
        }

        string number = text.EndsWith("mm", StringComparison.Ordinal) ? text[..^2] : text;
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && value is >= 0 and <= 1000 && (mayBeZero || value > 0)
            ? Length.FromMillimetres(value)
            : throw CallException.InvalidValue(option, text, "give millimetres, up to 1000 and with a decimal point, as in 0.2");
    }

    private int WriteModelica(Train train, string path, OverwritePolicy policy)
    {
        var model = train.ExportModelica(path == Destination.Printed ? "GearTrain" : Path.GetFileNameWithoutExtension(path));
        if (path == Destination.Printed)
        {
            Terminal.Output.Write(model.Text);
        }
        else
        {
            OutputFile.Write(path, model.Text, policy);
            Terminal.Error.WriteLine(MessageText.Escape($"Wrote {path}, with the model {model.Name}"));
        }

        return ExitStatus.Success;
    }
}

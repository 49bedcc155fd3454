using System.CommandLine;
using GearGraph.Cli.LongRuns;
using GearGraph.Reports;

namespace GearGraph.Cli.Sweeps;

/// <summary>What <c>solve</c> does with <c>--sweep</c>, and the options of its chart.</summary>
internal sealed class SweepRun
{
    private readonly SweepOption sweep = new();
    private readonly Option<string> chart = new("--chart") { HelpName = "FILE", Description = "Also draw the sweep, as SVG." };
    private readonly Option<string> plot = new("--plot")
    {
        HelpName = "COLUMN",
        Description = "The column of the sweep's CSV to draw, such as efficiency. Unless given, the first that changes.",
    };

    private readonly ForceOption force = new();
    private readonly Terminal terminal;

    public SweepRun(Command command, Terminal terminal)
    {
        this.terminal = terminal;
        command.Add(sweep);
        command.Add(chart);
        command.Add(plot);
        command.Add(force);
    }

    /// <exception cref="CallException">An option is given without the one that it serves.</exception>
    public bool IsAsked(ParseResult call)
    {
        bool isAsked = call.GetResult(sweep) is not null;
        if (call.GetValue(chart) is null && (call.GetValue(plot) is not null || force.IsGiven(call)))
        {
            throw new CallException(ToolDiagnosticIds.OptionConflict, "--plot and --force are for a sweep's chart; add --chart FILE");
        }

        return isAsked || call.GetValue(chart) is null
            ? isAsked
            : throw new CallException(ToolDiagnosticIds.OptionConflict, "--chart draws a sweep; add --sweep name=1..7:13 or the like");
    }

    /// <summary>Gives the exit status.</summary>
    public int Run(ParseResult call, Train train, string? state, ReportFormat format)
    {
        var ranges = sweep.Ranges(call);
        RefuseSetToo(call, ranges);
        var tally = new SweepTally(ranges);
        var result = train.Sweep(ranges, state, tally, terminal.Stop);
        if (call.GetValue(chart) is { } file)
        {
            var policy = force.Policy(call) with { Sources = train.Files };
            WriteChart(file, policy, () => Watched(result, tally, () => result.ToSvg(call.GetValue(plot))));
        }

        var report = result.ToReport();
        if (format is not (ReportFormat.Csv or ReportFormat.Json))
        {
            terminal.Output.Write(Watched(result, tally, () => report.ToString(format)).ReplaceLineEndings(terminal.Output.NewLine));
        }
        else
        {
            // Rows that scroll past on a screen show the progress themselves.
            using var bar = terminal.IsScreen ? null : Bar(result);
            tally.Bar = bar;
            report.Write(terminal.Output, format);
        }

        return tally.Print(terminal);
    }

    /// <exception cref="CallException">An option gives one value to what is swept, and so would have no effect.</exception>
    private static void RefuseSetToo(ParseResult call, List<SweepRange> ranges)
    {
        foreach (string[] way in (string[][])[["--set", ""], ["--speed", "speeds."], ["--torque", "torques."], ["--power", "powers."]])
        {
            foreach (string setting in call.GetValue<string[]>(way[0]) ?? [])
            {
                if (ranges.Find(range => range.Name == way[1] + setting.Split('=')[0].Trim()) is { } both)
                {
                    throw new CallException(
                        ToolDiagnosticIds.OptionConflict, $"'{both.Name}' is swept, and {way[0]} gives it too; remove one");
                }
            }
        }
    }

    private void WriteChart(string file, OverwritePolicy policy, Func<string> draw)
    {
        if (!Path.GetExtension(file).Equals(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw CallException.InvalidValue(chart, file, "name an .svg file");
        }

        OutputFile.Check(file, policy);
        OutputFile.Write(file, Destination.SignMarkup(draw()), policy);
        terminal.Error.WriteLine(MessageText.Escape($"Wrote {file}"));
    }

    private string Watched(SweepResult result, SweepTally tally, Func<string> write)
    {
        using var bar = Bar(result);
        tally.Bar = bar;
        return write();
    }

    private ProgressBar<SweepPoint>? Bar(SweepResult result) => terminal.ErrorIsScreen
        ? new(terminal.Error, point => ((point.Index + 1.0) / result.Count, $"point {point.Index + 1} of {result.Count}"))
        : null;
}

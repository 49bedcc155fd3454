using System.CommandLine;
using System.Globalization;
using System.Text;
using GearGraph.Cli.LongRuns;
using GearGraph.Reports;

namespace GearGraph.Cli.Commands;

internal sealed class SynthesizeCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> problemFile =
        new("PROBLEM") { Description = "A YAML file with a 'synthesis' section, or - for standard input." };
    private readonly FormatOption format = new();
    private readonly CountOption top = new("--top", SynthesisOptions.MaxTop, "List this many gearboxes, whatever the file says.");
    private readonly TimeLimitOption timeLimit = new();
    private readonly CountOption threads = CountOption.Threads();
    private readonly Option<string> save = new("--save")
    {
        HelpName = "FOLDER",
        Description = "Write the gearboxes into this folder as layout-1.yaml and so on; or the best alone, if it ends in .yaml.",
    };

    private readonly Option<string> page =
        new("--report") { HelpName = "FILE", Description = "Write an HTML page that sets them side by side." };
    private readonly Option<string> part =
        new("--part") { HelpName = "I/N", Description = "Do share I of N, or go on with it, and keep it in a file." };
    private readonly Option<string> shareFile = new("--output", "-o")
    {
        HelpName = "FILE",
        Description = "The file for --part. Unless given, PROBLEM.I-of-N.json in the current folder.",
    };

    private readonly Option<string[]> merge = new("--merge")
    {
        HelpName = "FILES",
        Description = "Join the files of all shares into the result of one run.",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly ForceOption force = new() { Arity = ArgumentArity.Zero };

    public SynthesizeCommand(Terminal terminal)
        : base("synthesize", "Find whole planetary gearboxes for the ratios in a 'synthesis' section.")
    {
        this.terminal = terminal;
        Add(problemFile);
        foreach (var option in (Option[])[format, top, timeLimit, threads, save, page, part, shareFile, merge, force])
        {
            Add(option);
        }

        SetAction(Run);
    }

    private static (double, string) Describe(SynthesisProgress progress) => (progress.Fraction, progress switch
    {
        { SeeksNearestMiss: true } => "Nothing fits; looking for the nearest miss",
        { Best: { } best } => string.Create(CultureInfo.InvariantCulture, $"{progress.Layouts:N0} fit; best: {Figures(best)}"),
        _ => "Nothing found so far",
    });

    private static string Figures(SynthesizedGearbox gearbox)
    {
        string error = gearbox.Gears.Any(gear => gear.Target is not null)
            ? string.Create(CultureInfo.InvariantCulture, $"error {100 * gearbox.Error:0.###} %, ")
            : "";
        return string.Create(CultureInfo.InvariantCulture, $"{error}loss {100 * gearbox.Loss:0.00} %, torque {gearbox.ElementTorque:0.00}");
    }

    private static bool IsModelFile(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";

    private static string SavedName(int rank) => string.Create(CultureInfo.InvariantCulture, $"layout-{rank}.yaml");

    private static void RefuseOneNameTwice(string?[] outputs)
    {
        if (outputs.OfType<string>().GroupBy(Path.GetFullPath).FirstOrDefault(names => names.Count() > 1) is { } same)
        {
            throw new CallException(
                ToolDiagnosticIds.OptionConflict, "two outputs would go to this one file; give each a name of its own", same.First());
        }
    }

    private int Run(ParseResult call)
    {
        var (chosenFormat, limit, share) = (format.Chosen(call), timeLimit.Chosen(call), Share(call));
        var options = new SynthesisOptions { Top = top.Chosen(call), Threads = threads.Chosen(call) };
        string? path = call.GetRequiredValue(problemFile) is var given and not "-" ? given : null;
        var problem = GearboxProblem.Read(path is null ? ModelText.FromStream(terminal.OpenInput(), "<stdin>") : ModelText.FromFile(path));
        string[] shares = call.GetValue(merge) ?? [];
        var policy = force.Policy(call) with { Sources = path is null ? shares : [path, .. shares] };
        string? shareName = share is var (index, count)
            ? call.GetValue(shareFile) ?? Destination.NamedAfter(path, $".{index}-of-{count}.json")
            : null;
        RefuseUnwritable(call, options.Top ?? problem.Top, policy);
        RefuseOneNameTwice([call.GetValue(save), call.GetValue(page), shareName]);

        var run = new LongRun(terminal, limit) { EndsOnTermination = share is not null };
        var result = share is { } which
            ? DoShare(problem, which, shareName!, options, run, policy)
            : run.Do<SynthesisProgress, SynthesisResult>(Describe, (bar, stop) => shares is []
                ? problem.Synthesize(options, bar, stop)
                : problem.Merge(shares.Select(ModelText.FromFile), options, bar, stop));

        result.ToReport().Write(terminal.Output, chosenFormat);
        int status = terminal.Report(result.Diagnostics);
        Write(call, result, policy);
        return status;
    }

    private (int Index, int Count)? Share(ParseResult call)
    {
        if (call.GetValue(part) is not { } text)
        {
            return call.GetValue(shareFile) is null
                ? null
                : throw new CallException(
                    ToolDiagnosticIds.OptionConflict, "--output names the file of --part; for the results, use --save or --report");
        }

        if (call.GetResult(merge) is { Implicit: false })
        {
            throw new CallException(ToolDiagnosticIds.OptionConflict, "--part does one share, and --merge joins all; give one of them");
        }

        return text.Split('/') is [var first, var second]
            && CountOption.Parse(second, SynthesisShare.MaxParts) is { } count && CountOption.Parse(first, count) is { } index
            ? (index, count)
            : throw CallException.InvalidValue(part, text, "write it as 3/8 for the third of eight shares, counting from 1");
    }

    /// <summary>What would keep a result from being written is said before the search, which may be long.</summary>
    private void RefuseUnwritable(ParseResult call, int listed, OverwritePolicy policy)
    {
        foreach (var option in (Option<string>[])[save, page, shareFile])
        {
            if (call.GetValue(option) is "" or "-")
            {
                throw CallException.InvalidValue(option, call.GetRequiredValue(option), $"name a {option.HelpName!.ToLowerInvariant()}");
            }
        }

        if (call.GetValue(page) is { } html)
        {
            OutputFile.Check(html, policy);
        }

        switch (call.GetValue(save))
        {
            case { } file when IsModelFile(file):
                OutputFile.Check(file, policy);
                break;
            case { } folder when File.Exists(folder):
                throw CallException.InvalidValue(save, folder, "that is a file; name a folder, or a file that ends in .yaml");
            case { } folder when Directory.Exists(folder):
                for (int rank = 1; rank <= listed; rank++)
                {
                    OutputFile.Check(Path.Combine(folder, SavedName(rank)), policy);
                }

                break;
        }
    }

    /// <summary>A file that is there must be this very share, and the run goes on from it. With --force it starts anew.</summary>
    private SynthesisResult DoShare(
        GearboxProblem problem, (int Index, int Count) which, string file, SynthesisOptions options, LongRun run, OverwritePolicy policy)
    {
        var replacing = policy with { Force = true };
        OutputFile.Check(file, replacing);
        var earlier = !policy.Force && new FileInfo(file) is { Exists: true, Length: > 0 } ? ModelText.FromFile(file) : null;
        var share = run.Do<SynthesisProgress, SynthesisShare>(
            Describe, (bar, stop) => problem.SynthesizeShare(which.Index, which.Count, earlier, options, bar, stop));
        OutputFile.Write(file, share.Text, replacing);
        string state = share.Covered == share.Structures
            ? "complete"
            : $"stopped after {share.Covered} of {share.Structures} structures; the same call goes on from there";
        terminal.Error.WriteLine(MessageText.Escape($"Wrote share {which.Index}/{which.Count} to {file}: {state}"));
        return share.Result;
    }

    private void Write(ParseResult call, SynthesisResult result, OverwritePolicy policy)
    {
        if (call.GetValue(page) is { } html)
        {
            OutputFile.Write(html, Destination.SignMarkup(HtmlReport.Comparing(result).Html), policy);
            terminal.Error.WriteLine(MessageText.Escape($"Wrote {html}"));
        }

        if (call.GetValue(save) is not { } path || result.Gearboxes.Count == 0)
        {
            return;
        }

        string saved = $"the best as {path}";
        if (IsModelFile(path))
        {
            OutputFile.Write(path, result.Gearboxes[0].Model, policy);
        }
        else
        {
            (string, ReadOnlyMemory<byte>) FileOf(string model, int index) => (SavedName(index + 1), Encoding.UTF8.GetBytes(model));
            OutputFile.WriteInto(path, result.Gearboxes.Select(gearbox => gearbox.Model).Select(FileOf), policy);
            saved = Path.Combine(path, SavedName(1)) + (result.Gearboxes.Count > 1 ? $" to {SavedName(result.Gearboxes.Count)}" : "");
        }

        terminal.Error.WriteLine(MessageText.Escape($"Saved {saved}{(result.IsProven ? "" : ", not proven")}"));
    }
}

using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Models;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Search;
using GearGraph.Synthesis.Layouts.Shares;
using GearGraph.Yaml.Definitions;

namespace GearGraph;

/// <summary>
/// One run of a <see cref="GearboxProblem"/>: it drives the search, reports on it, and turns its layouts into solved models.
/// </summary>
internal sealed class SynthesisRun
{
    private static readonly TimeSpan ReportEvery = TimeSpan.FromMilliseconds(100);

    private readonly ProblemFile file;
    private readonly LayoutSearch search;
    private readonly int threads;
    private readonly IProgress<SynthesisProgress>? progress;
    private readonly CancellationToken stop;

    /// <summary>The search that is under way: the main one, or a pass for the nearest miss.</summary>
    private volatile LayoutSearch present;
    private (FittedLayout? Layout, SynthesizedGearbox? Gearbox) shown;

    public SynthesisRun(
        ProblemFile file, SetCatalogue catalogue, SynthesisOptions? options, IProgress<SynthesisProgress>? progress, CancellationToken stop)
    {
        (this.file, threads, this.progress, this.stop) = (file, options?.Threads ?? Environment.ProcessorCount, progress, stop);
        present = search = new LayoutSearch(file.Request with { Top = options?.Top ?? file.Request.Top }, catalogue, threads, stop);
    }

    public SynthesisResult Whole()
    {
        Reporting(() => search.Run([.. Enumerable.Range(0, search.Structures.Count)]));
        return Explained(Result());
    }

    public SynthesisShare Share(int part, int parts, ModelText? earlier)
    {
        if (earlier is not null)
        {
            Take([earlier], (part, parts));
        }

        int[] structures = [.. ShareFile.Structures(part, parts, search.Structures.Count)];
        Reporting(() => search.Run([.. structures.Except(search.Finished)]));
        return new SynthesisShare
        {
            Text = ShareFile.Of(search, part, parts).ToJson(),
            Structures = structures.Length,
            Covered = search.Finished.Count,
            Result = search.IsComplete ? Explained(Result()) : Result(),
        };
    }

    public SynthesisResult Merge(List<ModelText> shares) =>
        Take(shares, null).Gaps(file.Location).ToList() is [_, ..] gaps ? Result() with { Diagnostics = gaps } : Explained(Result());

    private static string Cure(string key) => key switch
    {
        "ratios" => "widen the 'tolerance', or allow more 'sets' or 'elements'",
        "reverse" => "ask for another ratio, or give it a wider range",
        "sets" or "elements" => "allow more, or ask for fewer gears",
        "first" or "steps" or "spread" => "widen its range",
        _ => "raise that limit",
    };

    private ShareMerger Take(List<ModelText> shares, (int, int)? expected)
    {
        var (merger, faults) = (new ShareMerger(search), new DiagnosticBag());
        shares.ForEach(share => merger.Add(share.Name, share.Text, expected, faults));
        faults.ThrowIfAny();
        merger.Merge();
        return merger;
    }

    private SynthesisResult Result() => new(file)
    {
        IsProven = search.IsComplete,
        Layouts = search.Layouts,
        Gearboxes = [.. search.Ranking.Best().Select((layout, rank) => Build(layout, $"layout {rank + 1}", file.Request.ForwardGears))],
    };

    /// <summary>If nothing fits, adds why.</summary>
    private SynthesisResult Explained(SynthesisResult result)
    {
        if (result.Gearboxes.Count > 0)
        {
            return result;
        }

        var miss = new NearestMiss(file.Request, search.Catalogue, threads, pass => present = pass, stop);
        string message = "the search was stopped before it found anything; give it more time";
        if (result.IsProven)
        {
            Reporting(miss.Run);
            message = miss.Removals is [var (key, _), ..]
                ? $"no gearbox fits, and '{key}' removes most; {Cure(key)}"
                : "no gearbox fits; ask for less, or allow more 'sets' or 'elements'";
        }

        return result with
        {
            Removed = miss.Removals.ConvertAll(removal => new MissedRequirement(removal.Key, removal.Share)),
            NearestMiss = miss.Best is { } nearest ? Build(nearest, "nearest miss", miss.Eased.ForwardGears) : null,
            Diagnostics = [new Diagnostic(SynthesisDiagnosticIds.NoLayout, file.Location, Severity.Error, message)],
        };
    }

    private SynthesizedGearbox Build(FittedLayout layout, string which, int forwardGears) => Limits.Within(file.Location, () =>
    {
        var names = new LayoutNames(layout);
        var definition = GearboxModel.Define(names, forwardGears, file.HeadingOf(which));
        return new SynthesizedGearbox(
            names, DefinitionWriter.Write(definition), Train.Of(definition).Mechanism, file.Request, forwardGears);
    });

    /// <summary>The work goes to another thread, so that the listener is called on this one.</summary>
    private void Reporting(Action work)
    {
        if (progress is null)
        {
            work();
            return;
        }

        var task = Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        while (Task.WaitAny([task], ReportEvery) < 0)
        {
            if (search.Ranking.Best() is [var best, ..] && !ReferenceEquals(best, shown.Layout))
            {
                shown = (best, Build(best, "best so far", file.Request.ForwardGears));
            }

            progress.Report(new()
            {
                Fraction = present.Progress,
                Layouts = search.Layouts,
                Best = shown.Gearbox,
                SeeksNearestMiss = present != search,
            });
        }

        task.GetAwaiter().GetResult();
    }
}

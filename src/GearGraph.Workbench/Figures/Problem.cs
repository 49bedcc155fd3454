using GearGraph.Abstractions;
using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Figures;

/// <summary>A line in the list of problems.</summary>
/// <param name="File">Null for the text in the editor.</param>
/// <param name="Line">From 1; 0 if it is about no one line.</param>
internal sealed record Problem(Severity Severity, string Id, string Message, string? File, int Line, int Column)
{
    /// <summary>Cures that change the text, each as <see cref="Cure.Text"/> words it.</summary>
    public IReadOnlyList<string> Cures { get; init; } = [];

    /// <summary>With <see cref="Id"/>, it tells a finding from the others.</summary>
    public string? Subject { get; init; }

    public static List<Problem> Of(Workspace workspace, Draft draft, IEnumerable<Diagnostic> diagnostics) =>
    [
        .. diagnostics.DistinctBy(found => found.ToString()).Select(found =>
            new Problem(found.Severity, found.Id, found.Message, NameOf(found.File, workspace, draft), found.Line, found.Column)),
    ];

    /// <summary>What <c>check</c> fails or warns of, and <c>rate</c> too if the model asks for a rating.</summary>
    public static List<Problem> OfChecks(Workspace workspace, Draft draft, CancellationToken stop)
    {
        Problem OfFinding(CheckFinding finding)
        {
            var cures = finding.Cures.ToLookup(cure => cure.Changes.Count > 0, cure => cure.Text);
            var severity = finding.Verdict == Verdict.Fail ? Severity.Error : Severity.Warning;
            string message = string.Join("; ", cures[false].Prepend(finding.Statement));
            return new Problem(severity, finding.Rule, message, NameOf(finding.File, workspace, draft), finding.Line, finding.Column)
            {
                Cures = [.. cures[true]],
                Subject = finding.Subject,
            };
        }

        var train = workspace.Read(draft);

        // A locked state and a missed 'expect' fail rules too, and have come with the figures.
        var solution = train.SolveStates();
        HashSet<string> told = [.. solution.Diagnostics.Select(found => found.Message)];
        var findings = train.Check().Findings
            .Where(finding => finding.Verdict is Verdict.Warn or Verdict.Fail && !told.Contains(finding.Message))
            .OrderByDescending(finding => finding.Verdict);

        // A life in hours is spent in one state, and what is found of it says which.
        string? state = train.RatingSettings?.Hours is null || train.StateNames.Count == 1
            ? null
            : ShownState.Of(train, solution.States, draft).Listed.Name;
        var ofRating = Of(workspace, draft, OfRating(train, state, stop).Where(found => !told.Contains(found.Message)));
        string? subject = state is null ? null : $"state {state}";
        return [.. findings.Select(OfFinding), .. ofRating.Select(found => found with { Subject = subject })];
    }

    private static IEnumerable<Diagnostic> OfRating(Train train, string? state, CancellationToken stop)
    {
        try
        {
            return train.RatingSettings is null ? [] : train.Rate(new RatingOptions { State = state }, stop).Diagnostics;
        }
        catch (ModelException faults)
        {
            return faults.Diagnostics;
        }
    }

    private static string? NameOf(string file, Workspace workspace, Draft draft)
    {
        var folder = workspace.FolderOf(draft);
        return !Path.IsPathRooted(file) || file == folder.PathOf(draft.Name) ? null : folder.NameOf(file);
    }
}

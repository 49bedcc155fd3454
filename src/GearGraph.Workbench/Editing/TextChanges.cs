using GearGraph.Reports;
using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Editing;

internal sealed record AdjustCall(Draft Draft, string Name, string? State, double Value);

/// <summary>Names a cure by its finding and its words, so that it cannot be mistaken for another once the text has changed.</summary>
internal sealed record CureCall(Draft Draft, string Rule, string Subject, string Cure);

/// <param name="Notes">What else the user should know of the change.</param>
internal sealed record ChangedText(string Text, IReadOnlyList<string> Notes);

/// <summary>Changes that a click makes. Each gives a new text, which the editor takes as an edit that can be undone.</summary>
internal static class TextChanges
{
    public static ChangedText Adjust(Workspace workspace, AdjustCall call)
    {
        var train = workspace.Read(call.Draft);
        var variable = train.Variables.FirstOrDefault(each => each.Name == call.Name && each.State == call.State)
            ?? throw new RefusalException($"{MessageText.Quote(call.Name)} is no plain number now; change it in the text");
        return new ChangedText(train.TextWith(variable, call.Value).Text, []);
    }

    public static ChangedText Cure(Workspace workspace, CureCall call)
    {
        var train = workspace.Read(call.Draft);
        var cure = train.Check().Findings.Where(finding => finding.Rule == call.Rule && finding.Subject == call.Subject)
            .SelectMany(finding => finding.Cures).FirstOrDefault(each => each.Text == call.Cure)
            ?? throw new RefusalException("the model has changed since that cure was offered; choose again");
        return new ChangedText(train.WithCure(cure).Text?.Text ?? call.Draft.Text, []);
    }

    /// <summary>Into the text as it now is, so that what was typed during the search stays.</summary>
    public static ChangedText UseTeeth(Workspace workspace, Draft draft, SearchSolution solution)
    {
        var saved = workspace.Read(draft).WithTeeth(solution).ToSavedModel(workspace.TextOf(draft).Name);
        return new ChangedText(saved.Text, [.. saved.Diagnostics.Select(found => found.Message)]);
    }
}

using GearGraph.Drawing;
using GearGraph.Reports;
using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Figures;

internal enum Panel
{
    Loads,
    Shifts,
    Checks,
    Formulas,
    Rating,
    Vehicle,
    Simulation,
    Export,
}

/// <param name="Shift">For the simulation, two states to shift between in place of the model's own run.</param>
internal sealed record PanelCall(Draft Draft, Panel Panel, IReadOnlyList<string>? Shift = null);

internal sealed record PictureCall(Draft Draft, View View);

/// <param name="Html">Null if the model has nothing for this view.</param>
/// <param name="Notes">Plain text: what is left out, or why there is nothing.</param>
internal sealed record Fragment(string? Html, IReadOnlyList<string> Notes);

/// <summary>The views beside the editor. The report's own sections and pictures fill them.</summary>
internal static class Panels
{
    public static Fragment Picture(Workspace workspace, PictureCall call) => UnlessRefused(() =>
    {
        var shown = ShownState.Of(workspace, call.Draft);
        var picture = shown.Train.Draw(call.View, new DrawOptions { State = shown.Name, Turning = true });
        var omissions = picture.Diagnostics.Where(found => found.Id == "stage-not-drawn");
        return new Fragment(picture.ToSvg(), [.. omissions.Select(found => found.Message)]);
    });

    public static Fragment Write(Workspace workspace, PanelCall call, CancellationToken stop) => UnlessRefused(() =>
    {
        var shown = ShownState.Of(workspace, call.Draft);
        var train = shown.Written;
        string? OfState(string id) => HtmlFragments.Section(shown.Train, id, shown.Name, stop);
        string? OfModel(string id) => HtmlFragments.Section(train, id, shown.Listed.Name, stop);
        string? Combinations() =>
            train.Couplings.Count > 0 ? HtmlFragments.Of(train.Shifts(shown.Listed.Name, cancellationToken: stop).ToReport()) : null;
        Func<string?>[] pieces = call.Panel switch
        {
            Panel.Loads => [() => OfState("loads"), () => OfState("efficiency")],
            Panel.Shifts => [() => OfModel("ratios"), Combinations, () => OfModel("faults")],
            Panel.Checks => [() => OfModel("checks")],
            Panel.Formulas => [() => OfState("derivation")],
            Panel.Rating when train.RatingSettings?.Hours is not null => [() => OfState("strength")],
            Panel.Rating => [() => OfModel("strength")],
            Panel.Vehicle => [() => OfModel("vehicle")],
            Panel.Simulation when call.Shift is [var from, var to] => [() => HtmlFragments.Of(train.SimulateShift(from, to, stop))],
            Panel.Simulation => [() => OfModel("simulation")],
            _ => [() => OfModel("parts")],
        };
        var written = Array.ConvertAll(pieces, piece => UnlessRefused(() => new Fragment(piece(), [])));
        string html = string.Concat(written.Select(piece => piece.Html));
        return new Fragment(html.Length > 0 ? html : null, [.. written.SelectMany(piece => piece.Notes)]);
    });

    private static Fragment UnlessRefused(Func<Fragment> write)
    {
        try
        {
            return write();
        }
        catch (ModelException refusal)
        {
            return new Fragment(Html: null, [.. refusal.Diagnostics.Select(found => found.Message)]);
        }
    }
}

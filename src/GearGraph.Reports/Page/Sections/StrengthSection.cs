using GearGraph.Design.Rating.Specification;
using GearGraph.Reports.Rating;

namespace GearGraph.Reports.Page.Sections;

/// <summary>What <c>rate --sheet</c> prints, for a model that asks for a rating.</summary>
internal sealed class StrengthSection() : PageSection(order: 45, "strength", "Strength")
{
    public override bool AppliesTo(PageContext page) => page.Train.RatingSettings is not null;

    /// <summary>A life in hours is spent in the chosen state; a duty cycle names its own.</summary>
    public override Html Write(PageContext page) => page.Train.RatingSettings?.Hours is null || page.States.Count == 1
        ? Rating(page, state: null)
        : page.Choice.Each(solved => RatingIn(page, solved.State.Name));

    private static Html RatingIn(PageContext page, string state) =>
        Html.Of($"{HtmlFormat.Aside($"With the whole life spent in state {state}")}{UnlessRefused(() => Rating(page, state))}");

    private static Html Rating(PageContext page, string? state)
    {
        var result = page.Train.Rate(new RatingOptions { State = state }, page.Stop);
        var warnings = result.Diagnostics.Where(found => found.Id is not (RatingDiagnosticIds.TooWeak or RatingDiagnosticIds.NotRated));
        var cards = Cards.Stack(new RatingReport(result, withSheets: true).ToDocument());
        return Html.Of($"{warnings.Select(found => HtmlFormat.Aside(found.Message))}{cards}");
    }
}

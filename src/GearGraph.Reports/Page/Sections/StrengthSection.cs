using GearGraph.Design.Rating.Specification;
using GearGraph.Reports.Rating;

namespace GearGraph.Reports.Page.Sections;

/// <summary>What <c>rate --sheet</c> prints, for a model that asks for a rating.</summary>
internal sealed class StrengthSection() : PageSection(order: 45, "strength", "Strength")
{
    public override bool AppliesTo(PageContext page) => page.Mechanism.Model.Definition.Root.Has(RatingKeys.Rating);

    public override Html Write(PageContext page)
    {
        var result = page.Train.Rate(cancellationToken: page.Stop);
        var warnings = result.Diagnostics.Where(found => found.Id is not (RatingDiagnosticIds.TooWeak or RatingDiagnosticIds.NotRated));
        var cards = Cards.Stack(new RatingReport(result, withSheets: true).ToDocument());
        return Html.Of($"{warnings.Select(found => HtmlFormat.Aside(found.Message))}{cards}");
    }
}

using GearGraph.Reports.Explaining;

namespace GearGraph.Reports.Page.Sections;

/// <summary>What <c>explain</c> prints.</summary>
internal sealed class DerivationSection() : PageSection(order: 90, "derivation", "Derivation")
{
    public override Html Write(PageContext page)
    {
        var states = page.Choice.States.ToList();
        var report = new ExplainReport(new Explanation(page.Mechanism, [.. states.Select(solved => solved.Motion)]));
        var ofStates = page.Choice.Each(solved => UnlessRefused(() => Cards.Stack(report.State(states.IndexOf(solved)))));
        var answer = report.Answer() is { Blocks.Count: > 0 } result ? Cards.Stack(result) : Html.Empty;
        return Html.Of($"{answer}{Cards.Stack(report.Sets())}{ofStates}{Cards.Stack(report.Summary())}");
    }
}

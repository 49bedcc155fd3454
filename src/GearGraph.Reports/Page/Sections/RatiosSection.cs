using GearGraph.Reports.Documents;
using GearGraph.Reports.Solving;

namespace GearGraph.Reports.Page.Sections;

/// <summary>The shift table, the ratio steps and the sets.</summary>
internal sealed class RatiosSection() : PageSection(order: 10, "ratios", "Ratios")
{
    public override Html Write(PageContext page)
    {
        var (shifts, sets) = (new Document(), new Document());
        new ShiftTable(page.Solution).AddTo(shifts);
        SetsSection.AddTo(sets, page.Mechanism);
        var notes = page.Choice.Each(solved => HtmlFormat.Of(new Bullets([.. page.NotesOn(solved)])));
        return Cards.Row(
            Html.Of($"""<div class="card shifts">{shifts.Blocks.Select(HtmlFormat.Of)}<div class="notes">{notes}</div></div>"""),
            StepChart.Of(page) is { } chart ? Cards.Figure(chart) : Html.Empty,
            HtmlFormat.Cards(sets));
    }
}

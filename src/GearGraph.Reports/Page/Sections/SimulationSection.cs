using GearGraph.Mechanics.Dynamics.Specification;
using GearGraph.Mechanics.Vehicles;
using GearGraph.Reports.Documents;
using GearGraph.Reports.Simulating;

namespace GearGraph.Reports.Page.Sections;

/// <summary>What <c>simulate</c> prints, with its charts.</summary>
internal sealed class SimulationSection() : PageSection(order: 60, "simulation", "Simulation")
{
    public override bool AppliesTo(PageContext page) => page.Simulation is not null
        || page.Mechanism.Model.Simulation is not null
        || page.Mechanism.Model.Vehicle is { Mass: not null, Engine: not null };

    public override Html Write(PageContext page) => Of(page.Simulation ?? page.Train.Simulate(cancellationToken: page.Stop));

    public static Html Of(SimulationResult result)
    {
        var report = new SimulationReport(result);
        var summary = report.AddSummary(new Document()).List(result.Diagnostics.Select(warning => $"Warning: {warning.Message}."));
        var charts = new SimulationCharts(result).All().Select(Cards.Figure);
        return Html.Of($"{Cards.Stack(summary)}{Cards.Row([.. charts, HtmlFormat.Cards(report.AddTables(new Document()))])}");
    }
}

using GearGraph.Modelling;
using GearGraph.Reports.Charts;

namespace GearGraph.Reports.Page.Sections;

/// <summary>The efficiency map of the chosen state, for a train whose drag makes that depend on load.</summary>
internal sealed class EfficiencySection() : PageSection(order: 54, "efficiency", "Efficiency map")
{
    public override bool FollowsState => true;

    public override bool AppliesTo(PageContext page) =>
        page.Mechanism.Model.TorqueElements.Any(each => each.TypeName == TorqueElement.Drag);

    public override Html Write(PageContext page) => page.Choice.Each(solved => solved.Motion.Slipping.Count > 0
        ? HtmlFormat.Aside("This state slips, so its efficiency follows the slip; 'solve --sweep' gives it over speed or torque")
        : UnlessRefused(() => Show(page.Train.MapEfficiency(solved.State.Name))));

    private static Html Show(EfficiencyMap map) => map.Efficiencies.Any(row => row.Any(efficiency => efficiency is not null))
        ? Cards.Row(Cards.Figure(ChartOf(map)))
        : HtmlFormat.Aside("This state has no efficiency, since its loads are not known; the notes on it say why");

    private static Chart ChartOf(EfficiencyMap map) => new(
        "Efficiency over load",
        $"The efficiency over the torque on {map.Input}, at several of its speeds.",
        Axis.Linear($"{(map.Slides ? "force" : "torque")} on {map.Input}", Words.TorqueUnit(map.Slides), [0, .. map.Torques]),
        Axis.Linear("efficiency", unit: null, [1, .. map.Efficiencies.SelectMany(row => row).OfType<double>()]))
    {
        Series =
        [
            .. map.Speeds.Zip(map.Efficiencies, (speed, row) => new Series(
                $"{Prose.Number(speed)} {Words.SpeedUnit(map.Slides)}",
                [.. map.Torques.Zip(row, (torque, efficiency) => new DataPoint(torque, efficiency ?? double.NaN))])),
        ],
    };
}

using GearGraph.Reports.Fragments;
using GearGraph.Reports.Page;
using GearGraph.Reports.Page.Sections;

namespace GearGraph.Reports;

/// <summary>
/// Pieces of the <see cref="HtmlReport"/>, for a page of your own. Users' text in them is escaped, and none has a script.
/// </summary>
public static class HtmlFragments
{
    /// <summary>The CSS of the pieces and of inlined pictures, in light and dark.</summary>
    public static string StyleSheet => ReportPage.Style.ToString();

    /// <summary>The JavaScript that lets every chart of a page be read by pointing. Charts show without it.</summary>
    public static string ChartScript => ReportPage.ChartScript;

    /// <summary>One section of the report, without its heading; null if the report of this train has none such.</summary>
    /// <param name="id">
    /// The section's anchor: <c>ratios</c>, <c>loads</c>, <c>checks</c>, <c>strength</c>, <c>vehicle</c>, <c>efficiency</c>,
    /// <c>faults</c>, <c>simulation</c>, <c>parts</c> or <c>derivation</c>.
    /// </param>
    /// <param name="state">The one state to show, where the section follows a state; the first, unless given.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ModelException">There is no such state, or the train is too large for a page.</exception>
    public static string? Section(Train train, string id, string? state = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(train);
        ArgumentNullException.ThrowIfNull(id);
        var section = PageSection.All.FirstOrDefault(each => each.Id == id) ?? throw new ArgumentException(
            $"There is no section '{id}'; {MessageText.Choose(id, PageSection.All.Select(each => each.Id))}.", nameof(id));
        return Limits.Within(train.Mechanism.Model.Location, () =>
        {
            var page = new PageContext(train, train.FindState(state ?? train.StateNames[0], nameof(Section))) { Stop = cancellationToken };
            return section.AppliesTo(page) ? PageSection.UnlessRefused(() => section.Write(page)).ToString() : null;
        });
    }

    /// <summary>What the report prints as text, as cards with tables.</summary>
    public static string Of(Report report)
    {
        ArgumentNullException.ThrowIfNull(report);
        return Cards.Stack(report.Content.ToDocument()).ToString();
    }

    /// <summary>A simulation's summary, charts and tables.</summary>
    public static string Of(SimulationResult simulation)
    {
        ArgumentNullException.ThrowIfNull(simulation);
        return SimulationSection.Of(simulation).ToString();
    }

    /// <summary>A state in one line: its status or its ratio, its efficiency, and what is closed.</summary>
    public static string Readout(StateResult state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return StateChoice.Readout(state.Solved).ToString();
    }

    /// <summary>A state's torques and its bodies' speeds in narrow tables, to stand beside a picture.</summary>
    public static string Brief(StateResult state)
    {
        ArgumentNullException.ThrowIfNull(state);
        return Cards.Stack(StateBrief.Of(state)).ToString();
    }
}

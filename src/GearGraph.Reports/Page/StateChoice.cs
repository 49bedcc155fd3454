using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Statics;
using GearGraph.Reports.Documents;

namespace GearGraph.Reports.Page;

/// <summary>The states among which the reader chooses. The page holds what belongs to each, and shows the chosen one's.</summary>
internal sealed class StateChoice(IReadOnlyList<SolvedState> states)
{
    public IReadOnlyList<SolvedState> States { get; } = states;

    /// <summary>", state 2", to follow a heading. It says which state a printed page shows.</summary>
    public Html Suffix => States.Count == 1 ? Html.Empty : Each(solved => Html.Of($", state {solved.State.Name}"), "span");

    /// <summary>Radio buttons, which the arrow keys step through, and the chosen state in one line.</summary>
    public Html Picker => Html.Of($"""
        <div class="picker"><div>
        <div class="choices{(States.Count > 1 ? " scripted" : "")}" role="radiogroup" aria-label="State" hidden>
        <span aria-hidden="true">State</span>
        {States.Select(Radio)}</div>
        <div class="readout" role="status">{Each(Readout, "span")}</div>
        </div></div>
        """);

    public Html Each(Func<SolvedState, Html> content, string element = "div")
    {
        var pieces = States.Select((solved, index) =>
            Html.Of($"<{element} data-state=\"{index}\"{Html.Flag("hidden", index > 0)}>{content(solved)}</{element}>"));
        return Html.Of($"{pieces}");
    }

    private static Html Radio(SolvedState solved, int index) => Html.Of($"""
        <label><input type="radio" name="state" value="{solved.State.Name}"{Html.Flag("checked", index == 0)}>
        <span>{solved.State.Name}</span></label>

        """);

    public static Html Readout(SolvedState solved)
    {
        var (motion, loads) = solved;
        (string Name, string? Value)[] figures =
        [
            ("", motion.Ratio is null && motion.Travel is null ? Words.Name(motion.Status) : null),
            ("ratio", motion.Ratio is { } ratio ? ratio.ToStringWithDecimal().Replace('-', '−') : null),
            ("gain", motion.Gain is { } gain ? Captions.Signed(gain.Value) : null),
            ("mm per turn", motion.Travel is { } travel ? Captions.Signed(travel.Value) : null),
            ("efficiency", loads.Elements.Any(load => load.Element.HasEfficiency) ? TableCell.Fixed(loads.Efficiency).Text : null),
            ("closed", Words.Elements(motion.Closed)),
        ];
        var known = figures.Where(figure => !string.IsNullOrEmpty(figure.Value))
            .Select((figure, i) => Html.Of($"{(i == 0 ? "" : " · ")}<span>{figure.Name} <b>{figure.Value}</b></span>"));
        return Html.Of($"{known}");
    }
}

using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Svg;
using GearGraph.Reports.Charts;
using GearGraph.Reports.Documents;

namespace GearGraph.Reports.Page;

/// <summary>The boxes that a section is made of.</summary>
internal static class Cards
{
    /// <summary>Side by side, as far as they fit.</summary>
    public static Html Row(params IEnumerable<Html> cards) => Html.Of($"<div class=\"cards\">\n{cards}</div>\n");

    public static Html Row(Document document) => Row(HtmlFormat.Cards(document));

    /// <summary>One under another, for what is read in order.</summary>
    public static Html Stack(Document document) => Html.Of($"<div class=\"cards stack\">\n{HtmlFormat.Cards(document)}</div>\n");

    /// <param name="suffix">Follows the heading, as <see cref="StateChoice.Suffix"/> does.</param>
    public static Html Figure(string heading, Html content, Html? suffix = null) => Html.Of($"""
        <figure class="card" aria-label="{heading}"><h3>{heading}{suffix}</h3>
        {content}</figure>

        """);

    public static Html Figure(Chart chart) => Figure(chart.Title, Inline(chart));

    /// <summary>With its values, which charts.js shows where the reader points.</summary>
    public static Html Inline(Chart chart) => Html.Of($"""
        <div class="chart" role="group" aria-label="{chart.Title}; the arrow keys read it" tabindex="0"
         data-readings="{ChartReadings.Of(chart)}">
        {Inline(chart.Draw())}</div>
        """);

    public static Html Inline(Scene scene) => HtmlFormat.Scrolling(Html.Trusted(SvgWriter.Write(scene)));
}

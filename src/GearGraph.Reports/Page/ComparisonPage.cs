using GearGraph.Drawing.Stick;
using GearGraph.Reports.Synthesis;

namespace GearGraph.Reports.Page;

/// <summary>Synthesized gearboxes side by side, each with its stick diagram, its tables and its model. The page has no script.</summary>
internal static class ComparisonPage
{
    /// <summary>Each diagram takes a search of its own, and the table above them has all the gearboxes.</summary>
    private const int MostCards = 24;

    public static string Write(SynthesisResult result)
    {
        var report = new SynthesisReport(result);
        var body = Html.Of($"""
            <header>
            <h1>{result.Problem.Title}</h1>
            {PageFrame.Messages(result.Diagnostics)}
            </header>
            <main>
            {Cards.Stack(report.Summary())}
            <div class="compared">
            {report.Shown.Take(MostCards).Select(shown => Card(shown.Heading, shown.Gearbox))}</div>
            {(result.Gearboxes.Count > MostCards ? HtmlFormat.Aside($"Only the first {MostCards} are drawn") : Html.Empty)}
            </main>
            """);
        return PageFrame.Write(result.Problem.Title, body, result.Problem.Location);
    }

    private static Html Card(string heading, SynthesizedGearbox gearbox)
    {
        var figure = new StickView(gearbox.Mechanism).Draw();
        return Cards.Figure(heading, Html.Of($"""
            {(figure.Applies ? Cards.Inline(figure.Scene) : HtmlFormat.Aside(figure.WhyNot))}
            {GearboxTables.Details(gearbox).Select(HtmlFormat.Of)}
            <details><summary>The model</summary><pre>{gearbox.Model.Split('\n').Select(line => Html.Of($"{line}\n"))}</pre></details>
            """));
    }
}

using GearGraph.Drawing.Svg;

namespace GearGraph.Reports.Page;

/// <summary>The page of a train: its header and the choice of states, around the sections.</summary>
internal static class ReportPage
{
    public static Html Style => Html.Trusted(
        Resources.Text(typeof(ReportPage), "page.css") + $"@media screen and (prefers-color-scheme: dark) {{ {SvgWriter.DarkRules} }}\n");

    public static string ChartScript => Resources.Text(typeof(ReportPage), "charts.js");

    public static string Write(PageContext page)
    {
        var model = page.Mechanism.Model;
        var sections = PageSection.All.Where(section => section.AppliesTo(page)).ToList();
        var links = sections.Select(section => Html.Of($"<a href=\"#{section.Id}\">{section.Title}</a>"));
        var body = Html.Of($"""
            <header>
            {Introduction(page)}
            <nav aria-label="Sections">{links}</nav>
            </header>
            {page.Choice.Picker}
            <main>
            {sections.Select(section => Section(section, page))}</main>
            """);
        return PageFrame.Write(Words.Title(model), body, model.Location, Resources.Text(typeof(ReportPage), "page.js") + ChartScript);
    }

    private static Html Section(PageSection section, PageContext page) => Html.Of($"""
        <section id="{section.Id}">
        <h2>{section.Title}{(section.FollowsState ? page.Choice.Suffix : Html.Empty)}</h2>
        {PageSection.UnlessRefused(() => section.Write(page))}</section>

        """);

    private static Html Introduction(PageContext page)
    {
        var model = page.Mechanism.Model;
        Html[] pieces =
        [
            model.Description is { } description ? Html.Of($"<p>{description}</p>") : Html.Empty,
            model.Source is { } source ? Html.Of($"<p class=\"aside\">Source: {source}</p>") : Html.Empty,
            PageFrame.Messages(page.Diagnostics),
            page.States.Count > PageContext.MostChoices
                ? HtmlFormat.Aside($"Only the first {PageContext.MostChoices} states can be chosen; 'solve --state' shows any other")
                : Html.Empty,
        ];
        return Html.Of($"<h1>{Words.Title(model)}</h1>{pieces}");
    }
}

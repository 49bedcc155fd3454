using System.Security.Cryptography;
using System.Text;
using GearGraph.Drawing.Svg;

namespace GearGraph.Reports.Page;

/// <summary>The frame of the page: its head, its header and the choice of states, around the sections.</summary>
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
        string script = (Resources.Text(typeof(ReportPage), "page.js") + ChartScript).ReplaceLineEndings("\n");
        string hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)));
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{hash}'">
            <title>{Words.Title(model)}</title>
            <style>{Style}</style>
            </head>
            <body>
            <header>
            {Introduction(page)}
            <nav aria-label="Sections">{links}</nav>
            </header>
            {page.Choice.Picker}
            <main>
            {sections.Select(section => Section(section, page))}</main>
            <footer>Computed by GearGraph from {Path.GetFileName(model.Location.File)}.</footer>
            <script>{Html.Trusted(script)}</script>
            </body>
            </html>

            """).ToString();
    }

    private static Html Section(PageSection section, PageContext page) => Html.Of($"""
        <section id="{section.Id}">
        <h2>{section.Title}{(section.FollowsState ? page.Choice.Suffix : Html.Empty)}</h2>
        {PageSection.UnlessRefused(() => section.Write(page))}</section>

        """);

    private static Html Introduction(PageContext page)
    {
        var model = page.Mechanism.Model;
        var messages = page.Diagnostics.Take(Limits.Errors)
            .Select(found => Html.Of($"<li><b>{found.Severity}:</b> {found.Message}.</li>"))
            .ToList();
        Html[] pieces =
        [
            model.Description is { } description ? Html.Of($"<p>{description}</p>") : Html.Empty,
            model.Source is { } source ? Html.Of($"<p class=\"aside\">Source: {source}</p>") : Html.Empty,
            messages.Count > 0 ? Html.Of($"<ul class=\"messages\">{messages}</ul>") : Html.Empty,
            page.States.Count > PageContext.MostChoices
                ? HtmlFormat.Aside($"Only the first {PageContext.MostChoices} states can be chosen; 'solve --state' shows any other")
                : Html.Empty,
        ];
        return Html.Of($"<h1>{Words.Title(model)}</h1>{pieces}");
    }
}

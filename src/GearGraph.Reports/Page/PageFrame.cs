using System.Security.Cryptography;
using System.Text;

namespace GearGraph.Reports.Page;

/// <summary>What every HTML page has around its content. Its policy lets it load nothing, and run only its own script.</summary>
internal static class PageFrame
{
    /// <param name="title">For the browser's tab.</param>
    /// <param name="body">The header and the main part.</param>
    /// <param name="source">The start of the file that it is computed from.</param>
    /// <param name="script">Null if it has none.</param>
    public static string Write(string title, Html body, SourceLocation source, string? script = null)
    {
        script = script?.ReplaceLineEndings("\n");
        var mayRun = script is null
            ? Html.Empty
            : Html.Of($"; script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}'");
        return Html.Of($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'{mayRun}">
            <title>{title}</title>
            <style>{ReportPage.Style}</style>
            </head>
            <body>
            {body}
            <footer>Computed by GearGraph from {Path.GetFileName(source.File)}.</footer>
            {(script is null ? Html.Empty : Html.Of($"<script>{Html.Trusted(script)}</script>\n"))}</body>
            </html>

            """).ToString();
    }

    /// <summary>The errors and warnings under the title; nothing if there are none.</summary>
    public static Html Messages(IEnumerable<Diagnostic> diagnostics)
    {
        var items = diagnostics.Take(Limits.Errors)
            .Select(found => Html.Of($"<li><b>{found.Severity}:</b> {found.Message}.</li>")).ToList();
        return items.Count > 0 ? Html.Of($"<ul class=\"messages\">{items}</ul>") : Html.Empty;
    }
}

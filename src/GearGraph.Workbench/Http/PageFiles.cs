using GearGraph.Reports;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Net.Http.Headers;

namespace GearGraph.Workbench.Http;

/// <summary>The page's markup, styles and scripts. They are built into the program, so no address names a file on the disk.</summary>
internal static class PageFiles
{
    private const string Root = "/static";

    private static readonly FileExtensionContentTypeProvider ContentTypes = new();

    private static readonly string[] ModelOrigins = ["file", "example", "starter", "new"];

    /// <summary>What is the same for everyone, and so needs no token.</summary>
    public static bool IsStatic(PathString path) => path.StartsWithSegments(Root, StringComparison.Ordinal);

    public static void MapTo(IEndpointRouteBuilder routes)
    {
        static string PageFor(IQueryCollection query) => ModelOrigins.Any(query.ContainsKey) ? "page/model.html" : "page/gallery.html";
        routes.MapGet("/", context => Send(context, PageFor(context.Request.Query)));
        routes.MapGet($"{Root}/report.css", context => Results.Text(HtmlFragments.StyleSheet, "text/css").ExecuteAsync(context));
        routes.MapGet($"{Root}/charts.js", context => Results.Text(HtmlFragments.ChartScript, "text/javascript").ExecuteAsync(context));
        routes.MapGet($"{Root}/{{**name}}", context => Send(context, $"{context.GetRouteValue("name")}"));
    }

    private static Task Send(HttpContext context, string name)
    {
        if (!ContentTypes.TryGetContentType(name, out string? type)
            || typeof(PageFiles).Assembly.GetManifestResourceStream(name) is not { } file)
        {
            return Results.NotFound().ExecuteAsync(context);
        }

        if (IsStatic(context.Request.Path))
        {
            context.Response.Headers.CacheControl = "no-cache";
        }

        var build = new EntityTagHeaderValue($"\"{typeof(PageFiles).Module.ModuleVersionId}\"");
        return Results.Stream(file, $"{type}; charset=utf-8", entityTag: build).ExecuteAsync(context);
    }
}

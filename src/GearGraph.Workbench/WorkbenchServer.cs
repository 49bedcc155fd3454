using System.Net;
using GearGraph.Workbench.Files;
using GearGraph.Workbench.Http;
using GearGraph.Workbench.Jobs;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace GearGraph.Workbench;

/// <summary>The web server. The text being edited lives in the page and comes with each request, so only jobs are kept here.</summary>
internal static class WorkbenchServer
{
    /// <summary>Room for the largest model, were all of it escaped.</summary>
    private const int MostRequestBytes = 8 * ModelFile.MostBytes;

    private const int MostConnections = 200;

    /// <summary>Serves until the token is cancelled, or the process is told to end.</summary>
    /// <param name="started">Is given the page's whole address, once that answers.</param>
    /// <exception cref="IOException">The port cannot be had.</exception>
    public static void Run(WorkbenchOptions options, Action<string> started, CancellationToken stop)
    {
        // An empty builder reads no settings file and no variable, any of which could make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore().UseShutdownTimeout(TimeSpan.FromSeconds(1)).ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, options.Port);
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = MostRequestBytes;
            kestrel.Limits.MaxConcurrentConnections = MostConnections;
            kestrel.Limits.RequestHeadersTimeout = TimeSpan.FromSeconds(10);
        });

        using var app = builder.Build();
        using var jobs = new JobList();
        var guard = new RequestGuard();
        app.Use(guard.Check);
        app.UseRouting();
        PageFiles.MapTo(app);
        new Api(new Workspace(options.Folder, options.Model, options.Types, options.Disk, options.Starters), jobs).MapTo(app);

        app.StartAsync(CancellationToken.None).GetAwaiter().GetResult();
        string open = options.Model is { } model ? $"&file={Uri.EscapeDataString(model)}" : "";
        started($"{app.Urls.Single()}/?token={guard.Token}{open}");
        app.WaitForShutdownAsync(stop).GetAwaiter().GetResult();
    }
}

using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Web;

namespace GearGraph.Tests.Support;

/// <summary><c>geargraph serve</c> in a process of its own, on a free port of loopback.</summary>
internal sealed class Server : IDisposable
{
    private readonly Process process;

    /// <param name="tool">The program, and the words that come before the command.</param>
    public Server(string[] tool, string folder, params string[] arguments)
    {
        string[] port = arguments.Contains("--port") ? [] : ["--port", "0"];
        process = Process.Start(new ProcessStartInfo(tool[0], [.. tool[1..], "serve", "--no-browser", .. port, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        });
        Address = new Uri(process.StandardOutput.ReadLine() ?? throw new InvalidOperationException(process.StandardError.ReadToEnd()));
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address };
    }

    /// <summary>The tool that was built beside the tests.</summary>
    public static string[] Built => ["dotnet", Path.Combine(AppContext.BaseDirectory, "GearGraph.Cli.dll")];

    public Uri Address { get; }

    public string Token => HttpUtility.ParseQueryString(Address.Query)["token"];

    /// <summary>It sends no token by itself.</summary>
    public HttpClient Client { get; }

    /// <param name="origin"><c>file</c> or <c>example</c>.</param>
    public string PageOf(string origin, string name) =>
        new Uri(Address, $"/?token={Token}&{origin}={Uri.EscapeDataString(name)}").AbsoluteUri;

    public HttpRequestMessage Request(string call, object body) =>
        new(HttpMethod.Post, $"/api/{call}") { Content = JsonContent.Create(body), Headers = { { "X-GearGraph-Token", Token } } };

    /// <summary>The answer to one of the page's calls; for a refusal, an object with its <c>message</c>.</summary>
    public async Task<JsonNode> Ask(string call, object body)
    {
        using var reply = await Client.SendAsync(Request(call, body));
        return JsonNode.Parse(await reply.Content.ReadAsStringAsync());
    }

    /// <summary>Kills the process that was started, and waits until nothing that it started is left.</summary>
    public void Stop()
    {
        process.Kill();
        if (!process.StandardOutput.ReadToEndAsync().Wait(TimeSpan.FromSeconds(60)))
        {
            throw new TimeoutException("The server outlived the tool.");
        }
    }

    public void Dispose()
    {
        Stop();
        Client.Dispose();
        process.Dispose();
    }
}

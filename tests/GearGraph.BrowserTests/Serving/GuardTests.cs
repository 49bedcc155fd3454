using System.Net;
using System.Net.NetworkInformation;
using System.Text.Json.Nodes;

namespace GearGraph.BrowserTests.Serving;

/// <summary>Who may ask the server, and which files it reaches.</summary>
[Collection(nameof(SharedServer))]
public sealed class GuardTests(ServedFolder served)
{
    private const string Pair = "wheels: {secret: 20, b: 40}\nmeshes: [[secret, b]]\n";

    private Server Server => served.Server;

    private static CancellationToken Stop => TestContext.Current.CancellationToken;

    [Fact]
    public void It_listens_on_loopback_alone()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(end => end.Port == Server.Address.Port);

        Assert.Equal([IPAddress.Loopback], listeners.Select(end => end.Address));
        Assert.Matches("^[0-9a-f]{40}$", Server.Token);
    }

    [Theory]
    [InlineData("X-GearGraph-Token", null)]
    [InlineData("X-GearGraph-Token", "0000000000000000000000000000000000000000")]
    [InlineData("Host", "gears.example")]
    [InlineData("Host", "127.0.0.1:1")]
    [InlineData("Origin", "http://gears.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task A_stranger_neither_reads_nor_writes(string header, string? value)
    {
        served.Write("own.yaml", Pair);
        var draft = new { Origin = "file", Name = "own.yaml", Text = Pair };
        foreach (var request in new[] { Server.Request("open", draft), Server.Request("save", Save(draft, "planted.yaml")) })
        {
            request.Headers.Remove(header);
            Assert.True(value is null || request.Headers.TryAddWithoutValidation(header, value));

            using var reply = await Server.Client.SendAsync(request, Stop);

            Assert.Equal(HttpStatusCode.Forbidden, reply.StatusCode);
            Assert.DoesNotContain("secret", await reply.Content.ReadAsStringAsync(Stop));
        }

        Assert.False(File.Exists(served.PathOf("planted.yaml")));
        Assert.Equal(Pair, (string)(await Server.Ask("open", draft))["text"]);
    }

    [Theory]
    [InlineData("/", HttpStatusCode.Forbidden)]
    [InlineData("/?token=&file=own.yaml", HttpStatusCode.Forbidden)]
    [InlineData("/own.yaml", HttpStatusCode.Forbidden)]
    [InlineData("/static/own.yaml", HttpStatusCode.NotFound)]
    [InlineData("/static/page/model.js", HttpStatusCode.OK)]
    public async Task Only_the_programs_own_files_need_no_token(string path, HttpStatusCode status) =>
        Assert.Equal(status, (await Server.Client.GetAsync(path, Stop)).StatusCode);

    [Theory]
    [InlineData("../outside/box.yaml")]
    [InlineData("../work-2/box.yaml")]
    [InlineData("FULL")]
    [InlineData("link.yaml")]
    [InlineData("linked/box.yaml")]
    [InlineData("linked/../outside/box.yaml")]
    public async Task No_path_leads_out_of_the_folder(string path)
    {
        string outside = served.Scratch.Write("outside/box.yaml", Pair);
        served.Scratch.Write("work-2/box.yaml", Pair);
        Link("link.yaml", outside);
        Link("linked", Path.GetDirectoryName(outside));
        path = path.Replace("FULL", outside);
        served.Write("inner.yaml", $"components: {{deep: '{path}'}}");

        foreach (string text in new[] { $"components: {{box: '{path}'}}", "components: {box: inner.yaml}", $"rating: {{duty: '{path}'}}" })
        {
            var figures = await Figures(text);

            Assert.Equal("outside-folder", (string)figures["problems"][0]["id"]);
            Assert.DoesNotContain("secret", figures.ToJsonString());
        }

        Assert.Contains("outside", (string)(await Server.Ask("open", new { Origin = "file", Name = path }))["message"]);
        Assert.Contains("outside", (string)(await Server.Ask("save", Save(Draft("x"), path)))["message"]);
        Assert.Equal(Pair, await File.ReadAllTextAsync(outside, Stop));
    }

    [Fact]
    public async Task A_component_and_a_link_within_the_folder_are_read()
    {
        Link("near.yaml", served.Write("parts/pair.yaml", Pair));

        var figures = await Figures("components: {a: parts/pair.yaml, b: near.yaml}");

        Assert.Equal(["a.secret", "a.b", "b.secret", "b.b"], figures["parts"].AsArray().Select(part => (string)part["name"]));
    }

    [Theory]
    [InlineData("run.sh")]
    [InlineData("plugin.dll")]
    [InlineData(".github/workflows/ci.yml")]
    public async Task Only_models_are_written(string name)
    {
        Assert.Contains("no model's name", (string)(await Server.Ask("save", Save(Draft("x"), name)))["message"]);
        Assert.False(File.Exists(served.PathOf(name)));
    }

    [Fact]
    public async Task A_plugin_in_the_folder_is_not_loaded()
    {
        string plugin = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "plugins"), "*Worm.dll", SearchOption.AllDirectories)[0];
        File.Copy(plugin, served.PathOf("Mine.dll"), overwrite: true);

        var figures = await Figures("plugins: [Mine.dll]\nwheels: {a: 1, b: 9}\nmeshes: [{between: [a, b], type: Mine.dll}]");

        Assert.Equal("broken", (string)figures["kind"]);
        Assert.Equal([1, 3], figures["problems"].AsArray().Select(problem => (int)problem["line"]));
    }

    [Fact]
    public async Task A_request_that_is_too_large_or_garbled_gets_a_reason()
    {
        var huge = Server.Request("figures", Draft(new string('#', 9 << 20)));
        huge.Headers.ExpectContinue = true;
        await huge.Content.LoadIntoBufferAsync(Stop);

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, (await Server.Client.SendAsync(huge, Stop)).StatusCode);
        Assert.Contains("1 MB", (string)(await Figures(new string('#', 2 << 20)))["message"]);
        Assert.Contains("not in its form", (string)(await Server.Ask("figures", new { Origin = "file", Text = 3 }))["message"]);
    }

    [Fact]
    public void A_port_that_is_taken_and_a_model_that_is_missing_are_told()
    {
        string Refusal(params string[] arguments) =>
            Assert.Throws<InvalidOperationException>(() => new Server(Server.Built, served.PathOf(""), arguments)).Message;

        Assert.EndsWith("give --port 0 [cannot-serve]", Refusal("--port", $"{Server.Address.Port}").Trim());
        Assert.Contains("there is no such file", Refusal("nothing.yaml"));
    }

    [Fact]
    public async Task A_wider_folder_lets_a_model_reach_its_neighbours()
    {
        served.Write("wide/parts/pair.yaml", Pair);
        served.Write("wide/cars/car.yaml", "components: {box: ../parts/pair.yaml}");
        using var wide = new Server(Server.Built, served.PathOf("wide"), "cars/car.yaml", "--folder", ".");

        var figures =
            await wide.Ask("figures", new { Origin = "file", Name = "cars/car.yaml", Text = "components: {box: ../parts/pair.yaml}" });

        Assert.EndsWith("&file=cars%2Fcar.yaml", wide.Address.AbsoluteUri);
        Assert.Equal(["parts/pair.yaml"], figures["uses"].AsArray().Select(name => (string)name));
    }

    private static object Draft(string text) => new { Origin = "file", Name = "model.yaml", Text = text };

    private static object Save(object draft, string name) => new { Draft = draft, Name = name, Version = (string)null };

    private Task<JsonNode> Figures(string text) => Server.Ask("figures", Draft(text));

    private void Link(string name, string target)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
        if (!Path.Exists(served.PathOf(name)))
        {
            File.CreateSymbolicLink(served.PathOf(name), target);
        }
    }
}

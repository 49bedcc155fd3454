using System.Text;
using System.Text.Json.Nodes;

namespace GearGraph.BrowserTests.Serving;

/// <summary>The server's answers, with no browser.</summary>
[Collection(nameof(SharedServer))]
public sealed class AnswerTests(ServedFolder served)
{
    private Server Server => served.Server;

    [Fact]
    public async Task Every_model_of_the_gallery_opens_with_its_picture()
    {
        var entries =
            (await Server.Ask("gallery", new { }))["entries"].AsArray().Where(entry => (string)entry["origin"] != "file").ToList();

        Assert.Superset(Repository.Models.ToHashSet(), entries.Select(entry => (string)entry["name"]).ToHashSet());
        foreach (var entry in entries)
        {
            var draft = await Open((string)entry["origin"], (string)entry["name"]);
            string kind = (string)(await Server.Ask("figures", draft))["kind"];
            Assert.Equal(((string)entry["name"]).StartsWith("synthesis/", StringComparison.Ordinal) ? "request" : "train", kind);
            if (kind == "train")
            {
                Assert.StartsWith("<svg", (string)(await Server.Ask("picture", new { Draft = draft, View = "stick" }))["html"]);
            }
        }
    }

    [Theory]
    [InlineData("utf-8", false, "\n")]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    public async Task A_save_keeps_the_files_line_ends_and_its_mark(string encodingName, bool hasMark, string lineEnd)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        byte[] Bytes(string text) => [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text.Replace("\n", lineEnd))];
        const string Typed = "# Größe  \nwheels: {a:   21,\tb: 'not valid\n\n";
        string name = $"{encodingName}-{hasMark}.yaml";
        await File.WriteAllBytesAsync(served.PathOf(name), Bytes("name: Größe\nwheels: {a: 20}\n"), TestContext.Current.CancellationToken);
        var opened = await Server.Ask("open", new { Origin = "file", Name = name });

        await Server.Ask(
            "save", new { Draft = new { Origin = "file", Name = name, Text = Typed }, Name = name, Version = opened["version"] });

        Assert.Equal("name: Größe\nwheels: {a: 20}\n", (string)opened["text"]);
        Assert.Equal(Bytes(Typed), await File.ReadAllBytesAsync(served.PathOf(name), TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task An_example_is_saved_with_the_files_that_it_needs()
    {
        const string Winch = "strength/two-speed-winch.yaml";

        var outcome =
            await Server.Ask("save", new { Draft = await Open("example", Winch), Name = "hoist/winch.yaml", Version = (string)null });

        Assert.Equal("hoist/winch-duty.csv", (string)Assert.Single(outcome["also"].AsArray()));
        Assert.Equal(Call.Run("rate", Repository.Model(Winch)).Output, Call.Run("rate", served.PathOf("hoist/winch.yaml")).Output);
    }

    [Fact]
    public async Task A_model_is_not_saved_away_from_its_components()
    {
        served.Write("part.yaml", "wheels: {a: 20}");
        var draft = new { Origin = "file", Name = "whole.yaml", Text = "components: {p: part.yaml}" };

        var refusal = await Server.Ask("save", new { Draft = draft, Name = "away/whole.yaml", Version = (string)null });

        Assert.Contains("would not find 'part.yaml'", (string)refusal["message"]);
    }

    [Fact]
    public async Task A_new_name_replaces_no_file()
    {
        string path = served.Write("taken.yaml", "name: Taken\n");

        var outcome =
            await Server.Ask("save", new { Draft = await Open("starter", "spur.yaml"), Name = "taken.yaml", Version = (string)null });

        Assert.True((bool)outcome["isConflict"]);
        Assert.Equal("name: Taken\n", await File.ReadAllTextAsync(path, TestContext.Current.CancellationToken));
    }

    // Ft / (b·m) is 1 MPa in the light state, and 1,000 MPa in the heavy one, which no steel bears.
    [Theory]
    [InlineData("", "heavy", "")]
    [InlineData("rating: {hours: 1000}", "light", "")]
    [InlineData("rating: {hours: 1000}", "heavy", "too-weak")]
    [InlineData("rating: {duty: [{state: heavy, hours: 1000}]}", "light", "too-weak")]
    [InlineData("rating: {accuracy: 6}", "light", "no-life")]
    public async Task The_problems_hold_the_findings_of_a_rating_that_is_asked_for(string rating, string state, string id)
    {
        string text = $$$"""
            module: 2
            face_width: 20
            material: carburized
            wheels: {a: 25, b: 50}
            meshes: [[a, b]]
            input: a
            output: b
            speeds: {a: 100}
            states: {light: {torques: {a: 1}}, heavy: {torques: {a: 1000}} }
            {{{rating}}}
            """;

        var problems = await Server.Ask("checks", new { Origin = "file", Name = "rated.yaml", Text = text, State = state });

        Assert.Equal(id, string.Join(' ', problems.AsArray().Select(each => (string)each["id"]).Distinct()));
    }

    [Theory]
    [InlineData("|", "wheels states search", "teeth")]
    [InlineData("wheels:\n  sun: 20\nme|", "meshes", "wheels")]
    [InlineData("wheels:\n  ring:\n    teeth: 60\n    |", "internal shift", "teeth meshes")]
    [InlineData("wheels: {sun: 20, ring: {teeth: 60, int|}}", "internal", "teeth")]
    [InlineData("wheels: {ring: {internal: |", "true false", "teeth")]
    [InlineData("meshes:\n  - {between: [a, b], type: |}", "worm bevel belt", "between")]
    [InlineData("meshes:\n- between: [a, b]\n  le|\n  type: worm\n- [c, d]", "lead_angle hand", "crossed")]
    [InlineData("meshes:\n  - {type: worm}\n  - {type: belt, |", "crossed between", "lead_angle")]
    [InlineData("components:\n  P: {use: planetary, |}", "sun ring planet", "use")]
    [InlineData("wheels: {a: [\nvehicle:\n  |", "tyre mass", "teeth")]
    [InlineData("name: a # wh|", "", "wheels")]
    public async Task Completion_offers_what_fits_the_place(string text, string offered, string notOffered)
    {
        var words = (await AtCursor("suggest", text))["words"].AsArray().Select(each => (string)each["word"]).ToHashSet();

        Assert.Superset(offered.Split(' ', StringSplitOptions.RemoveEmptyEntries).ToHashSet(), words);
        Assert.Empty(words.Intersect(notOffered.Split(' ')));
    }

    [Theory]
    [InlineData("input: |", "parts")]
    [InlineData("meshes: [[a, P1.s|", "parts")]
    [InlineData("speeds: {|}", "parts")]
    [InlineData("states:\n  1: [A, |]", "couplings")]
    [InlineData("states:\n  1: {engage: [|", "couplings")]
    [InlineData("name: |", "none")]
    [InlineData("module: |", "none")]
    public async Task Completion_knows_where_a_name_belongs(string text, string names) =>
        Assert.Equal(names, (string)(await AtCursor("suggest", text))["names"]);

    [Fact]
    public async Task Help_is_the_schemas()
    {
        Assert.StartsWith("Whether the teeth point inwards", (string)await AtCursor("help", "wheels: {ring: {inte|rnal: true}}"));
        Assert.Null(await AtCursor("help", "wheels: {ri|ng: 60}"));
    }

    [Fact]
    public async Task Completion_answers_at_any_place_of_any_text()
    {
        var random = new Random(5);
        string[] pieces =
            ["\n", "  ", "- ", "{", "}", "[", "]", ", ", ": ", "'", "\"", " #", "meshes", "type", "worm", "states", "\t", "😀"];
        for (int round = 0; round < 300; round++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(20)));

            Assert.NotNull((await Server.Ask("suggest", new { Text = text, Offset = random.Next(-1, text.Length + 2) }))["words"]);
        }
    }

    private Task<JsonNode> AtCursor(string call, string text) =>
        Server.Ask(call, new { Text = text.Replace("|", ""), Offset = text.IndexOf('|') });

    private async Task<object> Open(string origin, string name) =>
        new { Origin = origin, Name = name, Text = (string)(await Server.Ask("open", new { Origin = origin, Name = name }))["text"] };
}

using System.Text.Json;

namespace GearGraph.Workbench.Editing;

/// <summary>Which of the model's own names fit at a place. The page knows them from the last good figures.</summary>
internal enum NameKind
{
    None,
    Parts,
    Couplings,
}

internal sealed record Suggestion(string Word, string? Help);

internal sealed record Suggestions(bool AreKeys, IReadOnlyList<Suggestion> Words, NameKind Names);

/// <summary>Completion and help from the JSON schema of models, which has the plugins' keys too.</summary>
internal sealed class SchemaGuide(string schema)
{
    /// <summary>A schema cannot say that a key or a word is a name, so these are listed.</summary>
    private static readonly string[] KeyedByParts = ["speeds", "torques", "powers", "inertias", "masses", "drag", "vary"];
    private static readonly string[] FreeText = ["name", "description", "source", "use"];

    private readonly JsonElement root = JsonElement.Parse(schema);

    public Suggestions Suggest(Cursor cursor)
    {
        var shapes = ShapesAt(cursor.Levels);
        string[] keys = [.. cursor.Levels.Select(level => level.Key).OfType<string>()];
        if (cursor is { IsAtKey: true, Levels: [.., { Values: { } written }] })
        {
            var words = Keys(shapes).Where(key => key.Word == cursor.Word || !written.ContainsKey(key.Word));
            return new Suggestions(AreKeys: true, [.. words], KeyedByParts.Contains(keys.LastOrDefault()) ? NameKind.Parts : NameKind.None);
        }

        var names = keys switch
        {
            _ when !shapes.Exists(IsWord) || FreeText.Contains(keys.LastOrDefault()) => NameKind.None,
            [.., "engage" or "preselect"] or ["states", _] => NameKind.Couplings,
            _ => NameKind.Parts,
        };
        return new Suggestions(AreKeys: false, [.. Choices(shapes)], names);
    }

    /// <summary>What the key or the choice under the cursor means; null if the schema does not say.</summary>
    public string? Help(Cursor cursor)
    {
        var shapes = ShapesAt(cursor.Levels);
        return (cursor.IsAtKey ? Keys(shapes) : Choices(shapes)).FirstOrDefault(known => known.Word == cursor.Word)?.Help;
    }

    private static JsonElement? Member(JsonElement shape, string name) =>
        shape.ValueKind == JsonValueKind.Object && shape.TryGetProperty(name, out var member) ? member : null;

    /// <summary>The items of a member that is a list, or the member itself.</summary>
    private static List<JsonElement> Items(JsonElement shape, string name) => Member(shape, name) switch
    {
        { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray()],
        { } single => [single],
        null => [],
    };

    private static List<JsonProperty> Properties(JsonElement shape) =>
        Member(shape, "properties") is { } all ? [.. all.EnumerateObject()] : [];

    private static bool Takes(JsonElement shape, string type) => Items(shape, "type").Exists(taken => taken.ValueEquals(type));

    /// <summary>YAML reads some names as numbers or as flags, so a name takes those types too.</summary>
    private static bool IsWord(JsonElement shape) => Takes(shape, "number") && Takes(shape, "boolean");

    private static string? HelpOf(JsonElement shape) => Member(shape, "description")?.GetString();

    private static IEnumerable<Suggestion> Keys(List<JsonElement> shapes) => shapes.SelectMany(Properties)
        .GroupBy(key => key.Name, key => HelpOf(key.Value), (name, helps) => new Suggestion(name, helps.OfType<string>().FirstOrDefault()));

    private static IEnumerable<Suggestion> Choices(List<JsonElement> shapes) => shapes
        .SelectMany(shape => Takes(shape, "boolean") && !IsWord(shape)
            ? [new("true", HelpOf(shape)), new("false", HelpOf(shape))]
            : Items(shape, "enum").Select(choice => new Suggestion(choice.ToString(), HelpOf(shape))))
        .DistinctBy(choice => choice.Word);

    /// <summary>Whether a mapping meets an <c>if</c>; null for one that is not about its keys, so that both branches count.</summary>
    private static bool? Meets(JsonElement condition, IReadOnlyDictionary<string, string>? values) =>
        Items(condition, "required") is [_, ..] required
            ? values is not null && required.TrueForAll(key => values.ContainsKey(key.ToString()))
                && Properties(condition).TrueForAll(key =>
                    Items(key.Value, "enum").Exists(word => word.ValueEquals(values.GetValueOrDefault(key.Name))))
            : null;

    /// <summary>All the schemas that hold for the innermost mapping, if the cursor is at a key; else for the value there.</summary>
    private List<JsonElement> ShapesAt(IReadOnlyList<Level> levels)
    {
        List<JsonElement> shapes = levels.Count > 0 ? [root] : [];
        foreach (var (key, values) in levels)
        {
            shapes = [.. shapes.SelectMany(shape => Flatten(shape, values))];
            if (values is not null && key is null)
            {
                return shapes;
            }

            IEnumerable<JsonElement> Under(JsonElement shape) => key is null ? Items(shape, "items")
                : Member(shape, "properties") is { } known && Member(known, key) is { } value ? [value]
                : Items(shape, "additionalProperties");
            shapes = [.. shapes.SelectMany(Under)];
        }

        return [.. shapes.SelectMany(shape => Flatten(shape, values: null))];
    }

    /// <summary>A schema, and all that it brings in.</summary>
    private IEnumerable<JsonElement> Flatten(JsonElement shape, IReadOnlyDictionary<string, string>? values)
    {
        bool? isMet = Member(shape, "if") is { } condition ? Meets(condition, values) : null;
        JsonElement[] inner =
        [
            .. Items(shape, "$ref").Select(path => root.GetProperty("definitions").GetProperty(path.ToString().Split('/')[^1])),
            .. Items(shape, "allOf"),
            .. Items(shape, "anyOf"),
            .. isMet != false ? Items(shape, "then") : [],
            .. isMet != true ? Items(shape, "else") : [],
        ];
        return inner.SelectMany(each => Flatten(each, values)).Prepend(shape);
    }
}

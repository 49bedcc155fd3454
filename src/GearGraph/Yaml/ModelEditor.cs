using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Yaml;

/// <summary>
/// Changes parts' keys, expectations and paths in a model's own text, and keeps its comments, order and expressions. A component's
/// wheels are overridden where it is used, so no other file changes.
/// </summary>
internal sealed class ModelEditor(string text)
{
    private readonly YamlEditor editor = new(text);

    public string Text => editor.Text;

    /// <param name="wheel">Its full name, as in <c>P1.sun</c>.</param>
    /// <param name="teeth">The count.</param>
    public void SetTeeth(string wheel, int teeth) => SetKey(ModelKeys.Wheels, wheel, WheelKeys.Teeth.Name, Prose.Number(teeth, 7));

    /// <param name="kind">The section that declares such parts: the wheels or the carriers.</param>
    /// <param name="part">Its full name.</param>
    /// <param name="key">One of its keys.</param>
    /// <param name="value">A number or a list of numbers, as YAML; null to remove the key.</param>
    public void SetKey(Key<MapValue<Section>> kind, string part, string key, string? value)
    {
        var path = PathTo(kind, part);
        var (old, shortKey) = (At([.. path]), (kind == ModelKeys.Wheels ? WheelKeys.Form : CarrierKeys.Form).Keys[0].Name);
        if (value is null)
        {
            if (old is Mapping keys && YamlEditor.Find(keys, key) is { } removed)
            {
                editor.Set(path, new Mapping(keys.Location, [.. keys.Entries.Where(entry => entry != removed)]));
            }

            return;
        }

        // A part in its short form, as in 'sun: 24', is written out only if it gains another key.
        if (old is not (null or Mapping) && key != shortKey)
        {
            editor.Set(path, new Mapping(old.Location, [new Entry(YamlEditor.Plain(shortKey), old)]));
        }

        editor.Set(old is not Mapping && key == shortKey ? path : [.. path, key], new YamlEditor(value).Root);
    }

    /// <param name="name">Its full name, as in <c>box.v</c>.</param>
    /// <param name="state">The state that sets it; null for its own value.</param>
    /// <param name="value">A number with its unit.</param>
    public void SetParameter(string name, string? state, string value) =>
        editor.Set(state is null ? PathTo(ModelKeys.Parameters, name) : ["states", state, "set", name], YamlEditor.Plain(value));

    public bool HasOwnExpect(string state) => At("states", state, "expect") is not null;

    /// <param name="state">Null for the model's own, which states share.</param>
    /// <param name="ratio">Null to leave it empty.</param>
    public void SetExpect(string? state, string? ratio) =>
        editor.Set(state is null ? ["expect"] : ["states", state, "expect"], YamlEditor.Plain(ratio ?? "~"));

    /// <summary>Makes the paths of components and of a duty cycle, which are relative to one folder, relative to another.</summary>
    public void MovePaths(string from, string to)
    {
        Scalar Moved(string file) =>
            YamlEditor.Plain(Path.GetRelativePath(to, Path.Combine(from, file.Replace('\\', '/'))).Replace('\\', '/'));
        if (from != to && At("rating", "duty") is Scalar { Text: var duty } && !Path.IsPathRooted(duty))
        {
            editor.Set(["rating", "duty"], Moved(duty));
        }

        foreach (var (name, value) in from == to ? [] : (At("components") as Mapping)?.Entries ?? [])
        {
            var use = YamlEditor.Find(value, "use")?.Value ?? value;
            if ((use is Sequence { Items: [var only] } ? only : use) is Scalar { Text: var file }
                && !BuiltInSets.Contains(file) && !Path.IsPathRooted(file))
            {
                editor.Set(value is Mapping ? ["components", name.Text, "use"] : ["components", name.Text], Moved(file));
            }
        }
    }

    /// <summary>The keys under a component that set a part, as in <c>P1: {sun: 20}</c> or <c>P1.sun: 20</c>; else null.</summary>
    private static List<string>? Override(Node? component, string name)
    {
        foreach (var (key, value) in (component as Mapping)?.Entries.Reverse() ?? [])
        {
            if (YamlEditor.Find(component, name)?.Key == key)
            {
                return [key.Text];
            }

            if (name.StartsWith(key.Text + ".", StringComparison.OrdinalIgnoreCase)
                && Override(value, name[(key.Text.Length + 1)..]) is { } inner)
            {
                return [key.Text, .. inner];
            }
        }

        return null;
    }

    private Node? At(params string[] keys) => keys.Aggregate((Node?)editor.Root, (node, key) => YamlEditor.Find(node, key)?.Value);

    private List<string> PathTo(Key kind, string part)
    {
        if (part.Split('.', 2) is not [var component, var name])
        {
            return [kind.Name, part];
        }

        if (At("components", component) is { } use and not Mapping)
        {
            editor.Set(["components", component], new Mapping(use.Location, [new Entry(YamlEditor.Plain("use"), use)]));
        }

        return ["components", component, .. Override(At("components", component), name) ?? [name]];
    }
}

using GearGraph.Modelling.Keys;

namespace GearGraph.Yaml;

/// <summary>Finds where a model's own text writes the names of parts and couplings.</summary>
internal sealed class NameFinder(IReadOnlySet<string> names)
{
    private readonly List<(string Name, TextSpan Span)> found = [];

    /// <summary>A component's part that is written nowhere is found at the name of its component.</summary>
    public List<(string Name, TextSpan Span)> In(Node root)
    {
        var components = YamlEditor.Find(root, ModelKeys.Components.Name)?.Value as Mapping;
        foreach (var (_, section) in (root as Mapping)?.Entries ?? [])
        {
            if (section == components)
            {
                AddOverrides(section, prefix: "");
            }
            else
            {
                Add(section, hasPartKeys: section != YamlEditor.Find(root, ModelKeys.States.Name)?.Value);
            }
        }

        foreach (string name in names.Except(found.Select(place => place.Name)).ToList())
        {
            if (YamlEditor.Find(components, name.Split('.')[0]) is { } component)
            {
                found.Add((name, component.Key.Span));
            }
        }

        return [.. found.Distinct().OrderBy(place => place.Span.Start)];
    }

    private void Add(Node node, bool hasPartKeys = true)
    {
        if (node is Scalar scalar && names.Contains(scalar.Text))
        {
            found.Add((scalar.Text, scalar.Span));
        }

        foreach (var item in (node as Sequence)?.Items ?? [])
        {
            Add(item);
        }

        foreach (var (key, value) in (node as Mapping)?.Entries ?? [])
        {
            // The state 'R' is not the brake 'R'.
            if (hasPartKeys)
            {
                Add(key);
            }

            Add(value);
        }
    }

    private void AddOverrides(Node node, string prefix)
    {
        foreach (var (key, value) in (node as Mapping)?.Entries ?? [])
        {
            if (names.Contains(prefix + key.Text))
            {
                found.Add((prefix + key.Text, key.Span));
            }

            AddOverrides(value, $"{prefix}{key.Text}.");
        }
    }
}

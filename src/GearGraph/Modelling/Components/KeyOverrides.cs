using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Components;

/// <summary>A change to the keys of one part or component, by its full name, or to those of a whole file, by its scope's prefix.</summary>
internal sealed record KeyEdit(string Owner, Func<Section, Section> Change);

/// <summary>
/// Applies the overrides that name a key, as in <c>drum.diameter</c>, by expanding the definition again with those values in it.
/// Those that name a parameter or a wheel are left to the resolver.
/// </summary>
internal static class KeyOverrides
{
    public static Expansion Apply(Expansion written, DiagnosticBag faults)
    {
        bool IsKey(ModelOverride given) => NamesKey(given, written);
        if (written.Definition.Overrides.Count == 0 || !written.Definition.Overrides.Any(IsKey))
        {
            return written;
        }

        var (edits, left) = (new List<KeyEdit>(), new List<ModelOverride>());
        foreach (var given in written.Definition.Overrides)
        {
            bool isKey = IsKey(given);
            if (isKey && WheelOfTeeth(given.Name, written) is { } wheel)
            {
                left.Add(ModelOverride.Set(wheel, given.Value, given.Origin));
            }
            else if (isKey && EditOf(given, written, faults) is { } edit)
            {
                edits.Add(edit);
            }
            else
            {
                left.Add(given);
            }
        }

        var definition = written.Definition with { Overrides = left };
        var edited = edits.Count == 0
            ? written with { Definition = definition }
            : Expander.Expand(definition, written.Library, faults, edits);
        return edited with { Written = written };
    }

    public static bool NamesKey(ModelOverride given, Expansion expansion) => given.Kind == OverrideKind.Set
        && expansion.ParameterSetBy(given.Name) is null && expansion.Find(given.Name, expansion.Main) is null;

    /// <summary><c>sun.teeth</c> is the long way to write <c>sun</c>.</summary>
    public static string? WheelOfTeeth(string path, Expansion expansion)
    {
        string owner = path[..Math.Max(path.LastIndexOf('.'), 0)];
        return KeyPath.After(owner, path) == WheelKeys.Teeth.Name && expansion.Find(owner, expansion.Main) is not null ? owner : null;
    }

    private static KeyEdit? EditOf(ModelOverride given, Expansion expansion, DiagnosticBag faults)
    {
        var (path, setter) = (given.Name, new KeyPath(given, faults));
        KeyEdit AtTop(string prefix, string rest) => new(prefix, root => setter.Set(root, rest));
        if (MeshesAt(path, expansion) is [var mesh, ..] meshes)
        {
            if (meshes.Count > 1)
            {
                faults.Add(
                    ModelDiagnosticIds.InvalidOverride,
                    new SourceLocation(given.Origin),
                    $"several meshes join the parts in {Prose.Quote(path)}; name one by its position, as in {mesh.Path}");
            }

            return AtTop(mesh.Scope.Prefix, mesh.Path);
        }

        var owners = expansion.ByName.Values.Where(declared => declared.Value is Section).ToList();
        var owner = OwnerOf(path, owners, StringComparison.Ordinal);
        if (owner is null && expansion.Main.Root.Form.Find(path.Split('.')[0]) is not null)
        {
            return AtTop("", path);
        }

        owner ??= OwnerOf(path, owners, StringComparison.OrdinalIgnoreCase);
        if (owner is null)
        {
            return null;
        }

        // What is no key of a component is a slip for one of its parts or parameters, which the resolver reports.
        string keys = path[(owner.Name.Length + 1)..];
        bool isSlip = owner.Kind == DeclarationKind.Component && owner.Section.Form.Find(keys.Split('.')[0]) is null;
        return isSlip ? null : new KeyEdit(owner.Name, section => setter.Set(section, keys));
    }

    private static Declaration? OwnerOf(string path, List<Declaration> owners, StringComparison comparison) =>
        owners.Where(owner => KeyPath.After(owner.Name, path, comparison) is [_, ..]).MaxBy(owner => owner.Name.Length);

    /// <summary>The meshes that a path names by their parts, as in <c>a-b.efficiency</c>, each with the path in its file.</summary>
    private static List<MeshPath> MeshesAt(string path, Expansion expansion)
    {
        var found = new List<MeshPath>();
        path = path.Replace('–', '-');
        foreach (var scope in path.Contains('-', StringComparison.Ordinal) ? expansion.Scopes : [])
        {
            var meshes = scope.Root.Get(ModelKeys.Meshes)?.Items ?? [];
            for (int i = 0; i < meshes.Count; i++)
            {
                var parts = (MeshKeys.PartsOf(meshes[i])?.Items ?? [])
                    .Select(name => expansion.Find(name.Text, scope) is { } index ? expansion.Parts[index].Name : name.Text).ToList();
                string? After(IEnumerable<string> names) => KeyPath.After(string.Join('-', names).Replace('–', '-'), path);
                if ((After(parts) ?? After(Enumerable.Reverse(parts))) is { } keys)
                {
                    found.Add(new MeshPath(scope, $"{ModelKeys.Meshes.Name}.{i + 1}.{keys}".TrimEnd('.')));
                }
            }
        }

        return found;
    }

    private sealed record MeshPath(Scope Scope, string Path);
}

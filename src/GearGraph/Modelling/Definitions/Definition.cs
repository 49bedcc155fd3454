namespace GearGraph.Modelling.Definitions;

/// <summary>
/// What a model file says, typed and placed, before any name is resolved or any number judged. It is a value: a change gives a new one.
/// </summary>
/// <param name="Root">The model's own keys.</param>
internal sealed record Definition(Section Root)
{
    public const int FormatVersion = 1;

    public SourceLocation Location => Root.Location;

    /// <summary>Tells it from its components: its file's full path, or the name of a built-in set.</summary>
    public string Identity { get; init; } = "";

    /// <summary>What its components' paths are relative to.</summary>
    public string Folder { get; init; } = "";

    public bool IsBuiltIn { get; init; }

    /// <summary>A component's <c>states</c>, under that key. They are judged only if they are used. Null if it has none.</summary>
    public DeferredValue? ShiftTable { get; init; }

    /// <summary>How many keys and values its text holds.</summary>
    public long Size { get; init; }

    /// <summary>The files of data that its sections name.</summary>
    public IReadOnlyList<DataFile> DataFiles { get; init; } = [];

    /// <summary>Values from outside the file, which take precedence over its own.</summary>
    public IReadOnlyList<ModelOverride> Overrides { get; init; } = [];

    /// <summary>With one more override. Speeds or torques that were given before it then count only where still needed.</summary>
    public Definition With(ModelOverride latest)
    {
        var earlier = Overrides.Where(given => given.Kind != latest.Kind || given.Name != latest.Name);
        return this with
        {
            Overrides = latest.Kind == OverrideKind.Set
                ? [.. earlier, latest]
                : [latest, .. earlier.Select(given => given.YieldsTo(latest) ? given.AsFallback() : given)],
        };
    }

    /// <summary>With one more override, as in the same call as the others: it replaces only one of its kind and name.</summary>
    public Definition Beside(ModelOverride added)
    {
        bool IsReplaced(ModelOverride given) => given.Name == added.Name && (given.Kind == added.Kind || given.YieldsTo(added));
        return this with { Overrides = Overrides.Count == 0 ? [added] : [.. Overrides.Where(given => !IsReplaced(given)), added] };
    }
}

/// <summary>Finds the definitions that components use.</summary>
internal interface IComponentLibrary
{
    /// <summary>What a component of <paramref name="user"/> names by <c>use</c>; null, with a fault, if it cannot be had.</summary>
    Definition? Open(Word use, Definition user, DiagnosticBag faults);
}

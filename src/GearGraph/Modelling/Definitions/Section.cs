namespace GearGraph.Modelling.Definitions;

/// <summary>The values that a definition gives for the keys of one thing: a wheel, a state, the model itself.</summary>
internal sealed record Section(SourceLocation Location, SectionForm Form) : Value(Location)
{
    /// <summary>In the order written.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    /// <summary>What an open form holds beside its own keys: the overrides of a component's parts.</summary>
    public IReadOnlyList<Named<Value>> Others { get; init; } = [];

    /// <summary>Whether something in it was not in its form, which has been reported.</summary>
    public bool HasFaults { get; init; }

    /// <summary>An empty section, to fill in code.</summary>
    public static Section Of(SectionForm form) => new(InCode, form);

    /// <summary>Null if the key is not given, or its value was not in its form.</summary>
    public T? Get<T>(Key<T> key)
        where T : Value => (T?)Find(key)?.Value;

    public bool Has(Key key) => Find(key) is not null;

    public bool HasAny(IReadOnlyList<Key> keys)
    {
        for (int i = 0; i < keys.Count; i++)
        {
            if (Has(keys[i]))
            {
                return true;
            }
        }

        return false;
    }

    public Setting? Find(Key key)
    {
        for (int i = 0; i < Settings.Count; i++)
        {
            if (Settings[i].Key == key)
            {
                return Settings[i];
            }
        }

        return null;
    }

    public Section With<T>(Key<T> key, T value)
        where T : Value => Form.Keys.Contains(key)
        ? OverriddenBy(this with { Settings = [new Setting(key, value.Location, value)], Others = [] })
        : throw new ArgumentException($"'{key.Name}' is no key of {Form.Noun}.", nameof(key));

    /// <summary>These settings, with those of <paramref name="later"/> in their place or after them.</summary>
    public Section OverriddenBy(Section later) => this with
    {
        Settings = [.. Settings.Select(own => later.Find(own.Key) ?? own), .. later.Settings.Where(added => !Has(added.Key))],
        Others = [.. Others, .. later.Others],
    };
}

/// <summary>A key with its value. The location is the key's.</summary>
internal sealed record Setting(Key Key, SourceLocation Location, Value? Value)
{
    /// <summary>What was wrong with the value's form, to be reported unless an override replaces it.</summary>
    public IReadOnlyList<Diagnostic> Faults { get; init; } = [];

    /// <summary>The same entry of a component's use, read as an override of a part of that name; null if it can be none.</summary>
    public Named<Value>? AsOverride { get; init; }
}

namespace GearGraph.Modelling.Definitions;

/// <summary>What a definition gives for a key, and where.</summary>
internal abstract record Value(SourceLocation Location)
{
    /// <summary>The location of a value that was made in code.</summary>
    public static readonly SourceLocation InCode = new("<model>");

    /// <summary>Whether the key stands with nothing after it, or with empty brackets.</summary>
    public bool IsEmpty { get; init; }
}

/// <summary>A name, one of several choices, or free text.</summary>
internal sealed record Word(SourceLocation Location, string Text) : Value(Location)
{
    public static Word Of(string text) => new(InCode, text);
}

/// <summary>A number with its unit, or an expression. It is judged when it is resolved, as an override may yet replace it.</summary>
/// <param name="Location">Where it stands.</param>
/// <param name="Text">As written; null if a list or keys stand in its place.</param>
internal sealed record NumberValue(SourceLocation Location, string? Text) : Value(Location)
{
    public string? Text { get; } = Text;

    /// <summary>The number that the text starts with, and its unit; null if it starts with none.</summary>
    public Numeral? Numeral { get; } = Text is null ? null : Numeral.Read(Text);

    public static NumberValue Of(Exact number) => new(InCode, number.ToString());
}

/// <summary>A yes or a no; null if what is written is neither.</summary>
internal sealed record FlagValue(SourceLocation Location, bool? IsSet) : Value(Location)
{
    public static FlagValue Of(SourceLocation location, string? text) => new(location, text?.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" or "y" => true,
        "false" or "no" or "off" or "n" => false,
        _ => null,
    });
}

internal abstract record ListValue(SourceLocation Location) : Value(Location)
{
    public abstract IReadOnlyList<Value> Untyped { get; }

    public static ListValue<T> Of<T>(params IEnumerable<T> items)
        where T : Value => new(InCode, [.. items]);

    public static ListValue<Word> OfNames(params IEnumerable<string> names) => Of(names.Select(Word.Of));
}

internal sealed record ListValue<T>(SourceLocation Location, IReadOnlyList<T> Items) : ListValue(Location)
    where T : Value
{
    public override IReadOnlyList<Value> Untyped => Items;
}

/// <summary>Values under names of the author's choice, in the order written.</summary>
internal abstract record MapValue(SourceLocation Location) : Value(Location)
{
    public abstract IEnumerable<Named<Value>> Untyped { get; }

    public static MapValue<T> Of<T>(params IEnumerable<(string Name, T Value)> entries)
        where T : Value => new(InCode, [.. entries.Select(entry => new Named<T>(Word.Of(entry.Name), entry.Value))]);
}

internal sealed record MapValue<T>(SourceLocation Location, IReadOnlyList<Named<T>> Entries) : MapValue(Location)
    where T : Value
{
    public override IEnumerable<Named<Value>> Untyped
    {
        get
        {
            var untyped = new Named<Value>[Entries.Count];
            for (int i = 0; i < untyped.Length; i++)
            {
                untyped[i] = new Named<Value>(Entries[i].Name, Entries[i].Value);
            }

            return untyped;
        }
    }
}

/// <summary>A value under a name. It is null if it was not in its form, which has been reported.</summary>
internal sealed record Named<T>(Word Name, T? Value)
    where T : Value;

/// <summary>What a component's user gives for a part inside it. Its form is known only once the component is open.</summary>
internal abstract record DeferredValue(SourceLocation Location) : Value(Location)
{
    /// <summary>The same value one level down, as in <c>{key: value}</c>.</summary>
    public abstract DeferredValue Under(Word key);

    public abstract NumberValue ReadNumber();

    /// <summary><paramref name="subject"/> names it in messages.</summary>
    public abstract Section? ReadAs(SectionForm form, string subject, DiagnosticBag faults);
}

namespace GearGraph.Modelling.Definitions;

/// <summary>How a key's value is written. Forms nest, so a new key seldom needs a new one.</summary>
internal abstract record Form;

/// <summary>A form that is read as a <typeparamref name="T"/>.</summary>
internal abstract record Form<T> : Form
    where T : Value;

internal sealed record TextForm : Form<Word>;

internal sealed record FlagForm : Form<FlagValue>;

/// <summary>One name.</summary>
internal sealed record NameForm : Form<Word>
{
    /// <summary>What to say of a list of several names, after the subject, if the usual message would mislead.</summary>
    public string? IfSeveral { get; init; }

    /// <summary>Whether it may be left empty, for an override to fill. Its resolver must then refuse it if none has.</summary>
    public bool AllowsEmpty { get; init; }
}

/// <summary>One of some lower-case words, in any letter case.</summary>
internal sealed record ChoiceForm(IReadOnlyList<string> Choices) : Form<Word>;

/// <summary>A list of names, or one alone.</summary>
internal sealed record NamesForm : Form<ListValue<Word>>
{
    /// <summary>Names for an editor to offer.</summary>
    public Func<IEnumerable<string>>? Suggestions { get; init; }
}

/// <summary>The names of two parts.</summary>
internal sealed record PairForm : Form<ListValue<Word>>;

/// <summary>One form for a value with keys, and another for any other.</summary>
internal sealed record EitherForm(Form Plain, Form WithKeys) : Form<Value>;

/// <summary>A list, or in its place the path of a file that holds its items.</summary>
internal sealed record FileOrListForm(Form List) : Form<Value>;

/// <summary>One number, or the points of a <see cref="CurveForm"/>.</summary>
internal sealed record NumberOrCurveForm : Form<Value>;

/// <summary>A mesh, whose keys depend on its <c>type</c>.</summary>
internal sealed record AnyMeshForm : Form<Section>;

internal interface IListForm
{
    Form Item { get; }

    ListValue Make(SourceLocation location, List<Value> items);
}

/// <summary>A list. A single item may stand without it.</summary>
internal sealed record ListForm<T>(Form<T> Item) : Form<ListValue<T>>, IListForm
    where T : Value
{
    Form IListForm.Item => Item;

    public ListValue Make(SourceLocation location, List<Value> items) => new ListValue<T>(location, items.ConvertAll(item => (T)item));
}

internal interface IMapForm
{
    Form Item { get; }

    string Example { get; }

    string? ItemHelp { get; }

    Func<string, string>? SubjectOf { get; }

    MapValue Make(SourceLocation location, List<Named<Value>> entries);
}

/// <summary>Values under names of the author's choice.</summary>
/// <param name="Item">The form of each value.</param>
/// <param name="Example">One entry, for messages, as in <c>sun: 24</c>.</param>
internal sealed record MapForm<T>(Form<T> Item, string Example) : Form<MapValue<T>>, IMapForm
    where T : Value
{
    /// <summary>What an editor shows for each value.</summary>
    public string? ItemHelp { get; init; }

    /// <summary>How messages name the value under a name, as in "the shaft 'main'"; that name in quotes unless given.</summary>
    public Func<string, string>? SubjectOf { get; init; }

    Form IMapForm.Item => Item;

    public MapValue Make(SourceLocation location, List<Named<Value>> entries) =>
        new MapValue<T>(location, entries.ConvertAll(entry => new Named<T>(entry.Name, (T?)entry.Value)));
}

/// <summary>Fixed keys, in any letter case. Every other key is refused, unless the form is open.</summary>
/// <param name="Noun">How messages name such a thing, as in "a wheel".</param>
/// <param name="Keys">In the order in which messages and editors list them.</param>
internal record SectionForm(string Noun, IReadOnlyList<Key> Keys) : Form<Section>
{
    /// <summary>Whether the value of its first key may stand for the whole, as in <c>sun: 24</c>.</summary>
    public bool HasShortForm { get; init; }

    /// <summary>Whether other keys are kept, in <see cref="Section.Others"/>.</summary>
    public bool IsOpen { get; init; }

    /// <summary>Whether the user of a component may replace the values of such a thing in it.</summary>
    public bool CanBeOverridden { get; init; }

    /// <summary>The cure for a value that has no keys.</summary>
    public string Cure { get; init; } = "write each as 'key: value'";

    /// <summary>Keys that an editor should not accept together.</summary>
    public IReadOnlyList<Key> Exclusive { get; init; } = [];

    public Key? Find(string written)
    {
        for (int i = 0; i < Keys.Count; i++)
        {
            if (Keys[i].Name.Equals(written, StringComparison.OrdinalIgnoreCase))
            {
                return Keys[i];
            }
        }

        return null;
    }
}

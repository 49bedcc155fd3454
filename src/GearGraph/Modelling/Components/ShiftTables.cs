using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Components;

/// <summary>
/// The states that components bring. A state engages one by its full name, as in <c>box.1</c>, and so takes what that state engages,
/// holds and sets. Its ports, speeds, torques and <c>expect</c> stay behind.
/// </summary>
internal sealed class ShiftTables(Expansion expansion, DiagnosticBag faults)
{
    private const string NameSeparator = "+";

    private static readonly SectionForm TableForm = new("a model", [ModelKeys.States]);

    /// <summary>The keys of a state that list what it closes.</summary>
    private static readonly Key<ListValue<Word>>[] Lists =
        [.. StateKeys.Form.Keys.OfType<Key<ListValue<Word>>>().Where(key => !key.IsForMainModel), StateKeys.Hold];

    private readonly Dictionary<Scope, IReadOnlyList<Named<Section>>> tables = [];

    public static bool AreIn(Expansion expansion) => expansion.Scopes.Any(scope => scope.Definition.ShiftTable is not null);

    /// <summary>
    /// The definition with a state for each state of its outermost components that have any; for several such components, for each
    /// combination. A state with ports of its own is no gear of the table, and is left out.
    /// </summary>
    /// <exception cref="ModelException">There are too many combinations.</exception>
    public Definition Inherited()
    {
        static bool HasTable(Scope scope) => scope.Definition.ShiftTable is not null;
        var definition = expansion.Definition;
        List<List<Word>> combinations = [[]];
        List<string> names = [""];
        foreach (var scope in expansion.Scopes.Where(scope => HasTable(scope) && !scope.Outwards().Skip(1).Any(HasTable)))
        {
            var gears = TableOf(scope).Where(state => state.Value is { } keys && !keys.Has(StateKeys.Input) && !keys.Has(StateKeys.Output))
                .Select(state => state.Name.Text).ToList();
            var location = scope.Use?.Location ?? definition.Location;
            if ((long)gears.Count * names.Count > Limits.States)
            {
                string message = $"the components' states make more than {Prose.Grouped(Limits.States)} combinations; list those wanted";
                throw faults.Fatal(GeneralDiagnosticIds.Limit, location, message);
            }

            if (gears.Count > 0)
            {
                var words = gears.ConvertAll(gear => new Word(location, scope.Prefix + gear));
                combinations = [.. from others in combinations from word in words select others.Append(word).ToList()];
                names = [.. from others in names from gear in gears select others == "" ? gear : others + NameSeparator + gear];
            }
        }

        var states = combinations.Where(engaged => engaged.Count > 0).Zip(names, (engaged, name) => new Named<Section>(
            new Word(engaged[0].Location, name),
            Section.Of(StateKeys.Form).With(StateKeys.Engage, new ListValue<Word>(engaged[0].Location, engaged))));
        return definition with { Root = definition.Root.With(ModelKeys.States, new MapValue<Section>(definition.Location, [.. states])) };
    }

    /// <summary>The main model's keys, with what each state takes from its components' states written out in it.</summary>
    public Section WrittenOut()
    {
        var root = expansion.Definition.Root;
        if (root.Get(ModelKeys.States) is not { } states)
        {
            return root;
        }

        Named<Section> WriteOut(Named<Section> state) =>
            state.Value is { } keys ? state with { Value = WrittenOut(keys, expansion.Main, root.Get(StateKeys.Hold)) } : state;
        return root.With(ModelKeys.States, states with { Entries = [.. states.Entries.Select(WriteOut)] });
    }

    private static Word InScope(Word name, Scope scope) => name with { Text = scope.Prefix + name.Text };

    private IReadOnlyList<Named<Section>> TableOf(Scope scope) => tables.TryGetValue(scope, out var known)
        ? known
        : tables[scope] = scope.Definition.ShiftTable?.ReadAs(TableForm, TableForm.Noun, faults)?.Get(ModelKeys.States)?.Entries ?? [];

    /// <summary>With every name in full. <paramref name="held"/> is what it holds unless it says.</summary>
    private Section WrittenOut(Section state, Scope scope, ListValue<Word>? held)
    {
        var engaged = state.Get(StateKeys.Engage)?.Items ?? [];
        var taken = engaged.Select(name => StateNamed(InScope(name, scope).Text, scope)).ToList();
        var inner = taken.OfType<Section>().ToList();
        if (inner.Count == 0 && scope == expansion.Main)
        {
            return state;
        }

        foreach (var key in Lists)
        {
            var own = key == StateKeys.Engage
                ? engaged.Where((_, i) => taken[i] is null)
                : (state.Get(key) ?? (key == StateKeys.Hold ? held : null))?.Items ?? [];
            var brought = inner.SelectMany(each => each.Get(key)?.Items ?? []);
            var names = own.Select(name => InScope(name, scope)).ToList();
            names.InsertRange(0, [.. brought.Where(name => !names.Exists(other => other.Text == name.Text))]);
            state = state.With(key, new ListValue<Word>(state.Location, names));
        }

        var set = (state.Get(StateKeys.Set)?.Entries ?? []).Select(entry => entry with { Name = InScope(entry.Name, scope) }).ToList();
        var others = inner.SelectMany(each => each.Get(StateKeys.Set)?.Entries ?? []);
        set.InsertRange(0, [.. others.Where(entry => !set.Exists(own => own.Name.Text == entry.Name.Text))]);
        return state.With(StateKeys.Set, new MapValue<NumberValue>(state.Location, set));
    }

    /// <summary>The state of a component within a scope, written out; null if there is none, or a coupling has that name.</summary>
    private Section? StateNamed(string name, Scope user)
    {
        if (expansion.Couplings.Any(coupling => coupling.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            return null;
        }

        foreach (var scope in expansion.Scopes)
        {
            if (scope.Prefix.Length > user.Prefix.Length && name.StartsWith(scope.Prefix, StringComparison.Ordinal)
                && TableOf(scope).FirstOrDefault(state => state.Name.Text == name[scope.Prefix.Length..]) is { Value: { } keys })
            {
                return WrittenOut(keys, scope, held: null);
            }
        }

        return null;
    }
}

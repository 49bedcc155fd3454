using System.Globalization;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Components;

/// <summary>
/// Puts an override's value at the end of a path of keys, names and positions, as in <c>search.top</c> or <c>angles.2</c>.
/// A path that leads nowhere is a fault, and changes nothing.
/// </summary>
internal sealed class KeyPath(ModelOverride given, DiagnosticBag faults)
{
    private readonly SourceLocation origin = new(given.Origin);

    /// <summary>What follows a name and its dot at the start of a path; null if the path starts otherwise.</summary>
    public static string? After(string name, string path, StringComparison comparison = StringComparison.Ordinal) =>
        !path.StartsWith(name, comparison) ? null : path[name.Length..] switch
        {
            "" => "",
            ['.', _, ..] and var rest => rest[1..],
            _ => null,
        };

    /// <summary>A key that excludes the one set, as <c>friction</c> does <c>efficiency</c>, is dropped.</summary>
    public Section Set(Section section, string path)
    {
        var (form, head) = (section.Form, path.Split('.')[0]);
        if (form.Find(head) is not { } key)
        {
            string cure = Prose.Choose(head, form.Keys.Select(each => each.Name));
            faults.Add(ModelDiagnosticIds.UnknownKey, origin, $"{form.Noun} has no key {Prose.Quote(head)}; {cure}");
            return section;
        }

        var value = key == ComponentKeys.Use || key == MeshKeys.Type || key == ModelKeys.Version
            ? Refuse("decides which other keys there are; change it in the model")
            : Set(section.Find(key)?.Value, key.Form, After(head, path) ?? "");
        if (value is null)
        {
            return section;
        }

        var kept = section.Settings.Where(own => own.Key == key || !form.Exclusive.Contains(key) || !form.Exclusive.Contains(own.Key));
        return (section with { Settings = [.. kept] }).OverriddenBy(Section.Of(form) with { Settings = [new(key, origin, value)] });
    }

    private Value? Set(Value? current, Form form, string path) => form switch
    {
        EitherForm either when path == "" => Set(current, either.Plain, path),
        EitherForm either when current is null or Section or MapValue => Set(current, either.WithKeys, path),
        EitherForm either => Set(current, either.Plain, path),
        FileOrListForm when current is not ListValue => Refuse("is or names a file, which is read with the model; change it there"),
        FileOrListForm inline => Set(current, inline.List, path),
        NumberOrCurveForm => Set(current, path != "" && current is ListValue ? CurveForm.Points : NumberForm.Any, path),
        _ when path == "" => Whole(form),
        _ when current is Section section => Set(section, path),
        SectionForm absent => Set(new Section(origin, absent), path),
        IMapForm map => SetEntry(current as MapValue, map, path),
        IListForm list => SetItem(current as ListValue, list, path),
        _ => Refuse($"goes on past a single value; leave out {Prose.Quote("." + path)}"),
    };

    private Value? Whole(Form form) => form switch
    {
        NumberForm => new NumberValue(origin, given.Value) { IsEmpty = given.Value == "" },
        FlagForm => FlagValue.Of(origin, given.Value),
        TextForm or NameForm or ChoiceForm => new Word(origin, given.Value),
        NamesForm => new ListValue<Word>(origin, [.. Items().Select(name => new Word(origin, name))]),
        IListForm { Item: NumberForm } list => list.Make(origin, [.. Items().Select(number => new NumberValue(origin, number))]),
        _ => Refuse("holds several values; go on to one of them, with a dot and its key, name or position"),
    };

    private string[] Items() => given.Value is ['[', .. var inner, ']']
        ? inner.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        : [given.Value];

    /// <summary>A name may hold dots itself, so the longest that fits is taken. Only a number may be added under a new name.</summary>
    private Value? SetEntry(MapValue? map, IMapForm form, string path)
    {
        List<Named<Value>> entries = [.. map?.Untyped ?? []];
        var entry = entries.Where(each => After(each.Name.Text, path) is not null).MaxBy(each => each.Name.Text.Length);
        if (entry is null
            && (form.Item is not (NumberForm or NumberOrCurveForm or IListForm) || ReferenceEquals(form, ModelKeys.Parameters.Form)))
        {
            var names = entries.Select(each => each.Name.Text);
            string cure = entries.Count == 0 ? "add it to the model" : Prose.Choose(path.Split('.')[0], names);
            return Refuse($"names nothing in the model; {cure}");
        }

        var name = entry?.Name ?? new Word(origin, path);
        if (Set(entry?.Value, form.Item, After(name.Text, path) ?? "") is not { } value)
        {
            return null;
        }

        var changed = new Named<Value>(name, value);
        var replaced = entries.Select(each => each == entry ? changed : each);
        return form.Make(map?.Location ?? origin, entry is null ? [.. entries, changed] : [.. replaced]);
    }

    private Value? SetItem(ListValue? list, IListForm form, string path)
    {
        string head = path.Split('.')[0];
        List<Value> items = [.. list?.Untyped ?? []];
        if (list is null || !int.TryParse(head, CultureInfo.InvariantCulture, out int position) || position < 1 || position > items.Count)
        {
            return Refuse($"is in a list of {Prose.Count(items.Count, "item")}; give a position in it, counting from 1");
        }

        if (Set(items[position - 1], form.Item, After(head, path) ?? "") is not { } value)
        {
            return null;
        }

        items[position - 1] = value;
        return form.Make(list.Location, items);
    }

    private Value? Refuse(string complaint)
    {
        faults.Add(ModelDiagnosticIds.InvalidOverride, origin, $"{Prose.Quote(given.Name)} {complaint}");
        return null;
    }
}

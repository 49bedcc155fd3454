using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;
using GearGraph.Modelling.Plugins;

namespace GearGraph.Yaml.Definitions;

/// <summary>
/// Reads YAML nodes in the forms that their keys declare. What is not in its form is reported and left out, so that reading
/// goes on. A <c>subject</c> names the value in messages.
/// </summary>
internal sealed class ValueReader(MeshTypeRegistry types, DiagnosticBag faults)
{
    // The bag's own count will not do, as it drops a fault that it has already.
    private int reported;

    /// <summary>Whether a part's faulty value keeps its faults to itself, as a component's user may yet replace it.</summary>
    public bool ExpectsOverrides { get; init; }

    public static NumberValue Number(Node node) => new(node.Location, (node as Scalar)?.Text) { IsEmpty = node.IsEmpty };

    public static Node? ValueOf(Mapping mapping, Key key) =>
        mapping.Entries.FirstOrDefault(entry => entry.Key.Text.Equals(key.Name, StringComparison.OrdinalIgnoreCase))?.Value;

    /// <summary>A mapping, or the short form in which the value is that of the first key.</summary>
    public Section? ReadSection(Node node, SectionForm form, string subject, SourceLocation keyLocation)
    {
        if (node is Mapping mapping)
        {
            return ReadKeys(mapping, form, subject);
        }

        if (!form.HasShortForm)
        {
            Refuse(keyLocation, $"{subject} takes keys; {form.Cure}");
            return null;
        }

        var first = ReadSetting(node, form.Keys[0], subject, keyLocation, ExpectsOverrides && form.CanBeOverridden);
        return new Section(node.Location, form) { Settings = [first] };
    }

    public Section ReadKeys(Mapping mapping, SectionForm form, string subject, Func<Key, bool>? isSkipped = null)
    {
        int known = reported;
        var (settings, others) = (new List<Setting>(), new List<Named<Value>>());
        foreach (var (name, node) in mapping.Entries)
        {
            var key = form.Find(name.Text);
            if (key is null && form.IsOpen)
            {
                others.Add(new Named<Value>(WordOf(name), new DeferredNode(node, types)));
            }
            else if (key is null)
            {
                Report(ModelDiagnosticIds.UnknownKey, name.Location, WhyUnknown(name.Text, form));
            }
            else if (settings.Find(setting => setting.Key == key) is { } first)
            {
                Report(
                    YamlDiagnosticIds.DuplicateKey,
                    name.Location,
                    $"duplicate key '{key.Name}', first given on line {first.Location.Line}; remove one");
            }
            else if (isSkipped?.Invoke(key) != true)
            {
                string named = form.HasShortForm && key == form.Keys[0] ? subject : key.Subject;
                var asOverride = form.IsOpen && !ComponentKeys.Reserved.Contains(key)
                    ? new Named<Value>(WordOf(name), new DeferredNode(node, types))
                    : null;
                bool defersFaults = asOverride is not null || (ExpectsOverrides && form.CanBeOverridden);
                settings.Add(ReadSetting(node, key, named, name.Location, defersFaults) with { AsOverride = asOverride });
            }
        }

        return new Section(mapping.Location, form) { Settings = settings, Others = others, HasFaults = reported > known };
    }

    private static Word WordOf(Scalar scalar) => new(scalar.Location, scalar.Text);

    private static bool HoldsNothing(Node node) => node is { IsEmpty: true } or Sequence { Items.Count: 0 };

    private static string WhyUnknown(string written, SectionForm form)
    {
        string cure = written switch
        {
            _ when written.Contains(':', StringComparison.Ordinal) => "put a space after the colon",
            _ when form.Keys.FirstOrDefault(key => key.OtherWords.Contains(written.ToLowerInvariant())) is { } meant =>
                $"did you mean '{meant.Name}'?",
            _ => Prose.Choose(written, form.Keys.Select(key => key.Name)),
        };
        return $"{form.Noun} has no key {Prose.Quote(written)}; {cure}";
    }

    private Setting ReadSetting(Node node, Key key, string subject, SourceLocation keyLocation, bool defersFaults)
    {
        if (!defersFaults)
        {
            return new Setting(key, keyLocation, Read(node, key.Form, subject, keyLocation));
        }

        var own = new DiagnosticBag();
        var value = new ValueReader(types, own).Read(node, key.Form, subject, keyLocation);
        return new Setting(key, keyLocation, value) { Faults = own.Count == 0 ? [] : own.Exception().Diagnostics };
    }

    private Value? Read(Node node, Form form, string subject, SourceLocation keyLocation) => form switch
    {
        NumberForm => Number(node),
        FlagForm => FlagValue.Of(node.Location, (node as Scalar)?.Text),
        TextForm => Text(node, subject),
        NameForm { IfSeveral: { } complaint } when node is Sequence { Items.Count: > 1 } => Refuse(node.Location, $"{subject} {complaint}"),
        NameForm { AllowsEmpty: true } when node is Scalar { Text: "" } nothing => WordOf(nothing) with { IsEmpty = true },
        NameForm or ChoiceForm => Name(node, subject),
        NamesForm => Names(node, subject),
        PairForm when node is Sequence { Items: [Scalar, Scalar] } => Names(node, subject),
        PairForm => Refuse(node.Location, $"{subject} joins two parts; write them as [a, b]"),
        EitherForm either => Read(node, node is Mapping ? either.WithKeys : either.Plain, subject, keyLocation),
        FileOrListForm when node is Scalar { IsEmpty: false } => Text(node, subject),
        FileOrListForm inline => Read(node, inline.List, subject, keyLocation),
        NumberOrCurveForm => node is Sequence ? List(node, CurveForm.Points, subject) : Number(node),
        IListForm list => List(node, list, subject),
        IMapForm map => Map(node, map, subject),
        SectionForm section => ReadSection(node, section, subject, keyLocation),
        AnyMeshForm => Mesh(node),
        _ => throw new InvalidOperationException($"No reader is known for a {form.GetType().Name}."),
    };

    private void Report(string id, SourceLocation location, string message)
    {
        reported++;
        faults.Add(id, location, message);
    }

    private Word? Refuse(SourceLocation location, string message)
    {
        Report(ModelDiagnosticIds.WrongForm, location, message);
        return null;
    }

    private Word? Text(Node node, string subject)
    {
        if (node is Scalar { Text.Length: > Limits.TextLength })
        {
            Report(
                GeneralDiagnosticIds.Limit,
                node.Location,
                $"{subject} is longer than {Prose.Grouped(Limits.TextLength)} characters; shorten it");
            return null;
        }

        return node switch
        {
            { IsEmpty: true } => null,
            Scalar text => WordOf(text),
            _ => Refuse(node.Location, $"{subject} is text; put it in quotes"),
        };
    }

    private Word? Name(Node node, string subject) => node switch
    {
        Scalar { Text.Length: > 0 } name => WordOf(name),
        Sequence { Items: [Scalar { Text.Length: > 0 } only] } => WordOf(only),
        _ => Refuse(node.Location, $"{subject} takes one name; write it as plain text"),
    };

    private ListValue<Word> Names(Node node, string subject)
    {
        var names = new List<Word>();
        foreach (var item in HoldsNothing(node) ? [] : (node as Sequence)?.Items ?? [node])
        {
            if (item is Scalar { Text.Length: > 0 } name)
            {
                names.Add(WordOf(name));
            }
            else
            {
                Refuse(item.Location, $"{subject} takes a list of names; write it as [a, b]");
            }
        }

        return new ListValue<Word>(node.Location, names) { IsEmpty = HoldsNothing(node) };
    }

    private ListValue List(Node node, IListForm form, string subject)
    {
        var items = form.Item is Form<NumberValue> or Form<Word> ? (node as Sequence)?.Items ?? [node] : Rows(node, subject);
        var values = new List<Value>(items.Count);
        foreach (var item in items)
        {
            if (Read(item, form.Item, subject, item.Location) is { } value)
            {
                values.Add(value);
            }
        }

        return form.Make(node.Location, values) with { IsEmpty = HoldsNothing(node) };
    }

    /// <summary>The items of a list whose items are lists or mappings themselves. A single pair may stand without the list.</summary>
    private IReadOnlyList<Node> Rows(Node node, string subject)
    {
        switch (node)
        {
            case { IsEmpty: true }:
                return [];
            case Mapping or Sequence { Items: [Scalar, Scalar] }:
                return [node];
            case Sequence list:
                return list.Items;
            default:
                Refuse(node.Location, $"{subject} takes a list of pairs; write each on its own line as '- [a, b]'");
                return [];
        }
    }

    private MapValue Map(Node node, IMapForm form, string subject)
    {
        if (node is not Mapping && !HoldsNothing(node))
        {
            Refuse(
                node.Location,
                $"{subject} takes names with values; write each as '{form.Example}', with a space after the colon and no dash");
        }

        Named<Value> ReadEntry(Entry entry) => new(
            WordOf(entry.Key),
            Read(entry.Value, form.Item, form.SubjectOf?.Invoke(entry.Key.Text) ?? Prose.Quote(entry.Key.Text), entry.Key.Location));
        var map = form.Make(node.Location, [.. ((node as Mapping)?.Entries ?? []).Select(ReadEntry)]);
        return map with { IsEmpty = HoldsNothing(node) || node is Mapping { Entries.Count: 0 } };
    }

    private Section? Mesh(Node node)
    {
        string subject = MeshKeys.Common.Noun;
        if (node is not Mapping mapping)
        {
            return ReadSection(node, types.Spur.Form, subject, node.Location);
        }

        var name = ValueOf(mapping, MeshKeys.Type) is { } written ? Name(written, MeshKeys.Type.Subject) : null;
        if ((name is null ? types.Spur : types.Match(name.Text)) is { } type && ValueOf(mapping, MeshKeys.Between) is not null)
        {
            return ReadKeys(mapping, type.Form, subject);
        }

        // The resolver reports the unknown type or the missing parts. Faults in the other keys would only follow from those.
        var common = mapping.Entries.Where(entry => MeshKeys.Common.Find(entry.Key.Text) is not null);
        return ReadKeys(new Mapping(mapping.Location, [.. common]), MeshKeys.Common, subject);
    }
}

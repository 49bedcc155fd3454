using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Expressions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Components;

/// <summary>
/// The first pass over a definition: opens its components, applies their users' overrides and declares every name, so
/// that the second pass can resolve references in any order.
/// </summary>
internal sealed class Expander
{
    private const int MostValues = 3 * Limits.YamlNodes;

    /// <summary>The keys of a model that declare names.</summary>
    private static readonly DeclaringKey[] Kinds =
    [
        new(ModelKeys.Parameters, DeclarationKind.Parameter),
        new(ModelKeys.Wheels, DeclarationKind.Wheel),
        new(ModelKeys.Carriers, DeclarationKind.Carrier),
        new(ModelKeys.Sliders, DeclarationKind.Slider),
        new(ModelKeys.Shafts, DeclarationKind.Shaft),
        new(ModelKeys.Joints, DeclarationKind.Joint),
        new(ModelKeys.Components, DeclarationKind.Component),
        new(ModelKeys.Clutches, DeclarationKind.Clutch),
        new(ModelKeys.Brakes, DeclarationKind.Brake),
        new(ModelKeys.Freewheels, DeclarationKind.Freewheel),
    ];

    private readonly IComponentLibrary library;
    private readonly DiagnosticBag faults;
    private readonly IReadOnlyList<KeyEdit> edits;
    private readonly List<Scope> scopes = [];
    private readonly List<Declaration> parts = [];
    private readonly List<Declaration> frameShafts = [];
    private readonly List<Declaration> couplings = [];
    private readonly List<Declaration> parameters = [];
    private readonly NameTable<int> partNames = new();
    private readonly NameTable<Declaration> parameterNames = new();
    private readonly Dictionary<string, Declaration> byName = [];
    private readonly List<string> failedComponents = [];
    private long values;

    private Expander(IComponentLibrary library, DiagnosticBag faults, IReadOnlyList<KeyEdit> edits) =>
        (this.library, this.faults, this.edits) = (library, faults, edits);

    /// <summary>The expansion, which is whole only if no fault was added.</summary>
    /// <exception cref="ModelException">A limit is passed.</exception>
    public static Expansion Expand(
        Definition definition, IComponentLibrary library, DiagnosticBag faults, IReadOnlyList<KeyEdit>? edits = null) =>
        new Expander(library, faults, edits ?? []).ExpandMain(definition);

    private static DeclarationKind? KindOf(Key key) => Array.Find(Kinds, declaring => declaring.Key == key)?.Kind;

    private static IEnumerable<Named<Value>> Entries(Value? section) => section switch
    {
        MapValue map => map.Untyped,
        ListValue<Word> names => names.Items.Select(name => new Named<Value>(name, null)),
        _ => [],
    };

    private Expansion ExpandMain(Definition definition)
    {
        var main = new Scope(definition with { Root = Edited(definition.Root, "") });
        AddPart(byName[Expansion.FrameName] = new Declaration(DeclarationKind.Shaft, Expansion.FrameName, definition.Location, main));
        Expand(main);
        return new Expansion
        {
            Definition = main.Definition,
            Library = library,
            Scopes = scopes,
            Parts = parts,
            FrameShafts = frameShafts,
            Couplings = couplings,
            Parameters = parameters,
            PartNames = partNames,
            ParameterNames = parameterNames,
            ByName = byName,
            FailedComponents = failedComponents,
        };
    }

    private void Expand(Scope scope)
    {
        scopes.Add(scope);
        var declared = DeclareAll(scope);
        if (scope.Use is { } use)
        {
            new PartOverrides(declared, scope, faults).Apply(use.Section);
        }

        foreach (var declaration in declared.ConvertAll(Settled))
        {
            switch (declaration.Kind)
            {
                case DeclarationKind.Component:
                    Use(declaration);
                    break;
                case DeclarationKind.Clutch or DeclarationKind.Brake or DeclarationKind.Freewheel:
                    couplings.Add(declaration);
                    break;
                case DeclarationKind.Parameter:
                    parameters.Add(declaration);
                    parameterNames.Add(declaration.Name, declaration);
                    break;
                default:
                    AddPart(declaration);
                    break;
            }
        }
    }

    private Section Edited(Section section, string owner)
    {
        foreach (var edit in edits)
        {
            section = edit.Owner == owner ? edit.Change(section) : section;
        }

        return section;
    }

    /// <summary>With the last overrides applied, after which what is still not in its form is a fault.</summary>
    private Declaration Settled(Declaration declaration)
    {
        if (declaration.Value is not Section written)
        {
            return declaration;
        }

        var section = Edited(written, declaration.Name);
        foreach (var setting in section.Settings)
        {
            if (setting.AsOverride is null)
            {
                ReportFaults(setting);
            }
        }

        return edits.Count == 0 ? declaration : declaration with { Value = section };
    }

    private void ReportFaults(Setting setting)
    {
        foreach (var fault in setting.Faults)
        {
            faults.Add(fault.Id, fault.Location, fault.Message);
        }
    }

    /// <summary>A use's keys once its component is open: one that names a part there overrides that part, and sets no default.</summary>
    private Section WithPartsFirst(Section use, Definition component)
    {
        bool IsPart(Key key) =>
            component.Root.Settings.Where(section => section.Key != ModelKeys.Parameters && KindOf(section.Key) is not null)
            .SelectMany(section => Entries(section.Value)).Any(part => part.Name.Text.Equals(key.Name, StringComparison.OrdinalIgnoreCase));
        List<Setting> mayOverride = [.. use.Settings.Where(setting => setting.AsOverride is not null)];
        var ofParts = mayOverride.FindAll(setting => IsPart(setting.Key));
        mayOverride.FindAll(setting => !ofParts.Contains(setting)).ForEach(ReportFaults);
        return ofParts.Count == 0 ? use : use with
        {
            Settings = [.. use.Settings.Except(ofParts)],
            Others = [.. use.Others, .. ofParts.Select(setting => setting.AsOverride).OfType<Named<Value>>()],
        };
    }

    private List<Declaration> DeclareAll(Scope scope)
    {
        var declared = new List<Declaration>();
        foreach (var section in scope.Root.Settings)
        {
            if (section.Key == ModelKeys.Synchronisers)
            {
                DeclarePositions(section.Value, scope, declared);
            }

            if (KindOf(section.Key) is not { } kind)
            {
                continue;
            }

            foreach (var (name, value) in Entries(section.Value))
            {
                var declaration = new Declaration(kind, scope.Prefix + name.Text, scope.Locate(name.Location), scope) { Value = value };
                if (kind == DeclarationKind.Shaft && name.Text.Equals(Expansion.FrameName, StringComparison.OrdinalIgnoreCase))
                {
                    frameShafts.Add(declaration);
                }
                else if (TryDeclare(declaration, name))
                {
                    declared.Add(declaration);
                }
            }
        }

        return declared;
    }

    /// <summary>Each position is a clutch. A synchroniser's own name only groups them, so it may be a part's too.</summary>
    private void DeclarePositions(Value? synchronisers, Scope scope, List<Declaration> declared)
    {
        foreach (var (sleeve, positions) in Entries(synchronisers))
        {
            if (Declaration.NameFault(sleeve.Text) is { } fault)
            {
                faults.Add(ModelDiagnosticIds.InvalidName, sleeve.Location, fault);
            }
            else if (positions is { IsEmpty: true })
            {
                string message = $"the synchroniser '{sleeve.Text}' has no positions; write them as {{first: [wheel, shaft], ...}}";
                faults.Add(ModelDiagnosticIds.MissingKey, sleeve.Location, message);
            }

            foreach (var (name, pair) in Entries(positions))
            {
                var position = new Declaration(DeclarationKind.Clutch, scope.Prefix + name.Text, scope.Locate(name.Location), scope)
                {
                    Value = pair,
                    Sleeve = scope.Prefix + sleeve.Text,
                };
                if (TryDeclare(position, name))
                {
                    declared.Add(position);
                }
            }
        }
    }

    private bool TryDeclare(Declaration declaration, Word name)
    {
        string? fault = name.Text switch
        {
            Expansion.FrameName =>
                "'frame' is the housing, which always exists; choose another name, or list what is fixed under 'shafts: frame'",
            var text when text.Contains('.', StringComparison.Ordinal) => $"a name holds no dot; rename {Prose.Quote(text)}",
            var text when declaration.Kind == DeclarationKind.Parameter && !ExpressionParser.IsName(text) =>
                $"an expression could not read {Prose.Quote(text)}; name a parameter with a letter, then letters, digits and underscores",
            var text => Declaration.NameFault(text),
        };
        if (fault is not null)
        {
            faults.Add(ModelDiagnosticIds.InvalidName, name.Location, fault);
            return false;
        }

        if (!byName.TryAdd(declaration.Name, declaration))
        {
            var first = byName[declaration.Name];
            faults.Add(
                ModelDiagnosticIds.DuplicateName,
                name.Location,
                $"'{name.Text}' already names the {first.Noun} on line {first.Location.Line}; rename one");
            return false;
        }

        return byName.Count <= 2 * Limits.Parts ? true : throw TooLarge(declaration);
    }

    private void AddPart(Declaration declaration)
    {
        if (parts.Count > Limits.Parts)
        {
            throw TooLarge(declaration);
        }

        partNames.Add(declaration.Name, parts.Count);
        parts.Add(declaration);
    }

    private ModelException TooLarge(Declaration last) => faults.Fatal(
        GeneralDiagnosticIds.Limit,
        last.Location,
        $"the model has more than {Prose.Grouped(Limits.Parts)} parts or components, which is the limit; split the train");

    private void Use(Declaration component)
    {
        var use = component.Section.Get(ComponentKeys.Use);
        if (use is { IsEmpty: true } || !component.Section.Has(ComponentKeys.Use))
        {
            faults.Add(
                ModelDiagnosticIds.MissingKey,
                component.Location,
                $"the component '{component.Name}' does not say what it is; add 'use:' with a built-in set or a file");
        }

        if (use is { IsEmpty: false } && Open(use, component.Scope) is { } definition)
        {
            var settled = component with { Value = WithPartsFirst(component.Section, definition) };
            Expand(new Scope(definition with { Root = Edited(definition.Root, component.Name + ".") }, settled));
        }
        else
        {
            failedComponents.Add(component.Name);
        }
    }

    private Definition? Open(Word use, Scope user)
    {
        if (library.Open(use, user.Definition, faults) is not { } definition)
        {
            return null;
        }

        if (user.IsWithin(definition))
        {
            faults.Add(
                ModelDiagnosticIds.CircularComponent,
                use.Location,
                $"{Prose.Quote(use.Text)} uses itself, directly or through other files; remove this component to break the cycle");
            return null;
        }

        if (user.Depth > Limits.ComponentDepth)
        {
            throw faults.Fatal(
                GeneralDiagnosticIds.Limit, use.Location, $"components nest more than {Limits.ComponentDepth} deep; flatten some of them");
        }

        return (values += definition.Size) <= MostValues ? definition : throw faults.Fatal(
            GeneralDiagnosticIds.Limit, use.Location, $"the components expand to more than {Prose.Grouped(MostValues)} values; use fewer");
    }

    private sealed record DeclaringKey(Key Key, DeclarationKind Kind);
}

using GearGraph.Abstractions;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Expressions;
using GearGraph.Modelling.Keys;
using GearGraph.Modelling.Plugins;

namespace GearGraph.Modelling.Resolving;

/// <summary>Resolves each mesh's parts and keys, for its type to describe. A mesh with a fault is left out.</summary>
internal sealed class MeshResolver(ValueResolver main, Dictionary<Scope, Defaults> defaults, MeshTypeRegistry types)
{
    private readonly DiagnosticBag faults = main.Faults;

    public List<MeshStatement> ResolveAll()
    {
        var statements = new List<MeshStatement>();
        int index = 0;
        foreach (var scope in main.Expansion.Scopes)
        {
            var values = main.In(scope);
            foreach (var mesh in scope.Root.Get(ModelKeys.Meshes)?.Items ?? [])
            {
                if (values.Keep(nameof(MeshStatement), ++index, () => Resolve(mesh, index, values)) is { } statement)
                {
                    statements.Add(statement);
                }
            }
        }

        return statements;
    }

    private static List<MeshValue> ResolveOwnKeys(Section mesh, LoadedMeshType type, ValueResolver values)
    {
        var own = new List<MeshValue>();
        for (int i = 0; i < type.Keys.Count; i++)
        {
            if (mesh.Find(type.Form.OwnKeys[i]) is { } given && ResolveOwnKey(mesh, given.Key, type.Keys[i], values) is { } value)
            {
                own.Add(new MeshValue(given.Key.Name, value, given.Location));
            }
        }

        return own;
    }

    private static object? ResolveOwnKey(Section mesh, Key key, MeshKey declared, ValueResolver values) => key switch
    {
        Key<NumberValue> number => values.Resolve(mesh, number),
        Key<ListValue<NumberValue>> list => mesh.Get(list)?.Items
            .Select(item => values.Resolve(item, MeshForm.FormOf(declared), key.Subject)).OfType<ResolvedNumber>().ToArray(),
        Key<ListValue<ListValue<NumberValue>>> curve => values.Rows(mesh.Get(curve), MeshForm.CurveOf(declared), key.Subject),
        Key<FlagValue> flag => values.Flag(mesh, flag),
        Key<Word> { Form: ChoiceForm } choice => values.Choice(mesh, choice),
        _ => values.Part(mesh.Get((Key<Word>)key)),
    };

    private MeshStatement? Resolve(Section mesh, int index, ValueResolver values)
    {
        var (known, faultyReads) = (faults.Count, values.Parameters.FaultyReads);
        var type = TypeOf(mesh, values.Scope);
        if (!mesh.Has(MeshKeys.Between) && !mesh.Has(MeshKeys.Among))
        {
            faults.Add(
                ModelDiagnosticIds.MissingKey,
                mesh.Location,
                "this mesh does not name its parts; write it as '- [a, b]', or add 'between: [a, b]'");
            return null;
        }

        var parts = values.Keep(
            nameof(MeshKeys.Between), index, () => mesh.Has(MeshKeys.Between) ? ResolvePair(mesh, values) : ResolveParts(mesh, values));
        if (type is null)
        {
            return null;
        }

        double? efficiency = values.Number(mesh, MeshKeys.Efficiency)?.Value;
        double? backlash = values.Number(mesh, MeshKeys.Backlash)?.Value;
        double? backdrive = values.Number(mesh, MeshKeys.BackdriveEfficiency)?.Value;
        double? friction = values.Friction(mesh, MeshKeys.Friction, MeshKeys.Efficiency);
        var own = ResolveOwnKeys(mesh, type, values);
        if (friction is not null && mesh.Find(MeshKeys.Friction) is { } given)
        {
            own.Add(new MeshValue(given.Key.Name, friction, given.Location));
        }

        if (parts is null || mesh.HasFaults || faults.Count > known || values.Parameters.FaultyReads > faultyReads)
        {
            return null;
        }

        return new MeshStatement(values.Scope.Locate(mesh.Location), parts, type)
        {
            Efficiency = efficiency,
            BackdriveEfficiency = backdrive,
            Friction = friction,
            Backlash = backlash,
            DefaultBacklash = defaults[values.Scope][MeshKeys.Backlash]?.Value,
            Default = defaults[values.Scope].Losses,
            Values = own,
        };
    }

    private LoadedMeshType? TypeOf(Section mesh, Scope scope)
    {
        if (mesh.Form is MeshForm form)
        {
            return form.Type;
        }

        return mesh.Get(MeshKeys.Type) is { } name ? types.Find(name.Text, scope.Locate(name.Location), faults) : types.Spur;
    }

    private List<PartReference>? ResolveParts(Section mesh, ValueResolver values)
    {
        if (mesh.Get(MeshKeys.Among) is not { } names)
        {
            return null;
        }

        if (names.Items.Count is 0 or > Limits.Ports)
        {
            faults.Add(
                ModelDiagnosticIds.InvalidMesh, names.Location, $"'between' names from 1 to {Limits.Ports} parts; write them as [a, b]");
        }

        var named = new HashSet<string>();
        var parts = values.Parts(names).FindAll(part => values.TryAddName(named, part.Name, part.Location));
        return parts.Count == names.Items.Count ? parts : null;
    }

    /// <summary>A slider comes second, whichever way round it is written.</summary>
    private List<PartReference>? ResolvePair(Section mesh, ValueResolver values)
    {
        bool IsSlider(PartReference part) => main.Expansion.Parts[part.Index].Kind == DeclarationKind.Slider;
        if (mesh.Get(MeshKeys.Between) is not { } between || values.Pair(between) is not var (a, b))
        {
            return null;
        }

        if (!IsSlider(a) || IsSlider(b))
        {
            return [a, b];
        }

        if (mesh.Has(MeshKeys.Efficiency) || mesh.Has(MeshKeys.BackdriveEfficiency))
        {
            faults.Add(
                ModelDiagnosticIds.InvalidMesh,
                between.Location,
                $"an efficiency here is with the turning part driving; write [{b.Name}, {a.Name}]");
        }

        return [b, a];
    }
}

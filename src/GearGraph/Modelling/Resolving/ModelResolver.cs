using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;
using GearGraph.Modelling.Plugins;

namespace GearGraph.Modelling.Resolving;

/// <summary>
/// The second pass over a definition: works out its numbers and resolves its names. What is faulty is reported and left
/// out, so that one run finds every fault.
/// </summary>
internal static class ModelResolver
{
    /// <summary>The model, which is whole only if no fault was added.</summary>
    public static Model Resolve(Expansion written, MeshTypeRegistry types, DiagnosticBag faults, Constants? constants = null)
    {
        var expansion = KeyOverrides.Apply(written, faults);
        if (expansion.Scopes.Count > 1 && ShiftTables.AreIn(expansion))
        {
            var root = new ShiftTables(expansion, faults).WrittenOut();
            expansion = expansion with { Definition = expansion.Definition with { Root = root }, Written = written };
        }

        constants = constants?.HoldFor(expansion) == true ? constants : null;
        Model Once(Expansion variant, DiagnosticBag found) => ResolveOnce(variant, types, found, constants);
        return StateVariants.AddTo(Once(expansion, faults), Once, faults);
    }

    private static Model ResolveOnce(Expansion expansion, MeshTypeRegistry types, DiagnosticBag faults, Constants? constants)
    {
        var values = new ValueResolver(expansion, faults).Keeping(constants);
        var parameters = values.Parameters.ResolveAll();
        int reads = values.Parameters.Reads;
        var defaults = values.Keep(nameof(Defaults), 0, () => Defaults.ByScope(values));

        // A default that reads a parameter may reach any wheel or mesh.
        var defaulted = values.Parameters.Reads == reads ? values : values.Keeping(null);
        var partResolver = new PartResolver(defaulted, defaults);
        var parts = Parts(partResolver, defaulted);

        bool IsSized(PartReference part) =>
            !partResolver.Unsized.Contains(part.Index) && parts[part.Index] is not Wheel { Teeth: null, Rule: not null };
        var meshes = new MeshResolver(defaulted, defaults, types).ResolveAll();
        meshes = faults.Count == 0 ? meshes : meshes.FindAll(mesh => mesh.Parts.TrueForAll(IsSized));
        var couplings = values.Keep(nameof(Model.Couplings), 0, () => Couplings(values));
        var root = expansion.Definition.Root;
        if (parts.Length == 1 && faults.Count == 0)
        {
            faults.Add(ModelDiagnosticIds.EmptyModel, root.Location, "the model has no parts; add 'wheels' or 'components'");
        }

        return new Model
        {
            Expansion = expansion,
            Parameters = parameters,
            Parts = parts,
            States = new StateResolver(values, couplings).ResolveAll(),
            Elements = new ElementSet(meshes, parts, faults, constants?.Elements),
            OtherTorqueElements = DragResolver.ResolveAll(values, parts, couplings),
            Couplings = couplings,
            Coaxial = values.Keep(nameof(Model.Coaxial), 0, () => Coaxial(values)),
        };
    }

    private static Part[] Parts(PartResolver resolver, ValueResolver values)
    {
        var expansion = values.Expansion;
        bool SetsTeeth(ModelOverride given) => given.Kind == OverrideKind.Set && expansion.ParameterSetBy(given.Name) is null;
        List<ModelOverride> teeth = [.. expansion.Definition.Overrides.Where(SetsTeeth)];
        Part[] WithTeeth()
        {
            var parts = resolver.ResolveAll();
            SetTeeth(parts, teeth, values);
            ToothRules.Apply(parts, values.Faults);
            return parts;
        }

        return teeth.Count == 0 ? values.Keep(nameof(Model.Parts), 0, WithTeeth) : WithTeeth();
    }

    private static void SetTeeth(Part[] parts, List<ModelOverride> overrides, ValueResolver values)
    {
        foreach (var given in overrides)
        {
            var (name, count) = given.Entry;
            if (PartSetBy(name, values) is not { } part)
            {
                continue;
            }

            if (parts[part.Index] is not Wheel wheel || wheel is { Teeth: null, Rule: null })
            {
                values.Faults.Add(ModelDiagnosticIds.NoTeeth, name.Location, $"'{part.Name}' has no teeth to set; name a toothed wheel");
            }
            else if (values.Count(count, NumberForm.Teeth, $"the teeth of '{part.Name}'") is { } teeth)
            {
                parts[part.Index] = wheel.WithTeeth(teeth);
            }
        }
    }

    private static PartReference? PartSetBy(Word name, ValueResolver values)
    {
        var expansion = values.Expansion;
        if (expansion.Parameters.Count == 0 || expansion.Find(name.Text, expansion.Main) is not null)
        {
            return values.Part(name);
        }

        string cure = Prose.DidYouMean(name.Text, expansion.ParameterNames.All.Concat(expansion.PartNames.All))
            ?? Prose.Choose(name.Text, expansion.ParameterNames.All);
        values.Faults.Add(
            ModelDiagnosticIds.UnknownParameter, name.Location, $"no parameter, wheel or key is named {Prose.Quote(name.Text)}; {cure}");
        return null;
    }

    private static List<Coupling> Couplings(ValueResolver main)
    {
        var couplings = new List<Coupling>();
        foreach (var declared in main.Expansion.Couplings)
        {
            var values = main.In(declared.Scope);
            var (kind, sides) = declared.Kind switch
            {
                DeclarationKind.Clutch => (CouplingKind.Clutch, values.Pair(declared.Value as ListValue<Word>)),
                DeclarationKind.Freewheel => (CouplingKind.Freewheel, values.Pair(declared.Value as ListValue<Word>)),
                _ => (CouplingKind.Brake, SidesOfBrake(declared, values)),
            };
            if (sides is var (a, b))
            {
                couplings.Add(new Coupling(couplings.Count, declared.Name, kind, a, b, declared.Location) { Sleeve = declared.Sleeve });
            }
        }

        return couplings;
    }

    private static PartPair? SidesOfBrake(Declaration brake, ValueResolver values) => values.Part(brake.Value as Word) is { } part
        ? new PartPair(new PartReference(Model.FrameIndex, Model.FrameName, brake.Location), part)
        : null;

    private static List<PartPair> Coaxial(ValueResolver main) =>
    [
        .. main.Expansion.Scopes
            .SelectMany(scope => (scope.Root.Get(ModelKeys.Coaxial)?.Items ?? []).Select(main.In(scope).Pair))
            .OfType<PartPair>(),
    ];
}

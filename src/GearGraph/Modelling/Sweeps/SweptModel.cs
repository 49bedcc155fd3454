using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Sweeps;

/// <summary>
/// Gives a model the values of a sweep's points. Setting a key takes a new expansion, of which nothing could be kept for the next
/// point. So each swept key is set once, to a parameter that is made for it, and the points set that parameter.
/// </summary>
/// <example><c>drum.diameter=20..30</c> becomes <c>drum.diameter=_swept0</c>, and a sweep of <c>_swept0</c>.</example>
internal sealed class SweptModel
{
    private readonly Expansion written;

    /// <summary>The <see cref="Quantities"/>, with a parameter in place of each key.</summary>
    private readonly List<SweptQuantity> ofTemplate;

    /// <exception cref="ModelException">A range names nothing that it can vary, or what another does.</exception>
    public SweptModel(Model model, IEnumerable<SweepRange> ranges)
    {
        (written, Quantities) = (model.Expansion.Written ?? model.Expansion, [.. ranges.Select(range => SweptQuantity.Of(range, model))]);
        var named = new HashSet<string>();
        if (Quantities.FirstOrDefault(quantity => !named.Add($"{quantity.Kind} {quantity.Name}")) is { Range: var twice })
        {
            throw new ModelException(ModelDiagnosticIds.NamedTwice, new(twice.Origin), $"'{twice.Name}' is swept twice; remove one");
        }

        var (faults, expansion) = (new DiagnosticBag(), written);
        ofTemplate = [.. Quantities];
        foreach (var (i, key) in Quantities.Index().Where(each => KeyOverrides.NamesKey(each.Item.With(""), written)))
        {
            ofTemplate[i] = key with { Name = UnusedName($"_swept{i}") };
            expansion = WithParameter(expansion, ofTemplate[i].Name).Beside(key.With(ofTemplate[i].Name));
        }

        var template = KeyOverrides.Apply(expansion, faults) with { Written = null };
        (Template, ofTemplate) = faults.Count == 0 ? (template, ofTemplate) : (written, [.. Quantities]);
    }

    public IReadOnlyList<SweptQuantity> Quantities { get; }

    /// <summary>What all that <see cref="At"/> gives have in common.</summary>
    public Expansion Template { get; }

    /// <summary>For a sound point, this resolves as <see cref="AsTyped"/> does. Its faults may name the parameters made here.</summary>
    public Expansion At(Exact[] values)
    {
        var expansion = Template;
        for (int i = 0; i < values.Length; i++)
        {
            expansion = expansion.Beside(ofTemplate[i].With($"{values[i]} {ofTemplate[i].Range.Unit}"));
        }

        return expansion;
    }

    /// <summary>As a run of its own would have it, with one text for each quantity.</summary>
    public Expansion AsTyped(IEnumerable<string> values) =>
        Quantities.Zip(values, (quantity, value) => quantity.With(value)).Aggregate(written, (expansion, each) => expansion.Beside(each));

    private static Expansion WithParameter(Expansion expansion, string name)
    {
        var (root, added) = (expansion.Definition.Root, MapValue.Of((name, new NumberValue(expansion.Definition.Location, "0"))));
        var all = root.Get(ModelKeys.Parameters) is { } own ? own with { Entries = [.. own.Entries, .. added.Entries] } : added;
        return expansion with { Definition = expansion.Definition with { Root = root.With(ModelKeys.Parameters, all) } };
    }

    private string UnusedName(string name) => written.ByName.ContainsKey(name) ? UnusedName("_" + name) : name;
}

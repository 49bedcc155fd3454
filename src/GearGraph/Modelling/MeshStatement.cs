using GearGraph.Abstractions;
using GearGraph.Modelling.Expressions;
using GearGraph.Modelling.Plugins;

namespace GearGraph.Modelling;

/// <summary>A mesh as the model writes it, before its type has described it.</summary>
internal sealed record MeshStatement(SourceLocation Location, List<PartReference> Parts, LoadedMeshType Type)
{
    public PartReference First => Parts[0];

    /// <summary>Of a type that joins two parts.</summary>
    public PartReference Second => Parts[1];

    public double? Efficiency { get; init; }

    public double? BackdriveEfficiency { get; init; }

    public double? Friction { get; init; }

    public LossDefault? Default { get; init; }

    /// <summary>Its own, in mm along the working circle.</summary>
    public double? Backlash { get; init; }

    /// <summary>What its model hands down to meshes of gear teeth.</summary>
    public double? DefaultBacklash { get; init; }

    /// <summary>The type's own keys that were given.</summary>
    public List<MeshValue> Values { get; init; } = [];

    public string Label => field ??= string.Join('–', Parts.ConvertAll(part => part.Name));

    /// <summary>The number given for one of the type's own keys; null if there is none.</summary>
    public double? Number(string key) => (Values.Find(given => given.Key == key)?.Value as ResolvedNumber)?.Value.Value;

    /// <summary>What the mesh type is shown, for these parts.</summary>
    public MeshDefinition Define(IReadOnlyList<Part> parts)
    {
        var shown = Parts.ConvertAll(part => Show(parts[part.Index]));
        bool inherits = Efficiency is null && Friction is null;
        return new MeshDefinition(shown, Type.Keys, key => ValueOf(key, parts))
        {
            Efficiency = Efficiency,
            BackdriveEfficiency = BackdriveEfficiency,
            GivenFriction = inherits && Type.IsBuiltIn ? Default?.Friction : Friction,
            DefaultEfficiency = !inherits ? null : shown.Exists(part => part.IsInternal) ? Default?.Internal : Default?.External,
        };
    }

    /// <summary>What the type's own rules find, with these parts.</summary>
    /// <exception cref="MeshException">The type cannot judge the mesh, or its plugin fails.</exception>
    public IReadOnlyList<MeshFinding> Check(IReadOnlyList<Part> parts) => Type.Check(Define(parts));

    /// <summary>The row of a curve that a fault names, or else the mesh.</summary>
    public SourceLocation LocationOf(MeshException fault) =>
        (Values.Find(given => given.Key == fault.Key)?.Value as CurveRow[])?.ElementAtOrDefault(fault.Row)?.Location ?? Location;

    private static MeshPart Show(Part part) => part is not Wheel wheel
        ? new MeshPart(part.Name, part.Index) { IsSlider = part is Slider, PressureAngle = Wheel.StandardPressureAngle }
        : new MeshPart(part.Name, part.Index)
        {
            IsWheel = true,
            IsInternal = wheel.IsInternal,
            GivenTeeth = wheel.Teeth is { } teeth ? ((Exact)teeth).ToTerm(QuantityKind.Teeth, part.Name, "teeth") : null,
            GivenDiameter = wheel.ResolvedDiameter?.ToTerm(part.Name, "diameter"),
            Module = wheel.ResolvedModule?.ToTerm(part.Name, "module"),
            HasOwnModule = wheel.HasOwnModule,
            PressureAngle = wheel.PressureAngle,
            Helix = wheel.Helix,
            Shift = wheel.Shift ?? 0,
            Addendum = wheel.Proportions.Addendum,
            TipDiameter = wheel.TipDiameter,
        };

    // A plain number in a list has no name of its own, so formulas show it as it is.
    private static Term ListedTerm(ResolvedNumber number) =>
        number.Symbols?.WithValue(number.Value.Value) ?? Amount.Plain(number.Value).ToTerm();

    private object? ValueOf(MeshKey key, IReadOnlyList<Part> parts) =>
        Values.Find(given => given.Key == key.Name)?.Value switch
        {
            ResolvedNumber number => number.ToTerm(Label, key.Name),
            ResolvedNumber[] numbers => Array.ConvertAll(numbers, ListedTerm),
            CurveRow[] rows => new Curve(key.Name, [.. rows.Select(row => row.Numbers)]),
            PartReference part => Show(parts[part.Index]),
            var other => other,
        };
}

/// <summary>The value is a <see cref="ResolvedNumber"/> or an array of them, a curve's rows, a word, a flag or a part.</summary>
internal sealed record MeshValue(string Key, object Value, SourceLocation Location);

internal sealed record CurveRow(IReadOnlyList<double> Numbers, SourceLocation Location);

/// <summary>A model's default for the losses of gear teeth: efficiencies, or else a coefficient of friction.</summary>
internal sealed record LossDefault(double? External, double? Internal, double? Friction);

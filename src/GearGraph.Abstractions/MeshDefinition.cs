namespace GearGraph.Abstractions;

/// <summary>
/// One mesh as the model states it, with its values already checked against the type's keys and converted to their
/// units. A key that the model gives and the type never reads is refused, so that none is silently ignored.
/// </summary>
public sealed class MeshDefinition
{
    private readonly IReadOnlyList<MeshKey> keys;
    private readonly Func<MeshKey, object?> valueOf;

    internal MeshDefinition(IReadOnlyList<MeshPart> parts, IReadOnlyList<MeshKey> keys, Func<MeshKey, object?> valueOf)
    {
        Parts = parts;
        this.keys = keys;
        this.valueOf = valueOf;
    }

    /// <summary>The parts after <c>between</c>: two for an <see cref="IMeshType"/>, and otherwise one or more, as written.</summary>
    public IReadOnlyList<MeshPart> Parts { get; }

    /// <summary>The first part after <c>between</c>.</summary>
    public MeshPart First => Parts[0];

    /// <summary>The second of two parts. For an <see cref="IMeshType"/>, a slider comes after a part that turns.</summary>
    /// <exception cref="MeshException">There are not two.</exception>
    public MeshPart Second => Parts.Count == 2 ? Parts[1] : throw new MeshException("this mesh joins two parts; write them as [a, b]");

    /// <summary>The two parts, which must both be wheels.</summary>
    /// <exception cref="MeshException">One is not a wheel.</exception>
    public (MeshPart First, MeshPart Second) Wheels => (Wheel(First), Wheel(Second));

    /// <summary>The two parts, which must both turn: wheels, shafts or carriers.</summary>
    /// <exception cref="MeshException">One is a slider.</exception>
    public (MeshPart First, MeshPart Second) TurningParts => (Second.IsSlider ? Second : First) is { IsSlider: true } slider
        ? throw new MeshException($"'{slider.Name}' is a slider, and this mesh joins two parts that turn; name a wheel or a shaft")
        : (First, Second);

    /// <summary>The two parts, of which one must turn and the other slide.</summary>
    /// <exception cref="MeshException">They are not a turning part and a slider.</exception>
    public (MeshPart Turning, MeshPart Slider) TurningAndSlider => !First.IsSlider && Second.IsSlider
        ? (First, Second)
        : throw new MeshException("this mesh joins a turning part to a slider; name one of each, and list the slider under 'sliders'");

    /// <summary>The two parts, of which one must be a wheel and the other a slider.</summary>
    /// <exception cref="MeshException">They are not a wheel and a slider.</exception>
    public (MeshPart Wheel, MeshPart Slider) WheelAndSlider => (Wheel(TurningAndSlider.Turning), Second);

    /// <summary>The mesh's own <c>efficiency</c>, above 0 and at most 1; null when it gives none.</summary>
    public double? Efficiency { get => Noted("efficiency", field); internal init; }

    /// <summary>The mesh's own <c>backdrive_efficiency</c>, from 0 to 1; null when it gives none.</summary>
    public double? BackdriveEfficiency { get => Noted("backdrive_efficiency", field); internal init; }

    /// <summary>The model's default <c>efficiency</c> for gear teeth, for a type that wants it; else null.</summary>
    public double? DefaultEfficiency { get; internal init; }

    /// <summary>The mesh's coefficient of <c>friction</c>; null when it gives none.</summary>
    public double? Friction => Noted("friction", GivenFriction);

    internal double? GivenFriction { get; init; }

    internal HashSet<string> KeysRead { get; } = [];

    /// <summary>Whether the model gives this key. Asking does not count as using it.</summary>
    public bool Has(string key) => valueOf(Declared(key)) is not null;

    /// <summary>A number in its key's unit, or the key's default.</summary>
    /// <exception cref="MeshException">The model gives none, and the key has no default.</exception>
    public Term Number(string key)
    {
        var declared = Declared(key);
        return Read(key, KeyKind.Number) as Term ?? DefaultOf(declared) ?? throw Missing(declared);
    }

    /// <summary>A list of numbers in its key's unit.</summary>
    /// <exception cref="MeshException">The model gives none.</exception>
    public IReadOnlyList<Term> Numbers(string key) => Read(key, KeyKind.Numbers) as IReadOnlyList<Term> ?? throw Missing(Declared(key));

    /// <summary>The curve that the key gives.</summary>
    /// <exception cref="MeshException">The model gives none.</exception>
    public Curve Curve(string key) => Read(key, KeyKind.Curve) as Curve ?? throw Missing(Declared(key));

    /// <summary>The member chosen, or the key's default.</summary>
    public T Choice<T>(string key)
        where T : struct, Enum =>
        Enum.Parse<T>(Read(key, KeyKind.Choice) as string ?? Declared(key).Choices[0], ignoreCase: true);

    /// <summary>Whether the flag is set.</summary>
    public bool Flag(string key) => Read(key, KeyKind.Flag) is true;

    /// <summary>The part that the key names.</summary>
    /// <exception cref="MeshException">The model names none.</exception>
    public MeshPart Part(string key) => Read(key, KeyKind.Part) as MeshPart ?? throw Missing(Declared(key));

    /// <summary>The law, less any efficiency that the type set without looking at the one that the model gives.</summary>
    internal ElementLaw Overrule(ElementLaw law)
    {
        if (law is TorqueLaw)
        {
            return law;
        }

        double? forwards = KeysRead.Contains("efficiency") ? null : Efficiency;
        double? backwards = KeysRead.Contains("backdrive_efficiency") ? null : BackdriveEfficiency;
        LinearRelation Overruled(LinearRelation relation) => new(relation)
        {
            Efficiency = forwards ?? relation.Efficiency ?? Efficiency,
            BackdriveEfficiency = backwards ?? relation.BackdriveEfficiency ?? BackdriveEfficiency,
        };
        return law switch
        {
            ConstraintLaw constraint => new ConstraintLaw(constraint.Relations.Select(Overruled)) { Reference = constraint.Reference },
            MeshLaw mesh => new MeshLaw(mesh.First, mesh.Second, mesh.Sense)
            {
                Axes = mesh.Axes,
                ShaftAngle = mesh.ShaftAngle,
                Contact = mesh.Contact,
                Reference = mesh.Reference,
                Efficiency = forwards ?? mesh.Efficiency ?? Efficiency,
                BackdriveEfficiency = backwards ?? mesh.BackdriveEfficiency ?? BackdriveEfficiency,
            },
            _ => law,
        };
    }

    private static MeshPart Wheel(MeshPart part) => part.IsWheel
        ? part
        : throw new MeshException(part.IsSlider
            ? $"'{part.Name}' is a slider, where this type of mesh needs a wheel; name a wheel, or choose a 'type' that drives a slider"
            : $"'{part.Name}' is not a wheel; name one of the parts under 'wheels'");

    private static MeshException Missing(MeshKey key) =>
        new($"this mesh lacks '{key.Name}' ({key.Help.TrimEnd('.')}); add it");

    private static Term? DefaultOf(MeshKey key)
    {
        if (key.Default is not { } value)
        {
            return null;
        }

        var scale = System.Numerics.BigInteger.Pow(10, value.Scale);
        var digits = new System.Numerics.BigInteger(value * (decimal)scale);
        return new Term(new Quantity(QuantityKind.Measure, "", key.Name, digits, scale, (double)value));
    }

    private double? Noted(string key, double? value)
    {
        if (value is not null)
        {
            KeysRead.Add(key);
        }

        return value;
    }

    private MeshKey Declared(string key)
    {
        for (int i = 0; i < keys.Count; i++)
        {
            if (keys[i].Name == key)
            {
                return keys[i];
            }
        }

        throw new ArgumentException($"The key '{key}' is read, but is not among the type's Keys.");
    }

    private object? Read(string key, KeyKind kind)
    {
        var declared = Declared(key);
        KeysRead.Add(key);
        return declared.Kind == kind
            ? valueOf(declared)
            : throw new ArgumentException($"The key '{key}' is declared as a {declared.Kind}, but read as a {kind}.");
    }
}

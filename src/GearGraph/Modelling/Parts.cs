using GearGraph.Gearing;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Expressions;

namespace GearGraph.Modelling;

/// <summary>A wheel, carrier, slider, shaft or joint.</summary>
internal abstract class Part(int index, string name, SourceLocation location)
{
    /// <summary>Its position in <see cref="Model.Parts"/>.</summary>
    public int Index { get; } = index;

    /// <summary>Its full name, as in <c>P1.sun</c>.</summary>
    public string Name { get; } = name;

    public SourceLocation Location { get; } = location;

    public override string ToString() => Name;
}

/// <summary>A gear, pulley or roller. Lengths are in mm, angles in degrees.</summary>
internal sealed class Wheel(int index, string name, SourceLocation location) : Part(index, name, location)
{
    public const double StandardPressureAngle = 20;

    private double helix;
    private double? faceWidth;

    /// <summary>Null for a pulley or roller that has only a diameter.</summary>
    public int? Teeth { get; private set; }

    /// <summary>How the teeth follow from other wheels'; null when they are a plain number.</summary>
    public ToothRule? Rule { get; private set; }

    /// <summary>Whether the count is a stand-in, chosen to fit, and not the maker's.</summary>
    public bool IsAssumed { get; private set; }

    public bool IsInternal { get; init; }

    public Exact? Diameter => ResolvedDiameter?.Value;

    /// <summary>The normal module.</summary>
    public Exact? Module => ResolvedModule?.Value;

    public ResolvedNumber? ResolvedDiameter { get; init; }

    public ResolvedNumber? ResolvedModule { get; init; }

    /// <summary>Whether the module is given on this wheel, and is not a default.</summary>
    public bool HasOwnModule { get; init; }

    public double PressureAngle { get; init; } = StandardPressureAngle;

    public double Helix { get => helix; init => helix = value; }

    /// <summary>In normal modules; positive moves the teeth outwards, on a ring too. Null when not given.</summary>
    public double? Shift { get; private set; }

    /// <summary>Whether the shift is to be that which closes the centre distances. <see cref="Shift"/> has it once it is found.</summary>
    public bool IsShiftAuto { get; private set; }

    public ToothProportions Proportions { get; private set; } = ToothProportions.Standard;

    public double? TipDiameter { get; private set; }

    /// <summary>Whether the model says more of its teeth than that they are standard.</summary>
    public bool HasGivenTeeth => !Proportions.IsStandard || TipDiameter is not null;

    public double? FaceWidth { get => faceWidth; init => faceWidth = value; }

    public double? Bore { get; init; }

    /// <summary>Of the pins or balls over which it is measured.</summary>
    public double? PinDiameter { get; init; }

    /// <summary>As given on this wheel.</summary>
    public Hand? Hand { get; init; }

    /// <summary>Whether its teeth, if helical, have both hands.</summary>
    public bool IsHerringbone { get; init; }

    /// <summary>What the model writes on this wheel itself.</summary>
    public Section? Written { get; init; }

    /// <summary>The keys given on this wheel itself that shape its tooth flanks.</summary>
    public IReadOnlyList<string> FlankKeys { get; init; } = [];

    public Wheel WithTeeth(int? teeth, ToothRule? rule = null, bool isAssumed = false)
    {
        var copy = (Wheel)MemberwiseClone();
        (copy.Teeth, copy.Rule, copy.IsAssumed) = (teeth, rule, isAssumed);
        return copy;
    }

    public Wheel WithShift(double? shift, bool isAuto)
    {
        var copy = (Wheel)MemberwiseClone();
        (copy.Shift, copy.IsShiftAuto) = (shift, isAuto);
        return copy;
    }

    public Wheel WithProportions(ToothProportions proportions, double? tipDiameter)
    {
        var copy = (Wheel)MemberwiseClone();
        (copy.Proportions, copy.TipDiameter) = (proportions, tipDiameter);
        return copy;
    }

    public Wheel WithFace(double helixDegrees, double? width)
    {
        var copy = (Wheel)MemberwiseClone();
        (copy.helix, copy.faceWidth) = (helixDegrees, width);
        return copy;
    }

    /// <summary>Where the key stands, or the wheel does if it takes a default.</summary>
    public SourceLocation LocationOf(Key key) => Written?.Find(key)?.Location ?? Location;
}

internal sealed class Carrier(int index, string name, SourceLocation location) : Part(index, name, location)
{
    public IReadOnlyList<PartReference> Holds { get; init; } = [];

    /// <summary>How many of each planet it carries; null when the model does not say.</summary>
    public int? Count { get; init; }

    /// <summary>Where the planets stand, in degrees; null for equal spacing.</summary>
    public IReadOnlyList<double>? Angles { get; init; }

    /// <summary>From its axis to its planets' pins, in mm; null when the model does not say.</summary>
    public double? CentreDistance { get; init; }
}

internal sealed class Slider(int index, string name, SourceLocation location) : Part(index, name, location);

internal sealed class Shaft(int index, string name, SourceLocation location) : Part(index, name, location)
{
    public IReadOnlyList<PartReference> Members { get; init; } = [];
}

/// <summary>The turning of one part against another, made a part so that it can be a port. A constraint ties it to them.</summary>
internal sealed class Joint(int index, string name, SourceLocation location) : Part(index, name, location)
{
    /// <summary>Its speed is ωB − ωA. Null only in a model with faults.</summary>
    public PartPair? Between { get; init; }
}

/// <summary>A place where the model names a part. The index stays valid when teeth change.</summary>
internal sealed record PartReference(int Index, string Name, SourceLocation Location);

using GearGraph.Abstractions;
using GearGraph.Gearing;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Expressions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Resolving;

/// <summary>Resolves the declared wheels, carriers, sliders and shafts.</summary>
internal sealed class PartResolver(ValueResolver main, Dictionary<Scope, Defaults> defaults)
{
    private readonly Expansion expansion = main.Expansion;
    private readonly DiagnosticBag faults = main.Faults;

    /// <summary>Wheels whose size is faulty. That is reported, so meshes pass them over in silence.</summary>
    public HashSet<int> Unsized { get; } = [];

    /// <summary>The parts by index, with tooth expressions not yet worked out.</summary>
    public Part[] ResolveAll()
    {
        var parts = new Part[expansion.Parts.Count];
        for (int index = 0; index < parts.Length; index++)
        {
            parts[index] = main.Keep(nameof(Part), index, () => Resolve(index));
        }

        foreach (var part in parts)
        {
            RefuseToothlessOperands(part, parts);
        }

        return parts;
    }

    private Part Resolve(int index)
    {
        var part = expansion.Parts[index];
        return part.Kind switch
        {
            DeclarationKind.Wheel => ResolveWheel(index, part),
            DeclarationKind.Carrier => ResolveCarrier(index, part),
            DeclarationKind.Slider => new Slider(index, part.Name, part.Location),
            DeclarationKind.Joint => ResolveJoint(index, part),
            _ => new Shaft(index, part.Name, part.Location)
            {
                Members = index == Model.FrameIndex ? FixedParts() : Members(part),
            },
        };
    }

    private List<PartReference> FixedParts()
    {
        var parts = new List<PartReference>();
        foreach (var shaft in expansion.FrameShafts)
        {
            parts.AddRange(Members(shaft));
        }

        return parts;
    }

    private List<PartReference> Members(Declaration shaft) => Solid(main.In(shaft.Scope).Parts(shaft.Value as ListValue<Word>));

    private Joint ResolveJoint(int index, Declaration joint) => new(index, joint.Name, joint.Location)
    {
        Between = Members(joint) is [var a, var b] ? new PartPair(a, b) : null,
    };

    /// <summary>The parts less any joint, which is a fault: it has a speed, but no body to fix or to hold.</summary>
    private List<PartReference> Solid(List<PartReference> parts)
    {
        bool IsJoint(PartReference part) => expansion.Parts[part.Index].Kind == DeclarationKind.Joint;
        foreach (var joint in parts.FindAll(IsJoint))
        {
            faults.Add(ModelDiagnosticIds.UnknownPart, joint.Location, $"'{joint.Name}' is a joint, not a body; name one of its two parts");
        }

        parts.RemoveAll(IsJoint);
        return parts;
    }

    private Wheel ResolveWheel(int index, Declaration part)
    {
        var (section, values, inherited) = (part.Section, main.In(part.Scope), defaults[part.Scope]);
        Exact? Number(Key<NumberValue> key) => values.Number(section, key) ?? inherited[key];
        var diameter = values.Resolve(section, WheelKeys.Diameter);
        var module = values.Resolve(section, WheelKeys.Module) ?? inherited.Resolved(WheelKeys.Module);
        var wheel = new Wheel(index, part.Name, part.Location)
        {
            IsInternal = values.Flag(section, WheelKeys.Internal) ?? false,
            ResolvedDiameter = diameter,
            ResolvedModule = module,
            HasOwnModule = section.Has(WheelKeys.Module),
            PressureAngle = Number(WheelKeys.PressureAngle)?.Value ?? Wheel.StandardPressureAngle,
            Helix = Number(WheelKeys.Helix)?.Value ?? 0,
            FaceWidth = Number(WheelKeys.FaceWidth)?.Value,
            Bore = Number(WheelKeys.Bore)?.Value,
            PinDiameter = Number(WheelKeys.PinDiameter)?.Value,
            Hand = values.Choice(section, WheelKeys.Hand) is { } hand ? Enum.Parse<Hand>(hand, ignoreCase: true) : null,
            IsHerringbone = values.Flag(section, WheelKeys.Herringbone) ?? inherited.IsHerringbone,
            Written = section,
            FlankKeys = FlankKeysOf(section),
        };

        bool isAuto = ((NumberForm)WheelKeys.Shift.Form).IsWord(section.Get(WheelKeys.Shift));
        var proportions = new ToothProportions(
            Number(WheelKeys.Addendum)?.Value, Number(WheelKeys.Dedendum)?.Value, Number(WheelKeys.RootRadius)?.Value);
        double? shift = isAuto ? null : Number(WheelKeys.Shift)?.Value;
        double? tipDiameter = Number(WheelKeys.TipDiameter)?.Value;

        // Each of these copies the wheel, so a standard one does without.
        wheel = isAuto || shift is not null ? wheel.WithShift(shift, isAuto) : wheel;
        wheel = !proportions.IsStandard || tipDiameter is not null ? wheel.WithProportions(proportions, tipDiameter) : wheel;

        var teeth = section.Get(WheelKeys.Teeth) is { IsEmpty: false } given ? given : null;
        if (teeth is not null)
        {
            wheel = WithTeeth(wheel, teeth, part, values);
        }
        else if (!section.Has(WheelKeys.Diameter))
        {
            faults.Add(ModelDiagnosticIds.MissingKey, part.Location, part.Scope.Definition.IsBuiltIn
                ? $"'{part.Name}' has no teeth; add '{part.LocalName}: ' and their number to this component"
                : $"'{part.Name}' has no teeth; give their number, or a 'diameter' if it is a pulley or roller");
        }

        if (wheel is { Teeth: null, Rule: null } && (wheel.Diameter is null || teeth is not null))
        {
            Unsized.Add(index);
        }

        return wheel;
    }

    private static string[] FlankKeysOf(Section wheel) =>
        wheel.HasAny(WheelKeys.Flank) ? [.. WheelKeys.Flank.Where(wheel.Has).Select(key => key.Name)] : [];

    private Wheel WithTeeth(Wheel wheel, NumberValue teeth, Declaration part, ValueResolver values)
    {
        // Teeth that a component's user gives are the user's own: they are no longer assumed, and may name the user's wheels.
        bool IsOverridden(Key key) => part.Overrides?.Has(key) == true;
        bool isUsers = IsOverridden(WheelKeys.Teeth);
        bool isAssumed = values.Flag(part.Section, WheelKeys.Assumed) == true && (!isUsers || IsOverridden(WheelKeys.Assumed));

        // A unit may have a sign before it, which must not turn 2 * t into two teeth if there is a wheel t.
        bool isCount = teeth.Text is null || (teeth.Numeral is { Suffix: var suffix }
            && Units.Convert(0, suffix, Unit.Count, isModule: false) is not null
            && !values.IsExpression(teeth, NumberForm.Teeth)
            && !(suffix is [var sign, .. var name] && ExpressionParser.IsOperator(sign) && expansion.Find(name.Trim(), part.Scope) > 0));
        if (isCount)
        {
            return wheel.WithTeeth(values.Count(teeth, NumberForm.Teeth, $"the teeth of '{part.Name}'"), null, isAssumed);
        }

        var rule = new ToothRuleResolver(values, wheel.Index, teeth, isUsers).Resolve();
        return rule is null ? wheel : wheel.WithTeeth(null, rule, isAssumed);
    }

    private void RefuseToothlessOperands(Part part, Part[] parts)
    {
        if (part is not Wheel { Rule: { } rule })
        {
            return;
        }

        foreach (int index in rule.Expression.Wheels)
        {
            if (parts[index] is Wheel { Teeth: null, Rule: null } && !Unsized.Contains(index))
            {
                faults.Add(
                    ModelDiagnosticIds.NoTeeth,
                    rule.Location,
                    $"'{parts[index].Name}' has no teeth to compute with; give it some, or write a number here");
            }
        }
    }

    private Carrier ResolveCarrier(int index, Declaration part)
    {
        var (section, values) = (part.Section, main.In(part.Scope));
        int? count = values.Count(section, CarrierKeys.Count);
        var angles = section.Get(CarrierKeys.Angles) is { } given ? ResolveAngles(given, count, values) : null;
        var holds = section.Get(CarrierKeys.Holds);
        if (holds is null or { IsEmpty: true })
        {
            faults.Add(
                ModelDiagnosticIds.MissingKey,
                part.Location,
                $"the carrier '{part.Name}' holds nothing; list its planets, or declare it under 'shafts'");
        }

        return new Carrier(index, part.Name, part.Location)
        {
            Holds = Solid(values.Parts(holds)),
            Count = count ?? angles?.Count,
            Angles = angles,
            CentreDistance = values.Number(section, CarrierKeys.CentreDistance)?.Value,
        };
    }

    private List<double>? ResolveAngles(ListValue<NumberValue> given, int? count, ValueResolver values)
    {
        var angles = given.Items;
        if (angles.Count is 0 or > Limits.Planets || (count is not null && count != angles.Count))
        {
            faults.Add(
                ModelDiagnosticIds.AngleCount,
                given.Location,
                $"{Prose.Count(angles.Count, "angle")} cannot place {(count is { } planets ? Prose.Grouped(planets) : "the")} planets; "
                + "give one for each, with a decimal point and no decimal comma");
            return null;
        }

        return [.. angles.Select(angle => values.Number(angle, CarrierKeys.Angle, "an angle")?.Value ?? 0)];
    }
}

using System.Globalization;
using GearGraph.Abstractions;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Sweeps;

/// <summary>What a range varies in one model: the kind and the name of the override that gives each of its values.</summary>
internal sealed record SweptQuantity(SweepRange Range, OverrideKind Kind, string Name)
{
    /// <exception cref="ModelException">It names a part, and nothing tells what of that part is meant.</exception>
    public static SweptQuantity Of(SweepRange range, Model model)
    {
        var (expansion, name) = (model.Expansion, range.Name);
        if (expansion.ParameterSetBy(name) is { } parameter)
        {
            return new(range, OverrideKind.Set, parameter.Name);
        }

        if (expansion.Find(name, expansion.Main) is { } index)
        {
            return new(range, KindFor(model.Parts[index], range, model), model.Parts[index].Name);
        }

        string path = KeyPath.After(ModelKeys.Wheels.Name, name) ?? name;
        if (expansion.Find(KeyOverrides.WheelOfTeeth(path, expansion) ?? path, expansion.Main) is { } wheel
            && model.Parts[wheel] is Wheel { Teeth: not null })
        {
            return new(range, OverrideKind.Set, model.Parts[wheel].Name);
        }

        return KeyPath.After(StateKeys.Speeds.Name, name) is [_, ..] turning ? new(range, OverrideKind.Speed, turning)
            : KeyPath.After(StateKeys.Torques.Name, name) is [_, ..] loaded ? new(range, OverrideKind.Torque, loaded)
            : KeyPath.After(StateKeys.Powers.Name, name) is [_, ..] powered ? new(range, OverrideKind.Power, powered)
            : new(range, OverrideKind.Set, name);
    }

    public ModelOverride With(string value) => Kind switch
    {
        OverrideKind.Speed => ModelOverride.Speed(Name, value, Range.Origin),
        OverrideKind.Torque => ModelOverride.Torque(Name, value, Range.Origin),
        OverrideKind.Power => ModelOverride.Power(Name, value, Range.Origin),
        _ => ModelOverride.Set(Name, value, Range.Origin),
    };

    /// <summary>With its unit, and as a decimal where that is exact, since a message may quote it.</summary>
    public string Typed(Exact value)
    {
        string digits = value.Value.ToString(CultureInfo.InvariantCulture);
        return $"{(Numeral.Read(digits)?.Value == value ? digits : value.ToString())} {Range.Unit}";
    }

    /// <summary>The unit decides. Without one, a toothed wheel means its teeth, and another part what the model gives it.</summary>
    private static OverrideKind KindFor(Part part, SweepRange range, Model model)
    {
        bool IsIn(Unit turning, Unit sliding) =>
            range.Unit != "" && Units.Convert(1, range.Unit, part is Slider ? sliding : turning, isModule: false) is not null;
        bool IsGiven(Func<State, IEnumerable<PrescribedValue>> values) =>
            model.States.SelectMany(values).Any(given => given.Part.Index == part.Index);
        if (IsIn(Unit.Rpm, Unit.MillimetrePerSecond))
        {
            return OverrideKind.Speed;
        }

        if (IsIn(Unit.Watt, Unit.Watt))
        {
            return OverrideKind.Power;
        }

        if (IsIn(Unit.NewtonMetre, Unit.Newton))
        {
            return OverrideKind.Torque;
        }

        bool hasTeeth = part is Wheel { Teeth: not null };
        if (hasTeeth && range is { From: { IsWhole: true, Sign: > 0 }, To: { IsWhole: true, Sign: > 0 } })
        {
            return OverrideKind.Set;
        }

        bool hasSpeed = IsGiven(state => state.Speeds);
        if (!hasTeeth && hasSpeed != IsGiven(state => state.Torques))
        {
            return hasSpeed ? OverrideKind.Speed : OverrideKind.Torque;
        }

        string why = hasTeeth ? "alone means its teeth, which are whole and positive" : "could mean its speed or its torque";
        throw new ModelException(
            SweepDiagnosticIds.AmbiguousSweep,
            new SourceLocation(range.Origin),
            $"'{part.Name}' {why}; sweep speeds.{part.Name} or torques.{part.Name}, or give the range a unit");
    }
}

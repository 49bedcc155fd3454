using GearGraph.Abstractions;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph;

/// <summary>A parameter, or a wheel's teeth, that a model gives as a plain number and not as an expression.</summary>
public sealed record DesignVariable
{
    private DesignVariable(string name, Numeral numeral, bool isTeeth) =>
        (Name, Value, Unit, IsTeeth) = (name, numeral.Value, numeral.Suffix.Trim(), isTeeth);

    /// <summary>The full name of the parameter or the wheel.</summary>
    public string Name { get; }

    /// <summary>The state in whose <c>set</c> this value stands; null for the model's own.</summary>
    public string? State { get; private init; }

    /// <summary>Its value, in <see cref="Unit"/>.</summary>
    public Exact Value { get; }

    /// <summary>As the model writes it; empty if it writes none.</summary>
    public string Unit { get; }

    /// <summary>Whether it is a count of teeth, and so a whole number.</summary>
    public bool IsTeeth { get; }

    internal static List<DesignVariable> AllOf(Model model)
    {
        var parameters = model.Expansion.Parameters.Select(parameter => Of(parameter.Name, parameter.Value, isTeeth: false));
        var settings =
            from state in (model.Expansion.Written ?? model.Expansion).Definition.Root.Get(ModelKeys.States)?.Entries ?? []
            from setting in state.Value?.Get(StateKeys.Set)?.Entries ?? []
            select Of(setting.Name.Text, setting.Value, isTeeth: false) is { } variable ? variable with { State = state.Name.Text } : null;
        var teeth = model.Wheels.Select(wheel => Of(wheel.Name, wheel.Written?.Get(WheelKeys.Teeth), isTeeth: true));
        return [.. parameters.Concat(settings).Concat(teeth).OfType<DesignVariable>()];
    }

    private static DesignVariable? Of(string name, Value? value, bool isTeeth) =>
        value is NumberValue { Numeral: { } numeral } && IsUnit(numeral.Suffix.Trim()) ? new DesignVariable(name, numeral, isTeeth) : null;

    /// <summary>As opposed to the rest of an expression.</summary>
    private static bool IsUnit(string suffix) =>
        suffix is "" || Enum.GetValues<Unit>().Any(unit => Units.Convert(1, suffix, unit, isModule: true) is not null);
}

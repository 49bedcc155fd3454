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

    /// <summary>Its value, in <see cref="Unit"/>.</summary>
    public Exact Value { get; }

    /// <summary>As the model writes it; empty if it writes none.</summary>
    public string Unit { get; }

    /// <summary>Whether it is a count of teeth, and so a whole number.</summary>
    public bool IsTeeth { get; }

    internal static List<DesignVariable> AllOf(Model model) =>
    [
        .. model.Expansion.Parameters.Select(parameter => Of(parameter.Name, parameter.Value, isTeeth: false))
            .Concat(model.Wheels.Select(wheel => Of(wheel.Name, wheel.Written?.Get(WheelKeys.Teeth), isTeeth: true)))
            .OfType<DesignVariable>(),
    ];

    private static DesignVariable? Of(string name, Value? value, bool isTeeth) =>
        value is NumberValue { Numeral: { } numeral } && IsUnit(numeral.Suffix.Trim()) ? new DesignVariable(name, numeral, isTeeth) : null;

    /// <summary>As opposed to the rest of an expression.</summary>
    private static bool IsUnit(string suffix) =>
        suffix is "" || Enum.GetValues<Unit>().Any(unit => Units.Convert(1, suffix, unit, isModule: true) is not null);
}

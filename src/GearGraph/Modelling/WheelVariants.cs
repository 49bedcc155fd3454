namespace GearGraph.Modelling;

/// <summary>A state's <c>set</c> may change a wheel, as it does with change gears.</summary>
internal static class WheelVariants
{
    /// <summary>Whether the state has other teeth on this part than the model itself.</summary>
    public static bool ChangesTeeth(this Model model, State state, Part part) =>
        state.Variant is { } variant && !Equals(TeethOf(model.Variants[variant].Parts[part.Index]), TeethOf(part));

    private static object? TeethOf(Part part) => part is Wheel wheel
        ? (wheel.Teeth, wheel.Module, wheel.Shift, wheel.Helix, wheel.PressureAngle, wheel.FaceWidth, wheel.Proportions, wheel.TipDiameter)
        : null;
}

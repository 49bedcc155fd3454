using GearGraph.Abstractions;

namespace GearGraph.Plugins.Drives;

/// <summary>A hydrodynamic torque converter or fluid coupling. Its stator's torque goes to the frame.</summary>
public sealed class ConverterElement : IElementType
{
    public string Name => "converter";

    public string Summary => "A torque converter or a fluid coupling: its pump, and its turbine.";

    public IReadOnlyList<MeshKey> Keys { get; } =
    [
        MeshKey.Curve(
            "curve",
            "Its measured rows, from stall upwards. Rows past a speed ratio of 1 are for overrun.",
            MeshKey.Number("speed_ratio", Unit.None, "The turbine's speed over the pump's.", atLeast: 0),
            MeshKey.Number("torque_ratio", Unit.None, "The turbine's torque over the pump's.", atLeast: 0),
            MeshKey.Number("pump_torque", Unit.NewtonMetre, "What the pump takes at 1000 rpm; negative on overrun.")),
    ];

    public ElementLaw Describe(MeshDefinition mesh)
    {
        _ = mesh.TurningParts;
        var curve = new ConverterCurve(mesh.Curve("curve"));
        return new TorqueLaw(speeds => curve.Torques(speeds[0], speeds[1]))
        {
            Covers = speeds => speeds[0] * speeds[1] >= 0,
            SpeedRatios = curve.SpeedRatios,
        };
    }
}

namespace GearGraph.Mechanics.Vehicles;

/// <summary>The ids of diagnostics about a vehicle.</summary>
internal static class VehicleDiagnosticIds
{
    /// <summary>A tyre size is not in the form 225/45R17.</summary>
    public const string InvalidTyre = "invalid-tyre";

    /// <summary>The vehicle's <c>wheel</c> is a part that cannot turn with the tyres.</summary>
    public const string InvalidRoadWheel = "invalid-road-wheel";

    /// <summary>'drive' needs a <c>vehicle</c> section.</summary>
    public const string NoVehicle = "no-vehicle";

    /// <summary>The vehicle has no drag area or no rolling resistance, so 0 is taken.</summary>
    public const string NoRoadLoad = "no-road-load";

    /// <summary>The tyres' radius is so small that it was probably meant in metres.</summary>
    public const string TinyTyre = "tiny-tyre";

    /// <summary>A state has no performance figures, as the engine's curve does not set its force at the tyres.</summary>
    public const string GearLeftOut = "gear-left-out";

    /// <summary>A drag on parts that turn freely is not counted in a gear's force.</summary>
    public const string LossLeftOut = "loss-left-out";

    /// <summary>No forward gear holds any speed on a level road.</summary>
    public const string CannotMove = "vehicle-cannot-move";

    /// <summary>A state has no efficiency map: it is no fixed gear, or has no speed and torque to set the map's range.</summary>
    public const string NoEfficiencyMap = "no-efficiency-map";
}

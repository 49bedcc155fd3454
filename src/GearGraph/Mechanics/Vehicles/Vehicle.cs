using GearGraph.Abstractions;
using GearGraph.Modelling;

namespace GearGraph.Mechanics.Vehicles;

/// <summary>A model's <c>vehicle</c> section. Road speeds are in km/h, and forces in N.</summary>
/// <param name="Wheel">The part that turns with the tyres.</param>
/// <param name="Radius">The tyres' rolling radius.</param>
/// <param name="Location">Where the section stands.</param>
internal sealed record Vehicle(PartReference Wheel, Length Radius, SourceLocation Location)
{
    public const double Gravity = 9.80665;
    public const double StandardAirDensity = 1.204;

    /// <summary>1 m/s in km/h.</summary>
    public const double MetrePerSecond = 3.6;

    /// <summary>In kg. Road speeds need none.</summary>
    public double? Mass { get; init; }

    /// <summary>The drag coefficient times the frontal area, in m².</summary>
    public double? DragArea { get; init; }

    /// <summary>The tyres' resistance over the load on them.</summary>
    public double? RollingResistance { get; init; }

    /// <summary>In kg/m³.</summary>
    public double AirDensity { get; init; } = StandardAirDensity;

    /// <summary>The input's full-load torque in N·m, by its speed in rpm. It holds only between its ends.</summary>
    public PiecewiseLinear? Engine { get; init; }

    public double Weight => (Mass ?? 0) * Gravity;

    /// <summary>What the tyres resist with on a level road, at any speed.</summary>
    public double RollingForce => Weight * (RollingResistance ?? 0);

    public double RadiusInMetres => Radius.Millimetres / 1000;

    /// <summary>The road speed at a wheel speed in rpm, with its sign.</summary>
    public double RoadSpeed(double wheelSpeed) => wheelSpeed * Math.PI / 30 * RadiusInMetres * MetrePerSecond;

    /// <summary>The size of the air's resistance.</summary>
    public double AirForce(double roadSpeed) => AirDensity * (DragArea ?? 0) * Math.Pow(roadSpeed / MetrePerSecond, 2) / 2;

    /// <summary>The size of the whole resistance on a level road.</summary>
    public double RoadLoad(double roadSpeed) => RollingForce + AirForce(roadSpeed);
}

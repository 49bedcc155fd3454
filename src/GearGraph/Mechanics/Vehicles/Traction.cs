using GearGraph.Abstractions;
using GearGraph.Modelling;
using GearGraph.Numerics;

namespace GearGraph.Mechanics.Vehicles;

/// <summary>One gear's tractive force at full load, in N, over the road speeds in km/h that keep the engine within its range.</summary>
internal sealed class Traction
{
    /// <summary>Drag is 0 at rest, so a start is judged at this share of the highest speed.</summary>
    private const double Creep = 1e-12;

    /// <summary>The share of its highest speed to which the speed of an engine behind a converter is found.</summary>
    private const double Precision = 1e-14;

    /// <summary>No converter drives its turbine this many times as fast as its pump.</summary>
    private const double HighestSpeedRatio = 2;

    private readonly PiecewiseLinear engine;

    /// <summary>The wheel's rpm at 1 km/h.</summary>
    private readonly double wheelSpeed;

    public Traction(State state, Vehicle vehicle, PiecewiseLinear engine, Driveline driveline)
    {
        (State, Vehicle, this.engine, Driveline) = (state, vehicle, engine, driveline);
        wheelSpeed = 1 / vehicle.RoadSpeed(1);
        SpeedPerRpm = vehicle.RoadSpeed(1 / driveline.Ratio.Abs().Value);
        if (!driveline.Slips)
        {
            foreach (double rpm in engine.Xs)
            {
                Kinks.Add(rpm * SpeedPerRpm);
            }
        }
        else if (Surplus(engine.LastX, 0) < 0)
        {
            // At stall the converter holds the engine below its highest speed. It asks for less as the car gains speed.
            double end = Bisection.Boundary(HighestSpeedRatio * engine.LastX * SpeedPerRpm, 0, speed => Surplus(engine.LastX, speed) < 0);
            double start = PointWithSurplus(0) >= 0 ? 0 : Bisection.Boundary(0, end, speed => PointWithSurplus(speed) >= 0);
            Kinks.AddRange([start, end]);
        }
    }

    public State State { get; }

    public Vehicle Vehicle { get; }

    public Driveline Driveline { get; }

    /// <summary>The road speed for each rpm of the engine, with any converter coupled.</summary>
    public double SpeedPerRpm { get; }

    /// <summary>The ends of its range, and the speeds between at which the force is known to bend. Empty if it has no range.</summary>
    public List<double> Kinks { get; } = [];

    public double LowestSpeed => Kinks[0];

    public double HighestSpeed => Kinks[^1];

    public bool Covers(double speed) => speed >= LowestSpeed && speed <= HighestSpeed;

    /// <summary>In rpm. Behind a converter it is the highest speed at which the engine gives what the pump takes.</summary>
    public double EngineSpeed(double speed)
    {
        if (!Driveline.Slips)
        {
            return speed / SpeedPerRpm;
        }

        int point = Math.Max(0, PointWithSurplus(speed));
        return point == engine.Xs.Count - 1
            ? engine.LastX
            : Bisection.Zero(engine.Xs[point + 1], engine.Xs[point], rpm => Surplus(rpm, speed), Precision * engine.LastX);
    }

    public double Force(double speed)
    {
        speed = Math.Max(speed, Creep * HighestSpeed);
        double rpm = EngineSpeed(speed);
        return Driveline.WheelTorque(rpm, speed * wheelSpeed, engine.At(rpm)) / Vehicle.RadiusInMetres;
    }

    /// <summary>The engine's torque less what the train asks of it.</summary>
    private double Surplus(double rpm, double speed) => engine.At(rpm) - Driveline.EngineTorque(rpm, speed * wheelSpeed);

    /// <summary>The last point of the engine's curve at which it gives all that is asked; −1 if there is none.</summary>
    private int PointWithSurplus(double speed)
    {
        int point = engine.Xs.Count - 1;
        while (point >= 0 && Surplus(engine.Xs[point], speed) < 0)
        {
            point--;
        }

        return point;
    }
}

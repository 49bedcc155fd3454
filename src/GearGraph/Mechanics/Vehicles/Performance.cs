using GearGraph.Numerics;

namespace GearGraph.Mechanics.Vehicles;

/// <summary>What follows from a gear's tractive force and the road load. Speeds are in km/h.</summary>
internal static class Performance
{
    /// <summary>Forces that differ by less than this share are equal, as on a motor's stretch of constant power.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The highest speed that it holds on a level road; null if it holds none.</summary>
    public static double? TopSpeed(this Traction gear) =>
        new SampledFunction(speed => gear.Force(speed) - gear.Vehicle.RoadLoad(speed), gear.Kinks).LastReachingZero() is > 0 and var top
            ? top
            : null;

    /// <summary>The tractive force less the air's resistance, whose peak sets the steepest slope.</summary>
    public static SampledFunction Reserve(this Traction gear) => new(speed => gear.Force(speed) - gear.Vehicle.AirForce(speed), gear.Kinks);

    /// <summary>
    /// The tangent of the slope θ that a force holds: force = weight · (f·cos θ + sin θ), which is
    /// weight · √(1 + f²) · sin(θ + atan f). It is infinite if the force holds every slope, or none.
    /// </summary>
    public static double SlopeHeldBy(this Vehicle vehicle, double force)
    {
        double rolling = vehicle.RollingResistance ?? 0;
        double sine = force / (vehicle.Weight * double.Hypot(1, rolling));
        double angle = Math.Asin(Math.Clamp(sine, -1, 1)) - Math.Atan(rolling);
        return sine >= 1 || angle <= -Math.PI / 2 ? double.CopySign(double.PositiveInfinity, sine) : Math.Tan(angle);
    }

    /// <summary>
    /// The factor on a gear's ratio that makes this its top speed; null if none does. Of two, it is the larger, which pulls
    /// harder. A ratio k times as large has k times the force at 1/k of the speed, so the power at the tyres stays.
    /// </summary>
    public static double? RatioFactorForTopSpeed(this Traction gear, double top) =>
        new SampledFunction(speed => (speed * gear.Force(speed)) - (top * gear.Vehicle.RoadLoad(top)), gear.Kinks).LastReachingZero() / top;

    /// <summary>The least factor on a gear's ratio at which it holds a slope, given as its tangent; null if none does.</summary>
    public static double? RatioFactorForSlope(this Traction gear, double slope)
    {
        bool Holds(double logFactor)
        {
            double factor = Math.Exp(logFactor);
            var reserve = new SampledFunction(speed => (factor * gear.Force(speed)) - gear.Vehicle.AirForce(speed / factor), gear.Kinks);
            return gear.Vehicle.SlopeHeldBy(reserve.Peak) >= slope;
        }

        const double WidestLogFactor = 20;
        return Holds(WidestLogFactor) ? Math.Exp(Bisection.Boundary(-WidestLogFactor, WidestLogFactor, Holds)) : null;
    }

    /// <summary>From a start on, the least speed at which the next gear pulls as hard, or else the end of this one's range.</summary>
    public static double ShiftSpeed(this Traction gear, Traction next, double start)
    {
        double from = Math.Max(start, Math.Max(gear.LowestSpeed, next.LowestSpeed));
        double to = Math.Min(gear.HighestSpeed, next.HighestSpeed);
        if (from >= to)
        {
            return gear.HighestSpeed;
        }

        // Where neither pulls, as at the start of a curve from 0 N·m, there is nothing to gain.
        double Gain(double speed) => next.Force(speed) is var pull && pull > 0 ? (pull * (1 + Rounding)) - gear.Force(speed) : -1;
        List<double> kinks = [from, to, .. gear.Kinks.FindAll(IsShared), .. next.Kinks.FindAll(IsShared)];
        kinks.Sort();
        return new SampledFunction(Gain, kinks).FirstReachingZero() ?? gear.HighestSpeed;

        bool IsShared(double speed) => speed > from && speed < to;
    }
}

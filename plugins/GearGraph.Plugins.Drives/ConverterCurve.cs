using GearGraph.Abstractions;

namespace GearGraph.Plugins.Drives;

/// <summary>
/// A converter's torques at any two speeds. At the speed ratio s, the pump takes K(s) · (n / 1000)², and the turbine gets μ(s)
/// times that. Where the rows end before s = 1, a line leads on to K = 0 and μ = 1 there. Without rows for overrun, the turbine
/// then pumps as the pump would, and the stator turns freely.
/// </summary>
internal sealed class ConverterCurve
{
    private const int TorqueRatio = 1;
    private const int PumpTorque = 2;
    private const double RatedSpeed = 1000;
    private const double Rounding = 1e-12;

    private readonly Curve curve;
    private readonly double lastRatio;

    /// <exception cref="MeshException">The rows do not start at stall, or they create power.</exception>
    public ConverterCurve(Curve curve)
    {
        (this.curve, lastRatio) = (curve, curve.Rows[^1][0]);
        if (curve.Rows[0][0] != 0)
        {
            throw curve.FaultAt(0, "this curve does not start at stall; add a first row with the speed ratio 0");
        }

        for (int row = 0; row < curve.Rows.Count; row++)
        {
            RefuseGain(row, curve.Rows[row][0]);
        }

        for (int row = 0; row < curve.Rows.Count; row++)
        {
            RefuseGainAfter(row);
        }
    }

    /// <summary>Where the torques have kinks: at the rows, and on overrun at their inverses if it has no rows of its own.</summary>
    public double[] SpeedRatios =>
        [1, .. curve.Rows.Select(row => row[0]), .. lastRatio <= 1 ? curve.Rows.Skip(1).Select(row => 1 / row[0]) : []];

    /// <summary>What the fluid applies to the pump and to the turbine.</summary>
    public double[] Torques(double pump, double turbine)
    {
        if (pump * turbine < 0)
        {
            // No row says what counter-rotation does. Here each wheel stalls against the other, which meets the rows at both ends.
            return [.. Torques(pump, 0).Zip(Torques(0, turbine), (a, b) => a + b)];
        }

        int sense = pump + turbine < 0 ? -1 : 1;
        var (taken, torqueRatio) = Forwards(sense * pump, sense * turbine);
        return [-sense * taken, sense * taken * torqueRatio];
    }

    private static double Squared(double speed) => speed / RatedSpeed * (speed / RatedSpeed);

    private (double Taken, double TorqueRatio) Forwards(double pump, double turbine)
    {
        if (pump == turbine)
        {
            return (0, 1);
        }

        if (turbine > pump && lastRatio <= 1)
        {
            return (-At(pump / turbine).Capacity * Squared(turbine), 1);
        }

        // Past the last row for overrun, the torque goes with the turbine's speed alone.
        pump = turbine > pump ? Math.Max(pump, turbine / lastRatio) : pump;
        var (capacity, torqueRatio) = At(turbine / pump);
        return (capacity * Squared(pump), torqueRatio);
    }

    private (double Capacity, double TorqueRatio) At(double ratio)
    {
        double onwards = lastRatio < 1 && ratio > lastRatio ? (ratio - lastRatio) / (1 - lastRatio) : 0;
        return (double.Lerp(curve.At(ratio, PumpTorque), 0, onwards), double.Lerp(curve.At(ratio, TorqueRatio), 1, onwards));
    }

    /// <summary>Between two rows s · μ is a parabola, so its vertex is the one point left to try.</summary>
    private void RefuseGainAfter(int row)
    {
        double from = curve.Rows[row][0];
        double to = row + 1 < curve.Rows.Count ? curve.Rows[row + 1][0] : Math.Max(from, 1);
        if (from < 1 && to > 1)
        {
            throw curve.FaultAt(row + 1, "this curve passes the speed ratio 1 between two rows; add the row [1, 1, 0] before this one");
        }

        double slope = (At(to).TorqueRatio - At(from).TorqueRatio) / (to - from);
        double vertex = (from - (At(from).TorqueRatio / slope)) / 2;
        if (vertex > from && vertex < to)
        {
            RefuseGain(Math.Min(row + 1, curve.Rows.Count - 1), vertex);
        }
    }

    private void RefuseGain(int row, double ratio)
    {
        var (capacity, torqueRatio) = At(ratio);
        string gain = $"this curve creates power: at the speed ratio {ratio:0.####}, the torque ratio {torqueRatio:0.####}";
        string efficiency = ratio * torqueRatio < 1.0001 ? "just above 1" : $"of {ratio * torqueRatio:0.####}";
        string? fault = ratio switch
        {
            1 when capacity != 0 => "a converter carries nothing without slip; give the row at the speed ratio 1 a pump torque of 0",
            < 1 when capacity < 0 => "this curve creates power: the pump's torque is negative in drive; make it positive",
            > 1 when capacity > 0 => "this curve creates power: the pump's torque is positive on overrun; make it negative",
            < 1 when ratio * torqueRatio > 1 + Rounding => $"{gain} is an efficiency {efficiency}; lower it",
            > 1 when ratio * torqueRatio < 1 - Rounding => $"{gain} gives the pump more than the turbine takes in; raise it",
            _ => null,
        };
        if (fault is not null)
        {
            throw curve.FaultAt(row, fault);
        }
    }
}

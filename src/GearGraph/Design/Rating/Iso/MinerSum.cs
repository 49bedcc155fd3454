using GearGraph.Numerics;

namespace GearGraph.Design.Rating.Iso;

/// <summary>A stress that is borne some number of times. With no cycles, it is only held against the static limit.</summary>
/// <param name="Step">The step of the duty that it comes from.</param>
/// <param name="LogStress">The natural logarithm of the stress.</param>
/// <param name="Cycles">n.</param>
/// <param name="Curve">What may be borne in that step.</param>
internal readonly record struct StressCycles(int Step, double LogStress, double Cycles, LifeCurve Curve)
{
    public bool IsAboveStatic(double logFactor) => LogStress + logFactor > Curve.Static;

    /// <summary>n / N, with the stress raised by a factor whose logarithm is given.</summary>
    public double Damage(double logFactor) => Curve.CyclesAt(LogStress + logFactor) switch
    {
        double.PositiveInfinity => 0,
        double.NegativeInfinity => double.PositiveInfinity,
        var allowed => Cycles * Math.Exp(-allowed),
    };
}

/// <summary>
/// The Palmgren–Miner rule of ISO 6336-6. Each load uses up n / N of the life, where N is the life at its stress alone, and
/// the safety is the factor on all stresses at which these add up to 1. If 10⁵ cycles are run at a stress with N = 10⁶,
/// and 10⁷ at one with N = 5·10⁷, the damage is 0.1 + 0.2, and the safety is above 1. For one load it is σG / σ.
/// </summary>
internal static class MinerSum
{
    /// <summary>How closely a safety is found, as a share of itself.</summary>
    public const double Tolerance = 1e-7;

    public static double Damage(ReadOnlySpan<StressCycles> loads, double logFactor = 0)
    {
        double sum = 0;
        foreach (ref readonly var load in loads)
        {
            // Most loads of a long duty are harmless.
            sum += load.LogStress + logFactor > load.Curve.Least ? load.Damage(logFactor) : 0;
        }

        return sum;
    }

    /// <summary>No more than keeps every stress within the static limit. There must be a load.</summary>
    public static double Safety(StressCycles[] loads)
    {
        double total = 0;
        foreach (var load in loads)
        {
            total += load.Cycles;
        }

        // The safety is no more than any load's own, and no less than if the worst load ran all the cycles.
        var (least, most, logTotal) = (double.PositiveInfinity, double.PositiveInfinity, Math.Log(total));
        foreach (var load in loads)
        {
            least = Math.Min(least, load.Curve.StressAt(logTotal) - load.LogStress);
            most = Math.Min(most, load.Curve.StressAt(Math.Log(load.Cycles)) - load.LogStress);
        }

        // The damage grows as a power of the stress, so its logarithm is nearly straight.
        return Math.Exp(Bisection.Zero(most, least, factor => -Math.Log(Damage(loads, factor)), Tolerance));
    }
}

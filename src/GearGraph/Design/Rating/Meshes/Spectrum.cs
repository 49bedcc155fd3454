using GearGraph.Design.Rating.Iso;

namespace GearGraph.Design.Rating.Meshes;

/// <summary>All the loads on one flank or one root over a life. There is at least one.</summary>
internal sealed class Spectrum(StressCycles[] loads)
{
    private double? safety;

    public StressCycles[] Loads => loads;

    public double Safety => safety ??= MinerSum.Safety(loads);

    /// <summary>Σ n / N; infinite if a load is above the static limit.</summary>
    public double Damage() => IsOverloaded(0) ? double.PositiveInfinity : MinerSum.Damage(loads);

    /// <summary>Null if there are no loads.</summary>
    public static Spectrum? Of(StressCycles[] loads) => loads.Length == 0 ? null : new Spectrum(loads);

    /// <summary>Whether it is no harder on the tooth than another.</summary>
    public bool IsNoWorseThan(Spectrum other) => Safety >= other.Safety * (1 - (10 * MinerSum.Tolerance));

    public Spectrum With(IEnumerable<StressCycles> more) => more.ToArray() is [_, ..] added ? new Spectrum([.. loads, .. added]) : this;

    /// <summary>
    /// The share of the damage that falls to each of some groups of steps. Where the loads do none, it is that which they would
    /// do if they were raised until the tooth just failed. Loads above the static limit take it all.
    /// </summary>
    public double[] DamageShares(int groups, Func<int, int> groupOf)
    {
        double logFactor = Damage() is > 0 and < double.PositiveInfinity ? 0 : Math.Log(Safety) + (2 * MinerSum.Tolerance);
        double[] shares = new double[groups];
        var (sum, isOverloaded) = (0.0, IsOverloaded(logFactor));
        foreach (var load in loads)
        {
            double weight = isOverloaded ? Convert.ToDouble(load.IsAboveStatic(logFactor)) : load.Damage(logFactor);
            shares[groupOf(load.Step)] += weight;
            sum += weight;
        }

        for (int group = 0; group < groups && sum > 0; group++)
        {
            shares[group] /= sum;
        }

        return shares;
    }

    private bool IsOverloaded(double logFactor) => Array.Exists(loads, load => load.IsAboveStatic(logFactor));
}

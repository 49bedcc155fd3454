using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Synthesis.Layouts.Fitting;

/// <summary>
/// One gear's efficiency, as its basic ratios decide it.
/// <para>
/// By Kreines's rule, the ratio of the torques is the formula of the ratio of the speeds, with each basic ratio multiplied or divided by
/// the set's efficiency as its rolling power flows. So it is the formula's value at one corner of a small box. For the ratio 1 + β, with
/// β = 2 and an efficiency of 0.98, the corners give 2.96 and 3.04, and the gear has 2.96 / 3.
/// </para>
/// <para>
/// Take the formula at any corner as the speeds of another train. By virtual work, the true torques give no more than that train's ratio,
/// provided that all its sets roll the same way against the output as the true ones. So most often the least corner is the true one;
/// but not near a pole, nor where a set hardly rolls.
/// </para>
/// </summary>
internal sealed class GearEfficiency
{
    /// <summary>A set that rolls less than this, against the output, turns as a block.</summary>
    private const double Still = 1e-9;

    private readonly Quotient ratio;
    private readonly double setEfficiency;

    /// <summary>By set, its rolling speed over the output's; null if the ratio does not depend on it, or that keeps one sign.</summary>
    private readonly Quotient?[] reversible = new Quotient[LayoutRequest.MostSets];

    /// <param name="rolling">For a set, its sun's speed against its carrier, over the output's.</param>
    /// <param name="all">Holds every basic ratio, with losses and without.</param>
    public GearEfficiency(Quotient ratio, Func<int, Quotient> rolling, double setEfficiency, in RatioBox all)
    {
        (this.ratio, this.setEfficiency) = (ratio, setEfficiency);
        foreach (int set in ratio.Variables)
        {
            var speed = rolling(set);
            reversible[set] = speed.Range(all) is { Low: <= 0, High: >= 0 } ? speed : null;
        }
    }

    /// <summary>That of the corner at which every set loses power; 0 if the gear locks.</summary>
    public double At(in RatioBox point)
    {
        var lossy = point;
        foreach (int set in ratio.Variables)
        {
            bool rolls = reversible[set] is not { } speed || Math.Abs(speed.At(point)) > Still;
            lossy.Ranges[set] = rolls ? WithLosses(point.Ranges[set].Low) : point.Ranges[set];
        }

        ratio.Evaluate(lossy, out var torques);
        double speeds = ratio.At(point), best = 0;
        Span<double> efficiencies = stackalloc double[ratio.CornerCount];
        for (int corner = 0; corner < efficiencies.Length; corner++)
        {
            efficiencies[corner] = torques[corner][0] / torques[corner][1] / speeds;
        }

        for (int corner = 0; corner < efficiencies.Length; corner++)
        {
            best = efficiencies[corner] > best && EverySetLoses(point, lossy, efficiencies, corner) ? efficiencies[corner] : best;
        }

        return best;
    }

    /// <summary>No less than the efficiency anywhere in a box; 0 if the gear locks in all of it.</summary>
    public double MostIn(in RatioBox box)
    {
        int corner = LeastCornerInMiddle(box), doubtful = Doubtful(box, corner);
        ratio.Evaluate(box, out var speeds);

        // A set adds nothing to the virtual work at the end that is its true one, so both ends of the doubtful sets are tried.
        double most = 0;
        for (int turned = doubtful; ; turned = (turned - 1) & doubtful)
        {
            ratio.Evaluate(Scaled(box, corner ^ turned), out var torques);
            most = Math.Max(most, GreatestQuotient(torques, speeds));
            if (turned == 0)
            {
                return Math.Min(most, 1);
            }
        }
    }

    /// <summary>Bounds (P′/P) / (Q′/Q), each of whose quotients has its extremes at corners; 1 if there may be a pole.</summary>
    private double GreatestQuotient(in Corners torques, in Corners speeds)
    {
        var (top, bottom) = (double.NegativeInfinity, double.PositiveInfinity);
        for (int corner = 0; corner < ratio.CornerCount; corner++)
        {
            var (change, signs) = (torques[corner] / speeds[corner], speeds[corner] * speeds[0]);
            if (!(signs[0] > 0 && signs[1] > 0))
            {
                return 1;
            }

            (top, bottom) = (Math.Max(top, change[0]), Math.Min(bottom, change[1]));
        }

        return bottom > 0 ? top / bottom : 1;
    }

    /// <summary>A bit for each variable whose set may roll the other way at a corner, or at one with other ends of such sets.</summary>
    private int Doubtful(in RatioBox box, int corner)
    {
        int doubtful = 0;
        for (int before = -1; doubtful != before;)
        {
            before = doubtful;
            for (int variable = 0; variable < ratio.Variables.Length; variable++)
            {
                if ((doubtful >> variable & 1) == 0 && reversible[ratio.Variables[variable]] is { } speed
                    && !speed.Range(box).HasSignOf(speed.Range(Scaled(box, corner, doubtful))))
                {
                    doubtful |= 1 << variable;
                }
            }
        }

        return doubtful;
    }

    /// <summary>Each basic ratio times the set's efficiency, or over it where the corner has its bit; or from one to the other.</summary>
    private RatioBox Scaled(RatioBox box, int corner, int bothEnds = 0)
    {
        for (int variable = 0; variable < ratio.Variables.Length; variable++)
        {
            ref var range = ref box.Ranges[ratio.Variables[variable]];
            range = new(range.Low * Factor(corner & ~bothEnds, variable), range.High * Factor(corner | bothEnds, variable));
        }

        return box;

        double Factor(int ends, int variable) => (ends >> variable & 1) == 0 ? setEfficiency : 1 / setEfficiency;
    }

    private Interval WithLosses(double basicRatio) => new(basicRatio * setEfficiency, basicRatio / setEfficiency);

    /// <summary>Among those on the middle's own side of any pole.</summary>
    private int LeastCornerInMiddle(in RatioBox box)
    {
        var lossy = box;
        foreach (int set in ratio.Variables)
        {
            lossy.Ranges[set] = WithLosses((box.Ranges[set].Low + box.Ranges[set].High) / 2);
        }

        // The sum over the corners has the signs of P and Q in the middle, as nearly as this choice needs.
        ratio.Evaluate(lossy, out var torques);
        var sum = torques[0];
        for (int corner = 1; corner < ratio.CornerCount; corner++)
        {
            sum += torques[corner];
        }

        var (chosen, least) = (0, double.PositiveInfinity);
        for (int corner = 0; corner < ratio.CornerCount; corner++)
        {
            var change = torques[corner] / sum;
            if (change[1] > 0 && change[0] < least * change[1])
            {
                (chosen, least) = (corner, change[0] / change[1]);
            }
        }

        return chosen;
    }

    /// <summary>A set loses if turning its flow round would raise the efficiency; or lower it, where it rolls backwards there.</summary>
    private bool EverySetLoses(in RatioBox point, in RatioBox lossy, ReadOnlySpan<double> efficiencies, int corner)
    {
        for (int variable = 0; variable < ratio.Variables.Length; variable++)
        {
            int other = corner ^ (1 << variable);
            double gain = efficiencies[other] - efficiencies[corner];
            if (reversible[ratio.Variables[variable]] is { } speed && speed.At(point) * speed.At(CornerOf(lossy, other)) < 0)
            {
                gain = -gain;
            }

            if (gain < -LayoutRequest.Rounding)
            {
                return false;
            }
        }

        return true;
    }

    private RatioBox CornerOf(RatioBox box, int corner)
    {
        for (int variable = 0; variable < ratio.Variables.Length; variable++)
        {
            ref var range = ref box.Ranges[ratio.Variables[variable]];
            range = Interval.Of((corner >> variable & 1) == 0 ? range.Low : range.High);
        }

        return box;
    }
}

using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Tests.Synthesis.Layouts;

/// <summary>Sets on nodes, solved in plain numbers by elimination. Node 0 is the frame, 1 the input and 2 the output.</summary>
internal sealed record PlainGearbox(int Nodes, SetMembers[] Sets, double[] BasicRatios)
{
    private const double Zero = 1e-9;

    public int Engaged => Nodes - Sets.Length - 2;

    public ShiftElement[] Places =>
        [.. from second in Enumerable.Range(1, Nodes - 1) from first in Enumerable.Range(0, second) select new ShiftElement(first, second)];

    /// <summary>A basis of the speeds that the sets allow; null if their equations depend on each other.</summary>
    public double[][] Motions()
    {
        double[][] motions =
            [.. Enumerable.Range(1, Nodes - 1).Select(shaft => new double[Nodes].Select((_, i) => i == shaft ? 1.0 : 0).ToArray())];
        foreach (var (set, ratio) in Sets.Zip(BasicRatios))
        {
            motions = Constrain(motions, speeds => speeds[set.Sun] + (ratio * speeds[set.Ring]) - ((1 + ratio) * speeds[set.Carrier]));
        }

        return motions;
    }

    public static double[][] Engage(double[][] motions, ShiftElement element) =>
        Constrain(motions, speeds => speeds[element.First] - speeds[element.Second]);

    /// <summary>Null unless one motion is left, in which both ports turn.</summary>
    public static double? RatioOf(double[][] motions) =>
        motions is [var only] && Math.Abs(only[1]) > Zero && Math.Abs(only[2]) > Zero ? only[1] / only[2] : null;

    public double? Ratio(IEnumerable<ShiftElement> engaged) => RatioOf(engaged.Aggregate(Motions(), Engage));

    /// <summary>With the input at 1.</summary>
    public double[] Speeds(ShiftElement[] engaged)
    {
        double[] speeds = engaged.Aggregate(Motions(), Engage)[0];
        return Array.ConvertAll(speeds, speed => speed / speeds[1]);
    }

    /// <summary>By virtual work: hold the input, let this one element slip, and see how far the output turns.</summary>
    public double Torque(ShiftElement[] engaged, ShiftElement element)
    {
        double[] speeds = engaged.Except([element]).Append(new(0, 1)).Aggregate(Motions(), Engage)[0];
        return Math.Abs(Ratio(engaged).Value * speeds[2] / (speeds[element.First] - speeds[element.Second]));
    }

    /// <summary>That of the way of rolling in which every set loses power; 0 if there is none that drives.</summary>
    public double Efficiency(ShiftElement[] engaged, double setEfficiency) =>
        Efficiencies(engaged, setEfficiency).Where(flow => flow.IsTrue).Select(flow => flow.Efficiency).Append(0).Max();

    /// <summary>For each way in which power may roll through the sets: the efficiency, and whether the torques bear that way out.</summary>
    public IEnumerable<(double Efficiency, bool IsTrue)> Efficiencies(ShiftElement[] engaged, double setEfficiency)
    {
        double[] speeds = Speeds(engaged);
        for (int ways = 0; ways < 1 << Sets.Length; ways++)
        {
            double[] factors = [.. Sets.Select((_, set) => (ways >> set & 1) == 0 ? setEfficiency : 1 / setEfficiency)];
            var lossy = this with { BasicRatios = [.. BasicRatios.Zip(factors, (ratio, factor) => ratio * factor)] };
            if (lossy.Ratio(engaged) is { } torqueRatio)
            {
                // The sun drives in the carrier's frame just where the ring gets less than its lossless torque.
                bool Loses(int set) =>
                    lossy.SunTorque(engaged, set, torqueRatio) * (speeds[Sets[set].Sun] - speeds[Sets[set].Carrier]) * (1 - factors[set])
                    > -Zero;
                yield return (torqueRatio * speeds[2], Enumerable.Range(0, Sets.Length).All(Loses));
            }
        }
    }

    /// <summary>That which the shafts put on one sun, by virtual work: hold the input, and let this set's teeth slip.</summary>
    private double SunTorque(ShiftElement[] engaged, int set, double torqueRatio)
    {
        var others = new PlainGearbox(Nodes, [.. Sets.Where((_, i) => i != set)], [.. BasicRatios.Where((_, i) => i != set)]);
        double[] speeds = engaged.Append(new(0, 1)).Aggregate(others.Motions(), Engage)[0];
        var ((sun, carrier, ring), ratio) = (Sets[set], BasicRatios[set]);
        return -torqueRatio * speeds[2] / (speeds[sun] + (ratio * speeds[ring]) - ((1 + ratio) * speeds[carrier]));
    }

    private static double[][] Constrain(double[][] motions, Func<double[], double> residual)
    {
        if (motions is null)
        {
            return null;
        }

        double[] residuals = new double[motions.Length];
        int pivot = 0;
        for (int i = 0; i < motions.Length; i++)
        {
            residuals[i] = residual(motions[i]);
            pivot = Math.Abs(residuals[i]) > Math.Abs(residuals[pivot]) ? i : pivot;
        }

        if (Math.Abs(residuals[pivot]) < Zero)
        {
            return null;
        }

        double[][] fewer = new double[motions.Length - 1][];
        for (int i = 0; i < fewer.Length; i++)
        {
            int from = i < pivot ? i : i + 1;
            fewer[i] = new double[motions[from].Length];
            for (int node = 0; node < fewer[i].Length; node++)
            {
                fewer[i][node] = motions[from][node] - (residuals[from] / residuals[pivot] * motions[pivot][node]);
            }
        }

        return fewer;
    }
}

using GearGraph.Abstractions;
using GearGraph.Mechanics.Dynamics.Equations;
using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Dynamics.Listing;

/// <summary>
/// A torque law as tables, since its code cannot leave its plugin. A law of one speed is a table against that speed. A law of two,
/// whose torques grow with a power of both together as a converter's do, is r^power · f(θ) with the speeds as r·(cos θ, sin θ).
/// </summary>
/// <param name="Placed">The element.</param>
/// <param name="Power">Null for a law of one speed.</param>
/// <param name="Tables">For each side, its torque against the speed in SI units, or against θ at r = 1.</param>
internal sealed record LawTable(Placed<TorqueElement> Placed, double? Power, IReadOnlyList<PiecewiseLinear> Tables)
{
    /// <summary>A table is refined until it is right to this share of the torque.</summary>
    private const double Tolerance = 2e-5;

    private const int MostHalvings = 10;

    /// <summary>In rad/s, or for a slider in mm/s. A step at rest becomes a slope between the least speeds.</summary>
    private const double LeastSpeed = 1e-3;
    private const double UsualSpeed = 200;
    private const int Octaves = 24;
    private const int OctavesToMillimetres = 10;

    private const int Directions = 72;

    /// <exception cref="ModelException">The law is of neither kind.</exception>
    public static LawTable Of(Placed<TorqueElement> placed, TrainGraph graph)
    {
        var element = placed.Element;
        double[] TorquesAt(params double[] speeds) =>
            element.TorquesAt([.. speeds.Select((speed, side) => speed / Freedoms.SpeedUnit(graph.Slides(element.Parts[side])))]);
        if (element.Parts.Count == 1)
        {
            int lowest = graph.Slides(element.Parts[0]) ? -OctavesToMillimetres : 0;
            var speeds = Enumerable.Range(lowest, Octaves - lowest).Select(octave => Math.ScaleB(LeastSpeed, octave)).ToList();
            var (below, above) =
                (Refine([.. speeds.Select(speed => -speed).Reverse()], x => TorquesAt(x)[0]), Refine(speeds, x => TorquesAt(x)[0]));
            return new LawTable(placed, null, [new([.. below.Xs, .. above.Xs], [.. below.Ys, .. above.Ys])]);
        }

        double[] Polar(double r, double angle) => TorquesAt(r * Math.Cos(angle), r * Math.Sin(angle));
        var angles = Enumerable.Range(0, Directions + 1).Select(step => (Math.Tau * step / Directions) - Math.PI).ToList();
        if (element.Parts.Count == 2 && PowerOf(Polar, angles) is { } power)
        {
            PiecewiseLinear TableOf(int side) => Refine(angles, angle => Polar(UsualSpeed, angle)[side] / Math.Pow(UsualSpeed, power));
            return new LawTable(placed, power, [TableOf(0), TableOf(1)]);
        }

        throw new ModelException(
            ListingDiagnosticIds.LawNotTabular,
            element.Location,
            $"the torques of this {element.TypeName} element fit no table of one variable, so it cannot be exported; "
            + "leave it out, and join a model of it to the flanges");
    }

    /// <summary>Null unless the torques grow with one power of r in every direction.</summary>
    private static double? PowerOf(Func<double, double, double[]> polar, List<double> angles)
    {
        double SizeAt(double r) => angles.Sum(angle => polar(r, angle).Sum(Math.Abs));
        double size = SizeAt(UsualSpeed);
        double power = Math.Round(Math.Log2(SizeAt(2 * UsualSpeed) / size), 6);
        bool Holds(double scale) => angles.TrueForAll(angle => polar(scale * UsualSpeed, angle).Zip(polar(UsualSpeed, angle))
            .All(torque => Math.Abs((torque.First / Math.Pow(scale, power)) - torque.Second) <= Tolerance * size / Directions));
        return power > 0 && Holds(0.05) && Holds(0.4) && Holds(3) ? power : null;
    }

    /// <summary>A table with these points, and as many between them as the tolerance needs.</summary>
    private static PiecewiseLinear Refine(List<double> starts, Func<double, double> torque)
    {
        double floor =
            starts.Min(x => Math.Abs(torque(x))) + (starts.Select(x => Math.Abs(torque(x))).Order().ElementAt(starts.Count / 2) / 10);
        bool IsStraight(double first, double last, double between, double share) =>
            Math.Abs(between - double.Lerp(first, last, share)) <= Tolerance * Math.Max(floor, Math.Max(Math.Abs(first), Math.Abs(last)));
        var later = starts.Zip(starts.Skip(1), (from, to) => Halving.Sample(torque, from, to, MostHalvings, IsStraight).Skip(1));
        double[] xs = [starts[0], .. later.SelectMany(samples => samples, (_, sample) => sample.At)];
        return new PiecewiseLinear(xs, [.. xs.Select(torque)]);
    }
}

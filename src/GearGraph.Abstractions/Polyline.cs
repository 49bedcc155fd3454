using System.Numerics;

namespace GearGraph.Abstractions;

/// <summary>Turns curves into straight pieces. A point is a complex number, in millimetres.</summary>
internal static class Polyline
{
    private const int MostHalvings = 14;

    public static Complex Of(PlanePoint point) => new(point.X.Millimetres, point.Y.Millimetres);

    /// <summary>Points that lie within the tolerance of the curve, and so do the chords between them.</summary>
    public static List<Complex> Sample(Func<double, Complex> curve, double from, double to, double tolerance)
    {
        var samples = Halving.Sample(
            curve, from, to, MostHalvings, (first, last, between, _) => DistanceFromChord(between, first, last) <= tolerance);
        return samples.ConvertAll(sample => sample.Value);
    }

    /// <summary>An arc about the origin in equal pieces, without its last point.</summary>
    public static IEnumerable<Complex> Arc(double radius, double fromAngle, double toAngle, double tolerance)
    {
        // A chord over the angle γ lies r·γ²/8 inside its arc.
        int pieces = Math.Max(1, (int)Math.Ceiling(Math.Abs(toAngle - fromAngle) / Math.Sqrt(8 * tolerance / radius)));
        for (int i = 0; i < pieces; i++)
        {
            yield return Complex.FromPolarCoordinates(radius, double.Lerp(fromAngle, toAngle, (double)i / pieces));
        }
    }

    /// <summary>One pitch, and its copies anticlockwise about the origin, so many to a whole turn.</summary>
    public static List<Complex> Repeat(List<Complex> pitch, int count)
    {
        var whole = new List<Complex>(pitch.Count * count);
        for (int index = 0; index < count; index++)
        {
            var turn = Complex.FromPolarCoordinates(1, index * (Math.Tau / count));
            pitch.ForEach(point => whole.Add(point * turn));
        }

        return whole;
    }

    private static double DistanceFromChord(Complex point, Complex first, Complex last) =>
        first == last ? (point - first).Magnitude : Math.Abs(((point - first) / (last - first)).Imaginary) * (last - first).Magnitude;
}

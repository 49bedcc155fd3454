using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Ratios;

/// <summary>The numerator and the denominator of a quotient at each corner of a box.</summary>
[InlineArray(1 << LayoutRequest.MostSets)]
internal struct Corners
{
    private Vector128<double> first;
}

/// <summary>
/// A formula made ready for numbers. P − r·Q is linear in each basic ratio, so it takes its extremes at the corners of a box, and the
/// quotient P/Q can equal r inside only if that difference changes sign among them. This holds across poles too.
/// </summary>
internal sealed class Quotient
{
    private readonly Vector128<double>[] coefficients;

    public Quotient(RatioFormula formula)
    {
        Formula = formula;
        Variables = new int[int.PopCount(formula.Sets)];
        coefficients = new Vector128<double>[1 << Variables.Length];
        int count = 0;
        foreach (int set in Subsets.Members((ulong)formula.Sets))
        {
            Variables[count++] = set;
        }

        for (int corner = 0, term = 0; corner < coefficients.Length; corner++, term = (term - formula.Sets) & formula.Sets)
        {
            coefficients[corner] = Vector128.Create((double)formula.Top[term], formula.Bottom[term]);
        }
    }

    public RatioFormula Formula { get; }

    /// <summary>The sets on which it depends. Bit i of a corner says that the i-th of them is at its high end.</summary>
    public int[] Variables { get; }

    /// <summary>The coefficients of P and Q in single precision, numbered as the corners are.</summary>
    public Vector2[] SingleTerms => field ??= Array.ConvertAll(coefficients, term => new Vector2((float)term[0], (float)term[1]));

    public int CornerCount => coefficients.Length;

    /// <summary>Encloses any weighted mean of some numerators over that of their denominators; everything, if that may vanish.</summary>
    public static Interval Range(ReadOnlySpan<Vector128<double>> fractions)
    {
        var (least, greatest, first) = (double.PositiveInfinity, double.NegativeInfinity, fractions[0][1]);
        foreach (var fraction in fractions)
        {
            if (!(fraction[1] * first > 0))
            {
                return Interval.All;
            }

            double value = fraction[0] / fraction[1];
            (least, greatest) = (double.MinNative(least, value), double.MaxNative(greatest, value));
        }

        return new(least, greatest);
    }

    public void Evaluate(in RatioBox box, out Corners corners)
    {
        Unsafe.SkipInit(out corners);
        var values = ((Span<Vector128<double>>)corners)[..coefficients.Length];
        scoped ReadOnlySpan<Vector128<double>> source = coefficients;
        values[0] = source[0];
        for (int variable = 0; variable < Variables.Length; variable++)
        {
            var (orientation, range) = (box.Orientations[Variables[variable]], box.Ranges[Variables[variable]]);
            var (lowX, lowY) = Orientation.Factors(orientation, range.Low);
            var (highX, highY) = Orientation.Factors(orientation, range.High);
            int bit = 1 << variable;
            for (int low = 0; low < values.Length; low = (low + bit + 1) & ~bit)
            {
                var (x, y) = (source[low], source[low + bit]);
                values[low] = (x * lowX) + (y * lowY);
                values[low + bit] = (x * highX) + (y * highY);
            }

            source = values;
        }
    }

    /// <summary>The least and the greatest value in a box; everything, if it holds a pole.</summary>
    public Interval Range(in RatioBox box)
    {
        Evaluate(box, out var corners);
        return Range(corners);
    }

    public Interval Range(in Corners corners) => Range(((ReadOnlySpan<Vector128<double>>)corners)[..coefficients.Length]);

    /// <summary>The value at a point.</summary>
    public double At(in RatioBox point)
    {
        Span<Vector128<double>> values = stackalloc Vector128<double>[(coefficients.Length + 1) / 2];
        scoped ReadOnlySpan<Vector128<double>> source = coefficients;
        foreach (int set in Variables)
        {
            var (x, y) = Orientation.Factors(point.Orientations[set], point.Ranges[set].Low);
            for (int i = 0; i < source.Length / 2; i++)
            {
                values[i] = (source[2 * i] * x) + (source[(2 * i) + 1] * y);
            }

            source = values[..(source.Length / 2)];
        }

        return source[0][0] / source[0][1];
    }

    /// <summary>The least size in a box, which a pole does not spoil.</summary>
    public double LeastMagnitude(in RatioBox box)
    {
        Evaluate(box, out var corners);
        double least = double.PositiveInfinity;
        for (int corner = 0; corner < coefficients.Length; corner++)
        {
            if (!(corners[corner][0] * corners[0][0] > 0))
            {
                return 0;
            }

            least = Math.Min(least, Math.Abs(corners[corner][0] / corners[corner][1]));
        }

        return least;
    }
}

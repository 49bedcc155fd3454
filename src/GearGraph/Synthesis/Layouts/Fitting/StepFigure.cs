using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Fitting;

/// <summary>
/// One gear's ratio over another's, as one quotient over another: P₁·Q₂ / (Q₁·P₂). Both move with the same teeth, so dividing their ranges
/// would say little.
/// <para>
/// Each product has a degree of at most two in each basic ratio. Its Bernstein coefficients in a box are sums of products of the values at
/// the corners, and the step lies between the least and the greatest quotient of those. Take (1 + β)/1 over β/1, with β in 2..3. The
/// corners 3, 4 and 1, 1 give 3, 7, 4, and 1, 1 and 2, 3 give 2, 5, 3. So the step is in 4/3..3/2, where the ranges would give 1..2.
/// </para>
/// </summary>
internal sealed class StepFigure : Figure
{
    private readonly Quotient first, second;

    /// <summary>The product of a corner of each quotient belongs to the coefficient whose number is the sum of their places.</summary>
    private readonly int[] firstPlaces = [0], secondPlaces = [0];
    private readonly int coefficients = 1;

    public StepFigure(Quotient first, Quotient second)
        : base(first.Formula.Sets | second.Formula.Sets)
    {
        (this.first, this.second) = (first, second);
        foreach (int set in Subsets.Members((ulong)Sets))
        {
            var (inFirst, inSecond) = (first.Formula.Sets >> set & 1, second.Formula.Sets >> set & 1);
            firstPlaces = inFirst == 0 ? firstPlaces : Doubled(firstPlaces, coefficients);
            secondPlaces = inSecond == 0 ? secondPlaces : Doubled(secondPlaces, coefficients);
            coefficients *= 1 + inFirst + inSecond;
        }

        static int[] Doubled(int[] places, int stride) => [.. places, .. Array.ConvertAll(places, place => place + stride)];
    }

    public override double At(in RatioBox point) => first.At(point) / second.At(point);

    public override Interval Over(in RatioBox box)
    {
        first.Evaluate(box, out var above);
        second.Evaluate(box, out var below);
        Span<Vector128<double>> sums = stackalloc Vector128<double>[coefficients];
        for (int other = 0; other < secondPlaces.Length; other++)
        {
            var inverse = Vector128.Shuffle(below[other], Vector128.Create(1, 0));
            var shifted = sums[secondPlaces[other]..];
            for (int corner = 0; corner < firstPlaces.Length; corner++)
            {
                shifted[firstPlaces[corner]] += above[corner] * inverse;
            }
        }

        return Quotient.Range(sums);
    }
}

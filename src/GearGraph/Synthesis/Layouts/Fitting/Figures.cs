using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Synthesis.Layouts.Fitting;

/// <summary>A quantity of a gearbox that depends on its basic ratios.</summary>
/// <param name="sets">A bit for each set on which it depends.</param>
internal abstract class Figure(int sets)
{
    public int Sets => sets;

    /// <summary>The greatest of some figures at a point; 0 if there are none.</summary>
    public static double Greatest(IEnumerable<Figure> figures, in RatioBox point)
    {
        double greatest = 0;
        foreach (var figure in figures)
        {
            greatest = Math.Max(greatest, figure.At(point));
        }

        return greatest;
    }

    /// <summary>Encloses the values in a box. At a point, the low end is the value.</summary>
    public abstract Interval Over(in RatioBox box);

    public virtual double At(in RatioBox point) => Over(point).Low;
}

internal sealed class RatioFigure(Quotient ratio) : Figure(ratio.Formula.Sets)
{
    public override Interval Over(in RatioBox box) => ratio.Range(box);

    public override double At(in RatioBox point) => ratio.At(point);
}

/// <summary>The size of a torque or a slip, bounded only from below.</summary>
internal sealed class MagnitudeFigure(Quotient quotient) : Figure(quotient.Formula.Sets)
{
    public override Interval Over(in RatioBox box) => new(quotient.LeastMagnitude(box), double.PositiveInfinity);
}

/// <summary>A planet's speed on its pin: the sun's against the carrier, times sun / planet = 2 / (β − 1).</summary>
internal sealed class PlanetSpeedFigure(Quotient sunSlip, int set) : Figure(sunSlip.Formula.Sets | (1 << set))
{
    public override Interval Over(in RatioBox box) =>
        new(sunSlip.LeastMagnitude(box) * 2 / (box.Ranges[set].High - 1), double.PositiveInfinity);
}

/// <summary>The share by which a figure lies outside a range, bounded only from below.</summary>
internal sealed class DeviationFigure(Figure figure, Interval range) : Figure(figure.Sets)
{
    public override Interval Over(in RatioBox box) => new(range.DistanceTo(figure.Over(box)), double.PositiveInfinity);
}

/// <summary>
/// The mean loss of some gears, bounded only from below. By Kreines's rule, the ratio of the torques is the formula of the ratio of
/// the speeds with each basic ratio multiplied or divided by the set's efficiency, whichever lowers it.
/// </summary>
internal sealed class LossFigure(Quotient[] ratios, double setEfficiency) : Figure(-1)
{
    public override Interval Over(in RatioBox box)
    {
        double sum = 0;
        foreach (var ratio in ratios)
        {
            sum += 1 - Efficiency(ratio, box, setEfficiency);
        }

        return new(sum / ratios.Length, double.PositiveInfinity);
    }

    /// <summary>A gear's efficiency at a point, or an upper bound of it in a box.</summary>
    public static double Efficiency(Quotient ratio, in RatioBox box, double setEfficiency)
    {
        var lossy = box;
        foreach (int set in ratio.Variables)
        {
            double middle = (box.Ranges[set].Low + box.Ranges[set].High) / 2;
            lossy.Ranges[set] = new(middle * setEfficiency, middle / setEfficiency);
        }

        // The directions of the rolling powers in the middle. Where they are others, the true efficiency is lower still.
        ratio.Evaluate(lossy, out var torques);
        int lowest = 0;
        for (int corner = 1; corner < ratio.CornerCount; corner++)
        {
            if (Math.Abs(torques[corner][0] * torques[lowest][1]) < Math.Abs(torques[lowest][0] * torques[corner][1]))
            {
                lowest = corner;
            }
        }

        for (int variable = 0; variable < ratio.Variables.Length; variable++)
        {
            var range = box.Ranges[ratio.Variables[variable]];
            double factor = (lowest >> variable & 1) == 0 ? setEfficiency : 1 / setEfficiency;
            lossy.Ranges[ratio.Variables[variable]] = new(range.Low * factor, range.High * factor);
        }

        // The efficiency is (P′/P) / (Q′/Q), and each of these quotients has its extremes at corners.
        ratio.Evaluate(lossy, out torques);
        ratio.Evaluate(box, out var speeds);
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

        return bottom > 0 ? Math.Clamp(top / bottom, 0, 1) : 1;
    }
}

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

    /// <summary>Encloses the values in a box.</summary>
    public abstract Interval Over(in RatioBox box);

    /// <summary>Unless a figure says otherwise, the low end of its enclosure at a point is its value.</summary>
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

/// <summary>The mean loss of some gears, bounded only from below.</summary>
internal sealed class LossFigure(GearEfficiency[] gears) : Figure(-1)
{
    public override Interval Over(in RatioBox box)
    {
        double sum = 0;
        foreach (var gear in gears)
        {
            sum += 1 - gear.MostIn(box);
        }

        return new(sum / gears.Length, double.PositiveInfinity);
    }

    public override double At(in RatioBox point)
    {
        double sum = 0;
        foreach (var gear in gears)
        {
            sum += 1 - gear.At(point);
        }

        return sum / gears.Length;
    }
}

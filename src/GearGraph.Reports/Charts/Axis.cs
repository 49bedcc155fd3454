namespace GearGraph.Reports.Charts;

/// <summary>A chart's scale: a range that ends on round values, with its ticks.</summary>
internal sealed class Axis
{
    private const int MostIntervals = 8;

    /// <summary>Values that differ by less than this share of their size are shown as one.</summary>
    private const double Resolution = 1e-9;

    /// <summary>Forgives the rounding error of a value that lies on a tick.</summary>
    private const double Slack = 1e-9;

    private readonly Func<double, double> stretch;

    private Axis(string title, double least, double most, IEnumerable<Tick> ticks, Func<double, double> stretch)
    {
        (Title, Least, Most, Ticks) = (title, least, most, [.. ticks]);
        this.stretch = stretch;
    }

    /// <summary>With its unit, as in "speed (rpm)".</summary>
    public string Title { get; }

    public double Least { get; }

    public double Most { get; }

    public IReadOnlyList<Tick> Ticks { get; }

    private bool HasNames { get; init; }

    /// <summary>Covers the finite values, in steps of 1, 2 or 5 times a power of ten. Add 0 to them to have it in sight.</summary>
    public static Axis Linear(string quantity, string? unit, params IEnumerable<double> values)
    {
        var (least, most) = Range(values.Where(double.IsFinite), fallback: 0);
        if (most - least <= Resolution * Math.Max(Math.Abs(least), Math.Abs(most)))
        {
            double margin = most == 0 ? 1 : Math.Abs(most) / 10;
            (least, most) = (least - margin, most + margin);
        }

        double step = RoundStep((most - least) / MostIntervals);
        double first = Math.Floor((least / step) + Slack);
        double last = Math.Ceiling((most / step) - Slack);
        var ticks = Enumerable.Range(0, (int)(last - first) + 1).Select(count => TickAt((first + count) * step));
        return new Axis(Titled(quantity, unit), first * step, last * step, ticks, value => value);
    }

    /// <summary>Covers the positive values. Equal ratios have equal lengths.</summary>
    public static Axis Logarithmic(string quantity, string? unit, params IEnumerable<double> values)
    {
        var (least, most) = Range(values.Where(value => value > 0 && double.IsFinite(value)), fallback: 1);
        int first = (int)Math.Floor(Math.Log10(least)) - 1;
        int decades = (int)Math.Ceiling(Math.Log10(most)) - first;
        double[] multiples = decades <= 4 ? [1, 2, 5] : [1];
        int stride = (decades / MostIntervals) + 1;
        var round = Enumerable.Range(0, (decades / stride) + 2)
            .SelectMany(count => multiples.Select(multiple => multiple * Math.Pow(10, first + (count * stride))))
            .ToList();
        int bottom = round.FindLastIndex(value => value <= least * (1 + Slack));
        int top = Math.Max(bottom + 1, round.FindIndex(value => value >= most * (1 - Slack)));
        return new Axis(Titled(quantity, unit), round[bottom], round[top], round[bottom..(top + 1)].Select(TickAt), Math.Log);
    }

    /// <summary>From −size to size: about linear within ±1, and logarithmic beyond.</summary>
    public static Axis SymmetricLogarithmic(string quantity, string? unit, double size)
    {
        int decades = (int)Math.Log10(size);
        var powers = Enumerable.Range(0, decades + 1).Where(power => (decades - power) % ((decades / 5) + 1) == 0);
        var ticks = powers.SelectMany(power => new[] { -Math.Pow(10, power), Math.Pow(10, power) }).Append(0).Order();
        return new Axis(Titled(quantity, unit), -size, size, ticks.Select(TickAt), value => Math.Asinh(2 * value));
    }

    /// <summary>Names, at 0, 1, 2 and so on.</summary>
    public static Axis Categories(string title, IReadOnlyList<string> names) =>
        new(title, -0.5, names.Count - 0.5, names.Select((name, index) => new Tick(index, name)), value => value) { HasNames = true };

    /// <summary>How far along a value lies: 0 at <see cref="Least"/> and 1 at <see cref="Most"/>.</summary>
    public double Share(double value) => (stretch(value) - stretch(Least)) / (stretch(Most) - stretch(Least));

    /// <summary>A value as a reader is told it.</summary>
    public string Reading(double value) =>
        HasNames ? Ticks[(int)Math.Round(value)].Label : Prose.Number(value, digits: 5).Replace('-', '−');

    private static string Titled(string quantity, string? unit) => string.IsNullOrEmpty(unit) ? quantity : $"{quantity} ({unit})";

    // Enough digits to tell the ticks of the narrowest range apart, and too few to show a rounding error.
    private static Tick TickAt(double value) => new(value, Prose.Number(value, digits: 12).Replace('-', '−'));

    private static (double Least, double Most) Range(IEnumerable<double> values, double fallback)
    {
        var all = values.DefaultIfEmpty(fallback).ToList();
        return (all.Min(), all.Max());
    }

    private static double RoundStep(double least)
    {
        double decade = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return new[] { decade, 2 * decade, 5 * decade, 10 * decade }.First(step => step >= least * (1 - Slack));
    }
}

internal sealed record Tick(double Value, string Label);

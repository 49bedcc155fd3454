using GearGraph.Modelling.Sweeps;
using GearGraph.Reports.Charts;

namespace GearGraph.Reports.Sweeping;

/// <summary>Charts of a sweep against its first range, with a line for each state and each combination of the other ranges.</summary>
internal sealed class SweepCharts
{
    private const int MostLines = 24;

    /// <summary>A line with no more points than this shows each, so that nobody takes what lies between for a result.</summary>
    private const int MostMarked = 25;

    private readonly SweepResult sweep;
    private readonly List<SweepColumn> columns;

    /// <summary>By point, state and column; NaN where there is no value.</summary>
    private readonly List<double[][]> values;

    /// <exception cref="ModelException">There would be too many points or lines.</exception>
    public SweepCharts(SweepResult sweep)
    {
        SweepReport.RequireHeld(sweep);
        (this.sweep, columns) = (sweep, SweepColumn.AllOf(sweep));
        if (Combinations * sweep.StateNames.Count > MostLines)
        {
            throw new ModelException(
                GeneralDiagnosticIds.Limit,
                new SourceLocation(sweep.Ranges[^1].Origin),
                $"a chart has a line for each state and each value of every range but the first, and at most {MostLines}; "
                + "put the longest range first, take fewer values, or choose one state");
        }

        double[] Read(SweptState state) => [.. columns.Select(column => column.Of(state) ?? double.NaN)];
        var batches = sweep.InBatches(points => Array.ConvertAll(points, point => point.States.Select(Read).ToArray()));
        values = [.. batches.SelectMany(batch => batch)];
    }

    /// <summary>The columns for people that change along a line. The gain stands for the ratio, which may have a pole.</summary>
    public IEnumerable<SweepColumn> Changing =>
        columns.Where((column, index) => column is { IsShown: true, Key: not "ratio" } && Changes(index));

    /// <summary>The first column that changes, or else the first that has values.</summary>
    public SweepColumn Usual => Changing.FirstOrDefault()
        ?? columns.Where((_, index) => values.Exists(point => point.Any(state => double.IsFinite(state[index])))).FirstOrDefault()
        ?? columns[0];

    private int Combinations => sweep.Count / sweep.Ranges[0].Count;

    /// <exception cref="ModelException">The sweep has no such column.</exception>
    public static SweepColumn ColumnNamed(string key, SweepResult sweep)
    {
        var columns = SweepColumn.AllOf(sweep);
        return columns.Find(column => column.Key == key) ?? throw new ModelException(
            SweepDiagnosticIds.UnknownColumn,
            new SourceLocation(sweep.Ranges[0].Origin),
            $"there is no column {Prose.Quote(key)} to plot; {Prose.Choose(key, columns.Select(column => column.Key))}");
    }

    public Chart Of(SweepColumn column)
    {
        var (range, index) = (sweep.Ranges[0], columns.FindIndex(each => each.Key == column.Key));
        var lines = Lines(index).ToList();
        string quantity = char.ToLowerInvariant(column.Title[0]) + column.Title[1..];
        return new Chart(
            $"{column.Title} against {range.Name}",
            $"{Prose.Count(lines.Count, "line")} of {Prose.Count(range.Count, "point")}. A point with no value leaves a gap.",
            Axis.Linear(range.Name, SweepReport.UnitOf(sweep, 0), range.From.Value, range.To.Value),
            Axis.Linear(quantity, column.Unit, lines.SelectMany(line => line.Points).Select(point => point.Y)))
        { Series = lines };
    }

    /// <summary>With a gap wherever the value changes its sign against the way that it runs on both sides, as through infinity.</summary>
    private static List<DataPoint> BrokenAtPoles(List<DataPoint> points)
    {
        double Rise(int to) => to > 0 && to < points.Count ? points[to].Y - points[to - 1].Y : double.NaN;
        bool FollowsPole(int i) => i > 0 && points[i - 1].Y * points[i].Y < 0
            && new[] { Rise(i - 1), Rise(i + 1) }.Where(double.IsFinite).ToList() is [_, ..] beside
            && beside.TrueForAll(rise => rise * Rise(i) < 0);
        return [.. points.SelectMany((point, i) => FollowsPole(i) ? [point with { Y = double.NaN }, point] : new[] { point })];
    }

    private bool Changes(int column) => Lines(column).Any(line =>
        line.Points.Select(point => point.Y).Where(double.IsFinite).ToList() is [_, ..] known
        && known.Max() - known.Min() > 1e-9 * known.Max(Math.Abs));

    private IEnumerable<Series> Lines(int column)
    {
        var range = sweep.Ranges[0];
        for (int state = 0; state < sweep.StateNames.Count; state++)
        {
            for (int combination = 0; combination < Combinations; combination++)
            {
                DataPoint At(int i) => new(range.ValueAt(i).Value, values[(i * Combinations) + combination][state][column]);
                List<DataPoint> points = [.. Enumerable.Range(0, range.Count).Select(At)];
                var marked = range.Count <= MostMarked ? points.Where(point => double.IsFinite(point.Y)) : [];
                yield return new Series(NameOf(state, combination), columns[column].HasPoles ? BrokenAtPoles(points) : points)
                {
                    Markers = [.. marked.Select(at => new Marker(at.X, at.Y))],
                };
            }
        }
    }

    private string? NameOf(int state, int combination)
    {
        var values = sweep.Grid.ValuesAt(combination);
        var others = sweep.Ranges.Select((range, i) => $"{range.Name} = {Prose.Number(values[i].Value)} {range.Unit}".TrimEnd()).Skip(1);
        var words = (sweep.StateNames.Count > 1 ? others.Prepend($"state {sweep.StateNames[state]}") : others).ToList();
        return words.Count == 0 ? null : string.Join(", ", words);
    }
}

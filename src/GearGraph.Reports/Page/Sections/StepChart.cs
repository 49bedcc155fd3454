using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Statics;
using GearGraph.Reports.Charts;
using GearGraph.Reports.Documents;
using GearGraph.Reports.Solving;

namespace GearGraph.Reports.Page.Sections;

/// <summary>The size of each state's ratio on a logarithmic scale, where equal steps make a straight line.</summary>
internal static class StepChart
{
    private const int LongestName = 12;
    private const double LeastColumn = 48;
    private const double LetterWidth = 7;

    /// <summary>Null unless several states have a ratio.</summary>
    public static Chart? Of(PageContext page)
    {
        var (solution, choices) = (page.Solution, page.Choice.States.ToList());
        var gears = page.States.Take(PageContext.MostChoices).Where(solved => solved.Motion.Ratio is { IsZero: false })
            .Select((solved, column) => new Column(column, choices.IndexOf(solved), solved, solved.Motion.Ratio?.Value ?? 0))
            .ToList();
        if (gears.Count < 2)
        {
            return null;
        }

        var names = gears.ConvertAll(gear => Captions.Shortened(gear.Solved.State.Name, LongestName));
        var line = Stepped(gears, solution);
        var senses = gears.GroupBy(gear => gear.Ratio > 0).OrderByDescending(sense => sense.Count()).ToList();
        var ratios = Axis.Logarithmic("size of the ratio, logarithmic", unit: null, gears.Select(gear => gear.Size));
        const string Description = "The ratios of the shift table, with the step from each gear to the next.";
        return new Chart("Ratio steps", Description, Axis.Categories("state", names), ratios)
        {
            Width = Math.Max(240, gears.Count * Math.Max(LeastColumn, LetterWidth * (names.Max(name => name.Length) + 1))),
            Height = 220,
            Series = senses.ConvertAll(sense => SeriesOf(sense, line)),
            Annotations = [.. line.Zip(line.Skip(1), (gear, next) => Step(gear, next, solution))],
        };
    }

    /// <summary>The gears that have steps between them. The last has none of its own, but shares the others' ports and sense.</summary>
    private static List<Column> Stepped(List<Column> gears, SolveResult solution) =>
        gears.Find(gear => solution.ResultOf(gear.Solved).Step is not null) is { } first
            ? gears.FindAll(gear => gear.Kind == first.Kind)
            : [];

    private static Series SeriesOf(IGrouping<bool, Column> sense, List<Column> line) => new(
        sense.Key ? "positive ratio" : "negative ratio",
        [.. line.Intersect(sense).Select(gear => new DataPoint(gear.Position, gear.Size))])
    {
        Markers =
            [.. sense.Select(gear => new Marker(gear.Position, gear.Size) { RingedIn = gear.StateIndex < 0 ? [] : [gear.StateIndex] })],
    };

    private static Annotation Step(Column gear, Column next, SolveResult solution) => new(
        (gear.Position + next.Position) / 2.0,
        Math.Sqrt(gear.Size) * Math.Sqrt(next.Size),
        $"÷ {TableCell.Fixed(solution.ResultOf(gear.Solved).Step, decimals: 3).Text}");

    private sealed record Column(int Position, int StateIndex, SolvedState Solved, double Ratio)
    {
        public double Size => Math.Abs(Ratio);

        public (string Ports, bool IsPositive) Kind => (ShiftTable.Ports(Solved.State), Ratio > 0);
    }
}

using System.Text.Json.Serialization;
using GearGraph.Drawing;
using GearGraph.Reports;
using static System.FormattableString;

namespace GearGraph.Workbench.Jobs;

/// <summary>A set of teeth, or a whole gearbox.</summary>
internal sealed record JobResult(string Heading, string Figures)
{
    [JsonIgnore]
    public SearchSolution? Solution { get; init; }

    /// <summary>A gearbox's text.</summary>
    public string? Model { get; init; }

    /// <summary>A gearbox's stick diagram, as SVG.</summary>
    public string? Picture { get; init; }
}

/// <param name="Report">HTML: what the command would print.</param>
internal sealed record JobOutcome(bool IsProven, IReadOnlyList<JobResult> Results, string Report)
{
    /// <summary>The report has them all.</summary>
    private const int MostResults = 100;

    /// <summary>Each takes a search of its own.</summary>
    private const int MostPictures = 24;

    public static JobOutcome Of(SearchResult result) => new(
        result.IsProven,
        [.. result.Solutions.Take(MostResults).Select(found => new JobResult(Teeth(found), Figures(found)) { Solution = found })],
        HtmlFragments.Of(result.ToReport()));

    public static JobOutcome Of(SynthesisResult result)
    {
        static JobResult Of(SynthesizedGearbox gearbox, int index) => new(Invariant($"Gearbox {index + 1}"), Figures(gearbox))
        {
            Model = gearbox.Model,
            Picture = index < MostPictures ? Train.Parse(gearbox.Model).Draw().ToSvg() : null,
        };
        return new(result.IsProven, [.. result.Gearboxes.Take(MostResults).Select(Of)], HtmlFragments.Of(result.ToReport()));
    }

    public static string Describe(SearchProgress progress) =>
        progress.Best is { } best ? $"Best so far: {Teeth(best)}; {Figures(best)}" : "Nothing found so far";

    public static string Describe(SynthesisProgress progress) => progress switch
    {
        { SeeksNearestMiss: true } => "Nothing fits; looking for the nearest miss",
        { Best: { } best } => $"Best so far: {Figures(best)}",
        _ => "Nothing found so far",
    };

    private static string Teeth(SearchSolution solution) =>
        string.Join(", ", solution.Teeth.Select(wheel => Invariant($"{wheel.Key} {wheel.Value}")));

    private static string Figures(SearchSolution solution)
    {
        string?[] figures =
        [
            solution.Ratios.Count > 0 ? $"ratio {ByState(solution.Ratios)}" : null,
            solution.Travels.Count > 0 ? $"mm per turn {ByState(solution.Travels)}" : null,
            Invariant($"error {100 * solution.Error.Value:G3} %"),
            solution.FailedRules.Count > 0 ? $"fails {string.Join(", ", solution.FailedRules)}" : null,
        ];
        return string.Join(" · ", figures.OfType<string>());
    }

    private static string Figures(SynthesizedGearbox gearbox) => string.Join(
        " · ",
        $"ratios {string.Join(", ", gearbox.Gears.Select(gear => Invariant($"{gear.Ratio.Value:0.###}")))}",
        Invariant($"error {100 * gearbox.Error:0.###} %"),
        Invariant($"loss {100 * gearbox.Loss:0.00} %"),
        Invariant($"element torque {gearbox.ElementTorque:0.00} × the input's"));

    /// <summary>The page may show another state than the one that was searched, so each figure names its own.</summary>
    private static string ByState(IReadOnlyDictionary<string, Exact> values) =>
        string.Join(", ", values.Select(each => Invariant($"{each.Value.Value:G6}{(each.Key == "default" ? "" : $" in {each.Key}")}")));
}

using System.Text.Json.Nodes;
using GearGraph.Drawing.Scenes;

namespace GearGraph.Reports.Charts;

/// <summary>A chart's own points as JSON, for charts.js to show where the reader points. Nothing is interpolated.</summary>
internal static class ChartReadings
{
    /// <summary>Each point is [left, top, x, y]: its place in the picture, and its values as text.</summary>
    public static string Of(Chart chart) => new JsonObject
    {
        ["x"] = chart.X.Title,
        ["y"] = chart.Y.Title,
        ["width"] = chart.Width,
        ["height"] = chart.Height,
        ["series"] = new JsonArray([.. chart.Series.Select(series => new JsonObject
        {
            ["name"] = PlainText.Inert(series.Name ?? ""),
            ["points"] = new JsonArray([.. PointsOf(series, chart)]),
        })]),
    }.ToJsonString();

    /// <summary>Of the points that share a pixel, the first.</summary>
    private static IEnumerable<JsonArray> PointsOf(Series series, Chart chart) =>
        series.Markers.Select(marker => new DataPoint(marker.X, marker.Y)).Concat(series.Points)
            .Select(point => (Value: point, At: chart.Place(point.X, point.Y)))
            .Where(point => chart.Shows(point.At))
            .DistinctBy(point => new Point(Math.Round(point.At.X), Math.Round(point.At.Y)))
            .Select(point => new JsonArray(
                Math.Round(point.At.X, 1), Math.Round(point.At.Y, 1), chart.X.Reading(point.Value.X), chart.Y.Reading(point.Value.Y)));
}

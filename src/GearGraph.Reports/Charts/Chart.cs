using GearGraph.Drawing.Scenes;

namespace GearGraph.Reports.Charts;

/// <summary>A line chart, in the units of its axes. What lies beyond them is cut off. Its colours follow the page's dark mode.</summary>
/// <param name="Title">For screen readers, like the description. Neither is drawn.</param>
internal sealed record Chart(string Title, string Description, Axis X, Axis Y)
{
    /// <summary>Of the plotting area, in pixels.</summary>
    public double Width { get; init; } = 440;

    public double Height { get; init; } = 260;

    /// <summary>Each gets its own colour, dashes and marker, and a line in the legend if it has a name.</summary>
    public IReadOnlyList<Series> Series { get; init; } = [];

    public IReadOnlyList<ShadedSpan> Spans { get; init; } = [];

    public IReadOnlyList<VerticalRule> VerticalRules { get; init; } = [];

    public IReadOnlyList<HorizontalRule> HorizontalRules { get; init; } = [];

    public IReadOnlyList<Annotation> Annotations { get; init; } = [];

    /// <summary>Where a pair of values lies, from the top left corner of the plotting area.</summary>
    public Point Place(double x, double y) => new(Width * X.Share(x), Height * (1 - Y.Share(y)));

    /// <summary>A hair wider than the plotting area, so that rounding loses nothing that lies on its edge.</summary>
    public Rect Visible => new Rect(0, 0, Width, Height).Grown(0.001);

    public bool Shows(Point at) => at.X >= Visible.Left && at.X <= Visible.Right && at.Y >= Visible.Top && at.Y <= Visible.Bottom;

    public Scene Draw() => new ChartDrawing(this).Draw();
}

internal readonly record struct DataPoint(double X, double Y);

/// <param name="Points">Joined by straight lines. One that is not finite leaves a gap.</param>
internal sealed record Series(string? Name, IReadOnlyList<DataPoint> Points)
{
    public IReadOnlyList<Marker> Markers { get; init; } = [];

    /// <summary>Whether its name is set in bold.</summary>
    public bool IsEmphasised { get; init; }
}

internal sealed record Marker(double X, double Y)
{
    /// <summary>The page's states, by index, in which it is ringed.</summary>
    public IReadOnlyList<int> RingedIn { get; init; } = [];
}

/// <summary>A stretch of the horizontal axis, such as the time for which a clutch slips. Spans of one name share a colour.</summary>
internal sealed record ShadedSpan(double From, double To, string Name);

/// <summary>Marks one value of the horizontal axis, such as an event. Its label stands above the chart.</summary>
internal sealed record VerticalRule(double X, string Label);

/// <summary>Marks one value of the vertical axis, such as a limit. Its label stands beside the chart.</summary>
internal sealed record HorizontalRule(double Y, string Label);

/// <summary>Small text, above and to the right of a point.</summary>
internal sealed record Annotation(double X, double Y, string Text);

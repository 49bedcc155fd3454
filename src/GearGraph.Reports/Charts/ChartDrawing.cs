using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Views;

namespace GearGraph.Reports.Charts;

/// <summary>Lays a chart out: spans, grid, rules, lines and markers from back to front, and the legend below.</summary>
internal sealed class ChartDrawing(Chart chart)
{
    private const double LegendRow = 19;
    private const double SampleWidth = 44;

    private static readonly Font Small = new(11, Colour.Muted);
    private static readonly Font Plain = new(12, Colour.Line);
    private static readonly Colour[] Tints = [Colour.AmberTint, Colour.CoolTint, Colour.GreenTint, Colour.VioletTint, Colour.AccentTint];

    private readonly Scene scene = new(chart.Title, chart.Description);
    private readonly Rect area = new(0, 0, chart.Width, chart.Height);
    private readonly List<string> spanNames = [.. chart.Spans.Select(span => span.Name).Distinct()];
    private readonly List<Rect> labels = [];

    public Scene Draw()
    {
        DrawSpans();
        DrawGrid();
        double left = scene.Bounds.Left;
        DrawRules();
        scene.Text(Small, chart.Y.Title, new Point(left, scene.Bounds.Top - 10));
        foreach (var (index, series) in chart.Series.Index())
        {
            var points = series.Points.Select(point => chart.Place(point.X, point.Y)).ToList();
            LineClipping.Within(chart.Visible, points).ForEach(piece => scene.Line(new SeriesStyle(index).Pen, piece));
        }

        DrawMarkers();
        foreach (var note in chart.Annotations.Where(note => chart.Shows(chart.Place(note.X, note.Y))))
        {
            scene.Text(Small, note.Text, chart.Place(note.X, note.Y).Moved(3, -10));
        }

        DrawLegend(new Point(left, area.Bottom + 54));
        return scene;
    }

    private Point OnBottom(double x) => chart.Place(x, chart.Y.Least);

    private Point OnLeft(double y) => chart.Place(chart.X.Least, y);

    private Colour TintOf(string span) => Tints[spanNames.IndexOf(span) % Tints.Length];

    private void DrawSpans()
    {
        foreach (var span in chart.Spans.Where(span => span.To > chart.X.Least && span.From < chart.X.Most))
        {
            double left = OnBottom(Math.Max(span.From, chart.X.Least)).X;
            double right = OnBottom(Math.Min(span.To, chart.X.Most)).X;

            // Translucent, so that spans which overlap both show.
            scene.Group(() => scene.Rectangle(Pen.Solid(TintOf(span.Name)), area with { Left = left, Right = right }), ("opacity", "0.7"));
        }
    }

    private void DrawGrid()
    {
        static Pen PenAt(Tick tick) => tick.Label == "0" ? new Pen(Colour.Muted, 0.8) : new Pen(Colour.Faint, 0.5);
        foreach (var tick in chart.X.Ticks)
        {
            var foot = OnBottom(tick.Value);
            scene.Line(PenAt(tick), foot, foot with { Y = area.Top });
            LabelIfRoom(Small, tick.Label, foot.Moved(0, 13), Anchor.Middle);
        }

        foreach (var tick in chart.Y.Ticks)
        {
            var start = OnLeft(tick.Value);
            scene.Line(PenAt(tick), start, start with { X = area.Right });
            scene.Text(Small, tick.Label, start.Moved(-8, 0), Anchor.End);
        }

        scene.Rectangle(new Pen(Colour.Faint), area);
        scene.Text(Small, chart.X.Title, new Point(area.Centre.X, area.Bottom + 30), Anchor.Middle);
    }

    private void DrawRules()
    {
        var pen = new Pen(Colour.Muted, 1.4);
        foreach (var rule in chart.VerticalRules.Where(rule => chart.Shows(OnBottom(rule.X))))
        {
            var top = OnBottom(rule.X) with { Y = area.Top - 4 };
            scene.Line(pen, top, OnBottom(rule.X));
            LabelAtOrAbove(rule.Label, top.Moved(0, -9), Anchor.Middle);
        }

        foreach (var rule in chart.HorizontalRules.Where(rule => chart.Shows(OnLeft(rule.Y))))
        {
            var end = OnLeft(rule.Y) with { X = area.Right + 4 };
            scene.Line(pen, OnLeft(rule.Y), end);
            LabelAtOrAbove(rule.Label, end.Moved(4, 0), Anchor.Start);
        }
    }

    private void LabelAtOrAbove(string text, Point at, Anchor anchor)
    {
        while (!LabelIfRoom(Plain, text, at, anchor))
        {
            at = at.Moved(0, -Plain.Height - 1);
        }
    }

    private bool LabelIfRoom(Font font, string text, Point at, Anchor anchor)
    {
        bool hasRoom = !labels.Exists(font.ExtentOf(text, at, anchor).Grown(0.4).Overlaps);
        if (hasRoom)
        {
            labels.Add(scene.Text(font, text, at, anchor));
        }

        return hasRoom;
    }

    private void DrawMarkers()
    {
        foreach (var (index, series) in chart.Series.Index())
        {
            foreach (var marker in series.Markers.Where(marker => chart.Shows(chart.Place(marker.X, marker.Y))))
            {
                var at = chart.Place(marker.X, marker.Y);
                new SeriesStyle(index).DrawMarker(scene, at);
                foreach (int state in marker.RingedIn)
                {
                    scene.Group(() => scene.Circle(new Pen(Colour.Line, 1.5), at, 10), Captions.OnlyIn(state));
                }
            }
        }
    }

    /// <summary>Entries run on from left to right, in columns as wide as the widest.</summary>
    private void DrawLegend(Point corner)
    {
        List<(string Name, Font Font, Action<Point> DrawSample)> entries = [];
        foreach (var (index, series) in chart.Series.Index())
        {
            if (series.Name is { } name)
            {
                entries.Add((name, Plain with { IsBold = series.IsEmphasised }, at => DrawSample(series, new SeriesStyle(index), at)));
            }
        }

        spanNames.ForEach(name =>
            entries.Add((name, Plain, at => scene.Rectangle(Pen.Solid(TintOf(name)), Rect.Around(at, SampleWidth, 12)))));
        double width = SampleWidth + 24 + entries.Select(entry => entry.Font.WidthOf(entry.Name)).DefaultIfEmpty().Max();
        int columns = Math.Max(1, (int)((area.Right - corner.X) / width));
        foreach (var (index, entry) in entries.Index())
        {
            var (row, column) = Math.DivRem(index, columns);
            var at = corner.Moved(column * width, row * LegendRow);
            entry.DrawSample(at.Moved(SampleWidth / 2, 0));
            scene.Text(entry.Font, entry.Name, at.Moved(SampleWidth + 8, 0));
        }
    }

    private void DrawSample(Series series, SeriesStyle style, Point centre)
    {
        if (series.Points.Count > 1)
        {
            scene.Line(style.Pen, centre.Moved(-SampleWidth / 2, 0), centre.Moved(SampleWidth / 2, 0));
        }

        if (series.Markers.Count > 0)
        {
            style.DrawMarker(scene, centre);
        }
    }
}

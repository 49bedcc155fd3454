using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Views;
using GearGraph.Topology;

namespace GearGraph.Drawing.Stick.Marks;

/// <summary>Finds room for each body's <see cref="Dial"/>: on its longest shaft, or else within one of its wheels.</summary>
internal static class DialPlaces
{
    private const double Stride = 4;

    /// <summary>A body with room nowhere is left out.</summary>
    public static List<(Body Body, Point Centre)> In(Sketch sketch, ShaftTrees shafts)
    {
        var taken = sketch.Marks.Where(mark => mark is not (ShaftLine or Junction or ReservedPoint or CentreLine))
            .Select(mark => mark.Bounds).ToList();
        var stretches = shafts.Stretches.ToList();
        var wheels = sketch.Marks.OfType<WheelMark>().ToList();
        List<(Body, Point)> places = [];
        foreach (var body in stretches.Select(found => found.Body).Union(wheels.Select(wheel => wheel.Body)))
        {
            var others = stretches.Where(found => found.Body != body).Select(found => found.Stretch.Bounds.Grown(1)).Concat(taken).ToList();
            var onShafts = stretches.Where(found => found.Body == body).Select(found => found.Stretch)
                .OrderByDescending(stretch => (stretch.B - stretch.A).Length)
                .SelectMany(Along)
                .Where(centre => !others.Exists(RoomAt(centre).Overlaps));
            var inWheels = wheels.Where(wheel => wheel.Body == body && wheel.Number.Length == 0).Select(wheel => wheel.Bounds.Centre);
            foreach (var centre in onShafts.Concat(inWheels).Take(1))
            {
                places.Add((body, centre));
                taken.Add(RoomAt(centre));
            }
        }

        return places;
    }

    private static Rect RoomAt(Point centre) => Rect.Around(centre, 2 * Dial.Radius, 2 * Dial.Radius);

    /// <summary>From the middle outwards.</summary>
    private static IEnumerable<Point> Along(Segment stretch)
    {
        var span = stretch.B - stretch.A;
        int steps = (int)(span.Length / 2 / Stride);
        return Enumerable.Range(-steps, (2 * steps) + 1).OrderBy(Math.Abs)
            .Select(step => stretch.A + (span * (0.5 + (step * Stride / span.Length))));
    }
}

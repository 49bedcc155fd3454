using System.Numerics;
using GearGraph.Abstractions;
using GearGraph.Design.Solids;
using NetTopologySuite.Geometries;

namespace GearGraph.Drawing.Exports;

/// <summary>Takes sections to the polygons of NetTopologySuite, which offsets and triangulates them, and back.</summary>
internal static class SectionPolygon
{
    /// <summary>How far a chord may lie inside a round edge, in modules.</summary>
    private const double RoundTolerance = 0.002;

    /// <summary>The outer edge, then each inner one.</summary>
    public static List<IReadOnlyList<Complex>> EdgesOf(PartSection section)
    {
        List<IReadOnlyList<Complex>> edges = section.Rim is { } rim ? [Corners(rim, section.Module)] : [];
        if (section.Outline.Count > 0)
        {
            edges.Add(section.Outline);
        }

        edges.AddRange(section.Holes.Select(hole => Corners(hole, section.Module)));
        return edges;
    }

    /// <summary>Anticlockwise from an angle in radians, with equally many in each pitch.</summary>
    public static List<Complex> Corners(RoundEdge edge, double module, double start = 0, int pitches = 1)
    {
        double tolerance = Math.Min(RoundTolerance * module, edge.Radius / 1000);
        return Polyline.Repeat([.. Polyline.Arc(edge.Radius, start, start + (Math.Tau / pitches), tolerance)], pitches)
            .ConvertAll(point => point + edge.Centre);
    }

    public static Polygon Of(IReadOnlyList<IReadOnlyList<Complex>> edges) => new(RingOf(edges[0]), [.. edges.Skip(1).Select(RingOf)]);

    public static LinearRing RingOf(IReadOnlyList<Complex> corners)
    {
        var coordinates = new Coordinate[corners.Count + 1];
        for (int i = 0; i < coordinates.Length; i++)
        {
            coordinates[i] = CoordinateOf(corners[i % corners.Count]);
        }

        return new LinearRing(coordinates);
    }

    public static Coordinate CoordinateOf(Complex point) => new(point.Real, point.Imaginary);

    public static Complex PointOf(Coordinate coordinate) => new(coordinate.X, coordinate.Y);

    /// <summary>Refuses a section whose edges cross, as they do where a hole breaks through to the teeth.</summary>
    /// <exception cref="ModelException">The section is no one piece of metal.</exception>
    public static void RequireValid(PartSection section)
    {
        if (!(Sector.Of(section)?.IsValid ?? Of(EdgesOf(section)).IsValid))
        {
            throw new ModelException(
                ExportDiagnosticIds.NoShape,
                section.Part.Location,
                $"the edges of '{section.Part.Name}' cross each other; "
                + (section.Holes.Count == 0 && section.Rim is not null ? "make its rim thicker" : "make its bore and its holes smaller"));
        }
    }
}

using System.Numerics;
using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate.Polygon;

namespace GearGraph.Drawing.Exports;

/// <summary>A plane figure, cut into triangles.</summary>
/// <param name="Corners">In mm.</param>
/// <param name="Triangles">For each, the places of three corners, anticlockwise.</param>
internal sealed record FlatFace(IReadOnlyList<Complex> Corners, int[] Triangles)
{
    /// <param name="edges">The outer edge, then each inner one. The face has their corners, in that order.</param>
    public static FlatFace Of(IReadOnlyList<IReadOnlyList<Complex>> edges)
    {
        var corners = new List<Complex>();
        var places = new Dictionary<Coordinate, int>();
        foreach (var edge in edges)
        {
            foreach (var corner in edge)
            {
                places[SectionPolygon.CoordinateOf(corner)] = corners.Count;
                corners.Add(corner);
            }
        }

        var triangles = new List<int>();
        foreach (var triangle in new ConstrainedDelaunayTriangulator(SectionPolygon.Of(edges)).GetTriangles())
        {
            // The library's triangles run clockwise.
            for (int i = 2; i >= 0; i--)
            {
                triangles.Add(places[triangle.GetCoordinate(i)]);
            }
        }

        return new FlatFace(corners, [.. triangles]);
    }
}

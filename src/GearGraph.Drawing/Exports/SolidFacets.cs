using System.Numerics;
using GearGraph.Design.Solids;
using NetTopologySuite.Triangulate.Polygon;

namespace GearGraph.Drawing.Exports;

/// <summary>
/// The closed surface of a solid, as triangles that run anticlockwise seen from outside. The section is triangulated once for both
/// faces, and its edges are swept between them in layers, which follow a helix.
/// </summary>
internal sealed class SolidFacets
{
    /// <summary>The longest straight piece of a flank, in modules.</summary>
    private const double LongestPiece = 0.25;

    private readonly PartSolid solid;
    private readonly List<IReadOnlyList<Complex>> edges;
    private readonly List<Vector3> corners;

    public SolidFacets(PartSolid solid)
    {
        this.solid = solid;
        corners = new List<Vector3>((int)(3 * Estimate(solid)));
        edges = SectionPolygon.EdgesOf(solid.Section);
        var pins = solid.Pins.Select(pin => SectionPolygon.Corners(pin.Edge, solid.Section.Module)).ToList();
        var face = Triangulate(edges);
        AddFace(face, 0, isUpper: false);
        AddFace(pins.Count == 0 ? face : Triangulate([.. edges, .. pins]), solid.Width, isUpper: true);
        int layers = LayersOf(solid);
        for (int i = 0; i < edges.Count; i++)
        {
            AddWall(edges[i], isOuter: i == 0, 0, solid.Width, layers);
        }

        foreach (var (pin, edge) in solid.Pins.Zip(pins))
        {
            AddWall(edge, isOuter: true, solid.Width, solid.Width + pin.Length, layers: 1);
            AddFace(Triangulate([edge]), solid.Width + pin.Length, isUpper: true);
        }
    }

    /// <summary>Three for each triangle.</summary>
    public Vector3[] ToCorners() => [.. corners];

    /// <summary>About how many triangles a solid takes, without making them.</summary>
    public static long Estimate(PartSolid solid) => 2L * solid.Section.Outline.Count * (LayersOf(solid) + 1);

    /// <summary>
    /// Over a turn of γ, a straight edge lies r·γ²/8 inside its helix, and the diagonal of a facet of width w lies w·γ/4 off its flank.
    /// A herringbone has a layer's edge in its middle.
    /// </summary>
    private static int LayersOf(PartSolid solid)
    {
        var section = solid.Section;
        double tolerance = TrainSections.FacetTolerance;
        double step = Math.Min(Math.Sqrt(8 * tolerance * section.Module / section.Reach), 4 * tolerance / LongestPiece);
        int halves = section.IsHerringbone ? 2 : 1;
        return halves * (int)Math.Clamp(Math.Ceiling(Math.Abs(section.Twist) * solid.Width / halves / step), 1, int.MaxValue / 2);
    }

    /// <summary>Three corners for each triangle, anticlockwise.</summary>
    private static List<Complex> Triangulate(IReadOnlyList<IReadOnlyList<Complex>> edges)
    {
        var corners = new List<Complex>();
        foreach (var triangle in new ConstrainedDelaunayTriangulator(SectionPolygon.Of(edges)).GetTriangles())
        {
            // The library's triangles run clockwise.
            for (int i = 2; i >= 0; i--)
            {
                corners.Add(SectionPolygon.PointOf(triangle.GetCoordinate(i)));
            }
        }

        return corners;
    }

    private void AddFace(List<Complex> triangles, double z, bool isUpper)
    {
        var place = LayerAt(z);
        for (int i = 0; i < triangles.Count; i++)
        {
            corners.Add(place(triangles[isUpper ? i : triangles.Count - 1 - i]));
        }
    }

    private void AddWall(IReadOnlyList<Complex> edge, bool isOuter, double bottom, double top, int layers)
    {
        // The metal lies to the left of the way round.
        Complex[] way = SectionPolygon.RingOf(edge).IsCCW == isOuter ? [.. edge] : [.. edge.Reverse()];
        var lower = Array.ConvertAll(way, LayerAt(bottom).Invoke);
        for (int layer = 1; layer <= layers; layer++)
        {
            var upper = Array.ConvertAll(way, LayerAt(layer == layers ? top : double.Lerp(bottom, top, (double)layer / layers)).Invoke);
            for (int i = 0, next = 1; i < way.Length; i++, next = (i + 1) % way.Length)
            {
                corners.AddRange(lower[i], lower[next], upper[next], lower[i], upper[next], upper[i]);
            }

            lower = upper;
        }
    }

    /// <summary>Where a point of the middle section lies at that height.</summary>
    private Func<Complex, Vector3> LayerAt(double z)
    {
        var section = solid.Section;
        double along = section.IsHerringbone ? Math.Abs(z - (solid.Width / 2)) : z - (solid.Width / 2);
        var turn = Complex.FromPolarCoordinates(1, section.Twist * along);
        return point =>
        {
            var moved = (point * turn) + (section.Skew * along);
            return new Vector3((float)moved.Real, (float)moved.Imaginary, (float)z);
        };
    }
}

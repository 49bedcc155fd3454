using System.Numerics;
using GearGraph.Design.Solids;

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

    public SolidFacets(PartSolid solid)
    {
        this.solid = solid;
        int triangles = (int)Estimate(solid);
        (Corners, Triangles) = (new(triangles / 2), new(3 * triangles));
        var sector = Sector.Of(solid.Section);
        var edges = sector?.Edges ?? SectionPolygon.EdgesOf(solid.Section);
        var pins = solid.Pins.Select(pin => SectionPolygon.Corners(pin.Edge, solid.Section.Module)).ToList();
        var face = sector?.Triangulate() ?? FlatFace.Of(edges);
        AddFace(face, 0, isUpper: false);
        AddFace(pins.Count == 0 ? face : FlatFace.Of([.. edges, .. pins]), solid.Width, isUpper: true);
        int layers = LayersOf(solid);
        for (int i = 0; i < edges.Count; i++)
        {
            AddWall(edges[i], isOuter: i == 0, 0, solid.Width, layers);
        }

        foreach (var (pin, edge) in solid.Pins.Zip(pins))
        {
            AddWall(edge, isOuter: true, solid.Width, solid.Width + pin.Length, layers: 1);
            AddFace(FlatFace.Of([edge]), solid.Width + pin.Length, isUpper: true);
        }
    }

    /// <summary>One that a face shares with a wall is here twice, with the same numbers.</summary>
    public List<Vector3> Corners { get; }

    /// <summary>For each, the places of three corners.</summary>
    public List<int> Triangles { get; }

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

    private void AddFace(FlatFace face, double z, bool isUpper)
    {
        int first = AddLayer(face.Corners, z);
        for (int i = 0; i < face.Triangles.Length; i++)
        {
            Triangles.Add(first + face.Triangles[isUpper ? i : face.Triangles.Length - 1 - i]);
        }
    }

    private void AddWall(IReadOnlyList<Complex> edge, bool isOuter, double bottom, double top, int layers)
    {
        // The metal lies to the left of the way round.
        int step = SectionPolygon.RingOf(edge).IsCCW == isOuter ? 1 : edge.Count - 1;
        int lower = AddLayer(edge, bottom);
        for (int layer = 1; layer <= layers; layer++)
        {
            int upper = AddLayer(edge, layer == layers ? top : double.Lerp(bottom, top, (double)layer / layers));
            for (int i = 0, count = edge.Count; i < count; i++)
            {
                int next = (i + step) % count;
                Triangles.AddRange(lower + i, lower + next, upper + next, lower + i, upper + next, upper + i);
            }

            lower = upper;
        }
    }

    /// <summary>Adds points of the middle section where they lie at that height, and returns the place of the first.</summary>
    private int AddLayer(IReadOnlyList<Complex> points, double z)
    {
        var section = solid.Section;
        double along = section.IsHerringbone ? Math.Abs(z - (solid.Width / 2)) : z - (solid.Width / 2);
        var turn = Complex.FromPolarCoordinates(1, section.Twist * along);
        foreach (var point in points)
        {
            var moved = (point * turn) + (section.Skew * along);
            Corners.Add(new Vector3((float)moved.Real, (float)moved.Imaginary, (float)z));
        }

        return Corners.Count - points.Count;
    }
}

using GearGraph.Drawing;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;

namespace GearGraph.Tests.Drawing.Exports;

public class SolidTests
{
    public static readonly Dictionary<string, string> Models = new()
    {
        ["spur"] =
            "components: {P: {use: planetary, sun: {teeth: 18, bore: 5}, planet: {teeth: 21, bore: 4}, ring: 60, carrier: {count: 3}}}",
        ["helical"] = "helix: 15\nface_width: 4\ncomponents: {P: {use: planetary, sun: 14, planet: 16, ring: 46, carrier: {count: 3}}}",
        ["herringbone"] = "helix: 25\nherringbone: true\nface_width: 4\nwheels: {a: {teeth: 13, hand: left}, b: 20}\nmeshes: [[a, b]]",
        ["stepped"] = """
            components:
              S: {use: stepped, sun: 20, sun_planet: {teeth: 31, bore: 5}, ring_planet: {teeth: 18, bore: 5}, ring: 69, carrier: {count: 3}}
            """,
        ["ravigneaux"] = """
            components:
              R: {use: ravigneaux, small_sun: 24, large_sun: 36, short_planet: {teeth: 17, bore: 4}, long_planet: {teeth: 18, bore: 4},
                  ring: 72, carrier: {count: 3}}
            """,
        ["two stages and a rack"] = """
            helix: 12
            face_width: 4
            components: {P: {use: planetary, sun: 15, planet: 15, ring: 45, carrier: {count: 3}}}
            wheels: {a: 15, b: 32, p: 18}
            shafts: {first: [b, P.sun], second: [P.carrier, p]}
            sliders: [r]
            meshes: [[a, b], {between: [p, r], type: rack}]
            """,
        ["cycloid"] = """
            wheels: {disc: {teeth: 19, bore: 6}, ring: {teeth: 20, internal: true}}
            shafts: {cam: []}
            meshes: [{between: [disc, ring], type: cycloidal, eccentric: cam}]
            """,
    };

    [Theory]
    [InlineData("spur", 6)]
    [InlineData("helical", 6)]
    [InlineData("herringbone", 2)]
    [InlineData("stepped", 9)]
    [InlineData("ravigneaux", 10)]
    [InlineData("two stages and a rack", 10)]
    [InlineData("cycloid", 2)]
    public void Each_part_is_watertight_and_in_the_assembly_none_overlap(string model, int pieces)
    {
        var export = Train.Parse($"module: 1\n{Models[model]}").ExportStl();
        var assembly = StlPart.Read(export.Files[^1]);

        Assert.DoesNotContain(export.Diagnostics, warning => warning.Id == "not-assembled");
        Assert.All(export.Files.SkipLast(1).Select(StlPart.Read), part => Assert.True(part is { IsWatertight: true, Volume: > 0 }));
        Assert.Equal(pieces, Shells(assembly));
        var (bottom, top) = assembly.Extent;
        Assert.All(Enumerable.Range(0, 7).Select(step => double.Lerp(bottom, top, (step + 0.713) / 7)), z => AssertApart(assembly.Cut(z)));
    }

    [Fact]
    public void A_spur_wheel_is_its_outline_times_its_width()
    {
        const string Pair = "module: 2\nface_width: 12\nwheels: {a: {teeth: 20, bore: 10}, b: 31}\nmeshes: [[a, b]]";

        var solid = StlPart.Of(Pair)["a.stl"];

        Assert.Equal((0, 12), solid.Extent);
        Assert.Equal(1, solid.Volume / (12 * (new Polygon(DxfPart.Of(Pair)["a"].Edge()).Area - (25 * Math.PI))), 1e-3);
    }

    // Were a triangle of a face turned over or missing, the sizes would not add up to the area within the edges.
    [Fact]
    public void The_triangles_of_any_wheels_face_cover_it_once() => Seeds.ForAll(12, seed =>
    {
        var random = new Random(seed);
        int teeth = random.Next(6, 30);
        string bore = random.Next(3) == 0 ? "" : $", bore: {teeth} - 2.5 - {random.Next(1, 30)}/10";
        string model = $"module: 1\nface_width: 2\nwheels: {{a: {{teeth: {teeth}{bore}}}, b: {{teeth: {teeth + 30}, internal: true}}}}";

        foreach (var file in Train.Parse($"{model}\nmeshes: [[a, b]]").ExportStl(new ExportOptions { Force = true }).Files.Take(2))
        {
            var part = StlPart.Read(file);
            var areas = part.Triangles.Where(corners => corners.All(corner => corner.Z == 2))
                .Select(corners => System.Numerics.Vector3.Cross(corners[1] - corners[0], corners[2] - corners[0]).Z / 2.0).ToList();
            Assert.True(part.IsWatertight);
            Assert.All(areas, area => Assert.True(area > 0));
            Assert.Equal(1, areas.Sum() / -part.Cut(1).Sum(edge => Area.OfRingSigned(edge.Coordinates)), 1e-5);
        }
    });

    // A right hand turns anticlockwise as it rises, by b·tan β / r.
    [Theory]
    [InlineData("hand: right", 1, -1)]
    [InlineData("hand: left", -1, 1)]
    [InlineData("hand: right, herringbone: true", 1, 1)]
    public void A_helix_winds_by_its_hand(string keys, int upperSign, int lowerSign)
    {
        var solid = Train.Parse($"module: 1\nhelix: 20\nface_width: 4\nwheels: {{a: {{teeth: 20, {keys}}}, b: 20}}\nmeshes: [[a, b]]")
            .ExportStl(new ExportOptions { Force = true }).Files[0];
        double radius = 10 / Math.Cos(double.DegreesToRadians(20));
        double ToothAt(double z)
        {
            var tip = StlPart.Read(solid).Cut(z)[0].Coordinates.Where(c => double.Hypot(c.X, c.Y) > radius + 0.99)
                .Select(c => Math.Atan2(c.Y, c.X)).Where(angle => Math.Abs(angle) < Math.PI / 20).ToList();
            return (tip.Min() + tip.Max()) / 2;
        }

        double turn = 1.9 * Math.Tan(double.DegreesToRadians(20)) / radius;
        Assert.Equal(upperSign * turn, ToothAt(3.9), 1e-3);
        Assert.Equal(lowerSign * turn, ToothAt(0.1), 1e-3);
    }

    [Fact]
    public void The_planets_touch_the_sun_and_the_ring()
    {
        var edges = StlPart.Of($"module: 1\n{Models["helical"]}")["assembly.stl"].Cut(6.6)
            .FindAll(edge => edge.NumPoints > 500 && edge.EnvelopeInternal.Width < 52);

        var planets = edges.FindAll(edge => edge.Centroid.Distance(new Point(0, 0)) > 1);
        Assert.Equal((3, 5), (planets.Count, edges.Count));
        Assert.All(planets, planet => Assert.All(
            edges.Except(planets), central => Assert.InRange(IndexedFacetDistance.Distance(planet, central), 0, 0.006)));
    }

    /// <summary>No two edges meet, and about any edge the surface winds so that no point lies in two solids.</summary>
    private static void AssertApart(List<LinearRing> edges)
    {
        var insides = edges.ToDictionary(edge => edge, edge => new IndexedPointInAreaLocator(new Polygon(edge)), ReferenceEquality);
        Assert.True(new MultiLineString([.. edges]).IsSimple);
        Assert.All(edges.Where(edge => Orientation.IsCCW(edge.Coordinates)), outer => Assert.Equal(
            0,
            edges.Where(other => !ReferenceEquals(other, outer) && insides[other].Locate(outer[0]) == Location.Interior)
                .Sum(other => Orientation.IsCCW(other.Coordinates) ? 1 : -1)));
    }

    private static IEqualityComparer<LinearRing> ReferenceEquality => ReferenceEqualityComparer.Instance;

    private static int Shells(StlPart part)
    {
        var sets = new QuikGraph.Collections.ForestDisjointSet<System.Numerics.Vector3>();
        foreach (var corner in part.Triangles.SelectMany(triangle => triangle).Distinct())
        {
            sets.MakeSet(corner);
        }

        foreach (var triangle in part.Triangles)
        {
            sets.Union(triangle[0], triangle[1]);
            sets.Union(triangle[0], triangle[2]);
        }

        return sets.SetCount;
    }
}

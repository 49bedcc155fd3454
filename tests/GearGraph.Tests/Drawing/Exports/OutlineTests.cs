using System.Numerics;
using GearGraph.Drawing;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Distance;

namespace GearGraph.Tests.Drawing.Exports;

public class OutlineTests
{
    private const double Tolerance = 0.002;

    // The true curve is where the rack, rolled through all its positions, just reaches. Module 1.
    [Theory]
    [InlineData(8, 0, 0, 20, 1.25, 0.38)]
    [InlineData(12, -0.2, 0, 20, 1.25, 0.38)]
    [InlineData(17, 0, 0, 20, 1.25, 0.38)]
    [InlineData(14, 0.5, 0, 20, 1.4, 0.2)]
    [InlineData(11, 0, 30, 20, 1.25, 0.38)]
    [InlineData(40, 1, 15, 25, 1.25, 0.25)]
    [InlineData(20, 0, 0, 14.5, 1.157, 0)]
    public void An_external_wheel_is_what_the_rack_leaves(
        int teeth, double shift, double helix, double angle, double dedendum, double rounding)
    {
        var wheel = DxfPart.Of(
            FormattableString.Invariant($$"""
                module: 1
                helix: {{helix}}
                pressure_angle: {{angle}}
                dedendum: {{dedendum}}
                root_radius: {{rounding}}
                wheels: {a: {teeth: {{teeth}}, shift: {{shift}}}, b: 30}
                meshes: [[a, b]]
                """),
            new ExportOptions { Force = true })["a"];
        var (alpha, cosHelix) = (double.DegreesToRadians(angle), Math.Cos(double.DegreesToRadians(helix)));
        double radius = teeth / cosHelix / 2;

        // A tooth of the rack, in its normal section, is a wedge with a flat end, grown by the corner's radius.
        double FromRack(double along, double depth)
        {
            double cornerDepth = dedendum - rounding;
            var corner = new Complex((Math.PI / 4) - (cornerDepth * Math.Tan(alpha)) - (rounding / Math.Cos(alpha)), cornerDepth);
            var p = new Complex(Math.Abs(Math.IEEERemainder((along * cosHelix) - (Math.PI / 2), Math.PI)), depth) - corner;
            double fromFlank = (p.Real * Math.Cos(alpha)) + (p.Imaginary * Math.Sin(alpha));
            return (p.Real > 0 && p.Phase > alpha ? p.Magnitude : Math.Max(fromFlank, p.Imaginary)) - rounding;
        }

        double FromCut(Complex point) => Enumerable.Range(-2500, 5001).Select(step => step * 0.0025).Min(travel =>
            point * Complex.FromPolarCoordinates(1, travel / radius) is var p
                ? FromRack(p.Imaginary - travel, radius + shift - p.Real)
                : 0);

        double tip = wheel.Outline.Max(point => point.Magnitude);
        var side =
            wheel.Points.Where(point => point.Phase > 0 && point.Phase <= Math.PI / teeth && point.Magnitude < tip - Tolerance).ToList();
        Assert.True(side.Count > 30);
        Assert.All(side, point => Assert.InRange(FromCut(point), -Tolerance, Tolerance));
        Assert.Equal(radius + shift - dedendum, wheel.Outline.Min(point => point.Magnitude), 1e-6);
    }

    [Fact]
    public void A_ring_has_involute_flanks_a_rounded_root_and_a_rim()
    {
        var ring = DxfPart.Of(
            "module: 2\nwheels: {a: 30, b: {teeth: 80, internal: true, shift: 0.25}}\nmeshes: [[a, b]]",
            new ExportOptions { Rim = Length.FromMillimetres(6) })["b"];

        double alpha = double.DegreesToRadians(20);
        double baseRadius = 80 * Math.Cos(alpha);
        double HalfGap(double radius) => (((Math.PI / 2) + (0.5 * Math.Tan(alpha))) / 80) + Math.Tan(alpha) - alpha
            - (Math.Tan(Math.Acos(baseRadius / radius)) - Math.Acos(baseRadius / radius));
        var side = ring.Points.Where(point => point.Phase > 0 && point.Phase < Math.PI / 80).ToList();
        Assert.All(
            side.Where(point => point.Magnitude is > 78.51 and < 82.5),
            point => Assert.InRange((point.Phase - HalfGap(point.Magnitude)) * baseRadius, 0, 2 * Tolerance));
        Assert.True(side.Count(point => point.Magnitude is > 82.7 and < 82.99) > 5);
        Assert.Equal(78.5, ring.Outline.Min(point => point.Magnitude), 1e-6);
        Assert.Equal(83, ring.Outline.Max(point => point.Magnitude), 1e-6);
        Assert.Equal(89, Assert.Single(ring.Circles).Radius, 1e-6);
    }

    [Fact]
    public void Through_a_mesh_cycle_outlines_never_overlap_and_touch_within_the_backlash() => Seeds.ForAll(24, seed =>
    {
        var random = new Random(seed);
        bool isInternal = seed % 2 == 1;
        int z1 = random.Next(10, 26);
        int z2 = isInternal ? z1 + random.Next(12, 45) : random.Next(14, 45);
        double x1 = random.Next(0, 6) / 10.0;
        double x2 = (isInternal ? x1 : 0) + (random.Next(-1, 4) / 10.0);
        var (module, helix, backlash) = (random.Next(1, 4), random.Next(3) * 12, seed % 4 < 2 ? 0 : 0.15);
        var parts = DxfPart.Of(
            FormattableString.Invariant($$"""
                module: {{module}}
                helix: {{helix}}
                wheels: {a: {teeth: {{z1}}, shift: {{x1}}}, b: {teeth: {{z2}}, shift: {{x2}}, internal: {{isInternal}}} }
                meshes: [{between: [a, b], backlash: {{backlash}}}]
                """),
            new ExportOptions { Force = true });

        int side = isInternal ? -1 : 1;
        double cosHelix = Math.Cos(double.DegreesToRadians(helix));
        double transverse = Math.Atan(Math.Tan(double.DegreesToRadians(20)) / cosHelix);
        double involute =
            Math.Tan(transverse) - transverse + (2 * Math.Tan(double.DegreesToRadians(20)) * (x2 + (side * x1)) / (z2 + (side * z1)));
        double working = Enumerable.Range(0, 50).Aggregate(0.5, (a, _) => a - ((Math.Tan(a) - a - involute) / Math.Pow(Math.Tan(a), 2)));
        double distance = module * (z2 + (side * z1)) / cosHelix / 2 * Math.Cos(transverse) / Math.Cos(working);
        for (int step = 0; step < 8; step++)
        {
            // A tooth of the pinion points along x, into a gap of its mate.
            double turn = Math.Tau / z1 * step / 8;
            var mate = parts["b"].Edge(isInternal ? turn * z1 / z2 : Math.PI + (Math.PI / z2) - (turn * z1 / z2), side * distance);

            // Centred in its play, each flank stands off by half the backlash, taken along the line of action.
            double gap = IndexedFacetDistance.Distance(parts["a"].Edge(turn), mate);
            Assert.InRange(gap, 1e-9, (backlash / 2 * Math.Cos(working)) + (Tolerance * module));
        }
    });

    [Fact]
    public void Backlash_is_shared_between_the_teeth()
    {
        var parts = DxfPart.Of("module: 2\nbacklash: 0.2\nwheels: {a: 25, b: 40}\nmeshes: [[a, b]]");

        double gap = IndexedFacetDistance.Distance(parts["a"].Edge(), parts["b"].Edge(Math.PI + (Math.PI / 40), 65));

        Assert.Equal(0.1 * Math.Cos(double.DegreesToRadians(20)), gap, 2 * Tolerance);
    }

    [Theory]
    [InlineData(7, 0)]
    [InlineData(0, 0.1)]
    public void A_rack_rolls_on_its_pinion(double shift, double backlash)
    {
        var parts = DxfPart.Of(FormattableString.Invariant($$"""
            module: 2
            wheels: {p: {teeth: 18, shift: {{shift / 20}}} }
            sliders: [r]
            meshes: [{between: [p, r], type: rack, length: 100, backlash: {{backlash}}}]
            """));

        Assert.Equal(15 * 2 * Math.PI, parts["r"].Edge().EnvelopeInternal.Width, 1e-6);
        Assert.All(Enumerable.Range(0, 10), step => Assert.InRange(
            IndexedFacetDistance.Distance(
                parts["p"].Edge(step * 0.04), parts["r"].Edge(Math.PI / 2, new(18 + (shift / 10), 18 * step * 0.04))),
            1e-9,
            (backlash / 2) + (2 * Tolerance)));
    }

    [Theory]
    [InlineData(11, 12, 1.5, 7)]
    [InlineData(29, 30, 0.8, 4)]
    [InlineData(18, 20, 2.5, 6)]
    public void A_cycloidal_disc_rolls_on_its_pins(int lobes, int pins, double eccentricity, double pin)
    {
        var parts = DxfPart.Of(FormattableString.Invariant($$"""
            wheels: {disc: {teeth: {{lobes}}, bore: 15}, ring: {teeth: {{pins}}, internal: true, diameter: 80} }
            shafts: {cam: []}
            meshes:
              - {between: [disc, ring], type: cycloidal, eccentric: cam, eccentricity: {{eccentricity}}, pin_diameter: {{pin}},
                 output_holes: 4, output_pin_diameter: 6, output_circle: 40}
            """));

        Assert.Equal([7.5, .. Enumerable.Repeat(3 + eccentricity, 4)], parts["disc"].Circles.Select(circle => circle.Radius));
        Assert.All(Enumerable.Range(0, 12).Select(step => step * 0.13), cam =>
        {
            var disc = parts["disc"].Edge(-cam * (pins - lobes) / lobes, Complex.FromPolarCoordinates(eccentricity, cam));
            Assert.InRange(IndexedFacetDistance.Distance(disc, parts["ring"].Edge()), 1e-9, Tolerance * 80 / pins);
            Assert.True(new Polygon(parts["ring"].Edge()).Contains(new Point(disc[0])));
        });
    }

    [Fact]
    public void A_kerf_moves_every_edge_out_of_the_metal_by_half_its_width()
    {
        const string Pair = "module: 2\nwheels: {a: {teeth: 24, bore: 8}, b: {teeth: 70, internal: true}}\nmeshes: [[a, b]]";
        var (plain, cut) = (DxfPart.Of(Pair), DxfPart.Of(Pair, new ExportOptions { Kerf = Length.FromMillimetres(0.3) }));

        Assert.All(plain.Keys, name =>
        {
            var edge = new IndexedFacetDistance(plain[name].Edge());
            Assert.All(
                cut[name].Points.Take(600), point => Assert.Equal(0.15, edge.Distance(new Point(point.Real, point.Imaginary)), 0.002));
        });
        Assert.Equal(26.15, cut["a"].Outline.Max(point => point.Magnitude), 0.002);
        Assert.Equal(72.35, cut["b"].Outline.Max(point => point.Magnitude), 0.002);
        Assert.Equal((3.85, 79.65), (cut["a"].Circles[0].Radius, cut["b"].Circles[0].Radius));
    }

    // The ring's roots lie 2·(35 + 1.25) mm from its axis.
    [Theory]
    [InlineData("", null, 72.5 + 7)]
    [InlineData(", rim: 12", null, 72.5 + 12)]
    [InlineData(", rim: 12", 4.0, 72.5 + 4)]
    public void A_ring_has_the_rim_that_it_is_rated_with(string key, double? option, double radius)
    {
        var options = new ExportOptions { Rim = option is { } given ? Length.FromMillimetres(given) : null };

        var ring = DxfPart.Of($"module: 2\nwheels: {{a: 24, b: {{teeth: 70, internal: true{key}}}}}\nmeshes: [[a, b]]", options)["b"];

        Assert.Equal(radius, ring.Circles[0].Radius, 6);
    }

    [Theory]
    [InlineData("backlash: 0.1", "")]
    [InlineData("backlash: 0", "")]
    [InlineData("", "'a' and 'b' are made with no play")]
    [InlineData("backlash: 0.1\nstates: {usual: [], other: {set: {z: 40}}}", "a state's 'set' gives 'b' other teeth")]
    public void Teeth_that_the_model_leaves_unsettled_get_a_warning(string keys, string start)
    {
        var train = Train.Parse($"module: 1\nparameters: {{z: 30}}\nwheels: {{a: 20, b: z}}\nmeshes: [[a, b]]\n{keys}");

        var warnings = train.ExportDxf().Diagnostics;

        Assert.Equal(start == "" ? [] : [start], warnings.Select(warning => warning.Message[..start.Length]));
    }
}

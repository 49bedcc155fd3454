using System.Numerics;
using GearGraph.Design.Faces;
using GearGraph.Design.Solids;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Buffer;

namespace GearGraph.Drawing.Exports;

/// <summary>Moves each edge away from the metal by half the width of the cut, to give the path of a beam's or a wire's centre.</summary>
internal static class Kerf
{
    /// <summary>
    /// How much a cut may leave standing in a root that is too narrow for it, in modules. Less stays within the clearance.
    /// </summary>
    private const double MostLeftStanding = 0.1;

    /// <exception cref="ModelException">The cut does not fit between the teeth, or into a hole.</exception>
    public static PartSection Apply(PartSection section, double kerf)
    {
        if (kerf == 0)
        {
            return section;
        }

        bool isRing = section.Rim is not null;
        var enclosed = SectionPolygon.Of([section.Outline]);
        if (section.Holes.Any(hole => hole.Radius <= kerf / 2)
            || kerf > Math.PI * section.Module
            || Offset(enclosed, isRing ? -kerf / 2 : kerf / 2, section.Module) is not Polygon { IsEmpty: false, NumInteriorRings: 0 } path
            || !Reaches(path.Shell, section, kerf))
        {
            throw new ModelException(
                ExportDiagnosticIds.KerfTooWide,
                section.Part.Location,
                $"a kerf of {Prose.Number(kerf)} mm does not reach into the gaps or holes of '{section.Part.Name}'; "
                + "use a finer cut, or a larger module");
        }

        var corners = (path.Shell.IsCCW ? path.Shell : path.Shell.Reverse()).Coordinates;
        return section with
        {
            Outline = [.. corners.SkipLast(1).Select(SectionPolygon.PointOf)],
            Pitches = 1,
            Rim = section.Rim is { } rim ? rim with { Radius = rim.Radius + (kerf / 2) } : null,
            Holes = [.. section.Holes.Select(hole => hole with { Radius = hole.Radius - (kerf / 2) })],
        };
    }

    private static Geometry Offset(Polygon polygon, double distance, double module)
    {
        // A chord over the angle γ lies r·γ²/8 inside its arc.
        double step = Math.Sqrt(8 * ToothProfile.FineTolerance * module / Math.Abs(distance));
        return polygon.Buffer(distance, new BufferParameters((int)Math.Ceiling(Math.PI / 2 / step)) { SimplifyFactor = 0 });
    }

    /// <summary>Whether the cut comes near every corner of the outline. A sharp inner corner is left rounded.</summary>
    private static bool Reaches(LinearRing path, PartSection section, double kerf)
    {
        var index = new NetTopologySuite.Operation.Distance.IndexedFacetDistance(path);
        int stride = (section.Outline.Count / 1000) + 1;
        bool IsReached(Complex corner) =>
            index.Distance(new Point(corner.Real, corner.Imaginary)) <= (kerf / 2) + (MostLeftStanding * section.Module);
        return section.Outline.Where((_, i) => i % stride == 0).All(IsReached);
    }
}

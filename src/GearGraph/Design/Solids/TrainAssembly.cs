using System.Numerics;
using GearGraph.Design.Faces;
using GearGraph.Modelling;

namespace GearGraph.Design.Solids;

/// <summary>
/// Every part as a solid, in its place and phase. Each stage gets a stretch of the z axis to itself, so that only wheels in mesh come
/// near each other, and is moved across so that an axis which it shares with an earlier stage lines up.
/// </summary>
internal sealed class TrainAssembly
{
    private readonly TrainSections sections;
    private readonly Dictionary<PartSection, PartSolid> solids = new(ReferenceEqualityComparer.Instance);

    /// <summary>Each stage's solids, about its own origin.</summary>
    private readonly List<List<PlacedSolid>> stages = [];

    public TrainAssembly(TrainSections sections)
    {
        this.sections = sections;
        foreach (var stage in Stage.AllOf(sections.Written, sections.Gears).Where(stage => stage.Wheels.All(sections.Wheels.ContainsKey)))
        {
            AddStage(stage);
        }

        foreach (var mesh in sections.Meshes)
        {
            AddShapedMesh(mesh);
        }

        Solids = [.. sections.All.Select(section => SolidOf(section, PartSection.AssumedWidth * section.Module)), .. Carriers];
        Placed = JoinStages();
        Warn();
    }

    /// <summary>Each part once, about its own axis.</summary>
    public IReadOnlyList<PartSolid> Solids { get; }

    public IReadOnlyList<PlacedSolid> Placed { get; }

    private ExportWarnings Warnings => sections.Warnings;

    private IEnumerable<PartSolid> Carriers =>
        stages.SelectMany(stage => stage).Where(placed => placed.Part is Carrier).Select(placed => placed.Solid);

    private static string? WhyApart(StageFace face)
    {
        bool isOffCentre = Planes.Chains(face.Stage).Exists(
            chain => chain.Exists(wheel => face.Stage.Geometry[wheel].IsHerringbone) && Planes.Split(face.Stage, chain).Count() > 1);
        return face.PlanesDisagree ? "their planes need different centre distances"
            : face.OutOfStep.Count > 0 ? "in their loop of meshes the teeth fit only with the axes in certain places"
            : face.Collisions.FirstOrDefault() is ({ } a, { } b) ? $"'{a.Name}' would run into '{b.Name}'"
            : isOffCentre ? "one herringbone wheel cannot mesh two others side by side"
            : null;
    }

    /// <summary>A part has one width wherever it stands: the model's, or else the first that is asked for.</summary>
    private PartSolid SolidOf(PartSection section, double width) =>
        solids.TryGetValue(section, out var known) ? known : solids[section] = new PartSolid(section, section.FaceWidth ?? width);

    private void AddStage(Stage stage)
    {
        if (!FaceLayout.TryOf(stage, out var face, out string? why) || (why = WhyApart(face)) is not null)
        {
            Warnings.Add(ExportDiagnosticIds.NotAssembled, stage.Wheels, names => $"{names} are left out of the assembly: {why}");
            return;
        }

        var stack = new StageStack(face, sections, SolidOf);
        var wheels = stack.Stack(isReversed: false);
        if (stage.Set is { Set.Carrier: var carrier } set)
        {
            var plate = new CarrierPlate(stage, carrier, wheels);
            if (plate.Unpinned.Count > 0 && stack.Stack(isReversed: true) is var reversed
                && new CarrierPlate(stage, carrier, reversed) is var other && other.Unpinned.Count < plate.Unpinned.Count)
            {
                (wheels, plate) = (reversed, other);
            }

            wheels.Add(plate.Placed);
            Warnings.Add(
                ExportDiagnosticIds.ShapeAssumed,
                plate.Unpinned,
                names => $"'{carrier.Name}' has pilot holes, and no pins, for {names}; a pin needs a 'bore' on its planet, and a free way");
            if (set.Angles is null && face.Angles is { } assumed)
            {
                Warnings.Add(
                    ExportDiagnosticIds.ShapeAssumed,
                    carrier.Location,
                    $"'{carrier.Name}' is made for {Prose.Count(assumed.Count, "planet")}; give its 'count'");
            }
        }

        stages.Add(wheels);
    }

    private void AddShapedMesh(ShapedMesh mesh)
    {
        double width = mesh.Parts.Max(part => part.Section.FaceWidth) ?? PartSection.AssumedWidth * mesh.Parts[0].Section.Module;
        if (mesh.Pinion is not { } section)
        {
            stages.Add([.. mesh.Parts.OrderBy(part => part.Section.Rim is null).Select(part => Beside(null, 0, part, width))]);
            return;
        }

        var stage = stages.Find(known => known.Exists(placed => placed.Part == section.Part));
        if (stage is null)
        {
            // A tooth points down, so that a rack lies level below it.
            stages.Add(stage = [new PlacedSolid(SolidOf(section, width), 0, -Math.PI / 2, 0)]);
        }

        // Any tooth of the pinion may be the one in mesh. Those that point most nearly down, or else up, come first.
        var pinion = stage.First(placed => placed.Part == section.Part);
        int teeth = ((Wheel)section.Part).Teeth ?? 1;
        var free = Enumerable.Range(0, teeth).Select(tooth => pinion.Rotation + (Math.Tau * tooth / teeth))
            .OrderBy(angle => Math.Round(Math.Abs(Math.Cos(angle)), 6)).ThenBy(Math.Sin)
            .Select(angle => mesh.Parts.Select(part => Beside(pinion, angle, part, pinion.Solid.Width)).ToList())
            .FirstOrDefault(parts => parts.TrueForAll(part => stage.TrueForAll(other => other == pinion || AreApart(part, other))));
        stage.AddRange(free ?? []);
        Warnings.Add(
            ExportDiagnosticIds.NotAssembled,
            free is null ? mesh.Parts.Select(part => part.Section.Part) : [],
            names => $"{names} is left out of the assembly: other parts are in its way on every side of '{section.Part.Name}'");
    }

    /// <summary>A part of a mesh whose origin is at the pinion, and whose x axis points in that direction.</summary>
    private PlacedSolid Beside(PlacedSolid? pinion, double direction, PlacedSection part, double width)
    {
        var solid = SolidOf(part.Section, width);
        double middle = pinion is null ? 0 : (pinion.Bottom + pinion.Top) / 2;
        var centre = (pinion?.Centre ?? 0) + (part.Position * Complex.FromPolarCoordinates(1, direction));
        return new PlacedSolid(solid, centre, direction + part.Rotation, middle - (solid.Width / 2));
    }

    /// <summary>By the corners of a rack, which lie closer together than any wheel is wide.</summary>
    private static bool AreApart(PlacedSolid rack, PlacedSolid other)
    {
        IEnumerable<Complex> Corners(PlacedSolid placed) =>
            placed.Solid.Section.Outline.Select(point => placed.Centre + (point * Complex.FromPolarCoordinates(1, placed.Rotation)));
        double margin = rack.Solid.Section.Module + Math.Abs(rack.Solid.Section.Skew * rack.Solid.Width);
        return rack.Top <= other.Bottom || other.Top <= rack.Bottom || (other.Part is Slider
            ? Corners(rack).All(corner => Corners(other).All(theirs => (corner - theirs).Magnitude > 2 * margin))
            : Corners(rack).All(corner => !other.IsInTheWayOf(new RoundEdge(corner, margin))));
    }

    private List<PlacedSolid> JoinStages()
    {
        var joined = new List<PlacedSolid>();
        var axes = new Dictionary<int, Complex>();
        int AxisOf(PlacedSolid placed) => sections.Geometry.Train.Graph.Axes.AxisOf(placed.Part);
        bool IsOnKnownAxis(PlacedSolid placed) => placed.Part is not Slider && axes.ContainsKey(AxisOf(placed));
        for (var left = stages.ToList(); left.Count > 0;)
        {
            var stage = left.Find(each => each.Exists(IsOnKnownAxis)) ?? left[0];
            left.Remove(stage);
            var shared = stage.Find(IsOnKnownAxis);
            var offset = shared is not null ? axes[AxisOf(shared)] - shared.Centre : Aside(joined, stage);
            double floor = joined.Count == 0 ? 0 : joined.Max(Highest) + (2 * stage[0].Solid.Section.Module);
            double lift = floor - stage.Min(placed => placed.Bottom);
            Warnings.Add(
                ExportDiagnosticIds.NotAssembled,
                shared is null && joined.Count > 0 ? stage.Select(placed => placed.Part) : [],
                names => $"no axis of {names} is known from the parts before, so the assembly sets them aside");
            foreach (var placed in stage)
            {
                joined.Add(placed with { Centre = placed.Centre + offset, Bottom = placed.Bottom + lift });
                axes.TryAdd(AxisOf(placed), joined[^1].Centre);
            }
        }

        return joined;
    }

    private static double Highest(PlacedSolid placed) => placed.Top + placed.Solid.Pins.Select(pin => pin.Length).DefaultIfEmpty().Max();

    private static Complex Aside(List<PlacedSolid> joined, List<PlacedSolid> stage) => joined.Count == 0
        ? 0
        : joined.Max(placed => placed.Centre.Real + placed.Solid.Section.Reach)
            - stage.Min(placed => placed.Centre.Real - placed.Solid.Section.Reach);

    private void Warn()
    {
        foreach (var alike in Solids.Where(solid => solid.Section is { FaceWidth: null, Part: Wheel })
            .GroupBy(solid => Prose.Number(solid.Width)))
        {
            Warnings.Add(
                ExportDiagnosticIds.ShapeAssumed,
                alike.Select(solid => solid.Section.Part),
                names => $"a face width of {alike.Key} mm is assumed for {names}; give a 'face_width'");
        }

        var inStages = stages.SelectMany(stage => stage.Select(placed => placed.Part).Distinct()).Where(part => part is Wheel);
        Warnings.Add(
            ExportDiagnosticIds.NotAssembled,
            inStages.CountBy(part => part).Where(count => count.Value > 1).Select(count => count.Key),
            names => $"the assembly shows {names} once in each stage that it works in");
    }
}

using System.Numerics;
using GearGraph.Abstractions;
using GearGraph.Design.Checks;
using GearGraph.Design.Faces;
using GearGraph.Design.Geometry;
using GearGraph.Design.Rating.Specification;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;

namespace GearGraph.Design.Solids;

/// <summary>How the sections are to be made. Lengths are in mm.</summary>
/// <param name="IsForced">Whether a train that fails its checks is taken too.</param>
/// <param name="Rim">A ring's thickness outside its roots; null for its own <c>rim</c>, or else the usual.</param>
/// <param name="AreSolid">Whether they are for solids, whose helices need a hand and are made of flat facets.</param>
internal sealed record SectionOptions(bool IsForced, double? Rim, bool AreSolid);

/// <summary>
/// The sections of all the parts of a train that have a shape, with a warning for all that is assumed, altered or left out.
/// </summary>
internal sealed class TrainSections
{
    /// <summary>How far a facet of a helical flank may lie from it, in modules. The teeth are thinned to allow for that.</summary>
    public const double FacetTolerance = 0.001;

    public const int MostTeeth = 2_000;

    public const int MostWheels = 200;

    /// <summary>In modules. By ISO 6336-3 a thinner rim weakens a ring's teeth.</summary>
    private const double UsualRim = 3.5;

    private readonly SectionOptions options;
    private readonly Dictionary<Wheel, double> thinning;

    /// <param name="inspection">The train's, if it has been checked already.</param>
    /// <exception cref="ModelException">The train fails its checks, is too large, or has no part with a shape.</exception>
    public TrainSections(Mechanism mechanism, SectionOptions options, Inspection? inspection = null)
    {
        this.options = options;
        if (mechanism.Model.Wheels.Count() > MostWheels)
        {
            throw new ModelException(
                GeneralDiagnosticIds.Limit, mechanism.Model.Location, $"an export has at most {MostWheels} wheels; split the train");
        }

        inspection ??= Inspection.Of(mechanism);
        RefuseFailures([.. inspection.Errors], mechanism.Model);
        Written = inspection.Geometry;
        thinning = ToothThinning.Of(Geometry);
        Gears = AddInvoluteWheels();
        Meshes = [.. mechanism.Model.Meshes.Where(mesh => !mesh.IsInvolutePair).Select(ShapesOf).OfType<ShapedMesh>()];
        foreach (var element in mechanism.Model.Constraints.Concat<Element>(mechanism.Model.TorqueElements)
            .Where(element => element is not Mesh && element.Statement is not null).DistinctBy(element => element.Statement))
        {
            Warnings.Add(
                ExportDiagnosticIds.NoShape, element.Location, $"the {element.TypeName} element {element.Label} has no shape to export");
        }

        Warnings.AddUnsettledTeeth([.. All.Select(section => section.Part)], Geometry);
        if (!All.Any())
        {
            var nothing = new Diagnostic(
                ExportDiagnosticIds.NoShape, new(
                    mechanism.Model.Location.File), Severity.Error, "no part has a shape, so nothing is written");
            throw new ModelException([.. Warnings.All, nothing]);
        }
    }

    public ExportWarnings Warnings { get; } = new();

    /// <summary>The train as the model has it.</summary>
    public TrainGeometry Written { get; }

    /// <summary>The train with the shifts that close its centre distances.</summary>
    public TrainGeometry Geometry => Written.Fitted;

    /// <summary>The teeth of the spur and helical wheels, with their tips as short as their mates need.</summary>
    public IReadOnlyDictionary<Wheel, FittedGear> Gears { get; }

    /// <summary>The spur and helical wheels.</summary>
    public Dictionary<Wheel, PartSection> Wheels { get; } = [];

    /// <summary>The meshes whose types draw their parts.</summary>
    public IReadOnlyList<ShapedMesh> Meshes { get; }

    public IEnumerable<PartSection> All => Wheels.Values.Concat(Meshes.SelectMany(mesh => mesh.Parts).Select(placed => placed.Section));

    private void RefuseFailures(List<Diagnostic> failures, Model model)
    {
        if (failures.Count > 0 && !options.IsForced)
        {
            const string Message = "the train fails its checks, so nothing is written; mend it, or force the export";
            throw new ModelException(
                [.. failures, new(ExportDiagnosticIds.NotBuildable, new(model.Location.File), Severity.Error, Message)]);
        }

        failures.ForEach(failure => Warnings.Add(failure.Id, failure.Location, failure.Message));
    }

    private Dictionary<Wheel, FittedGear> AddInvoluteWheels()
    {
        var wheels = Geometry.Wheels.ToList();
        void LeaveOut(Predicate<Wheel> isUnfit, Func<string, string> why)
        {
            Warnings.Add(ExportDiagnosticIds.NoShape, wheels.FindAll(isUnfit), why);
            wheels.RemoveAll(isUnfit);
        }

        LeaveOut(wheel => !Geometry[wheel].Form.HasModule, names => $"the size of {names} is unknown; give the model a 'module'");
        LeaveOut(
            wheel => wheel.Teeth > MostTeeth, names => $"an export has at most {MostTeeth} teeth on a wheel, so {names} cannot be in it");
        var fitted = TipRelief.Apply(wheels, Geometry.Pairs, Geometry);
        LeaveOut(wheel => !fitted.ContainsKey(wheel), names => $"no involute teeth fit {names}; use more teeth, or another shift");

        var hands = options.AreSolid ? HelixHands.Of(Geometry, Warnings) : [];
        foreach (var wheel in wheels)
        {
            var gear = Geometry[wheel];
            bool hasFacets = options.AreSolid && gear.Form.HelixRadians > 0;
            var profile = ToothProfile.ForCutting(fitted[wheel], thinning[wheel] + (hasFacets ? 3 * FacetTolerance * gear.Form.Module : 0));
            if (!profile.IsSound)
            {
                Warnings.Add(ExportDiagnosticIds.NoShape, wheel.Location, $"the backlash leaves '{wheel.Name}' no teeth; give less");
                continue;
            }

            WarnOfChanges(wheel, Written[wheel].Shift, profile);
            Wheels[wheel] = Section(wheel, gear.Form.Module, profile.Outline(), wheel.IsInternal) with
            {
                Pitches = gear.Teeth,
                Twist = hands.GetValueOrDefault(wheel) * 2 * Math.Tan(gear.Form.HelixRadians) / gear.ReferenceDiameter,
                IsHerringbone = gear.IsHerringbone,
            };
        }

        return fitted;
    }

    private void WarnOfChanges(Wheel wheel, double writtenShift, ToothProfile profile)
    {
        if (Math.Abs(profile.Gear.Shift - writtenShift) > 1e-9)
        {
            Warnings.Add(
                ExportDiagnosticIds.ShapeAltered,
                wheel.Location,
                $"'{wheel.Name}' is made with a shift of {Prose.Number(profile.Gear.Shift, 4)}, which closes the centre distances; "
                + "write that in the model, or 'shift: auto'");
        }

        if (profile.IsShortened)
        {
            Warnings.Add(
                ExportDiagnosticIds.ShapeAltered,
                wheel.Location,
                $"'{wheel.Name}' is made with a tip diameter of {Prose.Number(2 * profile.TipRadius)} mm, since longer teeth would "
                + "strike their mate or run out of flank; write that as its 'tip_diameter', or change the teeth");
        }
    }

    /// <summary>Adds a wheel's bore, or a ring's rim, to its toothed edge.</summary>
    private PartSection Section(Part part, double module, IReadOnlyList<Complex> outline, bool isRing) => new(part, module)
    {
        Outline = outline,
        Rim = isRing ? new RoundEdge(0, outline.Max(point => point.Magnitude) + (RimOf(part) ?? UsualRim * module)) : null,
        Holes = !isRing && (part as Wheel)?.Bore is { } bore ? [new RoundEdge(0, bore / 2)] : [],
        FaceWidth = (part as Wheel)?.FaceWidth,
    };

    private double? RimOf(Part ring) =>
        options.Rim ?? (RatingSection.IsUsedBy(Written.Train.Model) ? Written.Train.Model.Rating.Wheels[ring.Index].Rim : null);

    /// <summary>Null, with a warning, if the mesh's type draws nothing.</summary>
    private ShapedMesh? ShapesOf(Mesh mesh)
    {
        var pinion = mesh is { Law.Contact: Contact.Involute, First: Wheel first } ? Wheels.GetValueOrDefault(first) : null;
        string why = $"a {mesh.Statement.Type.Name} mesh has no shape to export";
        try
        {
            if (mesh.Statement.Type.Shapes(mesh.Statement.Define(Geometry.Train.Model.Parts), SettingsFor(mesh, pinion)) is [_, ..] shapes)
            {
                return new ShapedMesh(mesh, pinion, [.. shapes.Select(shape => Place(shape, mesh, pinion))]);
            }
        }
        catch (MeshException fault)
        {
            why = fault.Message;
        }

        var missing = new[] { mesh.First, mesh.Second }.Where(part => part is not Wheel wheel || !Wheels.ContainsKey(wheel)).ToList();
        if (missing.Count > 0)
        {
            string names = Prose.List(missing.Select(part => Prose.Quote(part.Name)));
            Warnings.Add(ExportDiagnosticIds.NoShape, mesh.Location, $"{names} {(missing.Count > 1 ? "are" : "is")} not written: {why}");
        }

        return null;
    }

    private ShapeSettings SettingsFor(Mesh mesh, PartSection? pinion)
    {
        double backlash = Geometry.BacklashOf(mesh);
        if (pinion?.Part is not Wheel wheel)
        {
            return new ShapeSettings { Backlash = Length.FromMillimetres(backlash) };
        }

        var gear = Geometry[wheel];
        return new ShapeSettings
        {
            Backlash = Length.FromMillimetres(Math.Max(0, backlash - thinning[wheel])),
            Pinion = new InvoluteTeeth
            {
                Module = Length.FromMillimetres(gear.Form.Module),
                PressureAngle = Angle.FromRadians(gear.Form.TransverseAngleRadians),
                ReferenceDiameter = Length.FromMillimetres(gear.ReferenceDiameter),
                TipDiameter = Length.FromMillimetres(gear.TipDiameter),
                RootDiameter = Length.FromMillimetres(gear.RootDiameter),
                Shift = Length.FromMillimetres(gear.Shift * gear.Form.Module),
            },
        };
    }

    private PlacedSection Place(PartShape shape, Mesh mesh, PartSection? pinion)
    {
        var model = Geometry.Train.Model;
        var part = model.Parts[shape.Part.Index];
        Complex[] outline = [.. shape.Outline.Select(Polyline.Of)];
        double module = pinion?.Module ?? (part as Wheel)?.Module?.Value
            ?? 2 * outline.Max(point => point.Magnitude) / ((part as Wheel)?.Teeth ?? PartSection.AssumedWidth);
        var section = Section(part, module, outline, shape.IsRing);
        var holes = shape.Holes.Select(hole => new RoundEdge(Polyline.Of(hole.Centre), hole.Diameter.Millimetres / 2));
        section = section with { Holes = [.. section.Holes, .. holes] };
        if (part is Slider && pinion?.Part is Wheel wheel)
        {
            // The pinion's section turns along its face, and the rack's moves with it as if they rolled.
            double skew = pinion.Twist * Geometry[wheel].ReferenceDiameter / 2 * Math.Sin(shape.Rotation.Radians);
            section = section with { FaceWidth = pinion.FaceWidth, Skew = skew, IsHerringbone = pinion.IsHerringbone };
        }

        if (shape.Assumption is { } assumption)
        {
            Warnings.Add(ExportDiagnosticIds.ShapeAssumed, mesh.Location, assumption);
        }

        return new PlacedSection(section, Polyline.Of(shape.Position), shape.Rotation.Radians);
    }
}

/// <summary>A mesh whose type draws its parts. The pinion, if it has one, is at the origin with a tooth on the x axis.</summary>
internal sealed record ShapedMesh(Mesh Mesh, PartSection? Pinion, IReadOnlyList<PlacedSection> Parts);

/// <summary>A section in its mesh: turned by an angle in radians, then moved.</summary>
internal sealed record PlacedSection(PartSection Section, Complex Position, double Rotation);

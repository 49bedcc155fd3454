using System.Numerics;
using GearGraph.Abstractions;
using GearGraph.Design.Geometry;
using GearGraph.Gearing;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph.Design.Forces;

/// <summary>Turns the torques of meshes into forces on the teeth and pins as written. Planets share the load equally.</summary>
internal sealed class ToothForces(Mechanism mechanism)
{
    /// <summary>The key by which a mesh type with a thread may take the thread's size.</summary>
    private const string DiameterKey = "diameter";

    private const double MillimetresPerMetre = 1000;
    private const double SecondsPerMinute = 60;

    private bool? isSized;

    /// <summary>Whether anything gives the train a size. If not, no geometry need be built.</summary>
    public bool HasSize => isSized ??=
        mechanism.Model.Parts.Any(part => part is Slider or Wheel { Module: not null } or Wheel { Diameter: not null })
        || mechanism.Model.Meshes.Any(mesh => ThreadDiameter(mesh) is not null);

    public TrainGeometry Geometry => field ??= new TrainGeometry(mechanism);

    public Model Model => mechanism.Model;

    public List<Body> Planets => mechanism.Graph.Planets;

    /// <summary>The meshes of known size that share two axes but not a centre distance, or do not fit their housing.</summary>
    public IReadOnlyList<Mesh> UnequalCentres => field ??= !HasSize ? [] :
    [
        .. Geometry.Lines.Where(line => (line.Pairs.Count > 1 || line.Housing is not null) && !line.Agrees(Geometry.Teeth))
            .Where(line => line.Wheels.All(wheel => Geometry[wheel].Form.HasModule && !wheel.IsAssumed))
            .SelectMany(line => line.Pairs, (_, pair) => pair.Mesh),
    ];

    /// <summary>What the model must give for the mesh to have a force.</summary>
    public static string MissingSize(MeshLoad load)
    {
        var mesh = load.Mesh.Mesh;
        return (Measured(load) ?? mesh.First) switch
        {
            _ when mesh.Law.Contact is Contact.Involute or Contact.Conical => "give the wheels a 'module'",
            var part when IsSizedByMesh(part, mesh) => $"give the mesh {mesh.Label} a 'diameter'",
            Wheel wheel => $"give '{wheel.Name}' a 'diameter'",
            var part => $"name a wheel with a 'diameter' in place of '{part.Name}'",
        };
    }

    /// <summary>Null if the torque is not unique, or the driving wheel's size is not known.</summary>
    public MeshForce? Of(MeshLoad load)
    {
        var mesh = load.Mesh.Mesh;
        double? ForceOn(Part part) => Math.Abs(TorqueOn(part, load) ?? double.NaN) / Lever(part, mesh);
        var part = Measured(load) ?? (HasSize && ForceOn(mesh.First) is null ? mesh.Second : mesh.First);
        if (!HasSize || ForceOn(part) is not { } total || !double.IsFinite(total))
        {
            return null;
        }

        double? copies = Copies(load.Mesh.Satellite ?? load.Mesh.First);
        var force = new MeshForce(total / (copies ?? 1), copies);
        return mesh.Law.Contact == Contact.Involute && (Geometry.GearOf(part) ?? Geometry.GearOf(mesh.Other(part))) is { } gear
            ? WithAxialSign(Resolved(force, gear, Geometry.PairOf(mesh)), load)
            : force;
    }

    /// <summary>The diameter in mm at which a mesh's force acts on a turning part; null if it is not known.</summary>
    public double? DiameterOf(Part part, Mesh mesh) => Lever(part, mesh) * 2 * MillimetresPerMetre;

    /// <summary>The sum on each body that has a wheel of known hand: on one planet, and on a sun or a ring from all the planets.</summary>
    public IEnumerable<AxialLoad> AxialLoads(Loads loads)
    {
        if (!HasSize || loads.Torques is null || !mechanism.Model.Wheels.Any(wheel => wheel.Hand is not null))
        {
            return [];
        }

        double? On(Body body, MeshLoad load) => load switch
        {
            { Mesh.Mesh.Law.Contact: Contact.Wrapped or Contact.Rolling } => 0,
            _ when Of(load) is { } force => force.AxialOnFirst * (load.Mesh.First == body ? 1 : -1) * (force.SharedBy ?? 1) / Copies(body),
            _ => null,
        };
        var meshesOf = loads.Meshes.SelectMany(load => new[] { load.Mesh.First, load.Mesh.Second }, KeyValuePair.Create)
            .ToLookup(end => end.Value, end => end.Key);
        AxialLoad Sum(Body body)
        {
            var forces = meshesOf[body].Select(load => On(body, load)).ToList();
            double? sum = forces.Aggregate((double?)0, (total, force) => total + force);
            return new AxialLoad(body, Math.Abs(sum ?? 1) < 1e-9 * forces.Max(force => Math.Abs(force ?? 0)) ? 0 : sum);
        }

        return Geometry.Wheels.Where(wheel => Geometry[wheel].Hand is not null).Select(mechanism.Graph.BodyOf).Distinct().Select(Sum);
    }

    /// <summary>For each satellite of spur or helical wheels whose forces and their directions are known.</summary>
    public IEnumerable<PinLoad> PinLoads(Loads loads) => HasSize && loads.Torques is not null
        ? Geometry.Sets.Where(HasKnownDirections)
            .SelectMany(set => set.Set.SatelliteBodies.Select(body => PinLoadOf(body, set, loads))).OfType<PinLoad>()
        : [];

    /// <summary>The part on which the force is taken: the driver, but the thread if a slider drives that. Null if either will do.</summary>
    private static Part? Measured(MeshLoad load) =>
        load.Mesh.Mesh is { Law.Contact: Contact.Thread, Second: Slider } mesh ? mesh.First : load.Driver;

    /// <summary>Whether the part is a thread whose diameter the mesh itself may give.</summary>
    private static bool IsSizedByMesh(Part part, Mesh mesh) => part == mesh.First && mesh.Law.Contact == Contact.Thread
        && mesh.Statement.Type.Keys.Any(key => key is { Name: DiameterKey, Unit: Unit.Millimetre });

    /// <summary>A rack works at its pinion's reference circle, whatever the shift. A pair that cannot mesh has no working forces.</summary>
    private static MeshForce Resolved(MeshForce force, CylindricalGear gear, MeshedPair? pair)
    {
        var form = gear.Form;
        double alongLineOfAction = force.Tangential / Math.Cos(form.TransverseAngleRadians);
        var atReference = force with
        {
            Radial = force.Tangential * Math.Tan(form.TransverseAngleRadians),
            Axial = gear.IsHerringbone ? 0 : force.Tangential * Math.Tan(form.HelixRadians),
        };
        if (pair is { IsMatched: false } or { Gears.CanMesh: false })
        {
            return atReference;
        }

        var (sin, cos) = Math.SinCos(pair?.Gears.WorkingAngleRadians ?? form.TransverseAngleRadians);
        return atReference with { WorkingTangential = alongLineOfAction * cos, WorkingRadial = alongLineOfAction * sin };
    }

    private static double? TorqueOn(Part part, MeshLoad load) => part == load.Mesh.Mesh.First ? load.TorqueOnFirst : load.TorqueOnSecond;

    /// <summary>How many of this body the train has; null if a carrier gives no count.</summary>
    private static double? Copies(Body body) => body is { Holder: { } carrier, Guide: { } guide }
        ? (carrier.Count ?? (guide.IsSlider ? 1 : null)) * Copies(guide)
        : 1;

    private static bool HasKnownDirections(SetGeometry set) =>
        set is { Layout.IsDetermined: true, Pins: { } pins } && (pins.Count == 1 || !set.Wheels.Any(wheel => wheel.IsAssumed));

    private static double? ThreadDiameter(Mesh mesh) =>
        IsSizedByMesh(mesh.First, mesh) ? mesh.Statement.Number(DiameterKey) : null;

    /// <summary>A right-hand wheel is pushed along the axis against the torque that its mate puts on it, taken as a vector.</summary>
    private MeshForce WithAxialSign(MeshForce force, MeshLoad load)
    {
        var mesh = load.Mesh.Mesh;
        var hand = Geometry.PairOf(mesh) is { HasSuitedHands: false } ? null : Geometry.GearOf(mesh.First)?.Hand;
        return force with { AxialOnFirst = force.Axial == 0 ? 0 : -(int?)hand * Math.Sign(load.TorqueOnFirst ?? 0) * force.Axial };
    }

    /// <summary>What the part's torque is divided by to give the force: its radius in metres, or 1 for a slider.</summary>
    private double? Lever(Part part, Mesh mesh)
    {
        bool isThread = mesh.Law.Contact == Contact.Thread;
        if (IsSizedByMesh(part, mesh))
        {
            // A wheel that stands for a screw is only fixed to it, and its diameter is not the thread's.
            return (ThreadDiameter(mesh) ?? (mesh.Second is Slider ? null : (part as Wheel)?.Diameter?.Value)) / 2 / MillimetresPerMetre;
        }

        if (part is not Wheel wheel)
        {
            return part is Slider && !isThread ? 1 : null;
        }

        double? diameter = mesh.Law.Contact switch
        {
            _ when mesh.Other(part) is Slider && !isThread => mesh.GainFrom(part).Abs().Value * SecondsPerMinute / Math.PI,
            Contact.Involute => Geometry.GearOf(wheel) is { Form.HasModule: true } gear ? gear.ReferenceDiameter : null,
            Contact.Conical => wheel.Diameter?.Value ?? ((wheel.Module ?? (mesh.Other(part) as Wheel)?.Module)?.Value * wheel.Teeth
                / Math.Cos(double.DegreesToRadians(wheel.Helix))),
            _ => wheel.Diameter?.Value,
        };
        return diameter / 2 / MillimetresPerMetre;
    }

    /// <summary>
    /// Adds up the forces along the lines of action. Teeth push apart whichever way they drive, so the mirror image
    /// of a set is loaded as the set is with its torques reversed.
    /// </summary>
    private PinLoad? PinLoadOf(Body satellite, SetGeometry set, Loads loads)
    {
        var (driving, parting) = (Complex.Zero, Complex.Zero);
        foreach (var placed in set.Set.Meshes.Where(mesh => mesh.First == satellite || mesh.Second == satellite))
        {
            var load = loads.Meshes[placed.Mesh.Index];
            if (Of(load) is not { WorkingTangential: { } tangential, WorkingRadial: { } radial })
            {
                return null;
            }

            var own = (Wheel)(placed.First == satellite ? placed.Mesh.First : placed.Mesh.Second);
            var toMate = PlaceOf(placed.Mesh.Other(own), set) - PlaceOf(own, set);
            var toContact = toMate / toMate.Magnitude * (placed.Mesh.Ring is not null && !own.IsInternal ? -1 : 1);
            driving += Complex.ImaginaryOne * toContact * Math.Sign(TorqueOn(own, load) ?? 0) * tangential;
            parting += toContact * (own.IsInternal ? 1 : -1) * radial;
        }

        var (one, mirrored) = ((driving + parting).Magnitude, (driving - parting).Magnitude);
        return double.IsFinite(one + mirrored)
            ? new PinLoad(satellite, Math.Max(one, mirrored), Copies(satellite), DependsOnLayout: Math.Abs(one - mirrored) > 1e-9 * one)
            : null;
    }

    private static Complex PlaceOf(Part part, SetGeometry set) =>
        set.PinOf(part) is { } pin ? Complex.FromPolarCoordinates(pin.Radius, pin.AngleRadians) : Complex.Zero;
}

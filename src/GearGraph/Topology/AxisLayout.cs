using GearGraph.Abstractions;
using GearGraph.Modelling;
using QuikGraph;

namespace GearGraph.Topology;

/// <summary>
/// Which parts share an axis, and which axes are parallel. Finds the tilted satellites, and refuses what no housing
/// could hold. The frame has no one axis, so each part fixed to it has its own.
/// </summary>
internal sealed class AxisLayout
{
    private readonly Model model;
    private readonly BodyTree bodies;
    private readonly DiagnosticBag faults;
    private readonly List<Alignment> coaxial = [];
    private readonly int[] axes;

    public AxisLayout(Model model, BodyTree bodies, List<PlacedMesh> meshes, DiagnosticBag faults)
    {
        this.model = model;
        this.bodies = bodies;
        this.faults = faults;
        foreach (var mesh in meshes)
        {
            AlignWithCarrier(mesh);
        }

        foreach (var (a, b) in model.Coaxial)
        {
            AlignByName(a, b, "'coaxial'", a.Location);
        }

        foreach (var coupling in model.Couplings)
        {
            AlignByName(coupling.A, coupling.B, $"the {coupling.Noun} '{coupling.Name}'", coupling.Location);
        }

        foreach (var part in model.Parts)
        {
            if (part is Joint { Between: var (a, b) })
            {
                AlignByName(a, b, $"the joint '{part.Name}'", part.Location);
            }
        }

        axes = Components(CoaxialEdges());
        var turning = meshes.FindAll(mesh => mesh.Mesh.First is not Slider && mesh.Mesh.Second is not Slider);
        turning.FindAll(placed => IsWronglyCoaxial(placed.Mesh)).ForEach(RefuseCoaxialMesh);
        AreAllParallel = turning.Count == meshes.Count && turning.TrueForAll(mesh => mesh.Mesh.Law.Axes == Axes.Parallel);
        if (!AreAllParallel)
        {
            FindTilts(turning);
            RefuseLikeSenses(turning);
        }
    }

    /// <summary>Whether every mesh is between turning parts on parallel axes.</summary>
    public bool AreAllParallel { get; }

    /// <summary>The indexes of the satellites whose axes are not parallel to their carriers'.</summary>
    public HashSet<int> TiltedBodies { get; } = [];

    /// <summary>A number that the parts on one axis share.</summary>
    public int AxisOf(Part part) => axes[AxisPart(part).Index];

    /// <summary>The part that stands for a part's axis: its body's, or itself if it is fixed to the frame.</summary>
    private Part AxisPart(Part part) => bodies[part].IsFrame ? part : bodies[part].NamePart;

    private List<Edge<Part>> CoaxialEdges() => coaxial.ConvertAll(each => new Edge<Part>(AxisPart(each.Part), AxisPart(each.Centre)));

    private int[] Components(IEnumerable<Edge<Part>> links)
    {
        int[] labels = new int[model.Parts.Count];
        foreach (var group in Graphs.Components(model.Parts, links))
        {
            group.ForEach(part => labels[part.Index] = group[0].Index);
        }

        return labels;
    }

    private void AlignWithCarrier(PlacedMesh mesh)
    {
        var centre = mesh.Satellite?.Holder ?? mesh.Mesh.NamedReference;
        Part?[] central = mesh.Satellite is null ? [mesh.Mesh.First, mesh.Mesh.Second] : [mesh.Planetary];
        foreach (var part in central)
        {
            if (centre is not null && part is not (null or Slider) && CanShareAxis(bodies[part], bodies[centre]))
            {
                coaxial.Add(new Alignment(part, centre, null, mesh.Mesh.Location));
            }
        }
    }

    /// <summary>Whether the two can share an axis: they have one guide, or one of them is the frame and guides the other.</summary>
    private static bool CanShareAxis(Body a, Body b) => (a.Guide ?? a) == (b.Guide ?? b);

    private void AlignByName(PartReference a, PartReference b, string cause, SourceLocation location)
    {
        var (first, second) = (bodies[a], bodies[b]);
        bool isOnGuide = first.Guide == second || second.Guide == first;
        if (first == second)
        {
            faults.Add(
                TopologyDiagnosticIds.OneBody,
                location,
                $"{cause} joins '{a.Name}' and '{b.Name}', which are one rigid body already; remove it, or take one off '{first.Name}'");
        }
        else if (!isOnGuide && first.Guide != second.Guide)
        {
            var (planet, carrier) = first.Depth > second.Depth ? (a, first.Holder) : (b, second.Holder);
            faults.Add(
                TopologyDiagnosticIds.NotCoaxial,
                location,
                $"{cause} joins '{a.Name}' and '{b.Name}', which cannot be coaxial: '{planet.Name}' orbits with '{carrier?.Name}'; "
                + "name the carrier or a central wheel");
        }
        else if (!isOnGuide && first.IsSlider != second.IsSlider)
        {
            faults.Add(
                TopologyDiagnosticIds.TurningAndSliding,
                location,
                $"{cause} joins '{a.Name}' and '{b.Name}', of which one slides and one turns; link them by a mesh");
        }
        else if (CanShareAxis(first, second) && a.Index != Model.FrameIndex && b.Index != Model.FrameIndex)
        {
            coaxial.Add(new Alignment(model[a], model[b], cause, location));
        }
    }

    private bool IsWronglyCoaxial(Mesh mesh) =>
        mesh is { NamedReference: null, Law.Contact: not Contact.Other } && AxisOf(mesh.First) == AxisOf(mesh.Second);

    private void RefuseCoaxialMesh(PlacedMesh placed)
    {
        var mesh = placed.Mesh;
        var path = Graphs.Linking(coaxial, each => (AxisPart(each.Part), AxisPart(each.Centre)))
            .ShortestPath(AxisPart(mesh.First), AxisPart(mesh.Second));
        var fault = CoaxialMeshFault.Of(mesh, path.ConvertAll(edge => edge.Tag), bodies);
        faults.Add(fault.Id, fault.Location, fault.Message);
    }

    private void FindTilts(List<PlacedMesh> meshes)
    {
        var crossing = meshes.FindAll(mesh => mesh.Mesh.Law.Axes != Axes.Parallel).ConvertAll(mesh => mesh.Mesh);
        var parallel = meshes.Where(mesh => mesh.Mesh.Law.Axes == Axes.Parallel)
            .Select(mesh => new Edge<Part>(AxisPart(mesh.Mesh.First), AxisPart(mesh.Mesh.Second)));
        int[] directions = Components(parallel.Concat(CoaxialEdges()));
        int DirectionOf(Part part) => directions[AxisPart(part).Index];

        var angled = new HashSet<int>();
        foreach (var mesh in crossing)
        {
            angled.UnionWith([DirectionOf(mesh.First), DirectionOf(mesh.Second)]);
            if (DirectionOf(mesh.First) == DirectionOf(mesh.Second) && AxisOf(mesh.First) != AxisOf(mesh.Second))
            {
                faults.Add(
                    TopologyDiagnosticIds.ParallelAxes,
                    mesh.Location,
                    $"a {mesh.Statement.Type.Name} mesh needs axes at an angle, but other meshes make '{mesh.First.Name}' and "
                    + $"'{mesh.Second.Name}' parallel; check the type of each mesh between them");
            }
        }

        bool IsTilted(Body body) => body is { IsSlider: false, Guide.IsSlider: false, Holder: { } carrier }
            && DirectionOf(body.NamePart) != DirectionOf(carrier) && angled.Contains(DirectionOf(body.NamePart));
        TiltedBodies.UnionWith(bodies.Moving.Where(IsTilted).Select(body => body.Index));
    }

    /// <summary>Two coaxial cones touch a pinion on its opposite sides, so seen from its axis they turn opposite ways.</summary>
    private void RefuseLikeSenses(List<PlacedMesh> meshes)
    {
        var seen = new Dictionary<PinionSide, Mesh>();
        var conical = meshes.Select(placed => placed.Mesh).Where(mesh => mesh.Law is { Axes: Axes.Intersecting, Contact: Contact.Conical });
        foreach (var mesh in conical)
        {
            foreach (var pinion in new[] { mesh.First, mesh.Second })
            {
                var key = new PinionSide(pinion, AxisOf(mesh.Other(pinion)), mesh.Law.Sense);
                if (!seen.TryAdd(key, mesh) && seen[key].Other(pinion) != mesh.Other(pinion))
                {
                    faults.Add(
                        TopologyDiagnosticIds.BevelSense,
                        mesh.Location,
                        $"'{seen[key].Other(pinion).Name}' and '{mesh.Other(pinion).Name}' share an axis and mesh opposite sides of "
                        + $"'{pinion.Name}', so they must counter-rotate; give one of the two meshes 'sense: same', and the other not");
                }
            }
        }
    }

    private sealed record PinionSide(Part Pinion, int MatesAxis, Sense Sense);
}

/// <summary>A part on the axis of another. The cause is what the model says to that effect; null if a mesh implies it.</summary>
internal sealed record Alignment(Part Part, Part Centre, string? Cause, SourceLocation Location);

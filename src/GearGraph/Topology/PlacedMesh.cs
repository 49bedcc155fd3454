using GearGraph.Modelling;

namespace GearGraph.Topology;

/// <summary>A mesh with the bodies of its two parts, and its reference: the body in which both axes stand still.</summary>
internal sealed record PlacedMesh(Mesh Mesh, Body First, Body Second, Body Reference)
{
    /// <summary>The satellite that it puts in a set, on the reference; null for a mesh of no set.</summary>
    public Body? Satellite => IsSatellite(First) ? First : IsSatellite(Second) ? Second : null;

    /// <summary>The part on the carrier's axis that meshes a satellite; null if the mesh has none.</summary>
    public Part? Planetary => IsSatellite(First) == IsSatellite(Second) ? null : IsSatellite(First) ? Mesh.Second : Mesh.First;

    /// <summary>Whether it is part of a planetary set. What rides on a slider is in none.</summary>
    public bool IsInSet => Satellite is not null && !Reference.IsSlider;

    public bool JoinsSatellites => IsInSet && IsSatellite(First) && IsSatellite(Second);

    public Placed<Constraint> AsConstraint => new(Mesh, [new Side(First, Reference), new Side(Second, Reference)]);

    /// <summary>Finds the reference; null, with a fault, if no body holds both axes.</summary>
    public static PlacedMesh? Find(Mesh mesh, BodyTree bodies, DiagnosticBag faults)
    {
        var (first, second) = (bodies[mesh.First], bodies[mesh.Second]);
        string Parts() => $"'{mesh.First.Name}' and '{mesh.Second.Name}'";
        if (first == second)
        {
            faults.Add(TopologyDiagnosticIds.OneBody, mesh.Location, mesh.First == mesh.Second
                ? $"'{mesh.First.Name}' cannot mesh with itself; name its mate"
                : $"{Parts()} are one rigid body, so they cannot mesh; remove the mesh, or take one off '{first.Name}'");
            return null;
        }

        if (mesh.NamedReference is { } named)
        {
            if (bodies[named] != first && bodies[named] != second && !bodies[named].IsSlider)
            {
                return new PlacedMesh(mesh, first, second, bodies[named]);
            }

            faults.Add(
                TopologyDiagnosticIds.MisplacedCam,
                mesh.Location,
                $"'{named.Name}' must turn apart from {Parts()}; give it a shaft of its own");
            return null;
        }

        var reference = first.Guide == second.Guide
            ? first.Guide
            : CarrierOf(first, second, mesh.Second) ?? CarrierOf(second, first, mesh.First);
        reference ??= IsOnFloor(first, second) ? first.Guide : null;
        if (reference is null)
        {
            RefuseNoCommonCarrier(mesh, first, second, faults);
        }

        return reference is null ? null : new PlacedMesh(mesh, first, second, reference);
    }

    public Body BodyOf(Part part) => part == Mesh.First ? First : Second;

    public bool IsSatellite(Body body) => body.Holder is not null && body.Guide == Reference;

    /// <summary>The same mesh on another build of the same bodies.</summary>
    public PlacedMesh On(BodyTree bodies) => new(Mesh, bodies[Mesh.First], bodies[Mesh.Second], bodies[Reference.NamePart]);

    /// <summary>A wheel rolls on a floor from a steered pod only if its axle lies across the pod's axis.</summary>
    public void RefuseUprightOnFloor(DiagnosticBag faults)
    {
        if (Mesh.NamedReference is null && IsOnFloor(First, Second) && !First.IsTilted)
        {
            RefuseNoCommonCarrier(Mesh, First, Second, faults);
        }
    }

    /// <summary>Whether a wheel on a turning carrier meets a slider of the frame, which then stands for the distance rolled.</summary>
    private static bool IsOnFloor(Body wheel, Body floor) =>
        wheel is { IsSlider: false, Guide: { IsSlider: false, Guide.IsFrame: true } } && floor is { IsSlider: true, Guide.IsFrame: true };

    private static void RefuseNoCommonCarrier(Mesh mesh, Body first, Body second, DiagnosticBag faults) => faults.Add(
        TopologyDiagnosticIds.NoCommonCarrier,
        mesh.Location,
        $"'{mesh.First.Name}' and '{mesh.Second.Name}' cannot stay in mesh: one rides on '{first.Guide ?? first}' and the other on "
        + $"'{second.Guide ?? second}', so their centre distance would change; hold both in one carrier, or join the carriers in a shaft");

    /// <summary>The guide of one body, if the other part is fixed to it or moves along its axis.</summary>
    private static Body? CarrierOf(Body held, Body other, Part otherPart)
    {
        if (held.Guide is not { } carrier || carrier == other)
        {
            return held.Guide;
        }

        bool isCentral = carrier.Guide is { } above && (other.Guide == above || other == above);
        return isCentral && carrier.IsSlider == otherPart is Slider ? carrier : null;
    }
}

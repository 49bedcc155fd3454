using System.Collections.ObjectModel;
using GearGraph.Design.Forces;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;

namespace GearGraph;

/// <summary>
/// The forces on teeth and planet pins in one state. All are for the teeth and shifts as the model has them, and never
/// for shifts that a check proposes. Planets share the load equally.
/// </summary>
public sealed record ForcesResult
{
    private ForcesResult()
    {
    }

    /// <summary>One for each mesh, in the model's order.</summary>
    public IReadOnlyList<MeshForceResult> Meshes { get; private init; } = [];

    /// <summary>One for each planet of each set.</summary>
    public IReadOnlyList<PinLoadResult> Pins { get; private init; } = [];

    /// <summary>
    /// For each shaft or planet that has a wheel of known hand, the sum of its meshes' axial forces in N; null if one is not
    /// known. It is positive along the axis about which a positive speed is right-handed.
    /// </summary>
    public IReadOnlyDictionary<string, double?> AxialLoads { get; private init; } = ReadOnlyDictionary<string, double?>.Empty;

    /// <summary>The meshes whose centre distances should agree, and do not. The shifts that cure that will change their forces.</summary>
    public IReadOnlyList<string> UnequalCentres { get; private init; } = [];

    internal static ForcesResult Of(Mechanism mechanism, Loads loads) => Of(new ToothForces(mechanism), loads);

    /// <summary>Several states can share the geometry that the forces are worked out from.</summary>
    internal static ForcesResult Of(ToothForces forces, Loads loads)
    {
        MeshForceResult ForcesOf(List<ElementLoad> mesh) =>
            mesh is [MeshLoad load] ? new(load, forces.Of(load)) : new(mesh[0].Element.Label);
        var meshes = loads.ByStatement(forces.Model).ConvertAll(ForcesOf);
        if (!forces.HasSize)
        {
            return new ForcesResult { Meshes = meshes, Pins = forces.Planets.ConvertAll(planet => new PinLoadResult(planet, null)) };
        }

        var pins = forces.PinLoads(loads).ToDictionary(pin => pin.Satellite);
        return new ForcesResult
        {
            Meshes = meshes,
            Pins = forces.Planets.ConvertAll(planet => new PinLoadResult(planet, pins.GetValueOrDefault(planet))),
            AxialLoads = forces.AxialLoads(loads).ToDictionary(load => load.Body.Name, load => load.Force),
            UnequalCentres = [.. forces.UnequalCentres.Select(mesh => mesh.Label)],
        };
    }
}

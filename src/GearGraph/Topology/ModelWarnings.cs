using GearGraph.Abstractions;
using GearGraph.Modelling;

namespace GearGraph.Topology;

/// <summary>Warns of what solves as written, but is almost surely a slip of the pen.</summary>
internal static class ModelWarnings
{
    public static List<Diagnostic> About(Model model, TrainGraph graph) =>
        [.. AboutMeshes(model), .. AboutUnmarkedRings(graph), .. model.Meshes.Any(HasNoFlanks) ? AboutFlankKeys(model) : []];

    private static IEnumerable<Diagnostic> AboutMeshes(Model model)
    {
        var earlier = new Dictionary<Pairing, Mesh>(model.Meshes.Count);
        foreach (var mesh in model.Meshes)
        {
            var (a, b) = (mesh.First.Index, mesh.Second.Index);
            var pairing = new Pairing(Math.Min(a, b), Math.Max(a, b), mesh.Statement.Type.Name);
            if (!earlier.TryAdd(pairing, mesh))
            {
                yield return Warning(
                    TopologyDiagnosticIds.RepeatedMesh,
                    mesh.Location,
                    $"this mesh repeats the one on line {earlier[pairing].Location.Line}; remove one, and give like planets by 'count'");
            }

            if (mesh.Ring is { } ring && mesh.Other(ring) is Wheel inner && ring.Teeth <= inner.Teeth)
            {
                yield return Warning(
                    TopologyDiagnosticIds.SmallRing,
                    ring.Location,
                    $"the ring '{ring.Name}' has no more teeth than '{inner.Name}' inside it; check their teeth");
            }
        }
    }

    private static IEnumerable<Diagnostic> AboutUnmarkedRings(TrainGraph graph)
    {
        foreach (var set in graph.Sets)
        {
            if (UnmarkedRing(set) is { } ring)
            {
                yield return Warning(
                    TopologyDiagnosticIds.UnmarkedRing,
                    ring.Location,
                    $"'{ring.Name}' is solved as a sun, but has the teeth of a ring; if it is one, add 'internal: true'");
            }
        }
    }

    private static IEnumerable<Diagnostic> AboutFlankKeys(Model model)
    {
        var flankless = PartsOf(model.Meshes.Where(HasNoFlanks));
        flankless.ExceptWith(PartsOf(model.Meshes.Where(mesh => !HasNoFlanks(mesh))));
        return model.Wheels.Where(flankless.Contains).SelectMany(wheel => wheel.FlankKeys.Select(key => Warning(
            TopologyDiagnosticIds.NoGearTeeth, wheel.Location, $"'{key}' is for gear teeth, and '{wheel.Name}' meshes none; remove it")));
    }

    private static HashSet<Part> PartsOf(IEnumerable<Mesh> meshes) => [.. meshes.SelectMany(mesh => new[] { mesh.First, mesh.Second })];

    /// <summary>Two suns on one planet wheel differ by a few teeth at most; a sun and a ring by about twice the planet's.</summary>
    private static Wheel? UnmarkedRing(PlanetarySet set) =>
        set is { Satellites: [var planet], Planetaries: [{ IsInternal: false } a, { IsInternal: false } b] }
        && set.Meshes.All(placed => placed.Mesh.IsInvolutePair) && Math.Abs(a.Teeth - b.Teeth ?? 0) > planet.Teeth
            ? a.Teeth > b.Teeth ? a : b
            : null;

    private static bool HasNoFlanks(Mesh mesh) => mesh.Law.Contact is Contact.Wrapped or Contact.Rolling;

    private static Diagnostic Warning(string id, SourceLocation location, string message) => new(id, location, Severity.Warning, message);

    private sealed record Pairing(int LowerPart, int HigherPart, string MeshType);
}

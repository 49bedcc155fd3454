using GearGraph.Modelling;
using QuikGraph;

namespace GearGraph.Topology;

/// <summary>Satellites joined by meshes or shafts, with their carrier and the planetaries that they mesh.</summary>
internal sealed class PlanetarySet
{
    private readonly TrainGraph graph;

    private PlanetarySet(Carrier carrier, Body carrierBody, List<Body> satellites, List<PlacedMesh> meshes, TrainGraph graph)
    {
        this.graph = graph;
        Carrier = carrier;
        CarrierBody = carrierBody;
        SatelliteBodies = satellites;
        Meshes = meshes;
        Satellites = [.. satellites.SelectMany(body => body.Wheels)];
        var planetaries = new List<Wheel>();
        foreach (var mesh in meshes)
        {
            // One past the limit is enough to refuse the set, and keeps this linear.
            if (mesh.Planetary is Wheel wheel && planetaries.Count <= Limits.PlanetariesInSet && !planetaries.Contains(wheel))
            {
                planetaries.Add(wheel);
            }
        }

        planetaries.Sort((a, b) => a.IsInternal == b.IsInternal ? string.CompareOrdinal(a.Name, b.Name) : a.IsInternal ? 1 : -1);
        Planetaries = planetaries;
    }

    public Carrier Carrier { get; }

    public Body CarrierBody { get; }

    public IReadOnlyList<Body> SatelliteBodies { get; }

    public IReadOnlyList<Wheel> Satellites { get; }

    /// <summary>Suns before rings, then by name.</summary>
    public IReadOnlyList<Wheel> Planetaries { get; }

    public IReadOnlyList<PlacedMesh> Meshes { get; }

    /// <summary>One for each pair of planetaries, in their order.</summary>
    public IReadOnlyList<WillisRelation> Willis => field ??= FindRelations();

    public SetKind Kind => (SatelliteBodies.Count, Satellites.Count, Suns: Planetaries.Count - Rings, Rings) switch
    {
        _ when SatelliteBodies.Any(body => body.IsTilted) => SetKind.Spherical,
        (1, 1, 1, 1) => SetKind.Simple,
        (1, > 1, 1, 2) => SetKind.Wolfrom,
        (1, > 1, _, _) => SetKind.Stepped,
        (2, _, 1, 1) => SetKind.DoublePinion,
        (2, _, 2, 1) => SetKind.Ravigneaux,
        _ => SetKind.Other,
    };

    private int Rings => Planetaries.Count(wheel => wheel.IsInternal);

    /// <summary>The components of the graph of satellites, in the order of their satellites in the model.</summary>
    public static List<PlanetarySet> FindAll(TrainGraph graph, DiagnosticBag faults)
    {
        // By body index. A mesh of two satellites is listed for the first.
        var meshesOf = new List<PlacedMesh>?[graph.Bodies.Count];
        var joints = new List<Edge<Body>>();
        foreach (var mesh in graph.Meshes.Where(mesh => mesh.IsInSet))
        {
            (meshesOf[SatelliteOf(mesh).Index] ??= []).Add(mesh);
            if (mesh.JoinsSatellites)
            {
                meshesOf[mesh.Second.Index] ??= [];
                joints.Add(new Edge<Body>(mesh.First, mesh.Second));
            }
        }

        var sets = new List<PlanetarySet>();
        List<Body> satellites = [.. graph.Bodies];
        satellites.RemoveAll(body => meshesOf[body.Index] is null);
        foreach (var group in joints.Count > 0 ? Graphs.Components(satellites, joints) : satellites.ConvertAll<List<Body>>(one => [one]))
        {
            if (group[0] is { Holder: { } carrier, Guide: { } guide })
            {
                List<PlacedMesh> own = [];
                group.ForEach(satellite => own.AddRange(meshesOf[satellite.Index] ?? []));
                own.Sort((a, b) => a.Mesh.Index - b.Mesh.Index);
                sets.Add(new PlanetarySet(carrier, guide, group, own, graph));
                if (sets[^1].Planetaries.Count > Limits.PlanetariesInSet)
                {
                    faults.Add(
                        GeneralDiagnosticIds.Limit,
                        carrier.Location,
                        $"the set on '{carrier.Name}' has more than {Limits.PlanetariesInSet} suns and rings; split it");
                }
            }
        }

        return sets;
    }

    private static Body SatelliteOf(PlacedMesh mesh) => mesh.Satellite ?? throw new InvalidOperationException("The mesh is in no set.");

    private List<WillisRelation> FindRelations()
    {
        var relations = new List<WillisRelation>();
        for (int i = 0; i < Planetaries.Count - 1; i++)
        {
            var from = Planetaries[i];
            var chainTo = SatelliteBodies.Count == 1 ? ChainsAcrossSatellite(from) : ShortestChains(from);
            for (int j = i + 1; j < Planetaries.Count; j++)
            {
                relations.Add(new WillisRelation(from, Planetaries[j], chainTo(Planetaries[j])));
            }
        }

        return relations;
    }

    private IEnumerable<PlacedMesh> MeshesOf(Wheel planetary) => Meshes.Where(placed => placed.Planetary == planetary);

    // Most sets have one satellite. Its chains need no search, whose code would take a tenth of a short run to load.
    private Func<Wheel, List<ChainStep>> ChainsAcrossSatellite(Wheel from) =>
        to => [new ChainStep(MeshesOf(from).First().Mesh, from), new ChainStep(MeshesOf(to).First().Mesh, to).Reversed];

    /// <summary>From a planetary into a satellite, through as few others as can be, and out to another planetary.</summary>
    private Func<Wheel, List<ChainStep>> ShortestChains(Wheel from)
    {
        static bool StaysInSet(BodyLink link) => link is MeshLink { Placed.JoinsSatellites: true };
        var tree = new BreadthFirstTree<Body, BodyLink>(graph.Links, edges => edges.Where(StaysInSet))
            .Grow(MeshesOf(from).Select(SatelliteOf));
        return to =>
        {
            var exit = MeshesOf(to).OrderBy(placed => tree.DepthOf(SatelliteOf(placed))).First();
            var between = tree.PathTo(SatelliteOf(exit));
            var entry = MeshesOf(from).First(placed => placed.Satellite == (between is [var first, ..] ? first.Source : exit.Satellite));
            return
            [
                new ChainStep(entry.Mesh, from),
                .. between.Cast<MeshLink>().Select(link => link.Step),
                new ChainStep(exit.Mesh, to).Reversed,
            ];
        };
    }
}

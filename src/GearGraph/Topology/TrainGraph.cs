using GearGraph.Modelling;
using QuikGraph;

namespace GearGraph.Topology;

/// <summary>A train as a graph of bodies, and what follows from that alone, whatever its names: references, axes and sets.</summary>
internal sealed class TrainGraph
{
    private readonly Model model;
    private readonly BodyTree tree;
    private readonly List<Placed<Constraint>> meshRows;

    /// <summary>The structure is whole only if no fault was added.</summary>
    /// <param name="earlier">A sound graph, which lends its bodies, axes and sets if the model has the very same parts and meshes.</param>
    public TrainGraph(Model model, DiagnosticBag faults, TrainGraph? earlier = null)
    {
        this.model = model;
        if (earlier?.HasStructureOf(model) == true)
        {
            (meshRows, Planets) = (earlier.meshRows, earlier.Planets);
            (tree, Axes, Meshes, Sets) = (earlier.tree, earlier.Axes, earlier.Meshes, earlier.Sets);
        }
        else
        {
            var groups = new RigidGroups(model, faults);
            var upright = new BodyTree(groups, tilted: []);
            var meshes = Place(model.Meshes, groups, upright, faults);
            Axes = new AxisLayout(model, upright, meshes, faults);

            // Only the meshes tell which satellites are tilted, so a train that has some is built again with them.
            tree = Axes.TiltedBodies.Count == 0 ? upright : new BodyTree(groups, Axes.TiltedBodies);
            Meshes = tree == upright ? meshes : meshes.ConvertAll(placed => placed.On(tree));
            meshRows = [.. Meshes.Select(mesh => mesh.AsConstraint)];
            Sets = PlanetarySet.FindAll(this, faults);
            foreach (var mesh in Meshes)
            {
                RefuseTiltedReference(mesh, faults);
                mesh.RefuseUprightOnFloor(faults);
            }
        }

        var constraints = new List<Placed<Constraint>>(meshRows);
        for (int i = model.Meshes.Count; i < model.Constraints.Count; i++)
        {
            constraints.Add(Placed<Constraint>.Of(model.Constraints[i], tree, faults));
            RefuseSlidingJoint(constraints[^1], faults);
        }

        Constraints = constraints;
        TorqueElements = model.TorqueElements is [_, ..] laws ? [.. laws.Select(law => Placed<TorqueElement>.Of(law, tree, faults))] : [];
    }

    /// <summary>The bodies as vertices, with an edge each way for every guide and every mesh. Query it with <see cref="Graphs"/>.</summary>
    /// <remarks>Built when first asked for, which a solve of simple sets never does.</remarks>
    public IVertexAndEdgeListGraph<Body, BodyLink> Links => field ??= Link();

    public Body Frame => tree.Frame;

    /// <summary>Every body but the frame.</summary>
    public IReadOnlyList<Body> Bodies => tree.Moving;

    /// <summary>By mesh index.</summary>
    public IReadOnlyList<PlacedMesh> Meshes { get; }

    /// <summary>Every row of the speed equations, by constraint index. The meshes come first.</summary>
    public IReadOnlyList<Placed<Constraint>> Constraints { get; }

    public IReadOnlyList<Placed<TorqueElement>> TorqueElements { get; }

    public AxisLayout Axes { get; }

    public IReadOnlyList<PlanetarySet> Sets { get; }

    /// <summary>The satellites of all sets.</summary>
    public List<Body> Planets { get => field ??= [.. Sets.SelectMany(set => set.SatelliteBodies)]; }

    public Body BodyOf(Part part) => tree[part];

    public Body BodyOf(PartReference part) => tree[part];

    /// <summary>Whether its speed is in mm/s and its load a force. That is so for a rack fixed to the frame too.</summary>
    public bool Slides(Part part) => part is Slider || tree[part].IsSlider;

    /// <summary>Whether its slip is along a line: that is how the guided one of its two bodies moves.</summary>
    public bool Slides(Coupling coupling) => (tree[coupling.A].Guide == tree[coupling.B] ? tree[coupling.A] : tree[coupling.B]).IsSlider;

    /// <summary>Whether a model has the very same parts, meshes and couplings, and not merely equal ones.</summary>
    public bool HasStructureOf(Model other) => ReferenceEquals(model.Parts, other.Parts) && model.Elements.HasMeshesOf(other.Elements)
        && ReferenceEquals(model.Couplings, other.Couplings) && ReferenceEquals(model.Coaxial, other.Coaxial);

    private static List<PlacedMesh> Place(IReadOnlyList<Mesh> meshes, RigidGroups groups, BodyTree bodies, DiagnosticBag faults)
    {
        var placed = new List<PlacedMesh>(meshes.Count);
        foreach (var mesh in meshes)
        {
            // A mesh on a misplaced body would only repeat that fault in other words.
            if (!groups.IsMisplaced(mesh.First) && !groups.IsMisplaced(mesh.Second) && PlacedMesh.Find(mesh, bodies, faults) is { } found)
            {
                placed.Add(found);
            }
        }

        return placed;
    }

    private AdjacencyGraph<Body, BodyLink> Link()
    {
        var graph = new AdjacencyGraph<Body, BodyLink>(allowParallelEdges: true, Bodies.Count + 1);
        graph.AddVertexRange(Bodies.Prepend(Frame));
        foreach (var body in Bodies)
        {
            var guide = body.Guide ?? Frame;
            graph.AddEdge(new GuideLink(guide, body));
            graph.AddEdge(new GuideLink(body, guide));
        }

        foreach (var placed in Meshes)
        {
            graph.AddEdge(new MeshLink(placed, placed.Mesh.First));
            graph.AddEdge(new MeshLink(placed, placed.Mesh.Second));
        }

        return graph;
    }

    private static void RefuseSlidingJoint(Placed<Constraint> placed, DiagnosticBag faults)
    {
        if (placed is { Element: { Statement: null, Parts: [_, Joint joint] }, Sides: [var (body, reference), _] }
            && (body.IsSlider || (reference.IsSlider && body.Guide != reference)))
        {
            faults.Add(
                TopologyDiagnosticIds.TurningAndSliding,
                joint.Location,
                $"the joint '{joint.Name}' turns, but one of its parts slides; for a sliding joint, hold a slider in a carrier");
        }
    }

    private static void RefuseTiltedReference(PlacedMesh mesh, DiagnosticBag faults)
    {
        bool TurnsWithReference(Body body) =>
            body.Guide == mesh.Reference.Guide || body == mesh.Reference.Guide || (body.Guide == mesh.Reference && !body.IsTilted)
            || (body.HasAbsoluteSpeed && mesh.Reference.HasAbsoluteSpeed);
        if (mesh.Mesh.NamedReference is { } named && !(TurnsWithReference(mesh.First) && TurnsWithReference(mesh.Second)))
        {
            faults.Add(
                TopologyDiagnosticIds.MisplacedCam,
                mesh.Mesh.Location,
                $"the axes of '{named.Name}' and of this mesh's wheels are not parallel; hold all three in one carrier");
        }
    }
}

using GearGraph.Design.Geometry;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Topology;
using QuikGraph;

namespace GearGraph.Design.Faces;

/// <summary>What one face view shows: a planetary set, or spur and helical pairs on fixed axes that hang together.</summary>
internal sealed class Stage
{
    private readonly IReadOnlyDictionary<Wheel, FittedGear>? relieved;

    private Stage(
        TrainGeometry written, IReadOnlyDictionary<Wheel, FittedGear>? relieved, SetGeometry? set, IReadOnlyList<PlacedMesh> meshes)
    {
        this.relieved = relieved;
        Written = written;
        Set = set;
        Meshes = meshes;
        Wheels = [.. meshes.SelectMany(placed => new[] { placed.Mesh.First, placed.Mesh.Second }).OfType<Wheel>().Distinct()];
    }

    /// <summary>The train as the model has it.</summary>
    public TrainGeometry Written { get; }

    /// <summary>The train with the shifts that close its centre distances.</summary>
    public TrainGeometry Geometry => Written.Fitted;

    /// <summary>Null on fixed axes.</summary>
    public SetGeometry? Set { get; }

    public IReadOnlyList<PlacedMesh> Meshes { get; }

    public IReadOnlyList<Wheel> Wheels { get; }

    /// <summary>Those of its meshes that are spur or helical.</summary>
    public List<MeshedPair> Pairs => [.. Meshes.Select(placed => Geometry.PairOf(placed.Mesh)).OfType<MeshedPair>()];

    /// <summary>The two wheels of each mesh that has two.</summary>
    public IEnumerable<(Wheel First, Wheel Second)> MatingWheels => Meshes.Select(placed => placed.Mesh)
        .Where(mesh => mesh is { First: Wheel, Second: Wheel }).Select(mesh => ((Wheel)mesh.First, (Wheel)mesh.Second));

    /// <summary>The body in which all its axes stand still.</summary>
    public Body Reference => Meshes[0].Reference;

    public TrainGraph Graph => Written.Train.Graph;

    /// <summary>Whether two of its axes need centre distances so unlike that no shifts make them agree.</summary>
    public bool HasGapBeyondShifts => Pairs.Exists(pair => Written.LineOf(pair.Mesh)?.Distance(Written.Teeth) is double.NaN);

    /// <summary>Whether its planets' teeth go in at only one angle.</summary>
    public bool HasOnePlanetPosition => Set?.Timing?.Positions(Geometry.Teeth).IsOne == true;

    /// <summary>The sets in their order, then the rest.</summary>
    public static List<Stage> AllOf(Mechanism mechanism) => AllOf(new TrainGeometry(mechanism), relieved: null);

    /// <summary>The same from a geometry that is there already and, if given, from gears whose tips are relieved already.</summary>
    public static List<Stage> AllOf(TrainGeometry written, IReadOnlyDictionary<Wheel, FittedGear>? relieved)
    {
        var mechanism = written.Train;
        var inSets = mechanism.Graph.Sets.SelectMany(set => set.Meshes).ToHashSet();
        var ends = written.Pairs.Where(pair => !inSets.Contains(pair.Placed))
            .SelectMany(pair => pair.Wheels.Select(wheel => (Axis: mechanism.Graph.Axes.AxisOf(wheel), pair.Placed)))
            .ToList();
        var links = ends.GroupBy(end => (end.Placed.Reference, end.Axis), end => end.Placed)
            .SelectMany(shared => shared.Select(mesh => new Edge<PlacedMesh>(shared.First(), mesh)));
        return
        [
            .. written.Fitted.Sets.Select(set => new Stage(written, relieved, set, set.Set.Meshes)),
            .. Graphs.Components([.. ends.Select(end => end.Placed).Distinct()], links)
                .Select(meshes => new Stage(written, relieved, null, meshes)),
        ];
    }

    /// <inheritdoc cref="TipRelief.Apply"/>
    public Dictionary<Wheel, FittedGear> GearsOf(IEnumerable<Wheel> wheels) => relieved is null
        ? TipRelief.Apply(wheels, Pairs, Geometry)
        : wheels.Where(relieved.ContainsKey).ToDictionary(wheel => wheel, wheel => relieved[wheel]);

    public bool Has(Part part) => part == Set?.Set.Carrier || Wheels.Contains(part);

    public bool IsPlanetary(Wheel wheel) => Set is not null && Set.Set.Planetaries.Contains(wheel);

    public bool IsSatellite(Wheel wheel) => Set is not null && !IsPlanetary(wheel);

    /// <summary>A number that the wheels on one axis share.</summary>
    public int AxisOf(Wheel wheel) => Graph.Axes.AxisOf(Set is not null && IsPlanetary(wheel) ? Set.Set.Carrier : wheel);

    /// <summary>The wheels that a wheel meshes in this stage.</summary>
    public IEnumerable<Wheel> MatesOf(Wheel wheel) => Meshes.Select(placed => placed.Mesh)
        .Where(mesh => mesh.First == wheel || mesh.Second == wheel)
        .Select(mesh => mesh.Other(wheel))
        .OfType<Wheel>();

    /// <summary>The centre distance of two wheels in mesh.</summary>
    public double Distance(Wheel a, Wheel b) => Geometry.PairsOf(a).First(pair => pair.Mesh.Other(a) == b).Gears.CentreDistance;

    /// <summary>The wheels that meshes join to this one, each after the mate that it is reached from.</summary>
    public List<(Wheel From, Wheel To)> MeshesFrom(Wheel start) =>
        [.. Graphs.Linking(MatingWheels, pair => pair).TreeFrom(start).Edges.Select(edge => (edge.Source, edge.Target))];
}

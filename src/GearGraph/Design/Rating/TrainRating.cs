using GearGraph.Abstractions;
using GearGraph.Design.Geometry;
using GearGraph.Design.Rating.Duty;
using GearGraph.Design.Rating.Meshes;
using GearGraph.Design.Rating.Specification;
using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph.Design.Rating;

/// <summary>
/// Rates the meshes of one train under one duty. Each is worked out when it is first asked for, so that a search or a sizing
/// can stop at the first that fails. It serves one thread.
/// </summary>
internal sealed class TrainRating(TrainGeometry geometry, RatingSpec spec, DutyLoads duty, TrialSize? trial = null)
{
    private readonly Dictionary<Mesh, MeshState> states = [];

    public TrainGeometry Geometry => geometry;

    public RatingSpec Spec => spec;

    public DutyLoads Duty => duty;

    public Model Model => geometry.Train.Model;

    /// <summary>For the first and then the second part of each mesh.</summary>
    public IReadOnlyList<RatingEntry> Entries => field ??= [.. Model.Meshes.SelectMany(EntriesOf)];

    /// <summary>The meshes that ISO 6336 rates.</summary>
    public IEnumerable<LoadedMesh> Rated => Model.Meshes.Select(mesh => StateOf(mesh).Loaded).OfType<LoadedMesh>();

    private ILookup<Part, Mesh> MeshesByPart => field ??= Model.Meshes
        .SelectMany(mesh => new[] { mesh.First, mesh.Second }, (mesh, part) => new { mesh, part })
        .ToLookup(end => end.part, end => end.mesh);

    public IEnumerable<RatingEntry> EntriesOf(Mesh mesh) => new[] { mesh.First, mesh.Second }.Select(part => EntryOf(mesh, part));

    /// <summary>Null if the mesh is rated, or carries no load.</summary>
    public NotRated? WhyNotRated(Mesh mesh) => StateOf(mesh).NotRated;

    public Verdict VerdictOf(RatingEntry entry) => entry.NotRated is not null ? Verdict.Skipped : new[]
    {
        RatingEntry.Judge(entry.ContactSafety, spec.LeastContactSafety), RatingEntry.Judge(entry.RootSafety, spec.LeastRootSafety),
    }.Max();

    /// <summary>Whether the mesh is rated and has the safeties wanted, which are 1 unless given; or has no load, or is left out.</summary>
    public bool Lasts(Mesh mesh) => EntriesOf(mesh).All(entry => entry.IsExcepted || VerdictOf(entry) == Verdict.Pass);

    private RatingEntry EntryOf(Mesh mesh, Part part)
    {
        if (WheelIn(mesh, part) is not { } loaded)
        {
            var state = StateOf(mesh);
            var own = state.Own.FirstOrDefault(rating => rating.Part.Name == part.Name);
            var unrated = state.Own.Count > 0 && own is null ? new NotRated($"its type does not rate '{part.Name}'") : state.NotRated;
            return new RatingEntry(mesh, part) { Own = own, NotRated = unrated, IsExcepted = spec.LeavesOut(mesh) };
        }

        List<LoadedWheel> others = [.. loaded.OtherMeshes.Select(other => WheelIn(other, part)).OfType<LoadedWheel>()];
        return new RatingEntry(mesh, part) { Loaded = loaded, Flank = loaded.WeakerFlank(others), Root = loaded.WholeRoot(others) };
    }

    private LoadedWheel? WheelIn(Mesh mesh, Part part)
    {
        var state = StateOf(mesh);
        Mesh[] Others() => [.. MeshesByPart[part].Where(other => other != mesh)];
        return state.Loaded is { } loaded && part is Wheel wheel
            ? state.Wheels[part == mesh.First ? 0 : 1] ??= new LoadedWheel(loaded, wheel, Others())
            : null;
    }

    private MeshState StateOf(Mesh mesh) => states.GetValueOrDefault(mesh) ?? (states[mesh] = FindState(mesh));

    private MeshState FindState(Mesh mesh)
    {
        if (spec.LeavesOut(mesh))
        {
            return new MeshState(new NotRated("the model lists it under 'except'"));
        }

        var (isLoaded, unknown) = Survey(mesh);
        if (!isLoaded)
        {
            return new MeshState();
        }

        if (geometry.PairOf(mesh) is not { } pair)
        {
            return unknown is null ? RatedByType(mesh) : new MeshState(Coverage.OfOtherKind(mesh));
        }

        var setup = new MeshSetup(pair, geometry, spec, trial);
        return (setup.NotRated ?? unknown, setup.Method) is (null, { } method)
            ? new MeshState(Loaded: new LoadedMesh(setup, method, duty, () => MeshesOfPlanets(pair.Placed)))
            : new MeshState(setup.NotRated ?? unknown);
    }

    private MeshState RatedByType(Mesh mesh)
    {
        var placed = geometry.Train.Graph.Meshes[mesh.Index];
        double copies = MeshSetup.CopiesOf(placed.Satellite ?? placed.First);
        MeshDutyStep StepOf(DutyStep step, OperatingPoint point) => new()
        {
            Hours = step.Hours,
            FirstTorque = point.FirstTorque / copies,
            SecondTorque = point.SecondTorque / copies,
            FirstSpeed = point.FirstSpeed,
            SecondSpeed = point.SecondSpeed,
        };
        var steps = duty.Steps.Select((step, index) => duty[index, mesh] is { IsLoaded: true } point ? StepOf(step, point) : null);
        try
        {
            var own = mesh.Statement.Type.Rate(mesh.Statement.Define(Model.Parts), [.. steps.OfType<MeshDutyStep>()]);
            return new MeshState(own.Count == 0 ? Coverage.OfOtherKind(mesh) : null) { Own = own };
        }
        catch (MeshException refusal)
        {
            return new MeshState(new NotRated(refusal.Message));
        }
    }

    /// <summary>Whether the mesh carries a load in any step, and what is not known of its loads.</summary>
    private (bool IsLoaded, NotRated? Unknown) Survey(Mesh mesh)
    {
        var (isLoaded, unknown) = (false, (string?)null);
        for (int step = 0; step < duty.Steps.Count && unknown is null; step++)
        {
            var (point, state) = (duty[step, mesh], Model.States[duty.Steps[step].State]);
            isLoaded |= point.IsLoaded;
            unknown = point switch
            {
                { IsLoaded: false } => null,
                { FirstTorque: double.NaN } => "its share of the load depends on stiffness and fit; model one path, with a 'count'",
                { FirstSpeed: double.NaN } => "its speed is left open; give more 'speeds'",
                _ when Model.ChangesTeeth(state, mesh.First) || Model.ChangesTeeth(state, mesh.Second) =>
                    $"state '{state.Name}' sets other teeth for it; rate those with --set",
                _ => null,
            };
        }

        return (isLoaded, unknown is null ? null : new NotRated(unknown));
    }

    private IEnumerable<LoadedMesh> MeshesOfPlanets(PlacedMesh placed) => new[] { placed.First, placed.Second }.Where(placed.IsSatellite)
        .SelectMany(planet => planet.Parts).SelectMany(part => MeshesByPart[part]).Where(mesh => mesh != placed.Mesh)
        .Select(mesh => StateOf(mesh).Loaded).OfType<LoadedMesh>();

    /// <summary>With no reason, no loads and no rating of its own, the mesh carries nothing.</summary>
    private sealed record MeshState(NotRated? NotRated = null, LoadedMesh? Loaded = null)
    {
        public IReadOnlyList<PartRating> Own { get; init; } = [];

        public LoadedWheel?[] Wheels { get; } = new LoadedWheel?[2];
    }
}

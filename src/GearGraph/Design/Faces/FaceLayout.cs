using System.Diagnostics.CodeAnalysis;
using GearGraph.Design.Geometry;
using GearGraph.Modelling;

namespace GearGraph.Design.Faces;

/// <summary>Lays out a stage: its axes, then the phases of its wheels, then the rest of its planets.</summary>
internal sealed class FaceLayout
{
    /// <summary>Of one stage, each planet counted once.</summary>
    public const int MostWheels = 40;

    public const int MostPlanets = 24;

    /// <summary>More would be finer than a screen or a printer shows.</summary>
    public const int MostTeeth = 600;

    private const string SeeCheck = "run 'geargraph check' for the figures and the cure";

    private readonly Stage stage;
    private readonly List<List<Wheel>> chains;
    private readonly Dictionary<Wheel, Pose> first = [];
    private bool planesDisagree;

    private FaceLayout(Stage stage)
    {
        this.stage = stage;
        chains = Planes.Chains(stage);
    }

    /// <exception cref="ModelException">The stage has no face view; the message says why.</exception>
    public static StageFace Of(Stage stage)
    {
        if (Obstacle(stage) is { } obstacle)
        {
            throw Refusal(stage, obstacle);
        }

        var layout = new FaceLayout(stage);
        layout.PlaceFirstGroup();
        return layout.Finish();
    }

    /// <summary>False, with the reason, if the stage has no face view.</summary>
    public static bool TryOf(Stage stage, [NotNullWhen(true)] out StageFace? face, [NotNullWhen(false)] out string? why)
    {
        try
        {
            (face, why) = (Of(stage), null);
            return true;
        }
        catch (ModelException refusal)
        {
            (face, why) = (null, refusal.Diagnostics[0].Message);
            return false;
        }
    }

    private static ModelException Refusal(Stage stage, string why) => stage.Set?.Set.Carrier is { } carrier
        ? new(FaceDiagnosticIds.NoFaceLayout, carrier.Location, $"the set on '{carrier.Name}' has no face view: {why}")
        : new(
            FaceDiagnosticIds.NoFaceLayout,
            stage.Wheels[0].Location,
            $"the train from '{stage.Wheels[0].Name}' has no face view: {why}");

    private static string? Obstacle(Stage stage)
    {
        const string Instead = "use the stick or the graph view";
        if (stage.Meshes.FirstOrDefault(placed => stage.Geometry.PairOf(placed.Mesh) is null) is { Mesh: var other })
        {
            return $"that shows spur and helical teeth, and {other.Label} is a {other.Statement.Type.Name} mesh; {Instead}";
        }

        var pairs = stage.Pairs;
        return stage.Wheels.Count > MostWheels || stage.Meshes.Count > 2 * MostWheels ? $"it has more than {MostWheels} wheels; {Instead}"
            : stage.Set?.Angles?.Count > MostPlanets ? $"it has more than {MostPlanets} planets; {Instead}"
            : stage.Set?.Set.Planetaries.Count == 0 ? "no sun or ring says where its planets stand; add one"
            : pairs.Find(pair => !pair.IsMatched) is { } unlike ? $"the wheels of {unlike.Mesh.Label} have unlike teeth; {SeeCheck}"
            : pairs.Find(pair => !pair.Gears.CanMesh) is { } jammed ? $"the wheels of {jammed.Mesh.Label} cannot mesh; {SeeCheck}"
            : null;
    }

    private void PlaceFirstGroup()
    {
        var shared = AxisPlan.Seeded(stage);
        foreach (var chain in chains)
        {
            var plan = shared;
            if (!shared.TryAdd(chain))
            {
                planesDisagree = true;
                plan = shared.Another();
                if ((stage.Set is not null && !chain.Exists(stage.IsPlanetary)) || !plan.TryAdd(chain))
                {
                    string names = Prose.List(chain.Select(wheel => $"'{wheel.Name}'"), most: 5);
                    throw Refusal(stage, $"no shift brings {names} into mesh; {SeeCheck}");
                }
            }

            // Starting at a planet lines up one tooth of each of its steps.
            var start = chain.Find(stage.IsSatellite) ?? chain[0];
            first[start] = new Pose(stage.Geometry[start], plan[start], 0);
            foreach (var (from, to) in stage.MeshesFrom(start))
            {
                first[to] = Phasing.MateOf(first[from], stage.Geometry[to], plan[to]);
            }
        }
    }

    private StageFace Finish()
    {
        var misfits = stage.Pairs.Where(pair => !Phasing.Fit(first[pair.Pinion], first[pair.Mate])).Select(pair => pair.Mate).ToList();
        var toothed = stage.Wheels.Where(wheel => wheel.Teeth <= MostTeeth && !misfits.Contains(wheel));
        var face = new StageFace(stage)
        {
            Panels = Panels([]),
            Profiles = stage.GearsOf(toothed).ToDictionary(each => each.Key, each => ToothProfile.ForPicture(each.Value)),
            OutOfStep = misfits,
            PlanesDisagree = planesDisagree,
        };
        if (stage.Set is not { } set)
        {
            return face;
        }

        if (set.Angles is { } given)
        {
            return WithPlanets(face, given) ?? throw Refusal(stage, $"its planets go in at no angles near those asked for; {SeeCheck}");
        }

        // With no count given: three if they go in at equal angles, else four or five; else as many up to three as have room.
        int[] equal = [.. Enumerable.Range(3, 3).Where(count => set.Timing?.Admits(stage.Geometry.Teeth, new PlanetAngles(count)) == true)];
        int collisions = face.Collisions.Count();
        return equal.Concat([3, 2]).Select(count => WithPlanets(face, new PlanetAngles(count)))
            .FirstOrDefault(tried => tried is { Angles.Count: var count } && tried.Collisions.Count() == collisions * count)
            ?? face with { Angles = new PlanetAngles(1) };
    }

    /// <summary>With planets at the nearest angles at which they go in; null if there are none.</summary>
    private StageFace? WithPlanets(StageFace face, PlanetAngles wanted)
    {
        var angles = stage.Set?.Nearest(wanted) ?? wanted;
        // Angles that the model gives are rounded, and the phases need them exact.
        var positions = stage.Set?.Timing?.Positions(stage.Geometry.Teeth) ?? 0;
        double step = positions.IsZero ? 0 : Math.Tau / (double)positions;
        var copies = new PlanetCopies(stage, first);
        var groups = angles.Degrees.Skip(1)
            .Select(degrees => double.DegreesToRadians(degrees - angles.Degrees[0]))
            .Select(angle => copies.At(step == 0 ? angle : step * Math.Round(angle / step)))
            .ToList();
        return groups.Contains(null) ? null : face with { Panels = Panels([.. groups.OfType<Dictionary<Wheel, Pose>>()]), Angles = angles };
    }

    /// <summary>Planes are shown one over another as long as they share just one axis, as the stages of a plain train do.</summary>
    private List<IReadOnlyList<FaceWheel>> Panels(List<Dictionary<Wheel, Pose>> copies)
    {
        var panels = new List<List<FaceWheel>>();
        var depths = new List<int>();
        foreach (var plane in chains.SelectMany(chain => Planes.Split(stage, chain)))
        {
            var wheels = plane.SelectMany(wheel => copies.Prepend(first)
                .Where(poses => poses.ContainsKey(wheel))
                .Select(poses => new FaceWheel(wheel, poses[wheel], depths.Count))).ToList();
            var host = stage.Set is null ? panels.Find(panel => OnSharedAxis(panel, wheels) is not null) : null;
            // The smaller of the two wheels on the shared axis is in front.
            depths.Add(host is not null && OnSharedAxis(host, wheels) is var (there, here)
                ? depths[there.Plane] + (here.Pose.Gear.OuterDiameter <= there.Pose.Gear.OuterDiameter ? 1 : -1)
                : 0);
            if (host is null)
            {
                panels.Add(host = []);
            }

            host.AddRange(wheels);
        }

        return panels.ConvertAll<IReadOnlyList<FaceWheel>>(panel => [.. panel.OrderBy(wheel => depths[wheel.Plane])]);
    }

    /// <summary>The wheels on the one axis that a plane shares with a panel; null if it shares more, or none.</summary>
    private (FaceWheel There, FaceWheel Here)? OnSharedAxis(List<FaceWheel> panel, List<FaceWheel> plane)
    {
        int Axis(FaceWheel placed) => stage.AxisOf(placed.Wheel);
        return panel.Join(plane, Axis, Axis, (a, b) => (a, b)).ToList() is [var (there, here)]
            && there.Pose.Centre == here.Pose.Centre && there.Wheel != here.Wheel
            ? (there, here)
            : null;
    }
}

using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;

namespace GearGraph.Mechanics.Shifting;

/// <summary>All that a gearbox's clutches and brakes can do.</summary>
internal sealed class ShiftAnalysis
{
    private readonly List<NamedDrive> namedDrives;
    private readonly List<long> driveMasks = [];

    /// <param name="train">The gearbox.</param>
    /// <param name="ports">The state whose ports, held parts and parameters apply; if null, the usual ones.</param>
    /// <param name="progress">Is told the share of the candidates for drives that has been tried.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <param name="mostSolved">How many combinations may be solved as drives.</param>
    /// <exception cref="ModelException">There are too many elements, or no ports.</exception>
    public ShiftAnalysis(
        Mechanism train, State? ports, IProgress<double>? progress, CancellationToken cancellationToken, int mostSolved =
            DriveFinder.MostSolved)
    {
        var usual = train.Model.States.GroupBy(PortsOf).OrderByDescending(same => same.Count()).First();
        Ports = ports ?? usual.FirstOrDefault(state => state.Variant is null) ?? usual.First() with { Variant = null, Settings = [] };
        var mechanism = Mechanism = train.For(Ports);
        var space = new CombinationSpace(mechanism.Model);
        RequirePorts(Ports);
        States = train.SolveStates(train.Model.States);
        Named = [.. States.Select(solved => solved.Motion).Where(motion => PortsOf(motion.State) == PortsOf(Ports))];
        Coupled = [.. Named.Select(motion => motion.WithoutSlip ?? motion)];
        namedDrives =
        [
            .. Coupled.Where(motion => motion.Status == StateStatus.Driving).OrderBy(motion => motion.State.Engaged.Count)
                .Select(motion => new NamedDrive(motion, new(train.For(motion.State), Ports, motion.State.Engaged, motion.Holding))),
        ];
        Combinations = new Combinations(mechanism.Equations, space, Ports, holding: []);
        Swaps = new Swaps(Combinations);
        var least = Combinations.Least(StateStatus.Driving);
        least.Sort();
        var gears = least.ConvertAll(mask => new DriveMode(mechanism, Ports, space.ElementsOf(mask), []));
        Gears = [.. gears.Order(Comparer<DriveMode>.Create((a, b) => InGearOrder(a.Ratio, b.Ratio)))];

        var found = new DriveFinder(mechanism, Combinations, Ports, [.. Named.Where(motion => motion.WithoutSlip is null)], [])
            .Find(mostSolved, progress, cancellationToken);
        if (LockUp.Clutches(mechanism.Graph) is [_, ..] imagined)
        {
            var lockedUp = new Combinations(mechanism.Equations, space, Ports, imagined);
            var slipping =
                new DriveFinder(mechanism, lockedUp, Ports, Coupled, imagined).Find(mostSolved, progress: null, cancellationToken);
            bool IsNew(DriveMode mode) =>
                !found.Drives.Exists(rigid => rigid.Engaged.All(mode.Engaged.Contains) && rigid.TiesPortsAs(mode));
            found = new FoundDrives([.. slipping.Drives.Where(IsNew), .. found.Drives], found.FewestLeftOut ?? slipping.FewestLeftOut);
        }

        static Exact? Reduction(DriveMode drive) => drive.Ratio ?? 1 / drive.Travel;
        Drives = [.. found.Drives.Order(Comparer<DriveMode>.Create((a, b) => InGearOrder(Reduction(a), Reduction(b))))];
        foreach (var drive in Drives)
        {
            driveMasks.Add(space.MaskOf(drive.Engaged));
        }

        Diagnostics = [.. States.SelectMany(solved => solved.Diagnostics), .. Incomplete(found, mostSolved)];
    }

    public Mechanism Mechanism { get; }

    public State Ports { get; }

    /// <summary>With the freewheels left open.</summary>
    public Combinations Combinations { get; }

    public Swaps Swaps { get; }

    /// <summary>All the model's states: an element must bear each, whatever its ports.</summary>
    public IReadOnlyList<SolvedState> States { get; }

    /// <summary>The motions of the model's states that have these ports.</summary>
    public IReadOnlyList<Motion> Named { get; }

    /// <summary>The same, with any converter that slips taken as coupled.</summary>
    public IReadOnlyList<Motion> Coupled { get; }

    /// <summary>The least combinations that drive with freewheels open: forward gears from the lowest, then reverse gears.</summary>
    public IReadOnlyList<DriveMode> Gears { get; }

    /// <summary>The same with freewheels settled. Those with no ratio come last.</summary>
    public IReadOnlyList<DriveMode> Drives { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The steps from one forward state to the next that release or engage several elements at once.</summary>
    public List<State[]> MultipleSteps
    {
        get
        {
            var forward = Coupled.Where(motion => motion.Ratio is not null).GroupBy(motion => motion.Ratio?.Sign > 0 ? "+" : "-")
                .MaxBy(sense => sense.Count())?.Select(motion => motion.State).ToList() ?? [];
            var steps = forward.Zip(forward.Skip(1), (from, to) => new[] { from, to });
            return [.. steps.Where(step => Swaps.ChangesSeveral(step[0], step[1]))];
        }
    }

    /// <summary>Equal for states that have the same inputs, outputs and held parts.</summary>
    public static string PortsOf(State state) => string.Join('|', new[] { state.Inputs, state.Outputs, state.Held }
        .Select(parts => string.Join(',', parts.Select(part => $"{part.Index}").Order(StringComparer.Ordinal))));

    /// <exception cref="ModelException">The state has no input or no output.</exception>
    public static void RequirePorts(State state)
    {
        if (state.Inputs.Count == 0 || state.Outputs.Count == 0)
        {
            throw new ModelException(
                ShiftingDiagnosticIds.NoPorts, state.Location, "'shifts' needs to know the ports; name an 'input' and an 'output'");
        }
    }

    /// <summary>The positions in <see cref="Drives"/> that one swap reaches from this one.</summary>
    public List<int> OneSwapFrom(int drive) => Swaps.From(drive, driveMasks);

    /// <summary>The driving state with the fewest elements that has the gear's. It may have more, ready for the next shift.</summary>
    public State? StateEngaging(DriveMode gear) => Engaging(gear).Select(named => named.Motion.State).FirstOrDefault();

    /// <summary>The same among the states that tie the ports as the drive does.</summary>
    public State? StateUsing(DriveMode drive) =>
        Engaging(drive).Where(named => named.Mode.TiesPortsAs(drive)).Select(named => named.Motion.State).FirstOrDefault();

    private static int InGearOrder(Exact? a, Exact? b)
    {
        if (a is not { } first || b is not { } second)
        {
            return (a is null).CompareTo(b is null);
        }

        return first.Sign != second.Sign ? second.Sign - first.Sign : Exact.Compare(second.Abs(), first.Abs());
    }

    private IEnumerable<NamedDrive> Engaging(DriveMode mode) =>
        namedDrives.Where(named => named.Mode.Slips == mode.Slips && mode.Engaged.All(named.Motion.State.Engaged.Contains)
            && (named.Motion.State.Variant == Ports.Variant || named.Mode.TiesPortsAs(mode)));

    private IEnumerable<Diagnostic> Incomplete(FoundDrives found, int mostSolved) => found.FewestLeftOut is not { } count ? [] :
    [
        new Diagnostic(
            ShiftingDiagnosticIds.DrivesIncomplete,
            Ports.Location,
            Severity.Warning,
            $"more than {Prose.Grouped(mostSolved)} combinations might drive, so some of {count} or more elements "
            + "may be missing from the drives; split the gearbox"),
    ];

    private sealed record NamedDrive(Motion Motion, DriveMode Mode);
}

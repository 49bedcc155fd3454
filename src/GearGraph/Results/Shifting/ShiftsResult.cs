using GearGraph.Mechanics.Shifting;
using GearGraph.Modelling;

namespace GearGraph;

/// <summary>All that a gearbox's clutches and brakes can do, and what each must bear.</summary>
public sealed record ShiftsResult
{
    internal ShiftsResult(ShiftAnalysis analysis)
    {
        var (mechanism, combinations, ports) = (analysis.Mechanism, analysis.Combinations, analysis.Ports);
        static IReadOnlyList<string> Parts(IEnumerable<PartReference> parts) => [.. parts.Select(part => part.Name)];
        State? Alike(DriveMode drive) =>
            analysis.Coupled.FirstOrDefault(motion => drive.Ratio is not null && motion.Ratio == drive.Ratio)?.State;
        IReadOnlyList<string> Names(long mask) => combinations.Space.ElementsOf(mask).ConvertAll(element => element.Name);
        (Title, Inputs, Outputs, Held) = (Words.Title(mechanism.Model), Parts(ports.Inputs), Parts(ports.Outputs), Parts(ports.Held));
        States = [.. analysis.Named.Select(motion => motion.State.Name)];

        // Combinations are classed by their speeds alone, so none is unsolved.
        var counts = new Dictionary<StateStatus, int>();
        foreach (var status in Enum.GetValues<StateStatus>())
        {
            if (status != StateStatus.Unsolved)
            {
                counts[status] = combinations.Count(status);
            }
        }

        Counts = counts;
        Drives =
        [
            .. analysis.Drives.Select(
                (drive, i) => new DrivingCombination(drive, analysis.StateUsing(drive), Alike(drive), () => analysis.OneSwapFrom(i))),
        ];
        Gears = [.. analysis.Gears.Select(gear => new DrivingCombination(gear, analysis.StateEngaging(gear)))];
        Locking = LockingCauses.Find(combinations).ConvertAll(
            each => new LockingCombination(Names(each.Mask), Names(each.Cause), combinations[each.Cause] == StateStatus.Parked));
        Parking = combinations.Least(StateStatus.Parked).ConvertAll(Names);
        Swaps = analysis.Swaps.Among([.. analysis.Named.Select(motion => motion.State)]).ConvertAll(swap => new ElementSwap(swap));
        MultipleSteps = analysis.MultipleSteps.ConvertAll(step => new GearStep(step[0].Name, step[1].Name));
        IsPerUnit = analysis.States.All(solved => solved.State is { Speeds.Count: 0, Torques.Count: 0 });
        Diagnostics = analysis.Diagnostics;
        Elements =
        [
            .. combinations.Space.Elements.Union(mechanism.Model.Couplings)
                .Select(element => new ElementDutyResult(ElementDuty.Of(element, analysis.States), mechanism.Graph.Slides(element))),
        ];
    }

    /// <summary>The model's name, or else its file's.</summary>
    public string Title { get; }

    /// <summary>The inputs that apply to every combination.</summary>
    public IReadOnlyList<string> Inputs { get; }

    /// <summary>The outputs that apply to every combination.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <summary>The parts that are held in every combination.</summary>
    public IReadOnlyList<string> Held { get; }

    /// <summary>The model's states that have those ports.</summary>
    public IReadOnlyList<string> States { get; }

    /// <summary>How many of the combinations that the hardware can make have each status, with freewheels open.</summary>
    public IReadOnlyDictionary<StateStatus, int> Counts { get; }

    /// <summary>What drives, with freewheels settled: forward gears from the lowest, reverse gears, then modes with no ratio.</summary>
    public IReadOnlyList<DrivingCombination> Drives { get; }

    /// <summary>The least combinations that drive with freewheels open, and so in both directions.</summary>
    public IReadOnlyList<DrivingCombination> Gears { get; }

    /// <summary>The least combinations that lock, the smallest first. Any that contains one locks too.</summary>
    public IReadOnlyList<LockingCombination> Locking { get; }

    /// <summary>The least combinations that hold the output while the input turns.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Parking { get; }

    /// <summary>Each single swap between two of the model's states, once.</summary>
    public IReadOnlyList<ElementSwap> Swaps { get; }

    /// <summary>The steps from one forward state to the next that release or engage several elements at once.</summary>
    public IReadOnlyList<GearStep> MultipleSteps { get; }

    /// <summary>Whether no state has a speed or a torque, so that those of <see cref="Elements"/> are multiples of the input's.</summary>
    public bool IsPerUnit { get; }

    /// <summary>The clutches and brakes by name, then the freewheels.</summary>
    public IReadOnlyList<ElementDutyResult> Elements { get; }

    /// <summary>The errors and warnings of the model's states, and of the analysis itself.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}

using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Shifting;

namespace GearGraph;

/// <summary>The single faults of a gearbox: each element failed open and failed closed, in each state.</summary>
public sealed record FaultsResult
{
    internal FaultsResult(Mechanism mechanism, IReadOnlyList<Motion> sound, List<Fault> faults)
    {
        // A gear that slips is not the same gear locked up.
        string? Becomes(Fault fault) => fault.Outcome != FaultOutcome.NoEffect && FaultJudge.GainOf(fault.Failed) is { } gain
            ? sound.FirstOrDefault(gear => FaultJudge.GainOf(gear) == gain && UnderDrive.Slips(gear) == UnderDrive.Slips(fault.Failed)
                && ShiftAnalysis.PortsOf(gear.State) == ShiftAnalysis.PortsOf(fault.Failed.State))?.State.Name
            : null;
        Title = Words.Title(mechanism.Model);
        Faults = faults.ConvertAll(fault => new FaultResult(fault, Becomes(fault)));
        Diagnostics = [.. sound.Where(motion => faults.Exists(fault => fault.Sound == motion)).SelectMany(MotionMessages.Errors)];
    }

    /// <summary>The model's name, or else its file's.</summary>
    public string Title { get; }

    /// <summary>In the order of <see cref="FaultOutcome"/>, so the dangerous first; then by state and element.</summary>
    public IReadOnlyList<FaultResult> Faults { get; }

    /// <summary>An error for each state that is locked even with no fault.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}

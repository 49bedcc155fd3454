using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;

namespace GearGraph.Mechanics.Statics;

/// <summary>A state with its speeds and its loads.</summary>
internal sealed record SolvedState(Motion Motion, Loads Loads)
{
    public State State => Motion.State;

    /// <summary>Errors for a locked state or a missed <c>expect</c>, and warnings for loads that are missing.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Motion.Conflict is null && State.Expect is null && Loads.Warnings.Count == 0
        ? []
        : [.. MotionMessages.Errors(Motion), .. Loads.Warnings.Select(Placed)];

    private Diagnostic Placed(LoadWarning warning) =>
        new(warning.Id, State.Location, warning.Severity, $"{MotionMessages.Subject(State)} {warning.Text}");
}

using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Vehicles;

namespace GearGraph;

/// <summary>What a vehicle does at full load: its top speed, each gear's speed and slope, and the best upshifts.</summary>
public sealed record DriveResult
{
    internal DriveResult(Mechanism mechanism)
    {
        var (model, analysis) = (mechanism.Model, new DriveAnalysis(mechanism));
        var gears = analysis.Gears.ToDictionary(gear => gear.State.Name);
        Title = Words.Title(model);
        States =
            [.. model.States.Select(state => new GearPerformance(state.Name, gears.GetValueOrDefault(state.Name), analysis.ForwardSense))];
        foreach (var state in States)
        {
            Fastest = !state.IsReverse && state.TopSpeed > (TopSpeed ?? 0) ? state : Fastest;
        }

        List<ShiftPoint> Upshifts(int sense) => Upshift.Through(analysis.Sequence(sense)).ConvertAll(shift => new ShiftPoint(shift));
        Shifts = [.. Upshifts(analysis.ForwardSense), .. Upshifts(-analysis.ForwardSense)];
        Diagnostics = TopSpeed is null ? [.. analysis.Diagnostics, analysis.WhyItCannotMove()] : analysis.Diagnostics;
    }

    /// <summary>The model's name, or else its file's.</summary>
    public string Title { get; }

    /// <summary>The highest speed forwards on a level road, in km/h; null if no gear holds any.</summary>
    public double? TopSpeed => Fastest?.TopSpeed;

    /// <summary>The gear that has it.</summary>
    public GearPerformance? Fastest { get; }

    /// <summary>All the model's states, in order.</summary>
    public IReadOnlyList<GearPerformance> States { get; }

    /// <summary>From the lowest forward gear up, and then likewise in reverse.</summary>
    public IReadOnlyList<ShiftPoint> Shifts { get; }

    /// <summary>Errors for locked states, and warnings for what is left out, and for a vehicle that cannot move.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}

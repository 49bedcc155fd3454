using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;

namespace GearGraph.Mechanics.Shifting;

/// <summary>The steps and the spread of the forward gears: the states that have the ports and the sense that most have.</summary>
internal sealed class GearSteps
{
    private readonly Dictionary<State, Motion[]> withNext = new(ReferenceEqualityComparer.Instance);

    // Plain loops, since LINQ over numbers is compiled at each start, and this runs for every solve.
    public GearSteps(IEnumerable<Motion> motions)
    {
        List<Motion> geared = [.. motions];
        geared.RemoveAll(motion => motion is not { Ratio: not null, WithoutSlip: null });
        if (geared.Count < 2)
        {
            return;
        }

        List<Motion> gears = [];
        foreach (var alike in Grouping.ByKey(geared, PortsAndSense))
        {
            gears = alike.Count > gears.Count ? alike : gears;
        }

        var (highest, lowest) = (0.0, double.MaxValue);
        for (int i = 0; i < gears.Count; i++)
        {
            (highest, lowest) = (Math.Max(highest, Size(gears[i])), Math.Min(lowest, Size(gears[i])));
            if (i > 0)
            {
                withNext[gears[i - 1].State] = [gears[i - 1], gears[i]];
            }
        }

        Spread = gears.Count > 1 ? Finite(highest / lowest) : null;
    }

    /// <summary>The highest ratio over the lowest; null unless there are several.</summary>
    public double? Spread { get; }

    /// <summary>This gear's ratio over the next one's; null for the last, and for a state that is no forward gear.</summary>
    public double? StepFrom(State state) =>
        withNext.GetValueOrDefault(state) is [var gear, var next] ? Finite(Size(gear) / Size(next)) : null;

    private static string PortsAndSense(Motion motion) =>
        $"{Names(motion.State.Inputs)}\n{Names(motion.State.Outputs)}\n{(motion.Ratio?.Sign > 0 ? "+" : "-")}";

    private static string Names(IEnumerable<PartReference> parts) => string.Join('\t', parts.Select(part => part.Name));

    private static double Size(Motion gear) => Math.Abs(gear.Ratio?.Value ?? 1);

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;
}

using System.Text.Json;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Numerics;

namespace GearGraph.Benchmarks;

/// <summary>From the loaded ZF 8HP70 to every part's exact speed in all nine gears, against SymPy's linsolve.</summary>
internal sealed class Speeds : Subject
{
    public override string Name => "speeds";

    public override void Run(Rig rig)
    {
        var mechanism = Train.Load(Repository.Model("gearboxes/zf-8hp70.yaml"), new MeshTypes()).Mechanism;
        string systems = rig.Write(
            "speeds.json", JsonSerializer.Serialize(mechanism.Model.States.Select(state => SystemOf(mechanism, state))));

        // The two cannot take turns in one process, so each gets its best of five medians, in case the machine's speed drifts.
        var (ours, theirs) = (double.MaxValue, double.MaxValue);
        for (int round = 0; round < 5; round++)
        {
            ours = Math.Min(ours, Timing.Warm(2001, () => SolveAll(Mechanism.Of(mechanism.Model)))[0]);
            theirs = Math.Min(theirs, JsonSerializer.Deserialize<double>(Rig.Python("speeds.py", systems)));
        }

        Note("structure, equations and nine gears", ours, "ms");
        Note("SymPy's linsolve on the same equations", theirs, "ms");
        AtLeast("SymPy over GearGraph", theirs / ours, 30);
    }

    private static void SolveAll(Mechanism mechanism)
    {
        foreach (var state in mechanism.Model.States)
        {
            var motion = mechanism.MotionOf(state);
            foreach (var part in mechanism.Model.Parts)
            {
                _ = motion.Speed(part).Value;
            }
        }
    }

    /// <summary>The rows, each ending in its constant term, and our solution for the script to confirm.</summary>
    private static object SystemOf(Mechanism mechanism, Modelling.State state)
    {
        var graph = mechanism.Graph;
        int unknowns = graph.Bodies.Count;
        var motion = mechanism.MotionOf(state);
        var rows = graph.Constraints.Select(SpeedForms.Row)
            .Concat(state.Engaged.Select(coupling => SpeedForms.Slip<Exact>(coupling, graph)))
            .Append(SpeedForms.Of<Exact>(graph.BodyOf(state.Inputs[0])).Add(unknowns, -1));
        string[] Dense(SparseRow<Exact> row) => [.. Enumerable.Range(0, unknowns + 1).Select(column => row[column].ToString())];
        return new { rows = rows.Select(Dense), solution = graph.Bodies.Select(body => motion.Spin(body).ToString()) };
    }
}

using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Kinematics;

/// <summary>
/// A torque element fixes no speed, so the speed equations call a gear behind a converter neutral. Closing an imagined clutch
/// across each such element tells that gear from a true neutral.
/// </summary>
internal static class LockUp
{
    private const int Imagined = -1;

    /// <summary>The clutches that would make all the parts of each torque element turn alike.</summary>
    public static List<Coupling> Clutches(TrainGraph graph) =>
    [
        .. graph.TorqueElements.Select(placed => placed.Element).SelectMany(element => element.Parts.Skip(1).Select(part => new Coupling(
            Imagined, element.Label, CouplingKind.Clutch, ReferenceTo(element.Parts[0]), ReferenceTo(part), element.Location))),
    ];

    /// <summary>A neutral state with those clutches closed; null if it is still neutral.</summary>
    public static Motion? MotionWithoutSlip(Mechanism mechanism, State state)
    {
        var graph = mechanism.Graph;
        if (graph.TorqueElements.Count == 0 || state.Outputs.Count == 0 || state.Engaged.Any(IsImagined)
            || Clutches(graph) is not [_, ..] clutches)
        {
            return null;
        }

        // The speeds given behind the element would fight the clutches.
        var behind = clutches.Select(clutch => clutch.B).Concat(state.Outputs).Select(graph.BodyOf).ToList();
        var motion = MotionSolver.Solve(mechanism, state with
        {
            Engaged = [.. state.Engaged, .. clutches],
            Speeds = [.. state.Speeds.Where(given => !behind.Contains(graph.BodyOf(given.Part)))],
            Torques = [],
        });
        return motion.Status != StateStatus.Neutral || motion.Relations.Any(relation => TiesOutputs(relation, state)) ? motion : null;
    }

    /// <summary>Whether some element's parts can turn against each other in these motions.</summary>
    public static bool MaySlip(TrainGraph graph, Solution<Exact> motions, SpeedEquations equations) =>
        Clutches(graph).Exists(clutch => motions.ValueOf(equations.Slip(clutch)) is null);

    /// <summary>The elements of several parts that are not known to turn as one.</summary>
    public static List<TorqueElement> Slipping(TrainGraph graph, Solution<Exact> speeds)
    {
        List<Placed<TorqueElement>> all = [.. graph.TorqueElements.Where(placed => placed.Sides.Count > 1)];
        var slipping = all.FindAll(placed => placed.Sides.Skip(1)
            .Any(side => speeds.ValueOf(SpeedForms.Of<Exact>(side).Add(SpeedForms.Of<Exact>(placed.Sides[0]), -1)) != 0));
        return (slipping.Count > 0 ? slipping : all).ConvertAll(placed => placed.Element);
    }

    public static bool IsImagined(Coupling coupling) => coupling.Index == Imagined;

    public static PartReference ReferenceTo(Part part) => new(part.Index, part.Name, part.Location);

    /// <summary>As a differential does: it is neutral until a wheel's speed is given, yet the input drives it.</summary>
    public static bool TiesOutputs(PortRelation relation, State state) =>
        state.Outputs.Contains(relation.Port) && relation.Terms.Any(term => state.Inputs.Contains(term.Port));
}

using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Reports.Documents;
using GearGraph.Reports.Solving;
using GearGraph.Topology;

namespace GearGraph.Reports.Fragments;

/// <summary>The short form of <see cref="StateDetail"/>: a row for each torque and each body.</summary>
internal static class StateBrief
{
    public static Document Of(StateResult result)
    {
        var (motion, loads) = result.Solved;
        var document = new Document();
        if (loads.Torques is { } torques)
        {
            document.Heading(loads.HasUnitTorque ? "Torques, with the input at 1" : "Torques");
            document.Add(new Table(["On", "Torque", "Unit"], [.. torques.Select(TorqueRow)]));
        }

        if (motion.Conflict is null)
        {
            var graph = result.Mechanism.Graph;
            var bodies = motion.Ports.Select(graph.BodyOf).Union(graph.Bodies.OrderBy(body => body.Holder is not null));
            document.Heading(motion.HasUnitSpeed ? "Speeds, with the input at 1" : "Speeds");
            document.Add(new Table(["Of", "Speed", "Unit"], [.. bodies.Select(body => SpeedRow(body, motion))]));
        }

        var notes = StateNotes.Of(result, result.Mechanism).Select(note => char.ToUpperInvariant(note[0]) + note[1..]).ToList();
        return notes.Count > 0 ? document.Heading("Notes").List(notes) : document;
    }

    /// <summary>A satellite on a tilted axis has no speed against the frame.</summary>
    private static TableCell[] SpeedRow(Body body, Motion motion) => (body.IsTilted ? motion.Spin(body) : motion.Speed(body)) is { } speed
        ? [body.Name, TableCell.Fixed(speed.Value), Words.SpeedUnit(body.IsSlider) + (body.IsTilted ? " spin" : "")]
        : [body.Name, "free", TableCell.Blank];

    private static TableCell[] TorqueRow(Torque torque) =>
        [torque.Name, torque.Value is null ? "not unique" : TableCell.Fixed(torque.Value), Words.TorqueUnit(torque.Slides)];
}

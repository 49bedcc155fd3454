using GearGraph.Mechanics.Statics;
using GearGraph.Reports.Documents;
using GearGraph.Topology;

namespace GearGraph.Reports.Solving;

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
            // A satellite on a tilted axis has no speed against the frame.
            TableCell[] SpeedRow(Body body) =>
            [
                body.Name,
                (body.IsTilted ? motion.Spin(body) : motion.Speed(body)) is { } speed ? TableCell.Fixed(speed.Value) : "free",
                Words.SpeedUnit(body.IsSlider) + (body.IsTilted ? " spin" : ""),
            ];
            var bodies = result.Mechanism.Graph.Bodies.OrderBy(body => body.Holder is not null);
            document.Heading(motion.HasUnitSpeed ? "Speeds, with the input at 1" : "Speeds");
            document.Add(new Table(["Of", "Speed", "Unit"], [.. bodies.Select(SpeedRow)]));
        }

        var notes = StateNotes.Of(result, result.Mechanism).Select(note => char.ToUpperInvariant(note[0]) + note[1..]).ToList();
        return notes.Count > 0 ? document.Heading("Notes").List(notes) : document;
    }

    private static TableCell[] TorqueRow(Torque torque) =>
        [torque.Name, torque.Value is null ? "not unique" : TableCell.Fixed(torque.Value), Words.TorqueUnit(torque.Slides)];
}

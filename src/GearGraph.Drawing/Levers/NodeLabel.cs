using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph.Drawing.Levers;

/// <summary>The lines under a node: its shaft, its speed in the chosen state, its parts, and its ports and couplings.</summary>
internal sealed class NodeLabel
{
    private const double Leading = 14;
    private const double Gap = 8;

    private static readonly Font Heading = new(12, Colour.Line, IsBold: true);
    private static readonly Font Plain = new(10.5, Colour.Line);
    private static readonly Font Active = new(10.5, Colour.Accent, IsBold: true);

    private readonly TrainGraph graph;
    private readonly string name;
    private readonly List<string> parts;
    private readonly List<Coupling> couplings;
    private readonly Port? port;

    /// <param name="speeds">Any that may be written in it.</param>
    public NodeLabel(Mechanism mechanism, LeverNode node, List<Port> ports, IEnumerable<Exact> speeds)
    {
        (graph, name) = (mechanism.Graph, node.Body.IsFrame ? Model.FrameName : node.Body.Name);
        parts = [.. node.Parts.Select(part => part.Name).Where(part => part != name)];
        couplings = [.. mechanism.Model.Couplings.Where(coupling =>
            !node.Body.IsFrame && (graph.BodyOf(coupling.A) == node.Body || graph.BodyOf(coupling.B) == node.Body))];
        port = ports.Find(port => port.Body == node.Body);
        var marks = couplings.Select(Caption).Concat(port is null ? [] : [port.Caption, Port.Describe(PortRole.Output)])
            .Concat(speeds.Select(speed => SpeedScale.Figure(speed.Value)));
        Width = Gap + parts.Select(Plain.WidthOf).Concat(marks.Select(Active.WidthOf)).Append(Heading.WidthOf(name)).Max();
    }

    public double Width { get; }

    public double Height => Leading * (2 + parts.Count + couplings.Count + (port is null ? 0 : 1));

    public void Draw(Scene scene, Point top, SolvedState? solved, Exact? speed)
    {
        int row = 0;
        void Write(Font font, string text) => scene.Text(font, text, top.Moved(0, Leading * (row++ + 0.5)), Anchor.Middle);
        Write(Heading, name);
        if (speed is { } known)
        {
            Write(Active, SpeedScale.Figure(known.Value));
        }

        parts.ForEach(part => scene.Part(part, () => Write(Plain with { Colour = Colour.Muted }, part)));
        if (port is not null && (solved is null ? port.Roles : port.RoleIn(solved.State, graph)) is var role and not PortRole.None)
        {
            Write(Active with { Colour = Colour.Cool }, Port.Describe(role));
        }

        foreach (var coupling in couplings)
        {
            scene.Part(coupling.Name, () => Write(solved?.Motion.Closed.Contains(coupling) == true ? Active : Plain, Caption(coupling)));
        }
    }

    private static string Caption(Coupling coupling) => $"{coupling.Noun} {coupling.Name}";
}

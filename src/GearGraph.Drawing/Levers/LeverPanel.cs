using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;

namespace GearGraph.Drawing.Levers;

/// <summary>One lever, with its speed lines over it and its nodes named under it. The origin is the top of its left end.</summary>
internal sealed class LeverPanel
{
    private const double Bar = SpeedScale.Height + 42;
    private const double Names = Bar + 24;

    private static readonly Font Title = new(12, Colour.Line, IsBold: true);
    private static readonly Font Arms = new(10, Colour.Muted);

    private readonly Lever lever;
    private readonly Mechanism mechanism;
    private readonly SpeedScale scale;
    private readonly string title;
    private readonly double length;
    private readonly List<NodeLabel> labels;
    private readonly double[] labelCentres;
    private readonly List<SpeedLine> lines;

    /// <param name="speeds">Those of the nodes, in each state that sets them all.</param>
    /// <param name="leastLength">The lever is longer only if its labels need it.</param>
    public LeverPanel(
        Mechanism mechanism, Lever lever, SpeedScale scale, List<(State State, List<Exact> Speeds)> speeds, double leastLength)
    {
        (this.mechanism, this.lever, this.scale) = (mechanism, lever, scale);
        var ports = Port.Of(mechanism);
        labels = [.. lever.Nodes.Select((node, i) => new NodeLabel(mechanism, node, ports, speeds.Select(state => state.Speeds[i])))];
        length = Math.Ceiling(Math.Max(leastLength, labels.Sum(label => label.Width) - ((labels[0].Width + labels[^1].Width) / 2)));
        labelCentres = LabelSpacing.Spread(labels.ConvertAll(label => label.Width), [.. lever.Nodes.Select(XOf)]);
        title = Captions.Shortened(string.Join(" + ", lever.Carriers.Select(SetName).Distinct()), (int)(length / 7));
        var unnamed = speeds.GroupBy(state => (state.Speeds[0], state.Speeds[^1]), (ends, same) => new SpeedLine(
            [.. same.Select(state => state.State)],
            same.First().Speeds,
            new Point(0, scale.Depth(ends.Item1.Value)),
            new Point(length, scale.Depth(ends.Item2.Value))));
        lines = SpeedLine.Named([.. unnamed], new Rect(-4, -8, length + 4, SpeedScale.Height + 8), [.. lever.Nodes.Select(XOf)]);
        Bounds = new Rect(
            labelCentres[0] - (labels[0].Width / 2), -30, labelCentres[^1] + (labels[^1].Width / 2),
                Names + labels.Max(label => label.Height))
            .With(new Rect(-8, 0, length + 8, 0));
    }

    public Rect Bounds { get; }

    /// <summary>The roles that are marked on its lines.</summary>
    public IEnumerable<PortRole> Marks => lines.SelectMany(line => lever.Nodes.Select(node => RoleOf(node, line)));

    public void Draw(Scene scene, Point origin, SolvedState? chosen, bool hasDials)
    {
        scene.Include(Rect.Of(origin.Moved(Bounds.Left, Bounds.Top), origin.Moved(Bounds.Right, Bounds.Bottom)));
        scene.Text(Title, title, origin.Moved(length / 2, -20), Anchor.Middle);
        scale.DrawGrid(scene, origin, length);
        var own = lines.Find(line => line.States.Any(state => state.Name == chosen?.State.Name));
        DrawLever(scene, origin, chosen, mechanism.Model.States.Count == 1 ? lines.FirstOrDefault() : own);
        if (hasDials && chosen is not null)
        {
            foreach (var node in lever.Nodes)
            {
                Dial.Draw(scene, origin.Moved(XOf(node), Bar), node.Body, chosen.Motion);
            }
        }

        Colour ColourOf(SpeedLine line) => line == own ? Colour.Accent : chosen is null ? Colour.Line : Colour.Muted;
        var chosenLast = lines.OrderBy(line => line == own).ToList();
        foreach (var line in chosenLast)
        {
            var pen = new Pen(ColourOf(line), line == own ? 3.2 : chosen is null ? 1.3 : 0.9);
            string states = string.Join(", ", line.States.Select(state => state.Name));
            scene.Group(() => DrawLine(scene, origin, line, pen), ("data-states", states));
        }

        if (mechanism.Model.States is not [{ Name: State.DefaultName }])
        {
            chosenLast.ForEach(line => line.DrawName(scene, origin, ColourOf(line), line == own));
        }
    }

    /// <summary>A component's name, if the carrier is in one.</summary>
    private static string SetName(Part carrier) => Captions.ComponentOf(carrier) is { Length: > 0 } name ? name : $"set on {carrier.Name}";

    private double XOf(LeverNode node) => length * node.Position.Value;

    private PortRole RoleOf(LeverNode node, SpeedLine line)
    {
        bool IsAt(IEnumerable<PartReference> parts) => parts.Any(part => mechanism.Graph.BodyOf(part) == node.Body);
        return IsAt(line.States.SelectMany(state => state.Inputs)) ? PortRole.Input
            : IsAt(line.States.SelectMany(state => state.Outputs)) ? PortRole.Output
            : PortRole.None;
    }

    /// <summary>A dot marks the speed of each input, and a ring that of each output.</summary>
    private void DrawLine(Scene scene, Point origin, SpeedLine line, Pen pen)
    {
        scene.Line(pen, origin + line.From, origin + line.To);
        foreach (var (node, speed) in lever.Nodes.Zip(line.Speeds))
        {
            if (RoleOf(node, line) is var role and not PortRole.None)
            {
                scene.Circle(new Pen(pen.Stroke, 1.3, role == PortRole.Input ? pen.Stroke : Colour.Paper),
                    origin.Moved(XOf(node), scale.Depth(speed.Value)), 2 + (pen.Width * 0.6));
            }
        }
    }

    private void DrawLever(Scene scene, Point origin, SolvedState? chosen, SpeedLine? line)
    {
        scene.Line(new Pen(Colour.Line, 3), origin.Moved(0, Bar), origin.Moved(length, Bar));
        foreach (var (i, node) in lever.Nodes.Index())
        {
            var at = origin.Moved(XOf(node), Bar);
            scene.Part(
                node.Body.Name,
                () =>
                {
                    scene.Line(new Pen(Colour.Muted, 0.7), at.Moved(0, -Bar), at, at.Moved(0, 8), origin.Moved(labelCentres[i], Names - 4));
                    scene.Circle(new Pen(Colour.Line, 1.6, node.Body.IsFrame ? Colour.Line : Colour.Paper), at, 4.5);
                    labels[i].Draw(scene, origin.Moved(labelCentres[i], Names), chosen, line?.Speeds[i]);
                },
                ("data-node", node.Body.Name));
        }

        DrawLengths(scene, origin.Moved(0, Bar));
    }

    /// <summary>Each arm's length, as a multiple of the shortest. One too long for its arm stands a row higher, on a leader.</summary>
    private void DrawLengths(Scene scene, Point bar)
    {
        var arms = lever.Nodes.Zip(lever.Nodes.Skip(1), (left, right) => (Start: XOf(left), Share: (right.Position - left.Position).Value))
            .Where(arm => arm.Share > 1e-12).ToList();
        var figures = arms.ConvertAll(arm =>
        {
            string text = Prose.Number(arm.Share / arms.Min(other => other.Share), 4);
            return (Text: text, Width: Arms.WidthOf(text) + 4, X: arm.Start + (arm.Share * length / 2), Room: arm.Share * length);
        });
        foreach (var figure in figures.Where(figure => figure.Width < figure.Room))
        {
            scene.Text(Arms, figure.Text, bar.Moved(figure.X, -11), Anchor.Middle);
        }

        var raised = figures.FindAll(figure => figure.Width >= figure.Room);
        double[] centres = LabelSpacing.Spread(raised.ConvertAll(figure => figure.Width + 4), raised.ConvertAll(figure => figure.X));
        foreach (var (figure, x) in raised.Zip(centres))
        {
            var at = bar.Moved(x, -26);
            scene.Line(new Pen(Colour.Muted, 0.7) { Dashes = "1.5 1.5" }, at.Moved(0, Arms.Height / 2), bar.Moved(figure.X, -4));
            scene.Rectangle(Pen.Solid(Colour.Paper), Rect.Around(at, figure.Width, Arms.Height + 2));
            scene.Text(Arms, figure.Text, at, Anchor.Middle);
        }
    }
}

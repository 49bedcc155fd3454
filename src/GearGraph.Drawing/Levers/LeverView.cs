using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;

namespace GearGraph.Drawing.Levers;

/// <summary>The lever diagram of a train, with a speed line for each of the states.</summary>
internal sealed class LeverView
{
    private const int MostSets = 32;
    private const int MostStates = 32;
    private const double PageWidth = 1100;
    private const double Gutter = 10;

    private readonly Mechanism mechanism;
    private readonly List<LeverPanel> panels = [];
    private readonly SpeedScale scale = new([]);
    private readonly string unit = "";
    private readonly string? whyNot;

    public LeverView(Mechanism mechanism, IReadOnlyList<SolvedState> states)
    {
        this.mechanism = mechanism;
        var levers = LeversOf(mechanism, states.Count, out whyNot);
        if (whyNot is not null)
        {
            return;
        }

        // Gears are compared at one input speed, unless the model gives speeds to other shafts too.
        var motions = states.Select(solved => solved.Motion).Where(motion => motion.Status != StateStatus.Locked).ToList();
        var inputs = motions.ConvertAll(motion => motion.State.Speeds.Count > 1
            ? null
            : Lever.InputSpeed(motion, mechanism.Graph));
        bool isRelative = inputs.TrueForAll(speed => speed is not null);
        unit = isRelative ? "speed, with the input at 1" : "speed in rpm";
        List<(State State, List<Exact> Speeds)> SpeedsOn(Lever lever) =>
        [
            .. motions.Zip(inputs, (motion, input) => (motion.State, Speeds: lever.SpeedsIn(motion, isRelative ? input ?? 1 : 1) ?? []))
                .Where(state => state.Speeds.Count > 0),
        ];
        var speeds = levers.ConvertAll(SpeedsOn);
        scale = new SpeedScale([.. speeds.SelectMany(lever => lever).SelectMany(state => state.Speeds).Select(speed => speed.Value)]);
        double length = levers.Count switch { 1 => 420, 2 => 280, 3 => 210, _ => 160 };
        panels = [.. levers.Zip(speeds, (lever, own) => new LeverPanel(mechanism, lever, scale, own, length))];
    }

    /// <summary>Whether a state is drawn with a <see cref="Dial"/> on each node.</summary>
    public bool HasDials { get; init; }

    /// <summary>With a state, its line stands out.</summary>
    public Figure Draw(SolvedState? state = null)
    {
        if (whyNot is not null)
        {
            return Figure.None(whyNot);
        }

        string title = Words.Title(mechanism.Model);
        string? summary = state is null ? null : Captions.Summary(state);
        string description = $"{Prose.Count(panels.Count, "lever")}, with a line over each for every state: {unit}.";
        var scene = new Scene($"Lever diagram of {title}", summary is null ? description : $"{description} {summary}.");
        var next = new Point(0, 0);
        foreach (var panel in panels)
        {
            next = next.X > 0 && next.X + panel.Bounds.Width > PageWidth ? new Point(0, scene.Bounds.Bottom + 60) : next;
            var origin = next.Moved(Math.Ceiling(-panel.Bounds.Left), 0);
            if (next.X == 0)
            {
                scale.DrawFigures(scene, origin.Moved(-12, 0), unit);
            }

            scene.Group(() => panel.Draw(scene, origin, state, HasDials), ("data-lever", ""));
            next = next.Moved(Math.Ceiling(panel.Bounds.Width) + Gutter, 0);
        }

        var body = scene.Bounds;
        DrawKey(scene, new Point(body.Left + 4, body.Bottom + 10));
        Headings.Draw(scene, body, title, summary);
        return Figure.Of(scene);
    }

    private static List<Lever> LeversOf(Mechanism mechanism, int states, out string? whyNot)
    {
        int sets = mechanism.Graph.Sets.Count + mechanism.Model.Meshes.Count(mesh => mesh.NamedReference is not null);
        var levers = sets > MostSets ? [] : Lever.AllOf(mechanism.Graph);
        static string TooMany(int count, string noun, int most) =>
            $"the model has {Prose.Count(count, noun)}, and a lever diagram shows up to {most}";
        whyNot = sets > MostSets ? $"{TooMany(sets, "set", MostSets)}; draw its components one by one"
            : levers.Count == 0 ? "a lever stands for a set with two or more central wheels, and this train has none; use the stick view"
            : states > MostStates ? $"{TooMany(states, "state", MostStates)}; leave some out"
            : null;
        return levers;
    }

    /// <summary>A port that only clutches join to the sets is on no lever, and so has no mark to explain.</summary>
    private void DrawKey(Scene scene, Point at)
    {
        foreach (var role in new[] { PortRole.Input, PortRole.Output }.Intersect(panels.SelectMany(panel => panel.Marks)))
        {
            scene.Circle(new Pen(Colour.Muted, 1.3, role == PortRole.Input ? Colour.Muted : Colour.Paper), at, 2.8);
            at = new Point(scene.Text(new Font(10, Colour.Muted), Port.Describe(role), at.Moved(8, 0)).Right + 14, at.Y);
        }
    }
}

using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Stick.Marks;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;

namespace GearGraph.Drawing.Stick;

/// <summary>The half-section schematic of a train. It is laid out once, and then drawn for any state.</summary>
internal sealed class StickView
{
    private readonly Mechanism mechanism;
    private readonly Sketch sketch = new();
    private readonly ShaftTrees shafts;
    private readonly string? whyNot;

    public StickView(Mechanism mechanism)
    {
        this.mechanism = mechanism;
        try
        {
            sketch = StickLayout.Of(mechanism);
        }
        catch (LimitException limit)
        {
            whyNot = limit.Message;
        }

        shafts = new ShaftTrees(sketch);
        ShaftNames.AddTo(sketch, shafts);
    }

    /// <summary>Whether a state is drawn with a <see cref="Dial"/> on each body.</summary>
    public bool HasDials { get; init; }

    /// <summary>With a state, what is engaged and what carries power stand out.</summary>
    public Figure Draw(SolvedState? state = null)
    {
        if (whyNot is not null)
        {
            return Figure.None(whyNot);
        }

        string title = Words.Title(mechanism.Model);
        var scene = new Scene($"Stick diagram of {title}", Describe(state));
        var style = new StateStyle(mechanism.Graph, state);
        var body = sketch.Marks.Where(mark => mark is not (ShaftLine or ReservedPoint)).Select(mark => mark.Bounds)
            .Aggregate((a, b) => a.With(b));
        scene.Include(body.Grown(2));
        foreach (var mark in sketch.Marks.OrderBy(mark => mark is not CentreLine).Where(mark => mark is CentreLine or WheelMark))
        {
            mark.Paint(scene, style);
        }

        shafts.Paint(scene, style);
        foreach (var mark in sketch.Marks.Where(mark => mark is not (CentreLine or WheelMark)))
        {
            mark.Paint(scene, style);
        }

        if (HasDials && state is not null)
        {
            DialPlaces.In(sketch, shafts).ForEach(place => Dial.Draw(scene, place.Centre, place.Body, state.Motion));
        }

        body = shafts.Segments.Aggregate(body, (box, segment) => box.With(segment.Bounds));
        Headings.Draw(scene, body, title, state is null ? null : Captions.Summary(state));
        var under = new Point(body.Left, body.Bottom + 22);
        foreach (string note in sketch.Notes)
        {
            scene.Text(LabelMark.Note, note, under);
            under = under.Moved(0, 18);
        }

        if (state is not null)
        {
            DrawKey(scene, under);
        }

        return Figure.Of(scene);
    }

    private static void DrawKey(Scene scene, Point at)
    {
        (Pen, string)[] pens = [(StateStyle.Power, "power"), (StateStyle.Reaction, "reaction"), (StateStyle.Idle, "no load")];
        foreach (var (pen, meaning) in pens)
        {
            scene.Line(pen, at, at.Moved(22, 0));
            at = new Point(scene.Text(LabelMark.Note, meaning, at.Moved(27, 0)).Right + 12, at.Y);
        }

        foreach (var (colour, meaning) in new[] { (Colour.Accent, "engaged"), (Colour.Muted, "open") })
        {
            CouplingMark.PaintPlates(scene, at.Moved(7, 0).Moved, colour, isClosed: colour == Colour.Accent);
            at = new Point(scene.Text(LabelMark.Note, meaning, at.Moved(20, 0)).Right + 12, at.Y);
        }
    }

    private string Describe(SolvedState? state)
    {
        var model = mechanism.Model;
        var couplings = model.Couplings.Select(coupling => coupling.Kind == CouplingKind.Brake
            ? $"brake {coupling.Name} holds {coupling.B.Name}"
            : $"{coupling.Noun} {coupling.Name} joins {coupling.A.Name} and {coupling.B.Name}");
        string[] facts =
        [
            $"A half section with {Prose.Count(mechanism.Graph.Sets.Count, "planetary set")} "
            + $"and {Prose.Count(model.Elements.Statements.Count, "mesh", "meshes")}",
            .. couplings,
        ];
        return $"{string.Join("; ", facts)}.{(state is null ? "" : $" {Captions.Summary(state)}.")}";
    }
}

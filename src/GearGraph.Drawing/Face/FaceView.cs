using GearGraph.Design.Faces;
using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;

namespace GearGraph.Drawing.Face;

/// <summary>Sets and fixed-axis trains seen along their axes, a panel for each plane, with a key under each.</summary>
internal sealed class FaceView
{
    public const int MostStages = 12;

    private const int Columns = 3;
    private const double Gap = 36;

    private readonly Model model;
    private readonly List<StageFace> faces = [];
    private readonly List<string> refusals = [];

    /// <summary>Of the stages that have one of these parts; of every stage if none is given.</summary>
    public FaceView(Mechanism mechanism, IReadOnlyCollection<Part>? parts = null)
    {
        model = mechanism.Model;
        var stages = Stage.AllOf(mechanism).FindAll(stage => parts is null || parts.Any(stage.Has));
        foreach (var stage in stages.Take(MostStages))
        {
            if (FaceLayout.TryOf(stage, out var face, out string? why))
            {
                faces.Add(face);
            }
            else
            {
                refusals.Add(why);
            }
        }

        if (stages.Count is 0 or > MostStages)
        {
            refusals.Add(
                stages.Count > 0 ? $"only the first {MostStages} stages are drawn; choose another with 'draw --part'"
                : parts is not null ? "that part is in no set and no spur or helical pair; name a wheel or a carrier that is"
                : "the face view shows spur and helical pairs, and this train has none; use the stick or the graph view");
        }
    }

    public IReadOnlyList<StageFace> Faces => faces;

    /// <summary>Why stages are missing, each with what to do.</summary>
    public IReadOnlyList<string> Refusals => refusals;

    /// <summary>Whether a point on some planet has a path in that state.</summary>
    public bool HasTrace(Motion motion) => faces.Exists(face => face.Panels.Any(panel => face.TraceOf(panel, motion) is not null));

    /// <summary>Every panel in one picture. With a state, the key gives the speeds.</summary>
    public Figure Draw(Motion? motion, bool showsTrace = false, bool isTurning = false)
    {
        if (faces.Count == 0)
        {
            return Figure.None(refusals[0]);
        }

        var rows = Rows();
        var playback = isTurning && motion is not null ? Playback.InRealTime(motion, showsTrace) : Playback.Still(motion, showsTrace);
        string contents = string.Join("; ", rows.SelectMany(row => row).Select(panel => panel.Notes.Heading));
        var scene = new Scene(Captions.Title(model, "face view", motion), $"{contents}.");
        foreach (var row in rows)
        {
            var corner = new Point(0, scene.Bounds.Bottom + Gap);
            foreach (var panel in row)
            {
                corner = corner with { X = panel.Draw(scene, corner, playback) + Gap };
            }
        }

        if (motion is not null)
        {
            string state = model.States.Count > 1 ? $"State {motion.State.Name}{(motion.Conflict is null ? "" : ", locked")}. " : "";
            scene.Text(Panel.NoteFont, $"{state}A positive speed is anticlockwise.", new Point(0, scene.Bounds.Bottom + 18));
        }

        return Figure.Of(scene);
    }

    /// <summary>Each panel as a picture of its own, which a page can turn in any of the states.</summary>
    public List<Figure> DrawMoving(IReadOnlyList<Motion> motions)
    {
        var playback = Playback.Moving(faces, motions);
        return [.. faces.SelectMany(Panel.AllOf).Select(panel =>
        {
            var scene =
                new Scene($"Face view, {panel.Notes.Heading}", string.Join("; ", panel.Notes.Wheels.Select(panel.Notes.Entry)) + ".");
            panel.Draw(scene, default, playback);
            return Figure.Of(scene);
        })];
    }

    /// <summary>The planes of one stage stay side by side where they can, and four panels make a square.</summary>
    private List<List<Panel>> Rows()
    {
        int columns = faces.Sum(face => face.Panels.Count) == 4 && faces.TrueForAll(face => face.Panels.Count != 3) ? 2 : Columns;
        var rows = new List<List<Panel>>();
        foreach (var panels in faces.SelectMany(face => Panel.AllOf(face).Chunk(columns)))
        {
            if (rows.Count == 0 || rows[^1].Concat(panels).Sum(panel => panel.IsWide ? 2 : 1) > columns)
            {
                rows.Add([]);
            }

            rows[^1].AddRange(panels);
        }

        return rows;
    }
}

using GearGraph.Design.Faces;
using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;

namespace GearGraph.Drawing.Face;

/// <summary>
/// The states that a face view shows. A page holds them all, and its script turns each group at the rate written on it.
/// One pace serves every state and stage, so that speeds can be compared by eye.
/// </summary>
internal sealed class Playback
{
    /// <summary>Faster teeth would flicker, or seem to run backwards.</summary>
    private const double MostTeethPerSecond = 14;

    private const double MostTurnsPerSecond = 0.25;

    private Playback(IReadOnlyList<Motion> motions, double? minutesPerSecond) => (Motions, MinutesPerSecond) = (motions, minutesPerSecond);

    public IReadOnlyList<Motion> Motions { get; }

    /// <summary>The train's time for each second on the page; null for a still picture.</summary>
    public double? MinutesPerSecond { get; }

    public bool ShowsTrace { get; private init; }

    public static Playback Still(Motion? motion, bool showsTrace) => new(motion is null ? [] : [motion], null) { ShowsTrace = showsTrace };

    public static Playback InRealTime(Motion motion, bool showsTrace) => new([motion], Rotation.RealTime) { ShowsTrace = showsTrace };

    public static Playback Moving(IEnumerable<StageFace> faces, IReadOnlyList<Motion> motions)
    {
        var demands =
            from face in faces
            from motion in motions
            let orbit = face.Orbit(motion)
            where orbit is not null
            from wheel in face.Stage.Wheels
            let speed = Math.Max(Math.Abs(orbit.Value.Value), Math.Abs(orbit.Value.Value + face.Spin(wheel, motion)?.Value ?? 0))
            select speed * Math.Max(1 / MostTurnsPerSecond, (face.Profiles.ContainsKey(wheel) ? wheel.Teeth ?? 0 : 0) / MostTeethPerSecond);
        return new Playback(motions, demands.DefaultIfEmpty().Max() is > 0 and var most ? 1 / most : 1) { ShowsTrace = true };
    }

    /// <summary>Draws a group that turns about the origin at a speed in rpm, anticlockwise if that is positive.</summary>
    public void Turning(Scene scene, Func<Motion, double> speed, Action draw)
    {
        if (MinutesPerSecond is { } pace)
        {
            Rotation.Group(scene, Motions.Select(speed), pace, draw);
        }
        else
        {
            draw();
        }
    }

    /// <summary>Draws a trace. One that does not close is turned on each time that its point reaches the end.</summary>
    public void Following(Scene scene, Trace trace, Action draw) => scene.Group(
        draw,
        trace.IsClosed || MinutesPerSecond is not { } pace
            ? []
            : [
                ("data-lasts", Rotation.Exactly(trace.Duration / pace)),
                ("data-advance", Rotation.Exactly(-double.RadiansToDegrees(trace.Advance))),
            ]);

    /// <summary>Draws what belongs to each state; on a page, only the chosen state's shows.</summary>
    public void InEachState(Scene scene, Action<Motion> draw)
    {
        foreach (var (index, motion) in Motions.Index())
        {
            scene.Group(() => draw(motion), MinutesPerSecond is null ? [] : Captions.OnlyIn(index));
        }
    }
}

using GearGraph.Drawing.Scenes;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Topology;

namespace GearGraph.Drawing.Views;

/// <summary>A disc with a hand, which a page turns: it shows the speed of a body that is seen from its side.</summary>
internal static class Dial
{
    public const double Radius = 6.5;

    /// <summary>Draws nothing for a body that slides, or whose speed is open. One on a tilted axis shows its spin.</summary>
    public static void Draw(Scene scene, Point centre, Body body, Motion motion)
    {
        if (body.IsFrame || body.IsSlider || (motion.Speed(body) ?? (body.IsTilted ? motion.Spin(body) : null)) is not { } speed)
        {
            return;
        }

        var colour = speed.IsZero ? Colour.Muted : Colour.Line;
        void DrawHand()
        {
            scene.Circle(new Pen(colour, 1.2, Colour.Paper), default, Radius);
            scene.Polygon(Pen.Solid(colour), new Point(-2, 1.5), new Point(2, 1.5), new Point(0, -Radius));
        }

        scene.Part(body.Name, () =>
        {
            scene.Tooltip($"{body.Name}: {Captions.Speed(body, motion)}");
            scene.Translated(centre, () => Rotation.Group(scene, [speed.Value], Rotation.RealTime, DrawHand));
        });
    }
}

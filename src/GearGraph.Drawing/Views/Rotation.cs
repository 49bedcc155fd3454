using System.Globalization;
using GearGraph.Drawing.Scenes;

namespace GearGraph.Drawing.Views;

/// <summary>Marks a group for a page's script to turn about its origin.</summary>
internal static class Rotation
{
    /// <summary>The train's minutes in each second of a page that runs true to life.</summary>
    public const double RealTime = 1.0 / 60;

    /// <param name="speeds">In rpm, one for each state. A positive one is anticlockwise, and SVG turns clockwise.</param>
    public static void Group(Scene scene, IEnumerable<double> speeds, double minutesPerSecond, Action draw) =>
        scene.Group(draw, ("data-rates", string.Join(' ', speeds.Select(speed => Exactly(-360 * minutesPerSecond * speed)))));

    /// <summary>With all its digits: a rounded rate would let the teeth drift into each other.</summary>
    public static string Exactly(double value) => (value + 0.0).ToString("R", CultureInfo.InvariantCulture);
}

using GearGraph.Drawing.Scenes;

namespace GearGraph.Drawing.Views;

/// <summary>The lines over a picture that say what it shows.</summary>
internal static class Headings
{
    private const int Longest = 90;

    private static readonly Font Title = new(14, Colour.Line, IsBold: true);
    private static readonly Font Subtitle = new(12, Colour.Line);

    /// <summary>Writes them over the picture's body, flush with its left edge.</summary>
    public static void Draw(Scene scene, Rect body, string title, string? subtitle) =>
        scene.Group(() => Write(scene, body, title, subtitle), ("class", "heading"));

    private static void Write(Scene scene, Rect body, string title, string? subtitle)
    {
        var at = new Point(body.Left, body.Top - 20);
        if (subtitle is not null)
        {
            scene.Text(Subtitle, Captions.Shortened(subtitle, Longest), at);
            at = at.Moved(0, -18);
        }

        scene.Text(Title, Captions.Shortened(title, Longest), at);
    }
}

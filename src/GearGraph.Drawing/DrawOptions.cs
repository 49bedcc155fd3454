namespace GearGraph.Drawing;

/// <summary>What a picture shows, besides the train itself.</summary>
public sealed record DrawOptions
{
    /// <summary>The name of the state to show: what is engaged, and how fast things turn. With none, the train is drawn at rest.</summary>
    public string? State { get; init; }

    /// <summary>For the face view: draw only the set or the fixed-axis train that has this wheel, carrier, shaft or component.</summary>
    public string? Part { get; init; }

    /// <summary>For the face view: draw the path of a point on a planet. It needs a state, unless the train has only one.</summary>
    public bool Trace { get; init; }

    /// <summary>
    /// Prepare the picture for a page's script to turn; it needs a state, unless the train has only one. The face view's wheels turn,
    /// and the stick and lever views get a dial for each body. Each group to turn about its origin has the attribute
    /// <c>data-rates</c>: its true speed in degrees a second, clockwise as SVG counts.
    /// </summary>
    public bool Turning { get; init; }
}

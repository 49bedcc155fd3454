using System.Numerics;
using GearGraph.Modelling;

namespace GearGraph.Design.Solids;

/// <summary>A circle, in mm.</summary>
internal sealed record RoundEdge(Complex Centre, double Radius)
{
    public bool Overlaps(RoundEdge other) => (Centre - other.Centre).Magnitude < Radius + other.Radius;
}

/// <summary>A part's section in the middle of its face, about its own axis, in mm.</summary>
/// <param name="Part">The part.</param>
/// <param name="Module">The size of its teeth, by which tolerances and assumed sizes go.</param>
internal sealed record PartSection(Part Part, double Module)
{
    /// <summary>In modules.</summary>
    public const double AssumedWidth = 10;

    /// <summary>The toothed edge; empty for a plain disc.</summary>
    public IReadOnlyList<Complex> Outline { get; init; } = [];

    /// <summary>How many turned copies of its first corners make up the outline, anticlockwise; 1 if it is not known to repeat.</summary>
    public int Pitches { get; init; } = 1;

    /// <summary>The outer edge of a ring or a plain disc; null if the toothed edge is outermost.</summary>
    public RoundEdge? Rim { get; init; }

    public IReadOnlyList<RoundEdge> Holes { get; init; } = [];

    /// <summary>Null if the model gives none.</summary>
    public double? FaceWidth { get; init; }

    /// <summary>How the section turns along the axis, in radians a mm; positive for a right hand.</summary>
    public double Twist { get; init; }

    /// <summary>How a helical rack's section moves along x, for each mm across it.</summary>
    public double Skew { get; init; }

    /// <summary>Whether the lower half mirrors the upper.</summary>
    public bool IsHerringbone { get; init; }

    /// <summary>The radius of the circle about the axis that holds it all.</summary>
    public double Reach => Rim?.Radius ?? Outline.Max(point => point.Magnitude);
}

/// <summary>A section that is given its width along z, from zero up.</summary>
internal sealed record PartSolid(PartSection Section, double Width)
{
    /// <summary>The pins that stand on its upper face.</summary>
    public IReadOnlyList<CarrierPin> Pins { get; init; } = [];
}

internal sealed record CarrierPin(RoundEdge Edge, double Length);

/// <summary>A solid in the assembly: turned about z by an angle in radians, then moved.</summary>
internal sealed record PlacedSolid(PartSolid Solid, Complex Centre, double Rotation, double Bottom)
{
    public Part Part => Solid.Section.Part;

    public double Top => Bottom + Solid.Width;

    /// <summary>Whether a post through its whole height would run into it.</summary>
    public bool IsInTheWayOf(RoundEdge post) => Solid.Section is { Rim: { } rim, Outline.Count: > 0 } ring
        ? post.Overlaps(rim with { Centre = Centre })
            && (post.Centre - Centre).Magnitude + post.Radius > ring.Outline.Min(point => point.Magnitude)
        : post.Overlaps(new RoundEdge(Centre, Solid.Section.Reach));
}

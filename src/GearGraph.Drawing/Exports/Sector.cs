using System.Numerics;
using GearGraph.Design.Solids;

namespace GearGraph.Drawing.Exports;

/// <summary>
/// One pitch of a wheel, which stands for all the others. It is cut out along the radii through two neighbouring roots, since those
/// cross no tooth, and reaches to the rim, the bore or the axis. So a ring of 71 teeth is checked and triangulated as a polygon of
/// about 70 corners, and not of 5,000.
/// </summary>
internal sealed class Sector
{
    /// <summary>With fewer, the two cuts would not meet at an angle.</summary>
    private const int LeastPitches = 3;

    private readonly PartSection section;

    /// <summary>The corner of the outline at the first cut.</summary>
    private readonly int root;

    /// <summary>The rim or the bore, from the first cut on; or the axis alone.</summary>
    private readonly List<Complex> round;

    private Sector(PartSection section, RoundEdge? edge)
    {
        this.section = section;
        for (int i = 1; i < ToothedStep; i++)
        {
            root = (section.Outline[i].Magnitude > section.Outline[root].Magnitude) == IsRing ? i : root;
        }

        round = edge is null ? [0] : SectionPolygon.Corners(edge, section.Module, section.Outline[root].Phase, section.Pitches);
        Edges = edge is null ? [section.Outline] : IsRing ? [round, section.Outline] : [section.Outline, round];
    }

    /// <summary>Of the whole wheel: the outer edge, then any inner one.</summary>
    public List<IReadOnlyList<Complex>> Edges { get; }

    /// <summary>Whether it is one piece of metal. A bore that holds the whole wheel crosses no edge, but turns it inside out.</summary>
    public bool IsValid => SectionPolygon.Of([Boundary()]) is { IsValid: true } polygon && polygon.Shell.IsCCW != IsRing;

    private bool IsRing => section.Rim is not null;

    private int ToothedStep => section.Outline.Count / section.Pitches;

    private int RoundStep => round.Count / section.Pitches;

    /// <summary>Null if the section does not repeat by a pitch.</summary>
    public static Sector? Of(PartSection section) => section switch
    {
        { Pitches: < LeastPitches } => null,
        { Holes: [] } => new(section, section.Rim),
        { Rim: null, Holes: [var bore] } when bore.Centre == 0 => new(section, bore),
        _ => null,
    };

    /// <summary>The face of the whole wheel.</summary>
    public FlatFace Triangulate()
    {
        int[] own = FlatFace.Of([Boundary()]).Triangles;
        int[] all = new int[own.Length * section.Pitches];
        for (int i = 0; i < all.Length; i++)
        {
            all[i] = CornerOfWheel(own[i % own.Length], pitch: i / own.Length);
        }

        return new FlatFace([.. section.Outline, .. round], all);
    }

    /// <summary>Anticlockwise along the teeth, and back along the round edge.</summary>
    private Complex[] Boundary()
    {
        var boundary = new Complex[ToothedStep + RoundStep + 2];
        for (int i = 0; i < boundary.Length; i++)
        {
            int corner = CornerOfWheel(i, pitch: 0);
            boundary[i] = corner < section.Outline.Count ? section.Outline[corner] : round[corner - section.Outline.Count];
        }

        return boundary;
    }

    /// <summary>Where a corner of the boundary is, so many pitches on, among those of the outline and then of the round edge.</summary>
    private int CornerOfWheel(int corner, int pitch) => corner <= ToothedStep
        ? (root + (pitch * ToothedStep) + corner) % section.Outline.Count
        : section.Outline.Count + ((((pitch + 1) * RoundStep) - (corner - ToothedStep - 1)) % round.Count);
}

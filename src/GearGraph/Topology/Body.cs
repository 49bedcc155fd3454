using GearGraph.Modelling;

namespace GearGraph.Topology;

/// <summary>Parts that move as one. Bodies form a tree under the frame: each turns or slides on its guide.</summary>
internal sealed class Body
{
    public Body(int index, IReadOnlyList<Part> parts, Body? guide, Carrier? holder, bool isTilted)
    {
        (Index, Parts, Guide, Holder, IsTilted) = (index, parts, guide, holder, isTilted);
        NamePart = NamePartOf(parts);
        IsSlider = !IsFrame && parts.Any(part => part is Slider);
        HasAbsoluteSpeed = guide is null || (!isTilted && (guide.IsFrame || (!IsSlider && (guide.IsSlider || guide.HasAbsoluteSpeed))));
        Depth = guide is null ? 0 : guide.Depth + 1;
    }

    /// <summary>Its position in <see cref="TrainGraph.Bodies"/>, and the column of its speed; −1 for the frame.</summary>
    public int Index { get; }

    public IReadOnlyList<Part> Parts { get; }

    /// <summary>The part whose name stands for it: a shaft if it has one, else a carrier, else its one part.</summary>
    public Part NamePart { get; }

    public string Name => NamePart.Name;

    public bool IsFrame => Index < 0;

    public bool IsSlider { get; }

    /// <summary>The body that its axle or slideway is fixed to; null for the frame.</summary>
    public Body? Guide { get; }

    /// <summary>The carrier that holds it; null if none does. That carrier may be fixed to the frame.</summary>
    public Carrier? Holder { get; }

    /// <summary>Whether it is a satellite whose axis is not parallel to its carrier's.</summary>
    public bool IsTilted { get; }

    /// <summary>Whether one number gives its motion against the frame. If not, it has only a spin.</summary>
    public bool HasAbsoluteSpeed { get; }

    /// <summary>How many guides lie between it and the frame, the frame included.</summary>
    public int Depth { get; }

    public IEnumerable<Wheel> Wheels => Parts.OfType<Wheel>();

    public static Part NamePartOf(IReadOnlyList<Part> parts) =>
        parts.FirstOrDefault(part => part is Shaft) ?? parts.FirstOrDefault(part => part is Carrier) ?? parts[0];

    public override string ToString() => Name;
}

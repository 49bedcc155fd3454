using GearGraph.Modelling;

namespace GearGraph;

/// <summary>A clutch, a brake, a freewheel, or one position of a synchroniser.</summary>
public sealed record CouplingInfo
{
    internal CouplingInfo(Coupling coupling) =>
        (Name, Kind, Sleeve, CanBeEngaged) = (coupling.Name, coupling.Noun, coupling.Sleeve, coupling.Kind != CouplingKind.Freewheel);

    /// <summary>Its full name.</summary>
    public string Name { get; }

    /// <summary><c>clutch</c>, <c>brake</c>, <c>freewheel</c> or <c>dog clutch</c>.</summary>
    public string Kind { get; }

    /// <summary>For a dog clutch, its synchroniser, of which one position at most is engaged; else null.</summary>
    public string? Sleeve { get; }

    /// <summary>Whether a state may engage it. A freewheel closes by itself.</summary>
    public bool CanBeEngaged { get; }
}

using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>The steady loads of one state, in N·m (N on a slider) and W. What is not unique or not known is null.</summary>
internal sealed record Loads
{
    /// <summary>Null if there is no steady state: the train is neutral or locked, locks itself, or a freewheel lets go.</summary>
    public List<Torque>? Torques { get; init; }

    /// <summary>By mesh index.</summary>
    public required MeshLoad[] Meshes { get; init; }

    /// <summary>The constraints that are no meshes, then the torque elements.</summary>
    public ElementLoad[] OtherElements { get; init; } = [];

    public ElementLoad[] Elements
    {
        get
        {
            var all = new ElementLoad[Meshes.Length + OtherElements.Length];
            Meshes.CopyTo(all, 0);
            OtherElements.CopyTo(all, Meshes.Length);
            return all;
        }
    }

    /// <summary>For each entry under <c>meshes</c>, its loads, of which it has one for each of its relations.</summary>
    public List<List<ElementLoad>> ByStatement(Model model)
    {
        var byStatement = new Dictionary<object, List<ElementLoad>>(ReferenceEqualityComparer.Instance);
        var all = model.Elements.Statements.ConvertAll(statement => byStatement[statement] = []);
        foreach (var load in Elements)
        {
            if (load.Element.Statement is { } statement)
            {
                byStatement[statement].Add(load);
            }
        }

        return all;
    }

    /// <summary>Whether a port was driven by 1 for want of a torque, so that the torques are only factors.</summary>
    public bool HasUnitTorque { get; init; }

    /// <summary>The power that enters at all ports together.</summary>
    public double? PowerIn { get; init; }

    /// <summary>Power out over power in, in the direction that the given torques ask for; 0 if that locks.</summary>
    public double? Efficiency { get; init; }

    /// <summary>Whether the given torques ask for power to leave at the inputs.</summary>
    public bool IsBackDriven { get; init; }

    /// <summary>For the same motion with the output driving; 0 if that locks, null if a freewheel lets go.</summary>
    public double? BackdriveEfficiency { get; init; }

    /// <summary>Whether either of those directions locks; null if that was not judged.</summary>
    public bool? IsSelfLocking { get; init; }

    /// <summary>The freewheels that let go when the output drives, so that there is no engine braking.</summary>
    public IReadOnlyList<Coupling> LettingGo { get; init; } = [];

    /// <summary>Where more power passes than enters the train, the most first.</summary>
    public IReadOnlyList<Circulation> Circulating => FindCirculating?.Invoke() ?? [];

    /// <summary>Works that out, which few callers need. Null if no power enters.</summary>
    public Func<IReadOnlyList<Circulation>>? FindCirculating { private get; init; }

    /// <summary>With losses, for each port that stands still and has no given torque.</summary>
    public IReadOnlyList<HoldingTorques> HoldingRanges { get; init; } = [];

    /// <summary>Why figures are missing.</summary>
    public IReadOnlyList<LoadWarning> Warnings { get; init; } = [];

    /// <summary>A mesh's rolling power over the power in; null if none enters.</summary>
    public double? RollingShare(ElementLoad mesh) => PowerIn > 0 ? mesh.RollingPower / PowerIn : null;
}

/// <summary>The text follows the state's name, and ends with the cure.</summary>
internal sealed record LoadWarning(string Id, string Text, Severity Severity = Severity.Warning);

internal enum TorqueKind
{
    Port,
    Held,
    Coupling,
    Frame,
}

/// <summary>
/// What the outside applies to a port or a held part, what a coupling's A applies to its B, or the housing's whole
/// reaction. A force, if <paramref name="Slides"/>.
/// </summary>
internal sealed record Torque(string Name, TorqueKind Kind, bool Slides, double? Value = null)
{
    /// <summary>What enters the train at a port, or passes from A to B in a coupling.</summary>
    public double? Power { get; init; }
}

/// <summary>What a constraint or a torque element carries.</summary>
internal record ElementLoad(Element Element)
{
    /// <summary>What it applies to each of its parts; null if that is not known, or not unique.</summary>
    public double[]? Torques { get; init; }

    /// <summary>The part that gives the most rolling power; null if none flows.</summary>
    public Part? Driver { get; init; }

    /// <summary>The driving parts' torques times their speeds against the reference.</summary>
    public double? RollingPower { get; init; }

    public double? Loss { get; init; }
}

/// <summary>The loads of a mesh, summed over all planets.</summary>
internal sealed record MeshLoad(PlacedMesh Mesh) : ElementLoad(Mesh.Mesh)
{
    /// <summary>Tooth contacts a second, at one planet.</summary>
    public double? Frequency { get; init; }

    /// <summary>What the mesh applies to its first part.</summary>
    public double? TorqueOnFirst => Torques?[0];

    public double? TorqueOnSecond => Torques?[1];
}

/// <summary>A part, coupling or mesh, and its power as a multiple of the power in. For a mesh that is rolling power.</summary>
internal sealed record Circulation(string Name, double Factor, bool IsMesh);

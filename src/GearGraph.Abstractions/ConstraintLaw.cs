namespace GearGraph.Abstractions;

/// <summary>Ties the motions of any number of parts by linear relations. Each relation carries one load.</summary>
/// <param name="relations">At least one.</param>
public sealed class ConstraintLaw(params IEnumerable<LinearRelation> relations) : ElementLaw
{
    /// <summary>The relations, all of which hold.</summary>
    public IReadOnlyList<LinearRelation> Relations { get; } = [.. relations];

    /// <summary>The part from which the motions are seen, and which takes the reaction. Left null, it is the frame.</summary>
    public MeshPart? Reference { get; init; }
}

/// <summary>
/// The relation Σ coefficient · motion = 0, with motions in turns for a part that turns, and in millimetres for a slider.
/// </summary>
public sealed class LinearRelation
{
    /// <summary>A relation of these terms.</summary>
    /// <param name="terms">Each part once, with a coefficient that may be negative or zero.</param>
    public LinearRelation(params IEnumerable<(MeshPart Part, Term Coefficient)> terms) => Terms = [.. terms];

    /// <summary>With the same terms, and no efficiencies.</summary>
    internal LinearRelation(LinearRelation other) => Terms = other.Terms;

    /// <summary>The parts and their coefficients.</summary>
    public IReadOnlyList<(MeshPart Part, Term Coefficient)> Terms { get; }

    /// <summary>
    /// The share of the power given by the driving parts that reaches the driven ones; at most 1. The element's own
    /// <c>efficiency</c> replaces it, unless the type has read <see cref="MeshDefinition.Efficiency"/>. With neither, it is lossless.
    /// </summary>
    public double? Efficiency { get; init; }

    /// <summary>
    /// The same while the first part is driven; zero or less means self-locking. The element's <c>backdrive_efficiency</c>
    /// replaces it likewise. With neither, it is as forwards.
    /// </summary>
    public double? BackdriveEfficiency { get; init; }
}

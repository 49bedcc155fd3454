namespace GearGraph.Abstractions;

/// <summary>Gives torques from speeds, as a torque converter, a fan or a viscous coupling does. It fixes no speed by itself.</summary>
/// <param name="torques">
/// From the speeds of <see cref="MeshDefinition.Parts"/>, what the element applies to each of them. Speeds are in rpm and
/// torques in N·m; for a slider, mm/s and N. It is called often, on any thread and with any speeds, and gives finite numbers.
/// </param>
public sealed class TorqueLaw(Func<double[], double[]> torques) : ElementLaw
{
    /// <summary>The torques on the parts at their speeds. One that has the sign of its part's speed drives that part.</summary>
    public Func<double[], double[]> Torques { get; } = torques;

    /// <summary>The part from which the speeds are seen, and which takes the reaction. Left null, it is the frame.</summary>
    public MeshPart? Reference { get; init; }

    /// <summary>
    /// Whether the law's data reach these speeds; left null, they reach all. No operating point is looked for beyond them,
    /// and speeds that are given there get a warning.
    /// </summary>
    public Func<double[], bool>? Covers { get; init; }

    /// <summary>
    /// For a law of two parts whose torques are each a·n₁² + b·n₁·n₂ + c·n₂² in pieces, as a converter's are: the ratios n₂/n₁ at
    /// which a, b or c change, besides where a part stands. With these, every operating point is found. Leave it null for other laws.
    /// </summary>
    public IReadOnlyList<double>? SpeedRatios { get; init; }
}

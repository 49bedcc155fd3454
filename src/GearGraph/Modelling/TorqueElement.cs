using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;

namespace GearGraph.Modelling;

/// <summary>An element whose torques follow from its parts' speeds. It fixes no speed by itself.</summary>
internal sealed class TorqueElement(
    string label, string typeName, SourceLocation location, IReadOnlyList<Part> parts, Part? namedReference, TorqueLaw law)
    : Element(label, typeName, location, parts, namedReference)
{
    /// <summary>The type name of those that the key <c>drag</c> makes.</summary>
    public const string Drag = "drag";

    public override bool HasEfficiency => true;

    /// <summary>A drag's torque against the size of its speed; null for any other law.</summary>
    public PiecewiseLinear? DragCurve { get; init; }

    /// <summary>Whether its torques are polynomials of at most the second degree between its <see cref="KinksAt"/>.</summary>
    public bool IsPolynomial => IsQuadratic || DragCurve is not null;

    /// <summary>Whether it has two parts, whose torques go with the square of their speeds while the ratio of those stays.</summary>
    public bool IsQuadratic => law.SpeedRatios is not null && Parts.Count == 2;

    /// <summary>Whether it is known never to resist less at a higher speed.</summary>
    public bool IsMonotone => DragCurve is { Ys: var torques } && torques.Order().SequenceEqual(torques);

    /// <summary>What it applies to its parts, in N·m or N, at their speeds against the reference, in rpm or mm/s.</summary>
    /// <exception cref="ModelException">Its plugin fails.</exception>
    public double[] TorquesAt(double[] speeds) => Ask(law.Torques, speeds);

    /// <summary>Whether the law's data reach these speeds.</summary>
    /// <exception cref="ModelException">Its plugin fails.</exception>
    public bool Covers(double[] speeds) => law.Covers is null || Ask(law.Covers, speeds);

    /// <summary>Quantities that are linear in the speeds, and pass zero where the law changes its form, as far as that is known.</summary>
    public IEnumerable<double> KinksAt(double[] speeds) =>
    [
        .. speeds,
        .. IsQuadratic ? (law.SpeedRatios ?? []).Select(ratio => speeds[1] - (ratio * speeds[0])) : [],
        .. (DragCurve?.Xs ?? []).SelectMany(speed => new[] { speeds[0] - speed, speeds[0] + speed }),
    ];

    private T Ask<T>(Func<double[], T> function, double[] speeds)
    {
        try
        {
            return function(speeds);
        }
        catch (MeshException fault)
        {
            throw new ModelException(ModelDiagnosticIds.InvalidMesh, Location, fault.Message);
        }
    }
}

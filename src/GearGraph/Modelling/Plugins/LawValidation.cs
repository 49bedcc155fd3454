using GearGraph.Abstractions;

namespace GearGraph.Modelling.Plugins;

/// <summary>Holds what a plugin returns to the contract. A breach is thrown as a clause about the plugin.</summary>
internal static class LawValidation
{
    private const string NoLaw = "it gave no law";

    /// <exception cref="InvalidOperationException">The law is incomplete or impossible.</exception>
    public static ElementLaw Require(ElementLaw? law, MeshDefinition mesh)
    {
        string? breach = law switch
        {
            MeshLaw pair => BreachOf(pair, mesh),
            ConstraintLaw { Relations.Count: > 0 } constraint => BreachOf(constraint),
            TorqueLaw { Torques: not null } => null,
            _ => NoLaw,
        };
        return law is not null && breach is null ? law : throw new InvalidOperationException(breach);
    }

    /// <exception cref="InvalidOperationException">There is not one finite torque for each speed.</exception>
    public static double[] RequireTorques(double[]? torques, double[] speeds) =>
        torques?.Length == speeds.Length && Array.TrueForAll(torques, double.IsFinite)
            ? torques
            : throw new InvalidOperationException(
                "its law does not give one finite torque for each part at the speeds "
                + Prose.List(speeds.Select(speed => Prose.Number(speed))));

    private static string? BreachOf(MeshLaw law, MeshDefinition mesh) => law switch
    {
        { First: null } or { Second: null } => NoLaw,
        _ when mesh.Parts is not [_, _] or [{ IsSlider: true }, { IsSlider: false }] => "a MeshLaw joins two parts, with a slider second",
        not { First.Value: > 0 and <= double.MaxValue, Second.Value: > 0 and <= double.MaxValue } =>
            "a coefficient of its law is not a positive number",
        not { Sense: Sense.Same or Sense.Opposite } => "the sense of its law is neither same nor opposite",
        _ => BreachOf(law.Efficiency) ?? BreachOf(law.BackdriveEfficiency),
    };

    private static string? BreachOf(ConstraintLaw law)
    {
        string? breach = null;
        for (int i = 0; i < law.Relations.Count && breach is null; i++)
        {
            breach = law.Relations[i] is { Terms.Count: > 0 } relation ? BreachOf(relation) : NoLaw;
        }

        return breach;
    }

    private static string? BreachOf(LinearRelation relation)
    {
        for (int i = 0; i < relation.Terms.Count; i++)
        {
            if (relation.Terms[i] is not ({ } part, { } coefficient))
            {
                return NoLaw;
            }

            if (!IsFinite(coefficient))
            {
                return "a coefficient of its law is not a finite number";
            }

            for (int earlier = 0; earlier < i; earlier++)
            {
                if (relation.Terms[earlier].Part.Index == part.Index)
                {
                    return "a relation names one part twice";
                }
            }
        }

        return BreachOf(relation.Efficiency) ?? BreachOf(relation.BackdriveEfficiency);
    }

    private static string? BreachOf(double? efficiency) =>
        efficiency is null or (>= double.MinValue and <= 1) ? null : "an efficiency of its law is above 1, or is not a number";

    /// <summary>Rounding may hide that a sum below the line is exactly zero.</summary>
    private static bool IsFinite(Term term) =>
        double.IsFinite(term.Value) && Array.TrueForAll(term.Factors, factor => factor.Power > 0 || !Exact.Of(factor.Quantity).IsZero);
}

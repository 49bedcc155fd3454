using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;

namespace GearGraph;

/// <summary>What one entry under <c>meshes</c> carries in one state, summed over all planets. What is not determined is null.</summary>
public sealed class MeshResult
{
    private readonly MeshStatement statement;

    private MeshResult(MeshStatement statement, List<ElementLoad> loads) => (this.statement, Loads) = (statement, loads);

    /// <summary>The name of its first part.</summary>
    public string First => statement.First.Name;

    /// <summary>The name of its second part; that of the first, if it has no other.</summary>
    public string Second => (statement.Parts.Count > 1 ? statement.Second : statement.First).Name;

    /// <summary>The names of all its parts.</summary>
    public IReadOnlyList<string> Parts => statement.Parts.ConvertAll(part => part.Name);

    /// <summary>What it applies to each of <see cref="Parts"/>, in N·m, or N on a slider.</summary>
    public IReadOnlyList<double>? Torques => Loads.Exists(load => load.Torques is null) ? null : TorquesOnParts();

    /// <summary>The part that gives the rolling power, or the most of it; null if none flows.</summary>
    public string? Driver => (Loads is [var only] ? only : Loads.MaxBy(load => load.RollingPower))?.Driver?.Name;

    /// <summary>Tooth contacts a second at one planet, in Hz.</summary>
    public double? Frequency => (Loads[0] as MeshLoad)?.Frequency;

    /// <summary>The driver's torque times its speed against the body that holds both axes, in W.</summary>
    public double? RollingPower => Sum(load => load.RollingPower);

    /// <summary>The power lost, in W.</summary>
    public double? Loss => Sum(load => load.Loss);

    internal string Label => statement.Label;

    /// <summary>One for each of its relations.</summary>
    internal List<ElementLoad> Loads { get; }

    /// <summary>In the model's order.</summary>
    internal static List<MeshResult> AllOf(Model model, Loads loads)
    {
        int index = 0;
        return loads.ByStatement(model).ConvertAll(own => new MeshResult(model.Elements.Statements[index++], own));
    }

    private double? Sum(Func<ElementLoad, double?> figure)
    {
        double? sum = 0;
        Loads.ForEach(load => sum += figure(load));
        return sum;
    }

    private double[] TorquesOnParts()
    {
        double[] torques = new double[statement.Parts.Count];
        foreach (var load in Loads)
        {
            for (int own = 0; own < load.Element.Parts.Count; own++)
            {
                for (int i = 0; i < torques.Length; i++)
                {
                    torques[i] += statement.Parts[i].Index == load.Element.Parts[own].Index ? load.Torques?[own] ?? 0 : 0;
                }
            }
        }

        return torques;
    }
}

using GearGraph.Reports.Modelica;

namespace GearGraph.Reports;

/// <summary>Exports a train's equations, to be simulated elsewhere.</summary>
public static class ModelicaExport
{
    /// <summary>
    /// One Modelica model that needs no library, with the train's inertias, relations, couplings and <c>simulation</c> section, and
    /// a flange for each port.
    /// </summary>
    /// <param name="train">The train.</param>
    /// <param name="name">The model's name. A character that no Modelica name can hold becomes an underscore.</param>
    /// <exception cref="ModelException">The start contradicts itself, a torque law fits no table, or a limit is passed.</exception>
    public static ModelicaModel ExportModelica(this Train train, string name)
    {
        ArgumentNullException.ThrowIfNull(train);
        ArgumentNullException.ThrowIfNull(name);
        string className = ModelicaText.ClassName(name);
        return Limits.Within(
            train.Mechanism.Model.Location, () => new ModelicaModel(className, new ModelicaWriter(train.ListEquations()).Write(className)));
    }
}

/// <summary>A train as a Modelica model.</summary>
public sealed record ModelicaModel
{
    internal ModelicaModel(string name, string text) => (Name, Text) = (name, text);

    /// <summary>The name of its class. Modelica's tools expect the file to be named after it.</summary>
    public string Name { get; }

    /// <summary>The text of its <c>.mo</c> file.</summary>
    public string Text { get; }
}

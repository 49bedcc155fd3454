using GearGraph.Numerics.Dense;

namespace GearGraph.Numerics.Subdivision;

/// <summary>A system's equations as polynomials in the points of a <see cref="Simplex"/>. Each is cleared of its own poles.</summary>
/// <example>With x = u/w, the equation x² − 8/x becomes u³ − 8·w³.</example>
internal sealed class HomogeneousForm
{
    private readonly PiecewiseSystem system;

    /// <summary>By equation.</summary>
    private readonly List<Hyperplane>[] ownPoles;

    public HomogeneousForm(PiecewiseSystem system)
    {
        (this.system, Poles) = (system, Hyperplane.AllOf(system.Denominators, system.Unknowns));
        ownPoles = [.. Enumerable.Range(0, system.Unknowns).Select(equation => Poles.FindAll(pole => HasPole(equation, pole)))];
    }

    public List<Hyperplane> Poles { get; }

    /// <summary>The highest of any equation.</summary>
    public int Degree => system.Degree + ownPoles.Max(poles => poles.Count);

    public double[]? ValuesAt(double[] point)
    {
        double factor = Math.Pow(point[^1], system.Degree);
        double Cleared(double value, List<Hyperplane> poles) =>
            poles.Aggregate(value * factor, (product, pole) => product * Vectors.Dot(point, pole.Coefficients));
        return system.Values(Simplex.Ordinary(point))?.Zip(ownPoles, Cleared).ToArray();
    }

    /// <summary>A thousand times nearer to a pole, an equation is a thousand times as large.</summary>
    private bool HasPole(int equation, Hyperplane plane)
    {
        double[] generic = Roots.StartAt(1, system.Unknowns - 1);
        double SizeAt(double height) => Math.Abs(system.Values(plane.PointAt(generic, height))?[equation] ?? 0);
        return SizeAt(1e-12) > 100 * SizeAt(1e-9);
    }
}

using GearGraph.Numerics.Dense;

namespace GearGraph.Numerics.Subdivision;

/// <summary>The points at which a linear quantity is zero. Those on it are given by all coordinates but the one with most weight.</summary>
internal sealed class Hyperplane
{
    private const double Rounding = 1e-13;

    /// <summary>Slopes below this share of the constant term are only its rounding; planes that differ by less are one.</summary>
    private const double Negligible = 1e-11;

    /// <summary>An offset that only gives a sign.</summary>
    private const double Hair = 1e-30;

    /// <summary>The coordinate that follows from the others. Its coefficient is 1.</summary>
    private readonly int pivot;

    private Hyperplane(double[] coefficients)
    {
        pivot = coefficients[..^1].Index().MaxBy(slope => Math.Abs(slope.Item)).Index;
        Coefficients = Array.ConvertAll(coefficients, each => each / coefficients[pivot]);
    }

    /// <summary>The slopes, then the constant term.</summary>
    public double[] Coefficients { get; }

    /// <summary>The different planes of some linear quantities. One that is constant, or NaN, has none.</summary>
    public static List<Hyperplane> AllOf(Func<double[], double[]> quantities, int dimensions)
    {
        double[] constants = quantities(new double[dimensions]);
        double[][] atUnits = Vectors.Zeros(dimensions, dimensions);
        for (int axis = 0; axis < dimensions; axis++)
        {
            atUnits[axis][axis] = 1;
            atUnits[axis] = quantities(atUnits[axis]);
        }

        var planes = new List<Hyperplane>();
        foreach (var (i, constant) in constants.Index())
        {
            double[] slopes = Array.ConvertAll(atUnits, values => values[i] - constant);
            if (Vectors.Norm(slopes) > Negligible * Math.Abs(constant) && new Hyperplane([.. slopes, constant]) is var plane
                && !planes.Exists(plane.Matches))
            {
                planes.Add(plane);
            }
        }

        return planes;
    }

    /// <summary>The point with these other coordinates, at a height from the plane.</summary>
    public double[] PointAt(double[] others, double height = 0)
    {
        double[] x = [.. others[..pivot], 0, .. others[pivot..]];
        x[pivot] = height - Vectors.Dot(x, Coefficients) - Coefficients[^1];
        return x;
    }

    /// <summary>The nearest point that is surely on the side 1 or −1.</summary>
    public double[] PointBeside(double[] others, int side)
    {
        double terms = PointAt(others).Zip(Coefficients, (x, slope) => Math.Abs(x * slope)).Sum();
        return PointAt(others, side * ((Rounding * terms) + Hair));
    }

    public bool Matches(Hyperplane other) => Coefficients.Zip(other.Coefficients)
        .All(pair => Math.Abs(pair.First - (pair.Second / other.Coefficients[pivot])) <= Negligible * (1 + Math.Abs(pair.First)));
}

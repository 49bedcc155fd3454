using GearGraph.Numerics.Dense;

namespace GearGraph.Numerics.Subdivision;

/// <summary>Polynomials on a simplex that stand for some equations.</summary>
/// <param name="Basis">That of the coefficients.</param>
/// <param name="Simplex">Where they hold.</param>
/// <param name="Coefficients">By equation.</param>
/// <param name="Errors">How far each equation may lie from its polynomial.</param>
internal sealed record BezierPatch(BernsteinBasis Basis, Simplex Simplex, double[][] Coefficients, double[] Errors)
{
    /// <summary>The half in which the one vertex has moved to the middle of the edge.</summary>
    public BezierPatch Half(int moved, int towards) => this with
    {
        Simplex = Simplex.Moved(moved, towards, 0.5),
        Coefficients = Array.ConvertAll(Coefficients, own => Basis.Halved(own, moved, towards)),
    };

    /// <summary>
    /// False if an equation keeps its sign throughout, or the weighted sum of them that comes nearest to a constant does. That sum
    /// tells apart two equations that are each zero here, but not at one point. It is found by Gram–Schmidt.
    /// </summary>
    public bool MayHaveRoot()
    {
        var orthogonal = new List<WeightedSum>();
        var level = new WeightedSum(new double[Coefficients[0].Length], new double[Errors.Length]);
        for (int i = 0; i < Errors.Length; i++)
        {
            var sum = new WeightedSum([.. Coefficients[i]], new double[Errors.Length]);
            sum.Weights[i] = 1;
            if (KeepsSign(sum))
            {
                return false;
            }

            orthogonal.ForEach(earlier => sum.Add(earlier, -Vectors.Dot(sum.Coefficients, earlier.Coefficients) / earlier.Square));
            if (sum.Square > 0)
            {
                orthogonal.Add(sum);
                level.Add(sum, sum.Coefficients.Sum() / sum.Square);
            }
        }

        return !KeepsSign(level) && !orthogonal.Exists(KeepsSign);
    }

    /// <summary>The weights at which the equations are zero, if they are taken as linear; null if that is no one point.</summary>
    public double[]? LinearRoot()
    {
        int[] vertices = [.. Enumerable.Range(0, Errors.Length + 1)];
        double[][] atVertices = Array.ConvertAll(Coefficients, own => Array.ConvertAll(vertices, i => Basis.ValueAtVertex(own, i)));
        double[] weights = [.. new double[Errors.Length], 1];
        var factors = LuDecomposition.Of([.. atVertices, Array.ConvertAll(vertices, _ => 1.0)]);
        factors?.Solve(weights);
        return factors is null ? null : weights;
    }

    private bool KeepsSign(WeightedSum sum)
    {
        double error = 0;
        for (int i = 0; i < Errors.Length; i++)
        {
            error += Math.Abs(sum.Weights[i]) * Errors[i];
        }

        return Array.TrueForAll(sum.Coefficients, each => each > error) || Array.TrueForAll(sum.Coefficients, each => each < -error);
    }

    /// <summary>The coefficients of a sum of the equations, and the weight of each equation in it.</summary>
    private sealed record WeightedSum(double[] Coefficients, double[] Weights)
    {
        public double Square => Vectors.Dot(Coefficients, Coefficients);

        public void Add(WeightedSum other, double factor)
        {
            Vectors.Add(Coefficients, other.Coefficients, factor);
            Vectors.Add(Weights, other.Weights, factor);
        }
    }
}

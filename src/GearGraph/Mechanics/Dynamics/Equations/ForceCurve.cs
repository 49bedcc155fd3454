using GearGraph.Abstractions;

namespace GearGraph.Mechanics.Dynamics.Equations;

/// <summary>
/// A force against time or against a speed, in SI units. A run follows one straight piece at a time, so that no step of the
/// integration spans a corner. Piece i ends at point i; the first and the last are level and endless.
/// </summary>
internal sealed class ForceCurve
{
    private readonly PiecewiseLinear table;

    /// <param name="name">For messages, as in "the capacity of clutch C".</param>
    /// <param name="points">Against seconds, or a speed in the model's unit.</param>
    /// <param name="speed">The row of that speed; null for time.</param>
    /// <param name="unit">The size of that unit in SI.</param>
    /// <param name="isEven">Whether it reads the size of the speed, and so is mirrored to negative ones.</param>
    public ForceCurve(string name, PiecewiseLinear points, double[]? speed = null, double unit = 1, bool isEven = false)
    {
        (Name, Speed) = (name, speed);
        int count = points.Xs.Count;
        int mirrored = isEven && count > 1 ? count : 0;
        (Xs, Ys) = (new double[mirrored + count], new double[mirrored + count]);
        for (int i = 0; i < Xs.Length; i++)
        {
            int source = i < mirrored ? mirrored - 1 - i : i - mirrored;
            (Xs[i], Ys[i]) = ((i < mirrored ? -unit : unit) * points.Xs[source], points.Ys[source]);
            Peak = Math.Max(Peak, Math.Abs(Ys[i]));
        }

        table = new PiecewiseLinear(Xs, Ys);
    }

    public string Name { get; }

    /// <summary>The row of the speed that it reads; null if it reads the time.</summary>
    public double[]? Speed { get; }

    public double[] Xs { get; }

    public double[] Ys { get; }

    public double Peak { get; }

    /// <inheritdoc cref="PiecewiseLinear.PieceAt"/>
    public int PieceAt(double x) => table.PieceAt(x);

    public double StartOf(int piece) => piece == 0 || Xs.Length == 1 ? double.NegativeInfinity : Xs[piece - 1];

    public double EndOf(int piece) => piece == Xs.Length || Xs.Length == 1 ? double.PositiveInfinity : Xs[piece];

    public bool IsZeroOn(int piece) => Ys[Math.Max(piece - 1, 0)] == 0 && Ys[Math.Min(piece, Ys.Length - 1)] == 0;

    /// <inheritdoc cref="PiecewiseLinear.At(int, double)"/>
    public double At(int piece, double x) => table.At(piece, x);
}

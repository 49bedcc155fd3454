namespace GearGraph.Abstractions;

/// <summary>Points joined by straight lines, and level beyond the ends. Two points at one x make a step.</summary>
/// <remarks>Piece i ends at point i. The first and the last piece are the level, endless ones.</remarks>
/// <param name="xs">At least one, in rising order.</param>
/// <param name="ys">One for each x.</param>
internal sealed class PiecewiseLinear(double[] xs, double[] ys)
{
    public IReadOnlyList<double> Xs => xs;

    public IReadOnlyList<double> Ys => ys;

    public double FirstX => xs[0];

    public double LastX => xs[^1];

    public static PiecewiseLinear Constant(double y) => new([0], [y]);

    /// <summary>At a step, the later value.</summary>
    public double At(double x) => At(PieceAt(x), x);

    /// <summary>On the straight line of a piece, also beyond its ends.</summary>
    public double At(int piece, double x) => piece == 0 || piece == xs.Length
        ? ys[Math.Max(piece - 1, 0)]
        : ys[piece - 1] + ((x - xs[piece - 1]) / (xs[piece] - xs[piece - 1]) * (ys[piece] - ys[piece - 1]));

    /// <summary>At a point, the piece that starts there.</summary>
    public int PieceAt(double x)
    {
        int found = Array.BinarySearch(xs, x);
        int piece = found < 0 ? ~found : found;
        while (piece < xs.Length && xs[piece] == x)
        {
            piece++;
        }

        return piece;
    }
}

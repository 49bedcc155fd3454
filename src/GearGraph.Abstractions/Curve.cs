namespace GearGraph.Abstractions;

/// <summary>The rows of a curve key, joined by straight lines. There are two or more, and the first column rises from row to row.</summary>
public sealed class Curve
{
    private readonly string key;
    private readonly PiecewiseLinear[] columns;

    internal Curve(string key, IReadOnlyList<IReadOnlyList<double>> rows)
    {
        (this.key, Rows) = (key, rows);
        double[] Column(int column) => [.. rows.Select(row => row[column])];
        columns = [.. rows[0].Select((_, column) => new PiecewiseLinear(Column(0), Column(column)))];
    }

    /// <summary>Each row's numbers, in the units of their columns.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Rows { get; }

    /// <summary>A column's value where the first column, number 0, is <paramref name="x"/>. It is level beyond the ends.</summary>
    public double At(double x, int column = 1) => columns[column].At(x);

    /// <summary>A fault to throw, which the user sees at the line of one row.</summary>
    /// <param name="row">The row's position in <see cref="Rows"/>.</param>
    /// <param name="message">What is wrong and what to do.</param>
    public MeshException FaultAt(int row, string message) => new(message) { Key = key, Row = row };
}

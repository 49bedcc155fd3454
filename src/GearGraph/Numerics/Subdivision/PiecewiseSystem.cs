namespace GearGraph.Numerics.Subdivision;

/// <summary>
/// As many equations as unknowns of about the size 1. In each cell between some planes, an equation is a polynomial plus
/// terms that are a constant over a linear quantity.
/// </summary>
/// <param name="Unknowns">Their number.</param>
/// <param name="Degree">The highest of any polynomial.</param>
/// <param name="Values">What is zero at a root; null where there is no value. It may step at a plane.</param>
internal sealed record PiecewiseSystem(int Unknowns, int Degree, Func<double[], double[]?> Values)
{
    /// <summary>No root is wanted with an unknown larger than this.</summary>
    public required double Reach { get; init; }

    /// <summary>Linear quantities that are zero on the planes.</summary>
    public Func<double[], double[]> Kinks { get; init; } = _ => [];

    /// <summary>Those of them by which some term is divided.</summary>
    public Func<double[], double[]> Denominators { get; init; } = _ => [];

    /// <summary>Whether roots are wanted in the cell of a point.</summary>
    public Func<double[], bool> IsSought { get; init; } = _ => true;

    /// <summary>On a plane: the equations that stay zero while a step there takes up what one of them lacks.</summary>
    /// <param name="plane">Its own coordinates become the unknowns.</param>
    /// <param name="stepping">The equation that is left out.</param>
    /// <param name="shares">Each equation's step over that one's.</param>
    public PiecewiseSystem On(Hyperplane plane, int stepping, double[] shares)
    {
        double[]? Others(double[] y) => Values(plane.PointBeside(y, 1)) is { } values
            ? [.. values.Select((value, i) => value - (shares[i] * values[stepping])).Where((_, i) => i != stepping)]
            : null;
        return new(Unknowns - 1, Degree, Others)
        {
            Reach = Reach,
            Kinks = y => Kinks(plane.PointAt(y)),
            Denominators = y => Denominators(plane.PointAt(y)),
            IsSought = y => IsSought(plane.PointBeside(y, 1)) || IsSought(plane.PointBeside(y, -1)),
        };
    }
}

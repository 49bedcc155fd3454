namespace GearGraph.Numerics;

/// <summary>
/// Finds where a condition starts to hold, by halving a range. The condition must change only once in that range.
/// For x² ≥ 10 between 0 and 8, it holds at 4 and fails at 2 and 3, so the first whole number is 4.
/// </summary>
internal static class Bisection
{
    /// <summary>Enough to narrow any range to a part in 10¹⁹ of itself, which bounds the work for a boundary at zero.</summary>
    private const int MostHalvings = 64;

    /// <summary>The point nearest the boundary at which the condition holds. Neither end is tested; either may be the larger.</summary>
    /// <param name="failsAt">A point at which the condition fails.</param>
    /// <param name="holdsAt">A point at which it holds. This is the answer if it holds nowhere between the two.</param>
    /// <param name="holds">The condition.</param>
    /// <param name="tolerance">How far from the boundary the answer may lie.</param>
    public static double Boundary(double failsAt, double holdsAt, Func<double, bool> holds, double tolerance = 0)
    {
        for (int step = 0; step < MostHalvings && Math.Abs(holdsAt - failsAt) > tolerance; step++)
        {
            double middle = (failsAt / 2) + (holdsAt / 2);
            if (middle == failsAt || middle == holdsAt)
            {
                break;
            }

            (failsAt, holdsAt) = holds(middle) ? (failsAt, middle) : (middle, holdsAt);
        }

        return holdsAt;
    }

    /// <summary>
    /// As <see cref="Boundary"/>, for the condition that a margin is not negative. By Chandrupatla's method: where the last three
    /// values lie on a smooth curve, the next point is that curve's zero, and elsewhere it is the middle. For x² − 10 between 0 and 8
    /// it tries 4, 2 and 3, then 3.167 and 3.1622, and so needs about ten values where halving needs fifty.
    /// </summary>
    /// <param name="failsAt">A point at which the margin is negative.</param>
    /// <param name="holdsAt">A point at which it is not.</param>
    /// <param name="margin">It may jump, or be infinite.</param>
    /// <param name="tolerance">How far from the boundary the answer may lie; more than the rounding of the ends.</param>
    public static double Zero(double failsAt, double holdsAt, Func<double, double> margin, double tolerance)
    {
        // The newest point a and the point b lie on either side, and c is the one that was dropped last.
        var (a, b, atA, atB, holdsAtA, share) = (failsAt, holdsAt, double.NaN, double.NaN, false, 0.5);
        for (int step = 0; step < 2 * MostHalvings && Math.Abs(b - a) > tolerance; step++)
        {
            double least = tolerance / Math.Abs(b - a) / 2;
            double next = a + (Math.Clamp(share, least, 1 - least) * (b - a));
            double atNext = margin(next);
            var (c, atC) = (a, atA);
            if ((atNext >= 0) != holdsAtA)
            {
                (c, atC, b, atB) = (b, atB, a, atA);
            }

            (a, atA, holdsAtA) = (next, atNext, atNext >= 0);
            var (along, up) = ((a - b) / (c - b), (atA - atB) / (atC - atB));
            bool isSmooth = step < MostHalvings && up * up < along && (1 - up) * (1 - up) < 1 - along;
            share = isSmooth ? (atA / (atB - atA) * atC / (atB - atC)) + ((c - a) / (b - a) * atA / (atC - atA) * atB / (atC - atB)) : 0.5;
        }

        return holdsAtA ? a : b;
    }

    /// <summary>The first whole number from the start at which the condition holds; the end, untested, if none before it does.</summary>
    public static int First(int start, int end, Func<int, bool> holds) => First(start, end, holds, static (test, i) => test(i));

    /// <summary>The same for inner loops: a static lambda that is given its state allocates nothing.</summary>
    public static int First<TState>(int start, int end, TState state, Func<TState, int, bool> holds)
        where TState : allows ref struct
    {
        while (start < end)
        {
            int middle = (int)(((long)start + end) >> 1);
            (start, end) = holds(state, middle) ? (start, middle) : (middle + 1, end);
        }

        return end;
    }
}

namespace GearGraph.Abstractions;

/// <summary>Samples a function adaptively, by halving each piece until it is straight at its middle and its quarters.</summary>
internal static class Halving
{
    /// <summary>Whether the value at a share of the way along a piece is near enough to the line between those at its ends.</summary>
    public delegate bool IsStraight<in T>(T first, T last, T between, double share);

    /// <summary>In order, with both ends.</summary>
    public static List<Sample<T>> Sample<T>(Func<double, T> function, double from, double to, int mostHalvings, IsStraight<T> isStraight)
    {
        List<Sample<T>> samples = [new(from, function(from))];
        void AddUpTo(double end, int halvings)
        {
            var ((start, first), last) = (samples[^1], function(end));
            bool IsStraightAt(double share) => isStraight(first, last, function(double.Lerp(start, end, share)), share);
            if (halvings == mostHalvings || (IsStraightAt(0.5) && IsStraightAt(0.25) && IsStraightAt(0.75)))
            {
                samples.Add(new(end, last));
                return;
            }

            AddUpTo((start + end) / 2, halvings + 1);
            AddUpTo(end, halvings + 1);
        }

        AddUpTo(to, 0);
        return samples;
    }
}

/// <summary>A function's value at one argument.</summary>
internal sealed record Sample<T>(double At, T Value);

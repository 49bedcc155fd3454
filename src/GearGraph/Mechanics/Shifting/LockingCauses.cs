using System.Numerics;

namespace GearGraph.Mechanics.Shifting;

/// <summary>A least combination that locks, and the part of it that is to blame, as bit masks.</summary>
internal sealed record Locking(long Mask, long Cause);

/// <summary>
/// Finds the least cause of each locking combination. Two gears engaged at once hold the output, and whatever then
/// joins the input to them locks it: the cause is those two. Combinations with no such part are grouped by the pair of
/// elements that most of them share, as the two clutches of a dual-clutch box. What is left is its own cause.
/// </summary>
internal static class LockingCauses
{
    /// <summary>Fewer are as easy to read one by one.</summary>
    private const int LeastGroup = 4;

    /// <summary>The bits of a mask.</summary>
    private const int Places = 64;

    /// <summary>The fewest elements first.</summary>
    public static List<Locking> Find(Combinations combinations)
    {
        var (locking, parking) = (combinations.Least(StateStatus.Locked), combinations.Least(StateStatus.Parked));
        var causes = new Dictionary<long, long>();
        foreach (long mask in locking)
        {
            if (parking.Find(part => part != 0 && (part & mask) == part) is not 0 and var cause)
            {
                causes[mask] = cause;
            }
        }

        while (LargestGroup(locking.FindAll(mask => !causes.ContainsKey(mask))) is { Count: >= LeastGroup } group)
        {
            long shared = group.Aggregate((a, b) => a & b);
            group.ForEach(mask => causes[mask] = shared);
        }

        return locking.ConvertAll(mask => new Locking(mask, causes.GetValueOrDefault(mask, mask)));
    }

    private static List<long> LargestGroup(List<long> masks)
    {
        int[] counts = new int[Places * Places];
        int most = 0;
        masks.ForEach(mask => PairsIn(mask).ForEach(pair => most = Math.Max(most, ++counts[pair])));
        foreach (long mask in masks)
        {
            foreach (int pair in PairsIn(mask))
            {
                if (counts[pair] == most)
                {
                    long both = (1L << (pair / Places)) | (1L << (pair % Places));
                    return masks.FindAll(other => (other & both) == both);
                }
            }
        }

        return [];
    }

    /// <summary>Each two of its elements, as the first's place times <see cref="Places"/> plus the second's.</summary>
    private static List<int> PairsIn(long mask)
    {
        var pairs = new List<int>();
        for (long first = mask; first != 0; first &= first - 1)
        {
            for (long second = first & (first - 1); second != 0; second &= second - 1)
            {
                pairs.Add((BitOperations.TrailingZeroCount(first) * Places) + BitOperations.TrailingZeroCount(second));
            }
        }

        return pairs;
    }
}

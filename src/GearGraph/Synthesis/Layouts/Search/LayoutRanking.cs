namespace GearGraph.Synthesis.Layouts.Search;

/// <summary>
/// The best layouts so far, in order. Threads share it.
/// <para>
/// Dozens of layouts can give the very same ratios from the same sets, with their elements in other places, and would fill any short
/// list. So those past the best three of such a group are surplus: they are kept only while there is room. Whatever the order of
/// adding, the list is the same, and so is the list that is made of several shares' lists.
/// </para>
/// </summary>
internal sealed class LayoutRanking(int top)
{
    /// <summary>Costs that differ by more than this never tie.</summary>
    public const double Ties = 2e-8;

    /// <summary>As many as a set has members at which to switch it.</summary>
    private const int MostAlike = 3;

    private readonly List<FittedLayout> best = [];
    private readonly Dictionary<string, List<FittedLayout>> alike = [];
    private readonly List<FittedLayout> surplus = [];
    private readonly Lock gate = new();
    private double threshold = double.PositiveInfinity;

    /// <summary>A cost from which no layout can enter the list any more, not even by a tie.</summary>
    public double Threshold => Volatile.Read(ref threshold);

    public FittedLayout[] Best()
    {
        lock (gate)
        {
            return [.. best];
        }
    }

    /// <summary>A layout that is in the list already stays there once.</summary>
    public void Add(FittedLayout layout)
    {
        string gearing = layout.Gearing();
        lock (gate)
        {
            if (!Insert(best, layout))
            {
                return;
            }

            alike.TryAdd(gearing, []);
            var group = alike[gearing];
            Insert(group, layout);
            if (group.Count > MostAlike)
            {
                Insert(surplus, group[MostAlike]);
                group.RemoveAt(MostAlike);
            }

            if (best.Count > top)
            {
                DropOne();
            }

            if (best.Count == top && surplus.Count == 0)
            {
                Volatile.Write(ref threshold, best[^1].Cost + Ties);
            }
        }
    }

    private static bool Insert(List<FittedLayout> sorted, FittedLayout layout)
    {
        int place = sorted.BinarySearch(layout);
        if (place < 0)
        {
            sorted.Insert(~place, layout);
        }

        return place < 0;
    }

    private void DropOne()
    {
        var from = surplus.Count > 0 ? surplus : alike[best[^1].Gearing()];
        best.RemoveAt(best.BinarySearch(from[^1]));
        from.RemoveAt(from.Count - 1);
    }
}

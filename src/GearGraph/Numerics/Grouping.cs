namespace GearGraph;

/// <summary>For the path of a plain solve, where LINQ's grouping would take a fiftieth of the run to load.</summary>
internal static class Grouping
{
    /// <summary>The items that share a key, in the order in which the keys first occur.</summary>
    public static List<List<T>> ByKey<T>(IEnumerable<T> items, Func<T, string> keyOf)
    {
        var (groups, positions) = (new List<List<T>>(), new Dictionary<string, int>());
        foreach (var item in items)
        {
            string key = keyOf(item);
            if (positions.TryAdd(key, groups.Count))
            {
                groups.Add([]);
            }

            groups[positions[key]].Add(item);
        }

        return groups;
    }
}

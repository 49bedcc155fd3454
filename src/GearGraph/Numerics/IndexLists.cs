namespace GearGraph.Numerics;

/// <summary>Many short lists of indices, linked within one array, so that making them takes no allocation each.</summary>
internal sealed class IndexLists(int lists, int capacity)
{
    /// <summary>The link that follows a list's last.</summary>
    public const int End = 0;

    private readonly Ends[] ends = new Ends[lists];
    private Link[] links = new Link[capacity + 1];
    private int used;

    public int CountOf(int list) => ends[list].Count;

    /// <summary>The link of a list's first item.</summary>
    public int First(int list) => ends[list].First;

    public int Next(int link) => links[link].Next;

    public int ItemAt(int link) => links[link].Item;

    public void AddFirst(int list, int item)
    {
        var (first, last, count) = ends[list];
        int link = NewLink(item, first);
        ends[list] = new Ends(link, count == 0 ? link : last, count + 1);
    }

    public void AddLast(int list, int item)
    {
        var (first, last, count) = ends[list];
        int link = NewLink(item, End);
        if (count > 0)
        {
            links[last] = new Link(links[last].Item, link);
        }

        ends[list] = new Ends(count == 0 ? link : first, link, count + 1);
    }

    /// <summary>Takes the first item out of a list that has one.</summary>
    public int TakeFirst(int list)
    {
        var (first, last, count) = ends[list];
        ends[list] = new Ends(links[first].Next, last, count - 1);
        return links[first].Item;
    }

    private int NewLink(int item, int next)
    {
        if (++used == links.Length)
        {
            var grown = new Link[2 * used];
            Array.Copy(links, grown, used);
            links = grown;
        }

        links[used] = new Link(item, next);
        return used;
    }

    private readonly record struct Ends(int First, int Last, int Count);

    private readonly record struct Link(int Item, int Next);
}

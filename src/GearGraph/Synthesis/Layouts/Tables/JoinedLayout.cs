using System.Numerics;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>
/// What a structure with one set of elements has in common with its equivalents in other structures.
/// <para>
/// If a member has a shaft to itself and one element, its set either works or idles: the set is switched. That element could as well sit
/// at either other member, with the first one joined for good, and every ratio would be the same. So here that member is joined, its
/// element is left out, and the set is marked. Joining two ends of an edge makes no crossing, so where this cannot be nested, none of
/// the three can.
/// </para>
/// </summary>
internal sealed class JoinedLayout(GearTable table)
{
    private readonly ShiftElement[] places = new ShiftElement[LayoutRequest.MostElements];
    private readonly bool[] hasVariants = new bool[LayoutRequest.MostElements];
    private readonly int[] nodeFor = new int[table.Structure.Nodes];
    private int count;

    public int Sets => table.Structure.Sets;

    /// <summary>For each node, a bit for each set that has a member on it.</summary>
    public int[] SetsOn { get; } = new int[table.Structure.Nodes];

    /// <summary>The elements that are left.</summary>
    public ReadOnlySpan<ShiftElement> Places => places.AsSpan(0, count);

    /// <summary>A bit for each set that is switched.</summary>
    public int Switched { get; private set; }

    /// <summary>The node of the member at one position of a set's lever.</summary>
    public int NodeOf(int set, int position) =>
        table.Structure.Levers[set][position] is var node && SetsOn[node] == 0 ? nodeFor[node] : node;

    /// <summary>Whether an element locks sets, here or in some equivalent. It can then sit beside a planet, and cross nothing.</summary>
    public bool Locks(int element) => hasVariants[element] || (SetsOn[places[element].First] & SetsOn[places[element].Second]) != 0;

    public void Load(ReadOnlySpan<int> elements)
    {
        table.Structure.SetsOn.CopyTo(SetsOn, 0);
        (count, Switched) = (elements.Length, 0);
        var (once, twice) = (0u, 0u);
        for (int i = 0; i < count; i++)
        {
            (places[i], hasVariants[i]) = (table.Places[elements[i]], table.Variants[elements[i]].Count > 1);
            uint ends = (1u << places[i].First) | (1u << places[i].Second);
            (once, twice) = (once | ends, twice | (once & ends));
        }

        foreach (int node in Subsets.Members((once & ~twice) >> Structure.FirstLink << Structure.FirstLink))
        {
            if (BitOperations.IsPow2(SetsOn[node]) && (SetsOn[node] & Switched) == 0)
            {
                Join(node);
            }
        }
    }

    private void Join(int node)
    {
        int only = 0;
        while (places[only].First != node && places[only].Second != node)
        {
            only++;
        }

        int other = places[only].First + places[only].Second - node;
        if ((SetsOn[node] & SetsOn[other]) == 0)
        {
            Switched |= SetsOn[node];
            (SetsOn[other], SetsOn[node]) = (SetsOn[other] | SetsOn[node], 0);
            count--;
            (places[only], hasVariants[only]) = (places[count], hasVariants[count]);
            nodeFor[node] = other;
        }
    }
}

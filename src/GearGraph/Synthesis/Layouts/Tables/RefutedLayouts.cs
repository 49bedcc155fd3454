using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>
/// Remembers each <see cref="JoinedLayout"/> that fits in no cell, so that its equivalents in other structures need no search. A key is
/// a whole description, so equal keys mean equal ratios. Hashes only put sets and nodes in order, and the table may forget: neither can
/// do worse than cost a search.
/// </summary>
internal sealed class RefutedLayouts(int sets)
{
    private readonly UInt128[] keys = new UInt128[1 << Math.Min((4 * sets) + 6, 23)];
    private readonly Lock gate = new();

    /// <summary>Null if no set is switched, for then there is no equivalent.</summary>
    public static UInt128? KeyOf(JoinedLayout layout) =>
        layout.Switched == 0 ? null : Describe(layout.Sets, layout.SetsOn, layout.Places, layout.Switched);

    public bool Contains(UInt128 key)
    {
        lock (gate)
        {
            return Slot(key) == key;
        }
    }

    public void Add(UInt128 key)
    {
        lock (gate)
        {
            Slot(key) = key;
        }
    }

    private static UInt128 Describe(int sets, Span<int> setsOn, ReadOnlySpan<ShiftElement> places, int switched)
    {
        Span<ulong> setHashes = stackalloc ulong[sets], nodeHashes = stackalloc ulong[setsOn.Length];
        Refine(setsOn, places, switched, setHashes, nodeHashes);
        Span<int> setRanks = stackalloc int[sets], nodeRanks = stackalloc int[setsOn.Length];
        Rank(setHashes, setRanks);
        Rank(nodeHashes, nodeRanks);

        // Five bits of sets for each node, then one for each set; and eight bits for each element, in rising order.
        UInt128 members = 0;
        for (int set = 0; set < sets; set++)
        {
            members |= (UInt128)(switched >> set & 1) << (60 + setRanks[set]);
            for (int node = 0; node < setsOn.Length; node++)
            {
                members |= (ulong)(setsOn[node] >> set & 1) << ((5 * nodeRanks[node]) + setRanks[set]);
            }
        }

        Span<int> codes = stackalloc int[places.Length];
        for (int i = 0; i < codes.Length; i++)
        {
            var (first, second) = ShiftElement.Between(nodeRanks[places[i].First], nodeRanks[places[i].Second]);
            codes[i] = (16 * first) + second;
        }

        codes.Sort();
        ulong elements = 0;
        foreach (int code in codes)
        {
            elements = (elements << 8) | (uint)code;
        }

        return members | ((UInt128)elements << 65);
    }

    /// <summary>Colour refinement. The frame and the ports keep the least hashes, and so their numbers.</summary>
    private static void Refine(
        Span<int> setsOn, ReadOnlySpan<ShiftElement> places, int switched, Span<ulong> setHashes, Span<ulong> nodeHashes)
    {
        Span<ulong> sums = stackalloc ulong[setsOn.Length];
        for (int round = 0; round < 4; round++)
        {
            for (int set = 0; set < setHashes.Length; set++)
            {
                ulong sum = (ulong)(switched >> set & 1);
                for (int node = 0; node < setsOn.Length; node++)
                {
                    sum += Mix(nodeHashes[node]) * (ulong)(setsOn[node] >> set & 1);
                }

                setHashes[set] = Mix(sum);
                for (int node = 0; node < setsOn.Length; node++)
                {
                    sums[node] += setHashes[set] * (ulong)(setsOn[node] >> set & 1);
                }
            }

            foreach (var (first, second) in places)
            {
                (sums[first], sums[second]) = (sums[first] + Mix(~nodeHashes[second]), sums[second] + Mix(~nodeHashes[first]));
            }

            for (int node = 0; node < setsOn.Length; node++)
            {
                nodeHashes[node] = node < Structure.FirstLink ? (ulong)node + 1 : Mix(sums[node]) | 8;
            }
        }
    }

    private static void Rank(Span<ulong> hashes, Span<int> ranks)
    {
        for (int i = 0; i < hashes.Length; i++)
        {
            for (int earlier = 0; earlier < i; earlier++)
            {
                ranks[hashes[earlier] > hashes[i] ? earlier : i]++;
            }
        }
    }

    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 31) ^ 0x5555) * 0x9E3779B97F4A7C15;
        return value ^ (value >> 29);
    }

    private ref UInt128 Slot(UInt128 key) => ref keys[(int)(Mix((ulong)key + Mix((ulong)(key >> 64))) >> 32) & (keys.Length - 1)];
}

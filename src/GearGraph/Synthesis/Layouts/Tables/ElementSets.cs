using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>
/// Lists the sets of elements that give one structure enough different ratios, by a depth-first search. A branch ends when the choices
/// that are still to come could not make up the number, or when a shaft that needs an element can no longer get one. The last two
/// elements are paired only if the ratios that each brings alone leave few enough to the choices that engage both.
/// </summary>
internal sealed class ElementSets
{
    private readonly GearTable table;
    private readonly int most;
    private readonly int gears;
    private readonly int engaged;
    private readonly int choicesInAll;
    private readonly CancellationToken stop;
    private readonly int[] chosen = new int[LayoutRequest.MostElements];

    /// <summary>
    /// For each size below that of a gear, the ranks of the subsets of the chosen elements, in rising order of their masks.
    /// </summary>
    private readonly int[][] ranks;
    private readonly int[] ratios;
    private readonly int[] uses;

    /// <summary>For each shaft that only an element can load, the elements that would.</summary>
    private readonly ulong[] needs;
    private readonly List<Renaming> renamings;
    private readonly List<Symmetry> keeping = [];
    private readonly int[,] subsets = new int[LayoutRequest.MostElements + 1, LayoutRequest.MostElements + 1];
    private readonly Visitor visit;

    /// <summary>With two elements to go: the new ratios that each brings alone; and those that bring at least 0, 1, 2 ….</summary>
    private readonly int[] newRatios;
    private readonly ulong[] bringing = new ulong[LayoutRequest.MostGears];

    /// <summary>For each ratio, the count in which it was last met.</summary>
    private readonly int[] stampOf;
    private int stamps;

    private ElementSets(GearTable table, int most, int gears, Visitor visit, CancellationToken stop)
    {
        (this.table, this.most, this.gears, this.visit, this.stop) = (table, most, gears, visit, stop);
        engaged = table.Structure.Engaged;
        choicesInAll = Subsets.Count(most, engaged);
        ranks = [.. Enumerable.Range(0, engaged).Select(size => new int[Subsets.Count(most, size)])];
        ratios = new int[choicesInAll];
        (uses, stampOf, newRatios) = (new int[table.RatioCount], new int[table.RatioCount], new int[table.Variants.Count]);
        needs = Array.ConvertAll([.. Enumerable.Range(Structure.Input, table.Structure.Nodes - 1).Where(NeedsElement)], Loading);
        renamings = Symmetry.Of(table.Structure).ConvertAll(symmetry => new Renaming(symmetry, Renamed(symmetry)));
        for (int of = 0; of <= most; of++)
        {
            for (int size = 0; size <= most; size++)
            {
                subsets[of, size] = Subsets.Count(of, size);
            }
        }
    }

    /// <param name="ratios">The ratio of each choice of those elements, in rising order of their masks.</param>
    /// <param name="symmetries">Those of the structure that leave these elements as they are.</param>
    public delegate void Visitor(ReadOnlySpan<int> elements, ReadOnlySpan<int> ratios, List<Symmetry> symmetries);

    /// <summary>Visits one of each family of renamings.</summary>
    public static void Visit(GearTable table, int most, int gears, ulong among, Visitor visit, CancellationToken stop) =>
        new ElementSets(table, most, gears, visit, stop).Extend(0, 0, 0, among & ((1ul << table.Variants.Count) - 1));

    private bool NeedsElement(int node) => table.Structure.IsLoose(node) || table.Structure.SetsOn[node] == 0;

    /// <summary>A clutch that locks a loose shaft's own set does not count: with that alone, the set would change no ratio.</summary>
    private ulong Loading(int node)
    {
        int[] setsOn = table.Structure.SetsOn;
        ulong elements = 0;
        for (int other = 0; other < setsOn.Length; other++)
        {
            if (other != node && (setsOn[other] & setsOn[node]) == 0
                && table.ElementAt(ShiftElement.Between(node, other)) is >= 0 and int element)
            {
                elements |= 1ul << element;
            }
        }

        return elements;
    }

    private int[] Renamed(Symmetry symmetry) => [.. table.Variants.Select(variants => table.ElementAt(symmetry.Apply(variants[0])))];

    private void Extend(int count, ulong mask, int distinct, ulong later)
    {
        ulong candidates = Candidates(count, mask, distinct, later);
        var (first, added) = (subsets[count, engaged], subsets[count, engaged - 1]);
        int toCome = choicesInAll - first - added;
        int[] partial = ranks[engaged - 1];
        bool pairs = count + 2 == most && candidates != 0;
        if (pairs)
        {
            CountNewRatios(later, added);
        }

        foreach (int element in Subsets.Members(candidates))
        {
            ulong after = later & (~1ul << element);
            if (pairs)
            {
                int lacking = gears - distinct - newRatios[element];
                after &= bringing[Math.Clamp(lacking - (toCome - added), 0, added + 1)];
                if (after == 0 && lacking > 0)
                {
                    continue;
                }
            }

            var (offset, found) = (table.Ranks[engaged][element], distinct);
            for (int i = 0; i < added; i++)
            {
                int ratio = ratios[first + i] = table.Ratios[partial[i] + offset];
                found += (uses[ratio]++ == 0) & (ratio != 0) ? 1 : 0;
            }

            chosen[count] = element;
            if (found >= gears)
            {
                Offer(count + 1, mask | (1ul << element));
            }

            if (count + 1 < most && found + toCome >= gears)
            {
                Append(count, element);
                Extend(count + 1, mask | (1ul << element), found, after);
            }

            for (int i = 0; i < added; i++)
            {
                uses[ratios[first + i]]--;
            }
        }
    }

    private void CountNewRatios(ulong elements, int partials)
    {
        var partial = ranks[engaged - 1].AsSpan(0, partials);
        Array.Clear(bringing);
        foreach (int element in Subsets.Members(elements))
        {
            var (offset, found, stamp) = (table.Ranks[engaged][element], 0, ++stamps);
            foreach (int rank in partial)
            {
                int ratio = table.Ratios[rank + offset];
                found += (uses[ratio] == 0) & (ratio != 0) & (stampOf[ratio] != stamp) ? 1 : 0;
                stampOf[ratio] = stamp;
            }

            bringing[newRatios[element] = found] |= 1ul << element;
        }

        for (int least = partials; least >= 0; least--)
        {
            bringing[least] |= bringing[least + 1];
        }
    }

    private ulong Candidates(int count, ulong mask, int distinct, ulong later)
    {
        int unmet = 0;
        ulong candidates = later;
        foreach (ulong need in needs)
        {
            if ((need & mask) == 0)
            {
                // Elements are taken in rising order, so none may pass the last that meets the need.
                unmet++;
                candidates &= count + 1 == most ? need : ulong.MaxValue >> (int)ulong.LeadingZeroCount(need | 1);
            }
        }

        int added = subsets[count, engaged - 1];
        int wanted = gears - distinct - (choicesInAll - subsets[count + 1, engaged]);
        if (unmet > 2 * (most - count) || wanted > added)
        {
            return 0;
        }

        return wanted > 0 && candidates != 0 ? candidates & Completing(added, wanted) : candidates;
    }

    /// <summary>
    /// The elements that complete at least so many of the partial choices. Four masks hold a binary counter for each element.
    /// </summary>
    private ulong Completing(int partials, int wanted)
    {
        // The counters start so that they overflow on reaching the number wanted.
        long start = 16 - wanted;
        var (ones, twos, fours, eights) =
            ((ulong)-(start & 1), (ulong)-(start >> 1 & 1), (ulong)-(start >> 2 & 1), (ulong)-(start >> 3 & 1));
        ulong enough = 0;
        foreach (int rank in ranks[engaged - 1].AsSpan(0, partials))
        {
            ulong carry = table.Completions[rank];
            (ones, carry) = (ones ^ carry, ones & carry);
            (twos, carry) = (twos ^ carry, twos & carry);
            (fours, carry) = (fours ^ carry, fours & carry);
            (eights, carry) = (eights ^ carry, eights & carry);
            enough |= carry;
        }

        return enough;
    }

    private void Append(int count, int element)
    {
        for (int size = 1; size < engaged; size++)
        {
            var (first, added, offset) = (subsets[count, size], subsets[count, size - 1], table.Ranks[size][element]);
            for (int i = 0; i < added; i++)
            {
                ranks[size][first + i] = ranks[size - 1][i] + offset;
            }
        }

        stop.ThrowIfCancellationRequested();
    }

    private void Offer(int count, ulong mask)
    {
        stop.ThrowIfCancellationRequested();
        keeping.Clear();
        foreach (var (symmetry, elements) in renamings)
        {
            ulong image = 0;
            foreach (int element in chosen.AsSpan(0, count))
            {
                image |= 1ul << elements[element];
            }

            if (image < mask)
            {
                return;
            }

            if (image == mask)
            {
                keeping.Add(symmetry);
            }
        }

        visit(chosen.AsSpan(0, count), ratios.AsSpan(0, subsets[count, engaged]), keeping);
    }

    /// <summary>A symmetry, and what it makes of each element.</summary>
    private sealed record Renaming(Symmetry Symmetry, int[] Elements);
}

using System.Runtime.InteropServices;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>
/// Every element that one structure could have, and the ratio of every choice of them that makes a gear. Elements that have the same
/// effect on speeds, as the three clutches that lock one set do, are variants of one element. A choice is found by its rank, the sum of
/// C(e, i) over its i-th element e.
/// </summary>
internal sealed class GearTable
{
    /// <summary>Stand for the speeds of the ports in a mask of elements.</summary>
    public const ulong InputRow = 1ul << 62, OutputRow = 1ul << 63;

    private readonly Dictionary<RatioFormula, int> numbers = [];
    private readonly List<RatioFormula> formulas = [default];
    private readonly Dictionary<ulong, SignMap> signs = [];
    private readonly Determinant sets;
    private readonly ReachMap?[] reaches;

    public GearTable(Structure structure, CellMaps maps)
    {
        (Structure, Maps, sets) = (structure, maps, Determinant.Of(structure));
        ListElements();
        Places = Variants.ConvertAll(LeastLoose);
        Ranks = [.. Enumerable.Range(0, structure.Engaged + 1).Select(size => RanksOf(size))];
        Ratios = new int[Subsets.Count(Variants.Count, structure.Engaged)];
        Completions = new ulong[Subsets.Count(Variants.Count, structure.Engaged - 1)];
        ListGears(sets, 0, 0, 0);
        reaches = new ReachMap[formulas.Count];
    }

    public Structure Structure { get; }

    public CellMaps Maps { get; }

    /// <summary>For each element, the places in which it may sit.</summary>
    public List<List<ShiftElement>> Variants { get; } = [];

    /// <summary>For each element, the place that has the fewest ends on loose shafts.</summary>
    public List<ShiftElement> Places { get; }

    /// <summary>What element e adds to the rank of a choice of which it is the i-th: <c>Ranks[i][e]</c>.</summary>
    public int[][] Ranks { get; }

    /// <summary>
    /// By rank, the number of the gear's ratio. Equal formulas share one; 0 is a choice that locks, parks or leaves a shaft free.
    /// </summary>
    public int[] Ratios { get; }

    /// <summary>By the rank of a choice that lacks one element, a bit for each later element that makes it a gear.</summary>
    public ulong[] Completions { get; }

    public int RatioCount => formulas.Count;

    public int SetsIn(int ratio) => formulas[ratio].Sets;

    public ReachMap Reach(int ratio) => reaches[ratio] ??= Maps.Reach(formulas[ratio]);

    public int ElementAt(ShiftElement place) => Variants.FindIndex(variants => variants.Contains(place));

    /// <summary>The sign of the determinant that has these rows, in rising order, below those of the sets.</summary>
    public SignMap Sign(ulong rows)
    {
        ref var map = ref CollectionsMarshal.GetValueRefOrAddDefault(signs, rows, out _);
        if (map is null)
        {
            var determinant = sets;
            foreach (int row in Subsets.Members(rows))
            {
                int port = 1ul << row == InputRow ? Structure.Input : Structure.Output;
                determinant = determinant.With(row < Variants.Count ? Variants[row][0] : new(Structure.Frame, port));
            }

            map = Maps.Sign(determinant.Value);
        }

        return map;
    }

    private int[] RanksOf(int size) => [.. Enumerable.Range(0, Variants.Count).Select(element => Subsets.Count(element, size))];

    private ShiftElement LeastLoose(List<ShiftElement> places)
    {
        int LooseEnds(ShiftElement place) => (Structure.IsLoose(place.First) ? 1 : 0) + (Structure.IsLoose(place.Second) ? 1 : 0);
        var least = places[0];
        foreach (var place in places)
        {
            least = LooseEnds(place) < LooseEnds(least) ? place : least;
        }

        return least;
    }

    private void ListElements()
    {
        for (int second = 1; second < Structure.Nodes; second++)
        {
            for (int first = 0; first < second; first++)
            {
                var place = new ShiftElement(first, second);
                var engaged = sets.With(place);
                if (engaged.With(new(Structure.Frame, Structure.Input)).Vanishes
                    || engaged.With(new(Structure.Frame, Structure.Output)).Vanishes)
                {
                    continue;
                }

                if (Variants.Find(variants => engaged.With(variants[0]).Vanishes) is { } same)
                {
                    same.Add(place);
                }
                else
                {
                    Variants.Add([place]);
                }
            }
        }
    }

    private void ListGears(in Determinant rows, int chosen, int from, int rank)
    {
        for (int element = from; element < Variants.Count; element++)
        {
            var more = rows.With(Variants[element][0]);
            if (more.Vanishes)
            {
                continue;
            }

            if (chosen + 1 < Structure.Engaged)
            {
                ListGears(more, chosen + 1, element + 1, rank + Ranks[chosen + 1][element]);
            }
            else if ((more.Speed(Structure.Input), more.Speed(Structure.Output)) is ({ IsZero: false } input, { IsZero: false } output))
            {
                Ratios[rank + Ranks[chosen + 1][element]] = Number(RatioFormula.Of(input, output, Structure.Sets));
                Completions[rank] |= 1ul << element;
            }
        }
    }

    private int Number(RatioFormula formula)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, formula, out bool known);
        if (!known)
        {
            number = formulas.Count;
            formulas.Add(formula);
        }

        return number;
    }
}

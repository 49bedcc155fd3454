using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Tables;

/// <summary>The different ratios among the choices of one set of elements. No two gears can have the same one.</summary>
internal sealed class DistinctRatios(ElementChoices choices)
{
    private readonly int[] ofChoice = new int[choices.Engaged.Length];
    private readonly Quotient[] ratios = new Quotient[choices.Engaged.Length];
    private readonly ReachMap[] reaches = new ReachMap[choices.Engaged.Length];
    private readonly uint[] neighbours = new uint[choices.Engaged.Length];
    private int count;

    public ReadOnlySpan<Quotient> Ratios => ratios.AsSpan(0, count);

    public ReadOnlySpan<ReachMap> Reaches => reaches.AsSpan(0, count);

    /// <summary>For each ratio, a bit for each other that can be one swap away.</summary>
    public ReadOnlySpan<uint> Neighbours => neighbours.AsSpan(0, count);

    public int Of(int choice) => ofChoice[choice];

    /// <summary>Takes up the set of elements that the choices now have.</summary>
    public void Load()
    {
        count = 0;
        Array.Clear(neighbours);
        foreach (int choice in Subsets.Members((ulong)choices.Driving))
        {
            int first = int.TrailingZeroCount(choices.SameRatio[choice]);
            int ratio = ofChoice[choice] = first == choice ? count++ : ofChoice[first];
            (reaches[ratio], ratios[ratio]) = (choices.Reaches[choice], choices.Reaches[choice].Ratio);
            int earlier = choices.Driving & ~choices.SameRatio[choice] & ((1 << choice) - 1);
            foreach (int other in Subsets.Members((ulong)(earlier & choices.Neighbours[choice])))
            {
                neighbours[ratio] |= 1u << ofChoice[other];
                neighbours[ofChoice[other]] |= 1u << ratio;
            }
        }
    }
}

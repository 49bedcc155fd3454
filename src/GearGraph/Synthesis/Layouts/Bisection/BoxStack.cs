using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Bisection;

/// <summary>The boxes that wait to be tested. Each vector of <see cref="BoxLanes"/> has a row, so that eight boxes move at once.</summary>
internal sealed class BoxStack(int capacity)
{
    private static readonly int MostRows = Unsafe.SizeOf<BoxLanes>() / Vector256<byte>.Count;

    private readonly int stride = capacity + BoxLanes.Count;
    private readonly int[] values = new int[MostRows * (capacity + BoxLanes.Count)];
    private int rows;

    public int Count { get; private set; }

    public int Room => capacity - Count;

    /// <summary>Empties it, for boxes with the gears of so many ratios. Those are their last vectors.</summary>
    public void Reset(int ratios) => (Count, rows) = (0, MostRows - LayoutRequest.MostGears + ratios);

    /// <param name="lanes">A bit for each box to push.</param>
    public void Push(ref BoxLanes boxes, uint lanes)
    {
        // A byte for each box that is pushed holds its lane, and one shuffle packs those lanes of a row together.
        ulong places = 0;
        int count = 0;
        foreach (int lane in Subsets.Members(lanes))
        {
            places |= (ulong)lane << (8 * count++);
        }

        var packing = Vector256.WidenLower(Vector256.WidenLower(Vector256.CreateScalarUnsafe(places).AsSByte()));
        int at = Count;
        foreach (var row in Rows(ref boxes))
        {
            Vector256.ShuffleNative(row, packing).CopyTo(values, at);
            at += stride;
        }

        Count += count;
    }

    /// <summary>Takes the last eight boxes, or all that there are, and gives a bit for each lane that holds one.</summary>
    public uint Pop(ref BoxLanes boxes)
    {
        int count = Math.Min(Count, BoxLanes.Count);
        int at = Count -= count;
        foreach (ref var row in Rows(ref boxes))
        {
            row = Vector256.Create(values, at);
            at += stride;
        }

        return (1u << count) - 1;
    }

    private Span<Vector256<int>> Rows(ref BoxLanes boxes) =>
        MemoryMarshal.Cast<BoxLanes, Vector256<int>>(new Span<BoxLanes>(ref boxes))[..rows];
}

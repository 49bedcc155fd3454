using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Bisection;

/// <summary>
/// Refutes cells for all shift tables of a set of elements at once, by bisection. A cell with poles lets most ratios reach most windows,
/// and so has thousands of tables; but a few halvings leave each ratio only one or two windows, and then the gears can no longer be
/// matched to them. It only refutes: a cell that is kept goes on to the exact steps.
/// </summary>
internal sealed class CellScreen
{
    /// <summary>A share that is more than a few roundings in single precision.</summary>
    public const double AboveSingleRounding = 1e-6;

    /// <summary>For each set. That leaves sides of about 1 % for given ratios, and of 3 % for ranges, which are wider.</summary>
    private const int Halvings = 7, HalvingsForRanges = 5;

    /// <summary>A cell is kept once so many of its boxes have passed.</summary>
    private const int MostBoxes = 10_000;

    private readonly int sets;
    private readonly int gears;
    private readonly int deepest;

    /// <summary>By orientation, the slope at the least basic ratio and at the greatest.</summary>
    private readonly Vector256<float> firstSlopes, lastSlopes;
    private readonly RatioArcs arcs;
    private readonly GearMatching matching;

    /// <summary>Null where the ratios are given, for then the windows imply the steps.</summary>
    private readonly StepChain? chain;
    private readonly BoxStack waiting;
    private readonly int[] passed;
    private readonly ulong[] kept;

    /// <summary>For each ratio, the gears as which it may serve in the cells that are kept.</summary>
    private readonly int[] serving = new int[LayoutRequest.MostGears];
    private BoxLanes boxes;

    public CellScreen(int sets, Interval basicRatios, LayoutRequest request)
    {
        var (windows, forward) = (request.Windows(), request.ForwardGears);
        (this.sets, gears, deepest) = (sets, request.Gears, (request.Ratios is null ? HalvingsForRanges : Halvings) * sets);
        matching = new GearMatching(forward, gears);
        waiting = new BoxStack(BoxLanes.Count * (deepest + 4));
        (passed, kept) = (new int[Orientation.Cells(sets)], new ulong[(Orientation.Cells(sets) + 63) / 64]);
        chain = request.Ratios is null ? new StepChain(request) : null;

        // The top gear has the highest bit, and reverse the lowest.
        windows.AsSpan(0, forward).Reverse();
        arcs = new RatioArcs(windows);
        var (least, greatest) = basicRatios.Widen(AboveSingleRounding);
        for (int orientation = 0; orientation < Orientation.Count; orientation++)
        {
            firstSlopes = firstSlopes.WithElement(orientation, (float)Orientation.Slope(orientation, least));
            lastSlopes = lastSlopes.WithElement(orientation, (float)Orientation.Slope(orientation, greatest));
        }
    }

    public bool MayServe(int ratio, int gear) => (serving[ratio] & matching.BitOf(gear)) != 0;

    /// <summary>Strikes out cells in which no teeth give all gears; false if none is left.</summary>
    /// <param name="neighbours">For each ratio, a bit for those that are one swap away.</param>
    public bool Run(ReadOnlySpan<Quotient> ratios, ReadOnlySpan<uint> neighbours, Span<ulong> cells)
    {
        waiting.Reset(ratios.Length);
        Array.Clear(serving);
        Array.Clear(kept);
        Span<int> batch = stackalloc int[BoxLanes.Count];
        int count = 0;
        for (int word = 0; word < kept.Length; word++)
        {
            foreach (int bit in Subsets.Members(cells[word]))
            {
                passed[batch[count++] = (word * 64) + bit] = 0;
                if (count == batch.Length)
                {
                    Start(batch, count);
                    Drain(ratios, neighbours, BoxLanes.Count);
                    count = 0;
                }
            }
        }

        Start(batch, count);
        Drain(ratios, neighbours, 1);
        kept.CopyTo(cells);
        return kept.ContainsAnyExcept(0ul);
    }

    /// <summary>Puts the first few of eight whole cells on the stack.</summary>
    private void Start(ReadOnlySpan<int> cells, int count)
    {
        (boxes.Cell, boxes.Depth) = (Vector256.Create(cells), Vector256<int>.Zero);
        ((Span<Vector256<int>>)boxes.Gears).Fill(Vector256.Create((1 << gears) - 1));
        var digits = boxes.Cell;
        for (int set = 0; set < sets; set++)
        {
            var rest = digits / Orientation.Count;
            var orientations = digits - (rest * Orientation.Count);
            boxes.From[set] = Vector256.ShuffleNative(firstSlopes, orientations);
            boxes.To[set] = Vector256.ShuffleNative(lastSlopes, orientations);
            digits = rest;
        }

        waiting.Push(ref boxes, (1u << count) - 1);
    }

    /// <summary>Tests and halves boxes while at least so many wait.</summary>
    private void Drain(ReadOnlySpan<Quotient> ratios, ReadOnlySpan<uint> neighbours, int least)
    {
        var masks = ((Span<Vector256<int>>)boxes.Gears)[..ratios.Length];
        while (waiting.Count >= least)
        {
            uint lanes = waiting.Pop(ref boxes);
            for (int ratio = 0; ratio < ratios.Length; ratio++)
            {
                if (masks[ratio] != Vector256<int>.Zero)
                {
                    var arc = ratios[ratio].Formula.Sets == 0 ? RatioArcs.Direct : arcs.Enclose(ratios[ratio], boxes);
                    masks[ratio] &= arcs.Reached(arc);
                    chain?.Load(ratio, arc);
                }
            }

            lanes = chain?.Narrow(masks, neighbours, lanes) ?? lanes;
            lanes = Undecided(masks, matching.Narrow(masks, neighbours, lanes));
            if (lanes != 0)
            {
                Halve(SetsToCut(ratios, masks), lanes);
            }
        }
    }

    /// <summary>Of the lanes that have passed, keeps the cells of those that are not worth halving, and gives the others.</summary>
    private uint Undecided(Span<Vector256<int>> masks, uint lanes)
    {
        foreach (int lane in Subsets.Members(lanes))
        {
            int cell = boxes.Cell[lane];
            bool isKept = (kept[cell / 64] >> cell & 1) != 0;
            if (boxes.Depth[lane] == deepest || ++passed[cell] > MostBoxes || waiting.Room < 3 * BoxLanes.Count
                || (isKept && AddsNothing(masks, lane)))
            {
                kept[cell / 64] |= 1ul << cell;
                lanes &= ~(1u << lane);
                for (int ratio = 0; ratio < masks.Length; ratio++)
                {
                    serving[ratio] |= masks[ratio][lane];
                }
            }
        }

        return lanes;
    }

    private bool AddsNothing(Span<Vector256<int>> masks, int lane)
    {
        int added = 0;
        for (int ratio = 0; ratio < masks.Length; ratio++)
        {
            added |= masks[ratio][lane] & ~serving[ratio];
        }

        return added == 0;
    }

    /// <summary>
    /// For each lane, the set with the longest side, weighted by the ratios in play that depend on it. Dividing by t² + t + 1 gives a
    /// range of slopes t one length in all orientations.
    /// </summary>
    private Vector256<int> SetsToCut(ReadOnlySpan<Quotient> ratios, Span<Vector256<int>> masks)
    {
        PerSet<Vector256<float>> weights = default;
        for (int ratio = 0; ratio < ratios.Length; ratio++)
        {
            int[] variables = ratios[ratio].Variables;
            var share = Vector256.AndNot(Vector256.Create(1f / variables.Length), Vector256.IsZero(masks[ratio]).AsSingle());
            foreach (int set in variables)
            {
                weights[set] += share;
            }
        }

        var (greatest, chosen) = (Vector256<float>.Zero, Vector256<int>.Zero);
        for (int set = 0; set < sets; set++)
        {
            Vector256<float> from = boxes.From[set], to = boxes.To[set];
            var length = weights[set] * Vector256.Abs(to - from) / ((from * to) + ((from + to) * 0.5f) + Vector256<float>.One);
            chosen = Vector256.ConditionalSelect(Vector256.GreaterThan(length, greatest).AsInt32(), Vector256.Create(set), chosen);
            greatest = Vector256.MaxNative(greatest, length);
        }

        return chosen;
    }

    /// <summary>Cuts each box at the geometric mean of one side, and puts both halves on the stack.</summary>
    private void Halve(Vector256<int> setsToCut, uint lanes)
    {
        var ends = boxes.To;
        boxes.Depth += Vector256<int>.One;
        for (int set = 0; set < sets; set++)
        {
            var cut = Vector256.CopySign(Vector256.Sqrt(boxes.From[set] * ends[set]), ends[set]);
            boxes.To[set] = Vector256.ConditionalSelect(IsCut(set), cut, ends[set]);
        }

        waiting.Push(ref boxes, lanes);
        for (int set = 0; set < sets; set++)
        {
            boxes.From[set] = Vector256.ConditionalSelect(IsCut(set), boxes.To[set], boxes.From[set]);
        }

        boxes.To = ends;
        waiting.Push(ref boxes, lanes);

        Vector256<float> IsCut(int set) => Vector256.Equals(setsToCut, Vector256.Create(set)).AsSingle();
    }
}

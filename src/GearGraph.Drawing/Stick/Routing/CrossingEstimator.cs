using System.Numerics;
using GearGraph.Drawing.Stick.Structure;
using GearGraph.Drawing.Stick.Symbols;
using QuikGraph;

namespace GearGraph.Drawing.Stick.Routing;

/// <summary>
/// Foresees crossings. The symbols still to come will link the open shafts of an axis to each other, to the housing
/// and to the right end, and all such links must lie to the right. Two whose ends alternate cannot both be drawn.
/// </summary>
internal sealed class CrossingEstimator
{
    /// <summary>Positions are bits: the lines from the innermost out, then the housing, then the right end.</summary>
    private const int Positions = 64;

    private readonly Axis axis;
    private readonly List<Link> links = [];
    private readonly Dictionary<UInt128, List<Chord>> chordsAfter = [];

    public CrossingEstimator(Axis axis, IReadOnlyList<ColumnSymbol> symbols)
    {
        this.axis = axis;
        foreach (var ways in ColumnSymbol.ByItem(symbols))
        {
            var stacks = ways.Select(symbol => symbol.Stacks.Find(stack => stack.Axis == axis)).OfType<ConnectionStack>().ToList();
            int[] members = [.. stacks.FirstOrDefault()?.Connections.Select(connection => axis.Members.IndexOf(connection.Member)) ?? []];
            links.AddRange(members.Zip(members.Skip(1), (a, b) => new Link(ways.Key, a, b)));
            bool goesOutwards = stacks.TrueForAll(stack => stack.Position == RadialPosition.Outermost);
            if (members.Length > 0 && (goesOutwards || ways.First() is PortSymbol))
            {
                links.Add(new Link(ways.Key, members[^1], goesOutwards ? Housing : End));
            }
        }
    }

    private int Housing => axis.Members.Count;

    private int End => axis.Members.Count + 1;

    /// <summary>How many crossings are likely still to come; never less than one if two links must cross.</summary>
    public int Count(PartialLayout layout)
    {
        var lines = layout.Open[axis.Index];
        if (lines.Length is < 2 or > Positions - 2)
        {
            return 0;
        }

        ulong[] positions = new ulong[End + 1];
        (positions[Housing], positions[End]) = (1UL << lines.Length, 2UL << lines.Length);
        var spans = new List<Span>();
        for (int i = 0; i < lines.Length; i++)
        {
            int member = axis.Members.IndexOf(lines[i].Member);
            ulong piece = PieceAt(lines, i);
            if ((positions[member] & piece) == 0 && positions[member] != 0)
            {
                spans.Add(new Span(-1 - i, positions[member], piece));
            }

            positions[member] |= piece;
        }

        spans.AddRange(ChordsAfter(layout.Done).Select(chord => new Span(chord.Group, positions[chord.A], positions[chord.B])));
        return CountCrossed(spans);
    }

    private static ulong PieceAt(OpenLine[] lines, int index)
    {
        ulong positions = 0;
        for (int i = 0; i < lines.Length; i++)
        {
            positions |= lines[i].Piece == lines[index].Piece ? 1UL << i : 0;
        }

        return positions;
    }

    /// <summary>Takes the spans in turn, and counts the groups that cross one which was not counted.</summary>
    private static int CountCrossed(List<Span> spans)
    {
        var counted = new List<int>();
        for (int i = 1; i < spans.Count; i++)
        {
            for (int j = 0; j < i && !counted.Contains(spans[i].Group); j++)
            {
                if (spans[i].Group != spans[j].Group && !counted.Contains(spans[j].Group) && MustCross(spans[i], spans[j]))
                {
                    counted.Add(spans[i].Group);
                }
            }
        }

        return counted.Count;
    }

    private static bool MustCross(Span one, Span other)
    {
        if (((one.A | one.B) & (other.A | other.B)) != 0)
        {
            return false;
        }

        for (ulong a = one.A; a != 0; a &= a - 1)
        {
            for (ulong b = one.B; b != 0; b &= b - 1)
            {
                ulong inside = ((1UL << BitOperations.TrailingZeroCount(a)) - 1) ^ ((1UL << BitOperations.TrailingZeroCount(b)) - 1);
                if (((other.A & inside) != 0 && (other.B & inside) != 0) || ((other.A & ~inside) != 0 && (other.B & ~inside) != 0))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The pairs of open shafts that will be linked, directly or through shafts not yet begun.</summary>
    private List<Chord> ChordsAfter(UInt128 done)
    {
        if (chordsAfter.TryGetValue(done, out var chords))
        {
            return chords;
        }

        bool IsOpen(int member) => member >= Housing || (axis.Members[member].Items & done) != 0;
        var waiting = links.Where(link => (link.Item & done) == 0).Distinct().ToList();
        var joins = waiting.SelectMany(link => link.Ends, (link, member) => (link, member)).Where(end => !IsOpen(end.member))
            .GroupBy(end => end.member, end => end.link).SelectMany(shared => shared.Select(link => new Edge<Link>(shared.First(), link)));
        chords = chordsAfter[done] = [];
        foreach (var (index, group) in Graphs.Components(waiting, joins).Index())
        {
            int[] ends = [.. group.SelectMany(link => link.Ends).Distinct().Where(IsOpen)];
            chords.AddRange(ends.SelectMany((a, i) => ends.Skip(i + 1).Select(b => new Chord(index, a, b))));
        }

        return chords;
    }

    /// <summary>Two shafts, by their positions in the axis's list, that an item will put next to each other.</summary>
    private sealed record Link(UInt128 Item, int A, int B)
    {
        public int[] Ends => [A, B];
    }

    /// <summary>Chords of one group run through one shaft, and so cannot be in each other's way.</summary>
    private sealed record Chord(int Group, int A, int B);

    /// <summary>A chord with the positions at which each of its ends is on offer.</summary>
    private sealed record Span(int Group, ulong A, ulong B);
}

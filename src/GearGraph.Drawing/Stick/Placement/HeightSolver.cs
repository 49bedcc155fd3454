using GearGraph.Drawing.Stick.Routing;
using GearGraph.Drawing.Stick.Structure;

namespace GearGraph.Drawing.Stick.Placement;

/// <summary>
/// Gives a strip's segments their heights. Each starts as low as the things under it allow. Then bends are taken out one
/// by one, the smallest first, wherever that lifts no wheel by much. The heights are the longest paths in a graph of difference
/// constraints, kept up by incremental Bellman–Ford: a new tie relaxes only what it lifts, and is undone at the first ceiling
/// passed. QuikGraph's version starts afresh each time, and can neither stop early nor undo.
/// </summary>
internal sealed class HeightSolver
{
    /// <summary>How far a pin may be lifted to save a bend.</summary>
    private const double Slack = 16;

    private readonly AxisStrip strip;
    private readonly List<ShaftSegment> segments;
    private readonly HashSet<Branch> hubs;
    private readonly Dictionary<ShaftSegment, List<Rise>> rises;
    private readonly Dictionary<ShaftSegment, double> ceilings;

    private HeightSolver(AxisStrip strip)
    {
        this.strip = strip;
        segments = [.. strip.Segments.SelectMany(column => column)];
        hubs = [.. segments.Where(segment => segment.Connection?.Disc is not null).Select(segment => segment.Branch)];
        rises = segments.ToDictionary(segment => segment, _ => new List<Rise>());

        // No sound stack is this high, so that only a contradiction reaches it.
        double limit = Sizes.Pitch
            + segments.Sum(segment => GapUnder(segment) + segment.Load.Under + segment.Load.Over + (segment.Connection?.Floor ?? 0));
        ceilings = segments.ToDictionary(segment => segment, _ => limit);
    }

    public static void Settle(AxisStrip strip)
    {
        var heights = new HeightSolver(strip);
        heights.Stack();
        heights.KeepRigid();
        heights.Straighten();
    }

    // The sleeve of a loose wheel goes on as close to the shaft as it began.
    private double GapUnder(ShaftSegment segment) =>
        segment.Connection?.Gap ?? (hubs.Contains(segment.Branch) && strip.Axis.Parent is null ? Sizes.Step : Sizes.Pitch);

    private double Distance(ShaftSegment lower, ShaftSegment upper) => lower.Load.Over + GapUnder(upper) + upper.Load.Under;

    private void Stack()
    {
        double floor = strip.Axis.Parent is null ? 0 : Sizes.Bore;
        foreach (var column in strip.Segments)
        {
            for (int i = 0; i < column.Count; i++)
            {
                var segment = column[i];
                double least = i > 0 ? column[i - 1].Height + Distance(column[i - 1], segment)
                    : segment.Pin is null ? floor
                    : floor + segment.Load.Under + Sizes.Pitch;
                segment.Height = Math.Max(least, segment.Connection?.Floor ?? 0);
                if (i > 0)
                {
                    rises[column[i - 1]].Add(new Rise(segment, Distance(column[i - 1], segment)));
                }
            }
        }
    }

    /// <summary>Pins are straight, and so is a shaft where another hops over it. Planets in mesh touch.</summary>
    private void KeepRigid()
    {
        for (int c = 1; c < strip.Segments.Length; c++)
        {
            foreach (var junction in strip.Junctions[c])
            {
                if (junction is { Left: [var left], Right: [var right] }
                    && ((left.Pin is not null && left.Pin == right.Pin) || IsCrossed(junction, c)))
                {
                    TryTie(left, right, 0);
                }
            }
        }

        foreach (var (lower, upper) in strip.Segments.SelectMany(column => column.Zip(column.Skip(1)))
            .Where(pair => pair.Second.Connection is { IsTight: true }))
        {
            TryTie(lower, upper, Distance(lower, upper));
        }
    }

    private bool IsCrossed(Junction passing, int column)
    {
        var (left, right) = (strip.Segments[column - 1], strip.Segments[column]);
        IEnumerable<bool> AreOver(Junction other) => other.Left.Select(segment => left.IndexOf(segment) > left.IndexOf(passing.Left[0]))
            .Concat(other.Right.Select(segment => right.IndexOf(segment) > right.IndexOf(passing.Right[0])));
        return passing.Left[0].Branch == passing.Right[0].Branch
            && strip.Junctions[column].Exists(other => AreOver(other).Distinct().Count() > 1);
    }

    private void Straighten()
    {
        double top = segments.Select(segment => segment.Height).DefaultIfEmpty().Max() + Slack;
        foreach (var segment in segments)
        {
            ceilings[segment] = segment switch
            {
                { Connection.StaysLow: true } => segment.Height,
                { Pin: null } => top,
                _ => segment.Height + Slack,
            };
        }

        var bends = strip.Junctions.SelectMany(junctions => junctions)
            .SelectMany(junction => junction.Left.SelectMany(left => junction.Right.Select(right => (Left: left, Right: right))))
            .OrderBy(bend => bend.Left.Branch != bend.Right.Branch)
            .ThenBy(bend => Math.Abs(bend.Left.Height - bend.Right.Height))
            .ToList();
        bends.ForEach(bend => TryTie(bend.Left, bend.Right, 0));
    }

    /// <summary>Keeps b just that far over a from now on, unless that would lift some segment past its ceiling.</summary>
    private void TryTie(ShaftSegment a, ShaftSegment b, double distance)
    {
        rises[a].Add(new Rise(b, distance));
        rises[b].Add(new Rise(a, -distance));
        var before = new Dictionary<ShaftSegment, double>();
        var lifted = new Queue<ShaftSegment>([a, b]);
        while (lifted.TryDequeue(out var segment))
        {
            foreach (var (other, least) in rises[segment].Where(rise => rise.Segment.Height < segment.Height + rise.Least))
            {
                before.TryAdd(other, other.Height);
                other.Height = segment.Height + least;
                lifted.Enqueue(other);
                if (other.Height > ceilings[other])
                {
                    Undo(a, b, before);
                    return;
                }
            }
        }
    }

    private void Undo(ShaftSegment a, ShaftSegment b, Dictionary<ShaftSegment, double> before)
    {
        rises[a].RemoveAt(rises[a].Count - 1);
        rises[b].RemoveAt(rises[b].Count - 1);
        foreach (var (segment, height) in before)
        {
            segment.Height = height;
        }
    }

    /// <summary>A segment that must lie at least this far over another.</summary>
    private sealed record Rise(ShaftSegment Segment, double Least);
}

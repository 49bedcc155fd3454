using GearGraph.Drawing.Scenes;
using GearGraph.Topology;

namespace GearGraph.Drawing.Stick.Marks;

/// <summary>The shafts of a sketch, as trees of straight segments with a junction at every leaf.</summary>
internal sealed class ShaftTrees
{
    private const double HopRadius = 4.5;

    private readonly ILookup<Body, Junction> junctions;
    private readonly Dictionary<Body, List<Segment>> shafts = [];

    public ShaftTrees(Sketch sketch)
    {
        junctions = sketch.Marks.OfType<Junction>().ToLookup(junction => junction.Body);
        foreach (var lines in sketch.Marks.OfType<ShaftLine>().GroupBy(line => line.Body))
        {
            var ends = junctions[lines.Key].Select(junction => junction.At).ToHashSet();
            var nodes = ends.Union(lines.SelectMany(line => new[] { line.At, line.End }))
                .OrderBy(node => node.X).ThenBy(node => node.Y).ToList();
            shafts[lines.Key] = Between(ends, lines.SelectMany(line => Split(line.Bounds, nodes)).Distinct());
        }
    }

    public IEnumerable<Segment> Segments => shafts.Values.SelectMany(segments => segments);

    /// <summary>The sketch's lines, without the ends that lead nowhere.</summary>
    public IEnumerable<ShaftLine> Lines =>
        shafts.SelectMany(shaft => shaft.Value.Select(segment => new ShaftLine(shaft.Key, segment.B - segment.A) { At = segment.A }));

    /// <summary>Each body's lines from bend to bend.</summary>
    public IEnumerable<(Body Body, Segment Stretch)> Stretches =>
        shafts.SelectMany(shaft =>
            Chains(shaft.Value).SelectMany(chain => chain.Zip(chain.Skip(1), (a, b) => (shaft.Key, new Segment(a, b)))));

    public void Paint(Scene scene, StateStyle style)
    {
        foreach (var (body, segments) in shafts.Where(shaft => shaft.Value.Count > 0))
        {
            var loads = junctions[body].Where(each => style.Path is { } path && each.IsLoaded(path)).Select(each => each.At);
            var loaded = Between([.. loads], segments);
            scene.Part(
                body.Name,
                () =>
                {
                    scene.Tooltip(body.Name);
                    Paint(scene, style.ShaftPen, body, [.. segments.Except(loaded)]);
                    Paint(scene, style.LoadedPen(body), body, loaded);
                },
                ("data-shaft", body.Name));
        }
    }

    private static IEnumerable<Segment> Split(Rect line, List<Point> nodes)
    {
        var on = nodes.FindAll(node => node.X >= line.Left && node.X <= line.Right && node.Y >= line.Top && node.Y <= line.Bottom);
        return on.Zip(on.Skip(1), (a, b) => new Segment(a, b));
    }

    private static Dictionary<Point, List<Segment>> ByNode(IEnumerable<Segment> segments) =>
        segments.SelectMany(segment => new[] { (Node: segment.A, segment), (Node: segment.B, segment) })
            .GroupBy(end => end.Node, end => end.segment)
            .ToDictionary(group => group.Key, group => group.ToList());

    /// <summary>The segments that lie on the way from one of the points to another.</summary>
    private static List<Segment> Between(HashSet<Point> points, IEnumerable<Segment> all)
    {
        var segments = all.ToList();
        var forest = Graphs.Linking(segments, segment => (new Node(segment.A), new Node(segment.B))).TreeFrom();
        var ends = points.Select(point => new Node(point)).ToList();
        ends.ForEach(end => forest.Grow(end));
        var onTheWay = ends.SelectMany(end => forest.PathTo(end), (_, edge) => edge.Tag).ToHashSet();
        return segments.FindAll(onTheWay.Contains);
    }

    /// <summary>Strings segments into lines, straight on where they can go, and keeps only their bends.</summary>
    private static List<List<Point>> Chains(List<Segment> segments)
    {
        var byNode = ByNode(segments);
        var chains = new List<List<Point>>();
        foreach (var start in byNode.Keys.OrderBy(node => byNode[node].Count != 1).ToList())
        {
            while (byNode[start].Count > 0)
            {
                List<Point> chain = [start];
                for (Segment? last = null; byNode[chain[^1]].Count > 0;)
                {
                    var node = chain[^1];
                    var next = byNode[node].Find(segment => segment.IsLevel == last?.IsLevel) ?? byNode[node][0];
                    byNode[next.A].Remove(next);
                    byNode[next.B].Remove(next);
                    chain.RemoveRange(chain.Count - 1, next.IsLevel == last?.IsLevel ? 1 : 0);
                    chain.Add(next.Other(node));
                    last = next;
                }

                chains.Add(chain);
            }
        }

        return chains;
    }

    private void Paint(Scene scene, Pen pen, Body body, List<Segment> segments)
    {
        var others = shafts.Where(shaft => shaft.Key != body).SelectMany(shaft => shaft.Value).Where(segment => segment.IsLevel).ToList();
        foreach (var chain in Chains(segments))
        {
            List<PathStep> steps = [new MoveTo(chain[0])];
            foreach (var (from, to) in chain.Zip(chain.Skip(1)))
            {
                double way = Math.Sign(to.Y - from.Y);
                foreach (var (near, far) in Hops(others, from, to))
                {
                    double halfLength = (Math.Abs(far - near) / 2) + HopRadius;
                    steps.Add(new LineTo(new Point(from.X, near - (way * HopRadius))));
                    steps.Add(new ArcTo(new Point(from.X, far + (way * HopRadius)), HopRadius, halfLength, IsClockwise: way > 0));
                }

                steps.Add(new LineTo(to));
            }

            scene.Path(pen, steps, Rect.Of(chain));
        }
    }

    /// <summary>Where an upright line passes level ones, in its own order. Those close together take one hop.</summary>
    private static List<(double Near, double Far)> Hops(List<Segment> levels, Point from, Point to)
    {
        var hops = new List<(double Near, double Far)>();
        var crossed = levels.Where(level => level.A.X <= from.X && from.X <= level.B.X && (level.A.Y - from.Y) * (level.A.Y - to.Y) < 0);
        foreach (double y in crossed.Select(level => level.A.Y).OrderBy(y => Math.Abs(y - from.Y)))
        {
            if (hops.Count > 0 && Math.Abs(y - hops[^1].Far) < 2 * HopRadius)
            {
                hops[^1] = (hops[^1].Near, y);
            }
            else
            {
                hops.Add((y, y));
            }
        }

        return hops;
    }

    /// <summary>A point as a class, for which the graph's code is compiled ahead.</summary>
    private sealed record Node(Point At);
}

internal sealed record Segment(Point A, Point B)
{
    public bool IsLevel => A.Y == B.Y;

    public Rect Bounds => Rect.Of(A, B);

    public Point Other(Point end) => end == A ? B : A;
}

using System.Numerics;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Planarity;

/// <summary>
/// Draws a connected graph in the plane with no crossing, if that is possible. Two paths through one vertex can be kept from crossing
/// there, which a common planarity test cannot do. The graphs are tiny, so it backtracks: it puts each edge into every face that holds
/// both its ends.
/// </summary>
internal sealed class Embedding
{
    private const int None = -1;

    /// <summary>The vertex at each end of each edge. Edge e has the ends 2e and 2e + 1.</summary>
    private readonly List<int> vertexAt = [];
    private readonly List<int> order = [];
    private readonly List<(int One, int Other)> uncrossed;

    /// <summary>The end that follows each one, clockwise about its vertex.</summary>
    private readonly int[] next;
    private readonly int[] anyEnd;

    private Embedding(int vertices, List<(int From, int To)> edges, List<(int One, int Other)> uncrossed)
    {
        (this.uncrossed, next, anyEnd) = (uncrossed, new int[2 * edges.Count], new int[vertices]);
        foreach (var (from, to) in edges)
        {
            vertexAt.Add(from);
            vertexAt.Add(to);
        }

        Array.Fill(next, None);
        Array.Fill(anyEnd, None);
        Order(edges);
    }

    /// <param name="uncrossed">Pairs of paths that must not cross. Path p is the edges 2p and 2p + 1, both from its middle.</param>
    public static bool Exists(int vertices, List<(int From, int To)> edges, List<(int One, int Other)> uncrossed) =>
        new Embedding(vertices, edges, uncrossed).Embed(0);

    /// <summary>Lists each edge by an end that is already drawn. Edges that close a loop go first, since only they can fail.</summary>
    private void Order(List<(int From, int To)> edges)
    {
        var neighbours = new uint[anyEnd.Length];
        foreach (var (from, to) in edges)
        {
            neighbours[from] |= 1u << to;
            neighbours[to] |= 1u << from;
        }

        uint drawn = 1u << vertexAt[0];
        for (ulong left = (1ul << edges.Count) - 1; left != 0;)
        {
            var (chosen, most) = (0, 0);
            foreach (int edge in Subsets.Members(left))
            {
                int end = IsDrawn(2 * edge) ? 2 * edge : (2 * edge) + 1;
                int urgency = IsDrawn(end ^ 1) ? int.MaxValue : BitOperations.PopCount(neighbours[vertexAt[end ^ 1]] & drawn);
                (chosen, most) = IsDrawn(end) && urgency > most ? (end, urgency) : (chosen, most);
            }

            order.Add(chosen);
            (left, drawn) = (left & ~(1ul << (chosen / 2)), drawn | (1u << vertexAt[chosen ^ 1]));
        }

        bool IsDrawn(int end) => (drawn >> vertexAt[end] & 1) != 0;
    }

    private bool Embed(int step)
    {
        if (step == order.Count)
        {
            return true;
        }

        int end = order[step];
        int first = anyEnd[vertexAt[end]];
        int corner = first;
        do
        {
            if (anyEnd[vertexAt[end ^ 1]] == None ? Try(step, corner, None) : TryAcrossFace(step, corner))
            {
                return true;
            }

            corner = corner == None ? None : next[corner];
        }
        while (corner != first);
        return false;
    }

    /// <summary>
    /// A corner is the gap after an end. Along a face, the next corner is the one after the far end of the following edge.
    /// </summary>
    private bool TryAcrossFace(int step, int corner)
    {
        for (int far = next[corner] ^ 1; far != corner; far = next[far] ^ 1)
        {
            if (vertexAt[far] == vertexAt[order[step] ^ 1] && Try(step, corner, far))
            {
                return true;
            }
        }

        return false;
    }

    private bool Try(int step, int corner, int farCorner)
    {
        int end = order[step];
        Insert(end, corner);
        Insert(end ^ 1, farCorner);
        bool fits = !uncrossed.Exists(Cross) && Embed(step + 1);
        Remove(end ^ 1, farCorner);
        Remove(end, corner);
        return fits;
    }

    private void Insert(int end, int after)
    {
        if (after == None)
        {
            next[end] = anyEnd[vertexAt[end]] = end;
        }
        else
        {
            (next[end], next[after]) = (next[after], end);
        }
    }

    private void Remove(int end, int after)
    {
        if (after == None)
        {
            anyEnd[vertexAt[end]] = None;
        }
        else
        {
            next[after] = next[end];
        }

        next[end] = None;
    }

    /// <summary>Path p leaves its middle by the ends 4p and 4p + 2. Two paths cross if their ends alternate about that vertex.</summary>
    private bool Cross((int One, int Other) paths)
    {
        var (one, other) = (4 * paths.One, 4 * paths.Other);
        if (next[one] == None || next[one + 2] == None || next[other] == None || next[other + 2] == None)
        {
            return false;
        }

        int between = 0;
        for (int end = next[one]; end != one + 2; end = next[end])
        {
            between += end == other || end == other + 2 ? 1 : 0;
        }

        return between == 1;
    }
}

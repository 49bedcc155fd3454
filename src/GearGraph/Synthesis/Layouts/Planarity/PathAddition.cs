using System.Numerics;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Planarity;

/// <summary>
/// A quick test of planarity on bit masks, by the method of Demoucron, Malgrange and Pertuiset. It draws a cycle, and then one path after
/// another. What is not yet drawn falls into fragments, each of which must go into a face that holds all the vertices it touches. One
/// that has only one such face goes first; if all have a choice, any will do. With a hexagon drawn, its three long diagonals each have
/// two faces; the first leaves the others one, and the second leaves the third none, so K₃,₃ is not planar.
/// </summary>
internal sealed class PathAddition
{
    private const int MostVertices = 15;

    /// <summary>For each vertex, a bit for each neighbour to which its edge is not yet drawn.</summary>
    private readonly uint[] neighbours = new uint[MostVertices];
    private readonly Path[] faces = new Path[2 * MostVertices];
    private int faceCount;
    private uint drawn, undrawn;

    /// <summary>False if a graph is not planar. A part that hangs on a single vertex may be passed over.</summary>
    /// <param name="graph">For each vertex, a bit for each neighbour.</param>
    public bool MayBePlanar(ReadOnlySpan<uint> graph)
    {
        graph.CopyTo(neighbours);
        undrawn = Smooth((1u << graph.Length) - 1);
        if (BitOperations.PopCount(undrawn) < 5)
        {
            return true;
        }

        DrawCycle();
        while (NextFragment() is { } fragment)
        {
            if (fragment.Faces == 0)
            {
                return false;
            }

            Split(BitOperations.TrailingZeroCount(fragment.Faces), PathThrough(fragment));
        }

        return true;
    }

    private static int First(uint vertices) => BitOperations.TrailingZeroCount(vertices);

    /// <summary>Takes out each vertex with at most two neighbours, and joins those. It gives the vertices that are left.</summary>
    private uint Smooth(uint left)
    {
        for (uint pending = left; pending != 0;)
        {
            int vertex = First(pending);
            uint around = neighbours[vertex];
            pending &= pending - 1;
            if (BitOperations.PopCount(around) <= 2)
            {
                (left, pending) = (left & ~(1u << vertex), pending | around);
                foreach (int other in Subsets.Members(around))
                {
                    neighbours[other] = (neighbours[other] | around) & left & ~(1u << other);
                }
            }
        }

        return left;
    }

    /// <summary>Walks as far as it can, and then back to the earliest neighbour, since a long cycle leaves little to add.</summary>
    private void DrawCycle()
    {
        var walk = default(Path).Then(First(undrawn));
        while ((neighbours[walk.Last] & ~walk.Vertices) is not 0 and uint ahead)
        {
            walk = walk.Then(First(ahead));
        }

        int start = 0;
        while ((neighbours[walk.Last] >> walk[start] & 1) == 0)
        {
            start++;
        }

        var cycle = walk.Around(walk[start], walk.Last);
        (faces[0], faces[1], faceCount, drawn) = (cycle, cycle, 2, 0);
        Draw(cycle.Then(cycle[0]));
    }

    /// <summary>One that has at most one face, or else any; null if all is drawn.</summary>
    private Fragment? NextFragment()
    {
        Fragment? next = null;
        foreach (int vertex in Subsets.Members(drawn))
        {
            foreach (int other in Subsets.Members(neighbours[vertex] & drawn & ((1u << vertex) - 1)))
            {
                if ((next = Touching((1u << vertex) | (1u << other), 0)).Value.IsForced)
                {
                    return next;
                }
            }
        }

        for (uint rest = undrawn; rest != 0;)
        {
            uint reached = Reach(First(rest));
            rest &= ~reached;
            if (BitOperations.PopCount(reached & drawn) > 1 && (next = Touching(reached & drawn, reached & undrawn)).Value.IsForced)
            {
                return next;
            }
        }

        return next;
    }

    /// <summary>All vertices to which a path leads that passes through no drawn one.</summary>
    private uint Reach(int start)
    {
        uint reached = 1u << start, passed = drawn;
        while ((reached & ~passed) != 0)
        {
            int vertex = First(reached & ~passed);
            (reached, passed) = (reached | neighbours[vertex], passed | (1u << vertex));
        }

        return reached;
    }

    private Fragment Touching(uint touched, uint inside)
    {
        uint holding = 0;
        for (int face = 0; face < faceCount; face++)
        {
            holding |= ((touched & ~faces[face].Vertices) == 0 ? 1u : 0) << face;
        }

        return new(touched, inside, holding);
    }

    /// <summary>From one of the vertices that a fragment touches to another, by a depth-first search.</summary>
    private Path PathThrough(Fragment fragment)
    {
        var path = default(Path).Then(First(fragment.Touched));
        uint ends = fragment.Touched & ~path.Vertices, unseen = fragment.Inside;
        if (unseen == 0)
        {
            return path.Then(First(ends));
        }

        while (path.Length == 1 || (neighbours[path.Last] & ends) == 0)
        {
            uint ahead = neighbours[path.Last] & unseen;
            path = ahead == 0 ? path.WithoutLast() : path.Then(First(ahead));
            unseen &= ~path.Vertices;
        }

        return path.Then(First(neighbours[path.Last] & ends));
    }

    private void Split(int face, Path path)
    {
        var (one, other) = (faces[face].Around(path[0], path.Last), faces[face].Around(path.Last, path[0]));
        for (int i = 1; i < path.Length - 1; i++)
        {
            (one, other) = (one.Then(path[path.Length - 1 - i]), other.Then(path[i]));
        }

        (faces[face], faces[faceCount++]) = (one, other);
        Draw(path);
    }

    private void Draw(Path path)
    {
        for (int i = 1; i < path.Length; i++)
        {
            neighbours[path[i - 1]] &= ~(1u << path[i]);
            neighbours[path[i]] &= ~(1u << path[i - 1]);
        }

        (drawn, undrawn) = (drawn | path.Vertices, undrawn & ~path.Vertices);
    }

    /// <summary>An edge between drawn vertices, or a connected group of the others with its edges. Each member is a mask.</summary>
    private readonly record struct Fragment(uint Touched, uint Inside, uint Faces)
    {
        public bool IsForced => (Faces & (Faces - 1)) == 0;
    }

    /// <summary>Vertices in order, at four bits each, and as a mask.</summary>
    private readonly record struct Path(ulong Order, uint Vertices, int Length)
    {
        public int Last => this[Length - 1];

        public int this[int place] => (int)(Order >> (4 * place) & 15);

        public Path Then(int vertex) => new(Order | ((ulong)vertex << (4 * Length)), Vertices | (1u << vertex), Length + 1);

        public Path WithoutLast() => new(Order & ~(15ul << (4 * (Length - 1))), Vertices & ~(1u << Last), Length - 1);

        /// <summary>The part from one vertex to another, going on from the end to the start if need be.</summary>
        public Path Around(int from, int to)
        {
            int place = 0;
            while (this[place] != from)
            {
                place++;
            }

            var part = default(Path);
            for (; (part.Vertices >> to & 1) == 0; place = place + 1 == Length ? 0 : place + 1)
            {
                part = part.Then(this[place]);
            }

            return part;
        }
    }
}

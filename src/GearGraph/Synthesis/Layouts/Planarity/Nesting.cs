using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Planarity;

/// <summary>
/// Whether a layout can be built about one axis: whether its half section can be drawn with no crossing.
/// <para>
/// That is a test of planarity. The nodes are the vertices. A planet is two edges from its carrier, to the sun and to the ring, so the
/// carrier is reached from either side; two planets of one carrier must not cross. An element is an edge. The input and the output
/// leave the housing, so each has an edge to the frame; if they leave at the ends, one more vertex beyond all three is the outside.
/// Otherwise both edges must meet the frame on one side of every fixed carrier's planet, since the other side is not the housing.
/// </para>
/// </summary>
internal static class Nesting
{
    public static bool IsPossible(int nodes, ReadOnlySpan<SetMembers> sets, ReadOnlySpan<ShiftElement> elements, bool sideOutput)
    {
        List<(int, int)> edges = [], uncrossed = [];
        for (int set = 0; set < sets.Length; set++)
        {
            var (sun, carrier, ring) = sets[set];
            edges.Add((carrier, sun));
            edges.Add((carrier, ring));
            for (int other = 0; other < set; other++)
            {
                if (sets[other].Carrier == carrier)
                {
                    uncrossed.Add((other, set));
                }
            }
        }

        // For a side output, these are the two edges of one more path through the frame.
        edges.AddRange(Outside(nodes, sideOutput).Select(edge => (edge.First, edge.Second)));
        for (int set = 0; sideOutput && set < sets.Length; set++)
        {
            if (sets[set].Carrier == Structure.Frame)
            {
                uncrossed.Add((set, sets.Length));
            }
        }

        // An edge beside one that is there already always finds room.
        foreach (var edge in elements)
        {
            if (!edges.Contains((edge.First, edge.Second)) && !edges.Contains((edge.Second, edge.First)))
            {
                edges.Add((edge.First, edge.Second));
            }
        }

        return Embedding.Exists(nodes + 1, edges, uncrossed);
    }

    /// <summary>The edges that keep the frame and the ports outside.</summary>
    public static ShiftElement[] Outside(int nodes, bool sideOutput) => sideOutput
        ? [new(Structure.Frame, Structure.Input), new(Structure.Frame, Structure.Output)]
        : [new(Structure.Frame, nodes), new(Structure.Input, nodes), new(Structure.Output, nodes)];
}

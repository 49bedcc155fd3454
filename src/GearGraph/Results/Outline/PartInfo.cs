using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph;

/// <summary>A wheel, carrier, slider, shaft or joint of a train.</summary>
public sealed record PartInfo
{
    internal PartInfo(Part part, TrainGraph graph) => (Name, Body, Slides) = (part.Name, graph.BodyOf(part).Name, graph.Slides(part));

    /// <summary>Its full name, as in <c>P1.sun</c>.</summary>
    public string Name { get; }

    /// <summary>The name of all that moves as one with it: that of its shaft, or else of one of those parts.</summary>
    public string Body { get; }

    /// <summary>Whether its speeds are in mm/s and its loads in N, in place of rpm and N·m.</summary>
    public bool Slides { get; }
}

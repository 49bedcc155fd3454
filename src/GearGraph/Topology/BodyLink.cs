using GearGraph.Modelling;
using QuikGraph;

namespace GearGraph.Topology;

/// <summary>An edge of the train graph. Whatever links two bodies has one edge each way.</summary>
internal abstract class BodyLink(Body source, Body target) : Edge<Body>(source, target);

/// <summary>An axle or a slideway, between a body and its guide.</summary>
internal sealed class GuideLink(Body source, Body target) : BodyLink(source, target);

/// <summary>A mesh, passed from one of its parts to the other.</summary>
internal sealed class MeshLink(PlacedMesh placed, Part from) : BodyLink(placed.BodyOf(from), placed.BodyOf(placed.Mesh.Other(from)))
{
    public PlacedMesh Placed { get; } = placed;

    public ChainStep Step => new(Placed.Mesh, from);
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Synthesis.Layouts.Bisection;

/// <summary>One vector for each different ratio of a set of elements.</summary>
[InlineArray(LayoutRequest.MostGears)]
internal struct PerRatio
{
    private Vector256<int> first;
}

/// <summary>
/// Eight boxes, one in each lane. A side of a box is a range of a lever's slope y/x, which stands for its orientation and its basic
/// ratio together, so that boxes of different cells are worked out alike.
/// </summary>
internal struct BoxLanes
{
    public const int Count = 8;

    public Vector256<int> Cell;

    /// <summary>How often the cell was halved to give the box.</summary>
    public Vector256<int> Depth;

    /// <summary>The slopes at either end of each side.</summary>
    public PerSet<Vector256<float>> From, To;

    /// <summary>For each ratio, a bit for each gear as which it may still serve.</summary>
    public PerRatio Gears;
}

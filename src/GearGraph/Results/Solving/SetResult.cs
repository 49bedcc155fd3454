using GearGraph.Topology;

namespace GearGraph;

/// <summary>A planetary set, as found from the model's graph: satellites joined by meshes or shafts, on one carrier.</summary>
public sealed class SetResult
{
    internal SetResult(PlanetarySet set)
    {
        Carrier = set.Carrier.Name;
        Kind = set.Kind;
        Satellites = [.. set.Satellites.Select(wheel => wheel.Name)];
        Planetaries = [.. set.Planetaries.Select(wheel => wheel.Name)];
        Assumed = [.. set.Satellites.Concat(set.Planetaries).Where(wheel => wheel.IsAssumed).Select(wheel => wheel.Name)];
        Willis = [.. set.Willis.Select(relation => new WillisResult(relation))];
    }

    /// <summary>The carrier's name.</summary>
    public string Carrier { get; }

    /// <summary>What such a set is called.</summary>
    public SetKind Kind { get; }

    /// <summary>The wheels that ride on the carrier.</summary>
    public IReadOnlyList<string> Satellites { get; }

    /// <summary>The wheels on the carrier's axis that they mesh: suns before rings, then by name.</summary>
    public IReadOnlyList<string> Planetaries { get; }

    /// <summary>Those of its wheels whose tooth counts are stand-ins, chosen to fit.</summary>
    public IReadOnlyList<string> Assumed { get; }

    /// <summary>Willis's relation for each pair of planetaries.</summary>
    public IReadOnlyList<WillisResult> Willis { get; }
}

/// <summary>How two planetaries of a set turn when seen from its carrier.</summary>
public sealed class WillisResult
{
    internal WillisResult(WillisRelation relation) =>
        (From, To, Type, BasicRatio) = (relation.From.Name, relation.To.Name, relation.Type, relation.BasicRatio);

    /// <summary>The first planetary's name.</summary>
    public string From { get; }

    /// <summary>The second planetary's name.</summary>
    public string To { get; }

    /// <summary><c>I</c> to <c>IV</c> where one satellite on a parallel axis links the two; else null.</summary>
    public string? Type { get; }

    /// <summary>(ω_to − ω_carrier) / (ω_from − ω_carrier).</summary>
    public Exact BasicRatio { get; }
}

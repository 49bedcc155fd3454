namespace GearGraph.Modelling;

/// <summary>One way of working the train: what is engaged, driven and held.</summary>
internal sealed record State(string Name, SourceLocation Location)
{
    public const string DefaultName = "default";

    public IReadOnlyList<Coupling> Engaged { get; init; } = [];

    /// <summary>Those of the engaged that only stand ready for another state, and are no part of a shift.</summary>
    public IReadOnlyList<Coupling> Preselected { get; init; } = [];

    public IReadOnlyList<PartReference> Inputs { get; init; } = [];

    public IReadOnlyList<PartReference> Outputs { get; init; } = [];

    public IReadOnlyList<PartReference> Held { get; init; } = [];

    /// <summary>In rpm, or mm/s for a slider.</summary>
    public IReadOnlyList<PrescribedValue> Speeds { get; init; } = [];

    /// <summary>In N·m, or N for a slider, and the powers that stand for some of them.</summary>
    public IReadOnlyList<PrescribedValue> Torques { get; init; } = [];

    public Expectation? Expect { get; init; }

    /// <summary>The parameters that its <c>set</c> gives, with their values in it.</summary>
    public IReadOnlyList<Parameter> Settings { get; init; } = [];

    /// <summary>The position in <see cref="Model.Variants"/> of the model with those values; null if it sets none.</summary>
    public int? Variant { get; init; }

    /// <summary>Every part that it names.</summary>
    public List<PartReference> PartReferences =>
        [.. Inputs, .. Outputs, .. Held, .. Speeds.Count + Torques.Count == 0 ? [] : Speeds.Concat(Torques).Select(given => given.Part)];
}

/// <summary>A speed or torque that the user sets.</summary>
internal sealed record PrescribedValue(PartReference Part, Exact Value)
{
    /// <summary>Whether it counts only if still needed, as a model's value does beside the command line's.</summary>
    public bool IsFallback { get; init; }

    /// <summary>Whether it is the model's own beside an override. Where a torque law ties torques to speeds, it may be unneeded.</summary>
    public bool IsBesideOverride { get; init; }

    /// <summary>Whether it is the power that enters, in W, in place of a torque.</summary>
    public bool IsPower { get; init; }
}

/// <summary>The ratio that the author expects. The unit is that of its last digit, or zero for an exact match.</summary>
internal sealed record Expectation(string Text, Exact Value, Exact Unit, SourceLocation Location)
{
    public bool IsMetBy(Exact ratio) => Unit.IsZero ? ratio == Value : Exact.Compare((ratio - Value).Abs(), Unit) < 0;
}

using GearGraph.Synthesis.Layouts.Models;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph;

/// <summary>The gearboxes that a synthesis found.</summary>
public sealed record SynthesisResult
{
    internal SynthesisResult(ProblemFile problem) => Problem = problem;

    /// <summary>The file's <c>name</c>; null if it has none.</summary>
    public string? Name => Problem.Name;

    /// <summary>Whether the whole space was covered, so that the count is complete and nothing in it beats the first.</summary>
    public bool IsProven { get; internal init; }

    /// <summary>How many layouts fit. Those that differ only in names, teeth, shift table or variants count once.</summary>
    public long Layouts { get; internal init; }

    /// <summary>The best of them, best first. Past three with the same teeth and ratios, they fill only spare places.</summary>
    public IReadOnlyList<SynthesizedGearbox> Gearboxes { get; internal init; } = [];

    /// <summary>If nothing fits: the requirements that the nearest layouts miss, the one that removes most first.</summary>
    public IReadOnlyList<MissedRequirement> Removed { get; internal init; } = [];

    /// <summary>If nothing fits: the gearbox that misses by least; null if none comes near.</summary>
    public SynthesizedGearbox? NearestMiss { get; internal init; }

    /// <summary>An error if nothing was found, and for shares that a merge lacks.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];

    internal ProblemFile Problem { get; }

    internal LayoutRequest Request => Problem.Request;
}

/// <summary>A requirement that keeps layouts out.</summary>
public sealed record MissedRequirement
{
    internal MissedRequirement(string key, double share) => (Key, Share) = (key, share);

    /// <summary>Its key in the <c>synthesis</c> section, such as <c>reverse</c> or <c>slip</c>.</summary>
    public string Key { get; }

    /// <summary>The share of the nearest layouts that miss it, from 0 to 1.</summary>
    public double Share { get; }
}

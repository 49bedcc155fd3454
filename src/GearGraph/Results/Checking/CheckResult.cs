using GearGraph.Abstractions;
using GearGraph.Design.Checks;

namespace GearGraph;

/// <summary>Whether a train can be built. Every finding is about the train as written.</summary>
public sealed record CheckResult
{
    internal CheckResult(Inspection inspection)
    {
        var model = inspection.Geometry.Train.Model;
        (Name, Title, Verdict) = (model.Name, Words.Title(model), inspection.Verdict);
        Inspection = inspection;
        Findings = [.. inspection.Findings.Select(finding => new CheckFinding(finding))];
        Dimensions = new TrainDimensions(inspection.Geometry);
        ProposedDimensions = inspection.Proposed is { } proposed ? new TrainDimensions(proposed) : null;
        Diagnostics = [.. inspection.Errors];
    }

    /// <summary>The model's <c>name</c>; null if it has none.</summary>
    public string? Name { get; }

    /// <summary>The gravest of the findings, so a train passes only if all of it was judged.</summary>
    public Verdict Verdict { get; }

    /// <summary>One for each rule and subject, in the order of the rules.</summary>
    public IReadOnlyList<CheckFinding> Findings { get; }

    /// <summary>Those of the train as written.</summary>
    public TrainDimensions Dimensions { get; }

    /// <summary>Those with the shifts that are offered first to close the centre distances; null if none are.</summary>
    public TrainDimensions? ProposedDimensions { get; }

    /// <summary>An error for each finding that fails, at its place in the model.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal string Title { get; }

    internal Inspection Inspection { get; }
}

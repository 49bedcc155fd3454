using GearGraph.Abstractions;
using GearGraph.Design.Checks.Rules;

namespace GearGraph;

/// <summary>What one rule found for one subject.</summary>
public sealed record CheckFinding
{
    internal CheckFinding(Finding finding)
    {
        (Rule, Subject, Verdict) = (finding.Rule, finding.Subject, finding.Verdict);
        (Statement, Message) = (finding.Statement, finding.Message);
        (File, Line, Column) = finding.Location;
        Cures = [.. finding.Cures.Select(cure => new Cure(cure))];
        Values = finding.Values.ToDictionary(value => value.Key, value => new FindingValue(value.Value));
    }

    /// <summary>The rule's id, such as <c>centres</c>. An id stays the same in later releases.</summary>
    public string Rule { get; }

    /// <summary>The wheel, mesh, carrier or state that it is about.</summary>
    public string Subject { get; }

    /// <summary>The file in which the subject stands, as in a <see cref="Diagnostic"/>.</summary>
    public string File { get; }

    /// <summary>The subject's line, from 1; 0 when the finding is about no one line.</summary>
    public int Line { get; }

    /// <summary>The subject's column, from 1; 0 when the finding is about no one line.</summary>
    public int Column { get; }

    /// <summary>Whether the rule holds.</summary>
    public Verdict Verdict { get; }

    /// <summary>What was found, in words.</summary>
    public string Statement { get; }

    /// <summary>The statement, and then the cures.</summary>
    public string Message { get; }

    /// <summary>What to do, the best first. Each is enough by itself.</summary>
    public IReadOnlyList<Cure> Cures { get; }

    /// <summary>Its figures, by the names that the manual lists for the rule.</summary>
    public IReadOnlyDictionary<string, FindingValue> Values { get; }
}

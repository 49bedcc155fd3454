namespace GearGraph.Modelling.Definitions;

/// <summary>A curve, written as <c>[[x, y], ...]</c> with x rising.</summary>
/// <param name="Columns">The x, then one or more values that depend on it.</param>
internal sealed record CurveForm(IReadOnlyList<CurveColumn> Columns)
{
    /// <summary>How any curve is read, before its numbers are judged.</summary>
    public static readonly ListForm<ListValue<NumberValue>> Points = new(new ListForm<NumberValue>(NumberForm.Any));

    public CurveForm(string xNoun, NumberForm x, string yNoun, NumberForm y)
        : this([new(xNoun, x), new(yNoun, y)])
    {
    }

    /// <summary>A point, as in "[speed, torque]".</summary>
    public string Example => $"[{string.Join(", ", Columns.Select(column => column.Noun))}]";

    public int LeastPoints { get; init; } = 1;

    /// <summary>Whether two points may have one x.</summary>
    public bool AllowsSteps { get; init; }
}

/// <summary>What one number of each point is, for messages, as in "speed"; and its unit and range.</summary>
internal sealed record CurveColumn(string Noun, NumberForm Form);

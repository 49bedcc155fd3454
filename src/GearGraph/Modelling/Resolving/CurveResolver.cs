using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;

namespace GearGraph.Modelling.Resolving;

/// <summary>Gives a list of points its meaning as a curve.</summary>
internal static class CurveResolver
{
    /// <summary>A curve of two columns. Null if it is absent, or has a fault.</summary>
    public static PiecewiseLinear? Curve(
        this ValueResolver values, ListValue<ListValue<NumberValue>>? points, CurveForm form, string subject) =>
        values.Rows(points, form, subject) is { } rows
            ? new PiecewiseLinear(Array.ConvertAll(rows, row => row.Numbers[0]), Array.ConvertAll(rows, row => row.Numbers[1]))
            : null;

    /// <summary>The points of a curve of any columns. Null if it is absent, or has a fault.</summary>
    public static CurveRow[]? Rows(this ValueResolver values, ListValue<ListValue<NumberValue>>? points, CurveForm form, string subject)
    {
        if (points is null)
        {
            return null;
        }

        // One point without its outer brackets reads as points of one number each.
        if (points.Items.Count < form.LeastPoints || points.Items.All(point => point.Items.Count == 1))
        {
            string message = $"{subject} needs at least {Prose.Count(form.LeastPoints, "point")}; write it as [{form.Example}, ...]";
            values.Faults.Add(ModelDiagnosticIds.WrongForm, points.Location, message);
            return null;
        }

        List<CurveRow> rows = [.. points.Items.Select(point => RowOf(point, form, subject, values)).OfType<CurveRow>()];
        return rows.Count == points.Items.Count && IsInOrder(rows, form, subject, values.Faults) ? [.. rows] : null;
    }

    private static CurveRow? RowOf(ListValue<NumberValue> point, CurveForm form, string subject, ValueResolver values)
    {
        if (point.Items.Count != form.Columns.Count)
        {
            string message = $"this point of {subject} has {Prose.Count(point.Items.Count, "number")}; write it as {form.Example}";
            values.Faults.Add(ModelDiagnosticIds.WrongForm, point.Location, message);
            return null;
        }

        double[] numbers = new double[point.Items.Count];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = values.Number(point.Items[i], form.Columns[i].Form, $"a {form.Columns[i].Noun} of {subject}")?.Value ?? double.NaN;
        }

        return Array.Exists(numbers, double.IsNaN) ? null : new CurveRow(Array.AsReadOnly(numbers), point.Location);
    }

    private static bool IsInOrder(List<CurveRow> rows, CurveForm form, string subject, DiagnosticBag faults)
    {
        for (int i = 1; i < rows.Count; i++)
        {
            var (before, x, noun) = (rows[i - 1].Numbers[0], rows[i].Numbers[0], form.Columns[0].Noun);
            if (x < before || (x == before && !form.AllowsSteps))
            {
                faults.Add(
                    ModelDiagnosticIds.CurveOutOfOrder,
                    rows[i].Location,
                    $"in {subject}, the {noun} {Prose.Number(x)} follows {Prose.Number(before)}; put the points in order");
                return false;
            }
        }

        return true;
    }
}

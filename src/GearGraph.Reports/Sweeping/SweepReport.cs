using System.Text.Json;
using GearGraph.Modelling.Definitions;
using GearGraph.Reports.Documents;
using GearGraph.Reports.Solving;

namespace GearGraph.Reports.Sweeping;

/// <summary>A sweep as a table, with a row for each state at each point.</summary>
internal sealed class SweepReport(SweepResult sweep) : IStreamedReport
{
    /// <summary>A table for people and a chart are laid out whole, and so hold all their rows.</summary>
    public const int MostRowsHeld = 100_000;

    private const string Unsolved = "unsolved";

    private readonly List<SweepColumn> columns = SweepColumn.AllOf(sweep);

    /// <summary>As written, or else that of a bare number of the parameter, speed or torque; null if it is not known.</summary>
    public static string? UnitOf(SweepResult sweep, int range)
    {
        var (quantity, model) = (sweep.Grid.Quantities[range], sweep.Mechanism.Model);
        bool slides = model.PartNames.Match(quantity.Name) is { } part && sweep.Mechanism.Graph.Slides(model.Parts[model.PartNames[part]]);
        string? unit = quantity switch
        {
            { Range.Unit: not "" } => quantity.Range.Unit,
            { Kind: OverrideKind.Speed } => Words.SpeedUnit(slides),
            { Kind: OverrideKind.Torque } => Words.TorqueUnit(slides),
            { Kind: OverrideKind.Power } => "W",
            _ => ParameterValue.AllOf(model.Parameters).FirstOrDefault(parameter => parameter.Name == quantity.Name)?.Unit,
        };
        return unit == "" ? null : unit;
    }

    /// <exception cref="ModelException">The sweep has too many rows to hold.</exception>
    public static void RequireHeld(SweepResult sweep)
    {
        if ((long)sweep.Count * sweep.StateNames.Count > MostRowsHeld)
        {
            throw new ModelException(
                GeneralDiagnosticIds.Limit,
                new SourceLocation(sweep.Ranges[^1].Origin),
                $"a table or a chart shows at most {Prose.Grouped(MostRowsHeld)} points times states; take fewer, or write CSV or JSON");
        }
    }

    public Document ToDocument() => AddTo(new Document().Title(Words.Title(sweep.Mechanism.Model)));

    public Document AddTo(Document document)
    {
        static string Headed(string title, string? unit) => unit is null ? title : $"{title} ({unit})";
        RequireHeld(sweep);
        var shown = columns.FindAll(column => column.IsShown);
        IReadOnlyList<TableCell> Row(SweepPoint point, SweptState state)
        {
            var row = ValuesOf(point, value => TableCell.Of(value, digits: 7));
            row.Add(sweep.StateNames.Count > 1 ? state.Name : null);

            // Set like a number, so that a wide table does not break the word.
            row.Add(new TableCell(StatusOf(state)) { IsNumber = true });
            shown.ForEach(column => row.Add(column.Unit is null ? TableCell.Fixed(column.Of(state)) : TableCell.Of(column.Of(state))));
            return row;
        }

        string[] headers =
        [
            .. sweep.Ranges.Select((range, i) => Headed(range.Name, UnitOf(sweep, i))), "State", "Status",
            .. shown.Select(column => Headed(column.Port ?? column.Title, column.Unit)),
        ];
        return document.Heading($"Sweep of {Prose.List(sweep.Ranges.Select(range => range.Name))}").Add(TableOf(headers, Row));
    }

    public Table ToTable() => TableOf(CsvHeaders(), CsvRow);

    public void WriteCsv(TextWriter output)
    {
        CsvFormat.Write(new Table(CsvHeaders(), []), output);
        foreach (string records in sweep.InBatches(points => CsvFormat.Records(RowsOf(points, CsvRow))))
        {
            output.Write(records);
        }
    }

    public void WriteJson(Utf8JsonWriter json) => WriteJson(json, () => { });

    public void WriteJson(TextWriter output) => JsonFormat.Write(output, (json, send) => WriteJson(json, send));

    private static string StatusOf(SweptState state) => state.Result is { } result ? Words.Name(result.Status) : Unsolved;

    private static List<IReadOnlyList<TableCell>> RowsOf(SweepPoint[] points, Func<SweepPoint, SweptState, IReadOnlyList<TableCell>> row)
    {
        var rows = new List<IReadOnlyList<TableCell>>();
        foreach (var point in points)
        {
            for (int state = 0; state < point.States.Count; state++)
            {
                rows.Add(row(point, point.States[state]));
            }
        }

        return rows;
    }

    private static void WriteUnsolved(Utf8JsonWriter json, SweptState state)
    {
        json.WriteString("name", state.Name);
        json.WriteString("status", Unsolved);
        foreach (string member in (string[])["ratio", "gain", "travel", "speeds", "torques", "powers", "efficiency"])
        {
            json.WriteNull(member);
        }

        json.WriteStrings("messages", state.Diagnostics.Select(diagnostic => diagnostic.Message));
        json.WriteDiagnostics(state.Diagnostics);
    }

    private Table TableOf(IReadOnlyList<string> headers, Func<SweepPoint, SweptState, IReadOnlyList<TableCell>> row) =>
        new(headers, [.. sweep.InBatches(points => RowsOf(points, row)).SelectMany(rows => rows)]);

    private void WriteJson(Utf8JsonWriter json, Action send)
    {
        json.WriteString("name", sweep.Name);
        json.WriteMap("units", Enumerable.Range(0, sweep.Ranges.Count), i => json.WriteString(sweep.Ranges[i].Name, UnitOf(sweep, i)));
        json.WriteStartArray("points");
        foreach (var items in sweep.InBatches(points => JsonItems.Of(points, WritePoint)))
        {
            items.MoveTo(json);
            send();
        }

        json.WriteEndArray();
    }

    private void WritePoint(Utf8JsonWriter json, SweepPoint point)
    {
        json.WriteStartObject("values");
        for (int i = 0; i < point.Values.Count; i++)
        {
            json.WriteNumberOrNull(sweep.Ranges[i].Name, point.Values[i].Value);
        }

        json.WriteEndObject();
        json.WriteObjects("states", point.States, state =>
        {
            if (state.Result is { } result)
            {
                new SolveJson(json).WriteState(result);
            }
            else
            {
                WriteUnsolved(json, state);
            }
        });
    }

    /// <summary>A parameter may be named like a result, as <c>ratio</c> is, and no two columns may share a name.</summary>
    private List<string> CsvHeaders()
    {
        List<string> results = ["state", "status", .. columns.Select(column => column.Key), "message"];
        return [.. sweep.Ranges.Select(range => results.Contains(range.Name) ? $"swept.{range.Name}" : range.Name), .. results];
    }

    private List<TableCell> CsvRow(SweepPoint point, SweptState state)
    {
        var row = ValuesOf(point, value => new TableCell("", value));
        row.Add(state.Name);
        row.Add(StatusOf(state));
        columns.ForEach(column => row.Add(new TableCell("", column.Of(state))));
        row.Add(state.Diagnostics is [var first, ..] ? first.Message : null);
        return row;
    }

    /// <summary>The start of a row.</summary>
    private List<TableCell> ValuesOf(SweepPoint point, Func<double, TableCell> cell)
    {
        var row = new List<TableCell>(point.Values.Count + columns.Count + 3);
        for (int i = 0; i < point.Values.Count; i++)
        {
            row.Add(cell(point.Values[i].Value));
        }

        return row;
    }
}

using System.Globalization;
using System.Text;

namespace GearGraph.Reports.Documents;

/// <summary>Writes one table as CSV (RFC 4180), with every column and with numbers unrounded.</summary>
internal static class CsvFormat
{
    private const string LineEnd = "\r\n";

    public static void Write(Table table, TextWriter output)
    {
        output.Write(string.Join(',', table.Headers.Select(Text)) + LineEnd);
        output.Write(Records(table.Rows));
    }

    /// <summary>Some rows, each with its line end.</summary>
    public static string Records(IEnumerable<IReadOnlyList<TableCell>> rows)
    {
        var records = new StringBuilder();
        foreach (var row in rows)
        {
            for (int i = 0; i < row.Count; i++)
            {
                records.Append(i == 0 ? "" : ",").Append(row[i].Value?.ToString("R", CultureInfo.InvariantCulture) ?? Text(row[i].Text));
            }

            records.Append(LineEnd);
        }

        return records.ToString();
    }

    // A spreadsheet runs a cell that starts like a formula; an apostrophe keeps it text.
    private static string Text(string text)
    {
        if (text.Length == 0)
        {
            return text;
        }

        text = PlainText.Inert(text);
        text = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text;
        return text.AsSpan().ContainsAny(",;\"") ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}

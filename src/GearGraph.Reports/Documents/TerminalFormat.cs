using System.Text;

namespace GearGraph.Reports.Documents;

/// <summary>Writes a document as plain text that fits 100 columns.</summary>
internal static class TerminalFormat
{
    public const int Columns = 100;

    private const string Gap = "  ";

    /// <summary>Enough for a heading or a status to stay whole.</summary>
    private const int NarrowestColumn = 8;

    public static void Write(Document document, TextWriter output)
    {
        Block? previous = null;
        foreach (var block in document.Blocks.Where(block => block is not Table { Rows.Count: 0 }))
        {
            bool follows =
                (previous, block) is (Heading { Level: > 1 }, not Heading) or (Heading, Paragraph) or (Paragraph or Equation, Equation);
            if (previous is not null && !follows)
            {
                output.WriteLine();
            }

            foreach (string line in Lines(block))
            {
                output.WriteLine(line);
            }

            previous = block;
        }
    }

    private static IEnumerable<string> Lines(Block block) => block switch
    {
        Heading heading => Wrap(heading.Text, Columns),
        Paragraph paragraph => Wrap(paragraph.Text, Columns),
        Bullets list => list.Items.SelectMany(item => Wrap(item, Columns - 2).Select((line, i) => (i == 0 ? "- " : Gap) + line)),
        Equation equation => EquationLines.Of(equation, Columns),
        Table table => Lines(table.Trimmed()),
        _ => [],
    };

    private static List<string> Wrap(string text, int width) => PlainText.Wrap(PlainText.Inert(text), width);

    private static IEnumerable<string> Lines(Table table)
    {
        List<string[]> rows = [[.. table.Headers], .. table.Rows.Select(TextsOf)];
        bool[] numeric = new bool[table.Headers.Count];
        int[] widths = new int[numeric.Length];
        for (int column = 0; column < widths.Length; column++)
        {
            numeric[column] = table.IsNumeric(column);
            foreach (string[] row in rows)
            {
                widths[column] = Math.Max(widths[column], PlainText.Width(row[column] = PlainText.Inert(row[column])));
            }
        }

        Narrow(widths, numeric);
        return rows.SelectMany(row => Fits(row, widths) ? [Line(row, widths, numeric)] : Wrapped(row, widths, numeric));
    }

    private static string[] TextsOf(IReadOnlyList<TableCell> row)
    {
        string[] texts = new string[row.Count];
        for (int column = 0; column < texts.Length; column++)
        {
            texts[column] = row[column].Text;
        }

        return texts;
    }

    /// <summary>Takes from the widest column of words until the table fits. Numbers are never broken.</summary>
    private static void Narrow(int[] widths, bool[] numeric)
    {
        int excess = -Columns;
        foreach (int width in widths)
        {
            excess += Gap.Length + width;
        }

        for (; excess > 0; excess--)
        {
            int widest = -1;
            for (int column = 0; column < widths.Length; column++)
            {
                widest = !numeric[column] && widths[column] > (widest < 0 ? NarrowestColumn : widths[widest]) ? column : widest;
            }

            if (widest < 0)
            {
                return;
            }

            widths[widest]--;
        }
    }

    private static bool Fits(string[] row, int[] widths)
    {
        bool fits = true;
        for (int column = 0; column < row.Length; column++)
        {
            fits &= PlainText.Width(row[column]) <= widths[column];
        }

        return fits;
    }

    private static IEnumerable<string> Wrapped(string[] row, int[] widths, bool[] numeric)
    {
        var cells = row.Select((text, column) => PlainText.Wrap(text, Math.Max(1, widths[column]))).ToList();
        for (int i = 0; cells.Exists(cell => i < cell.Count); i++)
        {
            yield return Line([.. cells.Select(cell => i < cell.Count ? cell[i] : "")], widths, numeric);
        }
    }

    private static string Line(string[] texts, int[] widths, bool[] numeric)
    {
        var line = new StringBuilder(Columns);
        for (int column = 0; column < texts.Length; column++)
        {
            int padding = Math.Max(0, widths[column] - PlainText.Width(texts[column]));
            int before = numeric[column] ? padding : 0;
            AppendSpaces(line, Gap.Length + before);
            line.Append(texts[column]);
            AppendSpaces(line, padding - before);
        }

        return line.ToString().TrimEnd();
    }

    // The builder's own way to repeat a character is compiled at each start.
    private static void AppendSpaces(StringBuilder line, int count)
    {
        for (int i = 0; i < count; i++)
        {
            line.Append(' ');
        }
    }
}

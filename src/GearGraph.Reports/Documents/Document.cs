namespace GearGraph.Reports.Documents;

/// <summary>A report's content, apart from its format. Every string in it is plain text, which each writer escapes.</summary>
internal sealed class Document
{
    private readonly List<Block> blocks = [];

    public IReadOnlyList<Block> Blocks => blocks;

    public Document Add(Block block)
    {
        blocks.Add(block);
        return this;
    }

    public Document Title(string text) => Add(new Heading(text, Level: 1));

    public Document Heading(string text) => Add(new Heading(text, Level: 2));

    /// <summary>Adds a paragraph, unless there is no text.</summary>
    public Document Say(string? text) => string.IsNullOrEmpty(text) ? this : Add(new Paragraph(text));

    /// <summary>Adds a paragraph of words and formulas.</summary>
    public Document Tell(params IReadOnlyList<TableCell> runs) =>
        Add(new Paragraph(string.Concat(runs.Select(run => run.Text))) { Runs = runs });

    /// <summary>Adds a list, unless there are no items.</summary>
    public Document List(IEnumerable<string> items) => items.ToList() is [_, ..] all ? Add(new Bullets(all)) : this;
}

internal abstract record Block;

internal sealed record Heading(string Text, int Level) : Block;

internal sealed record Paragraph(string Text) : Block
{
    /// <summary>The same text in pieces, some of which may be formulas.</summary>
    public IReadOnlyList<TableCell> Runs { get; init; } = [Text];
}

internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Rows of cells. For people, a column in which every cell is blank is left out.</summary>
internal sealed record Table(IReadOnlyList<string> Headers, IReadOnlyList<IReadOnlyList<TableCell>> Rows) : Block
{
    /// <summary>The same, less its blank columns.</summary>
    public Table Trimmed()
    {
        var used = new List<int>();
        for (int column = 0; column < Headers.Count; column++)
        {
            if (Rows.Any(row => row[column].Text.Length > 0))
            {
                used.Add(column);
            }
        }

        T[] Keep<T>(IReadOnlyList<T> row)
        {
            var kept = new T[used.Count];
            for (int i = 0; i < kept.Length; i++)
            {
                kept[i] = row[used[i]];
            }

            return kept;
        }

        return new Table(Keep(Headers), [.. Rows.Select(Keep)]);
    }

    /// <summary>Whether a column holds numbers, and so is set flush right.</summary>
    public bool IsNumeric(int column) => Rows.Any(row => row[column].IsNumber);
}

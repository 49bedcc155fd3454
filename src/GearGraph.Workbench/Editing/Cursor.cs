using System.Text.RegularExpressions;

namespace GearGraph.Workbench.Editing;

internal sealed record CursorCall(string Text, int Offset);

/// <summary>One of the mappings or lists about the cursor.</summary>
/// <param name="Key">The key that leads on to the cursor; null in a list, and where the cursor is at a key.</param>
/// <param name="Values">The mapping's keys, with their values where those are single words; null for a list.</param>
internal sealed record Level(string? Key, IReadOnlyDictionary<string, string>? Values);

/// <summary>
/// Where in a model a cursor stands. Text that is being typed is seldom valid YAML, so a parser would refuse it; this only
/// follows indents and brackets. In <c>meshes: [{type: worm, le|</c> the levels are the model at <c>meshes</c>, a list, and a
/// mapping with no key yet that holds <c>type: worm</c>; the word is <c>le</c>.
/// </summary>
internal sealed partial class Cursor
{
    private readonly List<Container> open = [new Container(IsList: false, Indent: 0)];

    /// <summary>From the model inwards. Empty in a comment or in quotes.</summary>
    public IReadOnlyList<Level> Levels { get; private set; } = [];

    /// <summary>The whole word under the cursor.</summary>
    public string Word { get; private init; } = "";

    public bool IsAtKey => Levels is [.., { Key: null, Values: not null }];

    private Container Inner => open[^1];

    public static Cursor At(string text, int offset)
    {
        static bool IsInWord(char c) => char.IsLetterOrDigit(c) || c is '_' or '.';
        int start = Math.Clamp(offset, 0, text.Length);
        int end = start + text.Skip(start).TakeWhile(IsInWord).Count();
        while (start > 0 && IsInWord(text[start - 1]))
        {
            start--;
        }

        var cursor = new Cursor { Word = text[start..end] };
        cursor.Read(text, start, end);
        return cursor;
    }

    private static int ColumnOf(string text, int index) => index - text.AsSpan(0, index).LastIndexOf('\n') - 1;

    [GeneratedRegex("""
        (?<comment>(?<!\S)\#.*)
        | (?<dash>(?<=^[ -]*)-(?=\s|$))
        | (?<open>[\[{]) | (?<close>[\]}]) | (?<comma>,)
        | (?<word>(?<quoted>"[^"\n]*"?|'[^'\n]*'?) | [^\s\[\]{},:](?:[^\s\[\]{},:]|:(?=\S)|[ ]+(?=[^\s\[\]{},:\#]))*) (?<colon>[ ]*:)?
        """, RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace, matchTimeoutMilliseconds: 1000)]
    private static partial Regex Token();

    /// <summary>It reads on past the cursor, since a mesh's <c>type</c> may follow the key that depends on it.</summary>
    private void Read(string text, int start, int end)
    {
        var before = Token().Matches(text[..start]);
        foreach (Match token in before)
        {
            Take(token, ColumnOf(text, token.Index));
        }

        if (before is [.., var last] && last.Index + last.Length == start
            && (last.Groups["comment"].Success || last.Groups["quoted"].Success))
        {
            return;
        }

        int column = ColumnOf(text, start);
        if (!Inner.IsFlow && text.AsSpan(start - column, column).Trim(" -").IsEmpty)
        {
            StartKey(null, column);
        }

        Levels = [.. open.Select(container => new Level(container.Key, container.IsList ? null : container.Values))];
        for (var token = Token().Match(text, end); token.Success; token = token.NextMatch())
        {
            Take(token, ColumnOf(text, token.Index));
        }
    }

    private void Take(Match token, int column)
    {
        string word = token.Groups["word"].Value.Trim('"', '\'');
        if (token.Groups["colon"].Success)
        {
            StartKey(word, column);
        }
        else if (token.Groups["word"].Success && Inner.Key is { } key)
        {
            Inner.Values[key] = word;
        }
        else if (token.Groups["dash"].Success && !Inner.IsFlow)
        {
            CloseWhile(() => Inner.Indent > column || (Inner.IsList && Inner.Indent == column));
            open.Add(new Container(IsList: true, column));
        }
        else if (token.Groups["open"].Success)
        {
            open.Add(new Container(IsList: token.Value == "[", Indent: null));
        }
        else if (token.Groups["close"].Success && Inner.IsFlow)
        {
            open.RemoveAt(open.Count - 1);
        }
        else if (token.Groups["comma"].Success && Inner.IsFlow)
        {
            Inner.Key = null;
        }
    }

    /// <summary>A key at the margin also ends any brackets that were left open.</summary>
    private void StartKey(string? key, int column)
    {
        if (!Inner.IsFlow || column == 0)
        {
            CloseWhile(() => column == 0 || Inner.Indent > column || (Inner.IsList && Inner.Indent == column));
            if (Inner.Indent != column)
            {
                open.Add(new Container(IsList: false, column));
            }
        }

        Inner.Key = Inner.IsList ? null : key;
        if (key is not null)
        {
            Inner.Values.TryAdd(key, "");
        }
    }

    private void CloseWhile(Func<bool> isOver)
    {
        while (open.Count > 1 && isOver())
        {
            open.RemoveAt(open.Count - 1);
        }
    }

    /// <param name="Indent">Null in brackets.</param>
    private sealed record Container(bool IsList, int? Indent)
    {
        public bool IsFlow => Indent is null;

        public string? Key { get; set; }

        public Dictionary<string, string> Values { get; } = [];
    }
}

using YamlDotNet.Core;
using Tokens = YamlDotNet.Core.Tokens;

namespace GearGraph.Yaml;

/// <summary>
/// Tabs and no-break spaces. To YAML a tab is white space that may not indent, and a no-break space is a letter like any other.
/// Both look like spaces, so where one is taken for a space the fault names it.
/// </summary>
internal static class WhiteSpace
{
    public const char NoBreak = '\u00A0';

    public static bool IsBlankOrComment(ReadOnlySpan<char> line) => line.TrimStart(" \t") is [] or ['\n' or '#', ..];

    /// <summary>
    /// YAML allows tabs on blank lines and before comments, but the scanner refuses them after a plain value. They become spaces,
    /// which keeps every offset. Those in the text of a block scalar stay.
    /// </summary>
    public static string WithoutIdleTabs(string text)
    {
        if (!text.Contains('\t', StringComparison.Ordinal))
        {
            return text;
        }

        string[] lines = text.Split('\n');
        if (!Array.Exists(lines, HasIdleTab))
        {
            return text;
        }

        int[] textIndents = BlockTextIndents(Array.ConvertAll(lines, line => HasIdleTab(line) ? "" : line));
        for (int i = 0; i < lines.Length; i++)
        {
            string line = lines[i];
            bool isText = textIndents[i] > 0 && line.IndexOf('\t', StringComparison.Ordinal) >= textIndents[i];
            lines[i] = HasIdleTab(line) && !isText ? line.Replace('\t', ' ') : line;
        }

        return string.Join('\n', lines);
    }

    /// <summary>The fault of the line at an offset, if a tab is among its indent.</summary>
    public static Diagnostic? TabIndent(string text, int offset, string file)
    {
        int start = SourceText.LineStart(text, offset);
        int tab = text.Length - text.AsSpan(start).TrimStart(' ').Length;
        return text.AsSpan(tab) is ['\t', ..] && !IsBlankOrComment(text.AsSpan(tab))
            ? new Diagnostic(
                YamlDiagnosticIds.TabIndent,
                SourceText.Locate(text, tab, file),
                Severity.Error,
                "this line is indented with a tab; YAML needs spaces")
            : null;
    }

    /// <summary>The fault of the first no-break space in a span that stands in an indent, or after a colon or a dash.</summary>
    public static Diagnostic? NoBreakSpace(string text, TextSpan span, string file)
    {
        for (int i = span.Start; i < span.End; i++)
        {
            string? message = text[i] != NoBreak ? null : text.AsSpan(0, i) switch
            {
                [.., ':' or '-'] => "this is a no-break space, as web pages have; retype it as a plain space",
                var before when before.TrimEnd(" \t") is [] or [.., '\n'] =>
                    "this line is indented with a no-break space, as web pages have; retype the indent with spaces",
                _ => null,
            };
            if (message is not null)
            {
                return new Diagnostic(YamlDiagnosticIds.NoBreakSpace, SourceText.Locate(text, i, file), Severity.Error, message);
            }
        }

        return null;
    }

    private static bool HasIdleTab(string line) => line.AsSpan().TrimStart(' ') is ['\t', ..] && IsBlankOrComment(line);

    /// <summary>By line: the least indent of text in the block scalar that the line is part of; 0 outside any.</summary>
    private static int[] BlockTextIndents(string[] lines)
    {
        int[] indents = new int[lines.Length];
        var scanner = new Scanner(new StringReader(string.Join('\n', lines)));
        try
        {
            for (int ownersColumn = 1; scanner.MoveNext() && scanner.Current is { } token and not Tokens.Error;)
            {
                ownersColumn = token is Tokens.Key or Tokens.BlockEntry ? (int)token.Start.Column : ownersColumn;
                if (token is Tokens.Scalar { Style: ScalarStyle.Literal or ScalarStyle.Folded })
                {
                    int end = Math.Min((int)token.End.Line, lines.Length);
                    indents.AsSpan(Math.Min((int)token.Start.Line, end)..end).Fill(ownersColumn);
                }
            }
        }
        catch (Exception error) when (TokenReader.IsSyntaxError(error))
        {
            // The reading proper meets this fault too, and reports it.
        }

        return indents;
    }
}

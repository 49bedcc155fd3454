using System.Diagnostics.CodeAnalysis;
using YamlDotNet.Core;
using Tokens = YamlDotNet.Core.Tokens;

namespace GearGraph.Yaml;

/// <summary>YamlDotNet's tokens one at a time, with the place that reading has reached.</summary>
internal sealed class TokenReader(string text, string file)
{
    private readonly Scanner scanner = new(new StringReader(text));
    private readonly bool hasTabs = text.Contains('\t', StringComparison.Ordinal);
    private Tokens.Token? next;
    private Tokens.Token? last;
    private int openBrackets;

    public string File => file;

    /// <summary>Where the last token taken starts.</summary>
    public SourceLocation Reached => last is null ? new(file, 1, 1) : LocationOf(last);

    /// <summary>The offset after the last token taken that has any text.</summary>
    public int End { get; private set; }

    public SourceLocation NextLocation => LocationOf(Peek());

    public int NextOffset => (int)Peek().Start.Index;

    public static bool IsSyntaxError(Exception error) => error is YamlException or InvalidOperationException or ArgumentException;

    public Tokens.Token Peek()
    {
        next ??= scanner.MoveNext() && scanner.Current is { } token ? token : throw new InvalidOperationException("The text ends early.");
        return next is Tokens.Error error ? throw new SyntaxErrorException(error.Start, error.End, error.Value) : next;
    }

    public bool Take<T>()
        where T : Tokens.Token => Take<T>(out _);

    public bool Take<T>([NotNullWhen(true)] out T? token)
        where T : Tokens.Token
    {
        token = Peek() as T;
        if (token is not null)
        {
            Pass(token);
        }

        return token is not null;
    }

    public SyntaxErrorException Unexpected(string fault) => new(Peek().Start, Peek().End, fault);

    /// <summary>A tab or no-break space that explains a syntax error, on the lines where reading stopped.</summary>
    public Diagnostic? WhiteSpaceBehind(Exception error)
    {
        // When the scanner refuses a tab, it gives the place of an earlier token.
        bool isRefusedTab = error.Message.Contains("tab as indentation", StringComparison.Ordinal);
        long reported = isRefusedTab ? scanner.CurrentPosition.Index : (error as YamlException)?.End.Index ?? 0;
        int stop = Math.Clamp((int)reported, End, text.Length);
        int lineEnd = text.IndexOf('\n', stop) is >= 0 and var found ? found : text.Length;
        return (openBrackets == 0 ? WhiteSpace.TabIndent(text, stop, file) : null)
            ?? WhiteSpace.NoBreakSpace(text, new TextSpan(Math.Max(End - 1, 0), lineEnd), file);
    }

    private void Pass(Tokens.Token token)
    {
        int start = (int)token.Start.Index;
        if (hasTabs && openBrackets == 0 && token is Tokens.Key or Tokens.BlockEntry && WhiteSpace.TabIndent(text, start, file) is { } tab)
        {
            throw new SyntaxErrorException(token.Start, token.End, tab.Message);
        }

        (next, last) = (null, token);
        switch (token)
        {
            // The scanner gives a bracket no length.
            case Tokens.FlowSequenceStart or Tokens.FlowMappingStart:
                (openBrackets, End) = (openBrackets + 1, start + 1);
                break;
            case Tokens.FlowSequenceEnd or Tokens.FlowMappingEnd:
                (openBrackets, End) = (openBrackets - 1, start + 1);
                break;
            case Tokens.Scalar or Tokens.Anchor or Tokens.AnchorAlias or Tokens.Tag or Tokens.Value or Tokens.BlockEntry:
                End = text.AsSpan(0, (int)token.End.Index).TrimEnd(" \t\n").Length;
                break;
        }
    }

    private SourceLocation LocationOf(Tokens.Token token) => new(file, (int)token.Start.Line, (int)token.Start.Column);
}

using YamlDotNet.Core;
using Tokens = YamlDotNet.Core.Tokens;

namespace GearGraph.Yaml;

/// <summary>
/// Builds a tree with locations and spans from YamlDotNet's tokens. Its object models lose duplicate keys and have no bound on
/// nesting or on what aliases expand to, and its event parser compiles a regular expression that costs a fifth of a whole run.
/// </summary>
internal sealed class YamlTree
{
    private readonly Dictionary<string, Node> anchors = [];
    private readonly string text;
    private readonly TokenReader tokens;
    private readonly DiagnosticBag faults;
    private readonly List<Alias>? aliases;
    private long nodes;

    private YamlTree(string text, string file, DiagnosticBag faults, List<Alias>? aliases) =>
        (this.text, tokens, this.faults, this.aliases) = (text, new TokenReader(text, file), faults, aliases);

    /// <summary>The file's one document; null, with a fault added, when its syntax is broken. Its aliases are added to the list.</summary>
    public static Node? Parse(string text, string file, DiagnosticBag faults, List<Alias>? aliases = null)
    {
        text = SourceText.Tidy(text);
        if (SyntaxFaults.InCharacters(text, file) is { } stray)
        {
            faults.Add(stray.Id, stray.Location, stray.Message);
            return null;
        }

        var tree = new YamlTree(WhiteSpace.WithoutIdleTabs(text), file, faults, aliases);
        try
        {
            return tree.ReadStream();
        }
        catch (Exception error) when (TokenReader.IsSyntaxError(error))
        {
            var fault = tree.tokens.WhiteSpaceBehind(error) ?? SyntaxFaults.Explain(text, tree.tokens.Reached, error);
            faults.Add(fault.Id, fault.Location, fault.Message);
            return null;
        }
    }

    private Node ReadStream()
    {
        Node document = Empty(tokens.Reached);
        while (tokens.Peek() is not Tokens.StreamEnd)
        {
            if (tokens.Peek() is Tokens.StreamStart or Tokens.VersionDirective or Tokens.DocumentStart or Tokens.DocumentEnd)
            {
                tokens.Take<Tokens.Token>();
                continue;
            }

            var root = Read(depth: 0);
            if (tokens.Peek() is not (Tokens.StreamEnd or Tokens.DocumentStart or Tokens.DocumentEnd))
            {
                throw tokens.Unexpected(SyntaxFaults.Misaligned);
            }

            if (!document.IsEmpty && !root.IsEmpty)
            {
                faults.Add(
                    YamlDiagnosticIds.SecondDocument,
                    root.Location,
                    "a second YAML document starts here; keep one model to a file, and remove the '---'");
            }

            document = document.IsEmpty ? root : document;
        }

        return document;
    }

    /// <summary>Reads a value, or an empty one where none is written. The key is the one that it is the value of, if any.</summary>
    private Node Read(int depth, Node? key = null)
    {
        if (depth > Limits.YamlDepth)
        {
            throw PastLimit($"values nest more than {Limits.YamlDepth} deep, which no model needs; look for stray brackets");
        }

        int start = tokens.NextOffset;
        if (tokens.Take(out Tokens.AnchorAlias? alias))
        {
            return Resolve(alias.Value.Value, SpanFrom(start));
        }

        SkipTag();
        tokens.Take(out Tokens.Anchor? anchor);
        SkipTag();
        Count(1);
        Node node = tokens.Peek() switch
        {
            Tokens.Scalar scalar => ReadScalar(scalar, start, key),
            Tokens.FlowSequenceStart or Tokens.BlockSequenceStart => ReadSequence(start, depth + 1),

            // A key's list need not be indented.
            Tokens.BlockEntry when key is not null => ReadSequence(start, depth + 1),
            Tokens.FlowMappingStart => ReadFlowMapping(start, depth + 1),
            Tokens.BlockMappingStart => ReadBlockMapping(start, depth + 1),
            _ => new Scalar(tokens.Reached, "") { IsPlain = true, Span = SpanFrom(start) },
        };
        if (anchor is not null)
        {
            anchors[anchor.Value.Value] = node;
        }

        return node;
    }

    private Node Resolve(string anchor, TextSpan span)
    {
        var target = anchors.GetValueOrDefault(anchor) ?? throw faults.Fatal(
            YamlDiagnosticIds.Alias,
            tokens.Reached,
            $"no anchor {Prose.Quote("&" + anchor)} is complete before here; define it above, or put the text in quotes");
        Count(target.Size);
        aliases?.Add(new Alias(target, span));
        return target;
    }

    private Scalar ReadScalar(Tokens.Scalar token, int start, Node? key)
    {
        // A no-break space can pass for punctuation only where a key or a dash could start, and never in prose.
        bool isPlain = token.Style == ScalarStyle.Plain;
        bool isText = key?.Location.Line == token.End.Line || key is Scalar { Text: "name" or "description" or "source" };
        var own = new TextSpan((int)token.Start.Index, (int)token.End.Index);
        if (isPlain && !isText && WhiteSpace.NoBreakSpace(text, own, tokens.File) is { } fault)
        {
            throw faults.Fatal(fault.Id, fault.Location, fault.Message);
        }

        tokens.Take<Tokens.Scalar>();
        return new Scalar(tokens.Reached, Accents.Compose(token.Value.Trim())) { IsPlain = isPlain, Span = SpanFrom(start) };
    }

    private Sequence ReadSequence(int start, int depth)
    {
        var (location, before, items) = (tokens.NextLocation, nodes, new List<Node>(2));
        bool isFlow = tokens.Take<Tokens.FlowSequenceStart>();
        bool isIndented = !isFlow && tokens.Take<Tokens.BlockSequenceStart>();
        while (isFlow ? HasMore<Tokens.FlowSequenceEnd>(isFirst: items.Count == 0) : tokens.Take<Tokens.BlockEntry>())
        {
            RefuseLonger(items.Count);
            items.Add(isFlow && tokens.Peek() is Tokens.Key ? ReadLonePair(depth + 1) : Read(depth));
        }

        return isIndented && !tokens.Take<Tokens.BlockEnd>()
            ? throw tokens.Unexpected(SyntaxFaults.Misaligned)
            : new Sequence(location, items) { Size = 1 + nodes - before, Span = SpanFrom(start), IsFlow = isFlow };
    }

    private Mapping ReadFlowMapping(int start, int depth)
    {
        var (location, before, entries) = (tokens.NextLocation, nodes, new EntryList(faults));
        tokens.Take<Tokens.FlowMappingStart>();
        var written = SpanFrom(tokens.End);
        for (bool isFirst = true; HasMore<Tokens.FlowMappingEnd>(isFirst); isFirst = false)
        {
            int first = isFirst ? tokens.NextOffset : written.Start;
            ReadPair(depth, entries);
            written = SpanFrom(first);
        }

        return new Mapping(location, entries.Merged())
        {
            Size = 1 + nodes - before,
            Span = SpanFrom(start),
            EntriesSpan = written,
            IsFlow = true,
        };
    }

    private Mapping ReadBlockMapping(int start, int depth)
    {
        var (location, before, entries) = (tokens.NextLocation, nodes, new EntryList(faults));
        tokens.Take<Tokens.BlockMappingStart>();
        int first = tokens.NextOffset;
        while (tokens.Peek() is Tokens.Key)
        {
            ReadPair(depth, entries);
        }

        return tokens.Take<Tokens.BlockEnd>()
            ? new Mapping(location, entries.Merged()) { Size = 1 + nodes - before, Span = SpanFrom(start), EntriesSpan = SpanFrom(first) }
            : throw tokens.Unexpected(SyntaxFaults.Misaligned);
    }

    /// <summary><c>[a: b]</c> is short for <c>[{a: b}]</c>.</summary>
    private Mapping ReadLonePair(int depth)
    {
        var (location, start, before, entries) = (tokens.NextLocation, tokens.NextOffset, nodes, new EntryList(faults));
        ReadPair(depth, entries);
        return new Mapping(location, entries.Merged()) { Size = nodes - before, Span = SpanFrom(start), EntriesSpan = SpanFrom(start) };
    }

    private void ReadPair(int depth, EntryList entries)
    {
        tokens.Take<Tokens.Key>();
        RefuseLonger(entries.Count);
        var key = Read(depth);
        bool hasColon = tokens.Take<Tokens.Value>();
        int start = tokens.NextOffset;
        var value = hasColon ? Read(depth, key) : Empty(key.Location);
        entries.Add(key, value, SpanFrom(start));
    }

    /// <summary>Passes the comma before the next item in brackets, or else the closing bracket.</summary>
    private bool HasMore<TEnd>(bool isFirst)
        where TEnd : Tokens.Token
    {
        bool isParted = isFirst || tokens.Take<Tokens.FlowEntry>();
        if (tokens.Take<TEnd>())
        {
            return false;
        }

        return isParted && tokens.Peek() is not Tokens.FlowEntry ? true : throw tokens.Unexpected(SyntaxFaults.Unparted);
    }

    // YAML's own tags, such as !!str, change nothing here: every scalar is text.
    private void SkipTag()
    {
        if (tokens.Take(out Tokens.Tag? tag) && tag.Handle != "!!")
        {
            faults.Add(
                YamlDiagnosticIds.Tag,
                tokens.Reached,
                $"the tag {Prose.Quote(tag.Handle + tag.Suffix)} means nothing in a model; remove it, or put the text in quotes");
        }
    }

    private Scalar Empty(SourceLocation location) => new(location, "") { IsPlain = true, Span = SpanFrom(tokens.End) };

    /// <summary>Up to the last token taken. A value that is left out has an empty span just after that token.</summary>
    private TextSpan SpanFrom(int start) => new(Math.Min(start, tokens.End), tokens.End);

    private void Count(long more)
    {
        if ((nodes += more) > Limits.YamlNodes)
        {
            throw PastLimit($"the file holds more than {Prose.Grouped(Limits.YamlNodes)} values, aliases included; split the train");
        }
    }

    private void RefuseLonger(int items)
    {
        if (items == Limits.Parts)
        {
            throw PastLimit(
                $"this list has more than {Prose.Grouped(Limits.Parts)} parts or other entries, which is the limit; split the train");
        }
    }

    private ModelException PastLimit(string message) => faults.Fatal(GeneralDiagnosticIds.Limit, tokens.Reached, message);
}

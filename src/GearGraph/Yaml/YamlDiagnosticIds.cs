namespace GearGraph.Yaml;

/// <summary>The ids of faults in a file's text, found before its meaning is read.</summary>
internal static class YamlDiagnosticIds
{
    /// <summary>The file is missing, is a folder, or may not be read.</summary>
    public const string UnreadableFile = "unreadable-file";

    /// <summary>A model names a file outside the folder to which the workbench, or another host, confines it.</summary>
    public const string OutsideFolder = "outside-folder";

    /// <summary>The file holds garbled or control characters, and needs saving as UTF-8.</summary>
    public const string Encoding = "encoding";

    /// <summary>The text is not valid YAML: a bracket, quote, colon, comma or indent is wrong.</summary>
    public const string Syntax = "yaml-syntax";

    /// <summary>A line is indented with a tab, where YAML needs spaces.</summary>
    public const string TabIndent = "tab-indent";

    /// <summary>A no-break space stands in an indent, or after a key's colon or a list's dash.</summary>
    public const string NoBreakSpace = "no-break-space";

    /// <summary>One mapping has the same key twice.</summary>
    public const string DuplicateKey = "duplicate-key";

    /// <summary>A number inside braces has a decimal comma, which YAML takes to end the entry.</summary>
    public const string DecimalComma = "decimal-comma";

    /// <summary>An alias has no anchor before it, or a merge key is given something other than a mapping.</summary>
    public const string Alias = "yaml-alias";

    /// <summary>A value has a YAML tag, which means nothing in a model.</summary>
    public const string Tag = "yaml-tag";

    /// <summary>The file holds more than one YAML document.</summary>
    public const string SecondDocument = "second-document";
}

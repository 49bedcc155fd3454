using System.Runtime.CompilerServices;
using System.Text.Json;

namespace GearGraph.Reports.Documents;

/// <summary>Keeps the escaped form of the strings that were written last, since a sweep writes the same names at every point.</summary>
internal static class JsonText
{
    private const int Slots = 4096;

    /// <summary>By the string's identity. A race between threads only escapes one twice.</summary>
    private static readonly Entry?[] Recent = new Entry?[Slots];

    public static JsonEncodedText Escaped(this string text)
    {
        int slot = RuntimeHelpers.GetHashCode(text) & (Slots - 1);
        if (Recent[slot] is not { } entry || !ReferenceEquals(entry.Text, text))
        {
            Recent[slot] = entry = new Entry(text, JsonEncodedText.Encode(text, JsonFormat.Options.Encoder));
        }

        return entry.Escaped;
    }

    private sealed record Entry(string Text, JsonEncodedText Escaped);
}

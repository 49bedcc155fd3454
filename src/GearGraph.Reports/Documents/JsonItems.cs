using System.Buffers;
using System.Text.Json;

namespace GearGraph.Reports.Documents;

/// <summary>Some objects of an array that is a member of the top object, written ahead on another thread.</summary>
internal sealed class JsonItems
{
    /// <summary>Buffers that have served, so that a long output does not fill the heap with them.</summary>
    private static readonly Stack<ArrayBufferWriter<byte>> Spare = new();

    private readonly ArrayBufferWriter<byte> bytes;

    private JsonItems(ArrayBufferWriter<byte> bytes) => this.bytes = bytes;

    /// <param name="items">At least one.</param>
    /// <param name="fill">Writes the members of an item's object.</param>
    public static JsonItems Of<T>(T[] items, Action<Utf8JsonWriter, T> fill)
    {
        ArrayBufferWriter<byte> bytes;
        lock (Spare)
        {
            bytes = Spare.TryPop(out var spare) ? spare : new();
        }

        // What leads up to the array sets the indent, and is dropped.
        using var json = new Utf8JsonWriter(bytes, JsonFormat.Options with { SkipValidation = true });
        json.WriteStartObject();
        json.WriteStartArray(nameof(items));
        json.Flush();
        bytes.ResetWrittenCount();
        foreach (var item in items)
        {
            json.WriteStartObject();
            fill(json, item);
            json.WriteEndObject();
        }

        return new JsonItems(bytes);
    }

    /// <summary>Adds them to the array that is open. This can be done once.</summary>
    public void MoveTo(Utf8JsonWriter json)
    {
        json.WriteRawValue(bytes.WrittenSpan, skipInputValidation: true);
        lock (Spare)
        {
            Spare.Push(bytes);
        }
    }
}

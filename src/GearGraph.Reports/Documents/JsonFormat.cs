using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace GearGraph.Reports.Documents;

/// <summary>Writes JSON, with the forms that all commands share. What is not determined is null.</summary>
internal static class JsonFormat
{
    public static JsonWriterOptions Options =>
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static void Write(TextWriter output, IReport report) => Write(output, report.WriteJson);

    /// <summary>Writes one object, whose members <paramref name="fill"/> gives.</summary>
    public static void Write(TextWriter output, Action<Utf8JsonWriter> fill) => Write(output, (json, _) => fill(json));

    /// <summary>The same, where <paramref name="fill"/> is also given an action that sends out what it has written so far.</summary>
    public static void Write(TextWriter output, Action<Utf8JsonWriter, Action> fill)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes, Options);
        void Send()
        {
            json.Flush();
            WriteUtf8(output, bytes.WrittenSpan);
            bytes.ResetWrittenCount();
        }

        json.WriteStartObject();
        fill(json, Send);
        json.WriteEndObject();
        Send();
        output.WriteLine();
    }

    /// <summary>As <c>{"exact": "-7/3", "value": -2.33…}</c>.</summary>
    public static void WriteExact(this Utf8JsonWriter json, string name, Exact? number)
    {
        if (number is not { } known)
        {
            json.WriteNull(name.Escaped());
            return;
        }

        json.WriteStartObject(name.Escaped());
        json.WriteString("exact".Escaped(), known.IsExact ? known.ToString() : null);
        json.WriteNumberOrNull("value", known.Value);
        json.WriteEndObject();
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, double? number)
    {
        if (number is { } known && double.IsFinite(known))
        {
            json.WriteNumber(name.Escaped(), known + 0.0);
        }
        else
        {
            json.WriteNull(name.Escaped());
        }
    }

    /// <summary>For a value that recurs, such as the name of a part.</summary>
    public static void WriteNameOrNull(this Utf8JsonWriter json, string member, string? name)
    {
        if (name is null)
        {
            json.WriteNull(member.Escaped());
        }
        else
        {
            json.WriteString(member.Escaped(), name.Escaped());
        }
    }

    public static void WriteBooleanOrNull(this Utf8JsonWriter json, string name, bool? flag)
    {
        if (flag is { } known)
        {
            json.WriteBoolean(name.Escaped(), known);
        }
        else
        {
            json.WriteNull(name.Escaped());
        }
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name.Escaped());
        foreach (string item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<double> numbers)
    {
        json.WriteStartArray(name.Escaped());
        foreach (double number in numbers)
        {
            json.WriteNumberValue(number + 0.0);
        }

        json.WriteEndArray();
    }

    /// <summary>The member <c>diagnostics</c>, which is the same in every command. With no one line, line and column are null.</summary>
    public static void WriteDiagnostics(this Utf8JsonWriter json, IEnumerable<Diagnostic> diagnostics) =>
        json.WriteObjects("diagnostics", diagnostics, diagnostic =>
        {
            json.WriteString("id", diagnostic.Id);
            json.WriteString("severity", diagnostic.Severity == Severity.Error ? "error" : "warning");
            json.WriteString("file", diagnostic.File);
            json.WriteNumberOrNull("line", diagnostic.Line > 0 ? diagnostic.Line : null);
            json.WriteNumberOrNull("column", diagnostic.Line > 0 ? diagnostic.Column : null);
            json.WriteString("message", diagnostic.Message);
        });

    /// <summary>An array with one object for each item, whose members <paramref name="fill"/> gives.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> fill)
    {
        json.WriteStartArray(name.Escaped());
        foreach (var item in items)
        {
            json.WriteStartObject();
            fill(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>An object in which <paramref name="member"/> writes one member for each item; null if there is no list.</summary>
    public static void WriteMap<T>(this Utf8JsonWriter json, string name, IEnumerable<T>? items, Action<T> member)
    {
        if (items is null)
        {
            json.WriteNull(name.Escaped());
            return;
        }

        json.WriteStartObject(name.Escaped());
        foreach (var item in items)
        {
            member(item);
        }

        json.WriteEndObject();
    }

    /// <summary>Past the writer where that would only encode the text again.</summary>
    private static void WriteUtf8(TextWriter output, ReadOnlySpan<byte> text)
    {
        if (output is StreamWriter { Encoding: UTF8Encoding } writer && output.GetType() == typeof(StreamWriter))
        {
            writer.Flush();
            writer.BaseStream.Write(text);
        }
        else
        {
            output.Write(Encoding.UTF8.GetString(text));
        }
    }
}

using System.Security.Cryptography;
using System.Text;
using GearGraph.Reports;

namespace GearGraph.Workbench.Files;

/// <summary>A file's bytes at one moment.</summary>
internal sealed class ModelFile
{
    public const int MostBytes = 1 << 20;

    public const string TooLarge = "the workbench takes models of up to 1 MB; use the command line for this one";

    /// <summary>UTF-32 comes first, as its mark starts with that of UTF-16.</summary>
    private static readonly Encoding[] Marked = [Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF8];

    private readonly byte[] bytes;

    private ModelFile(byte[] bytes) => this.bytes = bytes;

    /// <summary>Changes whenever the bytes do. A time of writing may be too coarse for that.</summary>
    public string Version => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <exception cref="ModelException">It is not text.</exception>
    public string Text => ModelText.FromStream(new MemoryStream(bytes), "the file").Text;

    /// <summary>Null if there is no such file.</summary>
    /// <param name="path">With no link in it.</param>
    public static ModelFile? Read(string path) => new FileInfo(path) switch
    {
        { Exists: false } => null,

        // A pipe shows no length either, and opening one could wait for ever.
        { Length: 0 } => new([]),
        { Length: > MostBytes } => throw new RefusalException($"{MessageText.Quote(Path.GetFileName(path))} is too large: {TooLarge}"),
        _ => new(File.ReadAllBytes(path)),
    };

    /// <summary>A text with the line ends and the byte-order mark of the file that it replaces; else in plain UTF-8.</summary>
    public static ModelFile Of(string text, ModelFile? replaced)
    {
        byte[] old = replaced?.bytes ?? [];
        var marked = Array.Find(Marked, encoding => old.AsSpan().StartsWith(encoding.Preamble));
        var encoding = marked ?? Encoding.UTF8;
        bool hasReturns = encoding.GetString(old).Contains("\r\n", StringComparison.Ordinal);
        return new([.. marked?.GetPreamble() ?? [], .. encoding.GetBytes(hasReturns ? text.Replace("\n", "\r\n") : text)]);
    }

    public void WriteTo(IDisk disk, string path) => disk.Write(path, bytes);
}

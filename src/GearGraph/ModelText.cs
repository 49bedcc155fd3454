using GearGraph.Yaml;

namespace GearGraph;

/// <summary>The YAML text of a model, with the name that messages give it.</summary>
public sealed class ModelText
{
    private ModelText(string text, string name, bool isFile)
    {
        Text = text;
        Name = name;
        Path = isFile ? name : null;
    }

    /// <summary>The text, with <c>\n</c> at the ends of its lines.</summary>
    public string Text { get; }

    /// <summary>Stands for the file in messages. If it has a folder, components' paths are relative to that.</summary>
    public string Name { get; }

    /// <summary>The file that it was read from, as its path was given; null for a stream or a string.</summary>
    public string? Path { get; }

    /// <summary>Whether the model may read the file at a path; null if it may read any.</summary>
    internal Predicate<string>? MayRead { get; private init; }

    /// <summary>Reads a file, in whichever encoding an editor saved it.</summary>
    /// <exception cref="ModelException">The file cannot be read, or is not text.</exception>
    public static ModelText FromFile(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(SourceText.ReadFile(path), path, isFile: true);
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <exception cref="ModelException">It is too long, or is not text.</exception>
    public static ModelText FromStream(Stream stream, string name)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentException.ThrowIfNullOrEmpty(name);
        return new(SourceText.Read(stream, name), name, isFile: false);
    }

    /// <summary>The same text, whose components and data may come only from some files. Any other is an error, and is not opened.</summary>
    /// <param name="mayRead">Is given each path as it would be opened, with any links and <c>..</c> still in it.</param>
    public ModelText ConfinedTo(Predicate<string> mayRead)
    {
        ArgumentNullException.ThrowIfNull(mayRead);
        return new(Text, Name, isFile: Path is not null) { MayRead = mayRead };
    }

    /// <summary>Other text under the same name and path.</summary>
    internal ModelText Edited(string text) => new(text, Name, isFile: Path is not null) { MayRead = MayRead };

    /// <summary>Takes text that is at hand, such as an editor's.</summary>
    public static ModelText FromString(string text, string name = "<model>")
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentException.ThrowIfNullOrEmpty(name);
        return new(SourceText.Tidy(text), name, isFile: false);
    }
}

using GearGraph.Reports;

namespace GearGraph.Workbench.Files;

/// <summary>A folder, outside which nothing is read or written. A path is judged by where it leads once its links are followed.</summary>
internal sealed class ModelFolder
{
    private const int MostListed = 200;

    private readonly IDisk disk;
    private readonly string? namedName;
    private readonly string? namedPath;

    /// <param name="named">The model that the user named in the call. It may have any ending, or be a link to elsewhere.</param>
    public ModelFolder(string path, IDisk disk, string? named = null)
    {
        (this.disk, Root, namedName) = (disk, disk.Resolve(path), named);
        namedPath = named is null ? null : disk.Resolve(Path.Combine(Root, named));
    }

    public string Root { get; }

    public bool Holds(string path)
    {
        try
        {
            // .NET takes '..' before it follows links, and the system after, so both readings must stay inside.
            return IsInside(disk.Resolve(path)) && IsInside(disk.Resolve(Path.GetFullPath(path)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return false;
        }
    }

    /// <summary>The path that a model's components are relative to, with its links still in it.</summary>
    /// <exception cref="RefusalException">The name leads out of the folder, or is not that of a model.</exception>
    public string PathOf(string name)
    {
        string path = Path.Combine(Root, name);
        if (Path.IsPathRooted(name) || !Holds(path))
        {
            throw new RefusalException($"{MessageText.Quote(name)} lies outside the workbench's folder; choose a name within it");
        }

        return name == namedName || (IsModel(name) && IsModel(disk.Resolve(path)))
            ? Path.GetFullPath(path)
            : throw new RefusalException($"{MessageText.Quote(name)} is no model's name; end it with .yaml, and hide no part with a dot");
    }

    public string NameOf(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    /// <summary>Null if there is no such file.</summary>
    public ModelFile? Read(string name) => ModelFile.Read(disk.Resolve(PathOf(name)));

    /// <summary>The models in the folder, and in those directly under it.</summary>
    public IEnumerable<string> List()
    {
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 };
        options.AttributesToSkip |= FileAttributes.ReparsePoint;
        return Directory.EnumerateFiles(Root, "*.y*ml", options).Where(IsModel).Take(MostListed).Select(NameOf)
            .Order(StringComparer.Ordinal);
    }

    private bool IsInside(string resolved) => resolved == namedPath
        || resolved.StartsWith(Path.EndsInDirectorySeparator(Root) ? Root : Root + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    /// <summary>Other programs keep their settings in hidden YAML files, and some run what those say.</summary>
    private bool IsModel(string path) => Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML"
        && !NameOf(Path.Combine(Root, path)).Split('/').Any(part => part.StartsWith('.'));
}

using GearGraph.Reports;

namespace GearGraph.Workbench.Files;

/// <summary>Which text the file gets when the editor's and the disk's differ. The other is kept in a copy.</summary>
internal enum Resolution
{
    Mine,
    Disk,
}

/// <param name="Name">The file to write.</param>
/// <param name="Version">The version of it that the page has seen; null if it expects no file.</param>
internal sealed record SaveCall(Draft Draft, string Name, string? Version, Resolution? Keep = null);

/// <param name="IsConflict">Whether the file is not the one that the page has seen, so that nothing was written.</param>
/// <param name="Text">What the file now holds.</param>
/// <param name="Also">The names of the other files that were written.</param>
internal sealed record SaveOutcome(bool IsConflict, string Text, string Version, IReadOnlyList<string> Also);

/// <summary>One save. It replaces no text that the user has not seen, and loses neither side of a conflict.</summary>
internal sealed class Saving(ModelFolder folder, IDisk disk, SaveCall call)
{
    private readonly string path = folder.PathOf(call.Name);

    /// <param name="source">The path that the draft was opened from.</param>
    /// <param name="used">Bundled files that it reads, to be copied to the same places about the new file.</param>
    public SaveOutcome Run(string source, IReadOnlyList<string> used)
    {
        var old = folder.Read(call.Name);
        var mine = ModelFile.Of(call.Draft.Text, old);
        if (old is not null && old.Version != call.Version && old.Version != mine.Version)
        {
            return new SaveOutcome(IsConflict: true, old.Text, old.Version, []);
        }

        if (old is not null && call.Keep == Resolution.Disk)
        {
            return new SaveOutcome(IsConflict: false, old.Text, old.Version, [KeepCopy(mine, "mine")]);
        }

        if (old is not null && new FileInfo(disk.Resolve(path)).IsReadOnly)
        {
            throw new RefusalException($"{MessageText.Quote(call.Name)} is read-only; change that, or save under another name");
        }

        var copies = used.Select(file => CopyOf(file, source)).Where(copy => !File.Exists(copy.Path)).ToList();
        copies.ForEach(copy => copy.File.WriteTo(disk, copy.Path));
        var also = copies.ConvertAll(copy => folder.NameOf(copy.Path));
        if (old is not null && call.Keep == Resolution.Mine)
        {
            also.Add(KeepCopy(old, "disk"));
        }

        mine.WriteTo(disk, path);
        return new SaveOutcome(IsConflict: false, call.Draft.Text, mine.Version, also);
    }

    private (string Path, ModelFile File) CopyOf(string used, string source)
    {
        string relative = Path.GetRelativePath(Path.Combine(source, ".."), used);
        string target = Path.GetFullPath(Path.Combine(path, "..", relative));
        string needs = $"the model needs {MessageText.Quote(relative)}";
        if (!folder.Holds(target))
        {
            throw new RefusalException($"{needs}, which would lie outside the folder; save it as {MessageText.Quote(call.Draft.Name)}");
        }

        var file = ModelFile.Read(used) ?? throw new RefusalException($"{needs}, which is not bundled; mend that path first");
        return ModelFile.Read(disk.Resolve(target)) is { } other && other.Version != file.Version
            ? throw new RefusalException($"{needs}, and another file has that name; save it in a new folder")
            : (target, file);
    }

    /// <summary>As box.disk-1.yaml, with the first number that is free.</summary>
    private string KeepCopy(ModelFile file, string side)
    {
        string copy = Enumerable.Range(1, int.MaxValue).Select(number => Path.ChangeExtension(path, $"{side}-{number}.yaml"))
            .First(name => !Path.Exists(name) && new FileInfo(name).LinkTarget is null);
        file.WriteTo(disk, copy);
        return folder.NameOf(copy);
    }
}

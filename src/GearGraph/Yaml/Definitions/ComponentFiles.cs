using GearGraph.Modelling.Definitions;

namespace GearGraph.Yaml.Definitions;

/// <summary>Finds what a component's <c>use</c> names: a built-in set, or a file; and a model's files of data. Each is read once.</summary>
/// <param name="mayRead">Whether a path may be opened; null if any may.</param>
internal sealed class ComponentFiles(DefinitionReader reader, Predicate<string>? mayRead = null) : IComponentLibrary
{
    private readonly Dictionary<string, Definition?> opened = [];
    private readonly List<string> paths = [];
    private long bytes;

    /// <summary>The full paths of the files that were asked for, readable or not.</summary>
    public IReadOnlyList<string> Paths => paths;

    public static string TextOfBuiltIn(string set) => Resources.Text(typeof(ComponentFiles), "sets/" + set);

    public Definition? Open(Word use, Definition user, DiagnosticBag faults) =>
        BuiltInSets.Find(use.Text) is { } set ? OpenBuiltIn(set, faults) : OpenFile(use, user, faults);

    public Definition? OpenBuiltIn(string set, DiagnosticBag faults)
    {
        if (!opened.TryGetValue(set, out var definition))
        {
            opened[set] = definition = Read(TextOfBuiltIn(set), $"<{set}>", faults) is { } read
                ? read with { Identity = set, IsBuiltIn = true }
                : null;
        }

        return definition;
    }

    /// <summary>A file of data that a model names; null, with a fault, if it cannot be had.</summary>
    public DataFile? OpenData(Word name, Definition user, DiagnosticBag faults)
    {
        string path = PathOf(name, user, faults);
        paths.Add(Path.GetFullPath(path));
        return ReadText(path, name, YamlDiagnosticIds.UnreadableFile, "a CSV file", faults) is { } text
            ? new DataFile(name.Text, path, paths[^1], text)
            : null;
    }

    private static long Length(FileInfo file)
    {
        try
        {
            return (file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file).Length;
        }
        catch (IOException)
        {
            return 0;
        }
    }

    private string PathOf(Word name, Definition user, DiagnosticBag faults)
    {
        // A model saved on Windows opens elsewhere too.
        string path = Path.Combine(user.Folder, name.Text.Replace('\\', '/').Replace('\0', '?'));
        return mayRead?.Invoke(path) != false
            ? path
            : throw faults.Fatal(
                YamlDiagnosticIds.OutsideFolder,
                name.Location,
                $"{Prose.Quote(name.Text)} lies outside the folder that may be read; copy it there, or widen that with 'serve --folder'");
    }

    private Definition? Read(string text, string name, DiagnosticBag faults) =>
        YamlTree.Parse(text, name, faults) is { } tree ? reader.ReadComponent(tree, faults) : null;

    private Definition? OpenFile(Word use, Definition user, DiagnosticBag faults)
    {
        string path = PathOf(use, user, faults);
        string identity = Path.GetFullPath(path);
        if (opened.TryGetValue(identity, out var known))
        {
            return known;
        }

        paths.Add(identity);
        if (!File.Exists(path) && !Path.HasExtension(path))
        {
            string cure = File.Exists(path + ".yaml") ? $"did you mean '{use.Text}.yaml'?" : Prose.Choose(use.Text, BuiltInSets.Names);
            faults.Add(
                ModelDiagnosticIds.UnknownComponent, use.Location, $"{Prose.Quote(use.Text)} is neither a built-in set nor a file; {cure}");
            return null;
        }

        string? text = ReadText(path, use, ModelDiagnosticIds.UnknownComponent, "a model", faults);
        return opened[identity] = text is null ? null : Read(text, path, faults);
    }

    private string? ReadText(string path, Word use, string id, string wanted, DiagnosticBag faults)
    {
        long? length = new FileInfo(path) is { Exists: true } file ? Length(file) : null;

        // Pipes and devices show no length, and reading one could wait for ever.
        if (length == 0)
        {
            throw faults.Fatal(id, use.Location, $"{Prose.Quote(use.Text)} is empty, or is no ordinary file; name {wanted}");
        }

        if ((bytes += length ?? 0) > Limits.FileBytes)
        {
            throw faults.Fatal(
                GeneralDiagnosticIds.Limit,
                use.Location,
                $"the files that the model names together are larger than {Limits.FileBytes >> 20} MB; split the train");
        }

        try
        {
            return SourceText.ReadFile(path);
        }
        catch (ModelException unreadable)
        {
            faults.Add(id, use.Location, $"cannot use {Prose.Quote(use.Text)}: {unreadable.Diagnostics[0].Message}");
            return null;
        }
    }
}

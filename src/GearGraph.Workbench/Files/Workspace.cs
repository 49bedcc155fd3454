using GearGraph.Reports;

namespace GearGraph.Workbench.Files;

/// <param name="Version">That of its file; null if it has none.</param>
internal sealed record OpenedModel(string Text, string? Version, string Folder);

/// <param name="Uses">The other files that the model reads, by their names in the user's folder.</param>
internal sealed record WatchCall(string? Name, IReadOnlyList<string> Uses);

/// <param name="Version">That of the model's file; null if there is none.</param>
/// <param name="Stamp">Changes when one of the other files does.</param>
internal sealed record DiskState(string? Version, string Stamp);

/// <summary>The models that the page may open: the user's, the bundled ones, and the starters.</summary>
internal sealed class Workspace(string folder, string? model, MeshTypes types, IDisk disk, IReadOnlyDictionary<string, string> starters)
{
    private readonly Lock saving = new();

    public MeshTypes Types => types;

    public ModelFolder Own { get; } = new(folder, disk, model);

    public ModelFolder Examples { get; } = new(Path.Combine(AppContext.BaseDirectory, "models"), disk);

    public IEnumerable<string> Starters => starters.Keys;

    public ModelFolder FolderOf(ModelAddress address) => address.Origin == ModelOrigin.Example ? Examples : Own;

    /// <summary>The draft as the engine reads it, confined to its folder.</summary>
    public ModelText TextOf(Draft draft) => draft.Text.Length > ModelFile.MostBytes
        ? throw new RefusalException(ModelFile.TooLarge)
        : ModelText.FromString(draft.Text, FolderOf(draft).PathOf(draft.Name)).ConfinedTo(FolderOf(draft).Holds);

    /// <exception cref="ModelException">The model has faults.</exception>
    public Train Read(Draft draft) => Train.Read(TextOf(draft), types);

    /// <summary>Null unless the draft asks for a gearbox, in place of describing a train.</summary>
    /// <exception cref="ModelException">It does, and has faults.</exception>
    public GearboxProblem? ReadProblem(Draft draft)
    {
        try
        {
            // Most texts lack the word, and need not be read twice.
            if (draft.Text.Contains("synthesis", StringComparison.OrdinalIgnoreCase))
            {
                Read(draft);
            }

            return null;
        }
        catch (ModelException faults)
        {
            return faults.Diagnostics[0].Id == "wrong-command" ? GearboxProblem.Read(TextOf(draft)) : null;
        }
    }

    /// <summary>A file that is gone opens as empty, since the page may still hold its text.</summary>
    public OpenedModel Open(ModelAddress address)
    {
        var file = address.Origin is ModelOrigin.File or ModelOrigin.Example ? FolderOf(address).Read(address.Name) : null;
        string? text = address.Origin == ModelOrigin.Starter ? starters.GetValueOrDefault(address.Name) : file?.Text;
        return address.Origin is ModelOrigin.File or ModelOrigin.New
            ? new OpenedModel(text ?? "", file?.Version, Own.Root)
            : new OpenedModel(
                text ?? throw new RefusalException($"no bundled model is named {MessageText.Quote(address.Name)}; see the gallery"),
                Version: null,
                Own.Root);
    }

    public DiskState Watch(WatchCall call) => new(call.Name is null ? null : Own.Read(call.Name)?.Version, StampOf(call.Uses));

    /// <summary>The names of those of a draft's files that may change: the user's, and not the bundled ones.</summary>
    public IReadOnlyList<string> UsesOf(Draft draft, IEnumerable<string> files) =>
        draft.Origin == ModelOrigin.Example ? [] : [.. files.Select(Own.NameOf)];

    /// <summary>Changes when one of these files in the user's folder does.</summary>
    public string StampOf(IEnumerable<string> uses)
    {
        var stamps = uses.Select(name => Path.Combine(Own.Root, name)).Where(Own.Holds)
            .Select(path => new FileInfo(disk.Resolve(path)))
            .Select(file => file.Exists ? $"{file.LastWriteTimeUtc.Ticks}:{file.Length}" : "");
        return string.Join(' ', stamps);
    }

    public SaveOutcome Save(SaveCall call)
    {
        lock (saving)
        {
            string source = FolderOf(call.Draft).PathOf(call.Draft.Name);
            bool isMoved = Path.GetDirectoryName(source) != Path.GetDirectoryName(Own.PathOf(call.Name));
            var used = isMoved ? FilesUsedBy(call.Draft) : [];
            return used is [var first, ..] && call.Draft.Origin != ModelOrigin.Example
                ? throw new RefusalException(
                    $"from another folder the model would not find {MessageText.Quote(Own.NameOf(first))}; save it in the same one")
                : new Saving(Own, disk, call).Run(source, used);
        }
    }

    /// <summary>The full paths of the other files that a draft reads, or would read but for its faults.</summary>
    private IReadOnlyList<string> FilesUsedBy(Draft draft)
    {
        try
        {
            return Read(draft).Files;
        }
        catch (ModelException faults)
        {
            return faults.Files;
        }
    }
}

using GearGraph.Drawing;
using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Figures;

internal sealed record GalleryEntry(ModelOrigin Origin, string Name, string? Title, string? Description);

internal sealed record GalleryList(string Folder, IReadOnlyList<GalleryEntry> Entries);

/// <summary>The models to choose from.</summary>
internal sealed class Gallery(Workspace workspace)
{
    private List<GalleryEntry> Bundled => field ??=
    [
        .. workspace.Starters.Select(name => Describe(new(ModelOrigin.Starter, name))),
        .. workspace.Examples.List().Select(name => Describe(new(ModelOrigin.Example, name))),
    ];

    /// <summary>The user's files are listed by name, and not read: any YAML may lie there.</summary>
    public GalleryList List() => new(
        workspace.Own.Root, [.. workspace.Own.List().Select(name => new GalleryEntry(ModelOrigin.File, name, null, null)), .. Bundled]);

    /// <summary>A stick diagram as SVG; null for what has none.</summary>
    public string? Thumbnail(ModelAddress address)
    {
        try
        {
            return workspace.Read(DraftOf(address)).Draw().ToSvg();
        }
        catch (ModelException)
        {
            return null;
        }
    }

    private Draft DraftOf(ModelAddress address) => new(address.Origin, address.Name, workspace.Open(address).Text);

    private GalleryEntry Describe(ModelAddress address)
    {
        var draft = DraftOf(address);
        if (workspace.ReadProblem(draft) is { } request)
        {
            return new GalleryEntry(address.Origin, address.Name, request.Name, null);
        }

        var train = workspace.Read(draft);
        return new GalleryEntry(address.Origin, address.Name, train.Name, train.Description);
    }
}

using GearGraph.Workbench.Files;

namespace GearGraph.Workbench;

/// <summary>All that the workbench may use. It is fixed at the start, and no request adds to it.</summary>
/// <param name="Folder">The one folder of the user's that is read and written.</param>
/// <param name="Types">The mesh types, with their plugins loaded.</param>
internal sealed record WorkbenchOptions(string Folder, MeshTypes Types, IDisk Disk)
{
    /// <summary>The file to open, by its path from <see cref="Folder"/>; null to open the gallery.</summary>
    public string? Model { get; init; }

    /// <summary>0 for any that is free.</summary>
    public int Port { get; init; }

    /// <summary>The texts of models to start from, by name.</summary>
    public IReadOnlyDictionary<string, string> Starters { get; init; } = new Dictionary<string, string>();
}

namespace GearGraph.Drawing;

/// <summary>The files of a train's parts, not yet written anywhere.</summary>
public sealed record PartExport
{
    internal PartExport(IReadOnlyList<ExportedFile> files, IReadOnlyList<Diagnostic> diagnostics) =>
        (Files, Diagnostics) = (files, diagnostics);

    /// <summary>One for each part that has a shape; for STL, the assembly comes last.</summary>
    public IReadOnlyList<ExportedFile> Files { get; }

    /// <summary>Warnings of all that was assumed, altered or left out. Show them to whoever makes the parts.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}

/// <summary>One file of an export.</summary>
public sealed record ExportedFile
{
    internal ExportedFile(string name, string? part, byte[] content) => (Name, Part, Content) = (name, part, content);

    /// <summary>A file's name with no folder, as in <c>P.sun.dxf</c>.</summary>
    public string Name { get; }

    /// <summary>The name of the part in it; null for the assembly.</summary>
    public string? Part { get; }

    /// <summary>Its bytes. Lengths in it are millimetres.</summary>
    public ReadOnlyMemory<byte> Content { get; }
}

/// <summary>How parts are exported.</summary>
public sealed record ExportOptions
{
    /// <summary>For DXF: the width of the cut. Each edge is moved half of it away from the metal. Zero unless set.</summary>
    public Length Kerf { get; init; }

    /// <summary>A ring's thickness outside its roots. Unless set, it is the ring's own <c>rim</c>, or else 3.5 modules.</summary>
    public Length? Rim { get; init; }

    /// <summary>Whether a train that fails its checks is exported all the same, with the failures as warnings.</summary>
    public bool Force { get; init; }
}

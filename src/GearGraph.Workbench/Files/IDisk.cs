namespace GearGraph.Workbench.Files;

/// <summary>The tool's own ways with links and with writing, so that a save is as safe as any other of its files.</summary>
internal interface IDisk
{
    /// <summary>The full path, with no link in it, of what a path names. That need not exist.</summary>
    /// <exception cref="IOException">The links go round in a circle.</exception>
    string Resolve(string path);

    /// <summary>Writes a file whole or not at all, and makes the folders that it needs.</summary>
    /// <exception cref="IOException">It cannot be written. The message says why, and what to do.</exception>
    void Write(string path, byte[] content);
}

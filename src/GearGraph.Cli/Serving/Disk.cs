using GearGraph.Workbench.Files;

namespace GearGraph.Cli.Serving;

/// <summary>Lends the workbench the tool's one writer of files. The workbench itself judges what may be replaced.</summary>
internal sealed class Disk : IDisk
{
    public string Resolve(string path) => PhysicalPath.Of(path);

    public void Write(string path, byte[] content)
    {
        try
        {
            OutputFile.WriteInto(Path.GetDirectoryName(path) ?? ".", [(Path.GetFileName(path), content)], new OverwritePolicy(Force: true));
        }
        catch (CallException fault)
        {
            throw new IOException(fault.Message, fault);
        }
    }
}

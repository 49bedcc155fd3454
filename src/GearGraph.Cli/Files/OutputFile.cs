using System.Text;
using GearGraph.Reports;

namespace GearGraph.Cli.Files;

/// <summary>The one writer of files: through links, under an <see cref="OverwritePolicy"/>, and all or nothing.</summary>
internal static class OutputFile
{
    /// <summary>Refuses now what <see cref="Write"/> would refuse after long work. It changes nothing.</summary>
    /// <exception cref="CallException">The path names no file that may be written.</exception>
    public static void Check(string path, OverwritePolicy policy) => Guard(path, () => Locate(path, policy));

    /// <exception cref="CallException">The file cannot be written, or may not be replaced.</exception>
    public static void Write(string path, string text, OverwritePolicy policy) => WriteAll([(path, Encoding.UTF8.GetBytes(text))], policy);

    /// <summary>Writes files, named from a folder, and makes the folders that they need. After a failure all is as it was.</summary>
    /// <exception cref="CallException">One of them cannot be written, or may not be replaced.</exception>
    public static void WriteInto(string folder, IEnumerable<(string Name, ReadOnlyMemory<byte> Content)> files, OverwritePolicy policy)
    {
        var placed = files.Select(file => (Path: PathWithin(folder, file.Name), file.Content)).ToList();
        var made = new Stack<string>();
        try
        {
            placed.ForEach(file => Guard(folder, () => MakeFolder(FolderOf(file.Path), folder, made)));
            WriteAll(placed, policy);
        }
        catch (CallException)
        {
            foreach (string empty in made.Where(each => Directory.GetFileSystemEntries(each).Length == 0))
            {
                Directory.Delete(empty);
            }

            throw;
        }
    }

    /// <exception cref="CallException">The folder exists, but cannot be listed.</exception>
    public static bool HoldsAnything(string folder)
    {
        bool holds = false;
        Guard(folder, () =>
            holds = new DirectoryInfo(PhysicalPath.Of(folder)) is { Exists: true } found && found.GetFileSystemInfos() is not []);
        return holds;
    }

    /// <summary>The runtime reports an unfit name, and a file past the size limit, as a wrong argument.</summary>
    public static bool IsWriteFailure(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentException;

    private static void WriteAll(List<(string Path, ReadOnlyMemory<byte> Content)> files, OverwritePolicy policy)
    {
        List<(string Path, StagedFile File)> staged = [];
        void ForEach(Action<StagedFile> step) => staged.ForEach(each => Guard(each.Path, () => step(each.File)));
        try
        {
            foreach (var (path, content) in files)
            {
                Guard(path, () =>
                {
                    var (named, target) = Locate(path, policy);
                    staged.Add((path, new StagedFile(named, target, content)));
                });
            }

            ForEach(file => file.Prepare(mayReplaceReadOnly: policy.Force));
            ForEach(file => file.Swap());
            ForEach(file => file.WriteIfInPlace());
            ForEach(file => file.Finish());
        }
        finally
        {
            staged.Reverse();
            staged.ForEach(each => each.File.Dispose());
        }
    }

    /// <summary>The file with the links among its folders followed, and with its own followed too.</summary>
    private static (string Named, string Target) Locate(string path, OverwritePolicy policy)
    {
        string target = PhysicalPath.Of(path);
        if (Directory.Exists(target) || Path.EndsInDirectorySeparator(path))
        {
            throw Unwritable(path, "this is a folder; name a file in it");
        }

        string named = Path.Join(FolderOf(path), Path.GetFileName(path));
        if (Path.GetDirectoryName(target) is { } folder && !Directory.Exists(folder))
        {
            throw Unwritable(path, named == target
                ? "the folder of this file does not exist; create it, or choose another"
                : $"this link leads into '{folder}', which does not exist; create that folder, or mend the link");
        }

        policy.Enforce(path, new FileInfo(target));
        return (named, target);
    }

    private static string FolderOf(string path) => PhysicalPath.Of(Path.GetDirectoryName(path) is { Length: > 0 } folder ? folder : ".");

    /// <summary>A file's name may come from a model, and must not lead elsewhere.</summary>
    private static string PathWithin(string folder, string name) => Path.IsPathRooted(name) || name.Split('/', '\\').Contains("..")
        ? throw Unwritable(folder, $"{MessageText.Quote(name)} cannot name a file in this folder; rename what it is named after")
        : Path.Combine(folder, name);

    private static void MakeFolder(string folder, string shown, Stack<string> made)
    {
        if (File.Exists(folder))
        {
            throw Unwritable(shown, $"'{Path.GetFileName(folder)}' is a file, and was left as it is; name a folder");
        }

        if (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            MakeFolder(parent, shown, made);
            made.Push(Directory.CreateDirectory(folder).FullName);
        }
    }

    private static void Guard(string path, Action step)
    {
        try
        {
            step();
        }
        catch (Exception error) when (IsWriteFailure(error))
        {
            throw Unwritable(path, error switch
            {
                LinkLoopException => "the links on this path lead in a circle; mend them, or choose another name",
                PathTooLongException => "this name is too long for the file system; choose a shorter one",
                UnauthorizedAccessException => "there is no permission to write here; change the permissions, or choose another place",
                ArgumentOutOfRangeException => "this file would be larger than the system allows; raise the limit, or choose another place",
                ArgumentException => "this is not a valid name; choose another",
                _ => $"this cannot be written ({error.Message.Split(" : '")[0].TrimEnd('.')}); mend that, or choose another place",
            });
        }
    }

    private static CallException Unwritable(string path, string message) => new(ToolDiagnosticIds.OutputUnwritable, message, path);
}

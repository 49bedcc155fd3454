namespace GearGraph.Cli.Files;

/// <summary>
/// One file on its way to the disk, in steps that can be undone until the last.
/// <para>
/// A rename is atomic, but puts another file in the old one's place, without its owner, mode or hard links. Writing in place keeps
/// those, but can stop halfway. So both are done. To replace page.html, <see cref="Prepare"/> writes a draft beside it;
/// <see cref="Swap"/> gives the draft its name, and the original a spare name; <see cref="Finish"/> fills the original, and renames
/// it back. At every moment, page.html names the whole old text or the whole new one.
/// </para>
/// A pipe, a device, and a file that cannot be renamed are written in place, by <see cref="WriteIfInPlace"/>.
/// </summary>
/// <param name="path">The file, whose folder has no link in it.</param>
/// <param name="target">Where <paramref name="path"/> leads.</param>
internal sealed class StagedFile(string path, string target, ReadOnlyMemory<byte> content) : IDisposable
{
    private readonly string draft = SpareNameBeside(target);
    private readonly string backup = SpareNameBeside(target);
    private FileStream? original;
    private bool isNew;
    private bool isInPlace;
    private bool isSwapped;

    /// <param name="mayReplaceReadOnly">Whether a file that cannot be written to may be replaced all the same.</param>
    public void Prepare(bool mayReplaceReadOnly)
    {
        try
        {
            original = Open(path, FileMode.Open);
        }
        catch (FileNotFoundException)
        {
            isNew = true;
        }
        catch (UnauthorizedAccessException) when (mayReplaceReadOnly && new FileInfo(target) is { Exists: true, Length: > 0 })
        {
            // The draft takes its place for good.
        }

        using var stream = original is null || (File.Exists(target) && IsRegular(original)) ? CreateDraft() : null;
        isInPlace = stream is null;
        stream?.Write(content.Span);
        stream?.Flush(flushToDisk: true);
    }

    public void Swap()
    {
        if (isInPlace)
        {
            return;
        }

        try
        {
            if (isNew)
            {
                File.Move(draft, target, overwrite: false);
            }
            else
            {
                File.Replace(draft, target, backup);
            }

            isSwapped = true;
        }
        catch (Exception error) when (OutputFile.IsWriteFailure(error) && original is not null && File.Exists(target))
        {
            // As with a single file that is mounted into a container.
            isInPlace = true;
        }
    }

    public void WriteIfInPlace()
    {
        if (!isInPlace || original is null)
        {
            return;
        }

        if (IsRegular(original))
        {
            Fill(original);
        }
        else
        {
            original.Write(content.Span);
        }
    }

    public void Finish()
    {
        if (isSwapped && original is not null)
        {
            Attempt(() =>
            {
                Fill(original);
                original.Dispose();
                File.Move(backup, target, overwrite: true);
            });
        }

        isSwapped = false;
    }

    /// <summary>Undoes a swap that was not finished, and removes the spare files.</summary>
    public void Dispose()
    {
        original?.Dispose();
        Attempt(() => File.Delete(draft));
        Attempt(() =>
        {
            if (isSwapped && isNew)
            {
                File.Delete(target);
            }
            else if (isSwapped)
            {
                File.Move(backup, target, overwrite: true);
            }

            File.Delete(backup);
        });
    }

    // Short, and not made from the file's own name, which may be as long as a name can be.
    private static string SpareNameBeside(string file) => Path.Join(Path.GetDirectoryName(file), $".geargraph-{Path.GetRandomFileName()}");

    private static FileStream Open(string file, FileMode mode) =>
        new(file, mode, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    /// <summary>A device such as /dev/null looks like an empty file, but cannot be given a length.</summary>
    private static bool IsRegular(FileStream file) => file.CanSeek && (file.Length > 0 || Attempt(() => file.SetLength(0)));

    /// <summary>For a step whose failure leaves the file whole.</summary>
    private static bool Attempt(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (OutputFile.IsWriteFailure(error))
        {
            return false;
        }
    }

    /// <summary>Null if the file may be written, but its folder may not.</summary>
    private FileStream? CreateDraft()
    {
        try
        {
            var stream = Open(draft, FileMode.CreateNew);
            Attempt(CopyModeToDraft);
            return stream;
        }
        catch (UnauthorizedAccessException) when (original is not null)
        {
            return null;
        }
    }

    private void CopyModeToDraft()
    {
        if (!isNew && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
        }
    }

    /// <summary>The part that needs new space goes first, so that a full disk leaves the old text whole.</summary>
    private void Fill(FileStream file)
    {
        long oldLength = file.Length;
        int shared = (int)Math.Min(oldLength, content.Length);
        try
        {
            RandomAccess.Write(file.SafeFileHandle, content.Span[shared..], fileOffset: shared);
        }
        catch (Exception error) when (OutputFile.IsWriteFailure(error))
        {
            file.SetLength(oldLength);
            throw;
        }

        RandomAccess.Write(file.SafeFileHandle, content.Span[..shared], fileOffset: 0);
        file.SetLength(content.Length);
        file.Flush(flushToDisk: true);
    }
}

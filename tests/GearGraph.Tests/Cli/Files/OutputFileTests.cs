using System.Runtime.Versioning;
using GearGraph.Cli;
using GearGraph.Cli.Files;

namespace GearGraph.Tests.Cli.Files;

[UnsupportedOSPlatform("windows")]
public sealed class OutputFileTests : IDisposable
{
    private static readonly OverwritePolicy Careful = new(Force: false);
    private static readonly OverwritePolicy Forced = new(Force: true);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("ln -s a/b/file link", "link")]
    [InlineData("ln -s \"$PWD/a/b/file\" link", "link")]
    [InlineData("ln -s b/file a/second; ln -s a/second link", "link")]
    [InlineData("ln -s a/b folder", "folder/file")]
    [InlineData("ln -s a/b folder", "folder/../b/file")]
    [InlineData("ln -s a/b folder; ln -s ../b/file a/b/link", "folder/link")]
    [InlineData("ln -s a/b folder; ln -s folder/../b/file link", "link")]
    [InlineData("rm a/b/file; ln -s a/b/file link", "link")]
    public void Links_lead_where_the_system_takes_them(string links, string path)
    {
        scratch.Write("a/b/file", "old");
        scratch.Write("b/file", "bystander");
        string before = Shell.Run(scratch, $"{links}; find . -type l | sort").Output;

        OutputFile.Write(scratch.PathOf(path), "new", Forced);

        Assert.Equal("new new bystander", Shell.Run(scratch, $"echo $(cat {path}) $(cat a/b/file) $(cat b/file)").Output.Trim());
        Assert.Equal(before, Shell.Run(scratch, "find . -type l | sort").Output);
        AssertNoSpareFiles();
    }

    [Theory]
    [InlineData("ln -s nowhere/file link", "nowhere', which does not exist")]
    [InlineData("ln -s other link; ln -s link other", "lead in a circle")]
    [InlineData("ln -s . link", "this is a folder")]
    public void A_link_that_leads_to_no_file_is_named_as_the_cause(string links, string cause)
    {
        Shell.Run(scratch, links);

        Assert.Contains(cause, Assert.Throws<CallException>(() => OutputFile.Write(scratch.PathOf("link"), "new", Forced)).Message);
    }

    [Theory]
    [InlineData("640", "short")]
    [InlineData("755", "longer than what was there before")]
    public void A_replaced_file_keeps_its_mode_and_its_hard_links(string mode, string text)
    {
        string path = scratch.Write("file", "the old text");
        Shell.Run(scratch, $"chmod {mode} file; ln file twin");

        OutputFile.Write(path, text, Forced);

        Assert.Equal((text, text), (File.ReadAllText(path), File.ReadAllText(scratch.PathOf("twin"))));
        Assert.Equal((UnixFileMode)Convert.ToInt32(mode, 8), File.GetUnixFileMode(path));
        Assert.Equal(0, Shell.Run(scratch, "test file -ef twin").Status);
        AssertNoSpareFiles();
    }

    [Fact]
    public async Task A_named_pipe_is_written_to_and_stays_one()
    {
        Shell.Run(scratch, "mkfifo pipe");
        OutputFile.Check(scratch.PathOf("pipe"), Careful);
        var reader = Task.Run(() => Shell.Run(scratch, "cat pipe; test -p pipe"));

        OutputFile.Write(scratch.PathOf("pipe"), "through", Careful);

        Assert.Equal(new Call(0, "through", ""), await reader);
    }

    [Fact]
    public void The_longest_name_can_be_written_and_replaced()
    {
        string path = scratch.PathOf(new string('n', 255));

        OutputFile.Write(path, "first", Careful);
        OutputFile.Write(path, "second", Forced);

        Assert.Equal("second", File.ReadAllText(path));
        Assert.Contains("too long", Assert.Throws<CallException>(() => OutputFile.Write(path + "n", "", Forced)).Message);
    }

    [Fact]
    public void A_folder_is_made_with_all_its_files()
    {
        OutputFile.WriteInto(scratch.PathOf("out/parts"), [("a", Bytes(1)), ("sub/b", Bytes(2, 0))], Careful);

        Assert.Equal([1], File.ReadAllBytes(scratch.PathOf("out/parts/a")));
        Assert.Equal([2, 0], File.ReadAllBytes(scratch.PathOf("out/parts/sub/b")));
        AssertNoSpareFiles();
    }

    // The second 'new' fails only after the files before it have taken their names.
    [Theory]
    [InlineData("mine")]
    [InlineData("mine/inside")]
    [InlineData("../outside")]
    [InlineData("sub/new")]
    public void If_one_file_fails_the_folder_stays_as_it_was(string last)
    {
        scratch.Write("out/mine", "my work");
        scratch.Write("out/signed", OverwritePolicy.Signature);
        scratch.Write("out/empty", "");
        var before = Contents();

        Assert.Throws<CallException>(() =>
            OutputFile.WriteInto(
                scratch.PathOf("out"), [("signed", Bytes(1)), ("empty", Bytes(2)), ("sub/new", Bytes(3)), (last, Bytes(4))], Careful));

        Assert.Equal(before, Contents());
    }

    private List<string> Contents() =>
    [
        .. Directory.GetFileSystemEntries(scratch.Folder, "*", SearchOption.AllDirectories).Order()
            .Select(path => File.Exists(path) ? $"{path}: {File.ReadAllText(path)}" : path),
    ];

    private void AssertNoSpareFiles() => Assert.Empty(Directory.GetFiles(scratch.Folder, ".geargraph-*", SearchOption.AllDirectories));

    private static ReadOnlyMemory<byte> Bytes(params byte[] content) => content;
}

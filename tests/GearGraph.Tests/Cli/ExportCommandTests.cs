namespace GearGraph.Tests.Cli;

public sealed class ExportCommandTests : IDisposable
{
    private const string Pair = "module: 2\nface_width: 8\nwheels: {a: 20, b: 31}\nmeshes: [[a, b]]\n";

    private readonly Scratch scratch = new();

    private string Folder => scratch.PathOf("parts");

    private string[] Written =>
        Directory.Exists(Folder) ? [.. Directory.GetFiles(Folder).Select(Path.GetFileName).Order(StringComparer.Ordinal)] : [];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("dxf", new[] { "a.dxf", "b.dxf" })]
    [InlineData("stl", new[] { "a.stl", "assembly.stl", "b.stl" })]
    public void A_model_that_gives_all_needs_no_warning(string format, string[] files)
    {
        var call = Export(Pair + "backlash: 0.1", format);

        Assert.Equal(0, call.Status);
        Assert.Equal(files, Written);
        Assert.DoesNotContain("warning", call.Error);
    }

    [Fact]
    public void A_train_that_fails_its_checks_is_written_only_if_forced()
    {
        const string Crowded = "module: 1\ncomponents: {P: {use: planetary, sun: 20, planet: 18, ring: 56, carrier: {count: 3}}}";

        var refused = Export(Crowded, "dxf", "--overwrite");
        Assert.Equal(2, refused.Status);
        Assert.Contains("[not-buildable]", refused.Error);
        Assert.False(Directory.Exists(Folder));

        var forced = Export(Crowded, "dxf", "--force");
        Assert.Equal((0, 3), (forced.Status, Written.Length));
        Assert.Matches(@"warning: .*\[rule-failed\]", forced.Error);
    }

    [Fact]
    public void Nothing_is_replaced_unasked_and_a_refusal_writes_nothing()
    {
        string mine = scratch.Write("parts/b.dxf", "mine");

        Assert.Equal(2, Export(Pair, "dxf").Status);
        Assert.Equal(["b.dxf"], Written);
        Assert.Equal("mine", File.ReadAllText(mine));

        Assert.Equal(0, Export(Pair, "dxf", "--overwrite").Status);
        Assert.Equal(2, Export(Pair, "dxf").Status);
    }

    [Fact]
    public void A_name_stays_in_the_folder_and_takes_no_other_file()
    {
        var call = Export(
            "module: 1\nwheels: {/up/x: 20, '\\up\\x': 21, assembly: 22, CON: 23, 齿轮: 24}\n"
            + "meshes: [[/up/x, '\\up\\x'], ['\\up\\x', assembly], [assembly, CON], [CON, 齿轮]]",
            "stl");

        Assert.Equal(["_CON.stl", "_up_x-2.stl", "_up_x.stl", "assembly-2.stl", "assembly.stl", "齿轮.stl"], Written);
        Assert.Equal(4, call.Error.Split("[file-renamed]").Length - 1);
    }

    [Fact]
    public void An_element_with_no_shape_says_so_and_the_rest_are_written()
    {
        var call = Export(
            "module: 1\nwheels: {w: 1, g: 30, a: 20, b: 31}\nshafts: {s: [g, a]}\nmeshes: [{between: [w, g], type: worm}, [a, b]]", "dxf");

        Assert.Equal(0, call.Status);
        Assert.Equal(["a.dxf", "b.dxf"], Written);
        Assert.Contains("'w' and 'g' are not written: a worm mesh has no shape to export", call.Error);
    }

    [Theory]
    [InlineData("wheels: {a: 20, b: 31}\nmeshes: [[a, b]]", "stl", "", "give the model a 'module'")]
    [InlineData(Pair, "dxf", "--kerf=3", "[kerf-too-wide]")]
    [InlineData(Pair, "dxf", "--kerf=-1", "--kerf cannot be")]
    [InlineData(Pair, "stl", "--kerf=0.1", "--kerf has no effect")]
    [InlineData(Pair, "step", "", "--format cannot be")]
    public void What_cannot_be_done_is_refused(string model, string format, string option, string message)
    {
        var call = Export(model, format, option == "" ? [] : [option]);

        Assert.Equal(2, call.Status);
        Assert.Contains(message, call.Error);
        Assert.Empty(Written);
    }

    [Theory]
    [InlineData("components: {P: {use: planetary, sun: 30, planet: 23, ring: 78, carrier: {count: 4}}}", "is made with a shift of")]
    [InlineData("wheels: {a: 56, b: {teeth: 60, internal: true}}\nmeshes: [[a, b]]", "is made with a tip diameter of")]
    [InlineData("helix: 20\nwheels: {a: 20, b: 31}\nmeshes: [[a, b]]", "a right hand is assumed for 'a'")]
    [InlineData("wheels: {a: 20, b: 31}\nmeshes: [[a, b]]", "a face width of 10 mm is assumed for 'a' and 'b'")]
    [InlineData("components: {P: {use: planetary, sun: 24, ring: 72}}", "the teeth of 'P.planet' are stand-ins")]
    public void What_the_model_does_not_say_is_said(string model, string warning) =>
        Assert.Contains(warning, Export($"module: 1\n{model}", "stl", "--force").Error);

    private Call Export(string model, string format, params string[] options) =>
        Call.On(model, "export", ["--format", format, "-o", Folder, .. options]);
}

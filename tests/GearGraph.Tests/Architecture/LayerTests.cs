using System.Reflection;
using System.Runtime.CompilerServices;
using QuikGraph;
using QuikGraph.Algorithms;

namespace GearGraph.Tests.Architecture;

public class LayerTests
{
    private const int MostFilesInFolder = 22;

    private const string Yaml = "GearGraph/Yaml";

    private const string Facade = "GearGraph";

    /// <summary>Each layer uses only those before it. A file belongs to the deepest of these folders that holds it.</summary>
    private static readonly string[] Layers =
    [
        "GearGraph.Abstractions", "GearGraph/Text", "GearGraph/Diagnostics", "GearGraph/Numerics", "GearGraph/Gearing",
        "GearGraph/Modelling", Yaml, "GearGraph/Topology", "GearGraph/Mechanics", "GearGraph/Design", "GearGraph/Synthesis",
        "GearGraph/Results", Facade, "GearGraph.Drawing", "GearGraph.Reports", "GearGraph.Workbench", "GearGraph.Cli",
    ];

    private static readonly Dictionary<string, string> Sources = SourceUses.ReadSources();

    private static readonly Lazy<List<SourceUse>> Uses = new(() => SourceUses.In(Sources));

    [Fact]
    public void Every_folder_of_the_engine_is_in_a_layer() =>
        AssertNone(Sources.Keys.Where(path => LayerOf(path) == Facade && path.Count(c => c == '/') > 1));

    [Fact]
    public void A_layer_uses_only_those_before_it() => AssertNone(AgainstTheOrder(Uses.Value));

    [Fact]
    public void Only_the_facade_uses_yaml() =>
        AssertNone(Uses.Value.Where(use => LayerOf(use.DeclaredIn) == Yaml && LayerOf(use.File) is not (Yaml or Facade)));

    [Fact]
    public void Reports_run_no_solver()
    {
        string[] solvers =
        [
            "SteadyStates", "MotionSolver", "LoadSolver", "UnderDrive", "Inspection", "TrainSections", "TrainGeometry", "PlanetOrbits",
            "Simulator", "TrainRating", "DriveAnalysis", "ShiftAnalysis",
        ];

        Assert.All(solvers, solver => Assert.Contains(Sources.Keys, path => Path.GetFileName(path) == solver + ".cs"));
        AssertNone(Uses.Value.Where(
            use => LayerOf(use.File) == "GearGraph.Reports" && solvers.Contains(Path.GetFileNameWithoutExtension(use.DeclaredIn))));
    }

    [Fact]
    public void No_folders_use_each_other() => AssertNone(OnCycles(Uses.Value));

    [Fact]
    public void A_folder_holds_one_subject() =>
        AssertNone(Sources.Keys.CountBy(Path.GetDirectoryName).Where(folder => folder.Value > MostFilesInFolder));

    [Theory]
    [InlineData("GearGraph.Cli")]
    [InlineData("GearGraph.Workbench")]
    public void A_host_sees_only_what_is_public(string host)
    {
        var libraries = Assembly.Load(host).GetReferencedAssemblies()
            .Where(name => name.Name.StartsWith("GearGraph", StringComparison.Ordinal) && name.Name != "GearGraph.Workbench")
            .Select(Assembly.Load).ToList();

        Assert.Contains(typeof(Train).Assembly, libraries);
        Assert.All(libraries, library => Assert.DoesNotContain(
            host, library.GetCustomAttributes<InternalsVisibleToAttribute>().Select(friend => friend.AssemblyName)));
    }

    [Fact]
    public void A_use_against_the_order_and_a_cycle_are_found()
    {
        var uses = SourceUses.In(new()
        {
            ["GearGraph/Numerics/Low.cs"] = "class Low { High high; }",
            ["GearGraph/Design/High.cs"] = "class High { Low low; }",
            ["GearGraph/Results/Top.cs"] = "class Top { High high; }",
        });

        Assert.Equal(["High"], AgainstTheOrder(uses).Select(use => use.Name));
        Assert.Equal(["High", "Low"], OnCycles(uses).Select(use => use.Name));
    }

    private static string LayerOf(string path) =>
        Layers.Where(layer => path.StartsWith(layer + "/", StringComparison.Ordinal)).MaxBy(layer => layer.Length);

    private static IEnumerable<SourceUse> AgainstTheOrder(List<SourceUse> uses) =>
        uses.Where(use => Array.IndexOf(Layers, LayerOf(use.File)) < Array.IndexOf(Layers, LayerOf(use.DeclaredIn)));

    /// <summary>One use for each pair of folders that lies on a cycle.</summary>
    private static IEnumerable<SourceUse> OnCycles(List<SourceUse> uses)
    {
        var pairs = uses.DistinctBy(use => (use.FromFolder, use.ToFolder)).ToList();
        var components = new Dictionary<string, int>();
        pairs.Select(use => new Edge<string>(use.FromFolder, use.ToFolder)).ToAdjacencyGraph<string, Edge<string>>()
            .StronglyConnectedComponents(components);
        return pairs.Where(use => components[use.FromFolder] == components[use.ToFolder]);
    }

    // Assert.Empty would cut the list short.
    private static void AssertNone<T>(IEnumerable<T> faults)
    {
        string list = string.Join('\n', faults);
        Assert.True(list.Length == 0, list);
    }
}

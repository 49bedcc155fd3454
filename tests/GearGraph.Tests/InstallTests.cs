using System.Diagnostics;
using System.Text.Json.Nodes;

namespace GearGraph.Tests;

/// <summary>The packages, used as a newcomer would use them: outside the checkout, in processes of their own.</summary>
public sealed class InstallTests(InstallTests.Packages packages) : IClassFixture<InstallTests.Packages>
{
    [Fact]
    public void The_installed_tool_has_its_plugins()
    {
        File.Copy(Repository.Model("elements/humpage.yaml"), packages.Scratch.PathOf("humpage.yaml"));

        var solved = JsonNode.Parse(packages.Run(packages.Tool, ["solve", "humpage.yaml", "--format", "json"]));

        Assert.Equal("-128/7", (string)solved["states"][0]["ratio"]["exact"]);
    }

    [Fact]
    public async Task The_installed_tool_serves_the_editor_the_gallery_and_the_plugins()
    {
        using var server = new Server([packages.Tool], packages.Scratch.Folder);

        var opened = await server.Ask("open", new { Origin = "example", Name = "elements/humpage.yaml" });
        var figures = await server.Ask("figures", new { Origin = "example", Name = "elements/humpage.yaml", Text = opened["text"] });

        Assert.Contains("−128/7", (string)figures["readout"]);
        Assert.Contains(
            "monaco", await server.Client.GetStringAsync("/static/vs/editor/editor.main.js", TestContext.Current.CancellationToken));
    }

    [Fact]
    public async Task A_closed_pipe_ends_the_tool_quietly()
    {
        var start = new ProcessStartInfo(packages.Tool, ["solve", "-"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);

        process.StandardOutput.Close();
        await process.StandardInput.WriteAsync(Samples.Text("gearboxes/zf-8hp70.yaml"));
        process.StandardInput.Close();
        await process.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.Equal((0, ""), (process.ExitCode, await process.StandardError.ReadToEndAsync(TestContext.Current.CancellationToken)));
    }

    [Fact]
    public void A_new_plugin_builds_loads_and_loses_what_it_says()
    {
        packages.Run(packages.Tool, ["new", "plugin", "Variator"]);
        packages.Run("dotnet", ["build", "Variator", "-o", "Variator/out", "-warnaserror:nullable"]);
        string[] solve = ["solve", "Variator/variator.yaml", "--format", "json"];

        string printed = packages.Run(packages.Tool, [.. solve, "--plugins", "Variator/out"]);

        // 2400 rpm and 10 N·m go through 30/72 at 0.9, and then −17/68 at 0.98.
        var state = JsonNode.Parse(printed)["states"][0];
        double powerIn = 10 * 2400 * Math.PI / 30;
        Assert.Equal((1000, -250), ((double)state["speeds"]["layshaft"], (double)state["speeds"]["wheel"]));
        Assert.Equal(10 * 9.6 * 0.9 * 0.98, (double)state["torques"]["wheel"], 9);
        Assert.Equal(0.1 * powerIn, (double)state["meshes"][0]["loss"], 9);
        Assert.Equal(0.02 * 0.9 * powerIn, (double)state["meshes"][1]["loss"], 9);
        Assert.Equal(printed, packages.Run(packages.Tool, solve, ("GEARGRAPH_PLUGINS", packages.Scratch.PathOf("Variator/out"))));
        Assert.NotEmpty(
            Directory.GetFiles(packages.Scratch.PathOf("Variator/obj"), "GearGraph.Abstractions.xml", SearchOption.AllDirectories));
    }

    [Fact]
    public void A_program_gets_the_shipped_types_with_the_libraries_and_adds_its_own()
    {
        packages.Scratch.Write("App/App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <RestoreAdditionalProjectSources>{packages.Feed}</RestoreAdditionalProjectSources>
                <RestoreAdditionalProjectFallbackFolders>{packages.UsersCache}</RestoreAdditionalProjectFallbackFolders>
                <RestorePackagesPath>obj/packages</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="GearGraph.Reports" Version="{packages.Version}" /></ItemGroup>
            </Project>
            """);
        packages.Scratch.Write("App/Program.cs", """
            using GearGraph;
            using GearGraph.Abstractions;
            using GearGraph.Reports;

            var train = new TrainBuilder().Wheel("worm", 2).Wheel("wheel", 41).Shaft("out").Input("worm").Output("out")
                .Mesh("worm", "wheel", "worm").Mesh("wheel", "out", "third").Build(MeshTypes.Shipped().Add(new Third()));
            System.Console.Write($"{train.Solve().Ratio} {HtmlReport.Of(train).Html.Contains("<svg")}");

            class Third : IMeshType
            {
                public string Name => "third";
                public MeshLaw Describe(MeshDefinition mesh) => new(1, 3, Sense.Opposite);
            }
            """);

        packages.Run("dotnet", ["publish", "App", "-o", "App/out"]);

        Assert.Equal("-123/2 True", packages.Run("dotnet", ["App/out/App.dll"]));
    }

    /// <summary>
    /// Packs a copy of the sources, so that the checkout's builds are left alone, under a version that no cache can hold.
    /// GearGraph's packages are unpacked only in the scratch folder.
    /// </summary>
    public sealed class Packages : IDisposable
    {
        public Packages()
        {
            Copy(new DirectoryInfo(Repository.Root), Scratch.PathOf("source"));
            Run("dotnet", ["pack", "source/GearGraph.sln", $"-p:Version={Version}", "-p:RunAnalyzers=false", "-p:NuGetAudit=false"]);
            UsersCache = Run("dotnet", ["nuget", "locals", "global-packages", "--list", "--force-english-output"]).Split(": ", 2)[1].Trim();
            Run(
                "dotnet",
                ["tool", "install", "GearGraph.Cli", "--version", Version, "--source", Feed, "--tool-path", "tool"],
                ("NUGET_PACKAGES", Scratch.PathOf("cache")));
        }

        internal Scratch Scratch { get; } = new();

        internal string Version { get; } = $"1.0.0-test{Guid.NewGuid():N}";

        internal string UsersCache { get; }

        internal string Feed => Scratch.PathOf("source/artifacts");

        internal string Tool => Scratch.PathOf(OperatingSystem.IsWindows() ? "tool/geargraph.cmd" : "tool/geargraph");

        public void Dispose() => Scratch.Dispose();

        /// <summary>What a program prints. It must succeed.</summary>
        internal string Run(string program, string[] arguments, params (string Name, string Value)[] environment)
        {
            var start = new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = Scratch.Folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,

                // A build server that lived on would hold the pipes open.
                Environment = { ["MSBUILDDISABLENODEREUSE"] = "1", ["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0", ["GEARGRAPH_PLUGINS"] = "" },
            };
            Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
            using var process = Process.Start(start);
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (!process.WaitForExit(TimeSpan.FromMinutes(10)))
            {
                process.Kill(entireProcessTree: true);
            }

            Assert.True(
                process.HasExited && process.ExitCode == 0, $"{program} {string.Join(' ', arguments)}\n{output.Result}\n{error.Result}");
            return output.Result;
        }

        private static void Copy(DirectoryInfo from, string to)
        {
            Directory.CreateDirectory(to);
            Array.ForEach(from.GetFiles(), file => file.CopyTo(Path.Combine(to, file.Name)));
            foreach (var folder in from.GetDirectories().Where(folder => folder.Name is not ("bin" or "obj" or "artifacts" or ['.', ..])))
            {
                Copy(folder, Path.Combine(to, folder.Name));
            }
        }
    }
}

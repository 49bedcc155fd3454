namespace GearGraph.Benchmarks;

/// <summary>The installed tool's whole process, against an empty .NET console program.</summary>
internal sealed class StartUp : Subject
{
    public override string Name => "start";

    public override void Run(Rig rig)
    {
        string empty = Build(rig, "Empty", "return 0;");
        string hello = Build(rig, "Hello", """System.Console.WriteLine("Hello, World!");""");
        string model = Repository.Model("gearboxes/zf-8hp70.yaml");
        double[] times = Timing.Medians(
            51,
            () => Rig.Run(empty),
            () => Rig.Run(rig.Tool, "solve", model),
            () => Rig.Run(rig.Tool, "solve", model, "--format", "json"),
            () => Rig.Run(hello),
            () => OnOneCore(() => Rig.Run(rig.Tool, "solve", model)));
        Note("empty program", times[0], "ms");
        Note("the program of 'dotnet new console'", times[3], "ms");
        Note("solve, ZF 8HP70", times[1], "ms");
        Note("the same as JSON", times[2], "ms");
        Note("solve without its warm-up thread", times[4], "ms");
        AtLeast("what the warm-up thread saves", 100 * (1 - (times[1] / times[4])), 10, "%");
        AtMost("solve over the empty program", times[1] / times[0], 3);
        if (!OperatingSystem.IsWindows())
        {
            AtMost("peak memory of solve", rig.PeakMemory("solve", model), 80, "MB");
        }
    }

    /// <summary>The tool starts no second thread when the runtime reports one core.</summary>
    private static void OnOneCore(Action run)
    {
        Environment.SetEnvironmentVariable("DOTNET_PROCESSOR_COUNT", "1");
        run();
        Environment.SetEnvironmentVariable("DOTNET_PROCESSOR_COUNT", null);
    }

    private static string Build(Rig rig, string name, string code)
    {
        rig.Write($"{name}/Program.cs", code);
        string project = rig.Write(
            $"{name}/{name}.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """);
        string output = Path.Combine(rig.Folder, name, "out");
        Rig.Run("dotnet", "build", project, "--configuration", "Release", "--output", output, "--disable-build-servers");
        return Path.Combine(output, name);
    }
}

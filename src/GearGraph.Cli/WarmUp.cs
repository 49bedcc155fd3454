using GearGraph.Reports;

namespace GearGraph.Cli;

/// <summary>
/// Most of a short run goes on loading code that then runs once. While the main thread loads what reads the call and the model,
/// a second core loads what solves and prints. The <c>start</c> benchmark shows what that saves.
/// </summary>
internal static class WarmUp
{
    public static void Start(string[] arguments)
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(() => Run(arguments)) { IsBackground = true }.UnsafeStart();
        }
    }

    public static void Run(string[] arguments)
    {
        var format = Array.Exists(arguments, word => word == "json") ? ReportFormat.Json : ReportFormat.Text;
        if (arguments is ["simulate", ..])
        {
            Simulate(format);
        }
        else
        {
            Preloading.LoadSolver(format);
        }
    }

    /// <summary>A launch, which has an event.</summary>
    public static string Simulate(ReportFormat format) => new TrainBuilder()
        .Shaft("a").Shaft("b").Clutch("K", "a", "b").Output("b").Inertia("a", 1).Inertia("b", 1)
        .Simulation(1, ("start", One("speeds", One("a", 5))), ("torques", One("b", 1)), ("capacities", One("K", 1)))
        .Build().Simulate().ToReport().ToString(format);

    private static (string, object)[] One(string key, object value) => [(key, value)];
}

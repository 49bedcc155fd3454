using GearGraph.Reports;

namespace GearGraph.Cli;

/// <summary>
/// Most of a short run goes on loading code that then runs once. While the main thread loads what reads the call and the model,
/// a second core loads what solves and prints. The <c>start</c> benchmark shows what that saves.
/// </summary>
internal static class WarmUp
{
    private const string Pair = "wheels: {a: 20, b: 41}\nmeshes: [[a, b]]\ninput: a\noutput: b\n";
    private const string SearchedPair = Pair + "search: {target: 2.1, vary: {a: 19..21, b: 40..43}}";
    private const string RatedPair =
        Pair + "module: 2\nface_width: 20\nmaterial: carburized\nrating: {duty: [{hours: 1, speeds: {a: 1000}, torques: {a: 10}}]}";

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
            return;
        }

        Preloading.LoadSolver(format);

        // A small task passes the main thread's large one, and loads what ends it.
        var report = arguments switch
        {
            ["search", ..] => Train.Parse(SearchedPair).Search(new SearchOptions { Threads = 1 }).ToReport(),
            ["rate", ..] => Train.Parse(RatedPair).Rate().ToReport(),
            _ => null,
        };
        report?.Write(TextWriter.Null, format);
    }

    /// <summary>A launch, which has an event.</summary>
    public static string Simulate(ReportFormat format) => new TrainBuilder()
        .Shaft("a").Shaft("b").Clutch("K", "a", "b").Output("b").Inertia("a", 1).Inertia("b", 1)
        .Simulation(1, ("start", One("speeds", One("a", 5))), ("torques", One("b", 1)), ("capacities", One("K", 1)))
        .Build().Simulate().ToReport().ToString(format);

    private static (string, object)[] One(string key, object value) => [(key, value)];
}

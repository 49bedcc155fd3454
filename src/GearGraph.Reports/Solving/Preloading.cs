namespace GearGraph.Reports;

/// <summary>The first solve of a process goes mostly on loading code. A program with a core to spare can have that done early.</summary>
public static class Preloading
{
    /// <summary>
    /// Loads the code that solves a train and writes its report, and has no other effect. Call it on another thread while the first
    /// model is read.
    /// </summary>
    public static void LoadSolver(ReportFormat format = ReportFormat.Text) => SampleGearbox.Solve().ToReport().ToString(format);
}

namespace GearGraph.Benchmarks.Support;

/// <summary>One group of benchmarks. Its targets are ratios within one run, so that they hold on any machine.</summary>
internal abstract class Subject
{
    /// <summary>The word that selects it on the command line.</summary>
    public abstract string Name { get; }

    public bool HasMissed { get; private set; }

    public abstract void Run(Rig rig);

    protected static void Note(string what, double value, string unit) =>
        Console.WriteLine($"  {what,-64}{Prose.Number(value, 3),10} {unit}");

    protected void AtMost(string what, double value, double target, string unit = "times") =>
        Judge(what, value, $"{unit}, at most {target}", value <= target);

    protected void AtLeast(string what, double value, double target, string unit = "times") =>
        Judge(what, value, $"{unit}, at least {target}", value >= target);

    private void Judge(string what, double value, string target, bool isMet)
    {
        Note(what, value, $"{target}: {(isMet ? "met" : "MISSED")}");
        HasMissed |= !isMet;
    }
}

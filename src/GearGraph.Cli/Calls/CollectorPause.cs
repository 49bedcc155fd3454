namespace GearGraph.Cli.Calls;

/// <summary>
/// Much of what is made of a large model stays in use, so garbage collections take a quarter of the time and free little.
/// This puts them off. They resume by themselves once the allowance is used up.
/// </summary>
internal sealed class CollectorPause
{
    private const int LargeModelCharacters = 100_000;
    private const long AllowanceBytes = 220 << 20;
    private const long LargeObjectBytes = 20 << 20;

    private bool wasTried;

    /// <summary>Only the first large model of a process counts, since the runtime refuses a second pause.</summary>
    public void Before(ModelText model)
    {
        if (wasTried || model.Text.Length < LargeModelCharacters)
        {
            return;
        }

        wasTried = true;
        if (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes > 4 * AllowanceBytes)
        {
            GC.TryStartNoGCRegion(AllowanceBytes, LargeObjectBytes);
        }
    }
}

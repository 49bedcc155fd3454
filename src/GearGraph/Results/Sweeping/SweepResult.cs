using GearGraph.Mechanics.Kinematics;

namespace GearGraph;

/// <summary>A train's states over a grid of values. The points are solved as they are read, and none is kept.</summary>
public sealed class SweepResult
{
    /// <summary>
    /// Parts times states in one thread's batch of points. It outweighs the handing over, and is garbage before the collector would
    /// keep it for long: at 512, a long sweep took twice the memory.
    /// </summary>
    private const int BatchWork = 160;

    private readonly IProgress<SweepPoint>? progress;
    private readonly CancellationToken cancellationToken;

    internal SweepResult(Mechanism mechanism, SweepGrid grid, IProgress<SweepPoint>? progress, CancellationToken cancellationToken)
    {
        (Mechanism, Grid, this.progress, this.cancellationToken) = (mechanism, grid, progress, cancellationToken);
        Ranges = [.. grid.Quantities.Select(quantity => quantity.Range)];
        StateNames = [.. grid.States.Select(state => state.Name)];
    }

    /// <summary>The model's <c>name</c>; null if it has none.</summary>
    public string? Name => Mechanism.Model.Name;

    /// <summary>What is varied. From one point to the next, the last range varies fastest.</summary>
    public IReadOnlyList<SweepRange> Ranges { get; }

    /// <summary>The states that each point has.</summary>
    public IReadOnlyList<string> StateNames { get; }

    /// <summary>The number of points.</summary>
    public int Count => Grid.Count;

    /// <summary>The points in order, solved a little ahead on all cores. Each enumeration solves them again.</summary>
    /// <exception cref="OperationCanceledException">The sweep was cancelled.</exception>
    public IEnumerable<SweepPoint> Points => Solve(batch => batch).SelectMany(batch => Reported(batch.Points));

    internal Mechanism Mechanism { get; }

    internal SweepGrid Grid { get; }

    /// <summary>Something of each batch of points, in order, made on the thread that solved them, since writing takes time too.</summary>
    internal IEnumerable<T> InBatches<T>(Func<SweepPoint[], T> make)
    {
        foreach (var (points, made) in Solve(make))
        {
            Array.ForEach(points, Report);
            yield return made;
        }
    }

    private IEnumerable<Batch<T>> Solve<T>(Func<SweepPoint[], T> make)
    {
        Batch<T> Made(SweepPoint[] points) => new(points, make(points));
        int size = (int)Math.Max(1, BatchWork / ((long)Mechanism.Model.Parts.Count * StateNames.Count));
        var batches = new Queue<Task<Batch<T>>>();
        for (int next = 0; next < Count || batches.Count > 0;)
        {
            for (; next < Count && batches.Count < 2 * Environment.ProcessorCount; next += size)
            {
                int start = next;
                batches.Enqueue(Task.Run(() => Made(Grid.PointsAt(start, Math.Min(size, Count - start))), cancellationToken));
            }

            yield return batches.Dequeue().GetAwaiter().GetResult();
        }
    }

    private IEnumerable<SweepPoint> Reported(SweepPoint[] points)
    {
        foreach (var point in points)
        {
            Report(point);
            yield return point;
        }
    }

    private void Report(SweepPoint point)
    {
        cancellationToken.ThrowIfCancellationRequested();
        progress?.Report(point);
    }

    private sealed record Batch<T>(SweepPoint[] Points, T Made);
}

using System.Diagnostics;
using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Jobs;

/// <param name="Fraction">Of the work, from 0 to 1.</param>
/// <param name="Best">The best so far, in words.</param>
/// <param name="Outcome">Null while it runs, and after a fault.</param>
internal sealed record JobStatus(double Fraction, string Best, JobOutcome? Outcome = null, string? Fault = null)
{
    public double Seconds { get; init; }
}

/// <summary>A search or a synthesis, which runs on while the user types. Cancelled, it ends with the best so far.</summary>
internal sealed class Job : IDisposable
{
    private static readonly TimeSpan Longest = TimeSpan.FromHours(1);

    /// <summary>A job that no page asks about is stopped. A tab in the background asks only once a minute.</summary>
    private static readonly TimeSpan Unwatched = TimeSpan.FromMinutes(3);

    /// <summary>One core is left to the editor.</summary>
    private static readonly int Threads = Math.Clamp(Environment.ProcessorCount - 1, 1, SearchOptions.MaxThreads);

    private readonly CancellationTokenSource stop = new(Unwatched);
    private readonly Stopwatch clock = new();
    private readonly Func<Job, CancellationToken, JobOutcome> work;
    private volatile JobStatus progress = new(0, "");
    private volatile JobOutcome? outcome;
    private volatile string? fault;

    private Job(Draft draft, Func<Job, CancellationToken, JobOutcome> work) => (Draft, this.work) = (draft, work);

    /// <summary>What it was started on.</summary>
    public Draft Draft { get; }

    /// <summary>That of the other files that the draft read then.</summary>
    public string Stamp { get; private init; } = "";

    public bool IsOver => outcome is not null || fault is not null;

    /// <exception cref="ModelException">The draft has faults.</exception>
    public static Job Of(Workspace workspace, Draft draft)
    {
        if (workspace.ReadProblem(draft) is { } request)
        {
            return new Job(draft, (job, stop) => JobOutcome.Of(request.Synthesize(
                new() { Threads = Threads }, job.Reporter<SynthesisProgress>(now => new(now.Fraction, JobOutcome.Describe(now))), stop)));
        }

        var train = workspace.Read(draft);
        return new Job(draft, (job, stop) => JobOutcome.Of(train.Search(
            new() { Threads = Threads }, job.Reporter<SearchProgress>(now => new(now.Fraction, JobOutcome.Describe(now))), stop)))
        {
            Stamp = workspace.StampOf(workspace.UsesOf(draft, train.Files)),
        };
    }

    public void Start()
    {
        var token = stop.Token;
        clock.Start();
        new Thread(() => Run(token)) { IsBackground = true, Priority = ThreadPriority.BelowNormal }.Start();
    }

    public JobStatus Status()
    {
        stop.CancelAfter(clock.Elapsed < Longest ? Unwatched : TimeSpan.Zero);
        return progress with { Outcome = outcome, Fault = fault, Seconds = clock.Elapsed.TotalSeconds };
    }

    public JobStatus Cancel()
    {
        stop.Cancel();
        return Status();
    }

    public SearchSolution Solution(int index) =>
        outcome?.Results.ElementAtOrDefault(index)?.Solution ?? throw new RefusalException("there is no such result; search again");

    public void Dispose()
    {
        stop.Cancel();
        stop.Dispose();
    }

    private void Run(CancellationToken token)
    {
        try
        {
            outcome = work(this, token);
        }
        catch (Exception error)
        {
            // On a thread of its own, any exception would end the server, and with it the means to save.
            fault = (error as ModelException)?.Diagnostics[0].Message ?? $"internal fault ({error.Message}); please report it";
        }

        clock.Stop();
    }

    private Reporting<T> Reporter<T>(Func<T, JobStatus> describe) => new(now => progress = describe(now));

    /// <summary>Unlike <see cref="Progress{T}"/>, it keeps the reports in their order.</summary>
    private sealed class Reporting<T>(Action<T> take) : IProgress<T>
    {
        public void Report(T value) => take(value);
    }
}

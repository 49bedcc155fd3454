using System.Diagnostics.CodeAnalysis;
using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Http;

/// <summary>Runs a few pieces of work at a time, each on a thread of its own, so that the server's threads stay free to answer.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Work may outlive the server, and the semaphore holds no handle.")]
internal sealed class WorkQueue(int threads, TimeSpan limit)
{
    private readonly SemaphoreSlim free = new(threads);

    /// <summary>Work that is given up, and does not heed its token, keeps its thread until the engine's own limits end it.</summary>
    /// <exception cref="RefusalException">It took too long.</exception>
    public async Task<T> Run<T>(Func<CancellationToken, T> work, CancellationToken aborted)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        stop.CancelAfter(limit);
        var token = stop.Token;
        T RunAndRelease()
        {
            try
            {
                return work(token);
            }
            finally
            {
                free.Release();
            }
        }

        try
        {
            await free.WaitAsync(token);
            var task = Task.Factory.StartNew(RunAndRelease, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            return await task.WaitAsync(token);
        }
        catch (OperationCanceledException) when (!aborted.IsCancellationRequested)
        {
            throw new RefusalException($"this takes more than {limit.TotalSeconds} s; use the command line, which has no such limit");
        }
    }
}

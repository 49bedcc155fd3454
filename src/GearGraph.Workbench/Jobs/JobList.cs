using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Jobs;

internal sealed record JobCall(int Id);

internal sealed record UseTeethCall(int Id, int Index, Draft Draft);

/// <summary>The jobs that run, and the last few that have ended, so that a page finds its own again after a reload.</summary>
internal sealed class JobList : IDisposable
{
    private const int MostRunning = 2;
    private const int MostKept = 16;

    private readonly Lock gate = new();
    private readonly SortedDictionary<int, Job> jobs = [];
    private int lastId;

    public Job this[int id]
    {
        get
        {
            lock (gate)
            {
                return jobs.GetValueOrDefault(id) ?? throw new RefusalException("that search is no longer kept; start it again");
            }
        }
    }

    /// <summary>Takes charge of a job, and gives its id.</summary>
    public int Start(Job job)
    {
        lock (gate)
        {
            if (jobs.Values.Count(each => !each.IsOver) >= MostRunning)
            {
                job.Dispose();
                throw new RefusalException($"{MostRunning} searches are running; cancel one, or wait for it");
            }

            if (jobs.Count >= MostKept && jobs.Remove(jobs.First(each => each.Value.IsOver).Key, out var oldest))
            {
                oldest.Dispose();
            }

            jobs[++lastId] = job;
            job.Start();
            return lastId;
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            foreach (var job in jobs.Values)
            {
                job.Dispose();
            }

            jobs.Clear();
        }
    }
}

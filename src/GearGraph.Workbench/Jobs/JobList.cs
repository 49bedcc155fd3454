using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Jobs;

internal sealed record JobCall(int Id);

/// <param name="Text">The text that it was started on.</param>
/// <param name="Stamp">That of the other files that the text read then.</param>
internal sealed record StartedJob(int Id, string Text, string Stamp);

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

    /// <summary>A model's latest job; null if it has none.</summary>
    public StartedJob? Find(ModelAddress model)
    {
        lock (gate)
        {
            return jobs.Where(each => each.Value.Draft.Origin == model.Origin && each.Value.Draft.Name == model.Name)
                .Select(each => new StartedJob(each.Key, each.Value.Draft.Text, each.Value.Stamp)).LastOrDefault();
        }
    }

    /// <summary>Takes charge of a job.</summary>
    public StartedJob Start(Job job)
    {
        lock (gate)
        {
            if (jobs.Values.Where(each => !each.IsOver).Select(each => each.Draft.Name).ToList() is { Count: >= MostRunning } running)
            {
                job.Dispose();
                throw new RefusalException($"searches are running for {string.Join(" and ", running)}; open one and cancel it, or wait");
            }

            if (jobs.Count >= MostKept && jobs.Remove(jobs.First(each => each.Value.IsOver).Key, out var oldest))
            {
                oldest.Dispose();
            }

            jobs[++lastId] = job;
            job.Start();
            return new StartedJob(lastId, job.Draft.Text, job.Stamp);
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

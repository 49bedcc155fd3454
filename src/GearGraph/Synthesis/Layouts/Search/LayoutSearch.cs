using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;
using GearGraph.Synthesis.Layouts.Tables;
using GearGraph.Synthesis.Teeth.Core;

namespace GearGraph.Synthesis.Layouts.Search;

/// <summary>
/// Covers structures for one request, on several threads. A structure is the unit of work: what it holds depends on no other, so any
/// way of sharing them out gives the same layouts.
/// </summary>
internal sealed class LayoutSearch
{
    private readonly CellMaps?[] maps = new CellMaps[LayoutRequest.MostSets + 1];
    private readonly WorkerPool pool;
    private readonly CancellationToken stop;
    private readonly List<int> finished = [];
    private readonly Lock gate = new();
    private long layoutsFound;

    public LayoutSearch(
        LayoutRequest request, SetCatalogue catalogue, int threads, CancellationToken stop, List<Structure>? structures = null)
    {
        (Request, Catalogue, pool, this.stop) = (request, catalogue, new WorkerPool(threads, stop), stop);
        Structures = structures ?? StructureList.UpTo(request.Sets, request.Elements, request.Gears);
        Ranking = new LayoutRanking(request.Top);
    }

    public LayoutRequest Request { get; }

    public SetCatalogue Catalogue { get; }

    public List<Structure> Structures { get; }

    public LayoutRanking Ranking { get; }

    /// <summary>The share of the present run that is done.</summary>
    public double Progress => pool.Progress;

    /// <summary>The structures that have been covered to their end.</summary>
    public IReadOnlyList<int> Finished => finished;

    /// <summary>The layouts that fit in those structures.</summary>
    public long LayoutsInFinished { get; private set; }

    /// <summary>With those found in structures that were stopped half-way.</summary>
    public long Layouts => Interlocked.Read(ref layoutsFound);

    /// <summary>Whether some of those structures can give as many different ratios as there are gears.</summary>
    public bool HasEnoughRatios { get; private set; }

    public bool IsComplete => finished.Count == Structures.Count;

    /// <summary>Covers the structures with these numbers; false if it was stopped first.</summary>
    public bool Run(IReadOnlyList<int> numbers)
    {
        try
        {
            pool.Run(numbers.Count, () => job => Cover(numbers[job]));
            return true;
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return false;
        }
    }

    /// <summary>Takes over the count of structures that another run has covered.</summary>
    public void Credit(IEnumerable<int> structures, long layouts)
    {
        finished.AddRange(structures);
        LayoutsInFinished += layouts;
        Interlocked.Add(ref layoutsFound, layouts);
    }

    /// <summary>Finds again, and ranks, the layouts that have one set of elements.</summary>
    public void Recall(int structure, ulong elements) => Start(structure, CancellationToken.None).Run(elements);

    private void Cover(int number)
    {
        var search = Start(number, stop);
        try
        {
            search.Run();
        }
        finally
        {
            Interlocked.Add(ref layoutsFound, search.Layouts);
        }

        lock (gate)
        {
            finished.Add(number);
            LayoutsInFinished += search.Layouts;
            HasEnoughRatios |= search.HasEnoughRatios;
        }
    }

    private StructureSearch Start(int number, CancellationToken until)
    {
        var structure = Structures[number];
        var shared =
            LazyInitializer.EnsureInitialized(ref maps[structure.Sets], () => new(structure.Sets, Catalogue.Range, Request.Windows()));
        return new StructureSearch(Request, Catalogue, new GearTable(structure, shared), number, Ranking, until);
    }
}

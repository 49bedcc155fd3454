using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Reports.Solving;

namespace GearGraph.Reports.Page;

/// <summary>What the sections of one page share: the train, with its states solved and its checks run once.</summary>
internal sealed class PageContext
{
    /// <summary>A page holds every part's speed, and several pictures, for each state that can be chosen.</summary>
    public const int MostParts = 1_000;

    public const int MostChoices = 40;

    /// <param name="only">The one state to offer; all, unless given.</param>
    /// <exception cref="ModelException">The model is too large for a page, or its states cannot be solved.</exception>
    public PageContext(Train train, string? only = null)
    {
        Train = train;
        var model = Mechanism.Model;
        if (Math.Max(model.Parts.Count, model.Meshes.Count) > MostParts)
        {
            throw new ModelException(
                GeneralDiagnosticIds.Limit,
                new SourceLocation(model.Location.File),
                $"a page shows at most {Prose.Grouped(MostParts)} parts and as many meshes; use 'solve' and 'check', or split the train");
        }

        Solution = train.SolveStates();
        States = [.. Solution.States.Select(state => state.Solved)];
        Choice = new StateChoice([.. States.Where(solved => only is null || solved.State.Name == only).Take(MostChoices)]);
    }

    public Train Train { get; }

    /// <summary>Null unless one was asked for.</summary>
    public SweepResult? Sweep { get; init; }

    /// <summary>A run that the call asked for, in place of the model's own.</summary>
    public SimulationResult? Simulation { get; init; }

    public CancellationToken Stop { get; init; }

    public Mechanism Mechanism => Train.Mechanism;

    public SolveResult Solution { get; }

    /// <exception cref="ModelException">A plugin fails, or a limit is passed.</exception>
    public CheckResult Check => field ??= Train.Check();

    /// <summary>All of them, where <see cref="Choice"/> may have only the first.</summary>
    public IReadOnlyList<SolvedState> States { get; }

    public StateChoice Choice { get; }

    /// <summary>What <c>solve</c> would say of the states.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Solution.Diagnostics;

    public IEnumerable<string> NotesOn(SolvedState solved) => StateNotes.Of(Solution.ResultOf(solved), Mechanism)
        .Select(note => States.Count == 1 ? char.ToUpperInvariant(note[0]) + note[1..] : $"State {solved.State.Name}: {note}")
        .Concat(StateNotes.OfAll(Mechanism));
}

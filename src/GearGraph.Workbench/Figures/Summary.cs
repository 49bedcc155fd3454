using GearGraph.Reports;
using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Figures;

internal enum ModelKind
{
    Broken,
    Train,

    /// <summary>A file with a <c>synthesis</c> section.</summary>
    Request,
}

/// <param name="State">The state whose own value it changes; null for the model's.</param>
internal sealed record Slider(string Name, string? State, double Value, string Unit, bool IsTeeth)
{
    /// <summary>Those that have an effect in a state. A parameter that the state sets has none but there.</summary>
    public static List<Slider> In(StateResult state, Train train) =>
    [
        .. train.Variables
            .Where(each => each.State == (state.Settings.Any(setting => setting.Name == each.Name) ? state.Name : null))
            .Select(each => new Slider(each.Name, each.State, each.Value.Value, each.Unit, each.IsTeeth)),
    ];
}

/// <summary>What the page shows at each keystroke. All that is slower is asked for apart.</summary>
/// <param name="Uses">The user's other files that the model reads.</param>
internal sealed record Summary(ModelKind Kind, IReadOnlyList<Problem> Problems, IReadOnlyList<string> Uses)
{
    /// <summary>Changes when one of <see cref="Uses"/> does.</summary>
    public string Stamp { get; init; } = "";

    public IReadOnlyList<string> States { get; init; } = [];

    /// <inheritdoc cref="ShownState.Listed"/>
    public string? State { get; init; }

    public bool IsTrial { get; init; }

    public IReadOnlyList<string> Engaged { get; init; } = [];

    public IReadOnlyList<PartInfo> Parts { get; init; } = [];

    public IReadOnlyList<CouplingInfo> Couplings { get; init; } = [];

    public IReadOnlyList<Mention> Mentions { get; init; } = [];

    public IReadOnlyList<Slider> Sliders { get; init; } = [];

    public bool HasSearch { get; init; }

    /// <summary>The greatest speed of anything in the states that the model lists, in rpm. One pace suits them all.</summary>
    public double Fastest { get; init; }

    /// <summary>HTML, as is <see cref="Brief"/>.</summary>
    public string Readout { get; init; } = "";

    public string Brief { get; init; } = "";

    /// <summary>Why a trial has no figures.</summary>
    public string? WhyNoFigures { get; init; }

    public static Summary Of(Workspace workspace, Draft draft)
    {
        Summary Make(ModelKind kind, IEnumerable<Diagnostic> diagnostics, IReadOnlyList<string> files)
        {
            var uses = workspace.UsesOf(draft, files);
            return new(kind, Problem.Of(workspace, draft, diagnostics), uses) { Stamp = workspace.StampOf(uses) };
        }

        try
        {
            if (workspace.ReadProblem(draft) is not null)
            {
                return Make(ModelKind.Request, [], []);
            }

            var train = workspace.Read(draft);
            var solution = train.SolveStates();
            var shown = ShownState.Of(train, solution.States, draft);
            var summary = Make(ModelKind.Train, [.. train.Warnings, .. solution.Diagnostics], train.Files);
            return summary.With(train, solution.States).With(shown);
        }
        catch (ModelException faults)
        {
            return Make(ModelKind.Broken, faults.Diagnostics, faults.Files);
        }
    }

    private Summary With(Train train, IReadOnlyList<StateResult> states) => this with
    {
        States = train.StateNames,
        Parts = train.Parts,
        Couplings = train.Couplings,
        Mentions = train.FindMentions(),
        HasSearch = train.SearchSettings is not null,
        Fastest = states.SelectMany(state => train.Parts.Where(part => !part.Slides).Select(part => state.Speeds[part.Name]))
            .Select(speed => Math.Abs(speed?.Value ?? 0)).Where(double.IsFinite).DefaultIfEmpty().Max(),
    };

    private Summary With(ShownState shown)
    {
        var sliders = Slider.In(shown.Listed, shown.Written);
        var named = this with { State = shown.Listed.Name, IsTrial = shown.IsTrial, Engaged = shown.Engaged, Sliders = sliders };
        try
        {
            var state = shown.IsTrial ? shown.Train.Solve(shown.Name) : shown.Listed;
            return named with { Readout = HtmlFragments.Readout(state), Brief = HtmlFragments.Brief(state) };
        }
        catch (ModelException fault) when (shown.IsTrial)
        {
            return named with { WhyNoFigures = fault.Diagnostics[0].Message };
        }
    }
}

using GearGraph.Workbench.Files;

namespace GearGraph.Workbench.Figures;

/// <summary>The state that the page shows: one of the model's, or a trial of other clutches and brakes.</summary>
/// <param name="Written">The train as the text has it.</param>
/// <param name="Train">The same with the trial among its states, if it is one.</param>
/// <param name="Listed">The model's state that it is, or whose ports and loads the trial takes.</param>
internal sealed record ShownState(Train Written, Train Train, string Name, StateResult Listed, IReadOnlyList<string> Engaged)
{
    public bool IsTrial => Name != Listed.Name;

    public static ShownState Of(Workspace workspace, Draft draft)
    {
        var train = workspace.Read(draft);
        return Of(train, train.SolveAll(), draft);
    }

    /// <summary>A combination that the model lists is shown as that state.</summary>
    public static ShownState Of(Train train, IReadOnlyList<StateResult> states, Draft draft)
    {
        var chosen = states.FirstOrDefault(state => state.Name == draft.State) ?? states[0];
        HashSet<string> engaged =
            [.. train.Couplings.Where(each => each.CanBeEngaged).Select(each => each.Name).Intersect(draft.Engaged ?? chosen.Engaged)];
        if (states.Prepend(chosen).FirstOrDefault(state => engaged.SetEquals(state.Engaged)) is { } listed)
        {
            return new ShownState(train, train, listed.Name, listed, listed.Engaged);
        }

        string name = "trial";
        while (train.StateNames.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            name += "'";
        }

        return new ShownState(train, train.WithState(name, engaged, chosen.Name), name, chosen, [.. engaged]);
    }
}

using System.Text.Json;
using GearGraph.Mechanics.Formulas;
using GearGraph.Mechanics.Formulas.Writing;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Numerics.Polynomials;
using GearGraph.Reports.Documents;
using GearGraph.Typesetting;

namespace GearGraph.Reports.Explaining;

/// <summary>The Willis derivation of some states, their formulas and their sensitivity.</summary>
internal sealed class ExplainReport(Explanation explanation) : IReport
{
    private readonly Mechanism mechanism = explanation.Mechanism;
    private readonly TrainFormulas formulas = explanation.Formulas;
    private readonly IReadOnlyList<StateExplanation> states = explanation.States;
    private readonly FormulaWriter writer = explanation.Writer;

    /// <summary>What holds in every state: the symbols, the sets with their Willis relations, and the shafts.</summary>
    public Document Sets() => AddSets(new Document());

    /// <summary>The formula alone, to stand above its derivation; nothing unless there is just one state.</summary>
    public Document Answer() => states is [var only] && Result(only) is { } result ? new Document().Heading("Result").Add(result) : new();

    /// <summary>The working and the result of one of the states given.</summary>
    public Document State(int index) => AddState(new Document(), states[index]);

    /// <summary>All the formulas together, and their sensitivity.</summary>
    public Document Summary() => AddSummary(new Document());

    public Document ToDocument()
    {
        var document = AddSets(new Document().Title(Words.Title(mechanism.Model)).Say(mechanism.Model.Description));
        return AddSummary(states.Aggregate(document, AddState));
    }

    public Table ToTable()
    {
        var wheels = SensitivitySection.WheelsOf(states);
        return new Table(
            [
                "state", "status", "quantity", "value", "formula", "basic_formula",
                .. wheels.Select(teeth => $"{writer.Names[teeth].Identifier}+1 ({teeth.Owner})"),
            ],
            [.. states.Select(state => Row(state, wheels))]);
    }

    public void WriteJson(Utf8JsonWriter json) => new ExplainJson(json).Write(explanation);

    private Document AddSets(Document document)
    {
        SymbolsSection.AddTo(document, mechanism, formulas, writer.Names);
        new RelationSections(mechanism, formulas, writer, document).Add();
        return document;
    }

    private Document AddState(Document document, StateExplanation state) => Limits.Within(mechanism.Model.Location, () =>
    {
        new StateSection(mechanism.For(state.Formulas.Motion.State), state.Formulas, state.Writer, document).Add();
        InertiaSection.AddTo(document, state.Inertia);
        return document;
    });

    private Document AddSummary(Document document)
    {
        var results = states.Select(Result).OfType<Equation>().ToList();
        if (results.Count > 1)
        {
            document.Heading("Formulas");
            results.ForEach(result => document.Add(result));
        }

        SensitivitySection.AddTo(document, mechanism, states, writer.Names);
        return document;
    }

    private Equation? Result(StateExplanation state) => state.Formulas is { Result: { } result, Value: { } value }
        ? EquationChain.Chain(
            [writer.Names.ResultOf(state.Formulas.Motion.State, state.Quantity), .. state.Writer.BothWays(result)], value)
        : null;

    private static TableCell[] Row(StateExplanation state, List<Symbol> wheels)
    {
        string InAscii(Formula formula) => TextNotation.ForScripts.Write(state.Writer.InSymbols(formula));
        TableCell[] head = [state.Name, Words.Name(state.Formulas.Motion.Status)];
        if (state.Formulas is not { Result: { } result, Value: { } value })
        {
            return [.. head, .. Enumerable.Repeat(TableCell.Blank, 4 + wheels.Count)];
        }

        var changed = state.Effects.ToDictionary(effect => effect.Teeth.Owner, effect => effect.Value);
        return
        [
            .. head, state.Quantity, TableCell.Of(value.Value), InAscii(result.InTeeth), InAscii(result.InBasicRatios),
            .. wheels.Select(teeth => TableCell.Of(changed.GetValueOrDefault(teeth.Owner, value)?.Value)),
        ];
    }
}

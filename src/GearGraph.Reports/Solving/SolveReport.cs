using System.Text.Json;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Reports.Documents;

namespace GearGraph.Reports.Solving;

/// <summary>The sets and the shift table and, if one state was asked for, its detail.</summary>
internal sealed class SolveReport(SolveResult result) : IReport
{
    private readonly Mechanism mechanism = result.Mechanism;
    private readonly List<SolvedState> states = [.. result.States.Select(state => state.Solved)];

    private StateDetail Detail => new(mechanism.For(states[0].State), result.States[0]);

    public Document ToDocument()
    {
        var document = new Document().Title(Words.Title(mechanism.Model)).Say(mechanism.Model.Description);
        document.Say(result.Parameters is [_, ..] parameters ? $"Parameters: {string.Join(", ", parameters)}." : null);
        SetsSection.AddTo(document, mechanism);
        new ShiftTable(result).AddTo(document);
        document.List(Notes());
        if (result.IsOneInFull)
        {
            Detail.AddTo(document);
        }

        return document;
    }

    public Table ToTable() => result.IsOneInFull ? Detail.ToTable() : new ShiftTable(result).ToTable();

    public void WriteJson(Utf8JsonWriter json) => new SolveJson(json).Write(result);

    /// <summary>Each note once, after the names of the states that it is about.</summary>
    private List<string> Notes()
    {
        string Worded(List<StateNote> alike) => states.Count == 1
            ? char.ToUpperInvariant(alike[0].Text[0]) + alike[0].Text[1..]
            : $"{(alike.Count == 1 ? "State" : "States")} {Prose.List(alike.ConvertAll(note => note.State))}: {alike[0].Text}";
        var notes = new List<StateNote>();
        foreach (var state in result.States)
        {
            notes.AddRange(StateNotes.Of(state, mechanism).ConvertAll(text => new StateNote(state.Name, text)));
        }

        return [.. Grouping.ByKey(notes, note => note.Text).ConvertAll(Worded), .. StateNotes.OfAll(mechanism)];
    }

    private sealed record StateNote(string State, string Text);
}

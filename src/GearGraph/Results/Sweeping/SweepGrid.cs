using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Sweeps;

namespace GearGraph;

/// <summary>Solves any point of a sweep, on any thread, by resolving the model anew with overrides, as a run of its own would.</summary>
internal sealed class SweepGrid
{
    /// <summary>Faults that no other value would mend.</summary>
    private static readonly string[] FaultsOfTheCall =
    [
        ModelDiagnosticIds.UnknownKey, ModelDiagnosticIds.UnknownPart, ModelDiagnosticIds.UnknownParameter,
        ModelDiagnosticIds.UnknownChoice, ModelDiagnosticIds.InvalidOverride, ModelDiagnosticIds.WrongUnit, ModelDiagnosticIds.WrongForm,
        ModelDiagnosticIds.NoTeeth, ModelDiagnosticIds.UnusedKey, ModelDiagnosticIds.ConflictingKeys, ModelDiagnosticIds.NamedTwice,
        ModelDiagnosticIds.InvalidNumber, ModelDiagnosticIds.CannotEngage,
    ];

    /// <summary>No key takes this for a value.</summary>
    private const string Unreadable = "?";

    private readonly SweptModel model;
    private readonly Func<Expansion, Mechanism> resolve;

    /// <param name="model">The last of its quantities varies fastest.</param>
    /// <param name="states">The model's states to solve.</param>
    /// <param name="resolve">Gives the mechanism of an expansion, or throws a <see cref="ModelException"/>.</param>
    /// <exception cref="ModelException">A range names nothing that it can vary, or there are too many points.</exception>
    public SweepGrid(SweptModel model, IReadOnlyList<State> states, Func<Expansion, Mechanism> resolve)
    {
        (this.model, States, this.resolve) = (model, states, resolve);
        foreach (var (range, _, _) in Quantities)
        {
            Count = (long)Count * range.Count <= SweepRange.MostPoints ? Count * range.Count : throw SweepRange.TooMany(range.Origin);
        }

        foreach (int index in (int[])[0, Count - 1])
        {
            var faults = PointsAt(index, 1)[0].States[0].Diagnostics.Where(fault => FaultsOfTheCall.Contains(fault.Id)).ToList();
            if (faults.Count > 0)
            {
                throw new ModelException(faults);
            }
        }

        RefuseOverridden();
    }

    public int Count { get; } = 1;

    public IReadOnlyList<State> States { get; }

    public IReadOnlyList<SweptQuantity> Quantities => model.Quantities;

    public Exact[] ValuesAt(int index)
    {
        var values = new Exact[Quantities.Count];
        for (int i = values.Length - 1; i >= 0; i--)
        {
            var range = Quantities[i].Range;
            values[i] = range.ValueAt(index % range.Count);
            index /= range.Count;
        }

        return values;
    }

    /// <summary>All are resolved before any is solved, since the processor runs less code at a time more quickly.</summary>
    public SweepPoint[] PointsAt(int start, int count)
    {
        var resolved = new Resolved[count];
        for (int i = 0; i < count; i++)
        {
            resolved[i] = Resolve(ValuesAt(start + i));
        }

        var points = new SweepPoint[count];
        for (int i = 0; i < count; i++)
        {
            var (values, mechanism, faults) = resolved[i];
            points[i] = new SweepPoint(start + i, values, mechanism is null ? Unsolved(faults) : Solve(mechanism));
        }

        return points;
    }

    private static SweptState SolveAlone(Mechanism mechanism, State state)
    {
        try
        {
            return new SweptState(StateResult.AllOf(mechanism, [state], out _)[0]);
        }
        catch (ModelException unsolved)
        {
            return new SweptState(state.Name, unsolved.Diagnostics);
        }
    }

    /// <summary>One thing can have several names. A range that loses to another name goes unread, even if its value is no number.</summary>
    private void RefuseOverridden()
    {
        var first = ValuesAt(0);
        foreach (var (i, (range, _, _)) in Quantities.Index())
        {
            if (Resolve(first, model.AsTyped(Typed(first).Select((text, j) => j == i ? Unreadable : text))).Mechanism is not null)
            {
                throw new ModelException(
                    ModelDiagnosticIds.NamedTwice,
                    new SourceLocation(range.Origin),
                    $"'{range.Name}' is swept, but is also swept or set under another name; remove one");
            }
        }
    }

    private IEnumerable<string> Typed(Exact[] values) => Quantities.Zip(values, (quantity, value) => quantity.Typed(value));

    private Resolved Resolve(Exact[] values) =>
        Resolve(values, model.At(values)) is { Mechanism: not null } sound ? sound : Resolve(values, model.AsTyped(Typed(values)));

    private Resolved Resolve(Exact[] values, Expansion expansion)
    {
        try
        {
            return new Resolved(values, Limits.Within(expansion.Definition.Location, () => resolve(expansion)), []);
        }
        catch (ModelException wrong)
        {
            return new Resolved(values, null, wrong.Diagnostics);
        }
    }

    private List<SweptState> Unsolved(IReadOnlyList<Diagnostic> faults) => [.. States.Select(state => new SweptState(state.Name, faults))];

    private List<SweptState> Solve(Mechanism mechanism)
    {
        // What a state expects holds for the model's own values only.
        var (all, states) = (mechanism.Model.States, new List<State>(States.Count));
        for (int i = 0; i < all.Count; i++)
        {
            if (States.Count == all.Count || all[i].Name == States[0].Name)
            {
                states.Add(all[i].Expect is null ? all[i] : all[i] with { Expect = null });
            }
        }

        try
        {
            return StateResult.AllOf(mechanism, states, out _).ConvertAll(result => new SweptState(result));
        }
        catch (ModelException unsolved)
        {
            return states is [var only] ? [new(only.Name, unsolved.Diagnostics)] : states.ConvertAll(state => SolveAlone(mechanism, state));
        }
    }

    /// <summary>A point's values, with their mechanism or else the faults of the model.</summary>
    private sealed record Resolved(Exact[] Values, Mechanism? Mechanism, IReadOnlyList<Diagnostic> Faults);
}

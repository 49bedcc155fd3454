using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Kinematics;

/// <summary>A sound model with its graph and its speed equations: the value that the layers above pass among themselves.</summary>
internal sealed class Mechanism
{
    private readonly Lazy<EqualPaths?>? equalPaths;

    /// <param name="earlier">That of a like model, which lends what has not changed.</param>
    /// <exception cref="ModelException">There are faults already, or the graph has some.</exception>
    public Mechanism(Model model, DiagnosticBag faults, Mechanism? earlier = null)
    {
        Model = model;
        Graph = new TrainGraph(model, faults, earlier?.Graph);
        faults.ThrowIfAny();
        bool hasSameTerminals = earlier is not null && Graph.Frame == earlier.Graph.Frame
            && ReferenceEquals(model.States, earlier.Model.States) && Graph.TorqueElements.Count == 0;
        Equations = Limits.Within(model.Location, () => new SpeedEquations(model, Graph, hasSameTerminals ? earlier?.Equations : null));
        equalPaths = EqualPaths.MayBeIn(Graph, Equations) ? new(() => EqualPaths.Find(model, Graph)) : null;
        Variants = model.Variants.Count == 0 ? [] : [.. model.Variants.Select(variant => new Mechanism(variant, faults, this))];
    }

    public Model Model { get; }

    public TrainGraph Graph { get; }

    public SpeedEquations Equations { get; }

    /// <summary>The parallel paths that share their load equally; null if there are none.</summary>
    public EqualPaths? EqualPaths => equalPaths?.Value;

    /// <summary>Those of <see cref="Model.Variants"/>.</summary>
    public IReadOnlyList<Mechanism> Variants { get; }

    /// <summary>The mechanism of a model that was changed after reading, as by <see cref="Model.WithTeeth"/>.</summary>
    /// <exception cref="ModelException">Its graph has faults.</exception>
    public static Mechanism Of(Model model) => new(model, new DiagnosticBag());

    /// <summary>The mechanism with the parameters that a state sets, to which its motion and loads belong.</summary>
    public Mechanism For(State state) => state.Variant is { } variant && Variants.Count > 0 ? Variants[variant] : this;

    /// <exception cref="ModelException">A limit is passed.</exception>
    public Motion MotionOf(State state) => Limits.Within(state.Location, () => MotionSolver.Solve(For(state), state));

    /// <exception cref="ModelException">No state has that name; the fault is placed at <paramref name="origin"/>.</exception>
    public State StateNamed(string name, SourceLocation origin)
    {
        var names = new NameTable<State>();
        foreach (var state in Model.States)
        {
            names.Add(state.Name, state);
        }

        name = Accents.Compose(name.Trim());
        return names.Match(name) is { } match
            ? names[match]
            : throw new ModelException(ModelDiagnosticIds.UnknownState, origin, names.WhyUnknown(name, "state"));
    }
}

using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Kinematics;

/// <summary>
/// The Willis rows of a train, eliminated once. What is left ties only the terminals: the bodies that a state can
/// drive, hold or couple, and those that a torque law reads. A state then adds its few rows to that small system.
/// </summary>
internal sealed class SpeedEquations
{
    private readonly TrainGraph graph;
    private readonly Elimination<Exact> meshes;

    /// <summary>The terminals' columns among the bodies', by their own. The constant term comes last.</summary>
    private readonly List<int> terminals;

    private readonly int[] terminalOf;
    private readonly List<SparseRow<Exact>> ties;

    /// <param name="earlier">Those of the very same bodies, couplings and states, which lend their terminals.</param>
    public SpeedEquations(Model model, TrainGraph graph, SpeedEquations? earlier = null)
    {
        this.graph = graph;
        (terminals, terminalOf) = (earlier?.terminals ?? [], earlier?.terminalOf ?? new int[graph.Bodies.Count]);
        if (earlier is null)
        {
            AddTerminals(model);
        }

        var rows = new SparseRow<Exact>[graph.Constraints.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = SpeedForms.Row(graph.Constraints[i]);
        }

        meshes = new Elimination<Exact>(rows, terminalOf.Length, column => terminalOf[column] >= 0);

        // Only the independent ones are kept, so that redundant meshes cost a state nothing.
        var left = new Elimination<Exact>(meshes.Remaining.ConvertAll(OverTerminals), terminals.Count, _ => false);
        ties = left.Pivots.ConvertAll(pivot => pivot.Equation);
        Freedom = terminalOf.Length - meshes.Rank - left.Rank;
    }

    /// <summary>Degrees of freedom with nothing engaged or held.</summary>
    public int Freedom { get; }

    /// <summary>The number of terminals, which is also the column of the constant term.</summary>
    public int Terminals => terminals.Count;

    /// <summary>What the meshes demand of the terminals.</summary>
    public IReadOnlyList<SparseRow<Exact>> TerminalRows => ties;

    /// <summary>The speed of a part that some state or coupling names, over the terminals.</summary>
    public SparseRow<Exact> Speed(PartReference part) => OverTerminals(SpeedForms.Of<Exact>(graph.BodyOf(part)));

    /// <summary>The speed that a torque law reads, over the terminals.</summary>
    public SparseRow<Exact> Speed(Side side) => OverTerminals(SpeedForms.Of<Exact>(side));

    /// <summary>ωB − ωA, over the terminals.</summary>
    public SparseRow<Exact> Slip(Coupling coupling) => OverTerminals(SpeedForms.Slip<Exact>(coupling, graph));

    /// <summary>The equations of closed couplings and held parts.</summary>
    public IEnumerable<SparseRow<Exact>> Stopping(IEnumerable<Coupling> closed, IEnumerable<PartReference> held) =>
        closed.Select(Slip).Concat(held.Select(Speed));

    /// <summary>The terminals' speeds with these couplings closed, parts held and speeds set; null if that is impossible.</summary>
    public Solution<Exact>? Solve(IEnumerable<Coupling> closed, IEnumerable<PartReference> held, IEnumerable<PrescribedValue> speeds)
    {
        var rows = new List<SparseRow<Exact>>(ties);
        foreach (var coupling in closed)
        {
            rows.Add(Slip(coupling));
        }

        foreach (var part in held)
        {
            rows.Add(Speed(part));
        }

        foreach (var (part, speed) in speeds)
        {
            rows.Add(SetSpeed(part, speed));
        }

        return Solution<Exact>.Of(rows, Terminals);
    }

    /// <summary>All motions with these couplings closed and parts held.</summary>
    public Solution<Exact> Motions(IEnumerable<Coupling> closed, IEnumerable<PartReference> held) => Motions(Stopping(closed, held));

    /// <summary>The equation that sets a part's speed.</summary>
    public SparseRow<Exact> SetSpeed(PartReference part, Exact speed) => Speed(part).Add(Terminals, -speed);

    /// <summary>The terminals' speeds under further equations; null if those are impossible.</summary>
    public Solution<Exact>? Solve(IEnumerable<SparseRow<Exact>> further) => Solution<Exact>.Of([.. ties, .. further], Terminals);

    /// <summary>The same for equations that set no speed, which standing still always meets.</summary>
    public Solution<Exact> Motions(IEnumerable<SparseRow<Exact>> further) =>
        Solve(further) ?? throw new ArgumentException("An equation has a constant term.", nameof(further));

    /// <summary>Every body's speed against its guide, from the terminals' speeds.</summary>
    public Solution<Exact> Expand(Solution<Exact> terminalSpeeds) => terminalSpeeds.Expand(meshes, terminals, terminalOf.Length);

    private void AddTerminals(Model model)
    {
        for (int body = 0; body < terminalOf.Length; body++)
        {
            terminalOf[body] = -1;
        }

        foreach (var coupling in model.Couplings)
        {
            AddTerminal(coupling.A);
            AddTerminal(coupling.B);
        }

        foreach (var state in model.States)
        {
            state.PartReferences.ForEach(AddTerminal);
        }

        foreach (var placed in graph.TorqueElements)
        {
            foreach (var (body, reference) in placed.Sides)
            {
                AddTerminal(body);
                AddTerminal(reference);
            }
        }
    }

    private void AddTerminal(PartReference part) => AddTerminal(graph.BodyOf(part));

    /// <summary>A body's speed is the sum of its spin and those of its guides, so all of them are terminals.</summary>
    private void AddTerminal(Body terminal)
    {
        for (var body = terminal; body.Guide is { } guide && terminalOf[body.Index] < 0; body = guide)
        {
            terminalOf[body.Index] = terminals.Count;
            terminals.Add(body.Index);
        }
    }

    private SparseRow<Exact> OverTerminals(SparseRow<Exact> form)
    {
        var mapped = new SparseRow<Exact>(form.Count + 1);
        for (int i = 0; i < form.Count; i++)
        {
            mapped.Add(terminalOf[form.ColumnAt(i)], form.ValueAt(i));
        }

        return mapped;
    }
}

using System.Globalization;
using GearGraph.Abstractions;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Kinematics;

/// <summary>
/// Finds the constraints that lie in equal parallel paths, and so carry equal loads, by colour refinement. Bodies that a
/// state or a coupling names each start with a colour of their own, and the others with one for each drag. In each round a constraint is
/// coloured by its figures and its bodies' colours, and a body by its constraints' and its guide's, until no colour splits.
/// </summary>
/// <example>
/// An input drives two countershafts, which both drive the output. The two keep one colour, as each has a mesh to the input
/// and one to the output. If their teeth differ, though their ratios do not, the first round parts them.
/// </example>
internal sealed class EqualPaths
{
    /// <summary>Each round passes over the whole train, and a long chain takes as many rounds as it has bodies.</summary>
    private const int MostBodies = 1_000;

    private readonly TrainGraph graph;
    private readonly Dictionary<string, int> palette = [];
    private Dictionary<Body, int> colours;

    private EqualPaths(Model model, TrainGraph graph)
    {
        this.graph = graph;
        var named = model.States.SelectMany(state => state.PartReferences)
            .Concat(model.Couplings.SelectMany(coupling => new[] { coupling.A, coupling.B })).Select(graph.BodyOf)
            .Concat(graph.TorqueElements.Where(placed => placed.Element.DragCurve is null).SelectMany(placed => placed.Sides)
                .Select(side => side.Body))
            .Append(graph.Frame).ToHashSet();
        var drags = graph.TorqueElements.ToLookup(placed => placed.Sides[0].Body, placed => FiguresOf(placed.Element.DragCurve));
        colours = graph.Bodies.Append(graph.Frame).ToDictionary(
            body => body, body => Colour(named.Contains(body) ? $"named {body.Index}" : $"of {body.Holder?.Count} {Sorted(drags[body])}"));
        List<Coloured> constraints;
        int count;
        do
        {
            count = colours.Values.Distinct().Count();
            constraints = [.. graph.Constraints.Select(Describe)];
            Refine(constraints);
        }
        while (colours.Values.Distinct().Count() > count);

        foreach (var alike in constraints.Where(each => each.Sense != 0).GroupBy(each => each.Colour).Select(group => group.ToList()))
        {
            Constraints.AddRange(alike.Count > 1 ? alike.Select(each => each.Placed.Element) : []);
            Equations.AddRange(alike.Skip(1).Select(other => new SparseRow<Real>()
                .Add(alike[0].Placed.Element.Index, Real.FromWhole(alike[0].Sense))
                .Add(other.Placed.Element.Index, Real.FromWhole(-other.Sense))));
        }
    }

    /// <summary>Those that share a load with another.</summary>
    public List<Constraint> Constraints { get; } = [];

    /// <summary>That their loads are equal, with a column for each constraint.</summary>
    public List<SparseRow<Real>> Equations { get; } = [];

    /// <summary>Parallel paths make some row redundant, so most trains need no search.</summary>
    public static bool MayBeIn(TrainGraph graph, SpeedEquations equations) =>
        graph.Constraints.Count > graph.Bodies.Count - equations.Freedom && graph.Bodies.Count <= MostBodies;

    /// <summary>Null if there are none.</summary>
    public static EqualPaths? Find(Model model, TrainGraph graph) =>
        new EqualPaths(model, graph) is { Constraints.Count: > 0 } found ? found : null;

    private static string Sorted(IEnumerable<string> pieces) => string.Join(';', pieces.Order(StringComparer.Ordinal));

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    /// <summary>What makes a wheel more or less stiff.</summary>
    private static string SizeOf(Part part) =>
        part is Wheel wheel ? Text($"{wheel.Module} {wheel.Diameter} {wheel.Helix} {wheel.PressureAngle} {wheel.Shift ?? 0}") : "";

    private static string FiguresOf(PiecewiseLinear? drag) =>
        drag is null ? "" : string.Join(' ', drag.Xs.Zip(drag.Ys, (speed, torque) => Text($"{speed}:{torque}")));

    private int Colour(string description) => palette.TryAdd(description, palette.Count) ? palette.Count - 1 : palette[description];

    private string SideOf(Placed<Constraint> placed, int i, int sense)
    {
        var (constraint, (body, reference)) = (placed.Element, placed.Sides[i]);
        double efficiency = i == 0 ? constraint.BackdriveEfficiency : constraint.Efficiency;
        var coefficient = constraint.Coefficients[i] * sense;
        return Text($"{colours[body]} {colours[reference]} {coefficient} {efficiency} {SizeOf(constraint.Parts[i])}");
    }

    /// <summary>A row says the same with all its signs turned, so the two spellings are compared and the earlier is taken.</summary>
    private Coloured Describe(Placed<Constraint> placed)
    {
        string Spelt(int sense) => Sorted(placed.Sides.Select((_, i) => SideOf(placed, i, sense)));
        int sense = Math.Sign(string.CompareOrdinal(Spelt(-1), Spelt(1)));
        return new Coloured(placed, Colour($"{placed.Element.TypeName}: {Spelt(sense < 0 ? -1 : 1)}"), sense);
    }

    private void Refine(List<Coloured> constraints)
    {
        var links = colours.Keys.ToDictionary(body => body, body => new List<string>());
        foreach (var (placed, colour, sense) in constraints)
        {
            foreach (var (i, side) in placed.Sides.Index())
            {
                links[side.Body].Add($"in {colour} as {SideOf(placed, i, sense)}");
                links[side.Reference].Add($"sees {colour} as {SideOf(placed, i, sense)}");
            }
        }

        foreach (var body in graph.Bodies)
        {
            links[body].Add($"on {colours[body.Guide ?? body]}");
            links[body.Guide ?? body].Add($"guides {colours[body]}");
        }

        colours = colours.ToDictionary(each => each.Key, each => Colour($"{each.Value}: {Sorted(links[each.Key])}"));
    }

    /// <summary>The sense is 1 or −1 for the spelling taken, and 0 if the two are alike.</summary>
    private sealed record Coloured(Placed<Constraint> Placed, int Colour, int Sense);
}

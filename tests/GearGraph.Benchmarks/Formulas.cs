using System.Text.Json;
using GearGraph.Mechanics.Formulas;
using GearGraph.Mechanics.Formulas.Writing;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Numerics.Polynomials;

namespace GearGraph.Benchmarks;

/// <summary>From the loaded ZF 8HP70 to all nine ratios as factored formulas, against SymPy's linsolve and factor.</summary>
internal sealed class Formulas : Subject
{
    public override string Name => "formulas";

    public override void Run(Rig rig)
    {
        var mechanism = Train.Load(Repository.Model("gearboxes/zf-8hp70.yaml"), new MeshTypes()).Mechanism;
        double ours = Timing.Warm(1001, () => Derive(Mechanism.Of(mechanism.Model)))[0];
        string systems = rig.Write("formulas.json", JsonSerializer.Serialize(Systems(mechanism)));
        double theirs = JsonSerializer.Deserialize<double>(Rig.Python("formulas.py", systems));
        Note("structure, solve and nine formulas in basic ratios and in teeth", ours, "ms");
        Note("SymPy's linsolve and factor, in teeth only", theirs, "ms");
        AtLeast("SymPy over GearGraph", theirs / ours, 50);
    }

    private static List<StateFormulas> Derive(Mechanism mechanism) =>
        new TrainFormulas(mechanism).Of(mechanism.Model.States.Select(mechanism.MotionOf));

    /// <summary>SymPy gets the smallest system, one equation a set with no planets, and our formula to confirm.</summary>
    private static IEnumerable<object> Systems(Mechanism mechanism)
    {
        var formulas = new TrainFormulas(mechanism);
        var writer = new FormulaWriter(new SymbolNames(mechanism, formulas));
        string Ascii(Formula formula) => new FormulaText(writer.InSymbols(formula)).Ascii;
        string Speed(int part) => mechanism.Graph.BodyOf(mechanism.Model.Parts[part]) is { IsFrame: false } body ? $"w{body.Index}" : "0";
        string Willis(Relation relation)
        {
            string Side(Polynomial teeth, Modelling.Part end) =>
                $"({Ascii(Factoring.Factor(teeth))})*({Speed(end.Index)} - {Speed(relation.Set.Carrier.Index)})";
            return $"{Side(relation.Product.Denominator, relation.To)} - {Side(relation.Product.Numerator, relation.From)}";
        }

        return mechanism.Model.States.Select(state => new
        {
            equations = formulas.Relations.Select(Willis)
                .Concat(state.Engaged.Select(coupling => $"{Speed(coupling.B.Index)} - {Speed(coupling.A.Index)}"))
                .Append($"{Speed(state.Inputs[0].Index)} - 1"),
            output = Speed(state.Outputs[0].Index),
            ratio = Ascii(formulas.Of(mechanism.MotionOf(state)).Ratio.InTeeth),
        });
    }
}

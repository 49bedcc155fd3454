using GearGraph.Mechanics.Formulas;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Synthesis.Teeth.Candidates;
using GearGraph.Synthesis.Teeth.Specification;

namespace GearGraph.Synthesis.Teeth.Costs;

/// <summary>The loss in the worst targeted state as a cost.</summary>
internal static class LossCost
{
    /// <summary>A mesh that locks itself loses everything, but its teeth are a candidate still.</summary>
    private const double LeastEfficiency = 1e-100;

    public static Cost Of(CandidateSet candidates, SearchSpec spec, TrainFormulas formulas, DiagnosticBag faults)
    {
        if (candidates.Model.Constraints.All(each => each.IsLossless) && candidates.Model.TorqueElements.Count == 0)
        {
            const string Message = "the loss cannot be minimized, as no mesh has any; give an 'efficiency' or a 'friction'";
            faults.Add(SearchDiagnosticIds.ObjectiveUndefined, spec.Location, Message);
        }

        var states = candidates.Mechanism.SolveStates(spec.Targets.Select(target => target.State));
        var efficiencies = MeshEfficiency.OfAll(candidates);

        // The short cuts below take the model's own gains and efficiencies, which a state's parameters may change.
        bool isPlain = states.TrueForAll(solved => solved.State.Variant is null);
        if (isPlain && !efficiencies.Any(mesh => mesh.IsUpperBound) && states is [var only] && IsInSeries(only))
        {
            return InSeries(only, efficiencies);
        }

        return Cost.None with
        {
            OfCandidate = teeth => LossAt(candidates, spec, teeth) is { } loss ? LossBound.ToCost(loss) : double.PositiveInfinity,
            LossBound = isPlain ? new LossBound(candidates, spec, formulas, states, efficiencies) : null,
            ToValue = cost => cost / LossBound.UnitsPerLoss,
        };
    }

    /// <summary>The largest share of the power that a targeted state loses, from the load solver; null if that is not known.</summary>
    public static double? LossAt(CandidateSet candidates, SearchSpec spec, int[] teeth)
    {
        try
        {
            var states = candidates.MechanismWith(teeth).SolveStates(spec.Targets.Select(target => target.State));
            bool areKnown = states.TrueForAll(state => state.Loads.Efficiency is not null);
            return areKnown ? states.Max(state => 1 - state.Loads.Efficiency) : null;
        }
        catch (ModelException)
        {
            return null;
        }
    }

    /// <summary>Whether all the power passes through fixed-axis meshes one after another, so that efficiencies multiply.</summary>
    private static bool IsInSeries(SolvedState state) =>
        state is { Motion.Ports.Count: 2, Loads: { Efficiency: > 0, OtherElements.Length: 0 } }
        && state.Loads.Meshes.All(load => load.Mesh.Reference.IsFrame && load.TorqueOnFirst is not null);

    /// <summary>−ln η adds up along a series. Meshes that lose the same with any teeth are left out.</summary>
    private static Cost InSeries(SolvedState state, MeshEfficiency[] efficiencies)
    {
        var terms = new List<CostTerm>();
        double fixedEfficiency = 1;
        foreach (var load in state.Loads.Meshes.Where(load => load.Driver is not null))
        {
            var mesh = efficiencies[load.Mesh.Mesh.Index];
            bool firstDrives = load.Driver == load.Mesh.Mesh.First;
            if (mesh.Sources == 0)
            {
                fixedEfficiency *= mesh.Given.When(firstDrives);
            }
            else
            {
                double Efficiency(int[] teeth) => Math.Max(mesh.At(teeth).When(firstDrives), LeastEfficiency);
                terms.Add(new CostTerm(mesh.Sources, teeth => LossBound.ToCost(-Math.Log(Efficiency(teeth)))));
            }
        }

        return new Cost([.. terms], IsSum: true) { ToValue = cost => 1 - (fixedEfficiency * Math.Exp(-cost / LossBound.UnitsPerLoss)) };
    }
}

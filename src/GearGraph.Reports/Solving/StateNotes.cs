using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph.Reports.Solving;

/// <summary>What a table of ratios does not show, in sentences.</summary>
internal static class StateNotes
{
    private const int MostNamed = 6;

    /// <summary>The notes on one state, each to follow its name.</summary>
    public static List<string> Of(StateResult state, Mechanism mechanism)
    {
        var solved = state.Solved;
        mechanism = mechanism.For(solved.State);
        var model = mechanism.Model;
        var (motion, loads) = solved;
        List<string?> notes =
        [
            motion.Status switch
            {
                StateStatus.Locked when motion.Conflict is { } conflict => $"locked: {MotionMessages.WhyLocked(conflict, motion.State)}",
                StateStatus.Neutral => $"neutral: {MotionMessages.WhyNeutral(motion, withRatio: false)}"
                    + (MotionMessages.HowToDrive(motion, model) is { } cure ? $"; {cure}" : ""),
                StateStatus.Driving when motion.Slipping.Count > 0 => $"{MotionMessages.Name(motion.Slipping)} slips"
                    + (motion.WithoutSlip?.Ratio is { } ratio ? $"; without slip, the ratio is {ratio.ToStringWithDecimal()}" : ""),
                StateStatus.Parked => "parked: the output is held while the input turns",
                _ when motion.State.Outputs.Count == 0 => "there is no ratio without an 'output'; --state lists every speed",
                _ => null,
            },
            motion is { Status: StateStatus.Neutral, WithoutSlip.Ratio: { } geared }
                ? $"without slip, the ratio is {geared.ToStringWithDecimal()}"
                : null,
            .. motion.Relations.Select(relation => Relation(relation, mechanism.Graph)),
            motion.IsAtRest && loads.Torques is not null && model.Constraints.Any(each => !each.IsLossless)
                ? "at rest, the torques are those without losses"
                : null,
            .. loads.HoldingRanges.Where(range => range.Low != range.High).Select(range => Holding(range, motion, mechanism.Graph)),
            loads.IsBackDriven
                ? "the torques given make the output drive, and the efficiency is for that direction; a load's torque opposes its speed"
                : null,
            loads.IsSelfLocking == true ? SelfLocking(solved) : null,
            loads.LettingGo.Count == 0
                ? null
                : $"no engine braking: {Freewheels(loads.LettingGo)} under drive, and lets go when the output drives",
            Bridged(motion, model),
            PowerSection.Note(state),
            Circulating(loads, inMeshes: false, "circulating power, as a multiple of the power in:"),
            Circulating(loads, inMeshes: true, "rolling power, as a multiple of the power in:"),
        ];
        return notes.FindAll(note => note is not null).ConvertAll(note => note + ".");
    }

    /// <summary>The notes that hold for every state.</summary>
    public static IEnumerable<string> OfAll(Mechanism mechanism) =>
        new[] { SliderDirections.Note(mechanism.Graph), EqualShares(mechanism), Lossless(mechanism.Model) }.OfType<string>();

    private static string? EqualShares(Mechanism mechanism) => mechanism.EqualPaths is { Constraints: var sharing }
        ? $"Equal paths are taken to share their load equally, as planets are: "
            + $"{Prose.List(sharing.Select(each => each.Label), most: MostNamed)}."
        : null;

    /// <summary>Says which meshes were taken as lossless; null if none was.</summary>
    private static string? Lossless(Model model)
    {
        var stated = model.Constraints.Where(each => each.Statement is not null).ToList();
        return stated.FindAll(each => !each.HasEfficiency) switch
        {
            [] => null,
            var all when all.Count == stated.Count && model.TorqueElements.Count == 0 =>
                "Meshes are taken as lossless; give an 'efficiency' or 'friction' for losses.",
            var some => $"Taken as lossless: {Prose.List(some.Select(each => each.Label).Distinct(), most: MostNamed)}.",
        };
    }

    /// <summary>"axle = 18/13 × engine - 5/13 × generator". A factor between a slider and a shaft has its unit.</summary>
    private static string Relation(PortRelation relation, TrainGraph graph)
    {
        bool slides = graph.BodyOf(relation.Port).IsSlider;
        string Term(PortTerm term, int position)
        {
            string unit = graph.BodyOf(term.Port).IsSlider == slides ? "" : $" {Words.SpeedUnit(slides)} per {Words.SpeedUnit(!slides)}";
            string factor = term.Factor.Abs() == 1 && unit.Length == 0 ? "" : $"{term.Factor.Abs()}{unit} × ";
            var (plus, minus) = position == 0 ? ("", "-") : (" + ", " - ");
            return (term.Factor.Sign < 0 ? minus : plus) + factor + term.Port.Name;
        }

        return $"in speeds, {relation.Port.Name} = {(relation.Terms.Count == 0 ? "0" : string.Concat(relation.Terms.Select(Term)))}";
    }

    private static string Holding(HoldingTorques range, Motion motion, TrainGraph graph)
    {
        bool slides = graph.BodyOf(range.Port).IsSlider;
        string Amount(double torque) => $"{Prose.Number(torque)} {Words.TorqueUnit(slides)}";
        string bounds = (double.IsFinite(range.Low), double.IsFinite(range.High)) switch
        {
            (true, true) => $" from {Prose.Number(range.Low)} to {Amount(range.High)}",
            (true, false) => $" of {Amount(range.Low)} or above",
            (false, true) => $" of {Amount(range.High)} or below",
            _ => "",
        };
        string load = $"any {(slides ? "force" : "torque")}{bounds}";
        return motion.PortSpeed(graph.BodyOf(range.Port)) is { IsZero: true }
            ? $"the port {range.Port.Name} stays at rest under {load}"
            : $"with friction in the meshes that stand, {range.Port.Name} may have {load}";
    }

    private static string SelfLocking(SolvedState solved) => solved.Loads.BackdriveEfficiency switch
    {
        _ when solved.Motion.IsAtRest => "self-locking: once it turns, power passes one way only",
        0 => "self-locking: the output cannot drive the input",
        _ => "self-locking: the input cannot drive the output",
    };

    private static string Freewheels(IReadOnlyList<Coupling> freewheels) =>
        (freewheels.Count > 1 ? "each of the freewheels " : "freewheel ") + Prose.List(freewheels.Select(each => each.Name)) + " holds";

    private static string? Bridged(Motion motion, Model model)
    {
        bool IsIdle(Coupling coupling) =>
            coupling.Kind == CouplingKind.Freewheel && motion.Slip(coupling) is { IsZero: true } && !motion.Holding.Contains(coupling);
        return motion.Status == StateStatus.Driving && model.Couplings.Where(IsIdle).ToList() is [_, ..] idle
            ? $"freewheel {Prose.List(idle.Select(freewheel => freewheel.Name))} has no slip, but takes no load under these torques"
            : null;
    }

    private static string? Circulating(Loads loads, bool inMeshes, string lead)
    {
        static string FactorOf(Circulation found) => Prose.Number(found.Factor, digits: 4);
        var groups = Grouping.ByKey(loads.Circulating.Where(found => found.IsMesh == inMeshes), FactorOf);
        var factors = groups[..Math.Min(groups.Count, MostNamed)]
            .ConvertAll(alike => $"{FactorOf(alike[0])} in {Prose.List(alike.ConvertAll(found => found.Name), most: MostNamed)}");
        return factors.Count == 0 ? null : $"{lead} {string.Join("; ", factors)}";
    }
}

using GearGraph.Design.Forces;
using GearGraph.Design.Geometry;
using GearGraph.Mechanics.Electric;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Shifting;
using GearGraph.Mechanics.Statics;
using GearGraph.Mechanics.Vehicles;
using GearGraph.Modelling;

namespace GearGraph;

/// <summary>
/// The speeds and loads of one state. Speeds are in rpm and torques in N·m; for a slider, mm/s and N. With no speed or
/// torque given, the input has 1 of each, so that results read as factors. What the train does not determine is null.
/// </summary>
public sealed class StateResult
{
    private readonly Mechanism mechanism;
    private readonly ToothForces toothForces;

    private StateResult(Mechanism mechanism, SolvedState solved, ToothForces toothForces, double? step, double? roadSpeed)
    {
        (this.mechanism, Solved, this.toothForces, Step, RoadSpeed) = (mechanism, solved, toothForces, step, roadSpeed);
        Diagnostics = solved.Diagnostics;
    }

    /// <summary>The state's name.</summary>
    public string Name => Solved.State.Name;

    /// <summary>Whether it drives.</summary>
    public StateStatus Status => Motion.Status;

    /// <summary>The clutches and brakes that are engaged.</summary>
    public IReadOnlyList<string> Engaged => field ??= NamesOf(Solved.State.Engaged);

    /// <summary>The parameters that the state sets, with their values in it.</summary>
    public IReadOnlyList<ParameterValue> Settings => field ??= ParameterValue.AllOf(Solved.State.Settings);

    /// <summary>Those of them that only stand ready for another state.</summary>
    public IReadOnlyList<string> Preselected => field ??= NamesOf(Solved.State.Preselected);

    /// <summary>
    /// Input speed over output speed, negative if the sense reverses. Inputs that are geared together have the ratio from
    /// the first. Null with other inputs, or with several outputs.
    /// </summary>
    public Exact? Ratio => Motion.Ratio;

    /// <summary>Output speed over input speed.</summary>
    public Exact? Gain => Motion.Gain;

    /// <summary>Where one port slides: the millimetres that it moves for one turn of the other.</summary>
    public Exact? Travel => Motion.Travel;

    /// <summary>This forward gear's ratio over the next one's, among the states that were solved with it; else null.</summary>
    public double? Step { get; }

    /// <summary>The <c>vehicle</c>'s speed in km/h, positive in the first state's direction; null if it is not known.</summary>
    public double? RoadSpeed { get; }

    /// <summary>How the ports' speeds are tied. Empty for one input and one output, where the ratio says it all.</summary>
    public IReadOnlyList<SpeedRelation> Relations => field ??= [.. Motion.Relations.Select(relation => new SpeedRelation(relation))];

    /// <summary>Every part's speed against the frame, by name. A satellite on a tilted axis has only a spin.</summary>
    public IReadOnlyDictionary<string, Exact?> Speeds =>
        field ??= ByName(mechanism.Model.Parts, IsNotFrame, part => part.Name, Motion.Speed);

    /// <summary>Each satellite's speed against its carrier.</summary>
    public IReadOnlyDictionary<string, Exact?> Spins => field ??= ByName(
        mechanism.Model.Parts,
        part => IsNotFrame(part) && mechanism.Graph.BodyOf(part).Holder is not null,
        part => part.Name,
        part => Motion.Spin(mechanism.Graph.BodyOf(part)));

    /// <summary>For each open clutch, brake and freewheel, the speed of its second part less that of its first.</summary>
    public IReadOnlyDictionary<string, Exact?> Slips =>
        field ??= ByName(OpenCouplings, coupling => coupling.Name, Motion.Slip);

    /// <summary>
    /// The inertia that the first input feels, in kg·m², or kg if it slides. Null without <c>inertias</c>, or unless that input
    /// sets the speed of every port.
    /// </summary>
    /// <exception cref="ModelException">A planet has a mass, but no known orbit.</exception>
    public double? Inertia => mechanism.InertiaAtInput(Motion);

    /// <summary>The freewheels that hold.</summary>
    public IReadOnlyList<string> Holding => field ??= NamesOf(Motion.Holding);

    /// <summary>The bodies whose speeds are left open.</summary>
    public IReadOnlyList<string> Free => field ??= [.. Motion.Free.Select(body => body.Name)];

    /// <summary>In a locked state, a least set of couplings and held parts that lock it.</summary>
    public IReadOnlyList<string> Fighting => field ??= Motion.Conflict is { } conflict
        ? [.. conflict.Couplings.Select(coupling => coupling.Name), .. conflict.Held.Select(part => part.Name)]
        : [];

    /// <summary>
    /// What the outside applies to each port, held part and the <c>frame</c>, and what each closed coupling's first part
    /// applies to its second. Empty if there is no steady state; <see cref="Status"/> or <see cref="Diagnostics"/> says why.
    /// </summary>
    public IReadOnlyDictionary<string, double?> Torques => field ??= ByName(Loads.Torques ?? [], each => each.Name, each => each.Value);

    /// <summary>The power that enters at each port, in W; negative where it leaves.</summary>
    public IReadOnlyDictionary<string, double?> Powers =>
        field ??= ByName(Loads.Torques ?? [], torque => torque.Kind == TorqueKind.Port, port => port.Name, port => port.Power);

    /// <summary>
    /// With losses: for each port at rest whose torque is not given, the torques that keep it at rest. For the input of a
    /// parked state, those that it may have while the output stands.
    /// </summary>
    public IReadOnlyDictionary<string, HoldingRange> HoldingRanges =>
        field ??= ByName(Loads.HoldingRanges, range => range.Port.Name, range => new HoldingRange(range.Low, range.High));

    /// <summary>Power out over power in, in the direction that the given torques ask for; 0 if that locks.</summary>
    public double? Efficiency => Loads.Efficiency;

    /// <summary>The same for this motion with the output driving; 0 if that locks, null if a freewheel lets go.</summary>
    public double? BackdriveEfficiency => Loads.BackdriveEfficiency;

    /// <summary>Whether either of those directions locks; at rest, whether one does once the train turns.</summary>
    public bool? IsSelfLocking => Loads.IsSelfLocking;

    /// <summary>For each part, coupling or mesh that passes more power than enters the train: how many times as much.</summary>
    public IReadOnlyDictionary<string, double> Circulating => field ??= ByName(Loads.Circulating, each => each.Name, each => each.Factor);

    /// <summary>Where each watt goes; null unless all powers and losses are known.</summary>
    public PowerBalance? PowerBalance => field ??= PowerBalance.Of(Loads, Electric);

    /// <summary>What the model's <c>electric</c> machines and their battery do; null if it has none, or the state has no loads.</summary>
    public ElectricResult? Electric => field ??= ElectricResult.Of(ElectricResolver.Of(mechanism.Model, Solved.State), Loads);

    /// <summary>The meshes, in the model's order.</summary>
    public IReadOnlyList<MeshResult> Meshes => field ??= MeshResult.AllOf(mechanism.Model, Loads);

    /// <summary>The forces on teeth and planet pins.</summary>
    public ForcesResult Forces => field ??= Limits.Within(Solved.State.Location, () => ForcesResult.Of(toothForces, Loads));

    /// <summary>The output's free play; null if no mesh has backlash, or the state has not one output that its inputs hold.</summary>
    public BacklashResult? Backlash => field ??= FreePlay.IsGiven(mechanism.Model)
        && Limits.Within(Solved.State.Location, () => new FreePlay(mechanism, toothForces).Of(Motion)) is { } play ? new(play) : null;

    /// <summary>Errors for a locked state or a missed <c>expect</c>, and warnings for loads that are missing.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    internal SolvedState Solved { get; }

    internal Mechanism Mechanism => mechanism;

    private Motion Motion => Solved.Motion;

    private Loads Loads => Solved.Loads;

    private Coupling[] OpenCouplings => mechanism.Model.Couplings is [_, ..] all ? [.. all.Except(Motion.Closed)] : [];

    /// <summary>Solves some states, each with its own parameters. <paramref name="spread"/> is that of their forward gears.</summary>
    /// <exception cref="ModelException">The torques of some state do not set its loads.</exception>
    internal static List<StateResult> AllOf(Mechanism mechanism, IReadOnlyList<State> states, out double? spread)
    {
        var solved = mechanism.SolveStates(states);
        var steps = solved.Count > 1 ? new GearSteps(solved.Select(each => each.Motion)) : null;
        var forces = new ToothForces(mechanism);
        var road = mechanism.Model.Definition.Root.Has(VehicleKeys.Vehicle) ? new RoadSpeeds(mechanism) : null;
        spread = steps?.Spread;
        return solved.ConvertAll(each =>
        {
            var own = mechanism.For(each.State);
            var ownForces = own == mechanism ? forces : new ToothForces(own);
            return new StateResult(own, each, ownForces, steps?.StepFrom(each.State), road?.Of(each.Motion));
        });
    }

    private static bool IsNotFrame(Part part) => part.Index != Model.FrameIndex;

    private static string[] NamesOf(IReadOnlyList<Coupling> couplings) =>
        couplings.Count == 0 ? [] : [.. couplings.Select(each => each.Name)];

    private Dictionary<string, TValue> ByName<T, TValue>(IReadOnlyList<T> items, Func<T, string> name, Func<T, TValue> value) =>
        ByName(items, isTaken: null, name, value);

    /// <summary>Of items with one name, the first counts.</summary>
    private Dictionary<string, TValue> ByName<T, TValue>(
        IReadOnlyList<T> items, Func<T, bool>? isTaken, Func<T, string> name, Func<T, TValue> value)
    {
        var byName = new Dictionary<string, TValue>();
        return items.Count == 0 ? byName : Limits.Within(Solved.State.Location, () =>
        {
            for (int i = 0; i < items.Count; i++)
            {
                if (isTaken is null || isTaken(items[i]))
                {
                    byName.TryAdd(name(items[i]), value(items[i]));
                }
            }

            return byName;
        });
    }
}

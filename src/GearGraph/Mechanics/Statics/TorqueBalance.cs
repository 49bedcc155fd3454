using System.Globalization;
using GearGraph.Abstractions;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>
/// The equations of an operating point, with some freewheels holding and some torques given. The unknowns are the speeds that the
/// torque laws read and the state leaves open. Statics sets some of the laws' torques from those given, and each of these must agree
/// with its law: that is one equation. The laws' other torques are applied as loads.
/// </summary>
/// <example>
/// With an engine's speed and torque given, the turbine's speed is the unknown. Statics sets the pump's torque, and the equation
/// is that the curve gives the same. The turbine's torque is then applied to the gearbox, which gives the output's.
/// </example>
internal sealed class TorqueBalance
{
    private const double UsualSpeed = 1000;

    private readonly Mechanism mechanism;
    private readonly Motion basis;
    private readonly IReadOnlyList<PrescribedValue> torques;
    private readonly List<SparseRow<Exact>> known;
    private readonly List<SparseRow<Exact>> unknowns = [];
    private readonly Equilibrium equilibrium;

    /// <summary>For each side of each law, whether statics sets its torque.</summary>
    private readonly bool[] isSet;

    /// <param name="mechanism">The train.</param>
    /// <param name="basis">The state's motion by the speed equations alone.</param>
    /// <param name="holding">Freewheels whose holding the given speeds allow.</param>
    /// <param name="torques">The torques and powers to use.</param>
    public TorqueBalance(Mechanism mechanism, Motion basis, IReadOnlyList<Coupling> holding, IReadOnlyList<PrescribedValue> torques)
    {
        (this.mechanism, this.basis, Holding, this.torques) = (mechanism, basis, holding, torques);
        known = [.. Equations.Stopping(basis.State.Engaged.Concat(holding), basis.State.Held)];
        known.AddRange(basis.GivenSpeeds.Select(given => Equations.SetSpeed(given.Part, given.Value)));
        var sides = Graph.TorqueElements.SelectMany(placed => placed.Sides).Select(Equations.Speed).ToList();
        var given = TerminalSpeeds([]);
        Scale = sides.Select(side => Math.Abs(given.ValueOf(side)?.Value ?? 0)).Append(0).Max() is >= 1 and var most ? most : UsualSpeed;
        foreach (var form in sides.Concat(torques.Where(torque => torque.IsPower).Select(power => Equations.Speed(power.Part))))
        {
            if (TerminalSpeeds(new double[unknowns.Count]).ValueOf(form) is null)
            {
                unknowns.Add(form);
            }
        }

        equilibrium = new Equilibrium(mechanism, MotionAt(new double[unknowns.Count]), withTorqueLaws: true) { SharesEqually = false };

        // With the drags applied, each side of a converter has an equation of its own, which few losses and steps enter.
        (isSet, var loads) = SidesSetByStatics(placed => placed.Element.DragCurve is null ? 1 : 0);
        Surplus = loads is null ? 1 : isSet.Count(set => set) - unknowns.Count;
        SetsAllPorts = Enumerable.Range(equilibrium.FirstPort, basis.Ports.Count).All(port => loads?[port] is not null);
    }

    public IReadOnlyList<Coupling> Holding { get; }

    /// <summary>How many more speeds and torques are given than the speeds need; negative if too few.</summary>
    public int Surplus { get; }

    /// <summary>Whether the torque of every port follows, and not only the speeds.</summary>
    public bool SetsAllPorts { get; }

    /// <summary>The number of open speeds.</summary>
    public int Unknowns => unknowns.Count;

    /// <summary>The speed that an unknown of 1 stands for.</summary>
    public double Scale { get; }

    /// <summary>Whether <see cref="Solve"/> could not rule out other operating points than those that it gave.</summary>
    public bool MayMissPoints { get; private set; }

    /// <summary>The freewheels that would have had to pull at some speeds that <see cref="Solve"/> found, and so ruled them out.</summary>
    public List<Coupling> LettingGo { get; } = [];

    /// <summary>Whether, without slip, the outputs would follow what is driven, or share it as those of a differential do.</summary>
    public bool Drives
    {
        get
        {
            var state = basis.State;
            List<Coupling> closed = [.. state.Engaged, .. Holding, .. LockUp.Clutches(Graph)];
            var stopped = Equations.Motions(closed, state.Held.Concat(basis.Ports.Except(state.Outputs)));
            bool Splits() => PortRelations.Find(basis.Ports, Equations.Motions(closed, state.Held), Equations)
                .Exists(relation => LockUp.TiesOutputs(relation, state));
            return state.Outputs.All(output => stopped.ValueOf(Equations.Speed(output)) is not null)
                || (basis.WithoutSlip is not null && Splits() && SetsSpeedsOf(state.Outputs));
        }
    }

    private TrainGraph Graph => mechanism.Graph;

    private SpeedEquations Equations => mechanism.Equations;

    /// <summary>The operating points, where <see cref="Surplus"/> is 0.</summary>
    public IEnumerable<OperatingPoint> Solve()
    {
        var open = new Freewheels(
            Equations, [.. mechanism.Model.Couplings.Where(coupling => coupling.Kind == CouplingKind.Freewheel).Except(Holding)]);
        var search = new BalanceRoots(this, Graph, torques);
        var roots = search.Find();
        MayMissPoints = search.MayMissSome;
        foreach (double[] root in roots.Select(found => Array.ConvertAll(found, Tidied)))
        {
            var motion = MotionAt(root);
            if ((unknowns.Count > 0 && Beyond(motion).Count > 0) || open.Jamming(TerminalSpeeds(root)).Count > 0
                || LoadsAt(motion) is not { } steady)
            {
                continue;
            }

            var pulling = Pulling(steady);
            LettingGo.AddRange(pulling);
            if (pulling.Count == 0)
            {
                yield return new OperatingPoint(this, Classified(motion, root), equilibrium, steady);
            }
        }
    }

    /// <summary>The laws whose data do not reach the speeds.</summary>
    public List<TorqueElement> Beyond(Motion motion) =>
        [.. Graph.TorqueElements.Where(placed => !placed.Element.Covers(motion.SpeedsOf(placed))).Select(placed => placed.Element)];

    /// <summary>The motion at some values of the unknowns.</summary>
    public Motion MotionAt(double[] x) => new(basis.State, basis.Status, Graph, Equations.Expand(TerminalSpeeds(x)))
    {
        Holding = Holding,
        Ports = basis.Ports,
    };

    /// <summary>The equations there; null if statics has no solution.</summary>
    public BalanceTrial? At(double[] x)
    {
        var motion = MotionAt(x);
        double[] laws = LawEfforts(motion);
        int[] set = [.. Enumerable.Range(0, laws.Length).Where(side => isSet[side])];
        return Settle(equilibrium, motion, laws, isSet) is { Even.Particular: var loads }
            ? new(motion, [.. set.Select(side => loads[equilibrium.FirstLawSide + side].Value)], [.. set.Select(side => laws[side])])
            : null;
    }

    /// <summary>Drops the last digits of a speed, which are only rounding, so that 1700 is not given as 1699.99999999999.</summary>
    private double Tidied(double unknown) =>
        double.Parse((unknown * Scale).ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) / Scale;

    /// <summary>Applies each law's torque in order of rank, unless those before it and the ones given have set it.</summary>
    private (bool[] IsSet, Solution<Real>? Loads) SidesSetByStatics(Func<Placed<TorqueElement>, int> rank)
    {
        int[] ranks = [.. Graph.TorqueElements.SelectMany(placed => placed.Sides.Select(_ => rank(placed)))];
        var (set, lossless) = (new bool[ranks.Length], new Flow?[Graph.Constraints.Count]);
        var rows = torques.Select(torque => PortEffort(torque, torque.Value)).ToList();
        var loads = equilibrium.Solve(lossless, rows);
        foreach (int side in Enumerable.Range(0, ranks.Length).OrderBy(side => ranks[side]))
        {
            set[side] = loads?[equilibrium.FirstLawSide + side] is not null;
            if (!set[side])
            {
                rows.Add(equilibrium.Set(equilibrium.FirstLawSide + side, Real.One));
                loads = equilibrium.Solve(lossless, rows);
            }
        }

        return (set, loads);
    }

    private SparseRow<Real> PortEffort(PrescribedValue given, Exact torque) => equilibrium.SetEffort(
        GivenTorques.PortOf(given.Part, basis, Graph), Real.Of(torque * SpeedForms.UnitEffort(Graph.BodyOf(given.Part).IsSlider)));

    private Solution<Exact> TerminalSpeeds(double[] x)
    {
        var set = x.Select((value, i) => unknowns[i].Copy().Add(Equations.Terminals, -Exact.Of(Term.Rounded("speed", value * Scale))));
        return Equations.Solve(known.Concat(set)) ?? throw new InvalidOperationException("Speeds that are open can be chosen.");
    }

    private bool SetsSpeedsOf(IEnumerable<PartReference> parts) =>
        parts.All(part => TerminalSpeeds(new double[unknowns.Count]).ValueOf(Equations.Speed(part)) is not null);

    private double[] LawEfforts(Motion motion) => [.. Graph.TorqueElements.SelectMany(motion.EffortsOf)];

    /// <summary>
    /// The loads at a root. A drag that stands holds whatever reaches it, so statics sets its torque before any other.
    /// Equal paths share their load, where the laws' torques on them allow that.
    /// </summary>
    private SteadyState? LoadsAt(Motion motion)
    {
        int Rank(Placed<TorqueElement> placed) => placed switch
        {
            { Element.DragCurve: null } => 1,
            _ when motion.SpeedsOf(placed) is [0] => 2,
            _ => 0,
        };
        double[] laws = LawEfforts(motion);
        bool[] set = unknowns.Count == 0 ? isSet : SidesSetByStatics(Rank).IsSet;
        var sharing = mechanism.EqualPaths is null ? null : new Equilibrium(mechanism, motion, withTorqueLaws: true);
        return (sharing is null ? null : Settle(sharing, motion, laws, set)) ?? Settle(equilibrium, motion, laws, set);
    }

    private SteadyState? Settle(Equilibrium balances, Motion motion, double[] laws, bool[] set)
    {
        var rows = new List<SparseRow<Real>>();
        foreach (var given in torques)
        {
            if (motion.TorqueOf(given) is not { } torque)
            {
                return null;
            }

            rows.Add(PortEffort(given, torque));
        }

        rows.AddRange(Enumerable.Range(0, laws.Length).Where(side => !set[side])
            .Select(side => equilibrium.Set(equilibrium.FirstLawSide + side, Real.Of(laws[side]))));
        return new PowerFlow(balances, Graph, motion, creep: null).Settle(rows);
    }

    /// <summary>A freewheel can push its second part ahead, but never hold it back.</summary>
    private List<Coupling> Pulling(SteadyState steady) =>
        [.. Holding.Where((_, i) => steady[equilibrium.FirstCoupling + basis.State.Engaged.Count + i] < 0)];

    /// <summary>The motion with its status and gain.</summary>
    private Motion Classified(Motion motion, double[] root)
    {
        var state = basis.State;
        bool isAsBasis = basis.WithoutSlip is null && (basis.Status == StateStatus.Parked || Holding.SequenceEqual(basis.Holding));
        var status = Drives ? StateStatus.Driving : StateStatus.Neutral;
        var quotient = status == StateStatus.Driving && state is { Inputs: [var input], Outputs: [var output] }
            && motion.PortSpeed(Graph.BodyOf(input)) is { IsZero: false } speed
            ? motion.PortSpeed(Graph.BodyOf(output)) / speed
            : null;
        var (gain, travel) = isAsBasis ? (basis.Gain, basis.Travel) : PortRelations.GainOrTravel(quotient, state, Graph);
        return new Motion(state, isAsBasis ? basis.Status : status, Graph, Equations.Expand(TerminalSpeeds(root)))
        {
            Gain = gain,
            Travel = travel,
            Holding = Holding,
            Ports = basis.Ports,
            GivenSpeeds = basis.GivenSpeeds,
            Relations = basis.Relations,
            PortConstraints = basis.PortConstraints,
            Slipping = status == StateStatus.Driving ? basis.Slipping : [],
            WithoutSlip = status == StateStatus.Driving ? basis.WithoutSlip : null,
        };
    }
}

/// <summary>For each side of a law whose torque statics sets: what that needs at some speeds, and what the law gives.</summary>
internal sealed record BalanceTrial(Motion Motion, double[] Needed, double[] Given)
{
    /// <summary>Torques that differ by less than this share agree.</summary>
    private const double Rounding = 1e-14;

    public double[] Residuals => [.. Needed.Zip(Given, Difference)];

    private static double Difference(double a, double b) => Math.Abs(a - b) <= Rounding * (Math.Abs(a) + Math.Abs(b)) ? 0 : a - b;
}

/// <summary>Speeds at which the torque laws balance, and the loads there.</summary>
internal sealed record OperatingPoint(TorqueBalance Balance, Motion Motion, Equilibrium Equilibrium, SteadyState Steady);

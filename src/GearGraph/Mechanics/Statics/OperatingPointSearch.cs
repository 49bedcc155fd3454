using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics.Dense;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>
/// Finds a state's operating points. Each choice of holding freewheels is a <see cref="TorqueBalance"/>, and a solution counts if
/// those push and the others overrun.
/// </summary>
/// <param name="mechanism">The state's own train.</param>
/// <param name="basis">Its motion by the speed equations alone.</param>
internal sealed class OperatingPointSearch(Mechanism mechanism, Motion basis)
{
    private const int MostFreewheels = 8;

    public Motion Basis => basis;

    /// <summary>Positive if too many speeds and torques are given for every choice of freewheels; negative if too few for some.</summary>
    public int LeastSurplus => Balances.Min(balance => balance.Surplus);

    /// <summary>Whether <see cref="Find"/> could not rule out other points than those that it gave.</summary>
    public bool MayMissPoints => Balances.Exists(balance => balance.MayMissPoints);

    /// <summary>The freewheels of the gear that would have had to pull at a point that <see cref="Find"/> met.</summary>
    public List<Coupling> LettingGo =>
        Balances.Find(balance => balance.Holding.SequenceEqual((basis.WithoutSlip ?? basis).Holding))?.LettingGo.Distinct().ToList() ?? [];

    /// <summary>The speeds that tell operating points apart. Those of idle members, behind freewheels with no load, do not.</summary>
    public IEnumerable<Side> Deciding => basis.Ports.Select(port => Side.AsPort(mechanism.Graph.BodyOf(port)))
        .Concat(mechanism.Graph.TorqueElements.SelectMany(placed => placed.Sides));

    private State State => basis.State;

    private List<TorqueBalance> Balances => field ??= [.. HoldingChoices().Select(BalanceWith)];

    public static bool Differ(OperatingPoint a, OperatingPoint b, Side side) =>
        a.Motion.Speed(side) is { } one && b.Motion.Speed(side) is { } other && !Roots.AreOne(one.Value, other.Value);

    /// <summary>The same, less the values that an override has made unneeded. A speed gives way to a speed before a torque does.</summary>
    public OperatingPointSearch WithoutSurplus()
    {
        if (LeastSurplus <= 0)
        {
            return this;
        }

        var speeds = basis.GivenSpeeds.Reverse().ToList();
        State Without(PrescribedValue speed) => State with { Speeds = [.. basis.GivenSpeeds.Except([speed])] };
        IEnumerable<State> lesser =
        [
            .. speeds.Where(speed => speed is { IsBesideOverride: true, IsFallback: true }).Select(Without),
            .. State.Torques.Reverse().Where(torque => torque is { IsBesideOverride: true, IsFallback: false })
                .Select(torque => State with { Torques = [.. State.Torques.Except([torque])] }),
            .. speeds.Where(speed => speed.IsBesideOverride != speed.IsFallback).Select(Without),
        ];
        return lesser.Select(mechanism.MotionOf).Where(motion => motion.Status != StateStatus.Locked)
            .Select(motion => new OperatingPointSearch(mechanism, motion))
            .FirstOrDefault(other => other.LeastSurplus < LeastSurplus)?.WithoutSurplus() ?? this;
    }

    /// <summary>A gear that can drive is taken to, though drags alone may also take up the power with its freewheel let go.</summary>
    public List<OperatingPoint> Find()
    {
        var byDriving = Balances.Where(balance => balance.Surplus == 0).ToLookup(balance => balance.Drives);
        return PointsOf(byDriving[true]) is [_, ..] driving ? driving : PointsOf(byDriving[false]);
    }

    private List<OperatingPoint> PointsOf(IEnumerable<TorqueBalance> balances)
    {
        var points = new List<OperatingPoint>();
        foreach (var point in balances.SelectMany(balance => balance.Solve()))
        {
            int same = points.FindIndex(known => !Deciding.Any(side => Differ(known, point, side)));
            if (same < 0)
            {
                points.Add(point);
            }
            else if (HoldsAsWithoutSlip(point))
            {
                points[same] = point;
            }
        }

        return points;
    }

    /// <summary>
    /// Beside a closed brake, a freewheel gives the same speeds whether it holds or not. It shares the load if it would in the
    /// locked-up train, under the same torque on the input.
    /// </summary>
    private bool HoldsAsWithoutSlip(OperatingPoint point)
    {
        if (State.Inputs is not [var input] || point.Motion.PortSpeed(mechanism.Graph.BodyOf(input)) is not { } speed
            || point.Steady[point.Equilibrium.FirstPort] is not { } effort || point.Balance.Holding.Count == 0)
        {
            return false;
        }

        var locked = mechanism.MotionOf(State with
        {
            Engaged = [.. State.Engaged, .. LockUp.Clutches(mechanism.Graph)],
            Speeds = [new(input, speed)],
            Torques = [new(input, Math.Sign(effort))],
        });
        return locked.Holding.SequenceEqual(point.Balance.Holding);
    }

    /// <summary>The sets of freewheels that the given speeds let hold, the smallest first.</summary>
    private IEnumerable<List<Coupling>> HoldingChoices()
    {
        bool CanHold(List<Coupling> holding) =>
            mechanism.Equations.Solve(State.Engaged.Concat(holding), State.Held, basis.GivenSpeeds) is not null;
        var open = mechanism.Model.Couplings.Where(coupling => coupling.Kind == CouplingKind.Freewheel && CanHold([coupling])).ToList();
        return open.Count > MostFreewheels
            ? throw new LimitException($"more than {MostFreewheels} freewheels are undecided beside a torque law; make some clutches")
            : Enumerable.Range(0, 1 << open.Count).OrderBy(int.PopCount)
                .Select(mask => open.Where((_, i) => (mask >> i & 1) == 1).ToList()).Where(CanHold);
    }

    /// <summary>With the torques asked for, and each fallback that is still needed. A parked output falls back on 0.</summary>
    private TorqueBalance BalanceWith(List<Coupling> holding)
    {
        var torques = State.Torques.Where(torque => !torque.IsFallback).ToList();
        var balance = new TorqueBalance(mechanism, basis, holding, torques);
        var parked = basis.Status == StateStatus.Parked ? State.Outputs.Select(output => new PrescribedValue(output, 0)) : [];
        foreach (var fallback in State.Torques.Where(torque => torque.IsFallback).Concat(parked))
        {
            if ((balance.Surplus < 0 || !balance.SetsAllPorts) && !torques.Exists(torque => torque.Part.Index == fallback.Part.Index)
                && new TorqueBalance(mechanism, basis, holding, [.. torques, fallback]) is { Surplus: <= 0 } fuller)
            {
                torques = [.. torques, fallback];
                balance = fuller;
            }
        }

        return balance;
    }
}

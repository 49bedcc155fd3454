using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>Finds a state's loads, in the direction that its torques ask for and with the output driving.</summary>
internal sealed class LoadSolver
{
    private readonly Mechanism mechanism;
    private readonly TrainGraph graph;
    private readonly Motion motion;
    private readonly Equilibrium equilibrium;
    private readonly PowerFlow flow;
    private readonly Exact?[] speeds;

    public LoadSolver(Mechanism mechanism, Motion motion, Solution<Exact>? creep = null)
    {
        this.mechanism = mechanism;
        graph = mechanism.Graph;
        this.motion = motion;
        equilibrium = new Equilibrium(mechanism, motion);
        flow = new PowerFlow(equilibrium, graph, motion, creep);
        speeds = new Exact?[motion.Ports.Count];
        for (int port = 0; port < speeds.Length; port++)
        {
            speeds[port] = motion.PortSpeed(graph.BodyOf(motion.Ports[port]));
            SomePortStands |= speeds[port] is { IsZero: true };
        }
    }

    public static LoadWarning LossesNeedSpeeds => new(
        StaticsDiagnosticIds.LossesNeedSpeeds, "has no torques, as losses depend on which way each mesh rolls; give the ports' 'speeds'");

    public bool SomePortStands { get; }

    /// <summary>Whether the torques can all be had at once and, if they are as many as needed, set those of all ports.</summary>
    public bool AreIndependent(IReadOnlyList<PortTorque> given)
    {
        // Two turning ports in a fixed ratio pass one power, so either's torque sets the other's.
        if (given.Count == 1 && speeds is [{ IsZero: false }, { IsZero: false }] && motion.PortConstraints is [{ Terms: [_] }])
        {
            return true;
        }

        return equilibrium.Solve(flow.Lossless, Efforts(given)) is { } lossless
            && (given.Count < motion.PortConstraints.Count
                || !motion.Ports.Where((_, i) => lossless[equilibrium.FirstPort + i] is null).Any());
    }

    public Loads Solve(IReadOnlyList<PortTorque> given)
    {
        var none = LoadSheet.Unloaded(graph, motion);
        if (LacksSpeeds(given))
        {
            return none with { Warnings = [LossesNeedSpeeds] };
        }

        if (motion.Status == StateStatus.Parked)
        {
            // A held output cannot drive, so there is no other direction to judge.
            return SolveAsGiven(given, none) with { BackdriveEfficiency = null, IsSelfLocking = null, LettingGo = [] };
        }

        return speeds is [{ IsZero: false }, { IsZero: false }] && given is [var only]
            ? SolveTwoPorts(only, none)
            : SolveAsGiven(given, none);
    }

    /// <summary>The torque that keeps a port turning in this sense; infinite if none does, and null if it is not unique.</summary>
    /// <param name="port">A port whose torque is not given.</param>
    /// <param name="sense">The sign of its speed.</param>
    /// <param name="given">The torques of other ports.</param>
    /// <param name="lossless">Its torque without losses, if known.</param>
    public double? TorqueToTurn(int port, int sense, IReadOnlyList<PortTorque> given, double? lossless)
    {
        if (LacksSpeeds(given))
        {
            return null;
        }

        if (flow.Settle(Efforts(given)) is not { } steady)
        {
            return sense * double.PositiveInfinity;
        }

        double? torque = steady[equilibrium.FirstPort + port] / SpeedForms.UnitEffort(Slides(port)).Value;
        if (LettingGo(new Direction(given, steady)).Count == 0)
        {
            return torque;
        }

        // To push a self-locking load down, the port would have to pull on its freewheel. It turns alone instead.
        return torque * lossless < 0 ? 0 : null;
    }

    private bool LacksSpeeds(IReadOnlyList<PortTorque> given) =>
        flow.HasUndecided && equilibrium.Solve(flow.Lossless, Efforts(given)) is { } lossless && flow.LacksSpeeds(lossless);

    private Direction Under(IReadOnlyList<PortTorque> torques) => new(torques, flow.Settle(Efforts(torques)));

    /// <summary>
    /// Loads scale with the torque, so each direction is solved for a unit torque on the port that drives. Near
    /// self-locking, the torque on the other port would not tell the direction.
    /// </summary>
    private Loads SolveTwoPorts(PortTorque given, Loads none)
    {
        Direction DrivenFrom(int port) => Under([new PortTorque(port, speeds[port]?.Sign ?? 0)]);
        int driver = given.Value.IsZero ? 0 : given.Value.Sign == speeds[given.Port]?.Sign ? given.Port : 1 - given.Port;
        var backwards = DrivenFrom(1);
        var asked = driver == 1 ? backwards : DrivenFrom(0);
        double scale = asked.Steady is null ? 0 : given.Value.Value / TorqueOn(given.Port, asked.Steady);
        var start = none with { IsBackDriven = driver == 1 };
        return Judge(asked, scale, backwards, start, () => HowToMove(driver, asked.Steady, given.Port == driver ? scale : 1));
    }

    private Loads SolveAsGiven(IReadOnlyList<PortTorque> given, Loads none)
    {
        var asked = Under(given);
        var lossless = asked.Steady?.Lossless ?? equilibrium.Solve(flow.Lossless, Efforts(given));
        bool isBackDriven = lossless is not null
            && new PortPowers(lossless, equilibrium.FirstPort, speeds[..motion.State.Inputs.Count]) is var inputs && inputs.Out > inputs.In;
        var backwards = isBackDriven ? asked : Under([.. given.Select(torque => torque with { Value = -torque.Value })]);
        const string Locks = "is self-locking: no port takes power out under these torques; give a torque on another port";
        return Judge(asked, 1, backwards, none with { IsBackDriven = isBackDriven }, () => Locks);
    }

    private Loads Judge(Direction asked, double scale, Direction backwards, Loads none, Func<string> whyLocked)
    {
        var lettingGo = LettingGo(backwards);
        bool isKnown = asked.Steady is null || Powers(asked.Steady.Lossless).AreKnown;
        var loads = none with
        {
            LettingGo = lettingGo,
            BackdriveEfficiency = lettingGo.Count > 0 ? null : Efficiency(backwards.Steady),
            IsSelfLocking = isKnown ? Locks(asked.Steady) || (lettingGo.Count == 0 && Locks(backwards.Steady)) : null,
        };
        if (LettingGo(asked) is [_, ..] released)
        {
            string text = $"carries no load this way round, as freewheel {Prose.List(released.Select(freewheel => freewheel.Name))} "
                + "lets go; reverse the torque, or bridge the freewheel";
            return loads with { Warnings = [new(StaticsDiagnosticIds.FreewheelLetsGo, text)] };
        }

        return asked.Steady is not { } steady || Locks(steady)
            ? loads with { Efficiency = 0, Warnings = [new(StaticsDiagnosticIds.SelfLocking, whyLocked())] }
            : new LoadSheet(graph, motion, equilibrium, steady, scale).Fill(loads with { Efficiency = Efficiency(steady) });
    }

    private string HowToMove(int driver, SteadyState? state, double scale)
    {
        string Amount(int port) =>
            $"{Prose.Number(scale * TorqueOn(port, state))} {(Slides(port) ? "N" : "N·m")} on '{motion.Ports[port].Name}'";
        string locks = $"is self-locking: '{motion.Ports[driver].Name}' cannot drive '{motion.Ports[1 - driver].Name}'";
        return state is null || !double.IsFinite(scale * TorqueOn(1 - driver, state))
            ? $"{locks}; drive it from the other port"
            : $"{locks}; against {Amount(driver)}, it takes {Amount(1 - driver)} to move the load";
    }

    private SparseRow<Real>[] Efforts(IReadOnlyList<PortTorque> torques)
    {
        var rows = new SparseRow<Real>[torques.Count];
        for (int i = 0; i < rows.Length; i++)
        {
            var (port, torque) = torques[i];
            rows[i] = equilibrium.SetEffort(port, Real.Of(torque * SpeedForms.UnitEffort(Slides(port))));
        }

        return rows;
    }

    private bool Slides(int port) => graph.BodyOf(motion.Ports[port]).IsSlider;

    private double TorqueOn(int port, SteadyState? state) =>
        (state?.Even.Particular[equilibrium.FirstPort + port].Value ?? 0) / SpeedForms.UnitEffort(Slides(port)).Value;

    private PortPowers Powers(Solution<Real> loads) => new(loads, equilibrium.FirstPort, speeds);

    /// <summary>Whether power would leave at some port without losses, but leaves at none with them.</summary>
    private bool Locks(SteadyState? state) =>
        state is null || (Powers(state.Lossless).Out > 0 && Powers(state.Even) is { AreKnown: true, Out: 0 });

    private double? Efficiency(SteadyState? state)
    {
        if (state is null || Locks(state))
        {
            return 0;
        }

        var powers = Powers(state.General);
        return !powers.AreKnown || powers.In == 0 ? null : state.IsLossless ? 1 : Math.Min(1, powers.Out / powers.In);
    }

    /// <summary>A freewheel can push its B ahead, but never hold it back. One that shares a load may leave it to the others.</summary>
    private List<Coupling> LettingGo(Direction direction)
    {
        if (direction.Steady is not { } steady || motion.Holding.Count == 0)
        {
            return [];
        }

        int first = equilibrium.FirstCoupling + motion.State.Engaged.Count;
        List<Coupling> pulling = [.. motion.Holding.Where((_, i) => steady[first + i] < 0)];
        List<Coupling> sharing = [.. motion.Holding.Where((_, i) => steady[first + i] is null)];
        if (pulling.Count > 0 || sharing.Count == 0)
        {
            return pulling;
        }

        List<PrescribedValue> torques = [.. direction.Torques.Select(each => new PrescribedValue(motion.Ports[each.Port], each.Value))];
        return new VirtualWork(mechanism, motion.State, motion.Ports).Carries(motion.Holding, torques) ? [] : sharing;
    }

    /// <summary>Torques on the ports, and the steady state under them; null if there is none.</summary>
    private sealed record Direction(IReadOnlyList<PortTorque> Torques, SteadyState? Steady);
}

using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Shifting;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Vehicles;

/// <summary>
/// One gear between the engine and the wheel, reduced to factors that are quick to evaluate. The speed that each torque
/// law reads is linear in those of the two ports. With each mesh's power flowing as it does at the engine's peak power,
/// the ports' torques are linear in those of the laws. Speeds, in rpm, and torques, in N·m, are positive as they drive.
/// </summary>
/// <example>
/// A gear of 4 at 0.98, with 2 N·m of drag on its input, gives the wheel 3.92 times the engine's torque and 3.92 times the
/// drag's −2. Behind a converter, the engine gives what the pump takes, and the wheel gets 3.92 times the turbine's.
/// </example>
internal sealed class Driveline
{
    private const int EnginePort = 0;
    private const int WheelPort = 1;

    /// <summary>The turbine's speed over the pump's at which the directions of flow are found.</summary>
    private static readonly Exact TypicalSpeedRatio = Exact.Ratio(4, 5);

    private readonly Mechanism mechanism;
    private readonly State state;
    private readonly IReadOnlyList<Coupling> holding;
    private readonly int engineSense;
    private readonly List<Law> laws = [];
    private double wheelTorquePerEngineTorque;

    /// <param name="mechanism">The train.</param>
    /// <param name="coupled">A driving motion from the engine to the wheel, with any converter coupled.</param>
    /// <param name="engineTorque">The engine's torque at its peak power.</param>
    /// <param name="engineSpeed">Its speed there.</param>
    public Driveline(Mechanism mechanism, Motion coupled, double engineTorque, double engineSpeed)
    {
        (this.mechanism, holding) = (mechanism, coupled.Holding);
        state = coupled.State with { Engaged = [.. coupled.State.Engaged.Where(each => !LockUp.IsImagined(each))] };
        Slips = UnderDrive.Slips(coupled);
        engineSense = coupled.PortSpeed(mechanism.Graph.BodyOf(state.Inputs[0]))?.Sign ?? 1;
        Ratio = coupled.Ratio ?? 1;
        WheelSense = engineSense * Ratio.Sign;

        var typical = Speeds(1, TypicalSpeedRatio / Ratio.Abs());
        var (byEngine, byWheel) = (Speeds(1, 0), Speeds(0, 1));
        if (typical is not null && byEngine is not null && byWheel is not null)
        {
            AddLaws(byEngine, byWheel);
            IsDetermined = TryFindTorques(typical, engineTorque, engineSpeed);
        }
    }

    /// <summary>The engine's speed over the wheel's, with any converter coupled.</summary>
    public Exact Ratio { get; }

    /// <summary>Which way the wheel turns.</summary>
    public int WheelSense { get; }

    /// <summary>Whether the engine drives through a converter or the like, and so has a speed of its own.</summary>
    public bool Slips { get; }

    /// <summary>Whether the two speeds set the wheel's torque. If not, no other figure holds.</summary>
    public bool IsDetermined { get; }

    /// <summary>The torque elements that count for nothing, as the two ports leave their speeds open.</summary>
    public List<TorqueElement> LeftOut { get; } = [];

    /// <summary>Where it slips: the torque that the train asks of the engine at these speeds.</summary>
    public double EngineTorque(double engineSpeed, double wheelSpeed) => FromLaws(engineSpeed, wheelSpeed, EnginePort);

    /// <summary>What the train gives the wheel. Where it slips, the two speeds alone set that.</summary>
    public double WheelTorque(double engineSpeed, double wheelSpeed, double engineTorque) =>
        (wheelTorquePerEngineTorque * engineTorque) + FromLaws(engineSpeed, wheelSpeed, WheelPort);

    private double FromLaws(double engineSpeed, double wheelSpeed, int port)
    {
        double sum = 0;
        foreach (var law in laws)
        {
            double[] torques = law.TorquesAt(engineSpeed, wheelSpeed);
            for (int side = 0; side < torques.Length; side++)
            {
                sum += law.PortTorques[side][port] * torques[side];
            }
        }

        return sum;
    }

    /// <summary>Without slip, the wheel's speed follows from the engine's.</summary>
    private Solution<Exact>? Speeds(Exact engine, Exact wheel)
    {
        List<PrescribedValue> speeds = [new(state.Inputs[0], engine * engineSense), new(state.Outputs[0], wheel * WheelSense)];
        return mechanism.Equations.Solve(state.Engaged.Concat(holding), state.Held, Slips ? speeds : speeds[..1]);
    }

    private void AddLaws(Solution<Exact> byEngine, Solution<Exact> byWheel)
    {
        int firstSide = 0;
        foreach (var placed in mechanism.Graph.TorqueElements)
        {
            var law = new Law(placed, firstSide);
            bool isKnown = true;
            for (int side = 0; side < placed.Sides.Count; side++)
            {
                var speed = mechanism.Equations.Speed(placed.Sides[side]);
                isKnown &= byEngine.ValueOf(speed) is not null;
                law.PerEngineSpeed[side] = byEngine.ValueOf(speed)?.Value ?? 0;
                law.PerWheelSpeed[side] = byWheel.ValueOf(speed)?.Value ?? 0;
            }

            firstSide += placed.Sides.Count;
            if (isKnown)
            {
                laws.Add(law);
            }
            else
            {
                LeftOut.Add(placed.Element);
            }
        }
    }

    private bool TryFindTorques(Solution<Exact> typical, double engineTorque, double engineSpeed)
    {
        var motion = new Motion(state, StateStatus.Driving, mechanism.Graph, mechanism.Equations.Expand(typical))
        {
            Holding = holding,
            Ports = [state.Inputs[0], state.Outputs[0]],
        };
        var equilibrium = new Equilibrium(mechanism, motion, withTorqueLaws: true) { SharesEqually = false };
        double[] efforts = new double[equilibrium.Unknowns - equilibrium.FirstLawSide];
        foreach (var law in laws)
        {
            double[] torques = law.TorquesAt(engineSpeed, engineSpeed * TypicalSpeedRatio.Value / Ratio.Abs().Value);
            for (int side = 0; side < torques.Length; side++)
            {
                efforts[law.FirstSide + side] = torques[side] * law.UnitEffort(side);
            }
        }

        var flow = new PowerFlow(equilibrium, mechanism.Graph, motion, creep: null);
        if (flow.Settle(Given(equilibrium, engineTorque, efforts)) is not { } steady
            || PortTorques(equilibrium, steady, Given(equilibrium, 1, new double[efforts.Length])) is not { } byEngine)
        {
            return false;
        }

        wheelTorquePerEngineTorque = byEngine[WheelPort];
        foreach (var law in laws)
        {
            for (int side = 0; side < law.PortTorques.Length; side++)
            {
                Array.Clear(efforts);
                efforts[law.FirstSide + side] = law.UnitEffort(side);
                if (PortTorques(equilibrium, steady, Given(equilibrium, 0, efforts)) is not { } bySide)
                {
                    return false;
                }

                law.PortTorques[side] = bySide;
            }
        }

        return true;
    }

    private List<SparseRow<Real>> Given(Equilibrium equilibrium, double engineTorque, double[] lawEfforts)
    {
        List<SparseRow<Real>> given = Slips ? [] : [equilibrium.SetEffort(EnginePort, Real.Of(engineSense * engineTorque))];
        for (int side = 0; side < lawEfforts.Length; side++)
        {
            given.Add(equilibrium.Set(equilibrium.FirstLawSide + side, Real.Of(lawEfforts[side])));
        }

        return given;
    }

    private double[]? PortTorques(Equilibrium equilibrium, SteadyState steady, List<SparseRow<Real>> given) =>
        equilibrium.Solve(steady.Flows, given) is { } loads
        && loads[equilibrium.FirstPort + EnginePort] is { } engine && loads[equilibrium.FirstPort + WheelPort] is { } wheel
            ? [engineSense * engine.Value, -WheelSense * wheel.Value]
            : null;

    /// <summary>A torque element, with its sides' speeds as factors of the ports'.</summary>
    /// <param name="placed">The element.</param>
    /// <param name="firstSide">The place of its first side among those of all torque elements.</param>
    private sealed class Law(Placed<TorqueElement> placed, int firstSide)
    {
        public int FirstSide => firstSide;

        public double[] PerEngineSpeed { get; } = new double[placed.Sides.Count];

        public double[] PerWheelSpeed { get; } = new double[placed.Sides.Count];

        /// <summary>By side, then by port: the torque that a unit torque on that side makes there.</summary>
        public double[][] PortTorques { get; } = new double[placed.Sides.Count][];

        public double UnitEffort(int side) => SpeedForms.UnitEffort(placed.Sides[side].Body.IsSlider).Value;

        public double[] TorquesAt(double engineSpeed, double wheelSpeed)
        {
            double[] speeds = new double[PerEngineSpeed.Length];
            for (int side = 0; side < speeds.Length; side++)
            {
                speeds[side] = (PerEngineSpeed[side] * engineSpeed) + (PerWheelSpeed[side] * wheelSpeed);
            }

            return placed.Element.TorquesAt(speeds);
        }
    }
}

using GearGraph.Abstractions;
using GearGraph.Mechanics.Electric;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;

namespace GearGraph.Mechanics.Statics;

/// <summary>
/// Solves a state of a hybrid. The battery's power stands for one port's torque, which is found by Newton's method. What
/// the machines draw is piecewise linear in that torque, so a few steps end exactly. They start from the torque that would
/// balance lossless machines: where heavy circulation allows two balances, this finds the one that grows from there.
/// </summary>
/// <example>
/// A generator takes 9,600 W and the battery gives 0. Lossless, the motor would return 9,600 W. At 0.9 each, it then draws
/// 10,667 W against 8,640 W made, and one step along the slope 1/0.9 brings it to 7,776 W.
/// </example>
/// <param name="mechanism">The state's own train.</param>
/// <param name="electric">Its machines and its battery.</param>
/// <param name="solve">Solves a state whose torques are all given.</param>
internal sealed class BatteryBalance(Mechanism mechanism, ElectricDrive electric, Func<State, SolvedState> solve)
{
    private const int MostSteps = 20;

    /// <summary>Powers that differ by less than this share of all that flow are equal.</summary>
    private const double Rounding = 1e-11;

    /// <summary>A slope is measured over this share of the largest torque.</summary>
    private const double Nudge = 1e-4;

    /// <exception cref="ModelException">With the battery, there are too few or too many torques.</exception>
    public SolvedState Solve(State state)
    {
        var motion = mechanism.MotionOf(state);
        bool carriesLoad = motion.Status is StateStatus.Driving or StateStatus.Parked || motion.WithoutSlip is not null;
        if (!carriesLoad || (state.Torques.Count == 0 && (motion.PortConstraints.Count > 1 || electric.Battery is null or 0)))
        {
            return WithCirculation(solve(state));
        }

        state = WithStandingMachinesIdle(motion, torquesFromBattery: electric.Battery is null ? 0 : 1);
        if (electric.Battery is not { } battery)
        {
            return WithCirculation(solve(state));
        }

        if (motion.HasUnitSpeed || (motion.WithoutSlip is null && state.Outputs.Any(port => Speed(motion, port) is null)))
        {
            const string Text = "has no torques, as the battery's power sets none without speeds; give the ports' 'speeds'";
            return Unloaded(motion, new LoadWarning(ElectricDiagnosticIds.BatteryNeedsSpeeds, Text));
        }

        try
        {
            return Balanced(motion, state, battery) ?? Unloaded(motion, NotBalanced(motion, battery));
        }
        catch (ModelException fault) when (fault.Diagnostics is [{ Id: StaticsDiagnosticIds.TorqueCount } only])
        {
            throw new ModelException(only.Id, only.Location, $"{only.Message}; the 'battery' counts as one, unless it is left out");
        }
    }

    private static State With(State state, PartReference port, double torque) =>
        state with { Torques = [new PrescribedValue(port, Exact.Of(Term.Rounded("torque", torque))), .. state.Torques] };

    private static IEnumerable<Torque> PortsOf(Loads loads) => (loads.Torques ?? []).Where(torque => torque.Kind == TorqueKind.Port);

    private static LoadWarning NotBalanced(Motion motion, double battery) => new(
        ElectricDiagnosticIds.BatteryNotBalanced,
        $"has no loads at which the machines draw {Prose.Number(battery)} W; change the speeds, or leave out its 'battery' and give "
        + "one more torque",
        motion.Status == StateStatus.Parked ? Severity.Warning : Severity.Error);

    private Exact? Speed(Motion motion, PartReference port) => motion.PortSpeed(mechanism.Graph.BodyOf(port));

    private bool IsGiven(State state, PartReference port) =>
        state.Torques.Any(given => !given.IsFallback && mechanism.Graph.BodyOf(given.Part) == mechanism.Graph.BodyOf(port));

    private SolvedState Unloaded(Motion motion, LoadWarning warning) =>
        new(motion, LoadSheet.Unloaded(mechanism.Graph, motion) with { Warnings = [warning] });

    /// <summary>A machine that a brake holds is switched off, unless its torque is given or the others' suffice.</summary>
    private State WithStandingMachinesIdle(Motion motion, int torquesFromBattery)
    {
        var state = motion.State;
        var held = motion.PortConstraints.Where(constraint => constraint.Terms is [] && electric.IsMachine(constraint.Port.Name))
            .Select(constraint => constraint.Port).Where(port => !state.Torques.Any(given => given.Part.Index == port.Index));
        int lacking = motion.PortConstraints.Count - state.Torques.Count - torquesFromBattery;
        return state with { Torques = [.. state.Torques, .. held.Take(lacking).Select(port => new PrescribedValue(port, 0))] };
    }

    /// <summary>The unknown is the first port whose torque the others leave open, and moves the balance.</summary>
    private SolvedState? Balanced(Motion motion, State state, double battery)
    {
        var ports = motion.Ports.Where(port => !IsGiven(state, port)).ToList();
        if (ports.Count == 0)
        {
            throw new ModelException(
                StaticsDiagnosticIds.TorqueCount,
                state.Location,
                $"{MotionMessages.Subject(state)} has a torque on every port; give fewer");
        }

        ModelException? dependent = null;
        bool isAnyOpen = false;
        foreach (var port in ports.FindAll(port => electric.IsMachine(port.Name)).Union(ports))
        {
            try
            {
                if (Newton(state, port, battery) is { } balanced)
                {
                    return WithCirculation(balanced);
                }

                isAnyOpen = true;
            }
            catch (ModelException fault)
                when (fault.Diagnostics is [{ Id: StaticsDiagnosticIds.DependentTorques or StaticsDiagnosticIds.TorqueCount }])
            {
                dependent ??= fault;
            }
        }

        return isAnyOpen || dependent is null ? null : throw dependent;
    }

    private SolvedState? Newton(State state, PartReference port, double battery)
    {
        if (Trial(state, port, 0) is not { } start || Trial(state, port, start.LargestTorque) is not { } other)
        {
            return null;
        }

        double losslessSlope = (other.Shaft - start.Shaft) / start.LargestTorque;
        if (Math.Abs(other.Shaft - start.Shaft) <= Rounding * other.Flow)
        {
            // Machines that only pass power to each other still lose some, so the balance starts from no torque.
            losslessSlope = (other.Drawn - start.Drawn) / start.LargestTorque;
        }

        double torque = (battery - start.Shaft) / losslessSlope;
        for (int step = 0; step < MostSteps && double.IsFinite(torque) && Trial(state, port, torque) is { } trial; step++)
        {
            if (Math.Abs(trial.Drawn - battery) <= Rounding * trial.Flow)
            {
                return trial.Solved;
            }

            double nudge = Nudge * trial.LargestTorque * -Math.Sign((trial.Drawn - battery) * losslessSlope);
            double slope = (Trial(state, port, torque + nudge)?.Drawn - trial.Drawn) / nudge ?? 0;
            torque = slope * losslessSlope > 0 ? torque - ((trial.Drawn - battery) / slope) : double.NaN;
        }

        return null;
    }

    /// <summary>Null if this torque is left out, or the powers are not known.</summary>
    private Powers? Trial(State state, PartReference port, double torque)
    {
        var solved = solve(With(state, port, torque));
        var powers = new Powers(solved);
        foreach (var each in PortsOf(solved.Loads))
        {
            if (each is not { Power: { } power, Value: { } value })
            {
                return null;
            }

            bool isMachine = electric.IsMachine(each.Name);
            powers.Shaft += isMachine ? power : 0;
            powers.Drawn += isMachine ? electric.Drawn(power) : 0;
            powers.Flow += Math.Abs(power);
            powers.LargestTorque = Math.Max(powers.LargestTorque, Math.Abs(value));
        }

        return solved.Loads.Torques is null ? null : powers;
    }

    /// <summary>What one machine passes to another does not enter from outside, so circulation is judged against the rest.</summary>
    private SolvedState WithCirculation(SolvedState solved)
    {
        var (motion, loads) = solved;
        double? fromOutside = 0;
        double? drawn = 0;
        foreach (var port in PortsOf(loads))
        {
            bool isMachine = electric.IsMachine(port.Name);
            drawn += !isMachine ? 0 : port.Power is { } power ? electric.Drawn(power) : null;
            fromOutside += isMachine || port.Power < 0 ? 0 : port.Power;
        }

        fromOutside += drawn < 0 ? 0 : drawn;
        if (loads.Torques is not { } torques || fromOutside is not (> 0 and { } powerIn))
        {
            return solved;
        }

        List<Circulation> Circulating() => CirculatingPower.Find(torques, loads.Meshes, loads.OtherElements, motion, powerIn);
        return new(motion, loads with { PowerIn = powerIn, FindCirculating = Circulating });
    }

    /// <summary>The powers of one trial, in W.</summary>
    private sealed class Powers(SolvedState solved)
    {
        public SolvedState Solved => solved;

        /// <summary>What the machines give the train together.</summary>
        public double Shaft { get; set; }

        /// <summary>What they draw for that.</summary>
        public double Drawn { get; set; }

        /// <summary>The sizes of all ports' powers together.</summary>
        public double Flow { get; set; }

        /// <summary>At least 1, so that it can serve as a scale.</summary>
        public double LargestTorque { get; set; } = 1;
    }
}

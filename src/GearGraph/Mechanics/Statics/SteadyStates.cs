using GearGraph.Mechanics.Electric;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;

namespace GearGraph.Mechanics.Statics;

/// <summary>Solves states for their speeds and loads together.</summary>
internal static class SteadyStates
{
    /// <exception cref="ModelException">The torques of some states do not set their loads, or a limit is passed.</exception>
    public static List<SolvedState> SolveStates(this Mechanism mechanism, IEnumerable<State> states)
    {
        var faults = new DiagnosticBag();
        var solved = new List<SolvedState>();
        foreach (var state in states)
        {
            try
            {
                var own = mechanism.For(state);
                SolvedState WithTorques(State given) => Solve(own, mechanism.MotionOf(given));
                solved.Add(Limits.Within(state.Location, () => ElectricResolver.Of(own.Model, state) is { } electric
                    ? new BatteryBalance(own, electric, WithTorques).Solve(state)
                    : WithTorques(state)));
            }
            catch (ModelException fault) when (fault.Diagnostics is [var only])
            {
                faults.Add(only.Id, only.Location, only.Message);
            }
        }

        faults.ThrowIfAny();
        return solved;
    }

    /// <summary>A state's motion, at its operating point if a slipping element leaves the speeds to the torques.</summary>
    /// <exception cref="ModelException">The torques are faulty, or a limit is passed.</exception>
    public static Motion SteadyMotionOf(this Mechanism mechanism, State state) =>
        mechanism.MotionOf(state) is { WithoutSlip: null } motion ? motion : mechanism.SolveStates([state])[0].Motion;

    private static SolvedState Solve(Mechanism mechanism, Motion motion) =>
        OperatingPoints.Solve(mechanism, motion) ?? new(motion, LoadsOf(mechanism, motion));

    private static Loads LoadsOf(Mechanism mechanism, Motion motion)
    {
        Loads Unloaded(IReadOnlyList<LoadWarning> warnings) => LoadSheet.Unloaded(mechanism.Graph, motion) with { Warnings = warnings };
        var state = motion.State;
        if (motion.Status == StateStatus.Locked || (motion.Status == StateStatus.Parked && state.Torques.Count == 0))
        {
            return Unloaded([]);
        }

        if (state.Outputs.Count == 0)
        {
            const string NoOutput = "has torques but nothing to take them; name an 'output'";
            return Unloaded(state.Torques.Count == 0 ? [] : [new LoadWarning(StaticsDiagnosticIds.UnresistedTorque, NoOutput)]);
        }

        if (motion.Status == StateStatus.Neutral && !SplitsFreely(motion))
        {
            return Unloaded(GivenTorques.LeftOut(state.Torques, motion, "give this state a torque of 0, or make it drive"));
        }

        try
        {
            return Loaded(mechanism, motion);
        }
        catch (ModelException fault) when (motion.Status == StateStatus.Parked && fault.Diagnostics is [var only])
        {
            // A model's torques are chosen for its gears, and need not suit its parking state.
            return Unloaded([new LoadWarning(only.Id, $"is parked, and has no loads: {only.Message}")]);
        }
    }

    private static Loads Loaded(Mechanism mechanism, Motion motion)
    {
        var given = new GivenTorques(motion, mechanism.Graph);
        var loads = given.Used.Count == 0 ? LoadSheet.Unloaded(mechanism.Graph, motion) : Under(given, mechanism, motion);
        var warnings = given.AreSufficient ? loads.Warnings : [.. given.Warnings, .. loads.Warnings];
        return loads with { HasUnitTorque = motion.State.Torques.Count == 0, Warnings = warnings };
    }

    private static Loads Under(GivenTorques given, Mechanism mechanism, Motion motion)
    {
        var solver = new LoadSolver(mechanism, motion);
        var loads = solver.AreIndependent(given.Used) ? solver.Solve(given.Used) : throw given.Dependent();
        return loads.Torques is not null && solver.SomePortStands ? new StaticFriction(mechanism, motion, given.Used).AddTo(loads) : loads;
    }

    /// <summary>Whether it is like a differential with no wheel speed given: the outputs' speeds are open, but not their torques.</summary>
    private static bool SplitsFreely(Motion motion) => motion.State is { Inputs.Count: > 0, Outputs.Count: > 1 }
        && motion.State.Inputs.All(input => motion.Relations.Any(relation => relation.Terms.Any(term => term.Port == input)));
}

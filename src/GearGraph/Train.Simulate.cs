using GearGraph.Design.Geometry;
using GearGraph.Mechanics.Dynamics.Listing;
using GearGraph.Mechanics.Dynamics.Manoeuvres;
using GearGraph.Mechanics.Dynamics.Specification;

namespace GearGraph;

public sealed partial class Train
{
    /// <summary>Runs the model's <c>simulation</c>. A model with none but with a <c>vehicle</c> has its full-throttle run.</summary>
    /// <param name="progress">Is told the share of the duration that has been run, from 0 to 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ModelException">
    /// There is nothing to run, the start contradicts its state, a motion has no inertia, something chatters, or a limit is passed.
    /// </exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public SimulationResult Simulate(IProgress<double>? progress = null, CancellationToken cancellationToken = default) =>
        Simulated(() => Outcome.Of(Mechanism, PlanetOrbits.Inertia, progress, cancellationToken));

    /// <summary>Runs a plain clutch-to-clutch shift, at the speed and torque of the first state. The result says what it assumed.</summary>
    /// <param name="from">The state that it leaves.</param>
    /// <param name="to">The state that it reaches.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ModelException">There is no such state, or the two are not one swap of two elements apart.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public SimulationResult SimulateShift(string from, string to, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(from);
        ArgumentNullException.ThrowIfNull(to);
        var origin = new SourceLocation(nameof(SimulateShift));
        var (first, second) = (Mechanism.StateNamed(from, origin), Mechanism.StateNamed(to, origin));
        var own = Mechanism.For(first);
        return Simulated(() => new PlainShift(new ShiftSetting(own, own.Inertia(), first, second, second.Location)).Run(cancellationToken));
    }

    /// <summary>Runs the model's <c>vehicle</c> from rest to 100 km/h, with its engine at full load.</summary>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ModelException">There is no vehicle with a mass and an engine, or no gear drives it.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public SimulationResult SimulateFullThrottle(CancellationToken cancellationToken = default) =>
        Simulated(() => new FullThrottle(Mechanism, PlanetOrbits.Inertia).Run(cancellationToken));

    private SimulationResult Simulated(Func<Outcome> run) =>
        Limits.Within(Model.Definition.Root.Find(SimulationKeys.Section)?.Location ?? Model.Location, () => new SimulationResult(run()));

    /// <summary>The equations of its simulation, or else of the train at rest, for another solver to integrate.</summary>
    /// <exception cref="ModelException">The start contradicts itself, or a torque law fits no table.</exception>
    internal BodyEquations ListEquations()
    {
        var simulation = Model.Simulation ?? BodyEquations.AtRest(Model);
        var mechanism = simulation.State is { } state ? Mechanism.For(state) : Mechanism;
        return new BodyEquations(mechanism, mechanism.Inertia(), simulation);
    }
}

using GearGraph.Abstractions;
using GearGraph.Mechanics.Dynamics.Equations;
using GearGraph.Mechanics.Dynamics.Integration;
using GearGraph.Mechanics.Dynamics.Specification;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Vehicles;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;
using GearGraph.Numerics.Dense;

namespace GearGraph.Mechanics.Dynamics.Manoeuvres;

/// <summary>
/// A vehicle from rest to 100 km/h on a level road, with its engine at full load. Each gear that <c>drive</c> shifts through
/// is a run of its own, which ends at the speed of the next shift.
/// </summary>
internal sealed class FullThrottle
{
    private const double TargetSpeed = 100;
    private const double LongestRun = 120;

    /// <summary>In kg·m², for a shaft that would have none at all.</summary>
    private const double IdleInertia = 0.01;

    private readonly Mechanism train;
    private readonly Func<Mechanism, TrainInertia> inertiaOf;
    private readonly DriveAnalysis analysis;
    private readonly List<Traction> gears;
    private readonly List<string> assumptions = [];

    /// <exception cref="ModelException">There is no vehicle with a mass and an engine, or no gear drives it.</exception>
    public FullThrottle(Mechanism train, Func<Mechanism, TrainInertia> inertiaOf)
    {
        (this.train, this.inertiaOf, analysis) = (train, inertiaOf, new DriveAnalysis(train));
        gears = analysis.Sequence(analysis.ForwardSense);
        if (gears.Count == 0)
        {
            var why = analysis.Diagnostics.Find(each => each.Id == VehicleDiagnosticIds.GearLeftOut) ?? analysis.WhyItCannotMove();
            throw new ModelException(why.Id, why.Location, why.Message);
        }
    }

    public Outcome Run(CancellationToken cancellationToken)
    {
        var (runs, reached) = (new List<Trajectory>(), 0.0);
        var shifts = Upshift.Through(gears);
        for (int done = 0; done <= shifts.Count && runs is [] or [.., { WasStopped: true }]; done++)
        {
            var gear = done == 0 ? gears[0] : shifts[done - 1].To;
            double until = Math.Min(TargetSpeed, done < shifts.Count ? shifts[done].Speed : gear.HighestSpeed);
            if (until > reached)
            {
                var (vehicle, before) = (gear.Vehicle, runs.LastOrDefault());
                var equations = Start(gear, before, reached);
                double[] roadSpeed = Vectors.Scaled(
                    equations.Freedoms.SpeedOf(vehicle.Wheel), analysis.ForwardSense * vehicle.RadiusInMetres * Vehicle.MetrePerSecond);
                runs.Add(new Simulator(equations, before?.EndTime ?? 0, new StopCondition(roadSpeed, until)).Run(null, cancellationToken));
                reached = runs[^1].WasStopped ? until : Vectors.Dot(roadSpeed, runs[^1].EndSpeeds);
            }
        }

        return Finish(runs, reached);
    }

    /// <summary>A converter's turbine speed over its pump's at the end of a run; 1 if there is none.</summary>
    private static double SpeedRatio(Trajectory run)
    {
        var graph = run.Equations.Mechanism.Graph;
        double Speed(Part part) => Vectors.Dot(run.Equations.Freedoms.SpeedOf(graph.BodyOf(part)), run.EndSpeeds);
        return graph.TorqueElements.FirstOrDefault(placed => placed.Sides.Count == 2)?.Element.Parts is [var pump, var turbine]
            && Speed(turbine) / Speed(pump) is > 0 and var ratio
                ? ratio
                : 1;
    }

    /// <summary>The full-load curve of an engine that turns backwards.</summary>
    private static PiecewiseLinear Reversed(PiecewiseLinear engine) =>
        new([.. engine.Xs.Reverse().Select(speed => -speed)], [.. engine.Ys.Reverse().Select(torque => -torque)]);

    /// <summary>A gear at a road speed. A converter keeps its speed ratio through a change, and is stalled at the launch.</summary>
    private EquationsOfMotion Start(Traction gear, Trajectory? before, double roadSpeed)
    {
        var (state, vehicle, own) = (gear.State, gear.Vehicle, train.For(gear.State));
        var (engine, sense) = (vehicle.Engine ?? PiecewiseLinear.Constant(0), gear.Driveline.WheelSense * gear.Driveline.Ratio.Sign);
        var simulation = new Simulation(vehicle.Location, LongestRun)
        {
            State = state,
            Engaged = state.Engaged,
            Held = state.Held,
            Speeds = [new(vehicle.Wheel, analysis.ForwardSense * roadSpeed / vehicle.RoadSpeed(1))],
            Torques = [new(state.Inputs[0], new Schedule(sense > 0 ? engine : Reversed(engine), IsAgainstSpeed: true))],
        };
        if (before is not null)
        {
            simulation = simulation.Bridged(own, new Freedoms(own.Graph), SpeedRatio(before));
        }
        else if (gear.Driveline.Slips)
        {
            simulation = simulation with { Speeds = [.. simulation.Speeds, new(state.Inputs[0], sense * engine.FirstX)] };
            assumptions.Add($"The engine starts at {Prose.Number(engine.FirstX)} rpm, with the converter stalled.");
        }
        else if (engine.FirstX > 0)
        {
            assumptions.Add(
                $"Below {Prose.Number(engine.FirstX)} rpm the input has the engine's torque at that speed, as through a slipping clutch "
                + "whose heat is not counted.");
        }

        return new EquationsOfMotion(own, InertiaFor(own, simulation), simulation);
    }

    private TrainInertia InertiaFor(Mechanism own, Simulation simulation)
    {
        var inertia = inertiaOf(own);
        var holding = simulation.State is { } state ? own.GearOf(state).Holding : [];
        foreach (var body in Manoeuvre.WithoutInertia(new EquationsOfMotion(own, inertia, simulation), holding))
        {
            inertia = inertia.With(new InertiaTerm(body.NamePart, body, IdleInertia));
            assumptions.Add($"Where it runs free, '{body.Name}' is given {Prose.Number(IdleInertia)} kg·m², as it has no inertia.");
        }

        return inertia;
    }

    private Outcome Finish(List<Trajectory> runs, double reached)
    {
        assumptions.Add("A change of gear takes no time. It comes when the next gear pulls as hard, or at the end of the engine's range.");
        assumptions.Add("The road is level, and the tyres never spin.");
        if (!InertiaResolver.AreGiven(train.Model))
        {
            assumptions.Add("The model has no 'inertias', so the engine and the wheels add none to the vehicle's mass.");
        }

        if (train.Model.Definition.Overrides.Any(given => given.Kind != OverrideKind.Set))
        {
            assumptions.Add("The speeds, torques and powers that the call sets have no part in this run.");
        }

        List<Diagnostic> warnings = [.. analysis.Diagnostics.Where(each => each.Id != VehicleDiagnosticIds.LossLeftOut)];
        if (reached < TargetSpeed)
        {
            string message = $"the vehicle reaches only {Prose.Number(reached, digits: 4)} km/h, after "
                + $"{Prose.Number(runs[^1].EndTime, digits: 4)} s; 100 km/h needs more torque or a higher gear";
            warnings.Add(new Diagnostic(SimulationDiagnosticIds.NotReached, gears[0].Vehicle.Location, Severity.Warning, message));
        }

        return new Outcome("Full throttle from rest", runs)
        {
            Assumptions = [.. assumptions.Distinct()],
            Warnings = warnings,
            TimeTo100 = reached < TargetSpeed ? null : runs[^1].EndTime,
            ForwardSense = analysis.ForwardSense,
        };
    }
}

using GearGraph.Abstractions;
using GearGraph.Mechanics.Dynamics.Equations;
using GearGraph.Mechanics.Dynamics.Integration;
using GearGraph.Mechanics.Dynamics.Recording;
using GearGraph.Mechanics.Dynamics.Specification;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Numerics.Dense;

namespace GearGraph.Mechanics.Dynamics.Manoeuvres;

/// <summary>
/// Writes the capacities of a clutch-to-clutch shift, and runs it. If the off-going element pulls the way that it is going to
/// slip, as in a power-on upshift, the on-coming one must first take its load, and then forces the speeds to change. Otherwise,
/// as in a power-on downshift, letting the off-going one slip changes the speeds, and the load passes over afterwards.
/// Each capacity is found by trying it on the starting instant, and a trial run tells when the slip has closed.
/// Where the start misleads, as behind a converter that pulls harder as its turbine slows, further trials find the capacity.
/// </summary>
internal sealed class PlainShift(ShiftSetting setting)
{
    // In seconds.
    private const double LeadIn = 0.1;
    private const double TorquePhase = 0.15;
    private const double Ramp = 0.05;
    private const double InertiaPhase = 0.35;
    private const double RunOut = 0.3;
    private const double LongestShift = 3;

    /// <summary>How often trial runs may double what the starting instant suggests.</summary>
    private const int MostDoublings = 14;

    /// <summary>An element that holds has this many times the capacity that it needs.</summary>
    private const double Margin = 1.5;

    private readonly double[] offSlip = setting.Freedoms.SlipOf(setting.Exchange.OffGoing);
    private readonly double[] onSlip = setting.Freedoms.SlipOf(setting.Exchange.OnComing);

    private Coupling Off => setting.Exchange.OffGoing;

    private Coupling On => setting.Exchange.OnComing;

    /// <summary>The on-coming element's slip before the shift.</summary>
    private double Gap => Vectors.Dot(onSlip, setting.Before.Start);

    /// <summary>The sign of the off-going element's slip after it.</summary>
    private int OffDirection => Math.Sign(Vectors.Dot(offSlip, setting.After.Start));

    public Outcome Run(CancellationToken cancellationToken)
    {
        double carried = TorqueIn(setting.Before, Off);
        if (Math.Abs(Gap) <= 1e-9 * Vectors.Norm(setting.Before.Start))
        {
            string message = $"'{setting.From.Name}' and '{setting.To.Name}' have one ratio, so nothing slips; take two that differ";
            throw new ModelException(SimulationDiagnosticIds.NoPlainShift, setting.Before.Simulation.Location, message);
        }

        bool isTorqueFirst = carried * OffDirection >= 0;
        Capacities Aiming(double doublings)
        {
            double rate = Math.Abs(Gap) / InertiaPhase * Math.Pow(2, doublings);
            return isTorqueFirst ? TorquePhaseFirst(Math.Abs(carried), rate) : InertiaPhaseFirst(Math.Abs(carried), rate);
        }

        // On overrun a freewheel never catches, and the run is kept short enough that the input does not stall.
        bool overruns = On.Kind == CouplingKind.Freewheel && isTorqueFirst;
        double longest = overruns ? LeadIn + TorquePhase + RunOut : LongestShift;
        double due = LeadIn + (isTorqueFirst ? TorquePhase : Ramp) + InertiaPhase;
        var capacities = Aiming(0);
        var run = UntilClosed(capacities, longest, cancellationToken);
        if (!overruns && run.EndTime > due + (InertiaPhase / 2))
        {
            bool ClosesInTime(double doublings) => UntilClosed(Aiming(doublings), due, cancellationToken).WasStopped;
            capacities = Aiming(Bisection.Boundary(0, MostDoublings, ClosesInTime, tolerance: 0.05));
            run = UntilClosed(capacities, longest, cancellationToken);
        }

        var warnings = new List<Diagnostic>();
        if (run.WasStopped)
        {
            run = Completed(capacities, closed: run.EndTime, cancellationToken);
        }
        else
        {
            string message = On.Kind == CouplingKind.Freewheel
                ? $"freewheel {On.Name} overruns to the end, so state '{setting.To.Name}' carries no load; give the input a driving torque"
                : $"{On.Noun} {On.Name} still slips after {Prose.Number(longest)} s; write a 'simulation' with more capacity";
            warnings.Add(new Diagnostic(SimulationDiagnosticIds.NotReached, setting.To.Location, Severity.Warning, message));
        }

        string order = isTorqueFirst ? "the load passes over first" : "the speeds change first";
        return new Outcome($"A plain shift from {setting.From.Name} to {setting.To.Name}", [run])
        {
            Assumptions =
            [
                .. setting.Assumptions,
                $"{Off.Name} hands over to {On.Name}, and {order}. The load has {Prose.Number(TorquePhase)} s to pass, and the "
                + $"capacities aim to close the slip in {Prose.Number(InertiaPhase)} s, with no cut in the input's torque.",
                .. run.Equations.Simulation.Capacities.Select(Describe),
            ],
            Warnings = warnings,
        };
    }

    private static double Rounded(double torque) => ShiftSetting.Rounded(torque, digits: 4);

    private static string Describe(ScheduledCapacity capacity)
    {
        var curve = capacity.Schedule.Points;
        var points = Enumerable.Range(0, curve.Xs.Count).Select(i => $"[{Prose.Number(curve.Xs[i], 4)}, {Prose.Number(curve.Ys[i])}]");
        return $"The capacity of {capacity.Coupling.Name} is {{time: [{string.Join(", ", points)}]}}.";
    }

    private static double TorqueIn(EquationsOfMotion gear, Coupling element) =>
        new Simulator(gear).Now().ForceOf(EventLog.ContactOf(element, gear));

    /// <summary>A curve up to a time, and from there straight to a last point.</summary>
    private static PiecewiseLinear Ending(PiecewiseLinear curve, double time, double lastTime, double lastValue)
    {
        int kept = Bisection.First(0, curve.Xs.Count, i => curve.Xs[i] >= time);
        return kept == curve.Xs.Count && curve.Ys[^1] == lastValue
            ? curve
            : new([.. curve.Xs.Take(kept), time, lastTime], [.. curve.Ys.Take(kept), curve.At(time), lastValue]);
    }

    private Trajectory UntilClosed(Capacities capacities, double longest, CancellationToken cancellationToken)
    {
        var closing = new StopCondition(Vectors.Scaled(onSlip, -Math.Sign(Gap)), 0);
        return new Simulator(With(capacities.Off, capacities.On, longest), 0, closing).Run(null, cancellationToken);
    }

    /// <summary>
    /// The whole shift, in which the on-coming element holds once its slip has closed. It may need more for that than in the steady
    /// gear, while an engine behind a converter is still far from its new speed.
    /// </summary>
    private Trajectory Completed(Capacities capacities, double closed, CancellationToken cancellationToken)
    {
        var off = Ending(capacities.Off, closed, closed + TorquePhase, 0);
        double holding = Margin * Math.Max(Math.Abs(TorqueIn(setting.After, On)), capacities.On.Ys[^1]);
        for (int doublings = 0; ; doublings++)
        {
            var on = Ending(capacities.On, closed, closed, Rounded(Math.ScaleB(holding, doublings)));
            var run = new Simulator(With(off, on, Math.Ceiling((closed + RunOut) * 10) / 10)).Run(null, cancellationToken);
            var changes = new EventLog([run]).Changes.Where(change => change.Coupling.Index == On.Index).ToList();
            bool holds = changes.Exists(change => change.Catches) && !changes.Exists(change => change.LetsGo);
            if (holds || On.Kind == CouplingKind.Freewheel || doublings == MostDoublings)
            {
                return run;
            }
        }
    }

    /// <param name="carried">The size of the off-going element's torque.</param>
    /// <param name="rate">How fast the slip is to close at first.</param>
    private Capacities TorquePhaseFirst(double carried, double rate)
    {
        double relieving = LeastOnComing(on => OffDirection * Try(0, on).RateOf(offSlip) > 1e-6 * rate);
        double closing = Math.Max(relieving, LeastOnComing(on => ClosingRate(0, on) >= rate));
        return new Capacities(
            new([LeadIn, LeadIn + TorquePhase], [Rounded(Margin * carried), 0]),
            new([LeadIn, LeadIn + TorquePhase, LeadIn + TorquePhase + Ramp], [0, relieving, closing]));
    }

    private Capacities InertiaPhaseFirst(double carried, double rate)
    {
        double slipping = Rounded(Bisection.Boundary(carried, 0, off => ClosingRate(off, 0) >= rate, 1e-4 * carried));
        double helping = slipping > 0 ? 0 : LeastOnComing(on => ClosingRate(0, on) >= rate);
        return new Capacities(
            new([LeadIn, LeadIn + Ramp], [Rounded(Margin * carried), slipping]),
            helping > 0 ? new([LeadIn + Ramp, LeadIn + (2 * Ramp)], [0, helping]) : PiecewiseLinear.Constant(0));
    }

    /// <summary>The least capacity of the on-coming element that is enough; 0 for a freewheel, which has none to set.</summary>
    private double LeastOnComing(Func<double, bool> isEnough)
    {
        if (On.Kind == CouplingKind.Freewheel || isEnough(0))
        {
            return 0;
        }

        double enough = Math.Max(Math.Abs(TorqueIn(setting.After, On)), 1e-9);
        while (!isEnough(enough) && enough < 1e15)
        {
            enough *= 2;
        }

        return Rounded(Bisection.Boundary(0, enough, isEnough, 1e-5 * enough));
    }

    private double ClosingRate(double off, double on) => -Math.Sign(Gap) * Try(off, on).RateOf(onSlip);

    private Instant Try(double off, double on) =>
        new Simulator(With(PiecewiseLinear.Constant(off), PiecewiseLinear.Constant(on), LongestShift)).Now();

    private EquationsOfMotion With(PiecewiseLinear off, PiecewiseLinear on, double duration)
    {
        List<ScheduledCapacity> capacities = [new(Off, new Schedule(off)), new(On, new Schedule(on))];
        capacities.RemoveAll(capacity => capacity.Coupling.Kind == CouplingKind.Freewheel);
        return setting.EquationsOf(setting.Before.Simulation with { Duration = duration, Capacities = capacities });
    }

    /// <summary>Of the off-going and the on-coming element, over time.</summary>
    private sealed record Capacities(PiecewiseLinear Off, PiecewiseLinear On);
}

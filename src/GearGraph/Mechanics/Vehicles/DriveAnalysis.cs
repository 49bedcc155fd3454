using GearGraph.Abstractions;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Shifting;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;

namespace GearGraph.Mechanics.Vehicles;

/// <summary>The gears of a train in its vehicle. The first input has the engine's curve, and any other input runs free.</summary>
internal sealed class DriveAnalysis
{
    /// <summary>In mm. No tyre is as small, nor as large in metres.</summary>
    private const double LeastLikelyRadius = 2;

    private readonly Mechanism train;

    /// <summary>Each of the train's mechanisms, with the vehicle's wheel among its terminals.</summary>
    private readonly Dictionary<Mechanism, Mechanism> withWheel = [];

    /// <exception cref="ModelException">The model has no vehicle, or that lacks its mass or its engine.</exception>
    public DriveAnalysis(Mechanism train)
    {
        this.train = train;
        WarnOfValues(VehicleOf(train.Model));
        Gears = [.. train.Model.States.Select(TractionOf).OfType<Traction>()];
        int ahead = Gears.Count(gear => gear.Driveline.WheelSense > 0) - Gears.Count(gear => gear.Driveline.WheelSense < 0);
        ForwardSense = ahead != 0 || Gears.Count == 0 ? Math.Sign(ahead) : Gears[0].Driveline.WheelSense;
    }

    /// <summary>The states in which the engine drives the wheel.</summary>
    public List<Traction> Gears { get; }

    /// <summary>The way that the wheel turns in most gears; in the first, if as many turn it each way.</summary>
    public int ForwardSense { get; }

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>
    /// The gears of one direction from the lowest up, without those that repeat an earlier one's ratio. One that slips comes before
    /// the same gear locked up.
    /// </summary>
    public List<Traction> Sequence(int sense) =>
    [
        .. Gears.Where(gear => gear.Driveline.WheelSense == sense)
            .DistinctBy(gear => $"{gear.Driveline.Ratio} {gear.Driveline.Slips}")
            .Order(Comparer<Traction>.Create((a, b) => LowerFirst(a.Driveline, b.Driveline))),
    ];

    /// <summary>The warning for a vehicle with no top speed.</summary>
    public Diagnostic WhyItCannotMove()
    {
        var vehicle = VehicleOf(train.Model);
        string why = Gears.Count == 0
            ? $"in no state does the engine drive '{vehicle.Wheel.Name}'; check 'input', 'states' and the vehicle's 'wheel'"
            : "no forward gear overcomes the road load; check the 'mass', the 'engine' and the size of the tyres";
        return new Diagnostic(VehicleDiagnosticIds.CannotMove, vehicle.Location, Severity.Warning, $"the vehicle cannot move: {why}");
    }

    private static Vehicle VehicleOf(Model model)
    {
        var vehicle = model.Vehicle ?? throw new ModelException(
            VehicleDiagnosticIds.NoVehicle,
            model.Location,
            "the model has no 'vehicle'; add one with its 'wheel', 'tyre', 'mass', 'drag_area', 'rolling_resistance' and 'engine'");
        string? missing = vehicle.Mass is null ? "'mass' in kg" : vehicle.Engine is null ? "'engine' as [[rpm, N·m], ...]" : null;
        return missing is null
            ? vehicle
            : throw new ModelException(
                ModelDiagnosticIds.MissingKey, vehicle.Location, $"to be driven, the vehicle needs more; add its {missing}");
    }

    private static int LowerFirst(Driveline a, Driveline b) =>
        Exact.Compare(b.Ratio.Abs(), a.Ratio.Abs()) is not 0 and var order ? order : b.Slips.CompareTo(a.Slips);

    /// <summary>The point of the curve with the most power. Its speed is not 0.</summary>
    private static int PeakPower(PiecewiseLinear engine)
    {
        int peak = engine.Xs.Count - 1;
        for (int point = 0; point < engine.Xs.Count; point++)
        {
            peak = engine.Xs[point] * engine.Ys[point] > engine.Xs[peak] * engine.Ys[peak] ? point : peak;
        }

        return peak;
    }

    private void WarnOfValues(Vehicle vehicle)
    {
        if (vehicle.Radius.Millimetres < LeastLikelyRadius)
        {
            string radius = Prose.Number(vehicle.Radius.Millimetres);
            string message = $"the tyres' radius is only {radius} mm; for metres, write 'radius: {radius} m'";
            Diagnostics.Add(new Diagnostic(VehicleDiagnosticIds.TinyTyre, vehicle.Location, Severity.Warning, message));
        }

        string?[] keys =
            [vehicle.DragArea is null ? "'drag_area'" : null, vehicle.RollingResistance is null ? "'rolling_resistance'" : null];
        if (keys.OfType<string>().ToList() is [_, ..] missing)
        {
            string message = $"the vehicle has no {Prose.List(missing, "or")}, so 0 is taken; give a value";
            Diagnostics.Add(new Diagnostic(VehicleDiagnosticIds.NoRoadLoad, vehicle.Location, Severity.Warning, message));
        }
    }

    private Traction? TractionOf(State state)
    {
        var own = train.For(state);
        if (VehicleOf(own.Model) is not { Engine: { } engine } vehicle
            || state.Inputs is not [var input, ..] || own.Graph.BodyOf(input).IsSlider)
        {
            return Warn(state, VehicleDiagnosticIds.GearLeftOut, "has no input that turns; name the engine's shaft under 'input'");
        }

        int sense = state.Speeds.FirstOrDefault(speed => speed.Part.Index == input.Index)?.Value.Sign < 0 ? -1 : 1;
        var toWheel = state with { Inputs = [input], Outputs = [vehicle.Wheel], Speeds = [new(input, sense)], Torques = [], Expect = null };
        var mechanism = WithWheel(own, toWheel);
        var coupled = mechanism.MotionUnderDrive(toWheel);
        if (coupled is not { Status: StateStatus.Driving, Ratio: not null })
        {
            Diagnostics.AddRange(MotionMessages.Errors(coupled));
            bool drivesOtherwise = coupled.Status == StateStatus.Neutral && state.Outputs.Count > 0
                && (state.Outputs.Count > 1 || train.MotionUnderDrive(state).Status == StateStatus.Driving);
            string text = $"has no fixed ratio from '{input.Name}' to '{vehicle.Wheel.Name}'; for a power split, hold a machine, and for a "
                + "differential, make its case the vehicle's 'wheel'";
            return drivesOtherwise ? Warn(state, VehicleDiagnosticIds.GearLeftOut, text) : null;
        }

        int peak = PeakPower(engine);
        var driveline = new Driveline(mechanism, coupled, engine.Ys[peak] > 0 ? engine.Ys[peak] : 1, engine.Xs[peak]);
        if (!driveline.IsDetermined)
        {
            return Warn(state, VehicleDiagnosticIds.GearLeftOut, "has no one torque at the wheel; 'solve --state' says why");
        }

        if (driveline.LeftOut.Count > 0)
        {
            string text = $"leaves out {MotionMessages.Name(driveline.LeftOut)}, on parts that turn freely; preselect a gear to tie them";
            Warn(state, VehicleDiagnosticIds.LossLeftOut, text);
        }

        var traction = new Traction(state, vehicle, engine, driveline);
        const string Runaway = "is left out, as even at stall the converter lets the engine pass the end of its curve; extend the curve";
        return traction.Kinks.Count > 0 ? traction : Warn(state, VehicleDiagnosticIds.GearLeftOut, Runaway);
    }

    private Mechanism WithWheel(Mechanism own, State toWheel)
    {
        if (!withWheel.TryGetValue(own, out var mechanism))
        {
            bool isNamed = own.Model.States.Any(state => state.PartReferences.Exists(part => part.Index == toWheel.Outputs[0].Index));
            mechanism = withWheel[own] = isNamed
                ? own
                : Mechanism.Of(own.Model with { States = [.. own.Model.States, toWheel], Variants = [] });
        }

        return mechanism;
    }

    private Traction? Warn(State state, string id, string text)
    {
        Diagnostics.Add(new Diagnostic(id, state.Location, Severity.Warning, $"{MotionMessages.Subject(state)} {text}"));
        return null;
    }
}

using System.Globalization;
using GearGraph.Mechanics.Dynamics.Equations;
using GearGraph.Mechanics.Dynamics.Integration;
using GearGraph.Mechanics.Dynamics.Specification;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Vehicles;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Numerics.Dense;

namespace GearGraph.Mechanics.Dynamics.Manoeuvres;

/// <summary>The speed, torques and inertias of a plain shift: those that the model gives, and stand-ins for the others.</summary>
internal sealed class ShiftSetting
{
    /// <summary>Like a car's engine: rpm, N·m and kg·m².</summary>
    private const double UsualSpeed = 3000, UsualTorque = 100, UsualInertia = 0.2;

    /// <summary>An output with no inertia gets this many times the input's, as the input feels it in the lower gear.</summary>
    private const double OutputShare = 10;

    /// <summary>A shaft that would have no inertia at all gets this share of the usual.</summary>
    private const double IdleShare = 0.01;

    private readonly Mechanism mechanism;
    private readonly SourceLocation location;
    private readonly List<string> assumptions = [];
    private TrainInertia inertia;

    /// <exception cref="ModelException">The states do not make a plain shift.</exception>
    public ShiftSetting(Mechanism mechanism, TrainInertia inertia, State from, State to, SourceLocation location)
    {
        (this.mechanism, this.inertia, From, To, this.location) = (mechanism, inertia, from, to, location);
        RefuseUnlike();
        Freedoms = new Freedoms(mechanism.Graph);
        Exchange = ElementExchange.Between(mechanism.GearOf(from), mechanism.GearOf(to), Freedoms, location);

        var gear = Gear(from, Exchange.OffGoing, [StartingSpeed()]);
        double[] start = EquationsOf(gear.Bridged(mechanism, Freedoms, speedRatio: 1)).Start;
        var (input, output) = (SpeedOf(Input, start), SpeedOf(Output, start));
        var next = Gear(to, Exchange.OnComing, [new(Output, output)]);
        double after = SpeedOf(Input, EquationsOf(next.Bridged(mechanism, Freedoms, speedRatio: 1)).Start);
        if (output == 0)
        {
            throw Refusal($"in '{from.Name}' the train stands still, so a shift has no slip to close; give it a speed with --speed");
        }

        AssumeInertias(Math.Max(Math.Abs(input), Math.Abs(after)) / Math.Abs(output));
        double torque = InputTorque(input, output);
        double speedRatio = SpeedRatio(gear, torque);
        gear = gear.Bridged(mechanism, Freedoms, speedRatio);
        start = EquationsOf(gear).Start;
        next = (next with { Speeds = [new(Output, SpeedOf(Output, start))] }).Bridged(mechanism, Freedoms, speedRatio);
        assumptions.Insert(
            0,
            $"It starts in {from.Name}, with '{Input.Name}' at {Prose.Number(SpeedOf(Input, start))} rpm and a constant "
            + $"{Prose.Number(torque)} N·m (power {(torque * input > 0 ? "on" : "off")}). "
            + "'speeds' and 'torques' set others, as do --speed and --torque.");

        var torques = Torques(gear, torque, -torque * input / output);
        (Before, After) = (EquationsOf(gear with { Torques = torques }), EquationsOf(next with { Torques = torques }));
    }

    public State From { get; }

    public State To { get; }

    public Freedoms Freedoms { get; }

    public ElementExchange Exchange { get; }

    /// <summary>The gear that the shift leaves, with nothing slipping.</summary>
    public EquationsOfMotion Before { get; }

    /// <summary>The gear that it reaches, at the same speed of the output.</summary>
    public EquationsOfMotion After { get; }

    public IReadOnlyList<string> Assumptions => assumptions;

    private PartReference Input => From.Inputs[0];

    private PartReference Output => From.Outputs[0];

    /// <summary>To some significant digits, so that what is said to be assumed is just what was used.</summary>
    public static double Rounded(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public EquationsOfMotion EquationsOf(Simulation simulation) => new(mechanism, inertia, simulation);

    private static bool AreAlike(IReadOnlyList<PartReference> a, IReadOnlyList<PartReference> b) =>
        a.Count == b.Count && a.All(one => b.Any(other => other.Index == one.Index));

    private ModelException Refusal(string message) => new(SimulationDiagnosticIds.NoPlainShift, location, message);

    private double SpeedOf(PartReference part, double[] speeds) =>
        Rounded(Vectors.Dot(Freedoms.SpeedOf(part), speeds) / Freedoms.SpeedUnit(slides: false), digits: 14);

    private void RefuseUnlike()
    {
        if (From is not { Inputs: [var input], Outputs: [var output] }
            || mechanism.Graph.BodyOf(input).IsSlider || mechanism.Graph.BodyOf(output).IsSlider)
        {
            throw Refusal("a plain shift needs one input and one output, which both turn; write a 'simulation' for this train");
        }

        if (!AreAlike(From.Inputs, To.Inputs) || !AreAlike(From.Outputs, To.Outputs) || !AreAlike(From.Held, To.Held)
            || From.Variant != To.Variant)
        {
            throw Refusal($"'{From.Name}' and '{To.Name}' differ in their ports, held parts or 'set'; shift between two that do not");
        }

        if (Array.Find([From, To], state => mechanism.GearOf(state).Status != StateStatus.Driving) is { } idle)
        {
            throw Refusal($"state '{idle.Name}' does not drive; shift between two gears, or write a 'simulation' for an engagement");
        }

        if (mechanism.GearOf(From).Gain?.Sign != mechanism.GearOf(To).Gain?.Sign)
        {
            throw Refusal($"from '{From.Name}' to '{To.Name}' the output reverses; shift between two gears of one direction");
        }
    }

    private Simulation Gear(State state, Coupling element, List<StartingSpeed> speeds) => new(location, Duration: 1)
    {
        State = state,
        Engaged = element.Kind == CouplingKind.Freewheel ? Exchange.Closed : [.. Exchange.Closed, element],
        Held = state.Held,
        Speeds = speeds,
    };

    private StartingSpeed StartingSpeed() => From.Speeds is [var given, ..] ? new(given.Part, given.Value.Value) : new(Input, UsualSpeed);

    private double? GivenTorque(PartReference port, double speed) =>
        From.Torques.FirstOrDefault(given => mechanism.Graph.BodyOf(given.Part) == mechanism.Graph.BodyOf(port)
            && given.IsFallback == From.Torques[0].IsFallback) is { } found
            ? found.Value.Value / (found.IsPower ? speed * Freedoms.SpeedUnit(slides: false) : 1)
            : null;

    private void AssumeInertias(double ratio)
    {
        double input = InertiaWith(Input) is > 0 and var given ? given : Assume(mechanism.Model[Input], UsualInertia);
        if (InertiaWith(Output) == 0 && mechanism.Model.Vehicle?.Mass is null)
        {
            Assume(mechanism.Model[Output], Rounded(OutputShare * input * ratio * ratio, digits: 2));
        }

        var slipping = EquationsOf(Gear(From, Exchange.OffGoing, []) with { Engaged = Exchange.Closed });
        foreach (var body in Manoeuvre.WithoutInertia(slipping, holding: []))
        {
            Assume(body.NamePart, Rounded(IdleShare * input, digits: 2));
        }
    }

    /// <summary>The inertia of all that the meshes alone make turn with a port, referred to it.</summary>
    private double InertiaWith(PartReference port)
    {
        var conditions = new SpeedConditions(Freedoms);
        conditions.TrySet(Freedoms.SpeedOf(port), 1);
        double sum = 0;
        foreach (var term in inertia.Terms)
        {
            sum += term.Value * Math.Pow(conditions.ValueOf(Freedoms.SpeedOf(term.Body)) ?? 0, 2);
        }

        return sum;
    }

    private double Assume(Part part, double value)
    {
        inertia = inertia.With(new InertiaTerm(part, mechanism.Graph.BodyOf(part), value));
        assumptions.Add($"'{part.Name}' has no inertia under 'inertias', and is given {Prose.Number(value)} kg·m².");
        return value;
    }

    private double InputTorque(double input, double output)
    {
        double usual = Math.Sign(input) * (mechanism.Model.Vehicle?.Engine?.At(Math.Abs(input)) ?? UsualTorque);
        return Rounded(GivenTorque(Input, input) ?? -GivenTorque(Output, output) * output / input ?? usual, digits: 6);
    }

    /// <summary>A slipping converter's speed ratio at which it takes just the input's torque; 1 if there is none.</summary>
    private double SpeedRatio(Simulation gear, double torque)
    {
        const double Least = 0.05, Most = 4;
        if (gear.Bridged(mechanism, Freedoms, speedRatio: 1).Speeds.Count == gear.Speeds.Count)
        {
            return 1;
        }

        bool GainsSpeed(double speedRatio)
        {
            var driven = gear with { Torques = [new(Input, Schedule.Constant(torque))] };
            var trial = EquationsOf(driven.Bridged(mechanism, Freedoms, speedRatio));
            return new Simulator(trial).Now().RateOf(Freedoms.SpeedOf(Input)) * SpeedOf(Input, trial.Start) > 0;
        }

        if (GainsSpeed(Least) || !GainsSpeed(Most))
        {
            throw Refusal($"the converter cannot take {Prose.Number(torque)} N·m at this speed; raise --speed, or lower --torque");
        }

        double found = Rounded(Bisection.Boundary(Least, Most, GainsSpeed, tolerance: 1e-7), digits: 6);
        assumptions.Add($"The converter starts at the speed ratio {Prose.Number(found, digits: 4)}, at which it takes that torque.");
        return found;
    }

    /// <param name="gear">The gear that the shift leaves.</param>
    /// <param name="torque">On the input.</param>
    /// <param name="lossless">The load that would balance it without losses or slip.</param>
    private List<ScheduledTorque> Torques(Simulation gear, double torque, double lossless)
    {
        List<ScheduledTorque> With(double load) => [new(Input, Schedule.Constant(torque)), new(Output, Schedule.Constant(load))];
        double Acceleration(double load) =>
            new Simulator(EquationsOf(gear with { Torques = With(load) })).Now().RateOf(Freedoms.SpeedOf(Output));
        if (GivenTorque(Output, SpeedOf(Output, EquationsOf(gear).Start)) is { } given)
        {
            return With(given);
        }

        if (mechanism.Model.Vehicle?.Mass is not null || lossless == 0)
        {
            string does = mechanism.Model.Vehicle?.Mass is null ? "has no load" : "drives the vehicle on a level road";
            assumptions.Add($"'{Output.Name}' {does}.");
            return With(0);
        }

        // The acceleration is linear in the load, so two trials give the load at which there is none.
        var (full, half) = (Acceleration(lossless), Acceleration(lossless / 2));
        double steady = Rounded(lossless * (1 - (full / (2 * (full - half)))), digits: 6);
        assumptions.Add($"'{Output.Name}' has {Prose.Number(steady)} N·m, which keeps its speed steady in {From.Name}.");
        return With(steady);
    }
}

using GearGraph.Abstractions;
using GearGraph.Mechanics.Dynamics.Specification;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Mechanics.Vehicles;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Numerics.Dense;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Dynamics.Equations;

/// <summary>
/// A simulation in the train's degrees of freedom q, in SI units: M·q′ = Σ Row·force, over the applied forces, the laws and
/// the contacts. The load of lossy mesh j is λj = LoadsOfAcceleration[j]·q′ − Σ MeshLoads[j]·force, over the same.
/// </summary>
internal sealed class EquationsOfMotion
{
    public const int MostContacts = 200;

    private readonly MeshFriction friction;
    private readonly List<ForceCurve> curves = [];
    private readonly List<Contact> contacts = [];
    private readonly List<LawForce> laws = [];

    /// <exception cref="ModelException">The start contradicts itself.</exception>
    /// <exception cref="LimitException">The train is too large.</exception>
    public EquationsOfMotion(Mechanism mechanism, TrainInertia inertia, Simulation simulation)
    {
        (Mechanism, Simulation, Inertia) = (mechanism, simulation, inertia);
        Freedoms = new Freedoms(Graph);
        friction = new MeshFriction(Graph, Freedoms);
        Applied = [.. simulation.Torques.Select(AppliedForceOf)];
        AddCouplings();
        foreach (var element in Graph.TorqueElements)
        {
            AddLaw(element);
        }

        if (mechanism.Model.Vehicle is { Mass: { } mass } vehicle)
        {
            double radius = vehicle.RadiusInMetres;
            Inertia = inertia.With(new InertiaTerm(mechanism.Model[vehicle.Wheel], Graph.BodyOf(vehicle.Wheel), mass * radius * radius));
            AddRoad(vehicle);
        }

        contacts.AddRange(friction.Contacts());
        if (contacts.Count > MostContacts)
        {
            throw new LimitException($"a simulation takes at most {MostContacts} couplings, drags and lossy meshes; split the train");
        }

        (Curves, Contacts, Laws) = ([.. curves], [.. contacts], [.. laws]);
        Mass = new MassMatrix(Freedoms, Inertia);
        LoadsOfAcceleration = InertiaLoads();
        Start = new StartingMotion(mechanism, simulation, Freedoms, Mass).Find();
    }

    public Mechanism Mechanism { get; }

    public Simulation Simulation { get; }

    /// <summary>With the vehicle's mass, at its wheel.</summary>
    public TrainInertia Inertia { get; }

    public Freedoms Freedoms { get; }

    public MassMatrix Mass { get; }

    /// <summary>q at time 0.</summary>
    public double[] Start { get; }

    public ForceCurve[] Curves { get; }

    public AppliedForce[] Applied { get; }

    public LawForce[] Laws { get; }

    /// <summary>Held parts, couplings, drags, then meshes. Where several could hold one load, the earliest does.</summary>
    public Contact[] Contacts { get; }

    /// <summary>A row for each lossy mesh.</summary>
    public double[][] LoadsOfAcceleration { get; }

    private TrainGraph Graph => Mechanism.Graph;

    private LineOfAction LineOf(SparseRow<Exact> form) => friction.LineOf(Freedoms.OverBodies(form));

    private LineOfAction LineOf(Body body) => LineOf(SpeedForms.Of<Exact>(body));

    private int Add(ForceCurve curve)
    {
        curves.Add(curve);
        return curves.Count - 1;
    }

    private int AddCurve(string name, Schedule schedule, LineOfAction own, bool slides, bool isEven)
    {
        double[] speed = schedule.SpeedOf is null ? own.Row : Freedoms.SpeedOf(schedule.SpeedOf);
        double unit = Freedoms.SpeedUnit(schedule.SpeedOf is null ? slides : Graph.BodyOf(schedule.SpeedOf).IsSlider);
        return Add(schedule.IsAgainstSpeed ? new(name, schedule.Points, speed, unit, isEven) : new(name, schedule.Points));
    }

    private AppliedForce AppliedForceOf(ScheduledTorque torque)
    {
        var body = Graph.BodyOf(torque.Part);
        var line = LineOf(body);
        return new(torque.Part, line, AddCurve($"the torque on '{torque.Part.Name}'", torque.Schedule, line, body.IsSlider, isEven: false));
    }

    private void AddCouplings()
    {
        foreach (var part in Simulation.Held)
        {
            contacts.Add(new Contact($"'{part.Name}'", ContactKind.Rigid, EnergyAccount.Couplings, LineOf(Graph.BodyOf(part))));
        }

        var yielding = new List<Contact>();
        foreach (var coupling in Mechanism.Model.Couplings)
        {
            var line = LineOf(SpeedForms.Slip<Exact>(coupling, Graph));
            var rigid = new Contact($"{coupling.Noun} {coupling.Name}", ContactKind.Rigid, EnergyAccount.Couplings, line)
            {
                Coupling = coupling,
            };
            if (Simulation.Capacities.FirstOrDefault(capacity => capacity.Coupling.Index == coupling.Index) is { } given)
            {
                int curve = AddCurve($"the capacity of {rigid.Name}", given.Schedule, line, Graph.Slides(coupling), isEven: true);
                yielding.Add(rigid with { Kind = ContactKind.Friction, Curve = curve, StaticFactor = Simulation.StaticFactor });
            }
            else if (coupling.Kind == CouplingKind.Freewheel)
            {
                yielding.Add(rigid with { Kind = ContactKind.Freewheel });
            }
            else if (Simulation.Engaged.Any(engaged => engaged.Index == coupling.Index))
            {
                contacts.Add(rigid);
            }
        }

        contacts.AddRange(yielding);
    }

    /// <summary>A law of one speed is a drag. Its jump at zero speed is dry friction, which can hold, and the rest is continuous.</summary>
    private void AddLaw(Placed<TorqueElement> placed)
    {
        const double Creep = 1e-12;
        var element = placed.Element;
        string name = $"the {element.TypeName} '{element.Label}'";
        LineOfAction[] lines = [.. placed.Sides.Select(side => LineOf(SpeedForms.Of<Exact>(side)))];
        double[] InModelUnits(double[] speeds)
        {
            double[] converted = new double[speeds.Length];
            for (int i = 0; i < speeds.Length; i++)
            {
                converted[i] = speeds[i] / Freedoms.SpeedUnit(Graph.Slides(element.Parts[i]));
            }

            return converted;
        }

        if (lines.Length > 1)
        {
            laws.Add(new LawForce(name, EnergyAccount.TorqueLaws, lines, speeds => element.TorquesAt(InModelUnits(speeds)))
            {
                Covers = speeds => element.Covers(InModelUnits(speeds)),
            });
            return;
        }

        double dry = Math.Max(0, element.TorquesAt([-Creep])[0] - element.TorquesAt([Creep])[0]) / 2;
        dry = dry > Math.Sqrt(Creep) * Math.Abs(element.TorquesAt([1])[0]) ? dry : 0;
        double Rest(double[] speeds) => element.TorquesAt(InModelUnits(speeds))[0] + (speeds[0] == 0 ? 0 : Math.CopySign(dry, speeds[0]));
        int curve = Add(new ForceCurve(name, PiecewiseLinear.Constant(dry)));
        contacts.Add(new Contact(name, ContactKind.Friction, EnergyAccount.Drag, lines[0]) { Curve = curve });
        laws.Add(new LawForce(name, EnergyAccount.Drag, lines, speeds => [Rest(speeds)]));
    }

    private void AddRoad(Vehicle vehicle)
    {
        const string Tyres = "the tyres' rolling resistance";
        var (line, radius) = (LineOf(Graph.BodyOf(vehicle.Wheel)), vehicle.RadiusInMetres);
        int curve = Add(new ForceCurve(Tyres, PiecewiseLinear.Constant(vehicle.RollingForce * radius)));
        contacts.Add(new Contact(Tyres, ContactKind.Friction, EnergyAccount.Road, line) { Curve = curve });

        double AirTorque(double speed) => -Math.CopySign(vehicle.AirForce(speed * radius * Vehicle.MetrePerSecond) * radius, speed);
        laws.Add(new LawForce("the air's resistance", EnergyAccount.Road, [line], speeds => [AirTorque(speeds[0])]));
    }

    private double[][] InertiaLoads()
    {
        double[][] loads = Vectors.Zeros(friction.Count, Freedoms.Count);
        foreach (var term in loads.Length > 0 ? Inertia.Terms : [])
        {
            var line = LineOf(term.Body);
            for (int mesh = 0; mesh < loads.Length; mesh++)
            {
                Vectors.Add(loads[mesh], line.Row, term.Value * line.MeshLoads[mesh]);
            }
        }

        return loads;
    }
}

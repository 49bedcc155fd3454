using GearGraph.Abstractions;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>Turns a steady state, multiplied by a scale, into named torques and powers.</summary>
internal sealed class LoadSheet(TrainGraph graph, Motion motion, Equilibrium equilibrium, SteadyState state, double scale)
{
    private const double SecondsPerMinute = 60;

    /// <summary>What is known of a state that has no loads.</summary>
    public static Loads Unloaded(TrainGraph graph, Motion motion)
    {
        var meshes = new MeshLoad[graph.Meshes.Count];
        for (int i = 0; i < meshes.Length; i++)
        {
            meshes[i] = new MeshLoad(graph.Meshes[i]) { Frequency = Frequency(graph.Meshes[i], motion) };
        }

        var others = new List<ElementLoad>();
        for (int i = meshes.Length; i < graph.Constraints.Count; i++)
        {
            others.Add(new ElementLoad(graph.Constraints[i].Element));
        }

        foreach (var placed in graph.TorqueElements)
        {
            others.Add(new ElementLoad(placed.Element));
        }

        return new Loads { Meshes = meshes, OtherElements = [.. others] };
    }

    /// <param name="loads">From <see cref="Unloaded"/>.</param>
    /// <exception cref="LimitException">A load is too large for a double.</exception>
    public Loads Fill(Loads loads)
    {
        var torques = Torques(loads);
        var meshes = new MeshLoad[loads.Meshes.Length];
        var others = new ElementLoad[loads.OtherElements.Length];
        bool isUnique = torques.TrueForAll(torque => torque.Value is not null);
        for (int i = 0; i < meshes.Length; i++)
        {
            meshes[i] = (MeshLoad)Load(loads.Meshes[i], graph.Constraints[i]);
            isUnique &= meshes[i].Torques is not null;
        }

        for (int i = 0; i < others.Length; i++)
        {
            int law = meshes.Length + i - graph.Constraints.Count;
            others[i] = law < 0 ? Load(loads.OtherElements[i], graph.Constraints[meshes.Length + i]) : Load(graph.TorqueElements[law]);
            isUnique &= others[i].Torques is not null;
        }

        double? powerIn = 0;
        torques.ForEach(torque => powerIn += torque.Kind != TorqueKind.Port || torque.Power < 0 ? 0 : torque.Power);
        List<Circulation> Circulating() => CirculatingPower.Find(torques, meshes, others, motion, powerIn ?? 0);
        return loads with
        {
            Torques = torques,
            Meshes = meshes,
            OtherElements = others,
            PowerIn = powerIn,
            FindCirculating = powerIn > 0 ? Circulating : null,
            Warnings = isUnique ? [] : [NotUnique(torques, [.. meshes, .. others])],
        };
    }

    private static bool HasSlidingElement(Loads loads) =>
        Array.Exists(loads.OtherElements, load => load.Element.Parts.Any(part => part is Slider));

    private static LoadWarning NotUnique(List<Torque> torques, List<ElementLoad> meshes)
    {
        var open = torques.Where(torque => torque.Value is null).Select(torque => torque.Name)
            .Concat(meshes.Where(mesh => mesh.Torques is null).Select(mesh => mesh.Element.Label).Distinct());
        string cure = meshes.Exists(mesh => mesh.Torques is null)
            ? "model one path (like planets by 'count'), or release a redundant element"
            : "one may take it all, so solve with each alone";
        cure = torques.Exists(torque => torque is { Kind: TorqueKind.Port, Value: null }) ? "give more ports their torques" : cure;
        return new LoadWarning(
            StaticsDiagnosticIds.LoadsNotUnique,
            $"has loads that are not unique: the shares of {Prose.List(open)} depend on stiffness and fit; {cure}");
    }

    private static double? Frequency(PlacedMesh mesh, Motion motion)
    {
        var toothed = mesh.Mesh.First is Wheel { Teeth: not null } ? mesh.Mesh.First : mesh.Mesh.Second;
        return toothed is Wheel { Teeth: { } teeth } && mesh.Mesh.Law.Contact != Contact.Rolling
            ? teeth * motion.SpeedAgainst(mesh.BodyOf(toothed), mesh.Reference)?.Abs().Value / SecondsPerMinute
            : null;
    }

    // Adding zero turns −0 into 0.
    private static double? Finite(double? value) => value is not { } number || double.IsFinite(number)
        ? value + 0.0
        : throw new LimitException("a load is too large to compute; split the train into shorter ones");

    private static double? InOwnUnit(double? effort, bool slides) => Finite(slides ? effort / SpeedForms.UnitEffort(slides).Value : effort);

    private List<Torque> Torques(Loads loads)
    {
        var torques = new List<Torque>();
        for (int i = 0; i < motion.Ports.Count; i++)
        {
            torques.Add(On(motion.Ports[i], TorqueKind.Port, equilibrium.FirstPort + i));
        }

        bool hasFrameTorque = graph.Axes.AreAllParallel && !torques.Exists(port => port.Slides) && !HasSlidingElement(loads);
        for (int i = 0; i < motion.State.Held.Count; i++)
        {
            torques.Add(On(motion.State.Held[i], TorqueKind.Held, equilibrium.FirstHeld + i));
        }

        int column = equilibrium.FirstCoupling;
        foreach (var coupling in motion.Closed)
        {
            torques.Add(On(coupling, column++));
        }

        if (hasFrameTorque)
        {
            torques.Add(new Torque(Model.FrameName, TorqueKind.Frame, Slides: false, FrameReaction()));
        }

        return torques;
    }

    private Torque On(PartReference part, TorqueKind kind, int column) =>
        On(graph.BodyOf(part), column, new Torque(part.Name, kind, graph.BodyOf(part).IsSlider));

    private Torque On(Coupling coupling, int column) =>
        On(graph.BodyOf(coupling.B), column, new Torque(coupling.Name, TorqueKind.Coupling, graph.Slides(coupling)));

    private Torque On(Body body, int column, Torque torque)
    {
        double? effort = scale * state[column];

        // A brake that holds a wheel on a moving carriage passes no power.
        double? speed = body.IsSlider == torque.Slides && effort != 0 ? motion.PortSpeed(body)?.Value : 0;
        return torque with { Value = InOwnUnit(effort, torque.Slides), Power = Finite(effort * speed * Equilibrium.Watts) };
    }

    /// <summary>The train does not speed up, so the housing takes what the ports leave over. A joint's two torques cancel.</summary>
    private double? FrameReaction()
    {
        var sum = new SparseRow<Real>();
        for (int port = 0; port < motion.Ports.Count; port++)
        {
            sum.Add(equilibrium.FirstPort + port, graph.BodyOf(motion.Ports[port]).NamePart is Joint ? default : -Real.One);
        }

        return Finite(scale * state.General.ValueOf(sum)?.Value);
    }

    private ElementLoad Load(ElementLoad unloaded, Placed<Constraint> placed)
    {
        var constraint = placed.Element;
        if (scale * state[constraint.Index] is not { } load)
        {
            bool stands = placed.Sides.All(side => motion.Speed(side) is { IsZero: true });
            return unloaded with { RollingPower = stands ? 0 : null, Loss = stands || constraint.IsLossless ? 0 : null };
        }

        double[] efforts = new double[placed.Sides.Count];
        for (int i = 0; i < efforts.Length; i++)
        {
            efforts[i] = load * constraint.Coefficients[i].Value;
        }

        var loaded = Carrying(unloaded, placed.Sides, efforts, state.Flows[constraint.Index]);
        return constraint.IsLossless ? loaded with { Loss = 0 } : loaded;
    }

    private ElementLoad Load(Placed<TorqueElement> placed)
    {
        var (element, sides) = placed;
        double[] speeds = motion.SpeedsOf(placed);
        double[] efforts = motion.EffortsOf(placed);
        double loss = -efforts.Zip(speeds, (effort, speed) => effort * speed).Sum() * Equilibrium.Watts;
        return Carrying(new ElementLoad(element), sides, efforts, flow: null) with { Loss = Finite(loss) };
    }

    /// <summary>The element with these efforts on its parts, before the flow's losses.</summary>
    private ElementLoad Carrying(ElementLoad unloaded, IReadOnlyList<Side> sides, double[] efforts, Flow? flow)
    {
        var parts = unloaded.Element.Parts;
        double[] torques = new double[efforts.Length];
        (double? given, double? loss, double most, Part? driver) = (0, 0, 0, null);
        for (int i = 0; i < efforts.Length; i++)
        {
            double share = flow?.Shares[i] ?? 1;
            double? power = efforts[i] == 0 ? 0 : Finite(efforts[i] * motion.Speed(sides[i])?.Value * Equilibrium.Watts);
            torques[i] = InOwnUnit(efforts[i] * share, graph.Slides(parts[i])) ?? 0;
            given -= power > 0 ? 0 : power;
            loss += power * (1 - share);
            (most, driver) = power is { } known && -known > most ? (-known, parts[i]) : (most, driver);
        }

        return unloaded with { Torques = torques, Driver = driver, RollingPower = Finite(given), Loss = Finite(loss) };
    }
}

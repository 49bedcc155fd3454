using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>The torque or force on the port at this position in <see cref="Motion.Ports"/>.</summary>
internal sealed record PortTorque(int Port, Exact Value);

/// <summary>A state's torques, matched to its ports and counted against those that statics leaves open.</summary>
internal sealed class GivenTorques
{
    private readonly Motion motion;

    /// <exception cref="ModelException">One is on no port, or there are too few or too many.</exception>
    public GivenTorques(Motion motion, TrainGraph graph)
    {
        this.motion = motion;
        if (motion.State.Torques.Count == 0 && Needed == 1)
        {
            int port = FirstResistedPort();
            Used.Add(new PortTorque(port, motion.PortSpeed(graph.BodyOf(motion.Ports[port]))?.Sign < 0 ? -1 : 1));
        }

        foreach (var given in motion.State.Torques)
        {
            int port = PortOf(given.Part, motion, graph);
            if (given.IsFallback && (Used.Count >= Needed || Used.Exists(known => known.Port == port)))
            {
                continue;
            }

            if (IsResisted(port))
            {
                Used.Add(new PortTorque(port, motion.TorqueOf(given) ?? throw LacksSpeed(given, motion)));
            }
            else
            {
                Unresisted.Add(given);
            }
        }

        // How many are needed turns on which freewheels hold, so with those too few only leave some loads open.
        bool mayBeFew = Used.Count == 0 || motion.Holding.Count > 0;
        if (Used.Count > Needed || (Used.Count < Needed && !mayBeFew))
        {
            throw Fault(StaticsDiagnosticIds.TorqueCount, Miscounted);
        }
    }

    /// <summary>Each constraint on the ports' speeds leaves one torque to choose.</summary>
    public int Needed => Math.Max(1, motion.PortConstraints.Count);

    /// <summary>Those that set the loads.</summary>
    public List<PortTorque> Used { get; } = [];

    /// <summary>Those on ports that turn freely, such as an engine whose freewheel overruns.</summary>
    public List<PrescribedValue> Unresisted { get; } = [];

    /// <summary>Whether none is left out, and none is missing.</summary>
    public bool AreSufficient => Unresisted.Count == 0 && Used.Count >= Needed;

    /// <summary>The warnings for torques that are left out or missing.</summary>
    public IEnumerable<LoadWarning> Warnings
    {
        get
        {
            string cure = motion.Status == StateStatus.Parked
                ? $"a parked state takes its loads from a torque on {ResistedPorts}"
                : "give it 0, or engage what ties it to the train";
            var unresisted = LeftOut(Unresisted, motion, cure);
            return Used.Count >= Needed || (Used.Count == 0 && unresisted.Count > 0)
                ? unresisted
                : [.. unresisted, new(StaticsDiagnosticIds.TorqueCount, Used.Count > 0 ? Miscounted : Missing)];
        }
    }

    private string ResistedPorts => Prose.List(motion.Ports.Where((_, port) => IsResisted(port)).Select(port => port.Name));

    private string Missing => $"needs {Prose.Count(Needed, "torque")} for its loads; give {Needed} of {ResistedPorts} under 'torques'";

    private string Miscounted => $"needs {Prose.Count(Needed, "torque")}, but {Used.Count} {(Used.Count == 1 ? "is" : "are")} given; "
        + $"give {Needed} of {ResistedPorts}, and the rest follow{HeldPortCure}";

    /// <summary>The hold and the port each take a torque, and nothing tells how they share.</summary>
    private string HeldPortCure =>
        motion.State.Held.FirstOrDefault(held => motion.Ports.Exists(port => port.Index == held.Index)) is { } both && Used.Count < Needed
            ? $"; or give the port '{both.Name}' the speed 0, in place of holding it"
            : "";

    /// <summary>A warning for those of the torques that are not zero; none if all are.</summary>
    public static List<LoadWarning> LeftOut(IEnumerable<PrescribedValue> torques, Motion motion, string cure)
    {
        var names = torques.Where(torque => !torque.Value.IsZero).Select(torque => $"'{torque.Part.Name}'").ToList();
        string status = motion.Status == StateStatus.Driving ? "" : $"is {motion.Status.ToString().ToLowerInvariant()}, and ";
        string text = $"{status}leaves out the torque given on {Prose.List(names)}, which nothing resists; {cure}";
        return names.Count == 0 ? [] : [new LoadWarning(StaticsDiagnosticIds.UnresistedTorque, text)];
    }

    /// <summary>The fault of a power on a port that stands, or whose speed is open.</summary>
    public static ModelException LacksSpeed(PrescribedValue power, Motion motion) => new(
        StaticsDiagnosticIds.PowerNeedsSpeed,
        power.Part.Location,
        $"the power on '{power.Part.Name}' gives no torque, as that port stands or has no speed in {MotionMessages.Subject(motion.State)}; "
        + "give 'speeds' that turn it, or give its torque");

    /// <summary>The position in <see cref="Motion.Ports"/> of the port that a part belongs to.</summary>
    /// <exception cref="ModelException">It is no port.</exception>
    public static int PortOf(PartReference part, Motion motion, TrainGraph graph)
    {
        var ports = motion.Ports;
        int port = ports.FindIndex(known => known.Index == part.Index);
        port = port >= 0 ? port : ports.FindIndex(known => graph.BodyOf(known) == graph.BodyOf(part));
        return port >= 0 ? port : throw new ModelException(
            StaticsDiagnosticIds.TorqueOnNoPort,
            part.Location,
            $"'{part.Name}' is no port of {MotionMessages.Subject(motion.State)}; give the torque on "
            + $"{Prose.List(ports.Select(known => known.Name), "or")}, or list '{part.Name}' under 'input' or 'output'");
    }

    /// <summary>The fault of torques of which one already sets another.</summary>
    public ModelException Dependent() => Fault(
        StaticsDiagnosticIds.DependentTorques,
        $"needs {Prose.Count(Needed, "independent torque")}, and those given leave others open; choose otherwise among {ResistedPorts}");

    private bool IsResisted(int port)
    {
        var part = motion.Ports[port];
        return motion.PortConstraints.Exists(constraint => constraint.Port == part || constraint.Terms.Any(term => term.Port == part));
    }

    private ModelException Fault(string id, string problem) => new(
        id,
        motion.State.Torques is [var first, ..] ? first.Part.Location : motion.State.Location,
        $"{MotionMessages.Subject(motion.State)} {problem}");

    private int FirstResistedPort()
    {
        for (int port = 0; port < motion.Ports.Count; port++)
        {
            if (IsResisted(port))
            {
                return port;
            }
        }

        return 0;
    }
}

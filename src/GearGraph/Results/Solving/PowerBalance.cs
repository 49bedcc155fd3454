using GearGraph.Mechanics.Electric;
using GearGraph.Mechanics.Statics;
using GearGraph.Modelling;

namespace GearGraph;

/// <summary>Where each watt of a state goes. What enters is what leaves plus the losses.</summary>
public sealed record PowerBalance
{
    private static readonly Comparer<PowerShare> MostFirst = Comparer<PowerShare>.Create((a, b) => b.Power.CompareTo(a.Power));

    private PowerBalance()
    {
    }

    /// <summary>The ports at which power enters. Electric machines are inside the balance, and their <c>battery</c> is outside.</summary>
    public IReadOnlyList<PowerShare> Sources { get; private init; } = [];

    /// <summary>The same for the power that leaves.</summary>
    public IReadOnlyList<PowerShare> Sinks { get; private init; } = [];

    /// <summary>Each mesh, drag, other element and machine that loses power, the most first.</summary>
    public IReadOnlyList<PowerShare> Losses { get; private init; } = [];

    /// <summary>All that enters, in W.</summary>
    public double PowerIn { get; private init; }

    /// <summary>All that leaves, in W.</summary>
    public double PowerOut { get; private init; }

    /// <summary>Null unless every port's power and every loss is known.</summary>
    internal static PowerBalance? Of(Loads loads, ElectricResult? electric)
    {
        if (OutsideOf(loads, electric) is not { } outside || LossesOf(loads, electric) is not { } losses)
        {
            return null;
        }

        var (sources, sinks, powerIn, powerOut) = (new List<PowerShare>(), new List<PowerShare>(), 0.0, 0.0);
        foreach (var share in outside)
        {
            if (share.Power > 0)
            {
                sources.Add(share);
                powerIn += share.Power;
            }
            else if (share.Power < 0)
            {
                sinks.Add(new PowerShare(share.Name, share.Kind, -share.Power));
                powerOut -= share.Power;
            }
        }

        losses = losses.Count < 2 ? losses : [.. losses.Order(MostFirst)];
        return new PowerBalance { Sources = sources, Sinks = sinks, Losses = losses, PowerIn = powerIn, PowerOut = powerOut };
    }

    /// <summary>What enters at each port that is no machine, and from the battery.</summary>
    private static List<PowerShare>? OutsideOf(Loads loads, ElectricResult? electric)
    {
        var ports = loads.Torques?.FindAll(torque => torque.Kind == TorqueKind.Port);
        if (ports is null || ports.Exists(port => port.Power is null))
        {
            return null;
        }

        var outside = ports.ConvertAll(port => new PowerShare(port.Name, "port", port.Power ?? 0));
        if (electric is not null)
        {
            outside.RemoveAll(port => electric.Machines.Any(machine => machine.Name == port.Name));
            outside.Add(new(ElectricKeys.Battery.Name, ElectricKeys.Battery.Name, electric.Battery));
        }

        return outside;
    }

    private static List<PowerShare>? LossesOf(Loads loads, ElectricResult? electric)
    {
        var losses = new List<PowerShare>();
        foreach (var load in loads.Elements)
        {
            if (load.Loss is not { } loss)
            {
                return null;
            }

            losses.Add(new PowerShare(load.Element.Label, KindOf(load.Element), loss));
        }

        foreach (var machine in electric?.Machines ?? [])
        {
            losses.Add(new PowerShare(machine.Name, "machine", machine.ElectricPower - machine.ShaftPower));
        }

        return losses.FindAll(share => share.Power != 0);
    }

    private static string KindOf(Element element) => element is Mesh ? "mesh" : element.TypeName;
}

/// <summary>One entry of a <see cref="PowerBalance"/>.</summary>
public sealed record PowerShare
{
    internal PowerShare(string name, string kind, double power) => (Name, Kind, Power) = (name, kind, power);

    /// <summary>The port, mesh, part or coupling.</summary>
    public string Name { get; }

    /// <summary><c>port</c>, <c>battery</c>, <c>mesh</c>, <c>drag</c>, <c>machine</c>, or another element's type.</summary>
    public string Kind { get; }

    /// <summary>In W.</summary>
    public double Power { get; }
}

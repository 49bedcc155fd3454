using GearGraph.Drawing.Scenes;
using GearGraph.Drawing.Stick.Marks;
using GearGraph.Drawing.Stick.Structure;
using GearGraph.Drawing.Views;
using GearGraph.Topology;

namespace GearGraph.Drawing.Stick.Symbols;

/// <summary>Shafts that leave the housing: together at one end of their axis, or one outwards.</summary>
internal sealed class PortSymbol : ColumnSymbol
{
    /// <summary>For a shaft that leaves sideways, as by a chain or a transfer gear that the model does not show.</summary>
    public const double SidewaysCost = 40;

    /// <summary>For an input on the right, or an output on the left.</summary>
    private const double BackwardsCost = 30;

    private const double SharedEndCost = 4;

    private const double Stub = 20;

    private readonly List<PortShaft> shafts;
    private readonly Point outward;

    private PortSymbol(List<PortShaft> shafts, Point outward)
        : base(shafts.Aggregate(UInt128.Zero, (items, shaft) => items | shaft.Item))
    {
        (this.shafts, this.outward) = (shafts, outward);
        double floor = shafts[0].Member.Axis.Parent is null ? 0 : Sizes.Bore + Sizes.Pitch;
        var connections = shafts.Select((shaft, i) => i > 0 ? new Connection(shaft.Member) { Gap = Sizes.Coupling }
            : outward.X == 0 ? new Connection(shaft.Member)
            : new Connection(shaft.Member) { StaysLow = true, LikelyHeight = 0, Floor = floor });
        PositionCost =
            shafts.Sum(shaft => (shaft.Port.Roles & ~PortRole.Held) switch { PortRole.Input => 0.6, PortRole.Output => -0.3, _ => 0 });
        var position = outward.X == 0 ? RadialPosition.Outermost : RadialPosition.Anywhere;
        Connect(new ConnectionStack(shafts[0].Member.Axis, position, [.. connections]));
    }

    public override double PassingCost => 0;

    public bool HasOutputAtEnd => outward.X != 0 && shafts.Exists(shaft => shaft.Port.Roles.HasFlag(PortRole.Output));

    /// <summary>Every way for the ports of one axis to leave.</summary>
    public static IEnumerable<ColumnSymbol> Alternatives(List<PortShaft> shafts)
    {
        var axis = shafts[0].Member.Axis;
        var groups = Selections(shafts, most: shafts.Count switch { <= 4 => 3, <= 8 => 2, _ => 1 });
        foreach (var group in groups.Where(group => group.Count > 0 && !group.Exists(shaft => shaft.FacesOneOf(group))))
        {
            double CostAt(PortRole end) => (SharedEndCost * (group.Count - 1))
                + (BackwardsCost * group.Count(shaft => !shaft.FacesOneOf(shafts) && IsBackwards(shaft.Port, end, shafts)));
            yield return new PortSymbol(group, new Point(-1, 0)) { Opens = axis, Penalty = CostAt(PortRole.Input) };
            yield return new PortSymbol(group, new Point(1, 0)) { Closes = axis, Penalty = CostAt(PortRole.Output) };
        }

        foreach (var shaft in shafts)
        {
            yield return new PortSymbol([shaft], Sketch.At(0, 1)) { Penalty = SidewaysCost * (shaft.FacesOneOf(shafts) ? 4 : 1) };
        }
    }

    // A pin that carries the ports must reach them all.
    public override UInt128 ItemsOf(Member member) => shafts.Find(shaft => shaft.Member == member)?.Item ?? Items;

    public override void Draw(PlacedStack placed)
    {
        foreach (var (port, connection) in shafts.Select(shaft => shaft.Port).Zip(placed.Connections))
        {
            var end = outward.X == 0 ? Sketch.At(0, Math.Max(placed.Housing, connection.Height + Stub)) : Sketch.At(0, connection.Height);
            placed.Sketch.Stem(port.Body, 0, connection.Height, -end.Y, path => path.LoadsPort(port.Body));
            placed.Sketch.Add(new PortMark(port, outward) { At = end });
            placed.Sketch.Reserve(Sketch.At(-outward.X * Stub, connection.Height));
        }
    }

    /// <summary>Whether an end is meant for the other role. With no port of that role, the others take one end each.</summary>
    private static bool IsBackwards(Port port, PortRole end, List<PortShaft> shafts) =>
        port.Roles != PortRole.None && port.Roles != PortRole.Held && !port.Roles.HasFlag(end)
        && (shafts.Count == 1 || shafts.Exists(shaft => shaft.Port.Roles.HasFlag(end)));

    /// <summary>Every choice of up to that many, in every order.</summary>
    private static IEnumerable<List<PortShaft>> Selections(List<PortShaft> shafts, int most) => most == 0
        ? [[]]
        : shafts.SelectMany(first =>
            Selections([.. shafts.Where(shaft => shaft != first)], most - 1).Select(rest => (List<PortShaft>)[first, .. rest])).Prepend([]);
}

/// <summary>A port, its shaft, and its item.</summary>
internal sealed record PortShaft(Port Port, Member Member, UInt128 Item)
{
    /// <summary>For one side of a differential, the other, which leaves at the other end of the axis.</summary>
    public Body? Opposite { get; init; }

    public bool FacesOneOf(List<PortShaft> others) => others.Exists(other => other.Port.Body == Opposite);
}

using GearGraph.Drawing.Views;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Topology;
using QuikGraph;

namespace GearGraph.Drawing.Stick.Structure;

/// <summary>The axes of a train, and the bodies on each.</summary>
internal sealed class AxisTree
{
    /// <summary>Planes of wheels, couplings and ports together: each is one bit in the search.</summary>
    public const int MostItems = 128;

    private readonly Dictionary<Part, Axis> axisOf = [];
    private readonly Dictionary<Part, Member>? fixedParts;
    private int members;

    /// <param name="fixedApart">Whether each fixed part has its own tie to the housing, where else those of one axis share a line.</param>
    public AxisTree(Mechanism mechanism, bool fixedApart = false)
    {
        (Mechanism, fixedParts) = (mechanism, fixedApart ? [] : null);
        foreach (var group in Graphs.Components(Model.Parts, Ties()))
        {
            Axes.Add(new Axis(Axes.Count));
            group.ForEach(part => axisOf[part] = Axes[^1]);
        }

        foreach (var body in Graph.Bodies)
        {
            if (body.Holder is { } holder && axisOf[body.NamePart] is { Carrier: null } axis
                && !AxesToHousing(axisOf[holder]).Contains(axis))
            {
                axis.Carrier = MemberOf(holder);
            }
        }
    }

    public Mechanism Mechanism { get; }

    public Model Model => Mechanism.Model;

    public TrainGraph Graph => Mechanism.Graph;

    public List<Axis> Axes { get; } = [];

    public int ItemCount { get; private set; }

    public static LimitException TooLarge() => new(
        $"the train has more than {MostItems} planes of wheels, couplings and ports, too many for one stick diagram; "
        + "draw its components one by one");

    /// <summary>The axis, its parent, and so on to a fixed axis.</summary>
    public static IEnumerable<Axis> AxesToHousing(Axis axis)
    {
        for (var link = axis; link is not null; link = link.Parent)
        {
            yield return link;
        }
    }

    public Axis AxisOf(Part part) => axisOf[part];

    public Member MemberOf(Part part)
    {
        var (body, axis) = (Graph.BodyOf(part), axisOf[part]);
        if (fixedParts is null || !body.IsFrame)
        {
            return axis.Members.Find(member => member.Body == body) ?? NewMember(body, axis);
        }

        return fixedParts.TryGetValue(part, out var own) ? own : fixedParts[part] = NewMember(body, axis);
    }

    /// <summary>The bit for one more thing that the picture must show once.</summary>
    /// <exception cref="LimitException">There are too many.</exception>
    public UInt128 NewItem() => ItemCount < MostItems ? UInt128.One << ItemCount++ : throw TooLarge();

    private Member NewMember(Body body, Axis axis)
    {
        axis.Members.Add(new Member(members++, body, axis));
        return axis.Members[^1];
    }

    // A wheel that is fixed to a carrier, and meshes the planets of a carrier on it, stands on that one's axis.
    private List<Edge<Part>> Ties()
    {
        var offAxis = new HashSet<Part>();
        var ties = new List<Edge<Part>>();
        foreach (var mesh in Graph.Meshes)
        {
            if (mesh is { Planetary: { } planetary, Satellite.Holder: { } holder })
            {
                ties.Add(new Edge<Part>(planetary, holder));
                if (mesh.BodyOf(planetary) is { IsFrame: false } body && body == mesh.Reference.Guide)
                {
                    offAxis.Add(planetary);
                }
            }
        }

        var coaxial = Model.Parts.Where(part => !offAxis.Contains(part)).GroupBy(Graph.Axes.AxisOf);
        ties.AddRange(coaxial.SelectMany(parts => parts.Select(part => new Edge<Part>(parts.First(), part))));
        AlignBoxes(ties);
        return ties;
    }

    /// <summary>A box between two shafts of the housing is drawn in line with them, unless wheels already set their axes apart.</summary>
    private void AlignBoxes(List<Edge<Part>> ties)
    {
        var apart = Model.Meshes.Select(mesh => new Edge<Part>(mesh.First, mesh.Second))
            .Concat(Graph.Bodies.Select(body => new Edge<Part>(body.NamePart, body.Holder ?? body.NamePart))).ToList();
        bool IsShaft(Part part) => part is not Joint && Graph.BodyOf(part) is { IsSlider: false, Guide.IsFrame: true };
        foreach (var element in BoxedElement.AllOf(Model))
        {
            if (element.Parts is [var a, var b] && IsShaft(a) && IsShaft(b)
                && !Graphs.Components(Model.Parts, ties.Concat(apart)).Exists(joined => joined.Contains(a) && joined.Contains(b)))
            {
                ties.Add(new Edge<Part>(a, b));
            }
        }
    }
}

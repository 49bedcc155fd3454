using GearGraph.Modelling;
using QuikGraph;

namespace GearGraph.Topology;

/// <summary>The groups of parts that shafts join, and the carrier that holds each: the draft from which bodies are built.</summary>
internal sealed class RigidGroups
{
    /// <summary>The frame is the first part, so its group comes first.</summary>
    public const int Frame = 0;

    private readonly DiagnosticBag faults;
    private readonly List<List<Part>> groups;
    private readonly int[] byPart;
    private readonly Carrier?[] holders;
    private readonly bool[] misplaced;

    /// <exception cref="ModelException">Carriers nest too deeply.</exception>
    public RigidGroups(Model model, DiagnosticBag faults)
    {
        this.faults = faults;
        groups = Graphs.Components(model.Parts, ShaftEdges(model));
        (byPart, holders, misplaced) = (new int[model.Parts.Count], new Carrier?[Count], new bool[Count]);
        for (int group = 0; group < Count; group++)
        {
            groups[group].ForEach(part => byPart[part.Index] = group);
            RefuseMixed(group);
        }

        foreach (var part in model.Parts)
        {
            if (part is Carrier carrier)
            {
                foreach (var held in carrier.Holds)
                {
                    Hang(held, carrier);
                }
            }
        }

        RefuseDeepNesting();
    }

    public int Count => groups.Count;

    public IReadOnlyList<Part> this[int group] => groups[group];

    public int GroupOf(int part) => byPart[part];

    public Carrier? HolderOf(int group) => holders[group];

    public int GuideOf(int group) => holders[group] is { } carrier ? byPart[carrier.Index] : Frame;

    /// <summary>Whether a fault was reported about what holds this part.</summary>
    public bool IsMisplaced(Part part) => misplaced[byPart[part.Index]];

    private static List<Edge<Part>> ShaftEdges(Model model)
    {
        var edges = new List<Edge<Part>>();
        foreach (var part in model.Parts)
        {
            foreach (var member in (part as Shaft)?.Members ?? [])
            {
                edges.Add(new Edge<Part>(part, model[member]));
            }
        }

        return edges;
    }

    private void RefuseMixed(int group)
    {
        var parts = groups[group];
        if (group != Frame && parts.Find(part => part is Slider) is { } slider && parts.Find(part => part is Wheel) is { } wheel)
        {
            var shaft = Body.NamePartOf(parts);
            faults.Add(
                TopologyDiagnosticIds.TurningAndSliding,
                shaft.Location,
                $"'{shaft.Name}' joins the wheel '{wheel.Name}', which turns, to the slider '{slider.Name}'; "
                + "link them by a mesh, or hold the wheel in a carrier that is joined to the slider");
        }
    }

    private void Hang(PartReference held, Carrier carrier)
    {
        var (group, guide) = (byPart[held.Index], byPart[carrier.Index]);
        string? fault = holders[group] switch
        {
            _ when group == Frame =>
                $"'{held.Name}' is fixed to the frame, so '{carrier.Name}' cannot hold it; remove it from one of the two",
            { } other when GuideOf(group) != guide =>
                $"'{held.Name}' is on two carriers, '{other.Name}' and '{carrier.Name}'; keep one, or join the carriers in a shaft",
            _ when Carries(group, guide) =>
                $"'{carrier.Name}' cannot hold '{held.Name}', which {(group == guide ? "is one body with it" : "carries it")}; "
                + "list only what turns on its axles",
            _ => null,
        };
        if (fault is null)
        {
            holders[group] ??= carrier;
        }
        else
        {
            faults.Add(TopologyDiagnosticIds.CannotHold, held.Location, fault);
            misplaced[group] = true;
        }
    }

    // A cycle longer than the limit on nesting is refused as too deep.
    private bool Carries(int group, int other)
    {
        for (int depth = 0; other != Frame && other != group && depth <= Limits.CarrierDepth; depth++)
        {
            other = GuideOf(other);
        }

        return other == group;
    }

    private void RefuseDeepNesting()
    {
        for (int group = 0; group < Count; group++)
        {
            if (!Carries(Frame, group))
            {
                throw faults.Fatal(
                    GeneralDiagnosticIds.Limit,
                    Body.NamePartOf(groups[group]).Location,
                    $"carriers nest more than {Limits.CarrierDepth} deep here; check what holds what");
            }
        }
    }
}

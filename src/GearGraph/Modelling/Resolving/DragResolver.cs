using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Resolving;

/// <summary>Makes each entry of <c>drag</c> a torque element that opposes a part's speed, or a coupling's slip.</summary>
internal sealed class DragResolver(ValueResolver values, IReadOnlyList<Part> parts, IReadOnlyList<Coupling> couplings)
{
    private static readonly Bounds NotNegative = new(AtLeast: 0);

    /// <summary>Those of the main model and of its components. Two on one part add up.</summary>
    public static List<TorqueElement> ResolveAll(ValueResolver main, IReadOnlyList<Part> parts, IReadOnlyList<Coupling> couplings)
    {
        var drags = new List<TorqueElement>();
        foreach (var scope in main.Expansion.Scopes)
        {
            if (scope.Root.Get(ModelKeys.Drag) is { } entries)
            {
                drags.AddRange(new DragResolver(main.In(scope), parts, couplings).Resolve(entries));
            }
        }

        return drags;
    }

    private List<TorqueElement> Resolve(MapValue<Value> entries)
    {
        var couplingNames = new NameTable<Coupling>();
        foreach (var coupling in couplings)
        {
            couplingNames.Add(coupling.Name, coupling);
        }

        var (drags, named) = (new List<TorqueElement>(), new HashSet<string>());
        foreach (var (name, size) in entries.Entries)
        {
            if (SiteOf(name, couplingNames) is { } site && values.TryAddName(named, site.Name, name.Location)
                && CurveOf(size, site) is { } curve)
            {
                var law = new TorqueLaw(speeds => [-Math.Sign(speeds[0]) * curve.At(Math.Abs(speeds[0]))]);
                drags.Add(new(site.Name, TorqueElement.Drag, name.Location, [site.Part], site.Reference, law) { DragCurve = curve });
            }
        }

        return drags;
    }

    private Site? SiteOf(Word name, NameTable<Coupling> couplingNames)
    {
        var (expansion, fullName) = (values.Expansion, values.Scope.Prefix + name.Text);
        bool isPart = expansion.Find(name.Text, values.Scope) is not null;
        if (couplingNames.Match(fullName) is { } match && (match == fullName || !isPart))
        {
            var (a, b) = (parts[couplingNames[match].A.Index], parts[couplingNames[match].B.Index]);
            return b.Index == Model.FrameIndex ? new Site(match, a, b) : new Site(match, b, a);
        }

        if (!isPart && !expansion.ByName.ContainsKey(fullName) && Prose.DidYouMean(fullName, couplingNames.All) is { } cure)
        {
            values.Faults.Add(
                ModelDiagnosticIds.UnknownPart, name.Location, $"no part or coupling is named {Prose.Quote(name.Text)}; {cure}");
            return null;
        }

        // A faulty coupling has been reported already.
        var part = expansion.Couplings.Any(declared => declared.Name == fullName) ? null : values.Part(name);
        if (part?.Index == Model.FrameIndex)
        {
            values.Faults.Add(
                ModelDiagnosticIds.UnusedKey, name.Location, "the frame stands still, so it has no drag; name a part that moves");
            return null;
        }

        return part is null ? null : new Site(part.Name, parts[part.Index], Reference: null);
    }

    private PiecewiseLinear? CurveOf(Value? size, Site site)
    {
        string subject = $"the drag of '{site.Name}'";
        var form = site.Part is Slider
            ? new CurveForm("speed", new(Unit.MillimetrePerSecond, NotNegative), "force", new(Unit.Newton, NotNegative))
            : new CurveForm("speed", new(Unit.Rpm, NotNegative), "torque", new(Unit.NewtonMetre, NotNegative));
        return size is NumberValue constant
            ? values.Number(constant, form.Columns[1].Form, subject) is { } torque ? PiecewiseLinear.Constant(torque.Value) : null
            : values.Curve(size as ListValue<ListValue<NumberValue>>, form, subject);
    }

    /// <summary>Where a drag acts: on a part, against its speed as seen from another or from the frame.</summary>
    private sealed record Site(string Name, Part Part, Part? Reference);
}

using GearGraph.Abstractions;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Resolving;

/// <summary>Resolves the main model's ports, operating point and states. A state's key replaces the model's.</summary>
internal sealed class StateResolver(ValueResolver values, IReadOnlyList<Coupling> couplings)
{
    private static readonly PortQuantity Speed = new("speed", Unit.Rpm, Unit.MillimetrePerSecond);
    private static readonly PortQuantity Torque = new("torque", Unit.NewtonMetre, Unit.Newton);
    private static readonly PortQuantity Power = new("power", Unit.Watt, Unit.Watt);

    private readonly Expansion expansion = values.Expansion;
    private readonly DiagnosticBag faults = values.Faults;

    private EngagementResolver Engagements => field ??= new(values, couplings);

    public List<State> ResolveAll()
    {
        // The expansion for a state with its own parameters lists that state alone.
        var states = expansion.StateSettings.Count == 0 ? values.Keep(nameof(Model.States), 0, ResolveWritten) : ResolveWritten();
        if (expansion.Definition.Overrides.All(given => given.Kind == OverrideKind.Set))
        {
            return states;
        }

        var (speeds, torques) = (Overridden(OverrideKind.Speed, Speed), Overridden(OverrideKind.Torque, Torque));
        torques = Together(torques, Overridden(OverrideKind.Power, Power));
        return states.ConvertAll(
            state => state with { Speeds = Override(speeds, state.Speeds), Torques = Override(torques, state.Torques) });
    }

    private List<State> ResolveWritten()
    {
        var model = expansion.Definition.Root;
        var common = Resolve(model, new State(State.DefaultName, model.Location));
        var listed = model.Get(ModelKeys.States)?.Entries ?? [];
        if (listed.Count > Limits.States || (long)listed.Count * (expansion.Parts.Count + couplings.Count) > Limits.Speeds)
        {
            throw faults.Fatal(
                GeneralDiagnosticIds.Limit,
                listed[0].Name.Location,
                $"a model has at most {Prose.Grouped(Limits.States)} states, and {Prose.Grouped(Limits.Speeds)} states times parts; "
                + "list fewer states");
        }

        return listed.Count == 0 ? [common] : [.. listed.Select(state => ResolveListed(state, common))];
    }

    private static IReadOnlyList<PrescribedValue> Prefer(List<PrescribedValue> preferred, IReadOnlyList<PrescribedValue> others) =>
        preferred.Count == 0 ? others : [.. preferred, .. others.Select(given => given with { IsFallback = true })];

    private static IReadOnlyList<PrescribedValue> Override(List<PrescribedValue> overrides, IReadOnlyList<PrescribedValue> own) =>
        Prefer(overrides, [.. own.Select(given => given with { IsBesideOverride = true })]);

    private List<PrescribedValue> Overridden(OverrideKind kind, PortQuantity quantity)
    {
        var overrides = expansion.Definition.Overrides.Where(given => given.Kind == kind).ToList();
        var latest = Prescribed(overrides.Where(given => !given.IsFallback).Select(given => given.Entry), quantity);
        var earlier = overrides.Where(given => given.IsFallback).SelectMany(given => Prescribed([given.Entry], quantity));
        return [.. Prefer(latest, [.. earlier])];
    }

    private State ResolveListed(Named<Section> listed, State common)
    {
        var (name, section) = (listed.Name, listed.Value ?? Section.Of(StateKeys.Form));
        if (Declaration.NameFault(name.Text) is { } fault)
        {
            faults.Add(ModelDiagnosticIds.InvalidName, name.Location, fault);
        }

        return Resolve(section, Engagements.Apply(section, common with { Name = name.Text, Location = name.Location }));
    }

    private State Resolve(Section section, State inherited) => inherited with
    {
        Inputs = Parts(section, StateKeys.Input) ?? inherited.Inputs,
        Outputs = Parts(section, StateKeys.Output) ?? inherited.Outputs,
        Held = Parts(section, StateKeys.Hold) ?? inherited.Held,
        Speeds = section.Get(StateKeys.Speeds) is { } speeds ? Prescribed(speeds.Entries, Speed) : inherited.Speeds,
        Torques = TorquesOf(section, inherited.Torques),
        Expect = section.Get(StateKeys.Expect) is { } expect ? Expected(expect) : inherited.Expect,
    };

    /// <summary>A state that gives only one of the two keys keeps the model's other one, for where it is still needed.</summary>
    private IReadOnlyList<PrescribedValue> TorquesOf(Section section, IReadOnlyList<PrescribedValue> inherited)
    {
        var (torques, powers) = (section.Get(StateKeys.Torques), section.Get(StateKeys.Powers));
        if (torques is null && powers is null)
        {
            return inherited;
        }

        var own = Together(Prescribed(torques?.Entries ?? [], Torque), Prescribed(powers?.Entries ?? [], Power));
        return Prefer(own, [.. inherited.Where(given => (given.IsPower ? powers : torques) is null)]);
    }

    private List<PrescribedValue> Together(List<PrescribedValue> torques, List<PrescribedValue> powers)
    {
        foreach (var (part, _) in powers.Where(power => !power.IsFallback))
        {
            if (torques.Exists(torque => !torque.IsFallback && torque.Part.Index == part.Index))
            {
                faults.Add(ModelDiagnosticIds.ConflictingKeys, part.Location, $"'{part.Name}' has both a torque and a power; keep one");
            }
        }

        return powers.Count == 0 ? torques : [.. torques.Concat(powers).OrderBy(given => given.IsFallback)];
    }

    private List<PartReference>? Parts(Section section, Key<ListValue<Word>> key)
    {
        if (section.Get(key) is not { } names)
        {
            return null;
        }

        var named = new HashSet<string>();
        var parts = values.Parts(names).FindAll(part => values.TryAddName(named, part.Name, part.Location));
        RefuseTooMany(parts, key.Subject);
        return parts;
    }

    private List<PrescribedValue> Prescribed(IEnumerable<Named<NumberValue>> entries, PortQuantity quantity)
    {
        var given = new List<PrescribedValue>();
        var named = new HashSet<string>();
        foreach (var (name, number) in entries)
        {
            if (values.Part(name) is not { } part || !values.TryAddName(named, part.Name, name.Location))
            {
                continue;
            }

            var unit = expansion.Parts[part.Index].Kind == DeclarationKind.Slider ? quantity.Sliding : quantity.Turning;
            if (values.Number(number, new NumberForm(unit, Bounds.Any), $"the {quantity.Noun} of '{part.Name}'") is { } value)
            {
                given.Add(new PrescribedValue(part, value) { IsPower = quantity == Power });
            }
        }

        RefuseTooMany(given.ConvertAll(value => value.Part), $"'{quantity.Noun}s'");
        return given;
    }

    private void RefuseTooMany(List<PartReference> parts, string subject)
    {
        if (parts.Count > Limits.Ports)
        {
            faults.Add(
                GeneralDiagnosticIds.Limit,
                parts[Limits.Ports].Location,
                $"{subject} names more than {Limits.Ports} parts, which is the limit; name fewer");
        }
    }

    /// <summary>A number's digits set its tolerance, so it is taken as written. An expression must be met exactly.</summary>
    private Expectation? Expected(NumberValue ratio)
    {
        if (values.IsExpression(ratio, NumberForm.Any))
        {
            return values.Number(ratio, NumberForm.Any, StateKeys.Expect.Subject) is { } value
                ? new Expectation($"{ratio.Text} = {value}", value, value.IsExact ? 0 : value.Abs() / 1_000_000_000_000, ratio.Location)
                : null;
        }

        if (ratio.IsEmpty || NumberForm.NumeralOf(ratio, StateKeys.Expect.Subject, faults) is not { } numeral || ratio.Text is not { } text)
        {
            return null;
        }

        if (numeral.Suffix is "" or ":1" or ": 1")
        {
            return new Expectation(text, numeral.Value, numeral.LastDigit, ratio.Location);
        }

        faults.Add(
            ModelDiagnosticIds.InvalidNumber,
            ratio.Location,
            $"'expect' cannot be {Prose.Quote(text)}; write the ratio as 4, -7/3 or 2.46");
        return null;
    }

    /// <summary>Something that is given for a part, with its unit for a part that turns and for one that slides.</summary>
    private sealed record PortQuantity(string Noun, Unit Turning, Unit Sliding);
}

using GearGraph.Mechanics.Electric;
using GearGraph.Modelling;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;
using GearGraph.Synthesis.Teeth.Specification;

namespace GearGraph;

/// <summary>Adds a state that is worked as another one is, but engages other clutches and brakes.</summary>
internal static class StateCopy
{
    public static Expansion AddTo(Model model, Word name, State pattern, IEnumerable<string> engaged)
    {
        // The model's keys have its components' states written out, and the expansion that overrides start from has not.
        var own = model.Definition.Root.Get(ModelKeys.States)?.Entries.FirstOrDefault(state => state.Name.Text == pattern.Name)?.Value;
        var copy = (own ?? Section.Of(StateKeys.Form))
            .With(StateKeys.Engage, new ListValue<Word>(name.Location, [.. engaged.Select(each => new Word(name.Location, each))]))
            .With(StateKeys.Preselect, new ListValue<Word>(name.Location, []))
            .With(StateKeys.Expect, new NumberValue(name.Location, "") { IsEmpty = true });

        var expansion = model.Expansion.Written ?? model.Expansion;
        var root = expansion.Definition.Root;
        var listed = root.Get(ModelKeys.States)?.Entries is [_, ..] all
            ? all
            : [new(Word.Of(State.DefaultName), Section.Of(StateKeys.Form))];
        root = WithBattery(root, name, pattern).With(ModelKeys.States, new MapValue<Section>(root.Location, [.. listed, new(name, copy)]));

        // A search's one target would no longer say which state it is for.
        root = root with { Settings = [.. root.Settings.Where(setting => setting.Key != SearchKeys.Search)] };
        return expansion with { Definition = expansion.Definition with { Root = root } };
    }

    /// <summary>A battery's power stands for a torque, and may be given by state.</summary>
    private static Section WithBattery(Section root, Word name, State pattern)
    {
        if (root.Get(ElectricKeys.Electric) is not { } electric || electric.Get(ElectricKeys.Battery) is not MapValue<NumberValue> powers)
        {
            return root;
        }

        var given = powers.Entries.Where(power => power.Name.Text.Equals(pattern.Name, StringComparison.OrdinalIgnoreCase))
            .OrderBy(power => power.Name.Text != pattern.Name).Take(1).Select(power => power with { Name = name });
        return root.With(
            ElectricKeys.Electric, electric.With(ElectricKeys.Battery, powers with { Entries = [.. powers.Entries, .. given] }));
    }
}

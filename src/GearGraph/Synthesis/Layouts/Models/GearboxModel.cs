using System.Globalization;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;
using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Models;

/// <summary>Writes a layout as a definition.</summary>
internal static class GearboxModel
{
    public static Section Component(SetTeeth teeth)
    {
        static Named<Value> Wheel(string name, int count) =>
            new(Word.Of(name), Section.Of(WheelKeys.Form).With(WheelKeys.Teeth, NumberValue.Of(count)));
        var carrier = Section.Of(CarrierKeys.Form).With(CarrierKeys.Count, NumberValue.Of(teeth.Count));
        return Section.Of(ComponentKeys.Form).With(ComponentKeys.Use, Word.Of("planetary")) with
        {
            Others = [Wheel("sun", teeth.Sun), Wheel("planet", teeth.Planet), Wheel("ring", teeth.Ring), new(Word.Of("carrier"), carrier)],
        };
    }

    /// <param name="heading">The keys that come before the parts.</param>
    public static Definition Define(LayoutNames names, int forwardGears, Section heading)
    {
        var layout = names.Layout;
        ListValue<Word> Sides(ShiftElement place) => ListValue.OfNames(names.Of(place.First), names.Of(place.Second));
        var shafts = names.Shafts.Where(shaft => shaft.Node < Structure.FirstLink || shaft.Members.Count > 1)
            .OrderBy(shaft => shaft.Node is Structure.Output or Structure.Frame);
        var root = heading
            .With(ModelKeys.Components, Map(names.Sets, set => set.Name, set => Component(layout.Teeth[set.Index])))
            .With(ModelKeys.Shafts, Map(shafts, shaft => names.Of(shaft.Node), shaft => ListValue.OfNames(shaft.Members)));
        if (names.Clutches.Count > 0)
        {
            root = root.With(ModelKeys.Clutches, Map(names.Clutches, one => one.Name, one => Sides(layout.Elements[one.Index])));
        }

        if (names.Brakes.Count > 0)
        {
            root = root.With(
                ModelKeys.Brakes, Map(names.Brakes, one => one.Name, one => Word.Of(names.Of(layout.Elements[one.Index].Second))));
        }

        var states = new List<Named<Section>>();
        for (int gear = 0; gear < layout.Engaged.Length; gear++)
        {
            states.Add(new(Word.Of(gear < forwardGears ? (gear + 1).ToString(CultureInfo.InvariantCulture) : "R"), State(names, gear)));
        }

        return new Definition(root
            .With(StateKeys.Input, ListValue.OfNames(names.Of(Structure.Input)))
            .With(StateKeys.Output, ListValue.OfNames(names.Of(Structure.Output)))
            .With(ModelKeys.States, new MapValue<Section>(Value.InCode, states)));
    }

    private static MapValue<TValue> Map<TPart, TValue>(IEnumerable<TPart> parts, Func<TPart, string> name, Func<TPart, TValue> value)
        where TValue : Value => new(Value.InCode, [.. parts.Select(part => new Named<TValue>(Word.Of(name(part)), value(part)))]);

    /// <summary>Each state expects the ratio that the search worked out, so that solving the model confirms it.</summary>
    private static Section State(LayoutNames names, int gear)
    {
        var engaged = names.Elements.Where(one => (names.Layout.Engaged[gear] >> one.Index & 1) != 0);
        return Section.Of(StateKeys.Form)
            .With(StateKeys.Engage, ListValue.OfNames(engaged.Select(one => one.Name)))
            .With(StateKeys.Expect, new NumberValue(Value.InCode, names.Layout.Ratios[gear].ToString("F4", CultureInfo.InvariantCulture)));
    }
}

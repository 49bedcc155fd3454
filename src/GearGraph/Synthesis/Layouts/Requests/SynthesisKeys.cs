using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;

namespace GearGraph.Synthesis.Layouts.Requests;

/// <summary>The <c>synthesis</c> section, and the keys in it.</summary>
internal static class SynthesisKeys
{
    public static readonly NumberForm Ratio = new(Unit.None, new(AtLeast: LayoutRequest.LeastRatio, AtMost: LayoutRequest.GreatestRatio));

    public static readonly Key<ListValue<NumberValue>> Ratios =
        new("ratios", new ListForm<NumberValue>(Ratio), "The forward ratios wanted, first gear first.");

    public static readonly Key<NumberValue> Reverse = new(
        "reverse",
        new NumberForm(Unit.None, new(AtLeast: -LayoutRequest.GreatestRatio, AtMost: -LayoutRequest.LeastRatio)),
        "The reverse ratio, as in -3.3, or a range such as -4.6..-2.5. No reverse gear is sought unless this is given.");

    public static readonly Key<NumberValue> Tolerance = new(
        "tolerance", new NumberForm(Unit.None, new(AtLeast: 0, AtMost: 0.5)), "The largest error allowed in a ratio; 1 % unless given.");

    public static readonly Key<NumberValue> Gears = new(
        "gears",
        new NumberForm(Unit.Count, new(AtLeast: 2, AtMost: LayoutRequest.MostGears)),
        "In place of 'ratios': the number of forward gears.");

    public static readonly Key<NumberValue> First =
        new("first", Ratio, "With 'gears': the range of first gear's ratio; 1..10 unless given.");

    public static readonly Key<NumberValue> Spread = new(
        "spread",
        new NumberForm(Unit.None, new(Above: 1, AtMost: 1000)),
        "With 'gears': the range of first gear's ratio over the top gear's.");

    public static readonly Key<NumberValue> Steps = new(
        "steps",
        new NumberForm(Unit.None, new(AtLeast: 1, AtMost: 100)),
        "With 'gears': the range of each gear's ratio over the next one's; 1.05..2.5 unless given.");

    public static readonly Key<NumberValue> Sets =
        new("sets", new NumberForm(Unit.Count, new(AtLeast: 1, AtMost: LayoutRequest.MostSets)), "The most simple planetary sets.");

    public static readonly Key<NumberValue> Elements = new(
        "elements",
        new NumberForm(Unit.Count, new(AtLeast: 2, AtMost: LayoutRequest.MostElements)),
        "The most clutches and brakes together.");

    public static readonly Key<NumberValue> BasicRatio = new(
        "basic_ratio",
        new NumberForm(Unit.None, new(Above: 1, AtMost: LayoutRequest.GreatestBasicRatio)),
        "The range of each set's ring teeth over sun teeth; 1.4..4 unless given.");

    public static readonly Key<NumberValue> RingTeeth =
        new("ring_teeth", new NumberForm(Unit.Count, new(AtLeast: 3, AtMost: 400)), "The most teeth on a ring; 150 unless given.");

    public static readonly Key<Word> OutputAt = new(
        "output_at",
        new ChoiceForm(["end", "side"]),
        "Where the output may leave: only at an end, unless given; or also through the side of the housing, as in a transverse gearbox.");

    public static readonly Key<NumberValue> ElementTorque = new(
        "element_torque",
        new NumberForm(Unit.None, Bounds.Positive),
        "The most lossless torque on a clutch or brake, over the input's.");

    public static readonly Key<NumberValue> Slip =
        new("slip", new NumberForm(Unit.None, Bounds.Positive), "The most slip of an open clutch or brake, over the input's speed.");

    public static readonly Key<NumberValue> PlanetSpeed =
        new("planet_speed", new NumberForm(Unit.None, Bounds.Positive), "The most speed of a planet on its pin, over the input's.");

    public static readonly Key<Section> Limits =
        new("limits", new SectionForm("'limits'", [ElementTorque, Slip, PlanetSpeed]), "Limits that hold in every gear.");

    public static readonly Key<Word> Minimize = new(
        "minimize",
        new ChoiceForm(["error", "loss", "torque", "open_elements"]),
        "What makes a gearbox best. Unless given, it is error with 'ratios', and loss with 'gears'.");

    public static readonly Key<NumberValue> Top = new(
        "top",
        new NumberForm(Unit.Count, new(AtLeast: 1, AtMost: LayoutRequest.MostResults)),
        "How many gearboxes to list; 10 unless given.");

    public static readonly Key<Section> Synthesis = new(
        "synthesis",
        new SectionForm(
            "'synthesis'",
            [
                Ratios, Reverse, Tolerance, Gears, First, Spread, Steps,
                Sets, Elements, BasicRatio, RingTeeth, OutputAt, Limits, Minimize, Top,
            ])
        {
            Cure = "give it the 'ratios', and the most 'sets' and 'elements'",
        },
        "The gearbox that 'geargraph synthesize' looks for. It stands in place of parts.");
}

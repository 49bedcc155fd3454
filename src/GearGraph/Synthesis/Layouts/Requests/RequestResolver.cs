using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Resolving;

namespace GearGraph.Synthesis.Layouts.Requests;

/// <summary>Gives a <c>synthesis</c> section its meaning.</summary>
internal sealed class RequestResolver(Section section, SourceLocation location, ValueResolver values)
{
    private static readonly LayoutRequest Defaults = new() { ForwardGears = 2, Sets = 1, Elements = 2 };

    /// <summary>The request, which is whole only if no fault was added.</summary>
    public LayoutRequest Resolve()
    {
        int faults = values.Faults.Count;
        RefuseMixedKeys();
        var ratios = Ratios();
        var limits = section.Get(SynthesisKeys.Limits) ?? section;
        var request = new LayoutRequest
        {
            Ratios = ratios,
            ForwardGears = ratios?.Count ?? values.Count(section, SynthesisKeys.Gears) ?? Defaults.ForwardGears,
            Reverse = Reverse(),
            Tolerance = Tolerance() ?? Defaults.Tolerance,
            First = Range(SynthesisKeys.First, "3..4.5") ?? Defaults.First,
            Spread = Range(SynthesisKeys.Spread, "5..7"),
            Steps = Range(SynthesisKeys.Steps, "1.15..1.8") ?? Defaults.Steps,
            Sets = Needed(SynthesisKeys.Sets, "planetary sets it may have, as in 'sets: 3'"),
            Elements = Needed(SynthesisKeys.Elements, "clutches and brakes it may have together, as in 'elements: 5'"),
            BasicRatio = Range(SynthesisKeys.BasicRatio, "1.4..4", mayBeSingle: true) ?? Defaults.BasicRatio,
            MostRingTeeth = values.Count(section, SynthesisKeys.RingTeeth) ?? Defaults.MostRingTeeth,
            SideOutput = values.Choice(section, SynthesisKeys.OutputAt) == "side",
            TorqueLimit = values.Number(limits, SynthesisKeys.ElementTorque)?.Value,
            SlipLimit = values.Number(limits, SynthesisKeys.Slip)?.Value,
            PlanetSpeedLimit = values.Number(limits, SynthesisKeys.PlanetSpeed)?.Value,
            Objective = Objective(),
            Top = values.Count(section, SynthesisKeys.Top) ?? Defaults.Top,
        };
        if (values.Faults.Count == faults)
        {
            RefuseContradictions(request);
        }

        return request;
    }

    private void RefuseMixedKeys()
    {
        if (!section.Has(SynthesisKeys.Ratios) && !section.Has(SynthesisKeys.Gears))
        {
            values.Faults.Add(
                ModelDiagnosticIds.MissingKey,
                location,
                "no gears are asked for; give the 'ratios', or the number of 'gears' and their ranges");
        }

        foreach (var key in (Key[])[SynthesisKeys.Gears, SynthesisKeys.First, SynthesisKeys.Spread, SynthesisKeys.Steps])
        {
            if (section.Has(SynthesisKeys.Ratios) && section.Find(key) is { } given)
            {
                values.Faults.Add(
                    ModelDiagnosticIds.ConflictingKeys, given.Location, $"'ratios' and '{key}' both set the forward gears; keep one");
            }
        }
    }

    private void RefuseContradictions(LayoutRequest request)
    {
        if (request.Ratios is null && request.Target(request.ForwardGears) is null && section.Find(SynthesisKeys.Tolerance) is { } idle)
        {
            values.Faults.Add(
                ModelDiagnosticIds.UnusedKey, idle.Location, "'tolerance' applies to single ratios, and here all are ranges; remove it");
        }

        if (request.Ratios is null && Array.Exists(request.Windows(), window => window.IsEmpty))
        {
            var (least, most) =
                (Math.Pow(request.Steps.Low, request.ForwardGears - 1), Math.Pow(request.Steps.High, request.ForwardGears - 1));
            values.Faults.Add(
                SynthesisDiagnosticIds.InvalidRatios,
                section.Find(SynthesisKeys.Spread)?.Location ?? location,
                $"{request.ForwardGears} gears with these 'steps' have a spread of {Prose.Number(least, 3)} to {Prose.Number(most, 3)}; "
                + "change 'spread' or 'steps'");
        }
    }

    private List<double>? Ratios()
    {
        if (section.Get(SynthesisKeys.Ratios) is not { } list)
        {
            return null;
        }

        if (list.Items.Count is < 2 or > LayoutRequest.MostGears)
        {
            Refuse(
                list,
                $"'ratios' takes 2 to {LayoutRequest.MostGears} forward gears, as in [2.46, 1.46, 1]; for a single ratio, use 'search'");
            return null;
        }

        var ratios = new List<double>();
        foreach (var item in list.Items)
        {
            if (item.Numeral is { Value.Sign: < 0 })
            {
                Refuse(item, "'ratios' holds the forward gears; give this one under 'reverse'");
            }
            else if (values.Number(item, SynthesisKeys.Ratio, "a ratio") is { Value: var ratio })
            {
                if (ratios is [.., var before] && ratio >= before)
                {
                    Refuse(item, "this ratio is no lower than the one before; list first gear first, as input speed over output speed");
                }

                ratios.Add(ratio);
            }
        }

        return ratios;
    }

    private Interval? Reverse()
    {
        if (section.Get(SynthesisKeys.Reverse) is { Numeral.Value.Sign: > 0 } given)
        {
            Refuse(given, "a reverse ratio is negative; write it with its minus, as in -3.3 or -4.6..-2.5");
            return null;
        }

        return Range(SynthesisKeys.Reverse, "-4.6..-2.5", mayBeSingle: true);
    }

    private double? Tolerance()
    {
        if (section.Get(SynthesisKeys.Tolerance) is { Numeral: { Suffix: "", Value.Value: > 0.5 and <= 50 } } given)
        {
            Refuse(given, $"a tolerance is at most 50 %; for a percentage, write {given.Text} %");
            return null;
        }

        return values.Number(section, SynthesisKeys.Tolerance)?.Value;
    }

    private Interval? Range(Key<NumberValue> key, string example, bool mayBeSingle = false)
    {
        if (section.Get(key) is not { } given)
        {
            return null;
        }

        string[] ends = given.Text?.Split("..", StringSplitOptions.TrimEntries) ?? [];
        if (ends.Length is 0 or > 2 || Array.Exists(ends, end => end is "" or ['.', ..]) || (ends.Length == 1 && !mayBeSingle))
        {
            Refuse(given, $"{key.Subject} takes a range; write it as {example}");
            return null;
        }

        double? End(string text) => values.Number(new NumberValue(given.Location, text), (NumberForm)key.Form, key.Subject)?.Value;

        // Either order is plain, and -2.5..-4.6 is how many would write a reverse gear.
        return End(ends[0]) is { } one && End(ends[^1]) is { } other ? new Interval(Math.Min(one, other), Math.Max(one, other)) : null;
    }

    private int Needed(Key<NumberValue> key, string what)
    {
        if (!section.Has(key))
        {
            values.Faults.Add(ModelDiagnosticIds.MissingKey, location, $"the gearbox has no bound on its '{key}'; say how many {what}");
        }

        return values.Count(section, key) ?? 0;
    }

    private Objective Objective()
    {
        bool hasRatios = section.Has(SynthesisKeys.Ratios);
        string? word = values.Choice(section, SynthesisKeys.Minimize);
        if (word == "error" && !hasRatios)
        {
            Refuse(section.Get(SynthesisKeys.Minimize)!, "ranges have no error; give 'ratios', or minimize loss, torque or open_elements");
        }

        return (word ?? (hasRatios ? "error" : "loss")) switch
        {
            "error" => Requests.Objective.Error,
            "loss" => Requests.Objective.Loss,
            "torque" => Requests.Objective.Torque,
            _ => Requests.Objective.OpenElements,
        };
    }

    private void Refuse(Value value, string message) => values.Faults.Add(SynthesisDiagnosticIds.InvalidRatios, value.Location, message);
}

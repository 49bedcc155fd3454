using System.Text.Json;
using GearGraph.Reports.Documents;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Reports.Synthesis;

internal sealed class SynthesisReport(SynthesisResult result) : IReport
{
    private const string Alike = "Of layouts with the very same teeth and ratios, more than three are listed only if there is room.";

    /// <summary>The gearboxes to show in full, each with its heading.</summary>
    public IEnumerable<(string Heading, SynthesizedGearbox Gearbox)> Shown => result.NearestMiss is { } miss
        ? [($"Nearest miss, which fails {Prose.List(miss.Misses)}", miss)]
        : result.Gearboxes.Select((gearbox, i) => ($"Layout {i + 1}", gearbox));

    public Document ToDocument()
    {
        var document = Summary();
        foreach (var (heading, gearbox) in Shown.Take(1))
        {
            document.Heading(heading);
            Array.ForEach(GearboxTables.Details(gearbox), table => document.Add(table));
        }

        return document.Say(
            result.Gearboxes.Count > 0 ? "--save writes each as a model, and --report sets them side by side with their diagrams." : null);
    }

    /// <summary>What was asked, and all that was found in one table.</summary>
    public Document Summary()
    {
        var document = new Document().Title(result.Problem.Title).Say(Question());
        if (result.Gearboxes.Count > 0)
        {
            string count = $"{Prose.Count(result.Layouts, "layout")} that {(result.Layouts == 1 ? "fits" : "fit")}";
            return document.Heading(result.IsProven ? $"Best of {count}, proven" : $"Best of {count} so far, not proven")
                .Add(GearboxTables.Comparison(result.Gearboxes))
                .Say(result.Layouts > result.Gearboxes.Count ? $"{Legend()} {Alike}" : Legend());
        }

        document.Heading(result.IsProven ? "Nothing fits, proven" : "Nothing found so far, not proven");
        if (result.Removed.Count > 0)
        {
            document.Add(new Table(
                ["Requirement", "Missed by, % of the nearest layouts"],
                [.. result.Removed.Select(TableCell[] (removal) => [removal.Key, TableCell.Of(Math.Round(100 * removal.Share))])]));
        }

        return document;
    }

    public Table ToTable() => new(
        ["rank", "proven", "sets", "elements", "open_elements", "error", "loss", "spread", "element_torque", "slip", "planet_speed",
            .. result.Gearboxes.Take(1).SelectMany(gearbox => gearbox.Gears).Select(gear => $"ratio {gear.Name}")],
        [
            .. result.Gearboxes.Select(TableCell[] (gearbox, i) =>
            [
                TableCell.Of(i + 1),
                result.IsProven ? "true" : "false",
                .. new[] { gearbox.Sets.Count, gearbox.Elements.Count, gearbox.OpenElements, gearbox.Error, gearbox.Loss, gearbox.Spread }
                    .Concat([gearbox.ElementTorque, gearbox.Slip, gearbox.PlanetSpeed, .. gearbox.Gears.Select(gear => gear.Ratio.Value)])
                    .Select(value => TableCell.Of(value)),
            ]),
        ]);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("name", result.Name);
        json.WriteBoolean("proven", result.IsProven);
        json.WriteNumber("layouts", result.Layouts);
        json.WriteObjects("results", result.Gearboxes, gearbox => Write(json, gearbox));
        if (result is { IsProven: true, Gearboxes.Count: 0 })
        {
            json.WriteMap("removed", result.Removed, removal => json.WriteNumber(removal.Key, removal.Share));
            json.WriteMap("nearest_miss", result.NearestMiss is { } miss ? new[] { miss } : null, nearest =>
            {
                json.WriteStrings("fails", nearest.Misses);
                Write(json, nearest);
            });
        }

        json.WriteDiagnostics(result.Diagnostics);
    }

    private static void Write(Utf8JsonWriter json, SynthesizedGearbox gearbox)
    {
        json.WriteNumber("error", gearbox.Error);
        json.WriteNumber("loss", gearbox.Loss);
        json.WriteNumber("spread", gearbox.Spread);
        json.WriteNumber("element_torque", gearbox.ElementTorque);
        json.WriteNumber("slip", gearbox.Slip);
        json.WriteNumber("planet_speed", gearbox.PlanetSpeed);
        json.WriteNumber("open_elements", gearbox.OpenElements);
        json.WriteObjects("gears", gearbox.Gears, gear =>
        {
            json.WriteString("name", gear.Name);
            json.WriteStrings("engaged", gear.Engaged);
            json.WriteExact("ratio", gear.Ratio);
            json.WriteNumberOrNull("target", gear.Target);
            json.WriteNumberOrNull("error", gear.Error);
            json.WriteNumberOrNull("step", gear.Step);
            json.WriteNumber("efficiency", gear.Efficiency);
        });
        json.WriteObjects("sets", gearbox.Sets, set =>
        {
            json.WriteString("name", set.Name);
            json.WriteNumber("sun", set.Sun);
            json.WriteNumber("planet", set.Planet);
            json.WriteNumber("ring", set.Ring);
            json.WriteNumber("count", set.Count);
            json.WriteString("sun_shaft", set.SunShaft);
            json.WriteString("carrier_shaft", set.CarrierShaft);
            json.WriteString("ring_shaft", set.RingShaft);
            json.WriteNumber("planet_speed", set.PlanetSpeed);
        });
        json.WriteObjects("elements", gearbox.Elements, element =>
        {
            json.WriteString("name", element.Name);
            json.WriteStrings("between", element.Between);
            json.WriteObjects("variants", element.Variants, sides => json.WriteStrings("between", sides));
            json.WriteNumber("torque", element.Torque);
            json.WriteNumber("slip", element.Slip);
        });
        json.WriteString("model", gearbox.Model);
    }

    private string Question()
    {
        var request = result.Request;
        string goal = request.Objective switch
        {
            Objective.Loss => "Least loss",
            Objective.Torque => "Least element torque",
            Objective.OpenElements => "Fewest open elements",
            _ => "Least error",
        };
        var (least, most) = request.BasicRatio;
        string within = request.Ratios is null ? "in the ranges given" : $"within {Prose.Number(100 * request.Tolerance)} %";
        return $"{goal} for {request.ForwardGears} gears{(request.Reverse is null ? "" : " and reverse")} {within}, "
            + $"from up to {Prose.Count(request.Sets, "set")} and {request.Elements} elements. "
            + $"Basic ratios are {Prose.Number(least)}{(most > least ? $" to {Prose.Number(most)}" : "")}, "
            + $"and rings have up to {request.MostRingTeeth} teeth.";
    }

    private string Legend()
    {
        var (external, inner) = result.Problem.MeshEfficiency;
        return $"Loss is the mean of the forward gears, "
            + $"with meshes of {Prose.Number(external)} (external) and {Prose.Number(inner)} (internal)"
            + (result.Problem.AssumesEfficiency ? ", which are assumed; 'efficiency' sets others. " : ". ")
            + "Torque (on an element, lossless), slip and planet speed are the highest in any gear, as multiples of the input's.";
    }
}

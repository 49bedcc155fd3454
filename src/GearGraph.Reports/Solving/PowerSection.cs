using System.Text.Json;
using GearGraph.Reports.Documents;

namespace GearGraph.Reports.Solving;

/// <summary>Where a state's power goes, and what its electric machines do.</summary>
internal static class PowerSection
{
    /// <summary>Where only meshes lose power, their own table says it all.</summary>
    public static void AddTo(Document document, StateResult state)
    {
        if (state.Electric is { Machines.Count: > 0 } electric)
        {
            document.Heading("Electric machines").Add(new Table(
                ["Machine", "Works as", "Shaft (W)", "Electric (W)"],
                [.. electric.Machines.Select(machine => (TableCell[])
                    [machine.Name, Role(machine), TableCell.Of(machine.ShaftPower), TableCell.Of(machine.ElectricPower)])]));
        }

        if (state.PowerBalance is { PowerIn: > 0 } balance
            && (state.Electric is not null || balance.Losses.Any(loss => loss.Kind != "mesh")))
        {
            IEnumerable<TableCell[]> Rows(string flow, IEnumerable<PowerShare> shares) => shares.Select(share => (TableCell[])
            [
                flow, share.Name, share.Kind.Replace('_', ' '), TableCell.Of(share.Power),
                TableCell.Rounded(100 * share.Power / balance.PowerIn, decimals: 2),
            ]);
            document.Heading("Where the power goes").Add(new Table(
                ["Flow", "At", "Kind", "Power (W)", "% of power in"],
                [.. Rows("in", balance.Sources), .. Rows("out", balance.Sinks), .. Rows("lost", balance.Losses)]));
        }
    }

    /// <summary>The electric side in one sentence, to follow the state's name; null if there is none.</summary>
    public static string? Note(StateResult state)
    {
        if (state.Electric is not { } electric)
        {
            return null;
        }

        string Names(int sign) => Prose.List(electric.Machines.Where(each => Math.Sign(each.ShaftPower) == sign).Select(each => each.Name));
        string exchanged = electric.Exchanged > 0 ? $"{Prose.Number(electric.Exchanged)} W pass from {Names(-1)} to {Names(1)}, and " : "";
        string battery = electric.Battery switch
        {
            > 0 => $"the battery gives {Prose.Number(electric.Battery)} W",
            < 0 => $"the battery takes {Prose.Number(-electric.Battery)} W",
            _ => "the battery is idle",
        };
        string overall = state.PowerBalance is { PowerIn: > 0 } balance
            ? $"; with the machines, the efficiency is {TableCell.Fixed(balance.PowerOut / balance.PowerIn).Text}"
            : "";
        return $"{exchanged}{battery}{overall}";
    }

    public static void Write(Utf8JsonWriter json, StateResult state)
    {
        WriteOrNull(json, "power_balance", state.PowerBalance, balance =>
        {
            json.WriteNumberOrNull("in", balance.PowerIn);
            json.WriteNumberOrNull("out", balance.PowerOut);
            WriteShares(json, "sources", balance.Sources);
            WriteShares(json, "sinks", balance.Sinks);
            WriteShares(json, "losses", balance.Losses);
        });
        WriteOrNull(json, "electric", state.Electric, electric =>
        {
            json.WriteNumberOrNull("battery", electric.Battery);
            json.WriteNumberOrNull("exchanged", electric.Exchanged);
            json.WriteObjects("machines", electric.Machines, machine =>
            {
                json.WriteNameOrNull("name", machine.Name);
                json.WriteNumberOrNull("shaft_power", machine.ShaftPower);
                json.WriteNumberOrNull("electric_power", machine.ElectricPower);
            });
        });
    }

    private static string Role(MachineResult machine) => machine.ShaftPower switch
    {
        > 0 => "motor",
        < 0 => "generator",
        _ => "neither",
    };

    private static void WriteShares(Utf8JsonWriter json, string name, IReadOnlyList<PowerShare> shares) =>
        json.WriteObjects(name, shares, share =>
        {
            json.WriteNameOrNull("name", share.Name);
            json.WriteNameOrNull("kind", share.Kind);
            json.WriteNumberOrNull("power", share.Power);
        });

    private static void WriteOrNull<T>(Utf8JsonWriter json, string name, T? value, Action<T> fill)
        where T : class
    {
        if (value is null)
        {
            json.WriteNull(name.Escaped());
            return;
        }

        json.WriteStartObject(name.Escaped());
        fill(value);
        json.WriteEndObject();
    }
}

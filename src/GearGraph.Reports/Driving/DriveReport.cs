using System.Text.Json;
using GearGraph.Reports.Documents;

namespace GearGraph.Reports.Driving;

/// <summary>A vehicle's top speed, each gear's speed and slope, and the best upshifts.</summary>
internal sealed class DriveReport(DriveResult drive) : IReport
{
    private readonly List<GearPerformance> gears = [.. drive.States.Where(state => state.Ratio is not null)];

    public Document ToDocument() => AddTo(new Document().Title(drive.Title));

    public Document AddTo(Document document)
    {
        document.Heading(drive.Fastest is { } fastest
            ? $"Top speed {Speed(fastest.TopSpeed).Text} km/h" + (drive.States.Count > 1 ? $", in state {fastest.Name}" : "")
            : "The vehicle holds no speed on a level road");
        if (gears.Count > 0)
        {
            var idle = drive.States.Except(gears).Select(state => state.Name).ToList();
            document.Add(new Table(
                    ["State", "Ratio", "km/h at 1000 rpm", "Top km/h", "At rpm", "Limit", "Slope %", "At km/h", "Note"],
                    gears.ConvertAll(GearRow)))
                .Say("At full load, with the train's losses. The slope is the steepest that the gear holds, whatever the tyres' grip.")
                .Say(idle.Count > 0 ? $"The engine does not drive the wheel in {Prose.List(idle)}." : null)
                .Say(2 * gears.Count(gear => gear.IsReverse) == gears.Count
                    ? $"As many gears turn the wheel each way, so the first, {gears[0].Name}, is taken as forwards."
                    : null);
        }

        if (drive.Shifts.Count > 0)
        {
            document.Heading("Upshifts for the most force")
                .Add(new Table(["From", "To", "km/h", "From rpm", "To rpm", "From N", "To N", "Note"], [.. drive.Shifts.Select(ShiftRow)]))
                .Say(gears.FindAll(IsPassedOver) is [_, ..] passed
                    ? $"No shift leads to {Prose.List(passed.Select(gear => gear.Name), "or")}, since another gear pulls as hard by then."
                    : null);
        }

        return document;
    }

    public Table ToTable() => new(
        ["state", "reverse", "ratio", "speed_at_1000_rpm", "top_speed", "engine_speed", "gradeability", "shift_to", "shift_speed"],
        [.. drive.States.Select(state => (TableCell[])
        [
            state.Name, state.IsReverse ? "true" : "false", TableCell.Of(state.Ratio?.Value), TableCell.Of(state.SpeedAt1000Rpm),
            TableCell.Of(state.TopSpeed), TableCell.Of(state.Top?.EngineSpeed), TableCell.Of(FiniteSlope(state)),
            ShiftFrom(state)?.To, TableCell.Of(ShiftFrom(state)?.Speed),
        ])]);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumberOrNull("top_speed", drive.TopSpeed);
        json.WriteString("fastest", drive.Fastest?.Name);
        json.WriteObjects("states", drive.States, state =>
        {
            json.WriteString("name", state.Name);
            json.WriteNumberOrNull("top_speed", state.TopSpeed);
            json.WriteNumberOrNull("gradeability", FiniteSlope(state));
            json.WriteBoolean("holds_any_slope", state.Gradeability is double.PositiveInfinity);
            json.WriteBoolean("reverse", state.IsReverse);
            json.WriteExact("ratio", state.Ratio);
            json.WriteObjects("curve", state.Curve, point =>
            {
                json.WriteNumber("speed", point.Speed);
                json.WriteNumber("engine_speed", point.EngineSpeed);
                json.WriteNumber("force", point.Force);
                json.WriteNumber("road_load", point.RoadLoad);
            });
        });
        json.WriteObjects("shifts", drive.Shifts, shift =>
        {
            json.WriteString("from", shift.From);
            json.WriteString("to", shift.To);
            json.WriteNumber("speed", shift.Speed);
            json.WriteNumber("engine_speed_before", shift.Before.EngineSpeed);
            json.WriteNumberOrNull("engine_speed_after", shift.After?.EngineSpeed);
        });
        json.WriteDiagnostics(drive.Diagnostics);
    }

    private static double? FiniteSlope(GearPerformance gear) => gear.Gradeability is { } slope && double.IsFinite(slope) ? slope : null;

    private static TableCell Speed(double? speed) => TableCell.Rounded(speed, decimals: 1);

    private static TableCell Whole(double? value) => TableCell.Rounded(value, decimals: 0);

    private static TableCell[] GearRow(GearPerformance gear) =>
    [
        gear.Name, TableCell.Fixed(gear.Ratio?.Value), TableCell.Fixed(gear.SpeedAt1000Rpm, decimals: 2),
        gear.Top is null ? "none" : Speed(gear.TopSpeed), Whole(gear.Top?.EngineSpeed),
        gear.Top is null ? null : gear.IsLimitedByEngineSpeed ? "rpm" : "load",
        gear.Gradeability switch
        {
            double.PositiveInfinity => "any",
            double.NegativeInfinity => "none",
            var slope => TableCell.Rounded(100 * slope, decimals: 1),
        },
        Speed(gear.Steepest?.Speed),
        string.Join(", ", new[] { gear.IsReverse ? "reverse" : null, gear.Slips ? "slips" : null }.OfType<string>()),
    ];

    private bool IsPassedOver(GearPerformance gear)
    {
        bool IsUsed(GearPerformance each) => drive.Shifts.Any(shift => shift.From == each.Name || shift.To == each.Name);
        return !IsUsed(gear) && gears.Exists(other => other.IsReverse == gear.IsReverse && IsUsed(other));
    }

    private ShiftPoint? ShiftFrom(GearPerformance gear) => drive.Shifts.FirstOrDefault(shift => shift.From == gear.Name);

    private TableCell[] ShiftRow(ShiftPoint shift) =>
    [
        shift.From, shift.To, Speed(shift.Speed), Whole(shift.Before.EngineSpeed), Whole(shift.After?.EngineSpeed),
        Whole(shift.Before.Force), Whole(shift.After?.Force),
        shift switch
        {
            _ when !(gears.Find(gear => gear.Name == shift.From)?.TopSpeed >= shift.Speed) => "not reached on a level road",
            { After: null } => "the engine falls out of its range",
            _ => null,
        },
    ];
}

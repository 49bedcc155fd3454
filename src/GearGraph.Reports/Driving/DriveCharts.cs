using GearGraph.Reports.Charts;

namespace GearGraph.Reports.Driving;

/// <summary>The charts of a vehicle's gears, over road speed.</summary>
internal sealed class DriveCharts(DriveResult drive)
{
    private readonly List<GearPerformance> gears = [.. drive.States.Where(state => state.Curve.Count > 0)];

    public bool HasGears => gears.Count > 0;

    /// <summary>Each gear's force, and the road load, up to a little past the top speed.</summary>
    public Chart TractiveForce()
    {
        var points = gears.SelectMany(gear => gear.Curve).ToList();
        var widest = gears.MaxBy(gear => gear.Curve[^1].Speed) ?? gears[0];
        var load = points.Where(point => point.Speed < widest.Curve[0].Speed).OrderBy(point => point.Speed).Concat(widest.Curve)
            .Select(point => new DataPoint(point.Speed, point.RoadLoad));
        return new Chart(
            "Tractive force",
            "The force at the tyres in each gear at full load, and the resistance on a level road.",
            SpeedAxis(),
            Axis.Linear("force", "N", [0, widest.Curve[0].RoadLoad, .. points.Select(point => Math.Max(0, point.Force))]))
        {
            Series = [.. gears.Select(gear => SeriesOf(gear, point => point.Force)), new("road load", [.. load]) { IsEmphasised = true }],
            VerticalRules = TopSpeedRule(),
        };
    }

    /// <summary>Each gear's engine speed, and the path of a run through the best upshifts.</summary>
    public Chart SawTooth() => new(
        "Saw-tooth diagram",
        "The engine's speed in each gear, and its path through the upshifts that keep the force highest.",
        SpeedAxis(),
        Axis.Linear("engine speed", "rpm", [0, .. gears.SelectMany(gear => gear.Curve).Select(point => point.EngineSpeed)]))
    {
        Series =
        [
            .. gears.Select(gear => SeriesOf(gear, point => point.EngineSpeed)),
            .. drive.Shifts.Count == 0 ? [] : new[] { new Series("upshifts", [.. drive.Shifts.SelectMany(Drop)]) { IsEmphasised = true } },
        ],
        VerticalRules = TopSpeedRule(),
    };

    private static Series SeriesOf(GearPerformance gear, Func<TractionPoint, double> value) =>
        new(gear.Name, [.. gear.Curve.Select(point => new DataPoint(point.Speed, value(point)))]);

    /// <summary>The fall of the engine's speed in a shift, and a gap after it.</summary>
    private static DataPoint[] Drop(ShiftPoint shift) =>
        [new(shift.Speed, shift.Before.EngineSpeed), new(shift.Speed, shift.After?.EngineSpeed ?? 0), new(double.NaN, double.NaN)];

    private Axis SpeedAxis()
    {
        const double Margin = 1.1;
        double highest = gears.Max(gear => gear.Curve[^1].Speed);
        return Axis.Linear("road speed", "km/h", 0, Math.Min(highest, Margin * gears.Max(gear => gear.TopSpeed) ?? highest));
    }

    private VerticalRule[] TopSpeedRule() => drive.TopSpeed is { } top ? [new(top, "top speed")] : [];
}

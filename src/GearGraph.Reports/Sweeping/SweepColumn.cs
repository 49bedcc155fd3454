using GearGraph.Mechanics.Statics;
using GearGraph.Mechanics.Vehicles;
using GearGraph.Modelling.Definitions;

namespace GearGraph.Reports.Sweeping;

/// <summary>A number that a sweep's tables and charts give for each state at each point.</summary>
/// <param name="Key">Its name in CSV.</param>
/// <param name="Title">Its name for people, without its unit.</param>
/// <param name="Unit">Null for a plain number.</param>
/// <param name="Read">Null where the state does not determine it.</param>
internal sealed record SweepColumn(string Key, string Title, string? Unit, Func<StateResult, double?> Read)
{
    /// <summary>Whether it tells people something that no other column does. CSV has every column.</summary>
    public bool IsShown { get; init; } = true;

    /// <summary>Whether it is a quotient of speeds, which passes through infinity where one of them passes zero.</summary>
    public bool HasPoles => Key is "ratio" or "gain" or "travel";

    /// <summary>The port that it is about, whose name heads it in a table, as the unit tells the rest; null if none.</summary>
    public string? Port { get; init; }

    public static List<SweepColumn> AllOf(SweepResult sweep)
    {
        var mechanism = sweep.Mechanism;
        bool hasLosses = mechanism.Model.Constraints.Any(element => element.HasEfficiency) || mechanism.Model.TorqueElements.Count > 0
            || sweep.Ranges.Any(range => range.Name.Contains("efficiency") || range.Name.Contains("friction"));
        List<SweepColumn> columns =
        [
            new("ratio", "Ratio", null, state => state.Ratio?.Value),
            new("gain", "Gain", null, state => state.Gain?.Value),
            new("travel", "Travel", "mm/turn", state => state.Travel?.Value),
            new("efficiency", "Efficiency", null, state => state.Efficiency) { IsShown = hasLosses },
            new("backdrive_efficiency", "Back-driven", null, state => state.BackdriveEfficiency) { IsShown = false },
        ];
        if (mechanism.Model.Vehicle is not null)
        {
            columns.Add(new("road_speed", "Road speed", "km/h", state => state.RoadSpeed));
        }

        var states = sweep.Grid.States;
        bool IsSwept(OverrideKind kind) => sweep.Grid.Quantities.Any(quantity => quantity.Kind == kind);
        bool hasSpeeds = IsSwept(OverrideKind.Speed) || states.Any(state => state.Speeds.Count > 0);
        bool hasTorques = IsSwept(OverrideKind.Torque) || IsSwept(OverrideKind.Power) || states.Any(state => state.Torques.Count > 0);
        foreach (var port in states.SelectMany(state => state.Inputs.Concat(state.Outputs)).DistinctBy(port => port.Name))
        {
            var (name, slides) = (port.Name, mechanism.Graph.BodyOf(port).IsSlider);

            // Past the results' dictionaries, which take a tenth of a sweep's time to fill.
            double? Speed(StateResult state) => state.Solved.Motion.Speed(mechanism.Model[port])?.Value;
            Torque? Load(StateResult state) => state.Solved.Loads.Torques?.Find(torque => torque.Name == name);
            void Add(string key, string title, string unit, Func<StateResult, double?> read, bool isShown) =>
                columns.Add(new($"{key}.{name}", $"{title} {name}", unit, read) { IsShown = isShown, Port = name });
            Add("speeds", "Speed of", Words.SpeedUnit(slides), Speed, hasSpeeds || states.Any(state => state.Outputs.Count > 1));
            Add("torques", slides ? "Force on" : "Torque on", Words.TorqueUnit(slides), state => Load(state)?.Value, hasTorques);
            Add("powers", "Power at", "W", state => Load(state)?.Power, isShown: false);
        }

        return columns;
    }

    /// <summary>Null unless it is a finite number.</summary>
    public double? Of(SweptState state) =>
        state.Result is { } result && Read(result) is { } value && double.IsFinite(value) ? value + 0.0 : null;
}

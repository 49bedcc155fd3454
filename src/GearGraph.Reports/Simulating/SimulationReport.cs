using System.Text.Json;
using GearGraph.Reports.Documents;
using GearGraph.Topology;

namespace GearGraph.Reports.Simulating;

/// <summary>What happens in a simulation and when, what each coupling bears, and where the energy goes.</summary>
internal sealed class SimulationReport(SimulationResult result) : IReport
{
    /// <summary>People get this many events; JSON has them all.</summary>
    private const int MostEvents = 100;

    /// <summary>A term of the energy balance with less than this share of it is rounding.</summary>
    private const double Negligible = 1e-9;

    public Document ToDocument() => AddTables(AddSummary(new Document().Title(Words.Title(result.Mechanism.Model))));

    public Document AddSummary(Document document) => document.Heading(result.Summary)
        .Say(result.TimeTo100 is { } time ? $"From 0 to 100 km/h in {TableCell.Fixed(time, decimals: 2).Text} s." : null)
        .Say(result.Assumptions.Count > 0 ? "This is assumed:" : null)
        .List(result.Assumptions);

    public Document AddTables(Document document)
    {
        if (result.Gears.Count > 0)
        {
            document.Heading("Gears").Add(new Table(
                ["Time (s)", "Gear", "From (km/h)"],
                [.. result.Gears.Select(gear => (TableCell[])[Seconds(gear.Time), gear.State, TableCell.Of(gear.RoadSpeed, digits: 4)])]));
        }
        else
        {
            AddEvents(document);
        }

        AddCouplings(document);
        document.Heading("Speeds")
            .Add(new Table(["Shaft", "Start", "End", "Least", "Most", "Unit"], SimulationWords.Shafts(result).ConvertAll(SpeedRow)));
        AddEnergy(document);
        return document;
    }

    /// <summary>A row for each sample.</summary>
    public Table ToTable()
    {
        List<Column> columns =
        [
            new("time", i => result.Time[i]),
            .. result.Speeds.Select(part => new Column($"speed:{part.Key}", i => part.Value[i])),
            .. result.Torques.Select(coupling => new Column($"torque:{coupling.Key}", i => coupling.Value[i])),
            .. result.Powers.Select(coupling => new Column($"power:{coupling.Key}", i => coupling.Value[i])),
            .. result.RoadSpeed is { } road ? [new Column("road_speed", i => road[i])] : Array.Empty<Column>(),
        ];
        return new Table(
            columns.ConvertAll(column => column.Header),
            [.. Enumerable.Range(0, result.Time.Count).Select(i => columns.ConvertAll(column => new TableCell("", column.At(i) + 0.0)))]);
    }

    public void WriteJson(Utf8JsonWriter json) => new SimulationJson(json).Write(result);

    private static TableCell Seconds(double time) => TableCell.Fixed(time);

    private TableCell[] DutyRow(CouplingDuty duty, bool hasForces) =>
    [
        duty.Name, duty.Kind, SimulationWords.Name(duty.Initial), SimulationWords.Name(duty.Final),
        duty.PeakTorque is null ? "shared" : TableCell.Of(duty.PeakTorque), hasForces ? Words.TorqueUnit(duty.Slides) : null,
        TableCell.Of(IsRounding(duty.Heat) ? 0 : duty.Heat), TableCell.Of(IsRounding(duty.Heat) ? 0 : duty.PeakPower),
    ];

    private bool IsRounding(double joules) => Math.Abs(joules) <= Negligible * (result.Energy.KineticAtStart + result.Energy.WorkIn);

    private void AddEvents(Document document)
    {
        if (result.Events.Count > 0)
        {
            var rows = result.Events.Take(MostEvents)
                .Select(each => (TableCell[])[Seconds(each.Time), each.Element, SimulationWords.Name(each.Becomes)]);
            document.Heading("Events").Add(new Table(["Time (s)", "Element", "Becomes"], [.. rows]))
                .Say(result.Events.Count > MostEvents ? $"These are the first {MostEvents}; --format json lists them all." : null);
        }

        if (result.Phases.Count > 0)
        {
            var rows = result.Phases.Take(MostEvents).Select(phase => (TableCell[])
                [SimulationWords.Name(phase.Kind), Seconds(phase.Start), Seconds(phase.End), phase.OffGoing, phase.OnComing]);
            document.Heading("Phases").Add(new Table(["Phase", "From (s)", "To (s)", "Off-going", "On-coming"], [.. rows]));
        }
    }

    private void AddCouplings(Document document)
    {
        var used = result.Couplings.Where(duty => duty is not { Initial: CouplingStatus.Open, Final: CouplingStatus.Open, PeakTorque: 0 })
            .ToList();
        if (used.Count == 0)
        {
            return;
        }

        bool hasForces = used.Exists(duty => duty.Slides);
        document.Heading("Couplings").Add(new Table(
            ["Element", "Kind", "At first", "At last", hasForces ? "Peak load" : "Peak torque (N·m)", "Unit", "Heat (J)", "Peak power (W)"],
            used.ConvertAll(duty => DutyRow(duty, hasForces))));
        document.Say(used.Exists(duty => duty.PeakTorque is null)
            ? "A torque is shared while several couplings hold the same speed at zero. Rigid parts do not say how they divide it."
            : null);
    }

    private TableCell[] SpeedRow(Body body)
    {
        var speeds = result.Speeds[body.Name];
        var (least, most) = (speeds[0], speeds[0]);
        for (int i = 1; i < speeds.Count; i++)
        {
            (least, most) = (Math.Min(least, speeds[i]), Math.Max(most, speeds[i]));
        }

        return
        [
            body.Name, TableCell.Of(speeds[0]), TableCell.Of(speeds[^1]), TableCell.Of(least), TableCell.Of(most),
            Words.SpeedUnit(body.IsSlider),
        ];
    }

    private void AddEnergy(Document document)
    {
        var (energy, rows) = (result.Energy, new List<IReadOnlyList<TableCell>>());
        void Add(string name, double joules, bool isGiven = false)
        {
            if (!IsRounding(joules))
            {
                rows.Add([name, isGiven ? TableCell.Of(joules, digits: 7) : "", isGiven ? "" : TableCell.Of(joules, digits: 7)]);
            }
        }

        Add("kinetic, at the start", energy.KineticAtStart, isGiven: true);
        Add("work of the driving torques", energy.WorkIn, isGiven: true);
        Add("kinetic, at the end", energy.KineticAtEnd);
        Add("work against the loads", energy.WorkOut);
        Add("heat in clutches and brakes", energy.Heat);
        Add("lost in meshes", energy.MeshLoss);
        Add("lost to drag", energy.DragLoss);
        Add("lost in converters", energy.TorqueLawLoss);
        Add("lost to the tyres and the air", energy.RoadLoss);
        Add("given up in changes of gear", energy.GearChangeLoss);
        if (rows.Count > 0)
        {
            string error = energy.Error < Negligible ? "better than 1e-9" : Prose.Number(energy.Error, digits: 1);
            document.Heading("Energy").Add(new Table(["", "In (J)", "Out (J)"], rows)).Say($"The balance closes to {error} of the whole.");
        }
    }

    private sealed record Column(string Header, Func<int, double?> At);
}

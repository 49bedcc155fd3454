using System.Text.Json;
using GearGraph.Reports.Documents;
using GearGraph.Reports.Solving;

namespace GearGraph.Reports.Shifting;

/// <summary>What drives in a gearbox, what locks it, its single swaps, and what each element must bear.</summary>
internal sealed class ShiftsReport(ShiftsResult shifts) : IReport
{
    /// <summary>People get this many rows of a list; CSV and JSON have them all.</summary>
    private const int MostListed = 200;

    public Document ToDocument()
    {
        var document = new Document().Title(shifts.Title);
        AddDrives(document);
        AddCounts(document);
        AddLocking(document);
        if (shifts.Parking.Count > 0)
        {
            document.Heading("Combinations that hold the output while the input turns").Say(Listed(shifts.Parking) + ".");
        }

        AddSwaps(document);
        AddDuties(document);
        return document;
    }

    /// <summary>The gears, then the drives that are not among them.</summary>
    public Table ToTable() => new(
        ["engaged", "ratio", "numerator", "denominator", "gain", "state", "holding", "freedom", "travel"],
        [.. shifts.Gears.UnionBy(shifts.Drives, Closed).Select(gear => (TableCell[])
        [
            string.Join(' ', gear.Engaged), TableCell.Of(gear.Ratio?.Value), .. TableCell.Sides(gear.Ratio), TableCell.Of(gear.Gain?.Value),
            gear.State, string.Join(' ', gear.Holding), TableCell.Of(gear.Freedom), TableCell.Of(gear.Travel?.Value),
        ])]);

    public void WriteJson(Utf8JsonWriter json) => new ShiftsJson(json).Write(shifts);

    private static string Closed(DrivingCombination drive) => ShiftTable.Closed(drive.Engaged, drive.Holding);

    private static string Joined(IEnumerable<string> elements) => elements.Any() ? string.Join('+', elements) : "nothing engaged";

    private static string Listed(IEnumerable<IEnumerable<string>> combinations, string conjunction = "and") =>
        Prose.List(combinations.Select(Joined), conjunction, MostListed);

    private static string? Open(string what, PeakResult peak) =>
        peak.Undetermined.Count > 0 ? $"{what} not determined in {Prose.List(peak.Undetermined)}" : null;

    private static TableCell[] DutyRow(ElementDutyResult duty, bool isPerUnit) =>
    [
        duty.Name, duty.Kind,
        TableCell.Fixed(duty.Torque.Highest), duty.Torque.State,
        TableCell.Fixed(duty.Slip.Highest), duty.Slip.State,
        isPerUnit && !duty.Slides ? null : $"{Words.TorqueUnit(duty.Slides)}, {Words.SpeedUnit(duty.Slides)}",
        string.Join("; ", new[] { Open("torque", duty.Torque), Open("slip", duty.Slip) }.OfType<string>()),
    ];

    private static TableCell[] DriveRow(DrivingCombination drive, int position, bool withFreedom) =>
    [
        TableCell.Of(position + 1),
        drive.State ?? (drive.SameRatioAs is null ? "not named" : $"not named, as {drive.SameRatioAs}"),
        Closed(drive) is { Length: > 0 } closed ? closed : "nothing",
        drive.Slips ? "yes" : null,
        TableCell.Of(withFreedom ? drive.Freedom : null),
        TableCell.Fixed(drive.Ratio?.Value),
        TableCell.Fraction(drive.Ratio ?? drive.Travel),
        TableCell.Fixed(drive.Gain?.Value),
        TableCell.Fixed(drive.Travel?.Value),
        string.Join(' ', drive.OneSwapFrom.Select(other => other + 1)),
    ];

    private void AddDrives(Document document)
    {
        var drives = shifts.Drives;
        string ports = $"{string.Join(", ", shifts.Inputs)} → {string.Join(", ", shifts.Outputs)}";
        string held = shifts.Held.Count > 0 ? $", holding {Prose.List(shifts.Held)}" : "";
        bool hasModes = drives.Any(drive => drive.Freedom > 1);
        bool isFromFirst = shifts.Inputs.Count > 1 && drives.Any(drive => drive.Ratio is not null);
        document.Heading($"{Prose.Count(drives.Count, hasModes ? "mode" : "gear")}, {ports}{held}")
            .Add(new Table(
                ["No.", "State", "Engaged", "Slips", "Freedom", "Ratio", "Exact", "Gain", "mm/turn", "One swap from No."],
                [.. drives.Take(MostListed).Select((drive, position) => DriveRow(drive, position, hasModes))]))
            .Say(drives.Count > MostListed ? $"These are the first {MostListed}; --format csv lists them all." : null)
            .Say(drives.Any(drive => drive.Holding.Count > 0) ? "Freewheels that hold stand in brackets." : null)
            .Say(drives.Any(drive => drive.Slips) ? "Where a converter slips, the ratio is that of the gears alone." : null)
            .Say(hasModes ? "Freedom is the number of port speeds that can be chosen; a fixed gear has 1." : null)
            .Say(isFromFirst ? $"Ratios are from {shifts.Inputs[0]}." : null);
    }

    private void AddCounts(Document document)
    {
        int elements = shifts.Elements.Count(element => element.Kind != "freewheel");
        string sleeves = shifts.Elements.Any(element => element.Kind == "dog clutch") ? ", each sleeve in one position at most" : "";
        string counts = string.Join(", ", shifts.Counts.Select(count => $"{Prose.Grouped(count.Value)} {Words.Name(count.Key)}"));
        string open = shifts.Elements.Count > elements ? ", with the freewheels left open" : "";
        string all = Prose.Count(shifts.Counts.Values.Sum(), "combination");
        document.Say($"{all} of {Prose.Count(elements, "element")}{sleeves}{open}: {counts}.");
    }

    private void AddLocking(Document document)
    {
        if (shifts.Locking.Count == 0)
        {
            return;
        }

        var byIsOwnCause = shifts.Locking.ToLookup(locking => locking.Cause.Count == locking.Engaged.Count);
        var groups = byIsOwnCause[false].GroupBy(locking => Joined(locking.Cause)).ToList();
        document.Heading("Combinations that lock, as does any that contains one")
            .Say(byIsOwnCause[true].Any() ? Listed(byIsOwnCause[true].Select(locking => locking.Engaged)) + "." : null);
        if (groups.Count > 0)
        {
            document.Add(new Table(
                ["Cause", "Alone", "Locks with"],
                [.. groups.Take(MostListed).Select(group => (TableCell[])
                [
                    group.Key,
                    group.First().CauseHoldsOutput ? "holds the output" : null,
                    Listed(group.Select(locking => locking.Engaged.Except(locking.Cause)), "or"),
                ])]));
            document.Say(groups.Count > MostListed ? $"These are the first {MostListed}; --format json lists them all." : null);
        }
    }

    private void AddSwaps(Document document)
    {
        if (shifts.States.Count is < 2 or > MostListed || shifts.Swaps.Count + shifts.MultipleSteps.Count == 0)
        {
            return;
        }

        string ShiftsFrom(string state) => string.Join(", ", shifts.Swaps.Where(swap => swap.From == state || swap.To == state).Select(
            swap => swap.From == state ? $"{swap.To} ({swap.Release}→{swap.Engage})" : $"{swap.From} ({swap.Engage}→{swap.Release})"));
        var steps = shifts.MultipleSteps.Select(step => $"{step.From}–{step.To}").ToList();
        document.Heading("Shifts between named states that swap one element")
            .Add(new Table(
                ["From", "To (released→engaged)"],
                [.. shifts.States.Select(state => (TableCell[])[state, ShiftsFrom(state)])]))
            .Say(steps.Count > 0 ? $"These steps to the next gear change more than one element: {Prose.List(steps)}." : null);
    }

    private void AddDuties(Document document)
    {
        if (shifts.Elements.Count > 0)
        {
            bool isPerUnit = shifts.IsPerUnit;
            document.Heading("Highest torque and slip over the named states" + (isPerUnit ? ", as multiples of the input's" : ""))
                .Add(new Table(
                    ["Element", "Kind", "Torque", "In", "Slip", "In", "Units", "Note"],
                    [.. shifts.Elements.Select(duty => DutyRow(duty, isPerUnit))]));
        }
    }
}

using System.Text.Json;
using GearGraph.Abstractions;
using GearGraph.Design.Rating;
using GearGraph.Reports.Documents;

namespace GearGraph.Reports.Rating;

/// <summary>The verdict, the safeties, what is not rated, the sizes, what was assumed, and the sheets.</summary>
internal sealed class RatingReport(RatingResult result, bool withSheets) : IReport
{
    private const int MostSubjects = 3;

    public Document ToDocument()
    {
        var document = new Document().Title(result.Title).Say(Summary()).Say(Weakest());
        var rated = result.Ratings.Where(rating => rating.IsRated).ToList();
        if (rated.Count > 0)
        {
            string methods = string.Join("; and by ", rated.Select(rating => rating.Method).Distinct());
            string[] headers = ["Wheel", "Against", "Cycles", "σH (MPa)", "SH", "σF (MPa)", "SF", "Verdict"];
            document.Heading("Safeties").Add(new Table(headers, [.. rated.Select(Row)]))
                .Say($"By {methods}. H marks the flank and F the root.{(withSheets ? "" : " --sheet shows every factor.")}");
        }

        AddUnrated(document);
        if (result.Sizes is [_, ..] sizes)
        {
            AddSizes(document, sizes);
        }

        if (result.Assumed.Count > 0)
        {
            document.Heading("Assumed").List(result.Assumed.Select(Line));
        }

        foreach (var both in withSheets ? result.Ratings.Chunk(2).Where(both => both.Any(each => each.Figures.Count > 0)) : [])
        {
            SheetTables.AddTo(document, both[0], both[1], result);
        }

        return document;
    }

    public Table ToTable() => new(
        ["wheel", "mate", "status", "contact_stress", "root_stress", "contact_safety", "root_safety", "cycles", "reason"],
        [
            .. result.Ratings.Select(rating => new TableCell[]
            {
                rating.Wheel, rating.Mate, RatingJson.Status(rating), TableCell.Of(rating.ContactStress), TableCell.Of(rating.RootStress),
                TableCell.Of(rating.ContactSafety), TableCell.Of(rating.RootSafety), TableCell.Of(rating.Cycles), rating.WhyNotRated,
            }),
        ]);

    public void WriteJson(Utf8JsonWriter json) => new RatingJson(json).Write(result);

    private static TableCell Safety(double? safety) => TableCell.Fixed(safety is { } value ? RatingMessages.RoundedDown(value) : null, 3);

    private static TableCell[] Row(WheelRating rating) =>
    [
        rating.Wheel, rating.Mate, SheetTables.Count(rating.Cycles),
        TableCell.Fixed(rating.ContactStress, 1), Safety(rating.ContactSafety),
        TableCell.Fixed(rating.RootStress, 1), Safety(rating.RootSafety),
        rating.Verdict == Verdict.Pass ? "lasts" : "too weak",
    ];

    private static string Line(AssumedValue assumed)
    {
        string value = assumed.Value is { } number ? $"{Prose.Number(number)} {assumed.Unit}".TrimEnd() + ", " : "";
        return $"{assumed.Key}: {value}{assumed.Reason} ({Prose.List(assumed.Subjects, most: MostSubjects)}).";
    }

    private static void AddSizes(Document document, IReadOnlyList<SizingResult> sizes)
    {
        static TableCell Of(Length? size) => size is { } known ? TableCell.Of(known.Millimetres) : "none";
        static IEnumerable<string> Gaps(SizingResult size) => new[] { size.WhyNoFaceWidth, size.WhyNoModule }.OfType<string>().Distinct()
            .Select(reason => $"{Prose.List(size.Wheels)}: {reason}.");
        var rows = sizes.Select(size => new TableCell[] { string.Join(", ", size.Wheels), Of(size.FaceWidth), Of(size.Module) });
        document.Heading("Least sizes").Add(new Table(["Wheels", "Face width (mm)", "Or module (mm)"], [.. rows]))
            .Say("Each is enough by itself, with the other as the model has it.").List(sizes.SelectMany(Gaps));
    }

    private void AddUnrated(Document document)
    {
        var unrated = result.Ratings.Where(rating => rating.WhyNotRated is not null)
            .GroupBy(rating => rating.WhyNotRated, rating => rating.Mesh);
        var idle = result.Ratings.Where(rating => rating.IsUnloaded).Select(rating => rating.Mesh).Distinct().ToList();
        document.Heading("Not rated").List(
        [
            .. unrated.Select(same => $"{Prose.List(same.Distinct())}: {same.Key}."),
            .. idle.Count > 0 ? [$"{Prose.List(idle)}: no load."] : Array.Empty<string>(),
            $"No verdict covers {Prose.List(result.NotCovered, "or")}.",
        ]);
    }

    private string Summary()
    {
        string verdict = result.Verdict switch
        {
            Verdict.Fail or Verdict.Warn => "some teeth are too weak",
            Verdict.Skipped when !result.Ratings.Any(rating => rating.IsRated) => "nothing is rated",
            Verdict.Skipped => "not all is rated; the rest lasts",
            _ => "the teeth last",
        };
        string steps = result.Steps > 1 ? $" in {Prose.Count(result.Steps, "step")}" : "";
        string wanted = $"SH {Prose.Number(result.MinimumContactSafety ?? 1)} and SF {Prose.Number(result.MinimumRootSafety ?? 1)}";
        return $"Verdict: {verdict} ({Prose.Number(result.Hours)} h{steps}, at least {wanted}).";
    }

    private string? Weakest()
    {
        if (result.Weakest is not { } weakest)
        {
            return null;
        }

        string place = $"the {SheetTables.Place(weakest)}, against {weakest.Mate}";
        string share = SheetTables.Percent(weakest.DamageShares.GetValueOrDefault(weakest.WorstState));
        string state = result.HasStates ? $" in state {weakest.WorstState}" : "";
        return weakest switch
        {
            { Damage: null } => $"First to fail: {place}, at once: the load{state} is above the static limit.",
            { LifeHours: { } life } => $"First to fail: {place}, after {Prose.Number(life, 3)} h at a safety of 1."
                + (result.HasStates ? $" State {weakest.WorstState} does {share} of the damage." : ""),
            _ => $"No tooth takes damage. The first to fail under more torque would be {place}{state}.",
        };
    }
}

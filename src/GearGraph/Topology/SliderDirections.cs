using GearGraph.Modelling;

namespace GearGraph.Topology;

/// <summary>A model gives its sliders no directions. That matters where a wheel on a carriage meshes a slider off it.</summary>
internal static class SliderDirections
{
    /// <summary>Which sliders the speeds take as parallel, and how to say otherwise; null if no speed depends on that.</summary>
    public static string? Note(TrainGraph graph) =>
        graph.Meshes.Any(ReachesOffCarriage) ? string.Join(' ', ByCarriage(graph).Select(NoteOn)) : null;

    /// <summary>The same as names: for each carriage, the sliders that are taken as parallel to it.</summary>
    public static Dictionary<string, IReadOnlyList<string>> Parallel(TrainGraph graph) =>
        ByCarriage(graph).ToDictionary(NameOf, IReadOnlyList<string> (carriage) => SlidersOf(carriage));

    private static IEnumerable<IGrouping<Body, PlacedMesh>> ByCarriage(TrainGraph graph) =>
        graph.Meshes.Where(ReachesOffCarriage).GroupBy(placed => placed.Reference);

    private static string NameOf(IGrouping<Body, PlacedMesh> carriage) => carriage.Key.Parts.OfType<Slider>().First().Name;

    private static List<string> SlidersOf(IEnumerable<PlacedMesh> meshes) =>
        [.. meshes.Select(placed => placed.Mesh.Second.Name).Distinct()];

    private static string NoteOn(IGrouping<Body, PlacedMesh> carriage)
    {
        var sliders = SlidersOf(carriage);
        string subject = sliders is [var only] ? $"The slider {only} is" : $"The sliders {Prose.List(sliders)} are";
        return $"{subject} taken as parallel to {NameOf(carriage)}; "
            + $"list one that runs across it under the carrier {carriage.First().First.Holder?.Name}.";
    }

    private static bool ReachesOffCarriage(PlacedMesh placed) =>
        placed is { Reference.IsSlider: true, First.IsSlider: false, Second.IsSlider: true }
        && placed.Second != placed.Reference && placed.Second.Guide != placed.Reference;
}

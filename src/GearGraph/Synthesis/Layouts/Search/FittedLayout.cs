using System.Globalization;
using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Search;

/// <summary>What tells one layout from all others of a request.</summary>
/// <param name="Structure">The place of its structure in the list of them.</param>
/// <param name="Elements">A bit for each of that structure's elements that it has.</param>
internal readonly record struct LayoutKey(int Structure, ulong Elements, int Cell);

/// <summary>A layout with the best teeth, shift table and places for its elements.</summary>
/// <param name="Variants">For each element, the other places in which it could be nested.</param>
/// <param name="Engaged">For each gear, a bit for each element that it engages.</param>
/// <param name="Torques">For each element, its greatest lossless torque over the input's.</param>
/// <param name="Cost">What it is ranked by.</param>
/// <param name="Misses">The keys of the requirements that it does not meet.</param>
internal sealed record FittedLayout(
    LayoutKey Key,
    SetMembers[] Members,
    SetTeeth[] Teeth,
    ShiftElement[] Elements,
    ShiftElement[][] Variants,
    int[] Engaged,
    double[] Ratios,
    double[] Torques,
    double Cost,
    double Loss,
    string[] Misses) : IComparable<FittedLayout>
{
    private double[] Rank { get; } =
    [
        Math.Round(Cost, 8),
        Members.Length,
        Elements.Length,
        Elements.Length - int.PopCount(Engaged[0]),
        Array.FindAll(Elements, element => !element.IsBrake).Length,
        Math.Round(Loss, 8),
        Math.Round(Torques.Max(), 8),
        Key.Structure,
        Key.Cell,
    ];

    /// <param name="placements">All ways to place its elements that can be nested.</param>
    public static FittedLayout Of(LayoutKey key, FittedTeeth fitted, List<ShiftElement[]> placements, SetCatalogue catalogue)
    {
        var (gearbox, point, cost) = fitted;
        var (elements, teeth) = (gearbox.Elements, new SetTeeth[gearbox.Structure.Sets]);
        for (int set = 0; set < teeth.Length; set++)
        {
            teeth[set] = catalogue.With(point.Ranges[set].Low);
        }

        var (variants, torques) = (new ShiftElement[elements.Length][], new double[elements.Length]);
        for (int element = 0; element < elements.Length; element++)
        {
            variants[element] = OtherPlaces(elements, element, placements);
            torques[element] = Figure.Greatest(gearbox.Torques(1 << element), point);
        }

        double[] ratios = Array.ConvertAll(gearbox.Ratios, ratio => ratio.Range(point).Low);
        var missed = gearbox.RatioRequirements().Concat(gearbox.Limits()).Where(one => one.Deviation.At(point) > ToothFit.Tie);
        return new(
            key,
            gearbox.Structure.Members(key.Cell),
            teeth,
            elements,
            variants,
            gearbox.Engaged,
            ratios,
            torques,
            cost,
            gearbox.Loss.At(point),
            [.. missed.Select(one => one.Key).Distinct()]);
    }

    /// <summary>
    /// A total order, so that the list is the same however the work is shared. Rounding lets equal formulas tie. Ties go to the simpler
    /// gearbox, where a brake is simpler than a clutch, which needs oil fed to a turning shaft.
    /// </summary>
    public int CompareTo(FittedLayout? other)
    {
        for (int i = 0; i < Rank.Length; i++)
        {
            if (Rank[i] != other!.Rank[i])
            {
                return Rank[i].CompareTo(other.Rank[i]);
            }
        }

        return Key.Elements.CompareTo(other!.Key.Elements);
    }

    /// <summary>A text that is equal for layouts with the same sets and ratios.</summary>
    public string Gearing()
    {
        string[] sets = Array.ConvertAll(Teeth, set => $"{set.Sun}/{set.Ring}");
        Array.Sort(sets, StringComparer.Ordinal);
        return string.Join(' ', [.. sets, .. Array.ConvertAll(Ratios, ratio => ratio.ToString("G8", CultureInfo.InvariantCulture))]);
    }

    /// <summary>Where one element can go while the others stay.</summary>
    private static ShiftElement[] OtherPlaces(ShiftElement[] elements, int element, List<ShiftElement[]> placements)
    {
        var found = new List<ShiftElement>();
        foreach (var places in placements)
        {
            bool movesItAlone = true;
            for (int i = 0; i < places.Length; i++)
            {
                movesItAlone &= i == element ? places[i] != elements[i] : places[i] == elements[i];
            }

            if (movesItAlone)
            {
                found.Add(places[element]);
            }
        }

        return [.. found];
    }
}

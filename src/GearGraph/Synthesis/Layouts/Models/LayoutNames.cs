using GearGraph.Synthesis.Layouts.Search;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Models;

/// <summary>A set or an element, by its name in the model and its place in the layout.</summary>
internal sealed record NamedPart(string Name, int Index);

/// <summary>A shaft, or the frame, with the members on it.</summary>
internal sealed record NamedShaft(int Node, List<string> Members);

/// <summary>
/// Names a layout's parts as a designer would. Sets count from the input to the output, and elements in the order in which the gears
/// first use them.
/// </summary>
internal sealed class LayoutNames
{
    private const string InputName = "drive", OutputName = "driven", LinkName = "link";
    private const char SetLetter = 'P', ClutchLetter = 'C', BrakeLetter = 'B';

    private static readonly string[] MemberNames = ["sun", "carrier", "ring"];

    private readonly string[] nodeNames = new string[Structure.MostNodes];

    public LayoutNames(FittedLayout layout)
    {
        Layout = layout;
        int[] fromInput = Distances(Structure.Input), fromOutput = Distances(Structure.Output);
        int Position(int set) => layout.Members[set].Nodes().Sum(node => fromInput[node] - fromOutput[node]);
        Sets = Numbered(SetLetter, layout.Members.Length, _ => true, Position);

        int FirstUse(int element) => Array.FindIndex(layout.Engaged, gear => (gear >> element & 1) != 0);
        Clutches = Numbered(ClutchLetter, layout.Elements.Length, element => !layout.Elements[element].IsBrake, FirstUse);
        Brakes = Numbered(BrakeLetter, layout.Elements.Length, element => layout.Elements[element].IsBrake, FirstUse);
        NameShafts();
    }

    public FittedLayout Layout { get; }

    public List<NamedPart> Sets { get; }

    public List<NamedPart> Clutches { get; }

    public List<NamedPart> Brakes { get; }

    public List<NamedPart> Elements => [.. Clutches, .. Brakes];

    /// <summary>The input's, and then the others as the sets come to them.</summary>
    public List<NamedShaft> Shafts { get; } = [];

    /// <summary>Whether some layout could give a part this name.</summary>
    public static bool MayGive(string name) =>
        name is InputName or OutputName or [SetLetter or ClutchLetter or BrakeLetter, >= '1' and <= '9']
        || name is [.. LinkName, >= '1' and <= '9'];

    /// <summary>A shaft's name, or its member's if it has but one and is no port.</summary>
    public string Of(int node) => nodeNames[node];

    private static List<NamedPart> Numbered(char letter, int count, Func<int, bool> belongs, Func<int, int> order) =>
        [.. Enumerable.Range(0, count).Where(belongs).OrderBy(order).Select((index, i) => new NamedPart($"{letter}{i + 1}", index))];

    private void NameShafts()
    {
        ShaftAt(Structure.Input);
        foreach (var set in Sets)
        {
            int[] nodes = Layout.Members[set.Index].Nodes();
            for (int member = 0; member < nodes.Length; member++)
            {
                ShaftAt(nodes[member]).Members.Add($"{set.Name}.{MemberNames[member]}");
            }
        }

        ShaftAt(Structure.Output);
        (nodeNames[Structure.Frame], nodeNames[Structure.Input], nodeNames[Structure.Output]) = ("frame", InputName, OutputName);
        int links = 0;
        foreach (var (node, members) in Shafts)
        {
            nodeNames[node] ??= members is [var only] ? only : $"{LinkName}{++links}";
        }
    }

    private NamedShaft ShaftAt(int node)
    {
        var shaft = Shafts.Find(known => known.Node == node);
        if (shaft is null)
        {
            Shafts.Add(shaft = new(node, []));
        }

        return shaft;
    }

    /// <summary>How many sets and clutches lie between a port and each shaft; 0 for the frame, and where only it leads there.</summary>
    private int[] Distances(int port)
    {
        uint[] links =
        [
            .. Array.ConvertAll(Layout.Members, set => (1u << set.Sun) | (1u << set.Carrier) | (1u << set.Ring)),
            .. Array.ConvertAll(Layout.Elements, element => (1u << element.First) | (1u << element.Second)),
        ];
        int[] distances = new int[Structure.MostNodes];
        uint seen = (1u << port) | (1u << Structure.Frame), front = 1u << port;
        for (int distance = 1; front != 0; distance++)
        {
            uint next = 0;
            foreach (uint link in links)
            {
                next |= (link & front) != 0 ? link & ~seen : 0;
            }

            foreach (int node in Subsets.Members(next))
            {
                distances[node] = distance;
            }

            (seen, front) = (seen | next, next);
        }

        return distances;
    }
}

using System.Numerics;

namespace GearGraph.Synthesis.Layouts.Structures;

/// <summary>A clutch between two nodes of a structure, or a brake if the first is the frame.</summary>
internal readonly record struct ShiftElement(int First, int Second)
{
    public bool IsBrake => First == Structure.Frame;

    public static ShiftElement Between(int one, int other) => new(Math.Min(one, other), Math.Max(one, other));
}

/// <summary>The nodes on which one set's members sit.</summary>
internal readonly record struct SetMembers(int Sun, int Carrier, int Ring)
{
    public int[] Nodes() => [Sun, Carrier, Ring];
}

/// <summary>
/// Simple sets on nodes, which are the frame and the shafts. Each set is a lever on three nodes: which of them is the sun, the
/// carrier and the ring is left to its <see cref="Orientation"/>.
/// </summary>
internal sealed class Structure
{
    public const int Frame = 0;
    public const int Input = 1;
    public const int Output = 2;
    public const int FirstLink = 3;

    /// <summary>Those of five sets with five elements engaged.</summary>
    public const int MostNodes = 12;

    /// <param name="setsOn">For each node, a bit for each set that has a member on it.</param>
    public Structure(int sets, int[] setsOn)
    {
        SetsOn = setsOn;
        Levers = new int[sets][];
        for (int set = 0; set < sets; set++)
        {
            Levers[set] = new int[3];
            for (int node = 0, found = 0; node < setsOn.Length; node++)
            {
                if ((setsOn[node] >> set & 1) != 0)
                {
                    Levers[set][found++] = node;
                }
            }
        }
    }

    public int[] SetsOn { get; }

    /// <summary>Each set's three nodes, in rising order.</summary>
    public int[][] Levers { get; }

    public int Sets => Levers.Length;

    public int Nodes => SetsOn.Length;

    /// <summary>The elements that a gear engages: one fewer than the degrees of freedom.</summary>
    public int Engaged => Nodes - Sets - 2;

    /// <summary>Whether a node is a shaft that holds one member and is no port, so that only an element can load it.</summary>
    public bool IsLoose(int node) => node >= FirstLink && BitOperations.IsPow2(SetsOn[node]);

    public SetMembers MembersOf(int set, int cell) => Orientation.Place(Levers[set], Orientation.Of(cell, set));

    public SetMembers[] Members(int cell)
    {
        var members = new SetMembers[Sets];
        for (int set = 0; set < Sets; set++)
        {
            members[set] = MembersOf(set, cell);
        }

        return members;
    }
}

namespace GearGraph.Synthesis.Layouts.Structures;

/// <summary>A renaming of the links that leaves a structure as it is. Layouts that it turns into each other are one.</summary>
internal sealed class Symmetry(Structure structure, int[] renumbering, int[] nodes)
{
    /// <summary>All but the renaming that changes nothing.</summary>
    public static List<Symmetry> Of(Structure structure)
    {
        var found = new List<Symmetry>();
        int[] nodes = new int[structure.Nodes];
        foreach (int[] renumbering in StructureList.Renumberings(structure.Sets))
        {
            Assign(0, 0, renumbering);
        }

        return found[1..];

        void Assign(int node, int taken, int[] renumbering)
        {
            if (node == nodes.Length)
            {
                found.Add(new Symmetry(structure, renumbering, [.. nodes]));
                return;
            }

            int last = node < Structure.FirstLink ? node : nodes.Length - 1;
            for (int image = 0; image <= last; image++)
            {
                if ((taken >> image & 1) == 0 && structure.SetsOn[image] == renumbering[structure.SetsOn[node]])
                {
                    nodes[node] = image;
                    Assign(node + 1, taken | (1 << image), renumbering);
                }
            }
        }
    }

    public ShiftElement Apply(ShiftElement element) => ShiftElement.Between(nodes[element.First], nodes[element.Second]);

    public int Apply(int cell)
    {
        int image = 0;
        for (int set = 0; set < structure.Sets; set++)
        {
            var (sun, carrier, ring) = structure.MembersOf(set, cell);
            int other = int.Log2(renumbering[1 << set]);
            int orientation = 0;
            while (Orientation.Place(structure.Levers[other], orientation) != new SetMembers(nodes[sun], nodes[carrier], nodes[ring]))
            {
                orientation++;
            }

            image += orientation * Orientation.Cells(other);
        }

        return image;
    }
}

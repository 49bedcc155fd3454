using GearGraph.Synthesis.Layouts.Planarity;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Tests.Synthesis.Layouts;

public class NestingTests
{
    [Fact]
    public void It_agrees_with_Wagners_theorem_on_random_layouts()
    {
        var random = new Random(3);
        var verdicts = new List<bool>();
        for (int trial = 0; trial < 150; trial++)
        {
            SetMembers[] sets = [new(3, 1, 4), new(4, 2, 5)];
            var elements = PlainEnumeration.Skeleton(6, sets).Places.OrderBy(_ => random.Next()).Take(random.Next(5, 10)).ToArray();
            ShiftElement[] others = [new(1, 3), new(1, 4), new(2, 4), new(2, 5), new(0, 6), new(1, 6), new(2, 6)];
            verdicts.Add(Nesting.IsPossible(6, sets, elements, sideOutput: false));
            Assert.Equal(!HasForbiddenMinor([.. elements, .. others]), verdicts[^1]);
        }

        Assert.InRange(verdicts.Count(nests => nests), 30, 120);
    }

    [Fact]
    public void The_quick_test_of_planarity_agrees_with_the_one_that_tries_every_drawing()
    {
        var (random, quick, planar) = (new Random(4), new PathAddition(), 0);
        for (int trial = 0; trial < 3000; trial++)
        {
            // A ring with chords, so that no part hangs on a single vertex.
            int[] ring = [.. Enumerable.Range(0, random.Next(6, 14)).OrderBy(_ => random.Next())];
            var chords = Enumerable.Range(0, random.Next(3, 11)).Select(_ => ring.OrderBy(_ => random.Next()).Take(2).ToArray());
            var edges = ring.Select((vertex, i) => ShiftElement.Between(vertex, ring[(i + 1) % ring.Length]))
                .Union(chords.Select(ends => ShiftElement.Between(ends[0], ends[1]))).Select(edge => (edge.First, edge.Second)).ToList();
            uint[] neighbours = new uint[ring.Length];
            foreach (var (one, other) in edges)
            {
                neighbours[one] |= 1u << other;
                neighbours[other] |= 1u << one;
            }

            bool expected = Embedding.Exists(ring.Length, edges, []);
            Assert.Equal(expected, quick.MayBePlanar(neighbours));
            planar += expected ? 1 : 0;
        }

        Assert.InRange(planar, 600, 2400);
    }

    [Fact]
    public void Two_planets_of_one_carrier_cannot_cross()
    {
        // The clutches close the ring sun 1, sun 2, ring 1, ring 2 about the carrier, and a second hub holds the outside.
        ShiftElement[] clutches = [new(3, 4), new(4, 5), new(5, 6), new(3, 6), new(0, 3), new(1, 4), new(2, 5), new(2, 6)];

        Assert.False(Nesting.IsPossible(8, [new(3, 7, 5), new(4, 7, 6)], clutches, sideOutput: false));
        Assert.True(Nesting.IsPossible(8, [new(3, 7, 4), new(5, 7, 6)], clutches, sideOutput: false));
    }

    [Fact]
    public void An_output_between_two_brakes_must_leave_through_the_side()
    {
        // Links 3 and 4 and the outside would each meet the frame, the input and the output: K3,3.
        SetMembers[] sets = [new(1, 3, 2), new(1, 4, 2)];
        ShiftElement[] brakes = [new(0, 3), new(0, 4)];

        Assert.False(Nesting.IsPossible(5, sets, brakes, sideOutput: false));
        Assert.True(Nesting.IsPossible(5, sets, brakes, sideOutput: true));
    }

    [Fact]
    public void A_side_output_cannot_leave_from_behind_a_fixed_carrier()
    {
        // A port that is clutched to both the sun 3 and the ring 4 closes off one side of the fixed carrier, so the other is shut in.
        SetMembers[] sets = [new(3, 0, 4)];
        ShiftElement[] clutches = [new(1, 3), new(1, 4), new(2, 3), new(2, 4)];

        Assert.False(Nesting.IsPossible(5, sets, clutches, sideOutput: true));
        Assert.True(Nesting.IsPossible(5, sets, clutches.AsSpan(1), sideOutput: true));
    }

    /// <summary>Whether contracting edges leaves a graph that holds K5 or K3,3.</summary>
    private static bool HasForbiddenMinor(HashSet<ShiftElement> edges)
    {
        int[] vertices = [.. edges.SelectMany(edge => new[] { edge.First, edge.Second }).Distinct()];
        bool Joined(int a, int b) => edges.Contains(ShiftElement.Between(a, b));
        IEnumerable<int[]> Groups(int size) =>
            Subsets.OfSize(vertices.Length, size).Select(mask => vertices.Where((_, i) => (mask >> i & 1) != 0).ToArray());
        static int Merged(int vertex, ShiftElement gone) => vertex == gone.Second ? gone.First : vertex;
        HashSet<ShiftElement> Contract(ShiftElement gone) =>
        [
            .. edges.Select(edge => ShiftElement.Between(Merged(edge.First, gone), Merged(edge.Second, gone)))
                .Where(edge => edge.First != edge.Second),
        ];
        return edges.Count >= 9 && (Groups(5).Any(five => five.All(a => five.All(b => a == b || Joined(a, b))))
            || Groups(3).Any(three => vertices.Count(other => three.All(one => Joined(one, other))) >= 3)
            || (vertices.Length > 5 && edges.Any(edge => HasForbiddenMinor(Contract(edge)))));
    }
}

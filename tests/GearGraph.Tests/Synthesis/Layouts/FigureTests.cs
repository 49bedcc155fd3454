using GearGraph.Synthesis.Layouts.Fitting;
using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Tests.Synthesis.Layouts;

/// <summary>The bounds by which boxes are dropped, held against plain numbers.</summary>
public class FigureTests
{
    private const double SetEfficiency = 0.85;

    [Fact]
    public void A_step_is_enclosed_more_tightly_than_by_the_ranges_of_its_gears()
    {
        // In the first orientation x is 1 and y is β, so this is (1 + β) over β, which falls from 3/2 to 4/3.
        static Quotient Over1(uint terms) => new(new(new(terms, 0), new(0b01, 0), Sets: 1));
        var (low, high) = new StepFigure(Over1(0b11), Over1(0b10)).Over(new RatioBox(1, 0, new(2, 3)));

        Assert.Equal(4.0 / 3, low, 1e-12);
        Assert.Equal(1.5, high, 1e-12);
    }

    /// <summary>Large losses put many of these near a pole, or near teeth with which some set stops rolling.</summary>
    [Fact]
    public void The_loss_is_that_of_the_true_power_flow_and_no_box_claims_more()
    {
        var (random, structures) = (new Random(7), StructureList.UpTo(4, 3, 2).FindAll(structure => structure.Sets > 1));
        var request = new LayoutRequest { ForwardGears = 1, Sets = 4, Elements = 3, SetEfficiency = SetEfficiency };
        int notTheLeastCorner = 0;
        for (int trial = 0; trial < 4000; trial++)
        {
            var structure = structures[random.Next(structures.Count)];
            int cell = random.Next(Orientation.Cells(structure.Sets));
            double[] ratios = [.. Enumerable.Range(0, structure.Sets).Select(_ => 1.4 + (1.5 * random.NextDouble()))];
            var plain = new PlainGearbox(structure.Nodes, structure.Members(cell), ratios);
            var engaged = random.GetItems(plain.Places, structure.Engaged);
            if (plain.Ratio(engaged) is null)
            {
                continue;
            }

            var (point, box) = (new RatioBox(structure.Sets, cell, default), new RatioBox(structure.Sets, cell, default));
            for (int set = 0; set < ratios.Length; set++)
            {
                point.Ranges[set] = Interval.Of(ratios[set]);
                box.Ranges[set] = point.Ranges[set].Widen(0.02 * random.NextDouble());
            }

            var loss = new Gearbox(request, structure, cell, engaged, [(1 << engaged.Length) - 1]).Loss;
            var efficiencies = plain.Efficiencies(engaged, SetEfficiency).ToList();
            double expected = 1 - plain.Efficiency(engaged, SetEfficiency);

            Assert.Equal(expected, loss.At(point), 1e-7);
            Assert.InRange(Math.Max(loss.Over(box).Low, loss.Over(point).Low), 0, expected + 1e-9);
            notTheLeastCorner += expected < 1 && 1 - expected > efficiencies.Min(flow => flow.Efficiency) + 1e-6 ? 1 : 0;
        }

        Assert.True(notTheLeastCorner > 20, $"{notTheLeastCorner} such gears");
    }
}

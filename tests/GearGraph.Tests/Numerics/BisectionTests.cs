using CsCheck;
using GearGraph.Numerics;

namespace GearGraph.Tests.Numerics;

public class BisectionTests
{
    [Fact]
    public void A_boundary_is_found_from_either_side_where_the_condition_holds()
    {
        double above = Bisection.Boundary(0, 8, x => x * x >= 2);
        double below = Bisection.Boundary(8, 0, x => x * x < 2);

        Assert.Equal(Math.Sqrt(2), above, 1e-15);
        Assert.Equal(Math.BitDecrement(above), below);
    }

    [Fact]
    public void A_tolerance_saves_steps()
    {
        int steps = 0;

        Assert.InRange(Bisection.Boundary(0, 1, x => ++steps > 0 && x >= 0.3, tolerance: 1e-3), 0.3, 0.301);
        Assert.Equal(10, steps);
    }

    [Fact]
    public void A_smooth_zero_takes_few_values()
    {
        int values = 0;

        Assert.Equal(Math.Sqrt(10), Bisection.Zero(0, 8, x => ++values > 0 ? (x * x) - 10 : 0, tolerance: 1e-13), 1e-13);
        Assert.InRange(values, 1, 12);
    }

    [Fact]
    public void A_zero_is_found_on_the_side_that_holds_across_jumps_and_kinks() => Seeds.ForAll(200, seed =>
    {
        var random = new Random(seed);
        var (zero, power, sense) = (random.NextDouble(), 0.1 + (5 * random.NextDouble()), random.Next(2) == 0 ? 1 : -1);
        double jump = random.GetItems([0, 0.3, double.PositiveInfinity], 1)[0];
        double Margin(double x) => (sense * (x - zero)) is var past && past >= 0 ? jump + Math.Pow(past, power) : past;

        Assert.InRange(sense * (Bisection.Zero(0.5 - sense, 0.5 + sense, Margin, tolerance: 1e-9) - zero), 0, 1e-9);
    });

    [Fact]
    public void The_first_whole_number_is_the_one_that_counting_finds() => Seeds.ForAll(200, Gen.Int[-20, 20].Array[3], numbers =>
    {
        var (start, end, least) = (Math.Min(numbers[0], numbers[1]), Math.Max(numbers[0], numbers[1]), numbers[2]);

        Assert.Equal(
            Enumerable.Range(start, end - start).FirstOrDefault(i => i >= least, end), Bisection.First(start, end, i => i >= least));
    });

    [Fact]
    public void The_widest_range_does_not_overflow() =>
        Assert.Equal(int.MaxValue - 1, Bisection.First(int.MinValue, int.MaxValue, i => i >= int.MaxValue - 1));
}

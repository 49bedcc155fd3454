using GearGraph.Numerics.Subdivision;

namespace GearGraph.Tests.Numerics.Subdivision;

public class SubdivisionSolverTests
{
    [Fact]
    public void A_circle_meets_a_hyperbola_four_times() => AssertRoots(
        new(2, 2, x => [(x[0] * x[0]) + (x[1] * x[1]) - 25, (x[0] * x[1]) - 12]) { Reach = 1000 }, [-4, -3], [-3, -4], [3, 4], [4, 3]);

    [Fact]
    public void Roots_a_thousandth_apart_are_both_found() =>
        AssertRoots(new(2, 2, x => [x[1] - Math.Pow(x[0] - 2, 2), x[1] - 1e-6]) { Reach = 1000 }, [1.999, 1e-6], [2.001, 1e-6]);

    [Fact]
    public void Equations_that_run_side_by_side_have_no_root() =>
        AssertRoots(new(2, 2, x => [(x[0] * x[1]) - 1, (x[0] * x[1]) - 1.01]) { Reach = 100 });

    [Fact]
    public void Three_unknowns_with_a_pole_are_solved() => AssertRoots(
        new(3, 2, x => [(x[0] * x[0]) - (8 / x[0]), x[1] - x[0] - 1, (x[2] * x[1]) + 6])
        {
            Reach = 100,
            Kinks = x => [x[0]],
            Denominators = x => [x[0]],
        },
        [2, 3, -2]);

    [Fact]
    public void A_kink_that_is_not_declared_hides_no_root() =>
        AssertRoots(new(2, 2, x => [Math.Abs(x[0] - 0.7) - x[1], x[1] - 0.2]) { Reach = 100 }, [0.5, 0.2], [0.9, 0.2]);

    [Fact]
    public void A_step_in_both_equations_holds_what_they_lack()
    {
        // Friction of 2 between x and y passes the 1 that each needs, so they stay equal, at the mean of 4 and 2.
        double Friction(double[] x) => 2 * Math.Sign(x[0] - x[1]);
        AssertRoots(new(2, 2, x => [4 - x[0] - Friction(x), 2 - x[1] + Friction(x)]) { Reach = 100, Kinks = x => [x[0] - x[1]] }, [3, 3]);
    }

    [Fact]
    public void A_whole_line_of_roots_is_left_in_doubt() =>
        Assert.NotEmpty(SubdivisionSolver.Solve(new(2, 2, x => [x[0] - x[1] - 1, 2 * (x[0] - x[1] - 1)]) { Reach = 100 }).Doubts);

    private static void AssertRoots(PiecewiseSystem system, params double[][] expected)
    {
        var (roots, doubts) = SubdivisionSolver.Solve(system);

        Assert.Empty(doubts);
        Assert.Equal(expected.SelectMany(root => root), roots.OrderBy(root => root[0]).SelectMany(root => root), Near);
    }

    private static bool Near(double a, double b) => Math.Abs(a - b) < 1e-9;
}

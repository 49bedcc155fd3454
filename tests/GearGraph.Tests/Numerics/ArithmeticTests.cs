using System.Numerics;
using CsCheck;
using GearGraph.Numerics;

namespace GearGraph.Tests.Numerics;

public class ArithmeticTests
{
    private static readonly Gen<Exact> Fractions = Gen.Select(
        Gen.Long, Gen.Long[1, long.MaxValue], (top, bottom) => Exact.Ratio(top, bottom));

    [Fact]
    public void Residues_follow_exact_arithmetic() => Seeds.ForAll(200, Fractions.Array[3], numbers =>
    {
        var (a, b, c) = (numbers[0], numbers[1], numbers[2].Abs() + 1);
        var residue = ((Residue.Of(a) * Residue.Of(b)) + -Residue.Of(a)) / Residue.Of(c);

        Assert.True((residue + -Residue.Of(((a * b) - a) / c)).IsZero);
        Assert.False((residue + -Residue.Of((((a * b) - a) / c) + 1)).IsZero);
    });

    [Fact]
    public void Fractions_are_in_lowest_terms_on_both_sides_of_the_length_that_fits_an_int()
    {
        var whole = Gen.Select(Gen.Int[0, 33], Gen.Long[-3, 3], Gen.Bool, (bits, more, minus) => ((1L << bits) + more) * (minus ? -1 : 1));
        var sides = whole.Where(side => side != 0).Array[4];
        Seeds.ForAll(2000, sides, numbers =>
        {
            var (a, b, c, d) = ((BigInteger)numbers[0], (BigInteger)numbers[1], (BigInteger)numbers[2], (BigInteger)numbers[3]);
            var (left, right) = (Exact.Ratio(a, b), Exact.Ratio(c, d));
            void AssertIs(BigInteger top, BigInteger bottom, Exact found)
            {
                var common = BigInteger.GreatestCommonDivisor(top, bottom) * bottom.Sign;
                Assert.Equal((top / common, bottom / common), (found.Numerator, found.Denominator));
                Assert.Equal(found.GetHashCode(), Assert.Single(new HashSet<Exact> { found, Exact.Ratio(top, bottom) }).GetHashCode());
            }

            AssertIs((a * d) - (c * b), b * d, left - right);
            AssertIs(a * c, b * d, left * right);
            AssertIs(a * d, b * c, left / right);
        });
    }

    [Fact]
    public void A_real_knows_a_zero_that_rounding_hides()
    {
        var sum = Real.Of(Exact.Ratio(1, 10)) + Real.Of(Exact.Ratio(2, 10)) + -Real.Of(Exact.Ratio(3, 10));

        Assert.Equal((true, 0), (sum.IsZero, sum.Value));
        Assert.True((Real.Of(-0.375) + Real.Of(Exact.Ratio(3, 8))).IsZero);
    }

    [Fact]
    public void Pi_stays_a_symbol_and_a_sum_with_it_is_not_exact()
    {
        Assert.Equal("40π/3", (Exact.Pi * 40 / 3).ToString());
        Assert.Equal("-7/(3π)", (-7 / (3 * Exact.Pi)).ToString());
        Assert.Equal("2", (2 * Exact.Pi / Exact.Pi).ToString());
        Assert.False((Exact.Pi + 1).IsExact);
        Assert.Equal(Math.PI + 1, (Exact.Pi + 1).Value, 1e-15);
    }

    [Fact]
    public void Sparse_elimination_agrees_with_dense() => Seeds.ForAll(300, Gen.Int[-2, 2].Array[6].Array[1, 6], matrix =>
    {
        var solution = Solution<Exact>.Of([.. matrix.Select(RowOf)], 5);
        double[] dense = DenseSolver.Solve(
            [.. matrix.Select(row => row.Select((value, i) => i == 5 ? -value : (double)value).ToArray())], 5);

        Assert.Equal(dense is null, solution is null);
        for (int i = 0; i < dense?.Length; i++)
        {
            Assert.Equal(dense[i], solution[i]?.Value ?? double.NaN, 1e-9);
        }
    });

    [Fact]
    public void A_linear_program_finds_the_best_vertex() => Seeds.ForAll(300, Gen.Int[-4, 4].Array[3].Array[4], forms =>
    {
        int[][] bounds = [.. forms[1..], [1, 0, 9], [-1, 0, 9], [0, 1, 9], [0, -1, 9]];
        static double At(int[] form, double[] point) => (form[0] * point[0]) + (form[1] * point[1]) + form[2];
        var vertices = bounds.SelectMany(a => bounds.Select(b => DenseSolver.Solve([[a[0], a[1], -a[2]], [b[0], b[1], -b[2]]], 2)))
            .Where(point => point is not null && bounds.All(bound => At(bound, point) > -1e-9));

        var optimum = LinearProgram.Minimize(RowOf(forms[0]), [.. bounds.Select(RowOf)], constant: 2);

        Assert.Equal(vertices.Min(point => (double?)At(forms[0], point)) ?? double.NaN, optimum.Value?.Value ?? double.NaN, 1e-9);
    });

    private static SparseRow<Exact> RowOf(int[] values) =>
        values.Index().Aggregate(new SparseRow<Exact>(), (row, term) => row.Add(term.Index, term.Item));
}

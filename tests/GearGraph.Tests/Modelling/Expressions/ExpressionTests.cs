namespace GearGraph.Tests.Modelling.Expressions;

public sealed class ExpressionTests
{
    private const string Pulleys = "meshes: [{between: [a, b], type: belt}]\ninput: a\noutput: b\n";

    [Theory]
    [InlineData("16 * 2", "32", "")]
    [InlineData("1/3 + 1/6", "1/2", "")]
    [InlineData("-2^2 + 2^-1", "-7/2", "")]
    [InlineData("1e-3 * 2", "1/500", "")]
    [InlineData("floor(sqrt(3)^2) + ceil(sqrt(2)^2)", "5", "")]
    [InlineData("sin(pi / 6 * 1 rad) + sin(180 / pi * pi / 6)", "1", "")]
    [InlineData("2π / 3", "2π/3", "")]
    [InlineData("pi * d / 2", "127π/10", "mm")]
    [InlineData("d + 1", "132/5", "mm")]
    [InlineData("d * 2/4", "127/10", "mm")]
    [InlineData("1/2 in + 1 mm", "137/10", "mm")]
    [InlineData("d / 1 cm", "127/50", "")]
    [InlineData("2 * m", "6", "")]
    [InlineData("2 m", "2000", "mm")]
    [InlineData("6/m", "2", "")]
    [InlineData("100 N * 50 mm", "5", "N·m")]
    [InlineData("8 mm / 1 rev * 60 rpm", "8", "mm/s")]
    [InlineData("10 mm * 60 rpm / 1 rad", "20π", "mm/s")]
    [InlineData("sqrt(9/4 * d^2)", "381/10", "mm")]
    [InlineData("floor(d) + ceil(-1/2)", "25", "mm")]
    [InlineData("sin(30) + cos(pi * 1 rad) + tan(45°)", "1/2", "")]
    [InlineData("50 % * m", "3/2", "")]
    public void An_expression_is_exact_and_keeps_its_unit(string text, string value, string unit)
    {
        var x = Parse($"parameters:\n  x: {text}\n  d: 1 in\n  m: 3\nwheels: {{a: 20}}\n").Parameters[0];

        Assert.Equal((value, unit), (x.Value.ToString(), x.Unit));
    }

    [Theory]
    [InlineData("y + 1", "circular-expression", "'x' and 'y' are defined in a circle")]
    [InlineData("x", "circular-expression", "defined by itself")]
    [InlineData("2 * dd", "unknown-parameter", "did you mean 'd'?")]
    [InlineData("2 * a", "unknown-parameter", "'a' is a part")]
    [InlineData("d + 1 rpm", "wrong-unit", "adds mm and rpm")]
    [InlineData("3 furlong", "wrong-unit", "known unit")]
    [InlineData("sin(pi / 6)", "ambiguous-number", "a bare angle is in degrees")]
    [InlineData("cos(pi / 2 - 0.3)", "ambiguous-number", "a bare angle is in degrees")]
    [InlineData("abs(2)", "invalid-expression", "use floor, ceil, sqrt, sin, cos, tan or teeth")]
    [InlineData("sin(d)", "wrong-unit", "give it an angle")]
    [InlineData("1 / (d - d)", "undefined-expression", "divides by zero")]
    [InlineData("sqrt(-1)", "undefined-expression", "negative")]
    [InlineData("2^0.5", "invalid-expression", "sqrt()")]
    [InlineData("(2 + d", "invalid-expression", "ends early")]
    [InlineData("1,500 * 2", "invalid-expression", "ambiguous")]
    [InlineData("((9^16)^16)^16", "out-of-range", "too large")]
    public void A_faulty_expression_is_refused_at_its_place(string text, string id, string words)
    {
        var fault = Assert.Single(Faults($"parameters:\n  x: {text}\n  y: 2 * x\n  d: 1 in\nwheels: {{a: 20}}\n"));

        Assert.Equal((id, 2, 6), (fault.Id, fault.Line, fault.Column));
        Assert.Contains(words, fault.Message);
    }

    [Theory]
    [InlineData("n", "wrong-unit", "is in rpm; give a value in mm")]
    [InlineData("d * n", "wrong-unit", "is in mm·s^-1·°")]
    [InlineData("d - 30", "out-of-range", "comes to -4.6")]
    public void An_expression_must_suit_its_key(string text, string id, string words)
    {
        var fault = Assert.Single(Faults($"parameters: {{d: 1 in, n: 5 rpm}}\nwheels:\n  a: {{diameter: {text}}}\n"));

        Assert.Equal((id, 3), (fault.Id, fault.Line));
        Assert.Contains(words, fault.Message);
    }

    [Fact]
    public void Teeth_speeds_torques_and_expect_read_parameters()
    {
        var state = Parse("""
            parameters: {z: 20, k: 3, n: 10 rev/s, arm: 50 mm}
            wheels: {a: z, b: k * a + 1}
            meshes: [{between: [a, b], efficiency: 1 - k / 100}]
            input: a
            output: b
            speeds: {a: n / 2}
            torques: {a: 40 N * arm}
            expect: -k - 1/z
            """).Solve();

        Assert.Empty(state.Diagnostics);
        Assert.Equal(("-61/20", "300"), (state.Ratio.ToString(), state.Speeds["a"].ToString()));
        Assert.Equal(2 * 3.05 * 0.97, state.Torques["b"].Value, 12);
    }

    [Fact]
    public void A_wheel_named_like_the_unit_of_teeth_is_a_wheel() =>
        Assert.Equal("-2", Parse("wheels: {t: 15, b: 2 * t}\nmeshes: [[t, b]]\ninput: t\noutput: b\n").Solve().Ratio.ToString());

    [Fact]
    public void A_formula_names_the_parameters()
    {
        var train = Parse("parameters: {r: 40 mm, x: 10 mm}\nwheels: {a: {diameter: 2 * (r - x)}, b: {diameter: 2 * (r + x)}}\n" + Pulleys);

        var explanation = train.Explain();

        Assert.Equal("(r + x)/(r - x)", explanation.States[0].Formula.Ascii);
        Assert.Equal(["r = 40", "x = 10"], explanation.Symbols.Select(symbol => $"{symbol.Symbol.Ascii} = {symbol.Value}"));
    }

    [Fact]
    public void Random_sums_and_products_agree_with_floating_point() => Seeds.ForAll(200, seed =>
    {
        var random = new Random(seed);
        (string Text, double Value) Tree(int depth)
        {
            if (depth == 0)
            {
                int number = random.Next(1, 9);
                return random.Next(3) == 0 ? ("p", 2.5) : ($"{number}", number);
            }

            var (a, b) = (Tree(random.Next(depth)), Tree(random.Next(depth)));
            return random.Next(4) switch
            {
                0 => ($"({a.Text} + {b.Text})", a.Value + b.Value),
                1 => ($"({a.Text} - {b.Text})", a.Value - b.Value),
                2 when Math.Abs(b.Value) > 1e-6 => ($"{a.Text}/({b.Text})", a.Value / b.Value),
                _ => ($"{a.Text}*{b.Text}", a.Value * b.Value),
            };
        }

        var (text, value) = Tree(4);
        Assert.Equal(value, Parse($"parameters:\n  x: {text}\n  p: 2.5\nwheels: {{a: 20}}\n").Parameters[0].Value.Value, 1e-7);
    });

    private static Train Parse(string yaml) => Train.Parse(yaml, Trains.Types);

    private static IReadOnlyList<Diagnostic> Faults(string yaml) => Assert.Throws<ModelException>(() => Parse(yaml)).Diagnostics;
}

using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;
using static GearGraph.Modelling.Expressions.ExpressionSyntax;

namespace GearGraph.Modelling.Expressions;

/// <summary>Works out an expression exactly, checks its units, and keeps its parameters as symbols for formulas.</summary>
/// <param name="text">The expression, for messages.</param>
/// <param name="valueOf">The value of a name.</param>
internal sealed class ExpressionEvaluator(string text, Func<Name, Amount> valueOf)
{
    public static readonly string[] Functions = ["floor", "ceil", "sqrt", "sin", "cos", "tan"];

    private const int HighestExponent = 16;

    /// <summary>A term with more factors than this becomes one symbol, since powers of powers multiply them.</summary>
    private const int MostFactors = 1_000;

    /// <exception cref="ExpressionException">It has no value.</exception>
    public Amount Evaluate(ExpressionSyntax syntax)
    {
        var amount = syntax switch
        {
            Literal literal => literal.Amount,
            Name name => valueOf(name),
            Binary binary => Apply(binary.Operator, Evaluate(binary.Left), Evaluate(binary.Right)),
            _ => Apply((Call)syntax),
        };
        bool isInRange = amount.Value.IsZero || Math.Abs(amount.Value.Value) is <= Limits.Magnitude and >= 1 / Limits.Magnitude;
        return isInRange && Math.Abs(amount.Value.PiPower) <= HighestExponent
            ? amount
            : throw Fault(ModelDiagnosticIds.OutOfRange, "comes to a number too large or too small to work with; simplify it");
    }

    private static Amount Rounded(double value, Dimension dimension) => new(Exact.Of(Term.Rounded("", value)), dimension);

    /// <summary>A rounded value that misses a whole number only in its last digits stands for it, as <c>sqrt(3)^2</c> does.</summary>
    private static Exact Floor(Exact number) => (number.IsExact ? number : number + (number.Abs() / 1_000_000_000_000)).Floor();

    private Amount Apply(char sign, Amount left, Amount right) => sign switch
    {
        '+' => Sum(left, right),
        '-' => Sum(left, right.Scaled(-1)),
        '*' => Product(left, right, 1),
        '/' => Product(left, right, -1),
        _ => Power(left, right),
    };

    private Amount Sum(Amount left, Amount right)
    {
        var dimension = left.Dimension.IsNone ? right.Dimension : left.Dimension;
        if (left.As(dimension) is not { } a || right.As(dimension) is not { } b)
        {
            throw Fault(ModelDiagnosticIds.WrongUnit, $"adds {left.Dimension} and {right.Dimension}; add only values of one kind");
        }

        var sum = a.Value + b.Value;
        bool hasSymbols = a.Symbols is not null || b.Symbols is not null;
        return new Amount(sum, dimension) { Symbols = hasSymbols ? sum.ToSum(a.ToTerm(), b.ToTerm()) : null };
    }

    private Amount Product(Amount left, Amount right, int exponent)
    {
        if (exponent < 0 && right.Value.IsZero)
        {
            throw Fault(ModelDiagnosticIds.UndefinedExpression, "divides by zero; change it, or the values that it reads");
        }

        var value = exponent > 0 ? left.Value * right.Value : left.Value / right.Value;
        var product = new Amount(value, left.Dimension.Times(right.Dimension, exponent));
        if (left.Symbols is null && right.Symbols is null)
        {
            return product;
        }

        var symbols = exponent > 0 ? left.ToTerm() * right.ToTerm() : left.ToTerm() / right.ToTerm();
        return symbols.Factors.Length <= MostFactors ? product with { Symbols = symbols } : product.Named(QuantityKind.Measure, "power");
    }

    private Amount Power(Amount number, Amount exponent)
    {
        if (exponent is not { Dimension.IsNone: true, Value: { IsWhole: true, Value: >= -HighestExponent and <= HighestExponent } whole })
        {
            throw Fault(
                ModelDiagnosticIds.InvalidExpression,
                $"has an exponent that is no whole number from -{HighestExponent} to {HighestExponent}; for a root, write sqrt()");
        }

        var power = Amount.Plain(1);
        for (int i = 0; i < Math.Abs(whole.Value); i++)
        {
            power = Product(power, number, whole.Sign);
        }

        return power;
    }

    /// <summary>Formulas hold only sums and products, so a function of parameters is a symbol of its own.</summary>
    private Amount Apply(Call call)
    {
        var argument = Evaluate(call.Argument);
        var result = call.Function switch
        {
            "floor" => Amount.Plain(Floor(argument.BareValue)).As(argument.Dimension)!,
            "ceil" => Amount.Plain(-Floor(-argument.BareValue)).As(argument.Dimension)!,
            "sqrt" => Root(argument),
            _ => Trigonometric(call, argument),
        };
        return argument.Symbols is null ? result : result.Named(QuantityKind.Measure, call.Text);
    }

    private Amount Root(Amount square)
    {
        if (square.Value.Sign < 0)
        {
            throw Fault(ModelDiagnosticIds.UndefinedExpression, "takes the root of a negative number; change the values that it reads");
        }

        var dimension = square.Dimension.Root()
            ?? throw Fault(ModelDiagnosticIds.WrongUnit, $"takes the root of {square.Dimension}, which is no unit; check the units");
        var (top, bottom) = (Math.Sqrt((double)square.Value.Numerator), Math.Sqrt((double)square.Value.Denominator));
        var near = double.IsFinite(top + bottom) ? Exact.Ratio(new(Math.Round(top)), new(Math.Round(bottom))) : Exact.Zero;
        return square.Value.IsRational && near * near == square.Value
            ? new Amount(near, dimension)
            : Rounded(Math.Sqrt(square.Value.Value), dimension);
    }

    private Amount Trigonometric(Call call, Amount argument)
    {
        string function = call.Function;
        bool holdsPi = argument.Value.PiPower > 0 || (!argument.Value.IsExact && call.Argument.Names().Exists(name => name.IsPi));
        if (argument.Dimension.IsNone && holdsPi)
        {
            throw Fault(
                ModelDiagnosticIds.AmbiguousNumber,
                $"takes the {function} of a number with π in it, but a bare angle is in degrees; write 180 for π, or multiply by 1 rad");
        }

        var degrees = argument.As(Dimension.Of(Unit.Degree))?.Value
            ?? throw Fault(ModelDiagnosticIds.WrongUnit, $"takes the {function} of {argument.Dimension}; give it an angle");
        double halfTurns = (degrees / 180).Value;
        double value = function switch
        {
            "sin" => double.SinPi(halfTurns),
            "cos" => double.CosPi(halfTurns),
            _ => double.TanPi(halfTurns),
        };
        if (!double.IsFinite(value))
        {
            throw Fault(ModelDiagnosticIds.UndefinedExpression, "takes the tan of a right angle; change the angle");
        }

        // By Niven's theorem, the only rational values at whole degrees are halves.
        double halves = Math.Round(2 * value);
        return degrees.IsWhole && Math.Abs((2 * value) - halves) < 1e-12
            ? Amount.Plain(Exact.Ratio((long)halves, 2))
            : Rounded(value, Dimension.None);
    }

    private ExpressionException Fault(string id, string complaint) => new(id, $"{Prose.Quote(text)} {complaint}");
}

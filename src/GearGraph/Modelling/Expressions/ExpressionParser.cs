using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;
using static GearGraph.Modelling.Expressions.ExpressionSyntax;

namespace GearGraph.Modelling.Expressions;

/// <summary>Parses an expression by recursive descent: + - * / ^ ( ), functions, teeth(name), names, and numbers with units.</summary>
internal sealed class ExpressionParser
{
    private readonly string text;
    private readonly Unit unit;
    private int position;
    private int depth;

    private ExpressionParser(string text, Unit unit) => (this.text, this.unit) = (text, unit);

    /// <summary><paramref name="unit"/> is that of the key, and decides where a unit's spelling has two meanings.</summary>
    /// <exception cref="ExpressionException">The text is no expression.</exception>
    public static ExpressionSyntax Parse(string text, Unit unit)
    {
        if (text.Length > Limits.ExpressionLength)
        {
            throw Invalid($"this expression is longer than {Prose.Grouped(Limits.ExpressionLength)} characters; shorten it");
        }

        var parser = new ExpressionParser(text, unit);
        var expression = parser.Sum();
        return parser.Peek() is null ? expression : throw parser.Unexpected("one of + - * /");
    }

    /// <summary>Whether an expression would read the whole text as one name.</summary>
    public static bool IsName(string text) => text.Length > 0 && StartsName(text[0]) && text.All(IsInName);

    public static bool IsInName(char c) => char.IsLetterOrDigit(c) || c is '_' or '.' or '\'' or '′';

    public static bool IsOperator(char c) => c is '+' or '-' or '−' or '–' or '*' or '×' or '·' or '/' or '^';

    private static bool StartsName(char c) => char.IsLetter(c) || c == '_';

    private static bool IsInUnit(char c) => char.IsLetter(c) || c is '°' or '%' or '"' or '/' or '·' or '⋅' or '²' or '⁻' or '¹';

    private static ExpressionException Invalid(string message) => new(ModelDiagnosticIds.InvalidExpression, message);

    private static void RefuseAmbiguous(string number)
    {
        if (Numeral.Ambiguity(number) is { } ambiguity)
        {
            throw Invalid(ambiguity);
        }
    }

    private ExpressionSyntax Sum()
    {
        var sum = Product();
        while (Take('+', '-') is { } sign)
        {
            sum = new Binary(sign, sum, Product());
        }

        return sum;
    }

    private ExpressionSyntax Product()
    {
        var product = Factor();
        while (Take('*', '/') is { } sign)
        {
            product = new Binary(sign, product, Factor());
        }

        return product;
    }

    private ExpressionSyntax Factor()
    {
        if (++depth > Limits.ExpressionDepth)
        {
            throw Invalid($"this expression nests more than {Limits.ExpressionDepth} deep; simplify it");
        }

        var factor = Peek() switch
        {
            _ when Take('+', '-') is { } sign => new Binary(sign, new Literal(Amount.Plain(0)), Factor()),
            '(' => Bracketed(),
            (>= '0' and <= '9') or '.' => Number(),
            { } c when StartsName(c) => NameOrCall(),
            _ => throw Unexpected("a number or a name"),
        };
        factor = Take('^', '^') is null ? factor : new Binary('^', factor, Factor());
        depth--;
        return factor;
    }

    private ExpressionSyntax Bracketed()
    {
        position++;
        var inner = Sum();
        return Take(')', ')') is null ? throw Unexpected("')'") : inner;
    }

    private Literal Number()
    {
        int start = position;

        // A fraction belongs to its unit, as in 1/2 in. Without one, it is a division like any other.
        if (Numeral.Read(text[start..]) is { } whole && UnitAfter(whole) is { } measured)
        {
            return measured;
        }

        var numeral = Numeral.ReadDecimal(text[start..]);
        string written = numeral is null ? "" : text[start..^numeral.Suffix.Length].TrimEnd();
        position = start + written.Length;
        string attached = TakeWhile(c => IsInName(c) || c == ',');
        RefuseAmbiguous(written + attached);
        return (numeral, attached) switch
        {
            ({ } number, "") => new Literal(Amount.Plain(number.Value)),
            ({ } number, "π") => new Literal(Amount.Plain(number.Value * Exact.Pi)),
            _ => throw Invalid(
                $"{Prose.Quote(written + attached)} is not a number; put * between factors"
                + (unit == Unit.Count ? $", or write teeth({written + attached}) for a wheel of that name" : "")),
        };
    }

    /// <summary>Takes a number with the longest unit that follows it; null if none does.</summary>
    private Literal? UnitAfter(Numeral numeral)
    {
        int start = text.Length - numeral.Suffix.Length;
        int end = start;
        while (end < text.Length && IsInUnit(text[end]))
        {
            end++;
        }

        for (; end > start && !IsOperator(text[start]); end--)
        {
            bool endsWord = !IsOperator(text[end - 1]) && (end == text.Length || !IsInName(text[end]));
            if (endsWord && Amount.Of(numeral.Value, text[start..end], unit) is { } amount)
            {
                RefuseAmbiguous(text[position..end]);
                position = end;
                return new Literal(amount);
            }
        }

        return null;
    }

    private ExpressionSyntax NameOrCall()
    {
        int start = position;
        string name = TakeWhile(IsInName);
        if (Peek() != '(')
        {
            return new Name(name);
        }

        string function = name.ToLowerInvariant();
        if (function == "teeth")
        {
            position++;
            int open = 1;
            string wheel = TakeWhile(c => (open += c == '(' ? 1 : c == ')' ? -1 : 0) > 0).Trim();
            return Take(')', ')') is null ? throw Unexpected("')'") : new Name(wheel, IsWheel: true);
        }

        return ExpressionEvaluator.Functions.Contains(function)
            ? new Call(function, Bracketed(), text[start..position])
            : throw Invalid($"there is no function {Prose.Quote(name)}; use {string.Join(", ", ExpressionEvaluator.Functions)} or teeth");
    }

    private char? Peek()
    {
        TakeWhile(char.IsWhiteSpace);
        return position == text.Length ? null : text[position] switch
        {
            '−' or '–' => '-',
            '×' or '·' => '*',
            var c => c,
        };
    }

    private char? Take(char one, char other)
    {
        char? next = Peek();
        if (next != one && next != other)
        {
            return null;
        }

        position++;
        return next;
    }

    private string TakeWhile(Func<char, bool> belongs)
    {
        int start = position;
        while (position < text.Length && belongs(text[position]))
        {
            position++;
        }

        return text[start..position];
    }

    private ExpressionException Unexpected(string wanted) => Invalid(
        $"{Prose.Quote(text)} {(position == text.Length ? "ends early" : $"goes wrong at {Prose.Quote(text[position..])}")}; "
        + $"write {wanted} there");
}

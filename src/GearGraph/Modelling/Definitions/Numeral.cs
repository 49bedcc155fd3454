using System.Globalization;
using System.Numerics;

namespace GearGraph.Modelling.Definitions;

/// <summary>A number as written: its exact value, the unit of its last digit, and the text that follows it.</summary>
/// <param name="Value">The value.</param>
/// <param name="LastDigit">0.01 for 2.46; zero for a whole number or a fraction.</param>
/// <param name="Suffix">What follows, such as a unit.</param>
internal sealed record Numeral(Exact Value, Exact LastDigit, string Suffix)
{
    private const int MostDigits = 400;
    private const int LargestExponent = 99;

    /// <summary>Reads <c>24</c>, <c>-1.5e3</c>, <c>1,5</c> or <c>7/3</c> from the start of a text; null if none is there.</summary>
    public static Numeral? Read(string text)
    {
        if (ReadDecimal(text) is not { } top)
        {
            return null;
        }

        return top.Suffix is ['/', ..] && ReadDecimal(top.Suffix[1..].TrimStart()) is { Value.IsZero: false } bottom
            ? new Numeral(top.Value / bottom.Value, Exact.Zero, bottom.Suffix)
            : top;
    }

    /// <summary>The fault in <c>1,500</c>, which is 1500 to some readers and 1.5 to others; else null.</summary>
    public static string? Ambiguity(string text)
    {
        int comma = text.IndexOf(',', StringComparison.Ordinal);
        if (comma < 0)
        {
            return null;
        }

        int start = comma;
        while (start > 0 && char.IsAsciiDigit(text[start - 1]))
        {
            start--;
        }

        string whole = text[start..comma];
        string rest = text[(comma + 1)..EndOfDigits(text, comma + 1)];
        return whole is [not '0', ..] and { Length: <= 3 } && rest.Length == 3
            ? $"{Prose.Quote(text)} is ambiguous, as its comma may mark thousands or decimals; write {whole}{rest} or {whole}.{rest}"
            : null;
    }

    /// <summary>The same as <see cref="Read"/>, for a number that is no fraction.</summary>
    public static Numeral? ReadDecimal(string text)
    {
        bool negative = text is ['-' or '−' or '–', ..];
        int start = negative || text is ['+', ..] ? 1 : 0;
        int point = EndOfDigits(text, start);
        int end = point < text.Length && text[point] is '.' or ',' ? EndOfDigits(text, point + 1) : point;
        string decimals = end > point ? text[(point + 1)..end] : "";
        string digits = text[start..point] + decimals;
        if (digits.Length is 0 or > MostDigits || (end == point + 1 && text[point] == ','))
        {
            return null;
        }

        int exponent = ReadExponent(text, ref end);
        if (Math.Abs(exponent) > LargestExponent)
        {
            return null;
        }

        var whole = ValueOf(digits);
        int scale = exponent - decimals.Length;
        var unit = scale >= 0 ? Exact.Ratio(PowerOfTen(scale), 1) : Exact.Ratio(1, PowerOfTen(-scale));
        bool isRounded = decimals.Length > 0 || exponent != 0;
        return new Numeral(Exact.Ratio(negative ? -whole : whole, 1) * unit, isRounded ? unit : Exact.Zero, text[end..].TrimStart());
    }

    // The runtime's parsers are slow to load.
    private static BigInteger ValueOf(string digits)
    {
        var value = BigInteger.Zero;
        foreach (char digit in digits)
        {
            value = (value * 10) + (digit - '0');
        }

        return value;
    }

    // A double holds these powers exactly, and BigInteger.Pow is slow to load.
    private static BigInteger PowerOfTen(int power) => power <= 15 ? (long)Math.Pow(10, power) : BigInteger.Pow(10, power);

    private static int ReadExponent(string text, ref int position)
    {
        if (position + 1 >= text.Length || text[position] is not ('e' or 'E'))
        {
            return 0;
        }

        int start = position + 1;
        int end = EndOfDigits(text, text[start] is '+' or '-' ? start + 1 : start);
        if (!short.TryParse(text.AsSpan(start..end), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out short exponent))
        {
            return 0;
        }

        position = end;
        return exponent;
    }

    private static int EndOfDigits(string text, int from)
    {
        while (from < text.Length && char.IsAsciiDigit(text[from]))
        {
            from++;
        }

        return from;
    }
}

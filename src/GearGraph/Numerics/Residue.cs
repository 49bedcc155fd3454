using System.Numerics;

namespace GearGraph.Numerics;

/// <summary>
/// A fraction modulo the prime 2⁶¹ − 1. It tells zero from not zero as exact arithmetic does, but for a chance of
/// about 2⁻⁶¹, and never grows.
/// </summary>
internal readonly struct Residue : IScalar<Residue>
{
    private const ulong Prime = (1UL << 61) - 1;

    private readonly ulong value;

    private Residue(ulong belowTwicePrime) => value = belowTwicePrime >= Prime ? belowTwicePrime - Prime : belowTwicePrime;

    public static Residue One => new(1);

    public bool IsZero => value == 0;

    public static Residue operator +(Residue left, Residue right) => new(left.value + right.value);

    public static Residue operator -(Residue value) => new(Prime - value.value);

    public static Residue operator *(Residue left, Residue right)
    {
        ulong high = Math.BigMul(left.value, right.value, out ulong low);
        return new((low & Prime) + ((high << 3) | (low >> 61)));
    }

    public static Residue operator /(Residue left, Residue right) => right.value == 1 ? left : left * right.Inverse();

    public static Residue FromWhole(long whole) => new((ulong)((whole % (long)Prime) + (long)Prime));

    public static long CostOf(Residue value) => 1;

    public static Residue Of(Exact number)
    {
        if (number.IsShort(out long numerator, out long denominator))
        {
            return FromWhole(numerator) / FromWhole(denominator);
        }

        var plain = number.WithoutPi();
        return Of(plain.Numerator) / Of(plain.Denominator);
    }

    /// <summary>A double is a whole number times a power of two, and 2⁶¹ is 1 here.</summary>
    public static Residue Of(double number)
    {
        int shift = number == 0 ? 0 : 52 - Math.ILogB(number);
        return FromWhole((long)Math.ScaleB(number, shift)) * new Residue(1UL << (((-shift % 61) + 61) % 61));
    }

    private static Residue Of(BigInteger whole) => FromWhole((long)(whole % Prime));

    /// <summary>By the extended algorithm of Euclid, which takes few steps for a small number or its negative. Zero gives zero.</summary>
    private Residue Inverse()
    {
        // Each remainder is its factor times this value.
        (long remainder, long factor, long next, long nextFactor) = ((long)Prime, 0, (long)value, 1);
        while (next != 0)
        {
            long quotient = remainder / next;
            (remainder, next) = (next, remainder - (quotient * next));
            (factor, nextFactor) = (nextFactor, factor - (quotient * nextFactor));
        }

        return FromWhole(factor);
    }
}

using System.Globalization;
using System.Numerics;
using Fractions;
using GearGraph.Abstractions;
using GearGraph.Numerics;

namespace GearGraph;

/// <summary>
/// A fraction times a whole power of π. A value that has no such form, such as 1 + π or a cosine, is carried as a
/// close fraction, and <see cref="IsExact"/> is then false.
/// </summary>
public readonly struct Exact : IEquatable<Exact>, IScalar<Exact>
{
    // Most values are short plain fractions, whose arithmetic fits in a long. Any other is held whole in 'general', and
    // 'top' is then its sign. Zero is the default value.
    private readonly int top;
    private readonly int bottom;
    private readonly General? general;

    private Exact(int top, int bottom, General? general) => (this.top, this.bottom, this.general) = (top, bottom, general);

    private Exact(Fraction fraction, int piPower = 0, bool rounded = false)
    {
        var (numerator, denominator) = (fraction.Numerator, fraction.Denominator);
        long bits = Math.Max(numerator.GetBitLength(), denominator.GetBitLength());
        if (bits > Limits.FractionBits)
        {
            throw new LimitException(
                $"an exact value grows past {Prose.Grouped(Limits.FractionBits)} bits; split the train into shorter ones");
        }

        this = numerator.IsZero ? default
            : bits < 31 && piPower == 0 && !rounded ? new((int)numerator, (int)denominator, null)
            : new(numerator.Sign, 0, new General(fraction, piPower, rounded));
    }

    /// <summary>The fraction's numerator, which carries the sign.</summary>
    public BigInteger Numerator => general is null ? top : general.Fraction.Numerator;

    /// <summary>The fraction's denominator: positive, and in lowest terms.</summary>
    public BigInteger Denominator => general is null ? Bottom : general.Fraction.Denominator;

    /// <summary>The power of π that multiplies the fraction; 0 unless a slider or a radian enters.</summary>
    public int PiPower => general?.PiPower ?? 0;

    /// <summary>Whether the fraction and the power of π give the value without rounding.</summary>
    public bool IsExact => general is not { IsRounded: true };

    /// <summary>The nearest floating-point number.</summary>
    public double Value => general is null ? (double)top / Bottom : general.Value;

    static Exact IScalar<Exact>.One => One;

    bool IScalar<Exact>.IsZero => IsZero;

    internal static Exact Zero => default;

    internal static Exact One => new(1, 1, null);

    internal static Exact Pi => new(Fractions.Fraction.One, piPower: 1);

    internal bool IsZero => top == 0;

    internal int Sign => (top > 0 ? 1 : 0) - (top < 0 ? 1 : 0);

    /// <summary>Whether it is a plain fraction: exact, and free of π.</summary>
    internal bool IsRational => IsExact && PiPower == 0;

    internal bool IsWhole => general is null ? bottom <= 1 : IsRational && Denominator.IsOne;

    /// <summary>Whether it is exactly 1 or −1. Most coefficients are, and multiplying by them takes no arithmetic.</summary>
    private bool IsUnit => bottom == 1 && top is 1 or -1;

    private long Bottom => top == 0 ? 1 : bottom;

    private Fraction Fraction => general?.Fraction ?? (bottom <= 1 ? new Fraction(top) : new Fraction(top, bottom));

    /// <summary>A whole number.</summary>
    public static implicit operator Exact(long whole) => Reduced(whole, 1);

    /// <summary>The sum.</summary>
    public static Exact operator +(Exact left, Exact right) =>
        left.IsZero ? right
        : right.IsZero ? left
        : AreShort(left, right) ? Reduced((left.top * right.Bottom) + (right.top * left.Bottom), left.Bottom * right.Bottom)
        : GeneralSum(left, right);

    /// <summary>The difference.</summary>
    public static Exact operator -(Exact left, Exact right) => left + -right;

    /// <summary>The negative.</summary>
    public static Exact operator -(Exact value) => new(-value.top, value.bottom, value.general?.Negated());

    /// <summary>The product.</summary>
    public static Exact operator *(Exact left, Exact right) =>
        left.IsUnit ? right.Signed(left.top)
        : right.IsUnit ? left.Signed(right.top)
        : AreShort(left, right) ? Reduced((long)left.top * right.top, left.Bottom * right.Bottom)
        : GeneralProduct(left, right);

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Exact operator /(Exact left, Exact right) => right.IsZero
        ? throw new DivideByZeroException()
        : right.IsUnit ? left.Signed(right.top)
        : AreShort(left, right) ? Reduced(right.Sign * left.top * right.Bottom, right.Sign * right.top * left.Bottom)
        : GeneralQuotient(left, right);

    /// <summary>Whether the two are the same number.</summary>
    public static bool operator ==(Exact left, Exact right) => left.Equals(right);

    /// <summary>Whether the two differ.</summary>
    public static bool operator !=(Exact left, Exact right) => !left.Equals(right);

    /// <inheritdoc/>
    public bool Equals(Exact other) =>
        AreShort(this, other) ? top == other.top && Bottom == other.Bottom : WithoutPi() == other.WithoutPi();

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Exact other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => WithoutPi().GetHashCode();

    /// <summary>As in <c>4</c>, <c>-7/3</c> or <c>40π/3</c>; a decimal when it is not exact.</summary>
    public override string ToString()
    {
        // The formatting of a BigInteger is slow to load.
        static string Digits(BigInteger whole) => whole.GetBitLength() < 63
            ? ((long)whole).ToString(CultureInfo.InvariantCulture)
            : whole.ToString(CultureInfo.InvariantCulture);

        if (!IsExact)
        {
            return Value.ToString("R", CultureInfo.InvariantCulture);
        }

        string above = Digits(Numerator);
        string below = Denominator.IsOne ? "" : Digits(Denominator);
        string pi = Math.Abs(PiPower) <= 1 ? "π" : $"π^{Math.Abs(PiPower)}";
        if (PiPower < 0)
        {
            return below == "" ? $"{above}/{pi}" : $"{above}/({below}{pi})";
        }

        above = PiPower == 0 ? above : (BigInteger.Abs(Numerator).IsOne ? above[..^1] : above) + pi;
        return below == "" ? above : $"{above}/{below}";
    }

    /// <summary>"108/23 = 4.69565"; a whole number once, and only the decimal of a long or rounded fraction.</summary>
    internal string ToStringWithDecimal() => ToString() switch
    {
        var text when !IsExact || text.Length > 40 => Prose.Number(Value, 6),
        var text when IsWhole => text,
        var text => $"{text} = {Prose.Number(Value, 6)}",
    };

    static Exact IScalar<Exact>.FromWhole(long whole) => whole;

    // Reducing a fraction takes time in the square of its length.
    static long IScalar<Exact>.CostOf(Exact value)
    {
        long words = value.general is null ? 0 : (value.Numerator.GetBitLength() + value.Denominator.GetBitLength()) / 64;
        return 1 + (4 * words) + (words * words / 32);
    }

    internal static Exact Ratio(BigInteger numerator, BigInteger denominator) => denominator.IsZero
        ? throw new DivideByZeroException()
        : numerator.GetBitLength() < 63 && denominator.GetBitLength() < 63
            ? Reduced((long)numerator * denominator.Sign, Math.Abs((long)denominator))
            : new(new Fraction(numerator, denominator));

    internal static Exact Of(Quantity quantity) => quantity switch
    {
        { Kind: QuantityKind.Sum, Denominator.IsZero: true } => Of(quantity.Addends[0]) + Of(quantity.Addends[1]),
        { PiPower: 0, IsRounded: false } => Ratio(quantity.Numerator, quantity.Denominator),
        _ => new(new Fraction(quantity.Numerator, quantity.Denominator), quantity.PiPower, quantity.IsRounded),
    };

    internal static Exact Of(Term term)
    {
        var product = One;
        foreach (var factor in term.Factors)
        {
            product = factor.Power > 0 ? product * Of(factor.Quantity) : product / Of(factor.Quantity);
        }

        return product;
    }

    internal static int Compare(Exact left, Exact right) => left.WithoutPi().CompareTo(right.WithoutPi());

    /// <exception cref="LimitException">No double holds the value.</exception>
    internal static void RequireInRange(Exact number)
    {
        if (!number.IsZero && Math.Abs(number.Value) is > Limits.Magnitude or < 1 / Limits.Magnitude)
        {
            throw new LimitException("a speed or ratio lies outside 1e-300 to 1e300; split the train into shorter ones");
        }
    }

    internal Term ToTerm(QuantityKind kind, string owner, string name) => new(ToQuantity(kind, owner, name));

    /// <summary>This value as the sum of two terms, which formulas write out.</summary>
    internal Term ToSum(Term left, Term right) => new(ToQuantity(QuantityKind.Sum, "", "") with { Addends = [left, right] });

    internal Exact Abs() => Sign < 0 ? -this : this;

    internal Exact Floor()
    {
        var plain = WithoutPi();
        var whole = BigInteger.DivRem(plain.Numerator, plain.Denominator, out var remainder);
        return Ratio(remainder.Sign < 0 ? whole - 1 : whole, 1);
    }

    // One and the same fraction always stands for π, so whatever cancels for π cancels here: rank needs no tolerance.
    internal Fraction WithoutPi() => PiPower == 0
        ? Fraction
        : Fraction * Fractions.Fraction.Pow(new Fraction(2646693125139304345, 842468587426513207), PiPower);

    /// <summary>Its two sides, if it is a short plain fraction.</summary>
    internal bool IsShort(out long numerator, out long denominator)
    {
        (numerator, denominator) = (top, Bottom);
        return general is null;
    }

    private static bool AreShort(Exact left, Exact right) => left.general is null && right.general is null;

    /// <summary>In lowest terms, by Euclid's algorithm. The denominator is positive.</summary>
    private static Exact Reduced(long numerator, long denominator)
    {
        const long Longest = 1 << 30;
        if (denominator > 1)
        {
            long divisor = denominator;
            for (long rest = numerator % divisor; rest != 0;)
            {
                (divisor, rest) = (rest, divisor % rest);
            }

            divisor = divisor < 0 ? -divisor : divisor;
            (numerator, denominator) = (numerator / divisor, denominator / divisor);
        }

        return numerator is > -Longest and < Longest && denominator < Longest
            ? new((int)numerator, (int)denominator, null)
            : Long(numerator, denominator);
    }

    private static Exact Long(long numerator, long denominator) => new(new Fraction(numerator, denominator));

    private static Exact GeneralSum(Exact left, Exact right) => left.PiPower == right.PiPower
        ? new(left.Fraction + right.Fraction, left.PiPower, !left.IsExact || !right.IsExact)
        : new(left.WithoutPi() + right.WithoutPi(), rounded: true);

    private static Exact GeneralProduct(Exact left, Exact right) =>
        new(left.Fraction * right.Fraction, left.PiPower + right.PiPower, !left.IsExact || !right.IsExact);

    private static Exact GeneralQuotient(Exact left, Exact right) =>
        new(left.Fraction / right.Fraction, left.PiPower - right.PiPower, !left.IsExact || !right.IsExact);

    private Quantity ToQuantity(QuantityKind kind, string owner, string name) =>
        new(kind, owner, name, Numerator, Denominator, Value) { PiPower = PiPower, IsRounded = !IsExact };

    private Exact Signed(int sign) => sign > 0 ? this : -this;

    /// <summary>A value that is no short plain fraction.</summary>
    private sealed record General(Fraction Fraction, int PiPower, bool IsRounded)
    {
        public double Value => PiPower == 0 ? Quotient() : Quotient() * Math.Pow(Math.PI, PiPower);

        public General Negated() => new(-Fraction, PiPower, IsRounded);

        private double Quotient()
        {
            var (numerator, denominator) = (Fraction.Numerator, Fraction.Denominator);
            var (above, below) = (numerator.GetBitLength(), denominator.GetBitLength());
            if (above <= 53 && below <= 53)
            {
                return (double)numerator / (double)denominator;
            }

            // Either side alone may overflow a double while the quotient does not.
            int shift = (int)(62 - above + below);
            var scaled = shift >= 0 ? (numerator << shift) / denominator : numerator / (denominator << -shift);
            return Math.ScaleB((long)(scaled / 2), 1 - shift);
        }
    }
}

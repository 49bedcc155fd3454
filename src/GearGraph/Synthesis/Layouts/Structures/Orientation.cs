using System.Runtime.CompilerServices;

namespace GearGraph.Synthesis.Layouts.Structures;

/// <summary>
/// The six ways to put a sun, a carrier and a ring on a lever's three nodes. A cell is one choice for every set, as a number in base 6.
/// </summary>
internal static class Orientation
{
    public const int Count = 6;

    private static ReadOnlySpan<int> Powers => [1, 6, 36, 216, 1296, 7776];

    private static ReadOnlySpan<int> SunAt => [0, 0, 1, 1, 2, 2];

    private static ReadOnlySpan<int> RingAt => [1, 2, 0, 2, 0, 1];

    private static ReadOnlySpan<int> CarrierAt => [2, 1, 2, 0, 1, 0];

    /// <summary>For the first two nodes of each orientation, a and b of the factor a + b·β.</summary>
    private static ReadOnlySpan<double> FactorTerms =>
    [
        1, 0, 0, 1, // sun, ring
        1, 0, -1, -1, // sun, carrier
        0, 1, 1, 0, // ring, sun
        -1, -1, 1, 0, // carrier, sun
        0, 1, -1, -1, // ring, carrier
        -1, -1, 0, 1, // carrier, ring
    ];

    public static int Cells(int sets) => Powers[sets];

    public static int Of(int cell, int set) => cell / Powers[set] % Count;

    /// <summary>The carriers' positions on the levers, as a number in base 3.</summary>
    public static int Carriers(int cell, int sets)
    {
        int carriers = 0;
        for (int power = 1, set = 0; set < sets; set++, cell /= Count, power *= 3)
        {
            carriers += power * CarrierAt[cell % Count];
        }

        return carriers;
    }

    public static SetMembers Place(int[] lever, int orientation) =>
        new(lever[SunAt[orientation]], lever[CarrierAt[orientation]], lever[RingAt[orientation]]);

    /// <summary>The factor of a lever's second node over that of its first.</summary>
    public static double Slope(int orientation, double basicRatio)
    {
        var (x, y) = Factors(orientation, basicRatio);
        return y / x;
    }

    /// <summary>The factors on the speeds of a lever's first two nodes in Willis's equation: sun + β·ring − (1 + β)·carrier = 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double X, double Y) Factors(int orientation, double basicRatio)
    {
        var terms = FactorTerms.Slice(4 * orientation, 4);
        return (terms[0] + (terms[1] * basicRatio), terms[2] + (terms[3] * basicRatio));
    }
}

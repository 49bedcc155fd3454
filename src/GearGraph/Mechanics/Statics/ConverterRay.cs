using GearGraph.Numerics.Dense;

namespace GearGraph.Mechanics.Statics;

/// <summary>At n times some speeds, one side of the converter balances if Needed = Given · n^Power.</summary>
internal sealed record RaySide(double Needed, double Given, int Power)
{
    public double Size => Math.Pow(Needed / Given, 1.0 / Power);
}

/// <summary>Both sides of a converter at one speed ratio.</summary>
internal sealed record ConverterRay(RaySide First, RaySide Second, double PowerSpeeds)
{
    /// <summary>Zero if both balance at one size. The equation is cleared of fractions, so that it is a polynomial.</summary>
    public double Mismatch
    {
        get
        {
            var (first, second) = First.Power == Second.Power ? (1, 1) : (Second.Power, First.Power);
            double Product(double ofFirst, double ofSecond) => Math.Abs(Math.Pow(ofFirst, first) * Math.Pow(ofSecond, second));
            double difference = BalanceTrial.Difference(Product(First.Needed, Second.Given), Product(First.Given, Second.Needed));
            return PowerSpeeds * PowerSpeeds * difference;
        }
    }

    /// <summary>Those at which it balances. At stall, friction holds a range on one side, so the side that does not step decides.</summary>
    public double[] Sizes(ConverterRay? before, ConverterRay? after)
    {
        if (First.Needed == 0 && Second.Needed == 0)
        {
            // Without slip nothing is carried at any speed, for which two stand.
            return First.Given == 0 && Second.Given == 0 ? [1, 2] : [0];
        }

        double Step(Func<ConverterRay, RaySide> side) => Math.Abs((side(after ?? this).Size / side(before ?? this).Size) - 1);
        double size = First.Needed == 0 || Step(ray => ray.Second) < Step(ray => ray.First) ? Second.Size : First.Size;
        return size is > 0 and < Roots.Reach ? [size] : [];
    }
}

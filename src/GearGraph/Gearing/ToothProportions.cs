namespace GearGraph.Gearing;

/// <summary>The proportions that a model gives a wheel's rack, in normal modules. What is null is standard.</summary>
internal sealed record ToothProportions(double? Addendum, double? Dedendum, double? RootRadius)
{
    public static readonly ToothProportions Standard = new(null, null, null);

    public bool IsStandard => Addendum is null && Dedendum is null && RootRadius is null;
}

using GearGraph.Abstractions;
using GearGraph.Design.Rating.Materials;

namespace GearGraph.Design.Rating.Iso;

/// <summary>The stress that one gear's roots bear without cracking (ISO 6336-3).</summary>
internal sealed class RootStrength
{
    /// <summary>YST: σFlim is a nominal stress, in a test gear with this stress correction.</summary>
    private const double TestGearCorrection = 2;

    private const double ReversedBending = 0.7;

    /// <summary>The slip layer ρ′ of through-hardened steel in mm, for these yield strengths.</summary>
    private static readonly PiecewiseLinear SlipLayerByYield = new([500, 600, 800, 1000], [0.0281, 0.0194, 0.0064, 0.0014]);

    private readonly RatedGear gear;
    private readonly LifeCurve oneWay;
    private readonly LifeCurve bothWays;

    public RootStrength(RatedGear gear, RatedPair pair, RootFactors root)
    {
        this.gear = gear;
        var material = gear.Material;
        double layer = SlipLayer(material);
        NotchSensitivity = gear.Given[IsoFactor.YdeltarelT]
            ?? (1 + Math.Sqrt(0.2 * layer * (1 + (2 * root.Notch)))) / (1 + Math.Sqrt(1.2 * layer));
        Surface = gear.Given[IsoFactor.YRrelT] ?? material switch
        {
            { Kind: MaterialKind.Normalized } => 5.306 - (4.203 * Math.Pow(gear.RootRoughness + 1, 0.01)),
            { IsBrittle: true } => 4.299 - (3.259 * Math.Pow(gear.RootRoughness + 1, 0.0058)),
            _ => 1.674 - (0.529 * Math.Pow(gear.RootRoughness + 1, 0.1)),
        };
        Size = gear.Given[IsoFactor.YX] ?? material switch
        {
            { Kind: MaterialKind.GreyIron } => Math.Clamp(1.075 - (0.015 * pair.Module), 0.7, 1),
            { IsSurfaceHardened: true } => Math.Clamp(1.05 - (0.01 * pair.Module), 0.8, 1),
            _ => Math.Clamp(1.03 - (0.006 * pair.Module), 0.85, 1),
        };

        double staticCycles = Math.Log(material.NeedsYield ? 1e4 : 1e3);
        double atStatic = TestGearCorrection * material.RootLimit * (material.IsBrittle ? 1.6 : 2.5)
            * StaticSensitivity(material, root.StressCorrection);
        LifeCurve CurveOf(bool isReversed) => gear.Given[IsoFactor.YNT] is { } life
            ? LifeCurve.Level(life * AtKnee(isReversed))
            : LifeCurve.Through(staticCycles, Math.Log(3e6), atStatic * MeanStress(isReversed), AtKnee(isReversed), pair.LongLifeFactor);
        (oneWay, bothWays) = (CurveOf(isReversed: false), CurveOf(isReversed: true));
    }

    /// <summary>YδrelT.</summary>
    public double NotchSensitivity { get; }

    /// <summary>YRrelT.</summary>
    public double Surface { get; }

    /// <summary>YX.</summary>
    public double Size { get; }

    /// <summary>YM. A planet or an idler is bent one way and then the other at every turn.</summary>
    public double MeanStress(bool isReversed) => gear.Given[IsoFactor.YM] ?? (isReversed ? ReversedBending : 1);

    /// <summary>σFG where YNT is 1, in MPa.</summary>
    public double AtKnee(bool isReversed) =>
        TestGearCorrection * gear.Material.RootLimit * NotchSensitivity * Surface * Size * MeanStress(isReversed);

    public LifeCurve Curve(bool isReversed) => isReversed ? bothWays : oneWay;

    private static double SlipLayer(Material material) => material.Kind switch
    {
        MaterialKind.Carburized or MaterialKind.InductionHardened => 0.003,
        MaterialKind.Nitrided => 0.1005,
        MaterialKind.GreyIron => 0.3124,
        MaterialKind.Normalized => 0.0833,
        _ => SlipLayerByYield.At(material.Yield),
    };

    /// <summary>YδrelT under one overload, when the root may yield and so spread the peak of its stress.</summary>
    private static double StaticSensitivity(Material material, double stressCorrection)
    {
        double ductility = 0.82 * Math.Pow(300 / material.Yield, 0.25);
        return material.Kind switch
        {
            MaterialKind.Carburized or MaterialKind.InductionHardened => (0.44 * stressCorrection) + 0.12,
            MaterialKind.Nitrided => (0.2 * stressCorrection) + 0.6,
            MaterialKind.GreyIron => 1,
            _ => (1 + (ductility * (stressCorrection - 1))) / (1 + ductility),
        };
    }
}

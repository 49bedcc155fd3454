namespace GearGraph.Synthesis.Layouts.Requests;

/// <summary>What the gearboxes are ranked by.</summary>
internal enum Objective
{
    Error,
    Loss,
    Torque,
    OpenElements,

    /// <summary>The largest share by which a requirement is missed, for a request that nothing meets.</summary>
    Shortfall,
}

/// <summary>The gearbox wanted, and the space in which it is sought. Gears count from 0, and reverse follows the forward ones.</summary>
internal sealed record LayoutRequest
{
    public const int MostSets = 5;
    public const int MostElements = 6;

    /// <summary>The ways to engage three of six elements.</summary>
    public const int MostGears = 20;
    public const int MostResults = 10_000;

    public const double LeastRatio = 0.001, GreatestRatio = 1000;
    public const double GreatestBasicRatio = 12;

    /// <summary>Widens each window by more than the rounding of a ratio.</summary>
    public const double Rounding = 1e-11;

    public required int ForwardGears { get; init; }

    /// <summary>The forward ratios; null where ranges stand in their place.</summary>
    public IReadOnlyList<double>? Ratios { get; init; }

    public double Tolerance { get; init; } = 0.01;

    /// <summary>A single ratio, to which the tolerance applies, or a range.</summary>
    public Interval? Reverse { get; init; }

    public Interval First { get; init; } = new(1, 10);

    public Interval Steps { get; init; } = new(1.05, 2.5);

    public Interval? Spread { get; init; }

    public required int Sets { get; init; }

    public required int Elements { get; init; }

    public double? TorqueLimit { get; init; }

    public double? SlipLimit { get; init; }

    public double? PlanetSpeedLimit { get; init; }

    /// <summary>Whether the output may leave through the side of the housing, between two of its brakes.</summary>
    public bool SideOutput { get; init; }

    /// <summary>A set's efficiency with its carrier held.</summary>
    public double SetEfficiency { get; init; } = 1;

    public Objective Objective { get; init; }

    /// <summary>Ring over sun.</summary>
    public Interval BasicRatio { get; init; } = new(1.4, 4);

    public int MostRingTeeth { get; init; } = 150;

    public int Top { get; init; } = 10;

    /// <summary>The share by which every ratio, step and spread may be missed; above 0 only in the search for a nearest miss.</summary>
    public double Slack { get; init; }

    /// <summary>Whether any reverse ratio is admitted; only in the search for a nearest miss.</summary>
    public bool TakesAnyReverse { get; init; }

    /// <summary>Two gears closer than this are one.</summary>
    public double LeastStep { get; init; } = 1.000001;

    public int Gears => ForwardGears + (Reverse is null ? 0 : 1);

    /// <summary>The key that asks for the forward ratios, or for the first of them.</summary>
    public string ForwardKey => Ratios is null ? "first" : "ratios";

    public bool HasLimits => (TorqueLimit ?? SlipLimit ?? PlanetSpeedLimit) is not null;

    /// <summary>The steps that the search admits.</summary>
    public Interval StepWindow => (Ratios is null ? Steps.Widen(Slack + Rounding) : Interval.All).Intersect(new(LeastStep, 1e100));

    /// <summary>The spreads that the search admits.</summary>
    public Interval? SpreadWindow => Spread?.Widen(Slack + Rounding);

    /// <summary>The ratio that a gear's error is measured from; null if it has only a range.</summary>
    public double? Target(int gear)
    {
        if (gear < ForwardGears)
        {
            return Ratios?[gear];
        }

        return Reverse is { } reverse && reverse.Low == reverse.High ? reverse.Low : null;
    }

    /// <summary>The ratios asked of one gear; null if only the steps and the spread bind it.</summary>
    public Interval? Asked(int gear)
    {
        if (Target(gear) is { } target)
        {
            return Interval.Of(target).Widen(Tolerance);
        }

        if (gear == ForwardGears)
        {
            return Reverse;
        }

        return gear == 0 ? First : null;
    }

    /// <summary>For each gear, the ratios that the search admits.</summary>
    public Interval[] Windows()
    {
        var windows = new Interval[Gears];
        for (int gear = 0; gear < windows.Length; gear++)
        {
            windows[gear] = Asked(gear)?.Widen(Slack + Rounding) ?? new(0, double.PositiveInfinity);
        }

        if (TakesAnyReverse)
        {
            windows[ForwardGears] = new(-GreatestRatio, -LeastRatio);
        }

        Chain(windows.AsSpan(0, ForwardGears), StepWindow, SpreadWindow);
        return windows;
    }

    /// <summary>Narrows the windows of the forward gears, all positive, to what the steps and the spread between them leave.</summary>
    public static void Chain(Span<Interval> windows, Interval steps, Interval? spread)
    {
        var (least, most) = (1 / steps.High, 1 / steps.Low);
        for (int gear = 1; gear < windows.Length; gear++)
        {
            windows[gear] = windows[gear].Intersect(new(windows[gear - 1].Low * least, windows[gear - 1].High * most));
        }

        if (spread is { } total)
        {
            windows[^1] = windows[^1].Intersect(new(windows[0].Low / total.High, windows[0].High / total.Low));
            windows[0] = windows[0].Intersect(new(windows[^1].Low * total.Low, windows[^1].High * total.High));
        }

        for (int gear = windows.Length - 2; gear >= 0; gear--)
        {
            windows[gear] = windows[gear].Intersect(new(windows[gear + 1].Low * steps.Low, windows[gear + 1].High * steps.High));
        }
    }
}

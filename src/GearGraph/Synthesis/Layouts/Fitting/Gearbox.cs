using GearGraph.Synthesis.Layouts.Ratios;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph.Synthesis.Layouts.Fitting;

/// <summary>A range in which a figure must lie, with the key of the request that asks for it.</summary>
internal sealed record Requirement(string Key, Figure Figure, Interval Range)
{
    public Figure Deviation => new DeviationFigure(Figure, Range);
}

/// <summary>A structure with its elements in place and a shift table: all but teeth. It gives its figures as formulas.</summary>
internal sealed class Gearbox
{
    private static readonly ShiftElement Input = new(Structure.Frame, Structure.Input), Output = new(Structure.Frame, Structure.Output);

    private readonly LayoutRequest request;
    private readonly Determinant sets;
    private readonly (Multilinear Input, Multilinear Output)[] speeds;

    /// <param name="engaged">For each gear, a bit for each element that it engages.</param>
    public Gearbox(LayoutRequest request, Structure structure, int cell, ShiftElement[] elements, int[] engaged)
    {
        (this.request, Structure, Cell, Elements, Engaged) = (request, structure, cell, elements, engaged);
        sets = Determinant.Of(structure);
        (speeds, Ratios) = (new (Multilinear, Multilinear)[engaged.Length], new Quotient[engaged.Length]);
        for (int gear = 0; gear < engaged.Length; gear++)
        {
            var rows = With(engaged[gear]);
            speeds[gear] = (rows.Speed(Structure.Input), rows.Speed(Structure.Output));
            Ratios[gear] = Divide(speeds[gear].Input, speeds[gear].Output);
        }
    }

    public Structure Structure { get; }

    public int Cell { get; }

    public ShiftElement[] Elements { get; }

    public int[] Engaged { get; }

    public Quotient[] Ratios { get; }

    public Figure Loss => new LossFigure(Efficiencies[..request.ForwardGears]);

    private GearEfficiency[] Efficiencies => field ??= ListEfficiencies();

    public bool HasRatiosOf(Gearbox other) => !Ratios.Where((ratio, gear) => ratio.Formula != other.Ratios[gear].Formula).Any();

    /// <summary>What is asked of the ratios, each alone and against the others.</summary>
    public List<Requirement> RatioRequirements()
    {
        var found = new List<Requirement>();
        for (int gear = 0; gear < Ratios.Length; gear++)
        {
            if (request.Asked(gear) is { } range)
            {
                found.Add(new(gear < request.ForwardGears ? request.ForwardKey : "reverse", new RatioFigure(Ratios[gear]), range));
            }

            if (gear + 1 < request.ForwardGears && request.Ratios is null)
            {
                found.Add(new("steps", Step(gear), request.Steps));
            }
        }

        if (request.Spread is { } spread)
        {
            found.Add(new("spread", Spread(), spread));
        }

        return found;
    }

    public List<Requirement> Limits() =>
    [
        .. Limit("element_torque", request.TorqueLimit, Torques()),
        .. Limit("slip", request.SlipLimit, Slips()),
        .. Limit("planet_speed", request.PlanetSpeedLimit, PlanetSpeeds()),
    ];

    public IEnumerable<Figure> Errors()
    {
        for (int gear = 0; gear < Ratios.Length; gear++)
        {
            if (request.Target(gear) is { } target)
            {
                yield return new DeviationFigure(new RatioFigure(Ratios[gear]), Interval.Of(target));
            }
        }
    }

    /// <summary>Each engaged element's lossless torque in each gear, over the input's: Cramer's rule on the transposed equations.</summary>
    public IEnumerable<Figure> Torques(int elements = -1)
    {
        for (int gear = 0; gear < Engaged.Length; gear++)
        {
            foreach (int element in Subsets.Members((ulong)(Engaged[gear] & elements)))
            {
                yield return new MagnitudeFigure(
                    Divide(With(Engaged[gear] & ~(1 << element)).With(Input).With(Output).Value, speeds[gear].Output));
            }
        }
    }

    /// <summary>First gear's ratio over the top gear's.</summary>
    public Figure Spread() => Over(0, request.ForwardGears - 1);

    /// <summary>A forward gear's ratio over the next one's.</summary>
    public Figure Step(int gear) => Over(gear, gear + 1);

    /// <summary>
    /// Whether every gear works with these teeth. A factor that was cancelled from a ratio may vanish, as when two sets on the same
    /// two shafts get one basic ratio, and then some speed is undetermined. Losses may also lock a gear.
    /// </summary>
    public bool Drives(in RatioBox point)
    {
        const double Singular = 1e-9;
        for (int gear = 0; gear < Ratios.Length; gear++)
        {
            new Quotient(new(speeds[gear].Input, speeds[gear].Output, (1 << Structure.Sets) - 1)).Evaluate(point, out var values);
            if (Math.Abs(values[0][0]) < Singular || Efficiencies[gear].At(point) <= 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether its losses lock one gear with all teeth in a box.</summary>
    public bool LocksIn(RatioBox box) => Array.Exists(Efficiencies, gear => gear.MostIn(box) <= 0);

    private static IEnumerable<Requirement> Limit(string key, double? limit, IEnumerable<Figure> figures) =>
        limit is { } most ? figures.Select(figure => new Requirement(key, figure, new(0, most))) : [];

    private IEnumerable<Figure> Slips()
    {
        for (int gear = 0; gear < Engaged.Length; gear++)
        {
            foreach (int element in Subsets.Members((ulong)(~Engaged[gear] & ((1 << Elements.Length) - 1))))
            {
                yield return new MagnitudeFigure(Divide(Slip(gear, Elements[element]), speeds[gear].Input));
            }
        }
    }

    private IEnumerable<Figure> PlanetSpeeds()
    {
        for (int gear = 0; gear < Engaged.Length; gear++)
        {
            for (int set = 0; set < Structure.Sets; set++)
            {
                yield return new PlanetSpeedFigure(Divide(Rolling(gear, set), speeds[gear].Input), set);
            }
        }
    }

    private GearEfficiency[] ListEfficiencies()
    {
        double efficiency = request.SetEfficiency;
        var all = new RatioBox(Structure.Sets, Cell, new(efficiency, LayoutRequest.GreatestBasicRatio / efficiency));
        var found = new GearEfficiency[Ratios.Length];
        for (int gear = 0; gear < found.Length; gear++)
        {
            found[gear] = new(Ratios[gear], set => Divide(Rolling(gear, set), speeds[gear].Output), efficiency, all);
        }

        return found;
    }

    /// <summary>(P₁/Q₁) / (P₂/Q₂) as (P₁/P₂) / (Q₁/Q₂), in which all that the two gears share has cancelled.</summary>
    private StepFigure Over(int gear, int other)
    {
        var (first, second) = (Ratios[gear].Formula, Ratios[other].Formula);
        return new(Divide(first.Top, second.Top), Divide(first.Bottom, second.Bottom));
    }

    /// <summary>A sun's speed against its carrier.</summary>
    private Multilinear Rolling(int gear, int set)
    {
        var members = Structure.MembersOf(set, Cell);
        return Slip(gear, new(members.Carrier, members.Sun));
    }

    /// <summary>To the scale of the gear's speeds.</summary>
    private Multilinear Slip(int gear, ShiftElement between) => With(Engaged[gear]).With(between).Value;

    private Quotient Divide(Multilinear top, Multilinear bottom) => new(RatioFormula.Of(top, bottom, Structure.Sets));

    private Determinant With(int engaged)
    {
        var rows = sets;
        foreach (int element in Subsets.Members((ulong)engaged))
        {
            rows = rows.With(Elements[element]);
        }

        return rows;
    }
}

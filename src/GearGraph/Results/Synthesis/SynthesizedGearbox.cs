using GearGraph.Mechanics.Kinematics;
using GearGraph.Synthesis.Layouts.Models;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph;

/// <summary>A whole gearbox that a synthesis found. Torques and speeds are sizes, as multiples of the input's, over all gears.</summary>
public sealed record SynthesizedGearbox
{
    /// <param name="forwardGears">Fewer than were asked for, in some nearest misses.</param>
    internal SynthesizedGearbox(LayoutNames names, string yaml, Mechanism mechanism, LayoutRequest request, int forwardGears)
    {
        var solved = new SolveResult(mechanism, null);
        if (solved.States.Any(state => state.Ratio is null) || solved.Diagnostics.Any(found => found.Severity == Severity.Error))
        {
            throw new InvalidOperationException("A synthesized gearbox does not solve to the ratios that were worked out for it.");
        }

        (Model, Mechanism) = (yaml, mechanism);
        double? Target(int gear) => request.Target(gear < forwardGears ? gear : request.ForwardGears);
        Gears = [.. solved.States.Select((state, gear) => new SynthesizedGear(state, Target(gear)))];
        Sets = names.Sets.ConvertAll(set => new SynthesizedSet(set.Name, names, set.Index, solved.States));
        Elements = names.Elements.ConvertAll(element => new SynthesizedElement(element.Name, names, element.Index, solved.States));
        Loss = Gears.Take(forwardGears).Average(gear => 1 - gear.Efficiency);
        Spread = (Gears[0].Ratio / Gears[forwardGears - 1].Ratio).Value;
        string gearsKey = request.Ratios is null ? "gears" : "ratios";
        Misses = [.. names.Layout.Misses.Union(forwardGears < request.ForwardGears ? [gearsKey] : [])];
    }

    /// <summary>The YAML text of the model, which <c>Train.Parse</c> and every command read.</summary>
    public string Model { get; }

    /// <summary>The largest |ratio / target − 1|; 0 if the request has only ranges.</summary>
    public double Error => Gears.Max(gear => Math.Abs(gear.Error ?? 0));

    /// <summary>The mean of 1 − efficiency over the forward gears.</summary>
    public double Loss { get; }

    /// <summary>First gear's ratio over the top gear's.</summary>
    public double Spread { get; }

    /// <summary>The highest lossless torque on any clutch or brake.</summary>
    public double ElementTorque => Elements.Max(element => element.Torque);

    /// <summary>The highest slip of any open clutch or brake.</summary>
    public double Slip => Elements.Max(element => element.Slip);

    /// <summary>The highest speed of any planet on its pin.</summary>
    public double PlanetSpeed => Sets.Max(set => set.PlanetSpeed);

    /// <summary>How many clutches and brakes are open, and so drag, in each gear.</summary>
    public int OpenElements => Elements.Count - Gears[0].Engaged.Count;

    /// <summary>The planetary sets.</summary>
    public IReadOnlyList<SynthesizedSet> Sets { get; }

    /// <summary>The clutches, then the brakes.</summary>
    public IReadOnlyList<SynthesizedElement> Elements { get; }

    /// <summary>The forward gears, then reverse.</summary>
    public IReadOnlyList<SynthesizedGear> Gears { get; }

    /// <summary>The keys of the requirements that it does not meet; empty but for a nearest miss.</summary>
    public IReadOnlyList<string> Misses { get; }

    internal Mechanism Mechanism { get; }
}

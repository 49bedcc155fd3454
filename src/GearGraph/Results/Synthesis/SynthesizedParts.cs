using GearGraph.Synthesis.Layouts.Models;
using GearGraph.Synthesis.Layouts.Structures;

namespace GearGraph;

/// <summary>One row of a synthesized gearbox's shift table.</summary>
public sealed record SynthesizedGear
{
    internal SynthesizedGear(StateResult state, double? target) =>
        (Name, Engaged, Ratio, Step, Efficiency, Target) =
            (state.Name, state.Engaged, state.Ratio!.Value, state.Step, state.Efficiency ?? 0, target);

    /// <summary>The name of its state: a number from 1, or <c>R</c>.</summary>
    public string Name { get; }

    /// <summary>The clutches and brakes that are engaged.</summary>
    public IReadOnlyList<string> Engaged { get; }

    /// <summary>Input speed over output speed, negative in reverse.</summary>
    public Exact Ratio { get; }

    /// <summary>The ratio that was asked for; null if only a range was.</summary>
    public double? Target { get; }

    /// <summary>Ratio / target − 1; null without a target.</summary>
    public double? Error => (Ratio.Value / Target) - 1;

    /// <summary>This forward gear's ratio over the next one's; else null.</summary>
    public double? Step { get; }

    /// <summary>Power out over power in, with the losses of the meshes.</summary>
    public double Efficiency { get; }
}

/// <summary>A simple planetary set of a synthesized gearbox.</summary>
public sealed record SynthesizedSet
{
    internal SynthesizedSet(string name, LayoutNames names, int index, IReadOnlyList<StateResult> states)
    {
        var members = names.Layout.Members[index];
        (Name, (Sun, Planet, Ring, Count)) = (name, names.Layout.Teeth[index]);
        (SunShaft, CarrierShaft, RingShaft) = (names.Of(members.Sun), names.Of(members.Carrier), names.Of(members.Ring));
        PlanetSpeed = states.Max(state => Math.Abs(state.Spins[$"{name}.planet"]?.Value ?? 0));
    }

    /// <summary>The name of its component.</summary>
    public string Name { get; }

    /// <summary>The sun's teeth.</summary>
    public int Sun { get; }

    /// <summary>Each planet's teeth.</summary>
    public int Planet { get; }

    /// <summary>The ring's teeth.</summary>
    public int Ring { get; }

    /// <summary>The number of planets.</summary>
    public int Count { get; }

    /// <summary>The shaft that the sun is on, or <c>frame</c>; its own name if nothing else is.</summary>
    public string SunShaft { get; }

    /// <summary>The same for the carrier.</summary>
    public string CarrierShaft { get; }

    /// <summary>The same for the ring.</summary>
    public string RingShaft { get; }

    /// <summary>The planets' highest speed on their pins, over the input's.</summary>
    public double PlanetSpeed { get; }
}

/// <summary>A clutch or brake of a synthesized gearbox.</summary>
public sealed record SynthesizedElement
{
    internal SynthesizedElement(string name, LayoutNames names, int index, IReadOnlyList<StateResult> states)
    {
        IReadOnlyList<string> Sides(ShiftElement place) => [names.Of(place.First), names.Of(place.Second)];
        (Name, Between, Torque) = (name, Sides(names.Layout.Elements[index]), names.Layout.Torques[index]);
        IsBrake = names.Layout.Elements[index].IsBrake;
        Variants = Array.ConvertAll(names.Layout.Variants[index], Sides);
        Slip = states.Max(state => Math.Abs(state.Slips.GetValueOrDefault(name)?.Value ?? 0));
    }

    /// <summary>Its name in the model.</summary>
    public string Name { get; }

    /// <summary>Whether it is a brake, and not a clutch.</summary>
    public bool IsBrake { get; }

    /// <summary>The two shafts that it joins. A brake's first is <c>frame</c>.</summary>
    public IReadOnlyList<string> Between { get; }

    /// <summary>Other pairs between which it gives the same ratios, with another torque and slip, and can still be nested.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Variants { get; }

    /// <summary>Its highest lossless torque, over the input's.</summary>
    public double Torque { get; }

    /// <summary>Its highest slip, over the input's speed.</summary>
    public double Slip { get; }
}

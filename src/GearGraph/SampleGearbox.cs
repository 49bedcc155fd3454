using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;

namespace GearGraph;

/// <summary>
/// A two-speed planetary gearbox, given as a model that is resolved already. Solving it loads the code that follows reading,
/// and little of the code that reads.
/// </summary>
internal static class SampleGearbox
{
    public static SolveResult Solve() => new(Mechanism.Of(Model()), only: null);

    private static Model Model()
    {
        var (location, spur) = (Value.InCode, new MeshTypes().Registry.Spur);
        PartReference Reference(Part part) => new(part.Index, part.Name, location);

        var frame = new Shaft(0, "frame", location);
        var sun = new Wheel(1, "sun", location).WithTeeth(20);
        var planet = new Wheel(2, "planet", location).WithTeeth(20);
        var ring = new Wheel(3, "ring", location) { IsInternal = true }.WithTeeth(60);
        var arm = new Carrier(4, "arm", location) { Holds = [Reference(planet)] };
        Part[] parts = [frame, sun, planet, ring, arm];

        MeshStatement Mesh(Wheel central) => new(location, [Reference(central), Reference(planet)], spur);
        Coupling[] couplings =
        [
            new(0, "low", CouplingKind.Brake, Reference(frame), Reference(ring), location),
            new(1, "high", CouplingKind.Clutch, Reference(sun), Reference(arm), location),
        ];
        State Gear(Coupling engaged) =>
            new(engaged.Name, location) { Engaged = [engaged], Inputs = [Reference(sun)], Outputs = [Reference(arm)] };

        return new Model
        {
            Expansion = Expansion.Empty,
            Parts = parts,
            Elements = new ElementSet([Mesh(sun), Mesh(ring)], parts, new DiagnosticBag()),
            Couplings = couplings,
            States = [Gear(couplings[0]), Gear(couplings[1])],
        };
    }
}

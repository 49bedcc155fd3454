using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>Finds where more power passes than enters the train.</summary>
internal static class CirculatingPower
{
    /// <summary>Factors that differ by less than this are equal.</summary>
    private const double Rounding = 1e-9;

    /// <summary>
    /// A wheel or carrier passes its torque times its absolute speed, a coupling likewise, and a mesh its rolling power.
    /// Satellites are left out: what they take at one mesh they give at the next.
    /// </summary>
    public static List<Circulation> Find(List<Torque> torques, MeshLoad[] meshes, ElementLoad[] others, Motion motion, double powerIn)
    {
        var byPart = new Dictionary<Part, Passage>(ReferenceEqualityComparer.Instance);
        var passages = new List<Passage>();
        void Pass(Part? part, Body body, double? torque)
        {
            if (part is not null && body is { Holder: null, IsSlider: false })
            {
                if (!byPart.TryGetValue(part, out var passage))
                {
                    passages.Add(byPart[part] = passage = new Passage(part));
                }

                passage.Power += torque * motion.Speed(body)?.Value * Equilibrium.Watts;
            }
        }

        foreach (var load in meshes)
        {
            var (mesh, first, second, reference) = load.Mesh;
            Pass(mesh.First, first, load.TorqueOnFirst);
            Pass(mesh.Second, second, load.TorqueOnSecond);
            if (mesh.NamedReference is not null && load.Mesh.Satellite is null)
            {
                Pass(mesh.NamedReference, reference, -load.TorqueOnFirst - load.TorqueOnSecond);
            }
            else if (load.Mesh.Planetary is { } planetary)
            {
                Pass(load.Mesh.Satellite?.Holder, reference, planetary == mesh.First ? -load.TorqueOnFirst : -load.TorqueOnSecond);
            }
        }

        var found = new List<Circulation>();
        void Note(string name, double? power, bool isMesh = false)
        {
            if (Math.Abs(power ?? 0) / powerIn is > 1 + Rounding and <= double.MaxValue and var factor)
            {
                found.Insert(Rank(found, factor), new Circulation(name, factor, isMesh));
            }
        }

        passages.ForEach(passage => Note(passage.Part.Name, passage.Power));
        foreach (var torque in torques)
        {
            Note(torque.Name, torque.Kind == TorqueKind.Coupling ? torque.Power : null);
        }

        foreach (var load in meshes)
        {
            if (!load.Mesh.Reference.IsFrame)
            {
                Note(load.Mesh.Mesh.Label, load.RollingPower, isMesh: true);
            }
        }

        foreach (var load in Array.FindAll(others, load => load.Element.Statement is not null))
        {
            Note(load.Element.Label, load.RollingPower, isMesh: load.Element.NamedReference is not null);
        }

        return found;
    }

    /// <summary>Where a factor belongs, by bisection: the largest come first, and equal ones in the order found.</summary>
    private static int Rank(List<Circulation> found, double factor) =>
        Bisection.First(0, found.Count, place => found[place].Factor < factor - Rounding);

    private sealed class Passage(Part part)
    {
        public Part Part => part;

        public double? Power { get; set; } = 0;
    }
}

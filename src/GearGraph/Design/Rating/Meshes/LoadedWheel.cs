using GearGraph.Design.Rating.Iso;
using GearGraph.Modelling;

namespace GearGraph.Design.Rating.Meshes;

/// <summary>
/// What one mesh does to one of its wheels over a life. The sign of the mesh's torque on the wheel tells which flank bears,
/// and each flank has a spectrum of its own. The root has one for both directions.
/// </summary>
internal sealed class LoadedWheel
{
    private const double MinutesPerHour = 60;

    /// <param name="mesh">The mesh, which must carry a load in some step.</param>
    /// <param name="wheel">One of its wheels.</param>
    /// <param name="otherMeshes">The wheel's other meshes, rated or not.</param>
    public LoadedWheel(LoadedMesh mesh, Wheel wheel, Mesh[] otherMeshes)
    {
        (Mesh, Wheel, OtherMeshes) = (mesh, wheel, otherMeshes);
        bool isPinion = wheel == mesh.Setup.Pinion;
        Method = isPinion ? mesh.Method.Pinion : mesh.Method.Wheel;
        double cyclesPerTurn = mesh.Setup.ContactsOf(wheel) / (isPinion ? 1 : Math.Abs(mesh.Method.Pair.Ratio));
        var (forward, backward) = (new StressCycles[StepsOn(side: 1)], new StressCycles[StepsOn(side: -1)]);
        var root = new StressCycles[forward.Length + backward.Length];
        var (loads, forwards, backwards) = (mesh.Loads, 0, 0);
        for (int step = 0; step < loads.Length; step++)
        {
            var load = loads[step];
            if (load.Force == 0)
            {
                continue;
            }

            double cycles = MinutesPerHour * mesh.Duty.Steps[step].Hours * load.PinionSpeed * cyclesPerTurn;
            var (onFlank, onRoot) = (Method.ContactStress(load), Method.RootStress(load));
            root[forwards + backwards] = new(step, Math.Log(onRoot), cycles, Method.RootStrength.Curve(IsReversedIn(step)));
            ref var flank = ref SideIn(step) > 0 ? ref forward[forwards++] : ref backward[backwards++];
            flank = new(step, Math.Log(onFlank), cycles, Method.ContactStrength.Curve(load.PinionSpeed));
            Cycles += cycles;
            (ContactStress, ContactPeak) = onFlank > ContactStress ? (onFlank, step) : (ContactStress, ContactPeak);
            (RootStress, RootPeak) = onRoot > RootStress ? (onRoot, step) : (RootStress, RootPeak);
        }

        Flanks = [Spectrum.Of(forward), Spectrum.Of(backward)];
        Root = new Spectrum(root);
    }

    public LoadedMesh Mesh { get; }

    public Wheel Wheel { get; }

    public Mesh[] OtherMeshes { get; }

    public GearMethod Method { get; }

    /// <summary>Of one tooth, on both flanks together.</summary>
    public double Cycles { get; }

    /// <summary>The highest, in MPa.</summary>
    public double ContactStress { get; }

    /// <summary>The step that has it.</summary>
    public int ContactPeak { get; }

    public double RootStress { get; }

    public int RootPeak { get; }

    /// <summary>Null for one that bears nothing.</summary>
    public Spectrum?[] Flanks { get; }

    public Spectrum Root { get; }

    /// <summary>1 or −1 for the flank that bears in a step; 0 if neither does.</summary>
    public int SideIn(int step) => SideIn(step, Mesh.Mesh);

    /// <summary>Whether another mesh bears on the other flank at the same time, as on a planet or an idler.</summary>
    public bool IsReversedIn(int step)
    {
        bool isReversed = false;
        foreach (var other in OtherMeshes)
        {
            isReversed |= SideIn(step, other) * SideIn(step) < 0;
        }

        return isReversed;
    }

    /// <summary>The weaker flank, with what those of the wheel's other meshes add that are no harder on it.</summary>
    public Spectrum WeakerFlank(IReadOnlyList<LoadedWheel> others)
    {
        Spectrum? Whole(Spectrum? own, int side) => own?.With(others.Select(other => other.Flanks[side]).OfType<Spectrum>()
            .Where(each => each.IsNoWorseThan(own)).SelectMany(each => each.Loads));
        return Flanks.Select(Whole).OfType<Spectrum>().Aggregate((one, other) => other.Safety < one.Safety ? other : one);
    }

    /// <summary>Likewise. A load on the other flank in the same step is the other half of a cycle that is counted already.</summary>
    public Spectrum WholeRoot(IReadOnlyList<LoadedWheel> others) => Root.With(others.Where(other => other.Root.IsNoWorseThan(Root))
        .SelectMany(other => Array.FindAll(other.Root.Loads, load => other.SideIn(load.Step) * SideIn(load.Step) >= 0)));

    /// <summary>How many loaded steps bear on a flank. A long duty's spectra take megabytes, so they are made at their size.</summary>
    private int StepsOn(int side)
    {
        int count = 0;
        for (int step = 0; step < Mesh.Loads.Length; step++)
        {
            count += Mesh.Loads[step].Force != 0 && (SideIn(step) > 0) == (side > 0) ? 1 : 0;
        }

        return count;
    }

    /// <summary>A torque that is not known counts as one on the other flank.</summary>
    private int SideIn(int step, Mesh mesh)
    {
        var point = Mesh.Duty[step, mesh];
        double torque = mesh.First == Wheel ? point.FirstTorque : point.SecondTorque;
        return double.IsNaN(torque) ? -SideIn(step) : Math.Sign(torque);
    }
}

using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Numerics;
using GearGraph.Topology;

namespace GearGraph.Mechanics.Statics;

/// <summary>
/// Finds which way rolling power flows in each mesh. It starts from the lossless loads, and turns the flows that
/// disagree with the result until none does. That takes a few passes, however many meshes there are.
/// </summary>
internal sealed class PowerFlow
{
    /// <summary>Passes that turn every flow that disagrees. Later ones turn only the first, which breaks cycles (Murty's rule).</summary>
    private const int BoldPasses = 12;

    private const int MostPasses = 100;
    private const int MostRedundancies = 64;

    private readonly Equilibrium equilibrium;

    /// <summary>Each constraint's flow under a positive load; null if it does not roll, or cannot lose anything.</summary>
    private readonly Flow?[] underPositive;

    private readonly Flow?[] underNegative;

    /// <summary>The constraints that have losses, but are not known to roll one way or the other.</summary>
    private readonly List<Constraint> undecided = [];

    private readonly bool canLose;

    /// <param name="equilibrium">The state's balances.</param>
    /// <param name="graph">The train.</param>
    /// <param name="motion">Its speeds.</param>
    /// <param name="creep">Speeds of the bodies that tell which way the meshes that stand are about to roll.</param>
    public PowerFlow(Equilibrium equilibrium, TrainGraph graph, Motion motion, Solution<Exact>? creep)
    {
        this.equilibrium = equilibrium;
        (underPositive, underNegative) = (new Flow?[graph.Constraints.Count], new Flow?[graph.Constraints.Count]);
        for (int i = 0; i < graph.Constraints.Count; i++)
        {
            var (placed, constraint) = (graph.Constraints[i], graph.Constraints[i].Element);
            if (constraint.IsLossless)
            {
                continue;
            }

            if (Rolling(placed, motion, creep, out bool rolls) is not { } signs)
            {
                undecided.Add(constraint);
            }
            else if (rolls)
            {
                underPositive[constraint.Index] = FlowOf(constraint, signs, load: 1);
                underNegative[constraint.Index] = FlowOf(constraint, signs, load: -1);
                canLose = true;
            }
        }
    }

    public Flow?[] Lossless => new Flow?[underPositive.Length];

    public bool HasUndecided => undecided.Count > 0;

    /// <summary>Whether a mesh carries a load whose loss depends on a speed that is not known.</summary>
    public bool LacksSpeeds(Solution<Real> lossless) => undecided.Exists(mesh => lossless[mesh.Index] is not { IsZero: true });

    /// <summary>The steady state with these efforts on the ports; null if none is found.</summary>
    public SteadyState? Settle(IReadOnlyList<SparseRow<Real>> efforts)
    {
        var flows = Lossless;
        if (equilibrium.Solve(flows, efforts) is not { } lossless)
        {
            return null;
        }

        if (!canLose)
        {
            return new SteadyState(flows, lossless, lossless, lossless);
        }

        var shared = lossless.FreeColumns.Count == 0 ? efforts : [.. efforts, .. EvenSharing(lossless)];
        var loads = shared.Count == efforts.Count ? lossless : equilibrium.Solve(flows, shared);
        for (int pass = 0; loads is not null && pass < MostPasses; pass++)
        {
            if (!Turn(flows, loads, pass < BoldPasses ? int.MaxValue : 1))
            {
                var general = shared.Count == efforts.Count ? loads : equilibrium.Solve(flows, efforts);
                return new SteadyState(flows, general ?? loads, loads, lossless);
            }

            loads = equilibrium.Solve(flows, shared);
        }

        return null;
    }

    /// <summary>The sign of each part's coefficient times its speed; null if one is not known.</summary>
    private static int[]? Rolling(Placed<Constraint> placed, Motion motion, Solution<Exact>? creep, out bool rolls)
    {
        rolls = false;
        int[] signs = new int[placed.Sides.Count];
        for (int i = 0; i < signs.Length; i++)
        {
            var (side, coefficient) = (placed.Sides[i], placed.Element.Coefficients[i]);
            if ((coefficient.IsZero ? Exact.Zero : motion.Speed(side)) is not { } speed)
            {
                return null;
            }

            signs[i] = coefficient.Sign * (speed.IsZero ? creep?.ValueOf(SpeedForms.Of<Exact>(side))?.Sign ?? 0 : speed.Sign);
            rolls |= signs[i] != 0;
        }

        return signs;
    }

    /// <summary>A part is driven if the constraint's torque on it, the load times its coefficient, has the sign of its speed.</summary>
    private static Flow FlowOf(Constraint constraint, int[] rolling, int load)
    {
        double[] shares = new double[rolling.Length];
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = constraint.Share(isDriven: rolling[i] == load, firstIsDriven: rolling[0] == load);
        }

        return new Flow(shares);
    }

    private bool Turn(Flow?[] flows, Solution<Real> loads, int most)
    {
        int turned = 0;
        for (int m = 0; m < flows.Length && turned < most; m++)
        {
            var flow = loads.Particular[m].Value switch
            {
                > 0 => underPositive[m],
                < 0 => underNegative[m],
                _ => flows[m],
            };
            turned += ReferenceEquals(flow, flows[m]) ? 0 : 1;
            flows[m] = flow;
        }

        return turned > 0;
    }

    /// <summary>
    /// Equations that leave parallel paths without preload, by making the mesh loads least in square. They only choose
    /// the flows: what depends on the sharing is still reported as not unique.
    /// </summary>
    private IEnumerable<SparseRow<Real>> EvenSharing(Solution<Real> lossless)
    {
        foreach (int free in lossless.FreeColumns.Take(MostRedundancies))
        {
            var preload = lossless.Along(free);
            var row = new SparseRow<Real>();
            for (int m = 0; m < underPositive.Length; m++)
            {
                row.Add(m, preload[m]);
            }

            yield return row;
        }
    }
}

/// <summary>Flows that agree with the loads that they give.</summary>
/// <param name="Flows">By constraint index; null where nothing is lost.</param>
/// <param name="General">All loads with these flows.</param>
/// <param name="Even">Those in which parallel paths share evenly.</param>
/// <param name="Lossless">All loads without losses.</param>
internal sealed record SteadyState(Flow?[] Flows, Solution<Real> General, Solution<Real> Even, Solution<Real> Lossless)
{
    public bool IsLossless => General == Lossless;

    /// <summary>The load in a column of the <see cref="Equilibrium"/>; null if it is not unique.</summary>
    public double? this[int column] => Lossless[column] is null ? null : General[column]?.Value;
}

using GearGraph.Mechanics.Kinematics;
using GearGraph.Numerics;

namespace GearGraph.Mechanics.Statics;

/// <summary>
/// The balance of every body: the transpose of the speed rows. The unknowns are one load for each constraint, closed
/// coupling, held part and port, in that order; then, where torque laws act, one for each of their sides.
/// </summary>
/// <remarks>
/// A load here is an effort: what gives power when multiplied by a speed in rpm or mm/s and by <see cref="Watts"/>.
/// For a part that turns, that is its torque in N·m.
/// </remarks>
internal sealed class Equilibrium
{
    /// <summary>The power of 1 N·m at 1 rpm.</summary>
    public const double Watts = Math.PI / 30;

    private readonly int bodies;
    private readonly List<UnitLoad> unitLoads;
    private readonly List<SparseRow<Real>>? equalShares;

    public Equilibrium(Mechanism mechanism, Motion motion, bool withTorqueLaws = false)
    {
        var graph = mechanism.Graph;
        (bodies, equalShares) = (graph.Bodies.Count, mechanism.EqualPaths?.Equations);
        unitLoads = new((2 * graph.Constraints.Count) + motion.Ports.Count);
        for (; Unknowns < graph.Constraints.Count; Unknowns++)
        {
            var (constraint, sides) = graph.Constraints[Unknowns];
            for (int side = 0; side < sides.Count; side++)
            {
                var form = SpeedForms.Of<Real>(sides[side]);
                form.Scale(Real.Of(constraint.Coefficients[side]));
                unitLoads.Add(new UnitLoad(Unknowns, side, form));
            }
        }

        FirstCoupling = Unknowns;
        foreach (var coupling in motion.Closed)
        {
            AddUnknown(SpeedForms.Slip<Real>(coupling, graph));
        }

        FirstHeld = Unknowns;
        foreach (var part in motion.State.Held)
        {
            AddUnknown(SpeedForms.Of<Real>(graph.BodyOf(part)));
        }

        FirstPort = Unknowns;
        foreach (var part in motion.Ports)
        {
            AddUnknown(SpeedForms.Of<Real>(graph.BodyOf(part)));
        }

        FirstLawSide = Unknowns;
        if (withTorqueLaws)
        {
            graph.TorqueElements.SelectMany(placed => placed.Sides).Select(SpeedForms.Of<Real>).ToList().ForEach(AddUnknown);
        }
    }

    /// <summary>If not, the loads of equal paths are left open, so that a law on one of them can be applied by itself.</summary>
    public bool SharesEqually { get; init; } = true;

    public int FirstCoupling { get; }

    public int FirstHeld { get; }

    public int FirstPort { get; }

    public int FirstLawSide { get; }

    /// <summary>Their number, which is also the column of the constant term.</summary>
    public int Unknowns { get; private set; }

    /// <summary>The equation that sets the effort on a port.</summary>
    public SparseRow<Real> SetEffort(int port, Real effort) => Set(FirstPort + port, effort);

    /// <summary>The equation that sets one unknown.</summary>
    public SparseRow<Real> Set(int column, Real effort) => new SparseRow<Real>().Add(column, Real.One).Add(Unknowns, -effort);

    /// <summary>The loads with these flows, by constraint index, under further equations; null if there are none.</summary>
    public Solution<Real>? Solve(Flow?[] flows, IReadOnlyList<SparseRow<Real>> further)
    {
        var shares = SharesEqually ? equalShares : null;
        var rows = new SparseRow<Real>[bodies + further.Count + (shares?.Count ?? 0)];
        for (int body = 0; body < bodies; body++)
        {
            rows[body] = new SparseRow<Real>(capacity: 4);
        }

        foreach (var (unknown, side, form) in unitLoads)
        {
            var share = unknown < FirstCoupling && flows[unknown] is { } flow ? Real.Of(flow.Shares[side]) : (Real?)null;
            for (int i = 0; i < form.Count; i++)
            {
                rows[form.ColumnAt(i)].Add(unknown, form.ValueAt(i) * share ?? form.ValueAt(i));
            }
        }

        for (int i = 0; i < further.Count; i++)
        {
            rows[bodies + i] = further[i];
        }

        shares?.CopyTo(rows, bodies + further.Count);
        return Solution<Real>.Of(rows, Unknowns);
    }

    private void AddUnknown(SparseRow<Real> form) => unitLoads.Add(new UnitLoad(Unknowns++, Side: 0, form));

    /// <summary>What a unit of an unknown load applies to each body, through one side of its element and without losses.</summary>
    private sealed record UnitLoad(int Unknown, int Side, SparseRow<Real> Form);
}

/// <summary>A way that power passes through a constraint, as the share of its lossless torque that each part gets.</summary>
internal sealed record Flow(double[] Shares);

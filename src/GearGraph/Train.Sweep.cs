using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Resolving;
using GearGraph.Modelling.Sweeps;

namespace GearGraph;

public sealed partial class Train
{
    /// <summary>Solves the states at every combination of some values. A point that has no solution does not end the sweep.</summary>
    /// <param name="ranges">What to vary: at least one.</param>
    /// <param name="state">The one state to solve; all, unless given.</param>
    /// <param name="progress">Is given each point as it is read, also when a report reads it.</param>
    /// <param name="cancellationToken">Stops the reading of the points.</param>
    /// <exception cref="ModelException">The state or the name of a range is unknown, or there are too many points.</exception>
    public SweepResult Sweep(
        IEnumerable<SweepRange> ranges,
        string? state = null,
        IProgress<SweepPoint>? progress = null,
        CancellationToken cancellationToken = default)
    {
        var all = Arguments.ListOf(ranges);
        if (all.Count == 0)
        {
            throw new ArgumentException("A sweep needs at least one range.", nameof(ranges));
        }

        var states = state is null ? Model.States : [Mechanism.StateNamed(state, new SourceLocation(nameof(Sweep)))];
        var swept = new SweptModel(Model, all);
        return new SweepResult(Mechanism, new SweepGrid(swept, states, PointResolver(swept.Template)), progress, cancellationToken);
    }

    /// <summary>The first sound point lends the others all that their values do not change.</summary>
    private Func<Expansion, Mechanism> PointResolver(Expansion template)
    {
        var constants = new Constants(template);
        bool hasSectionsOrVariants = ModelFormat.HasSections(Model) || Model.Variants.Count > 0;
        Mechanism? first = null;
        return point =>
        {
            var faults = new DiagnosticBag();
            var model = ModelResolver.Resolve(point, Types.Registry, faults, constants);
            bool hasJudgedTeeth = first?.Graph.HasStructureOf(model) == true;
            var mechanism = hasJudgedTeeth && !hasSectionsOrVariants ? new(model, faults, first) : MechanismOf(model, faults, first);
            constants.Elements ??= mechanism.Model.Elements;
            first ??= mechanism;
            return mechanism;
        };
    }
}

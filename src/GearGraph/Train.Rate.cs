using GearGraph.Design.Geometry;
using GearGraph.Design.Rating;
using GearGraph.Design.Rating.Duty;
using GearGraph.Design.Rating.Specification;

namespace GearGraph;

public sealed partial class Train
{
    /// <summary>What the model's <c>rating</c> section asks; null if it has none.</summary>
    public RatingSettings? RatingSettings =>
        field ??= Model.Definition.Root.Has(RatingKeys.Rating) ? new RatingSettings(Model.Rating) : null;

    /// <summary>Rates every tooth for the life in the model's <c>rating</c> section. A tooth that is too weak is a result.</summary>
    /// <param name="options">What to rate, and whether to size it.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ModelException">The model gives no life or no load, or its duty cycle has faults.</exception>
    /// <exception cref="OperationCanceledException">The work was stopped.</exception>
    public RatingResult Rate(RatingOptions? options = null, CancellationToken cancellationToken = default)
    {
        var spec = Model.Rating;
        var state = options?.State is { } name ? Mechanism.StateNamed(name, new SourceLocation(nameof(Rate))) : null;
        RatingResult Run()
        {
            var loads = new DutyLoads(Mechanism, spec.Steps(Model, state), cancellationToken);
            var rating = new TrainRating(new TrainGeometry(Mechanism), spec, loads);
            return new RatingResult(rating, options?.Size == true ? Sizing.AllOf(rating, cancellationToken) : null);
        }

        return Limits.Within(spec.Location, Run);
    }
}

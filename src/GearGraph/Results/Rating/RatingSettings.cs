using GearGraph.Design.Rating.Specification;

namespace GearGraph;

/// <summary>What a model's <c>rating</c> section asks of the teeth.</summary>
public sealed record RatingSettings
{
    internal RatingSettings(RatingSpec spec) => Hours = spec.Hours;

    /// <summary>
    /// The life in hours, all spent in one state, which <see cref="RatingOptions.State"/> must name if there are several.
    /// Null if the section gives a duty cycle, or no life.
    /// </summary>
    public double? Hours { get; }
}

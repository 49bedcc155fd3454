using GearGraph.Design.Solids;

namespace GearGraph;

/// <summary>The parts of a checked train that have an outline, and all that an export of those would assume, alter or leave out.</summary>
internal sealed record PartsToMake(IReadOnlyList<string> Names, IReadOnlyList<Diagnostic> Warnings)
{
    /// <exception cref="ModelException">The train fails its checks, is too large, or has no part with a shape.</exception>
    public static PartsToMake Of(CheckResult check)
    {
        var options = new SectionOptions(IsForced: false, Rim: null, AreSolid: false);
        var sections = new TrainSections(check.Inspection.Geometry.Train, options, check.Inspection);
        return new PartsToMake([.. sections.All.Select(section => section.Part.Name)], sections.Warnings.All);
    }
}

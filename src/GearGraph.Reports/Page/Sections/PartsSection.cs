using GearGraph.Reports.Documents;

namespace GearGraph.Reports.Page.Sections;

/// <summary>What <c>export</c> would write, with all that it would assume or alter.</summary>
internal sealed class PartsSection() : PageSection(order: 85, "parts", "Parts to make")
{
    public override bool AppliesTo(PageContext page) => page.Mechanism.Model.Wheels.Any(wheel => wheel.Module is not null);

    public override Html Write(PageContext page)
    {
        var (names, warnings) = PartsToMake.Of(page.Check);
        string parts = Prose.List(names, most: 40);
        return Cards.Stack(new Document()
            .Say($"An export as DXF has an outline for {parts}. One as STL has solids, carriers and the assembly.")
            .List(warnings.Select(warning => warning.Message)));
    }
}

using GearGraph.Reports.Checking;

namespace GearGraph.Reports.Page.Sections;

/// <summary>What <c>check</c> prints, with what each rule that passes found.</summary>
internal sealed class ChecksSection() : PageSection(order: 40, "checks", "Checks")
{
    public override Html Write(PageContext page) => Cards.Stack(new CheckReport(page.Check) { TabulatesPasses = true }.ToDocument());
}

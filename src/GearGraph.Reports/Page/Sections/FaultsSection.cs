using GearGraph.Reports.Documents;
using GearGraph.Reports.Shifting;

namespace GearGraph.Reports.Page.Sections;

/// <summary>What <c>shifts --faults</c> prints.</summary>
internal sealed class FaultsSection() : PageSection(order: 56, "faults", "Faults")
{
    public override bool AppliesTo(PageContext page) => page.Mechanism.Model is { Couplings.Count: > 0, States.Count: > 1 };

    public override Html Write(PageContext page) =>
        Cards.Row(new FaultsReport(page.Train.Faults(cancellationToken: page.Stop)).AddTo(new Document()));
}

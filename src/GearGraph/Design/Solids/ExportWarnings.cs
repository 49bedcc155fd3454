using GearGraph.Design.Geometry;
using GearGraph.Modelling;

namespace GearGraph.Design.Solids;

/// <summary>Gathers what a maker must know about the exported parts.</summary>
internal sealed class ExportWarnings
{
    private readonly List<Diagnostic> found = [];

    public IReadOnlyList<Diagnostic> All => found;

    public void Add(string id, SourceLocation location, string message) =>
        found.Add(new Diagnostic(id, location, Severity.Warning, message));

    /// <summary>One warning for all these parts, if there are any. The message is given their names as a list.</summary>
    public void Add(string id, IEnumerable<Part> parts, Func<string, string> message)
    {
        if (parts.Distinct().ToList() is [var first, ..] all)
        {
            Add(id, first.Location, message(Prose.List(all.Select(part => Prose.Quote(part.Name)))));
        }
    }

    /// <summary>For those of the exported parts whose teeth the model assumes, changes by state, or leaves with no play.</summary>
    public void AddUnsettledTeeth(List<Part> parts, TrainGeometry geometry)
    {
        var model = geometry.Train.Model;
        Add(
            ExportDiagnosticIds.ShapeAssumed,
            parts.FindAll(part => part is Wheel { IsAssumed: true }),
            names => $"the teeth of {names} are stand-ins, and not the maker's; give them before you cut");
        Add(
            ExportDiagnosticIds.ShapeAssumed,
            parts.FindAll(part => model.States.Any(state => model.ChangesTeeth(state, part))),
            names => $"a state's 'set' gives {names} other teeth, which are not written; export those with --set, into another folder");
        bool LacksPlay(Mesh mesh) => mesh.Statement is { Backlash: null, DefaultBacklash: null } && geometry.BacklashOf(mesh) < 1e-9
            && parts.Contains(mesh.First) && parts.Contains(mesh.Second);
        Add(
            ExportDiagnosticIds.ShapeAssumed,
            model.Meshes.Where(LacksPlay).SelectMany(mesh => new[] { mesh.First, mesh.Second }),
            names => $"{names} are made with no play, and will bind if printed or laser-cut; give a 'backlash'");
    }
}

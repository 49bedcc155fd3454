using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;
using GearGraph.Modelling.Resolving;
using GearGraph.Synthesis.Layouts.Requests;

namespace GearGraph.Synthesis.Layouts.Models;

/// <summary>A file that asks for a gearbox: its request, and the keys that it hands on to each result.</summary>
internal sealed class ProblemFile
{
    /// <summary>The efficiencies of the meshes, unless the file gives its own.</summary>
    private const double External = 0.985, Internal = 0.995;

    /// <summary>Lets <c>check</c> judge all of a result. No figure of the search depends on it.</summary>
    private const string Module = "1.5";

    private static readonly Key[] HandedOn = [ModelKeys.Parameters, .. DefaultKeys.Numbers, DefaultKeys.Efficiency];
    private static readonly Key[] Own =
        [ModelKeys.Version, ModelKeys.Name, ModelKeys.Description, ModelKeys.Source, SynthesisKeys.Synthesis];

    /// <exception cref="ModelException">The file has faults.</exception>
    public ProblemFile(Definition definition, IComponentLibrary components, DiagnosticBag faults)
    {
        var root = definition.Root;
        var section = root.Find(SynthesisKeys.Synthesis) ?? throw faults.Fatal(
            SynthesisDiagnosticIds.WrongCommand,
            root.Location,
            "the file has no 'synthesis' section; write one in place of parts, "
            + "as in 'synthesis: {ratios: [2.5, 1.5, 1], sets: 2, elements: 4}'");
        foreach (var other in root.Settings.Where(setting => !Own.Contains(setting.Key) && !HandedOn.Contains(setting.Key)))
        {
            string cure = other.Key == DefaultKeys.Friction ? "give the meshes' 'efficiency' instead" : "remove it";
            faults.Add(ModelDiagnosticIds.ConflictingKeys, other.Location, $"'{other.Key}' has no meaning beside 'synthesis'; {cure}");
        }

        foreach (var (name, _) in root.Get(ModelKeys.Parameters)?.Entries.Where(entry => LayoutNames.MayGive(entry.Name.Text)) ?? [])
        {
            faults.Add(ModelDiagnosticIds.DuplicateName, name.Location, $"'{name.Text}' may name a part of a result; rename the parameter");
        }

        Heading = root with { Settings = [.. root.Settings.Where(setting => HandedOn.Contains(setting.Key))] };
        var values = new ValueResolver(Expander.Expand(new Definition(Heading), components, faults), faults);
        var losses = Defaults.ByScope(values)[values.Scope].Losses;
        var request = section.Value is Section keys ? new RequestResolver(keys, section.Location, values).Resolve() : null;
        faults.ThrowIfAny();

        (Location, Name, AssumesEfficiency) = (section.Location, root.Get(ModelKeys.Name)?.Text, losses is null);
        MeshEfficiency = losses is null ? (External, Internal) : (losses.External ?? 1, losses.Internal ?? 1);
        Request = request! with { SetEfficiency = MeshEfficiency.External * MeshEfficiency.Internal };
        if (!Heading.Has(WheelKeys.Module))
        {
            Heading = Heading.With(WheelKeys.Module, new NumberValue(Value.InCode, Module));
        }

        if (losses is null)
        {
            var both = Section.Of((SectionForm)((EitherForm)DefaultKeys.Efficiency.Form).WithKeys)
                .With(DefaultKeys.ExternalEfficiency, new NumberValue(Value.InCode, Prose.Number(External)))
                .With(DefaultKeys.InternalEfficiency, new NumberValue(Value.InCode, Prose.Number(Internal)));
            Heading = Heading.With(DefaultKeys.Efficiency, both);
        }
    }

    /// <summary>That of the <c>synthesis</c> key.</summary>
    public SourceLocation Location { get; }

    public string? Name { get; }

    public string Title => string.IsNullOrEmpty(Name) ? Path.GetFileName(Location.File) : Name;

    public LayoutRequest Request { get; }

    /// <summary>The parameters, and the defaults for wheels and meshes.</summary>
    public Section Heading { get; }

    public (double External, double Internal) MeshEfficiency { get; }

    public bool AssumesEfficiency { get; }

    /// <summary>The keys with which a result begins.</summary>
    public Section HeadingOf(string which) =>
        Section.Of(Heading.Form).With(ModelKeys.Name, Word.Of(string.IsNullOrEmpty(Name) ? which : $"{Name} ({which})"))
            .OverriddenBy(Heading);
}

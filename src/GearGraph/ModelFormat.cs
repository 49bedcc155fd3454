using GearGraph.Design.Rating.Specification;
using GearGraph.Mechanics.Dynamics.Specification;
using GearGraph.Mechanics.Electric;
using GearGraph.Mechanics.Vehicles;
using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;
using GearGraph.Synthesis.Layouts.Requests;
using GearGraph.Synthesis.Teeth.Specification;
using GearGraph.Yaml.Definitions;

namespace GearGraph;

/// <summary>The whole model format: the keys of the train itself, and the sections that higher layers give a meaning.</summary>
internal static class ModelFormat
{
    /// <summary>Each section, with what finds its faults when a model is loaded.</summary>
    private static readonly FeatureSection[] Sections =
    [
        new(ElectricKeys.Electric, (model, faults) => ElectricResolver.Resolve(model, state: null, faults)),
        new(VehicleKeys.Vehicle, (model, faults) => VehicleResolver.Resolve(model, faults)),
        new(SimulationKeys.Inertias, (model, faults) => InertiaResolver.Inertias(model, faults)),
        new(SimulationKeys.Masses, (model, faults) => InertiaResolver.Masses(model, faults)),
        new(SimulationKeys.Section, (model, faults) => SimulationResolver.Resolve(model, faults)),
        new(RatingKeys.Rating, (model, faults) => new RatingResolver(model, faults).Resolve()) { IsUsedBy = RatingSection.IsUsedBy },
        new(SearchKeys.Search, (model, faults) => SearchResolver.Resolve(model, faults)),
    ];

    public static SectionForm Form { get; } = ModelKeys.FormWith([.. Sections.Select(section => section.Key), SynthesisKeys.Synthesis]);

    /// <exception cref="ModelException">The file asks for a gearbox, and so is no train yet.</exception>
    public static void RefuseProblem(Definition definition)
    {
        if (definition.Root.Find(SynthesisKeys.Synthesis) is { } section)
        {
            throw new ModelException(
                SynthesisDiagnosticIds.WrongCommand,
                section.Location,
                "this file asks for a gearbox, and is no train yet; give it to 'geargraph synthesize', whose --save writes the trains");
        }
    }

    /// <summary>The definition with the files of data that its sections name.</summary>
    public static Definition WithDataFiles(Definition definition, ComponentFiles files, DiagnosticBag faults) =>
        RatingSection.DutyPath(definition) is { } path && files.OpenData(path, definition, faults) is { } duty
            ? definition with { DataFiles = [duty] }
            : definition;

    public static bool HasSections(Model model) => Array.Exists(Sections, section => section.IsIn(model));

    /// <summary>Adds the faults of the sections that a model has. The model may lack what was faulty in it.</summary>
    public static void ValidateSections(Model model, DiagnosticBag faults)
    {
        foreach (var section in Sections)
        {
            if (section.IsIn(model))
            {
                section.Validate(model, faults);
            }
        }
    }

    private sealed record FeatureSection(Key Key, Action<Model, DiagnosticBag> Validate)
    {
        /// <summary>Whether a model has keys elsewhere that the section gives their meaning.</summary>
        public Func<Model, bool>? IsUsedBy { get; init; }

        public bool IsIn(Model model) => model.Definition.Root.Has(Key) || IsUsedBy?.Invoke(model) == true;
    }
}

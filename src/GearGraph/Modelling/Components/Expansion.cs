using GearGraph.Modelling.Definitions;

namespace GearGraph.Modelling.Components;

/// <summary>
/// A definition with its components opened and every name declared. It depends on no number, so it serves for any number
/// of resolutions with other overrides, and these read no file.
/// </summary>
internal sealed record Expansion
{
    public const string FrameName = "frame";
    public const int FrameIndex = 0;

    /// <summary>For a model that was resolved from no definition.</summary>
    public static Expansion Empty => new()
    {
        Definition = new Definition(Section.Of(new SectionForm("a model", []))),
        Library = new NoComponents(),
        Scopes = [],
        Parts = [],
        FrameShafts = [],
        Couplings = [],
        Parameters = [],
        PartNames = new(),
        ParameterNames = new(),
        ByName = new Dictionary<string, Declaration>(),
        FailedComponents = [],
    };

    public required Definition Definition { get; init; }

    /// <summary>Has its components open already.</summary>
    public required IComponentLibrary Library { get; init; }

    /// <summary>The same before overrides and components' states were written into its keys; null if none were.</summary>
    public Expansion? Written { get; init; }

    /// <summary>The main model, then each use of a component after its user.</summary>
    public required IReadOnlyList<Scope> Scopes { get; init; }

    /// <summary>By part index.</summary>
    public required IReadOnlyList<Declaration> Parts { get; init; }

    /// <summary>Each file's list of what is fixed to the frame.</summary>
    public required IReadOnlyList<Declaration> FrameShafts { get; init; }

    public required IReadOnlyList<Declaration> Couplings { get; init; }

    /// <summary>With the values that their components' users give them.</summary>
    public required IReadOnlyList<Declaration> Parameters { get; init; }

    public required NameTable<int> PartNames { get; init; }

    public required NameTable<Declaration> ParameterNames { get; init; }

    /// <summary>What a state's <c>set</c> gives, by the parameters' full names, if this serves that state alone.</summary>
    public IReadOnlyList<Named<NumberValue>> StateSettings { get; init; } = [];

    /// <summary>Everything that has a name, as its own file declares it.</summary>
    public required IReadOnlyDictionary<string, Declaration> ByName { get; init; }

    /// <summary>The names of the components that could not be opened.</summary>
    public required IReadOnlyList<string> FailedComponents { get; init; }

    public Scope Main => Scopes[0];

    public Expansion With(ModelOverride latest) => Written?.With(latest) ?? this with { Definition = Definition.With(latest) };

    public Expansion Beside(ModelOverride added) => Written?.Beside(added) ?? this with { Definition = Definition.Beside(added) };

    /// <summary>The index of the part that a name means within a scope; null if there is none.</summary>
    public int? Find(string name, Scope scope)
    {
        if (PartNames.Match(scope.Prefix + name) is { } match)
        {
            return PartNames[match];
        }

        return scope != Main && name.Equals(FrameName, StringComparison.OrdinalIgnoreCase) ? FrameIndex : null;
    }

    /// <summary>The parameter that a name means within a scope; null if there is none.</summary>
    public Declaration? FindParameter(string name, Scope scope) =>
        Parameters.Count > 0 && ParameterNames.Match(scope.Prefix + name) is { } match ? ParameterNames[match] : null;

    /// <summary>The parameter that an override names. A part goes before one whose name differs in letter case.</summary>
    public Declaration? ParameterSetBy(string name) =>
        FindParameter(name, Main) is { } parameter && (parameter.Name == name || Find(name, Main) is null) ? parameter : null;

    public string WhyNoParameter(string name, Scope scope) => ParameterNames.WhyUnknown(name, "parameter", scope.Prefix);

    /// <summary>Why a name means no part, and the cure.</summary>
    public string WhyNoPart(string name, Scope scope) => ByName.GetValueOrDefault(scope.Prefix + name) switch
    {
        { Kind: DeclarationKind.Component } component =>
            $"'{name}' is a component, not a part; name one of its parts: "
            + Prose.List(PartNames.All.Where(part => part.StartsWith(component.Name + ".", StringComparison.Ordinal)), "or"),
        { } coupling => $"'{name}' is a {coupling.Noun}, not a part; name a wheel, carrier or shaft",
        null when name.Contains(',', StringComparison.Ordinal) =>
            $"no part is named {Prose.Quote(name)}; put a list in brackets, as [a, b]",
        null when name.Split('-', '–') is [var a, var b] && Find(a.Trim(), scope) is not null && Find(b.Trim(), scope) is not null =>
            $"no part is named {Prose.Quote(name)}; write a pair as [{a.Trim()}, {b.Trim()}]",
        null => PartNames.WhyUnknown(name, "part", scope.Prefix),
    };

    /// <summary>Whether a name lies in a component that could not be opened, so that its absence is no second fault.</summary>
    public bool IsInFailedComponent(string name) =>
        FailedComponents.Any(component => name.StartsWith(component + ".", StringComparison.OrdinalIgnoreCase));

    private sealed class NoComponents : IComponentLibrary
    {
        public Definition? Open(Word use, Definition user, DiagnosticBag faults) => null;
    }
}

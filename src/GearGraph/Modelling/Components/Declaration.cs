using GearGraph.Modelling.Definitions;

namespace GearGraph.Modelling.Components;

/// <summary>What a name can stand for.</summary>
internal enum DeclarationKind
{
    Wheel,
    Carrier,
    Slider,
    Shaft,
    Joint,
    Component,
    Clutch,
    Brake,
    Freewheel,
    Parameter,
}

/// <summary>A name that a model introduces, in full as in <c>P1.sun</c>, with what the model says of it.</summary>
internal sealed record Declaration(DeclarationKind Kind, string Name, SourceLocation Location, Scope Scope)
{
    /// <summary>With its overrides applied; null if it was not in its form.</summary>
    public Value? Value { get; init; }

    /// <summary>What the users of its component set on it; null if they set nothing.</summary>
    public Section? Overrides { get; init; }

    /// <summary>For a clutch that is a position of a synchroniser, that one's full name.</summary>
    public string? Sleeve { get; init; }

    /// <summary>The keys of a wheel, carrier or component, with its overrides applied.</summary>
    public Section Section => Value as Section ?? throw new InvalidOperationException($"A {Noun} has no keys.");

    public string LocalName => Name[Scope.Prefix.Length..];

    public string Noun => Kind switch
    {
        DeclarationKind.Wheel => "wheel",
        DeclarationKind.Carrier => "carrier",
        DeclarationKind.Slider => "slider",
        DeclarationKind.Shaft => "shaft",
        DeclarationKind.Joint => "joint",
        DeclarationKind.Component => "component",
        DeclarationKind.Clutch => "clutch",
        DeclarationKind.Brake => "brake",
        DeclarationKind.Freewheel => "freewheel",
        _ => "parameter",
    };

    /// <summary>What is wrong with a text as the name of anything; null if nothing is.</summary>
    public static string? NameFault(string name)
    {
        foreach (char c in name)
        {
            if (Prose.IsControl(c))
            {
                return $"a name cannot hold the control character U+{(int)c:X4}; remove it";
            }
        }

        return name.Length switch
        {
            0 => "a name cannot be empty; give one",
            > Limits.NameLength => $"this name is longer than {Limits.NameLength} characters; shorten it",
            _ => null,
        };
    }

    public Declaration OverriddenBy(Section later) =>
        this with { Value = Section.OverriddenBy(later), Overrides = Overrides?.OverriddenBy(later) ?? later };
}

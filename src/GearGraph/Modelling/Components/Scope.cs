using GearGraph.Modelling.Definitions;

namespace GearGraph.Modelling.Components;

/// <summary>The main model, or one use of a component in it: where a name is looked up.</summary>
internal sealed class Scope(Definition definition, Declaration? use = null)
{
    public Definition Definition { get; } = definition;

    /// <summary>The component as its user declares it; null for the main model.</summary>
    public Declaration? Use { get; } = use;

    /// <summary>What its names are prefixed with: empty, or as in <c>P1.</c></summary>
    public string Prefix { get; } = use is null ? "" : use.Name + ".";

    /// <summary>The keys at the top of its file.</summary>
    public Section Root => Definition.Root;

    public Scope? Parent => Use?.Scope;

    /// <summary>1 for the main model.</summary>
    public int Depth => 1 + (Parent?.Depth ?? 0);

    /// <summary>Whether it, or a scope around it, is of that definition's file.</summary>
    public bool IsWithin(Definition other) => Definition.Identity == other.Identity || Parent?.IsWithin(other) == true;

    /// <summary>This scope, then its user, and so on out to the main model.</summary>
    public IEnumerable<Scope> Outwards()
    {
        for (var scope = this; scope is not null; scope = scope.Parent)
        {
            yield return scope;
        }
    }

    /// <summary>
    /// The scope whose parameters a value reads: that of the file in which it stands, which is a user's if it is an override.
    /// What stands in no file reads the main model's.
    /// </summary>
    public Scope WriterOf(Value value) => Parent is null || value.Location.File == Definition.Location.File ? this : Parent.WriterOf(value);

    /// <summary>A built-in set has no file for the user to open, so what is in it is placed at its use.</summary>
    public SourceLocation Locate(SourceLocation location) =>
        Definition.IsBuiltIn && Use is not null && location.File == Definition.Location.File ? Use.Location : location;
}

namespace GearGraph.Workbench.Files;

internal enum ModelOrigin
{
    /// <summary>In the user's folder.</summary>
    File,

    /// <summary>One of the bundled models, which are never written.</summary>
    Example,

    /// <summary>One that <c>geargraph new</c> offers.</summary>
    Starter,

    /// <summary>Known only to the page, as a synthesized gearbox is.</summary>
    New,
}

/// <param name="Name">Its path from its folder, with forward slashes.</param>
internal record ModelAddress(ModelOrigin Origin, string Name);

/// <summary>A model as it stands in the editor, with the state that the page shows.</summary>
internal sealed record Draft(ModelOrigin Origin, string Name, string Text) : ModelAddress(Origin, Name)
{
    /// <summary>The first state, if the model has none of this name.</summary>
    public string? State { get; init; }

    /// <summary>What is engaged in place of that state's own; null for its own.</summary>
    public IReadOnlyList<string>? Engaged { get; init; }
}

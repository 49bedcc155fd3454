namespace GearGraph;

/// <summary>A place where a model's text names a part or a coupling.</summary>
public sealed record Mention
{
    internal Mention(string name, int start, int end) => (Name, Start, Length) = (name, start, end - start);

    /// <summary>The full name of what is meant.</summary>
    public string Name { get; }

    /// <summary>The index of its first character in <see cref="ModelText.Text"/>.</summary>
    public int Start { get; }

    /// <summary>How many characters it spans.</summary>
    public int Length { get; }
}

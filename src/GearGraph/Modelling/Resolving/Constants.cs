using System.Collections.Concurrent;
using GearGraph.Modelling.Components;

namespace GearGraph.Modelling.Resolving;

/// <summary>
/// What reads no parameter in one expansion, kept from its first resolution for the many that a sweep makes. All of it is
/// immutable, so models and threads can share it, and the layers above can tell by its identity that it has not changed.
/// </summary>
internal sealed class Constants(Expansion first)
{
    private readonly ConcurrentDictionary<Place, object> kept = [];

    /// <summary>The elements of some earlier resolution, whose meshes serve again where nothing of them has changed.</summary>
    public ElementSet? Elements { get; set; }

    /// <summary>An override of a key makes a new expansion, with other declarations.</summary>
    public bool HoldFor(Expansion expansion) => ReferenceEquals(expansion.Parts, first.Parts);

    /// <inheritdoc cref="ValueResolver.Keep"/>
    public T Of<T>(string kind, int index, ValueResolver values, Func<T> resolve)
        where T : class?
    {
        var place = new Place(kind, index);
        if (kept.TryGetValue(place, out object? known))
        {
            return (T)known;
        }

        int reads = values.Parameters.Reads;
        var value = resolve();
        return value is not null && values.Parameters.Reads == reads && values.Faults.Count == 0 ? (T)kept.GetOrAdd(place, value) : value;
    }

    /// <summary>Kinds are literals, of which the length tells most apart more quickly than the text.</summary>
    private sealed record Place(string Kind, int Index)
    {
        public bool Equals(Place? other) => Index == other?.Index && Kind == other.Kind;

        public override int GetHashCode() => (Index * 31) + Kind.Length;
    }
}

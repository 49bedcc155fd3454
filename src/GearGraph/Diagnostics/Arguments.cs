using System.Runtime.CompilerServices;

namespace GearGraph;

/// <summary>Guards on what a program passes to the public methods.</summary>
internal static class Arguments
{
    /// <summary>A copy, which the caller cannot change afterwards.</summary>
    /// <exception cref="ArgumentException">The list or one of its items is null.</exception>
    public static List<T> ListOf<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string? name = null)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(items, name);
        List<T> copy = [.. items];
        return copy.TrueForAll(item => item is not null) ? copy : throw new ArgumentException("An item is null; leave it out.", name);
    }
}

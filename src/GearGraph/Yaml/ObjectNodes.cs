using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace GearGraph.Yaml;

/// <summary>Turns a program's values into nodes. A (name, value) pair, a list of them or a dictionary is a mapping.</summary>
internal static class ObjectNodes
{
    /// <summary>Such nodes get their places from <see cref="YamlWriter"/>.</summary>
    public static readonly SourceLocation Unplaced = new("");

    /// <exception cref="ArgumentException">The value is of no kind that a model holds.</exception>
    public static Node Of(object? value) => value switch
    {
        null => throw new ArgumentNullException(nameof(value)),
        string text => new Scalar(Unplaced, text) { IsPlain = IsIdentifier(text) },
        bool flag => YamlWriter.Plain(flag ? "true" : "false"),
        Enum choice => YamlWriter.Plain(choice.ToString().ToLowerInvariant()),
        Exact exact => exact.IsRational ? YamlWriter.Plain(exact.ToString()) : Of(exact.Value),
        Length length => Of(FormattableString.Invariant($"{length.Millimetres} mm")),
        Angle angle => Of(FormattableString.Invariant($"{angle.Degrees} deg")),
        IFormattable number => YamlWriter.Plain(number.ToString(null, CultureInfo.InvariantCulture)),
        ITuple { Length: 2 } pair => Of([pair]),
        IDictionary map => new Mapping(Unplaced, [.. map.Keys.Cast<object>().Select(key => EntryOf((key, map[key])))]) { IsFlow = true },
        IEnumerable items => Of([.. items.Cast<object?>()]),
        _ => throw new ArgumentException(
            $"A model holds text, numbers, lengths, angles, flags, lists, dictionaries and pairs, but no {value.GetType().Name}."),
    };

    /// <exception cref="ArgumentException">The key or the value is of no kind that a model holds.</exception>
    public static Entry EntryOf(ITuple pair)
    {
        var key = Of(pair[0] ?? throw new ArgumentNullException(null, "A name or a key is null."));
        var value = Of(pair[1] ?? throw new ArgumentNullException(null, $"The value of '{pair[0]}' is null; give one, or leave it out."));
        return new Entry(key as Scalar ?? new Scalar(Unplaced, YamlWriter.Flow(key)), value);
    }

    private static Node Of(List<object?> items) => items.Count > 0 && items.TrueForAll(item => item is ITuple { Length: 2 })
        ? new Mapping(Unplaced, [.. items.Cast<ITuple>().Select(EntryOf)]) { IsFlow = true }
        : new Sequence(Unplaced, items.ConvertAll(Of)) { IsFlow = true };

    private static bool IsIdentifier(string text) =>
        text is [var first, ..] && char.IsAsciiLetter(first) && !text.Equals("null", StringComparison.OrdinalIgnoreCase)
        && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '.');
}

using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Plugins;

/// <summary>The form of a mesh of one type: the keys of every mesh, then those that the type declares.</summary>
internal sealed record MeshForm : SectionForm
{
    public MeshForm(LoadedMeshType type)
        : base(MeshKeys.Common)
    {
        Type = type;
        OwnKeys = [.. type.Keys.Select(KeyOf)];
        Noun = $"a {type.Name} mesh";
        var shared = MeshKeys.Common.Keys.Skip(1).Where(key => key != MeshKeys.Backlash || type.TakesBacklash);
        Keys = [type.JoinsTwoParts ? MeshKeys.Between : MeshKeys.Among, .. shared, .. OwnKeys, .. RatingKeys];
    }

    public LoadedMeshType Type { get; }

    /// <summary>In the order of <see cref="LoadedMeshType.Keys"/>.</summary>
    public IReadOnlyList<Key> OwnKeys { get; }

    /// <summary>Those for ISO 6336, which rates spur and helical meshes alone.</summary>
    public IReadOnlyList<Key> RatingKeys => Type.IsBuiltIn ? StrengthKeys.OfMesh : [];

    /// <summary>As in "mm, above 0" or "right or left".</summary>
    public static string Takes(MeshKey key) => key.Kind switch
    {
        KeyKind.Number => $"{NounOf(key.Unit)}, {Bounds.Of(key)}".TrimEnd(',', ' '),
        KeyKind.Choice => Prose.List(key.Choices, "or"),
        KeyKind.Flag => "true or false",
        KeyKind.Numbers => key.Unit == Unit.None ? "a list of numbers" : $"a list, in {NounOf(key.Unit)}",
        KeyKind.Curve => $"rows of {CurveOf(key).Example}",
        _ => "a part's name",
    };

    /// <summary>A decimal, a word or a flag; null if the key has no default.</summary>
    public static object? DefaultOf(MeshKey key) => key.Kind switch
    {
        KeyKind.Choice => key.Choices[0],
        KeyKind.Flag => false,
        _ => key.Default,
    };

    public static CurveForm CurveOf(MeshKey curve) =>
        new([.. curve.Columns.Select(column => new CurveColumn(column.Name.Replace('_', ' '), FormOf(column)))]) { LeastPoints = 2 };

    public static NumberForm FormOf(MeshKey number) =>
        new(number.Unit, Bounds.Of(number)) { IsModule = number.Name == WheelKeys.Module.Name };

    private static Key KeyOf(MeshKey key) => key.Kind switch
    {
        KeyKind.Number => new Key<NumberValue>(key.Name, FormOf(key), key.Help),
        KeyKind.Numbers => new Key<ListValue<NumberValue>>(key.Name, new ListForm<NumberValue>(FormOf(key)), key.Help),
        KeyKind.Curve => new Key<ListValue<ListValue<NumberValue>>>(key.Name, CurveForm.Points, key.Help),
        KeyKind.Choice => new Key<Word>(key.Name, new ChoiceForm(key.Choices), key.Help),
        KeyKind.Flag => new Key<FlagValue>(key.Name, new FlagForm(), key.Help),
        _ => new Key<Word>(key.Name, new NameForm(), key.Help),
    };

    private static string NounOf(Unit unit) => unit switch
    {
        Unit.None => "a number",
        Unit.Count => "a whole number",
        Unit.Degree => "degrees",
        _ => Units.Symbol(unit),
    };
}

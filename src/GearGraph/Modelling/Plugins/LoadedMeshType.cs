using System.Globalization;
using GearGraph.Abstractions;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;

namespace GearGraph.Modelling.Plugins;

/// <summary>A mesh type and its plugin. Every call into a plugin goes through here, so that a failure names it.</summary>
internal sealed class LoadedMeshType
{
    private readonly Lazy<MeshForm> form;

    /// <exception cref="ArgumentException">The type's name or keys are not fit for a model.</exception>
    public LoadedMeshType(IElementType implementation, string plugin, string? path = null, bool isBuiltIn = false)
    {
        Implementation = implementation;
        Plugin = plugin;
        Path = path;
        IsBuiltIn = isBuiltIn;
        Name = Word(implementation.Name, "type name");
        Summary = implementation.Summary ?? "";
        Keys = [.. implementation.Keys];
        form = new(() => new MeshForm(this));
        if (!isBuiltIn)
        {
            ValidateKeys(Keys);
        }
    }

    public IElementType Implementation { get; }

    public bool JoinsTwoParts => Implementation is IMeshType;

    /// <summary>Whether its meshes take the common <c>backlash</c>: they are pairs, and the type has no such key of its own.</summary>
    public bool TakesBacklash => JoinsTwoParts && Keys.All(key => key.Name != MeshKeys.Backlash.Name);

    /// <summary>The name of the plugin's assembly.</summary>
    public string Plugin { get; }

    /// <summary>The plugin's file; null for a type that is built in or was added in code.</summary>
    public string? Path { get; }

    /// <summary>Whether it is the spur and helical type, which needs no plugin.</summary>
    public bool IsBuiltIn { get; }

    public string Name { get; }

    public string Summary { get; }

    public IReadOnlyList<MeshKey> Keys { get; }

    public MeshForm Form => form.Value;

    /// <summary>The words by which a model may name it.</summary>
    public string[] Names => IsBuiltIn ? [Name, "helical"] : [Name];

    public bool IsNamed(string name) => Array.Exists(Names, own => own.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <exception cref="MeshException">The model is at fault, or the plugin is.</exception>
    public ElementLaw Describe(MeshDefinition mesh)
    {
        var law = Call(() => mesh.Overrule(LawValidation.Require(Implementation.Describe(mesh), mesh)));
        return law is TorqueLaw torques ? Guarded(torques) : law;
    }

    /// <exception cref="MeshException">The model is at fault, or the plugin is.</exception>
    public IReadOnlyList<MeshFinding> Check(MeshDefinition mesh) => Call(() => Implementation.Check(mesh).Select(Validate).ToList());

    /// <exception cref="MeshException">The mesh cannot be rated, or the plugin is at fault.</exception>
    public IReadOnlyList<PartRating> Rate(MeshDefinition mesh, IReadOnlyList<MeshDutyStep> duty) =>
        Implementation is IMeshType type ? Call(() => type.Rate(mesh, duty).Select(rating => Validate(rating, mesh)).ToList()) : [];

    private static PartRating Validate(PartRating? rating, MeshDefinition mesh) =>
        rating is { Part: not null, Method: not null } and ({ ContactSafety: not null } or { RootSafety: not null })
        && (rating.Part.Name == mesh.First.Name || rating.Part.Name == mesh.Second.Name)
        && new[] { rating.ContactStress, rating.RootStress, rating.ContactSafety, rating.RootSafety, rating.Cycles }
            .All(value => value is null or (>= 0 and <= double.MaxValue))
        && rating.Factors.Values.All(double.IsFinite)
            ? rating
            : throw new InvalidOperationException("a rating is of no part of the mesh, has no safety, or has a value that is not a number");

    /// <summary>None if the type draws no parts.</summary>
    /// <exception cref="MeshException">The model is at fault, or the plugin is.</exception>
    public IReadOnlyList<PartShape> Shapes(MeshDefinition mesh, ShapeSettings settings) =>
        Implementation is IMeshType type ? Call(() => type.Shapes(mesh, settings).Select(Validate).ToList()) : [];

    private static void ValidateKeys(IReadOnlyList<MeshKey> keys)
    {
        var taken = new HashSet<string>(MeshKeys.Common.Keys.Where(key => key != MeshKeys.Backlash).Select(key => key.Name));
        foreach (var key in keys)
        {
            if (!taken.Add(Word(key.Name, "key")))
            {
                throw new ArgumentException($"its key '{key.Name}' is declared twice, or is one that every mesh has");
            }

            if (key.Default is { } value && !Bounds.Of(key).Contains((double)value))
            {
                throw new ArgumentException($"the default of its key '{key.Name}' is not {Bounds.Of(key)}");
            }

            if (key.Kind == KeyKind.Curve && (key.Columns.Length < 2 || !key.Columns.All(column => column is { Kind: KeyKind.Number })))
            {
                throw new ArgumentException($"the columns of its curve '{key.Name}' are not two or more numbers");
            }
        }
    }

    private static string Word(string? word, string what) =>
        word is [>= 'a' and <= 'z', ..] && word.All(c => c is (>= 'a' and <= 'z') or (>= '0' and <= '9') or '_')
            ? word
            : throw new ArgumentException($"its {what} '{word}' is not lower-case letters, digits and underscores");

    private static MeshFinding Validate(MeshFinding? finding) =>
        finding is { Rule: not null, Message: not null } && finding.Values.Values.All(double.IsFinite)
            ? finding
            : throw new InvalidOperationException("a finding of its checks is incomplete, or has a value that is not a number");

    private static PartShape Validate(PartShape? shape) => shape is { Part: not null, Holes: not null, Outline.Count: >= 3 }
        && shape.Outline.Append(shape.Position).All(point => double.IsFinite(point.X.Millimetres + point.Y.Millimetres))
        && shape.Holes.All(hole => hole.Diameter.Millimetres > 0)
            ? shape
            : throw new InvalidOperationException("a shape of its parts is incomplete, or has a point that is not a number");

    private static void SetCulture(CultureInfo culture)
    {
        if (CultureInfo.CurrentCulture != culture)
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    /// <summary>A torque law runs the plugin's code again at each use.</summary>
    private TorqueLaw Guarded(TorqueLaw law) => new(speeds => Call(() => LawValidation.RequireTorques(law.Torques([.. speeds]), speeds)))
    {
        Reference = law.Reference,
        SpeedRatios = law.SpeedRatios,
        Covers = law.Covers is { } covers ? speeds => Call(() => covers([.. speeds])) : null,
    };

    private T Call<T>(Func<T> call)
    {
        // So a plugin writes its numbers as the rest of a message does, whatever the host program's language.
        var culture = CultureInfo.CurrentCulture;
        try
        {
            SetCulture(CultureInfo.InvariantCulture);
            return call();
        }
        catch (Exception error) when (error is not MeshException)
        {
            string cure = PluginLoader.IsTooNew(error) ? PluginLoader.TooNewCure : "tell its author, or use another type";
            throw new MeshException($"the plugin '{Plugin}' failed on this {Name} mesh ({PluginLoader.Cause(error)}); {cure}");
        }
        finally
        {
            SetCulture(culture);
        }
    }
}

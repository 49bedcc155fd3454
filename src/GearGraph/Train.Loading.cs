using System.Globalization;
using System.Runtime.CompilerServices;
using GearGraph.Design.Geometry;
using GearGraph.Mechanics.Kinematics;
using GearGraph.Modelling;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Resolving;
using GearGraph.Yaml;
using GearGraph.Yaml.Definitions;

namespace GearGraph;

public sealed partial class Train
{
    private static readonly Lazy<MeshTypes> ShippedTypes = new(MeshTypes.Shipped);

    /// <summary>The text that it was read from, before any override or change; null if there was none.</summary>
    public ModelText? Text { get; private init; }

    /// <summary>The full paths of the files that it was read from: the model's own, its components', and its duty cycle's.</summary>
    public IReadOnlyList<string> Files =>
        FilesOf(Text, Model.ComponentPaths.Concat(Model.Definition.DataFiles.Select(file => file.FullPath)));

    /// <summary>The mesh types that it was read with.</summary>
    internal MeshTypes Types { get => field ?? ShippedTypes.Value; private init; }

    /// <summary>Reads a model's YAML file.</summary>
    /// <param name="path">The file. Its components' paths are relative to it.</param>
    /// <param name="types">The mesh types that it may use; <see cref="MeshTypes.Shipped"/> unless given.</param>
    /// <exception cref="ModelException">The file cannot be read, or the model has faults.</exception>
    public static Train Load(string path, MeshTypes? types = null) => Read(ModelText.FromFile(path), types);

    /// <summary>Reads a model's YAML text.</summary>
    /// <param name="yaml">The text. Its components' paths are relative to the current folder.</param>
    /// <param name="types">The mesh types that it may use; <see cref="MeshTypes.Shipped"/> unless given.</param>
    /// <exception cref="ModelException">The model has faults.</exception>
    public static Train Parse(string yaml, MeshTypes? types = null)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        return Read(ModelText.FromString(yaml), types);
    }

    /// <summary>Reads a model from a file, a stream or a string, with values from outside it.</summary>
    /// <param name="text">The model.</param>
    /// <param name="types">The mesh types that it may use; <see cref="MeshTypes.Shipped"/> unless given.</param>
    /// <param name="overrides">What <c>--set</c>, <c>--speed</c>, <c>--torque</c> and <c>--power</c> give the tool.</param>
    /// <exception cref="ModelException">The model or an override has faults.</exception>
    public static Train Read(ModelText text, MeshTypes? types = null, IEnumerable<ModelOverride>? overrides = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        ModelOverride[] given = overrides is null ? [] : [.. Arguments.ListOf(overrides)];
        Definition Define(DefinitionReader reader, DiagnosticBag faults) =>
            reader.ReadMain(YamlTree.Parse(text.Text, text.Name, faults) ?? throw faults.Exception(), faults) with { Overrides = given };
        return Open(text, types, new DiagnosticBag(), Define);
    }

    /// <summary>The same train with another tooth count. Wheels whose teeth are expressions of it follow.</summary>
    /// <exception cref="ModelException">No toothed wheel has that name, or the model does not hold with that count.</exception>
    public Train WithTeeth(string wheel, int teeth) => WithNumber(ModelOverride.Set, wheel, teeth);

    /// <summary>The same train with another value of a parameter, in every state.</summary>
    /// <param name="name">The parameter's name; that of a component's starts with the component's, as in <c>box.v</c>.</param>
    /// <param name="value">In the unit that <see cref="Parameters"/> gives for it.</param>
    /// <exception cref="ModelException">Nothing has that name, or the model does not hold with that value.</exception>
    public Train WithParameter(string name, double value) => WithNumber(ModelOverride.Set, name, value);

    /// <summary>The same train with a speed given in every state. Speeds given before count only where still needed.</summary>
    /// <param name="part">The part's name.</param>
    /// <param name="speed">In rpm, or mm/s for a slider.</param>
    /// <exception cref="ModelException">No part has that name, or the speed is not finite.</exception>
    public Train WithSpeed(string part, double speed) => WithNumber(ModelOverride.Speed, part, speed);

    /// <summary>The same train with a torque given in every state. Torques given before count only where still needed.</summary>
    /// <param name="part">The name of an input or an output.</param>
    /// <param name="torque">What the outside applies, in N·m, or N for a slider. A load opposes the part's speed.</param>
    /// <exception cref="ModelException">No part has that name, or the torque is not finite.</exception>
    public Train WithTorque(string part, double torque) => WithNumber(ModelOverride.Torque, part, torque);

    /// <summary>The same train with the power that enters at a port, in W, given in every state in place of its torque.</summary>
    /// <exception cref="ModelException">No part has that name, or the power is not finite.</exception>
    public Train WithPower(string part, double power) => WithNumber(ModelOverride.Power, part, power);

    /// <summary>The same train with one more override. No file is read again.</summary>
    /// <exception cref="ModelException">The override has faults, or the model does not hold with it.</exception>
    public Train With(ModelOverride change)
    {
        ArgumentNullException.ThrowIfNull(change);
        return Limits.Within(new(change.Origin), () => Resolve(Model.Expansion.With(change), Text, Types, new DiagnosticBag()));
    }

    /// <summary>The train of a definition that was made in code.</summary>
    /// <exception cref="ModelException">The model has faults.</exception>
    internal static Train Of(Definition definition, MeshTypes? types = null) =>
        Open(null, types, new DiagnosticBag(), (_, _) => definition);

    /// <summary>The train of a tree that was made in code, and whose places are those of <paramref name="text"/>.</summary>
    /// <exception cref="ModelException">There are faults already, or the model has some.</exception>
    internal static Train Of(Node tree, ModelText text, MeshTypes? types, DiagnosticBag faults) =>
        Open(text, types, faults, (reader, found) => reader.ReadMain(tree, found));

    /// <summary>As text, NaN and Infinity would be taken for the names of parameters.</summary>
    private Train WithNumber(
        Func<string, string, string, ModelOverride> change,
        string name,
        double value,
        [CallerMemberName] string origin = "",
        [CallerArgumentExpression(nameof(name))] string? argument = null)
    {
        ArgumentNullException.ThrowIfNull(name, argument);
        return double.IsFinite(value)
            ? With(change(name, Invariant(value), origin))
            : throw new ModelException(
                ModelDiagnosticIds.InvalidNumber,
                new SourceLocation(origin),
                $"the value for {Prose.Quote(name)} cannot be '{Invariant(value)}'; give a finite number");
    }

    private static Train Open(
        ModelText? text, MeshTypes? types, DiagnosticBag faults, Func<DefinitionReader, DiagnosticBag, Definition> define)
    {
        types ??= ShippedTypes.Value;
        var reader = new DefinitionReader(ModelFormat.Form, types.Registry);
        var components = new ComponentFiles(reader, text?.MayRead);
        try
        {
            var definition = define(reader, faults);
            ModelFormat.RefuseProblem(definition);
            definition = ModelFormat.WithDataFiles(definition, components, faults);
            return Limits.Within(
                definition.Location, () => ResolveWithShiftTables(Expander.Expand(definition, components, faults), text, types, faults));
        }
        catch (ModelException wrong)
        {
            wrong.Files = FilesOf(text, components.Paths);
            throw;
        }
    }

    private static Train Resolve(Expansion expansion, ModelText? text, MeshTypes types, DiagnosticBag faults) =>
        new(MechanismOf(ModelResolver.Resolve(expansion, types.Registry, faults), faults)) { Text = text, Types = types };

    private static Mechanism MechanismOf(Model model, DiagnosticBag faults, Mechanism? earlier = null)
    {
        ModelFormat.ValidateSections(model, faults);
        foreach (var variant in model.Variants)
        {
            ModelFormat.ValidateSections(variant, faults);
        }

        var mechanism = GivenGeometry.Settle(new Mechanism(model, faults, earlier));
        if (model.Variants.Count > 0)
        {
            var settled = mechanism.Variants.Select(variant => GivenGeometry.Settle(variant).Model);
            mechanism = new Mechanism(mechanism.Model with { Variants = [.. settled] }, faults, mechanism);
        }

        return mechanism;
    }

    /// <summary>The number as a model would write it, so that 0.1 is a tenth and the same limits hold.</summary>
    private static string Invariant(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static string[] FilesOf(ModelText? text, IEnumerable<string> components) =>
        text?.Path is { } path ? [.. components.Prepend(Path.GetFullPath(path)).Distinct()] : [.. components];
}

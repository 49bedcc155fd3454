using GearGraph.Modelling;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Keys;
using GearGraph.Yaml;

namespace GearGraph;

public sealed partial class Train
{
    /// <summary>The wheels, carriers, sliders, shafts and joints, in the order written.</summary>
    public IReadOnlyList<PartInfo> Parts =>
        field ??= [.. Model.Parts.Where(part => part.Index != Model.FrameIndex).Select(part => new PartInfo(part, Mechanism.Graph))];

    /// <summary>The clutches, brakes and freewheels, in the order written.</summary>
    public IReadOnlyList<CouplingInfo> Couplings => field ??= [.. Model.Couplings.Select(coupling => new CouplingInfo(coupling))];

    /// <summary>The numbers that <see cref="TextWith"/> can change without undoing an expression: parameters, then teeth.</summary>
    public IReadOnlyList<DesignVariable> Variables => field ??= [.. DesignVariable.AllOf(Model)];

    /// <summary>Where <see cref="Text"/> names parts and couplings, in its order; empty if there is no text.</summary>
    public IReadOnlyList<Mention> FindMentions()
    {
        HashSet<string> names = [.. Parts.Select(part => part.Name), .. Couplings.Select(coupling => coupling.Name)];
        var places = Text is null ? [] : new NameFinder(names).In(new YamlEditor(Text.Text).Root);
        return places.ConvertAll(place => new Mention(place.Name, place.Span.Start, place.Span.End));
    }

    /// <summary>
    /// <see cref="Text"/> with another value for one number, and with comments and layout kept. A component's number is
    /// changed where it is used. The new text is not read, so it may have faults.
    /// </summary>
    /// <param name="variable">One of <see cref="Variables"/>.</param>
    /// <param name="value">In the variable's unit.</param>
    /// <exception cref="ArgumentException">The train has no such variable, or the value is not finite.</exception>
    /// <exception cref="InvalidOperationException">The train has no text.</exception>
    public ModelText TextWith(DesignVariable variable, double value)
    {
        ArgumentNullException.ThrowIfNull(variable);
        if (!Variables.Any(own => (own.Name, own.State, own.IsTeeth) == (variable.Name, variable.State, variable.IsTeeth)))
        {
            throw new ArgumentException($"This train has no variable '{variable.Name}'; take one of its own.", nameof(variable));
        }

        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "Give a finite number.");
        }

        var text = Text ?? throw new InvalidOperationException("The train was not read from text.");
        var editor = new ModelEditor(text.Text);
        if (variable.IsTeeth)
        {
            editor.SetKey(ModelKeys.Wheels, variable.Name, WheelKeys.Teeth.Name, Invariant(value));
        }
        else
        {
            editor.SetParameter(variable.Name, variable.State, $"{Invariant(value)} {variable.Unit}".TrimEnd());
        }

        return text.Edited(editor.Text);
    }

    /// <summary>
    /// The same train with one more state, to try a combination of clutches and brakes. It has no <c>search</c>, and its text is
    /// not changed.
    /// </summary>
    /// <param name="name">The new state's name.</param>
    /// <param name="engaged">What it engages.</param>
    /// <param name="like">The state whose ports, held parts, speeds, torques and parameters it takes.</param>
    /// <exception cref="ModelException">The name is taken, there is no such state or coupling, or one cannot be engaged.</exception>
    public Train WithState(string name, IEnumerable<string> engaged, string like)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        var couplings = Arguments.ListOf(engaged);
        ArgumentNullException.ThrowIfNull(like);
        var origin = new SourceLocation(nameof(WithState));
        if (StateNames.Contains(name))
        {
            throw new ModelException(
                ModelDiagnosticIds.DuplicateName, origin, $"there is a state {Prose.Quote(name)}; choose another name");
        }

        var changed = StateCopy.AddTo(Model, new Word(origin, name), Mechanism.StateNamed(like, origin), couplings);
        return Limits.Within(origin, () => Resolve(changed, Text, Types, new DiagnosticBag()));
    }
}

using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Expressions;

namespace GearGraph.Modelling.Resolving;

/// <summary>
/// Gives the values of one scope their meaning: numbers in their units, names as parts. An absent value gives null or
/// nothing; a wrong one gives the same, and a fault. A <c>subject</c> names the value in messages.
/// </summary>
internal sealed class ValueResolver(Expansion expansion, Scope scope, DiagnosticBag faults)
{
    /// <summary>For the main model.</summary>
    public ValueResolver(Expansion expansion, DiagnosticBag faults)
        : this(expansion, expansion.Main, faults)
    {
    }

    public Expansion Expansion => expansion;

    public Scope Scope => scope;

    public DiagnosticBag Faults => faults;

    public ParameterTable Parameters { get => field ??= new(expansion, faults); private init; }

    private Constants? Constants { get; init; }

    public ValueResolver In(Scope other) => other == scope ? this : With(other, Constants);

    /// <summary>The same, with a store for what it is asked to <see cref="Keep"/>.</summary>
    public ValueResolver Keeping(Constants? constants) => With(scope, constants);

    /// <summary>What <paramref name="resolve"/> gives. A sweep asks it only once, if it reads no parameter and is sound.</summary>
    /// <param name="kind">With the index, it names what is resolved.</param>
    /// <param name="resolve">It must depend on no override, and on nothing that has read a parameter before it.</param>
    public T Keep<T>(string kind, int index, Func<T> resolve)
        where T : class? => Constants is null ? resolve() : Constants.Of(kind, index, this, resolve);

    /// <summary>Every number of a model is worked out here.</summary>
    public ResolvedNumber? Resolve(NumberValue? number, NumberForm form, string subject)
    {
        if (number is not null && IsExpression(number, form))
        {
            return Parameters.Evaluate(number, scope, form.Unit, subject) is { } amount ? InForm(amount, number, form, subject) : null;
        }

        return number is not null && form.Evaluate(number, subject, faults) is { } plain ? new ResolvedNumber(plain) : null;
    }

    public ResolvedNumber? Resolve(Section section, Key<NumberValue> key) => Resolve(section.Get(key), (NumberForm)key.Form, key.Subject);

    /// <summary>Whether a value is more than one number with a unit.</summary>
    public bool IsExpression(NumberValue number, NumberForm form) => number.Numeral is not { Suffix: "" } && Parameters.IsExpression(
        number, scope, hasKnownUnit: number.Numeral is { } start && Units.Convert(0, start.Suffix, form.Unit, form.IsModule) is not null);

    public Exact? Number(NumberValue? number, NumberForm form, string subject) => Resolve(number, form, subject)?.Value;

    public Exact? Number(Section section, Key<NumberValue> key) => Number(section.Get(key), (NumberForm)key.Form, key.Subject);

    /// <summary>A whole number, which the form's bounds keep within an int.</summary>
    public int? Count(NumberValue? number, NumberForm form, string subject) => (int?)Number(number, form, subject)?.Numerator;

    public int? Count(Section section, Key<NumberValue> key) => (int?)Number(section, key)?.Numerator;

    public bool? Flag(Section section, Key<FlagValue> key)
    {
        var flag = section.Get(key);
        if (flag is { IsSet: null })
        {
            faults.Add(ModelDiagnosticIds.WrongForm, flag.Location, $"{key.Subject} is a yes or a no; write true or false");
        }

        return flag?.IsSet;
    }

    /// <summary>The choice as its form spells it.</summary>
    public string? Choice(Word? word, ChoiceForm form, string subject)
    {
        string? choice = form.Choices.FirstOrDefault(known => known.Equals(word?.Text, StringComparison.OrdinalIgnoreCase));
        if (word is not null && choice is null)
        {
            faults.Add(
                ModelDiagnosticIds.UnknownChoice,
                word.Location,
                $"{subject} cannot be {Prose.Quote(word.Text)}; {Prose.Choose(word.Text, form.Choices)}");
        }

        return choice;
    }

    public string? Choice(Section section, Key<Word> key) => Choice(section.Get(key), (ChoiceForm)key.Form, key.Subject);

    public PartReference? Part(Word? name)
    {
        if (name is null)
        {
            return null;
        }

        if (expansion.Find(name.Text, scope) is { } index)
        {
            return new PartReference(index, expansion.Parts[index].Name, scope.Locate(name.Location));
        }

        if (!expansion.IsInFailedComponent(scope.Prefix + name.Text))
        {
            faults.Add(ModelDiagnosticIds.UnknownPart, name.Location, expansion.WhyNoPart(name.Text, scope));
        }

        return null;
    }

    public List<PartReference> Parts(ListValue<Word>? names)
    {
        var parts = new List<PartReference>(names?.Items.Count ?? 0);
        foreach (var name in names?.Items ?? [])
        {
            if (Part(name) is { } part)
            {
                parts.Add(part);
            }
        }

        return parts;
    }

    public PartPair? Pair(ListValue<Word>? names) => Parts(names) is [var a, var b] ? new PartPair(a, b) : null;

    /// <summary>Adds a thing to those that a list has named; false, with a fault, if it is among them.</summary>
    public bool TryAddName(HashSet<string> named, string name, SourceLocation location)
    {
        bool isFirst = named.Add(name);
        if (!isFirst)
        {
            faults.Add(ModelDiagnosticIds.NamedTwice, location, $"'{name}' is named twice here; remove one");
        }

        return isFirst;
    }

    /// <summary>A coefficient of friction, which excludes an efficiency beside it.</summary>
    public double? Friction(Section section, Key<NumberValue> friction, Key efficiency)
    {
        if (section.Has(efficiency) && section.Find(friction) is { } given)
        {
            faults.Add(ModelDiagnosticIds.ConflictingKeys, given.Location, "'efficiency' and 'friction' both set the losses; keep one");
            return null;
        }

        return Number(section, friction)?.Value;
    }

    private ValueResolver With(Scope other, Constants? constants) =>
        new(expansion, other, faults) { Parameters = Parameters, Constants = constants };

    private ResolvedNumber? InForm(Amount amount, NumberValue number, NumberForm form, string subject)
    {
        string Complaint(string fault) => $"{subject} cannot be {Prose.Quote(number.Text ?? "")}, which {fault}";
        var converted = amount.Dimension.IsNone ? amount : amount.As(Dimension.Of(form.Unit))?.Scaled(1 / Dimension.SizeOf(form.Unit));
        if (converted is null)
        {
            string wanted = Units.Symbol(form.Unit) is [_, ..] symbol ? $"a value in {symbol}" : "a plain number";
            faults.Add(ModelDiagnosticIds.WrongUnit, number.Location, Complaint($"{amount.Description}; give {wanted}"));
            return null;
        }

        if (form.RangeCure(converted.Value, isBare: false) is { } cure)
        {
            string value = Prose.Number(converted.Value.Value);
            faults.Add(ModelDiagnosticIds.OutOfRange, number.Location, Complaint($"comes to {value}; {cure}"));
            return null;
        }

        return new ResolvedNumber(converted.Value, converted.Symbols);
    }
}

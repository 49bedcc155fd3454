using GearGraph.Abstractions;
using GearGraph.Modelling.Components;
using GearGraph.Modelling.Definitions;
using GearGraph.Modelling.Expressions;

namespace GearGraph.Modelling.Resolving;

/// <summary>
/// Works out a model's parameters, each when it is first read, and the expressions over them. A parameter takes the value of
/// an override, else that of the state's <c>set</c>, else that of its component's user, else its own.
/// </summary>
internal sealed class ParameterTable
{
    private readonly Expansion expansion;
    private readonly DiagnosticBag faults;
    private readonly Dictionary<string, NumberValue> replaced = [];

    /// <summary>Null for one with a fault, which has been reported.</summary>
    private readonly Dictionary<string, Amount?> known = [];

    /// <summary>Those that are being worked out, each waiting for the next.</summary>
    private readonly List<Declaration> pending = [];

    public ParameterTable(Expansion expansion, DiagnosticBag faults)
    {
        (this.expansion, this.faults) = (expansion, faults);
        foreach (var (name, number) in expansion.StateSettings)
        {
            Replace(name.Text, number);
        }

        foreach (var given in expansion.Definition.Overrides)
        {
            if (given.Kind == OverrideKind.Set && expansion.ParameterSetBy(given.Name) is { } parameter)
            {
                Replace(parameter.Name, given.Entry.Value);
            }
        }
    }

    /// <summary>How often a parameter has been asked for, which tells whether something depends on any.</summary>
    public int Reads { get; private set; }

    /// <summary>How often an expression has read one that has a fault, and so has given no value and no fault of its own.</summary>
    public int FaultyReads { get; private set; }

    /// <summary>All that have a value, in the order written.</summary>
    public List<Parameter> ResolveAll()
    {
        var all = new List<Parameter>(expansion.Parameters.Count);
        foreach (var declared in expansion.Parameters)
        {
            if (ValueOf(declared) is { } amount)
            {
                all.Add(new Parameter(declared.Name, amount));
            }
        }

        return all;
    }

    /// <summary>Whether a text is more than one number with a unit, known or not.</summary>
    /// <param name="number">The text.</param>
    /// <param name="scope">Where it stands.</param>
    /// <param name="hasKnownUnit">Whether all that follows its first number can be read as a unit.</param>
    public bool IsExpression(NumberValue number, Scope scope, bool hasKnownUnit) => number switch
    {
        { IsEmpty: true } or { Text: null or "" } or { Numeral.Suffix: "" } => false,
        { Numeral: null } => true,

        // Units may be written with signs between them, so that 2 * m would be two metres.
        { Numeral.Suffix: var rest } when hasKnownUnit => ExpressionParser.IsOperator(rest[0])
            && expansion.FindParameter(string.Concat(rest[1..].TrimStart().TakeWhile(ExpressionParser.IsInName)), scope.WriterOf(number))
                is not null,
        { Numeral.Suffix: var rest } => rest[0] == 'π' || rest.Any(c => c is '+' or '*' or '×' or '^' or '(' or '−')
            || rest.Contains(" - ", StringComparison.Ordinal) || rest.Contains(" /", StringComparison.Ordinal)
            || (ExpressionParser.IsOperator(rest[0]) && Amount.Of(1, rest) is null)
            || rest.Split('/', '-', '·').Skip(1).Any(word => Names(word.Trim(), scope.WriterOf(number))),
    };

    /// <summary>The value of an expression over parameters; null after a fault.</summary>
    public Amount? Evaluate(NumberValue number, Scope scope, Unit unit, string subject)
    {
        string text = number.Text ?? "";
        try
        {
            var syntax = ExpressionParser.Parse(text, unit);
            return Evaluate(syntax, text, name => Find(name, scope.WriterOf(number), text, subject));
        }
        catch (ExpressionException fault)
        {
            faults.Add(fault.Id, number.Location, fault.Message);
            return null;
        }
    }

    /// <summary><paramref name="find"/> gives the parameter of a name, or null for π. Null if a parameter has a fault.</summary>
    /// <exception cref="ExpressionException">The expression has no value.</exception>
    public Amount? Evaluate(ExpressionSyntax syntax, string text, Func<ExpressionSyntax.Name, Declaration?> find)
    {
        // The parameters come first, so that the depths of their expressions do not add up on the stack.
        var values = new Dictionary<string, Amount>();
        foreach (var name in syntax.Names())
        {
            if ((find(name) is { } parameter ? ValueOf(parameter) : Amount.Plain(Exact.Pi)) is not { } value)
            {
                FaultyReads++;
                return null;
            }

            values[name.Text] = value;
        }

        try
        {
            return new ExpressionEvaluator(text, name => values[name.Text]).Evaluate(syntax);
        }
        catch (LimitException)
        {
            throw new ExpressionException(GeneralDiagnosticIds.Limit, $"{Prose.Quote(text)} has too many digits to work with; simplify it");
        }
    }

    private static Amount? Measured(NumberValue? number) =>
        number?.Numeral is { } numeral ? Amount.Of(numeral.Value, numeral.Suffix, isModule: true) : null;

    private bool Names(string word, Scope scope) =>
        expansion.FindParameter(word, scope) is not null || Numeral.Read(word) is not null || new ExpressionSyntax.Name(word).IsPi;

    private void Replace(string name, NumberValue? number)
    {
        if (number is not null)
        {
            replaced[name] = number;
        }
    }

    private Declaration? Find(ExpressionSyntax.Name name, Scope scope, string text, string subject)
    {
        var parameter = name.IsWheel ? null : expansion.FindParameter(name.Text, scope);
        if (parameter is not null || name.IsPi)
        {
            return parameter;
        }

        string why = expansion.Find(name.Text, scope) is not null || name.IsWheel
            ? $"'{name.Text}' is a part, and only teeth may be computed from other teeth; make the number a parameter, and use it for both"
            : expansion.WhyNoParameter(name.Text, scope);
        throw text == name.Text && expansion.Parameters.Count == 0
            ? new ExpressionException(
                ModelDiagnosticIds.InvalidNumber,
                $"{subject} cannot be {Prose.Quote(text)}; write a number, or declare that name under 'parameters'")
            : new ExpressionException(ModelDiagnosticIds.UnknownParameter, why);
    }

    private Amount? ValueOf(Declaration parameter)
    {
        Reads++;
        if (known.TryGetValue(parameter.Name, out var amount))
        {
            return amount;
        }

        if (pending.FindIndex(waiting => waiting.Name == parameter.Name) is >= 0 and var first)
        {
            faults.Add(
                ModelDiagnosticIds.CircularExpression,
                TextOf(parameter)?.Location ?? parameter.Location,
                first == pending.Count - 1
                    ? $"the parameter '{parameter.Name}' is defined by itself; give it a number"
                    : $"the parameters {Prose.List(pending.Skip(first).Select(each => Prose.Quote(each.Name)))} are defined in a circle; "
                        + "give one of them a number");
            return null;
        }

        if (pending.Count == Limits.ParameterDepth)
        {
            throw faults.Fatal(
                GeneralDiagnosticIds.Limit,
                parameter.Location,
                $"more than {Limits.ParameterDepth} parameters each wait for a later one; write each after those that it reads");
        }

        pending.Add(parameter);
        amount = TextOf(parameter) is { } number ? Compute(parameter, number) : null;
        pending.RemoveAt(pending.Count - 1);
        return known[parameter.Name] = amount;
    }

    private NumberValue? TextOf(Declaration parameter) => replaced.GetValueOrDefault(parameter.Name) ?? parameter.Value as NumberValue;

    private Amount? Compute(Declaration parameter, NumberValue number)
    {
        string subject = $"the parameter '{parameter.Name}'";
        var plain = Measured(number);
        bool isExpression = IsExpression(number, parameter.Scope, hasKnownUnit: plain is not null);
        if (!isExpression && NumberForm.NumeralOf(number, subject, faults) is null)
        {
            return null;
        }

        if (!isExpression && plain is null)
        {
            faults.Add(
                ModelDiagnosticIds.WrongUnit,
                number.Location,
                $"{subject} cannot be {Prose.Quote(number.Text ?? "")}; write one number with a known unit, or put * between factors");
            return null;
        }

        var amount = isExpression ? Evaluate(number, parameter.Scope, Unit.None, subject) : plain;
        amount = amount is null ? null : InDeclaredUnit(amount, parameter, number);

        // One that only passes another on, as into a component, keeps that one's symbol.
        return amount?.Symbols is not null && ExpressionParser.IsName(number.Text ?? "")
            ? amount
            : amount?.Named(QuantityKind.Parameter, parameter.Name);
    }

    /// <summary>A parameter that is declared with a unit measures the same, whoever sets it.</summary>
    private Amount? InDeclaredUnit(Amount amount, Declaration parameter, NumberValue given)
    {
        var own = expansion.ByName[parameter.Name].Value as NumberValue;
        if (ReferenceEquals(own, given) || Measured(own) is not { Dimension: { IsNone: false } dimension })
        {
            return amount;
        }

        var converted = amount.As(dimension);
        if (converted is null)
        {
            faults.Add(
                ModelDiagnosticIds.WrongUnit,
                given.Location,
                $"the parameter '{parameter.Name}' is in {dimension}, but {Prose.Quote(given.Text ?? "")} {amount.Description}; "
                + "give a value of its kind");
        }

        return converted;
    }
}

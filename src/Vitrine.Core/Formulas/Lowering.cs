using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Parsing;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas;

/// <summary>Turns syntax into expressions, and checks that conditions, tuples, reals and complex numbers stand where each may.</summary>
internal sealed partial class Lowering
{
    private readonly Script script;
    private readonly FormulaOptions options;
    private readonly bool isLegacy;
    private readonly bool promotes;
    private readonly bool takesSymbolsAsComplex;
    private readonly Dictionary<Definition, Lowered> definitions = [];
    private readonly TupleLowering tuples;
    private readonly BinderLowering binders;
    private readonly BoundNames names;
    private Lowered[] arguments = [];
    private int expandedSize;

    /// <param name="script">What to lower.</param>
    /// <param name="options">The options it was read with.</param>
    /// <param name="takesSymbolsAsComplex">Let the real variables take complex values, for evaluation at a complex point.</param>
    public Lowering(Script script, FormulaOptions options, bool takesSymbolsAsComplex = false)
    {
        this.script = script;
        this.options = options;
        this.takesSymbolsAsComplex = takesSymbolsAsComplex;
        tuples = new(this, script.Text);
        names = new(script.Text);
        binders = new(this, tuples, names, script.Text);
        isLegacy = options.Dialect == Dialect.Legacy;
        IsComplex = takesSymbolsAsComplex || options.Arithmetic == Arithmetic.Complex
            || (options.Arithmetic == Arithmetic.Automatic && script.HasComplex);

        // The original takes roots of negative reals in parameter values, but not in functions.
        promotes = IsComplex && !(isLegacy && options.Variables.Count + options.ComplexVariables.Count > 0);
    }

    public bool IsComplex { get; }

    public List<FormulaComponent> Lower()
    {
        List<FormulaComponent> components = [];
        foreach (Statement statement in script.Statements)
        {
            if (statement.Definition is { Arguments.Count: > 0 })
                continue;

            Lowered value = statement.Left is { } left
                ? Add(Number(left), Number(statement.Value), subtracts: true)
                : Lower(statement.Value);
            if (value.IsTuple && statement.Label is not null)
                throw tuples.NotANumber(value, statement.Value.Place);

            names.EndStatement(statement.Definition, statement.Integral);
            if (statement.Definition is { } definition)
                definitions[definition] = value;

            if (statement.Integral is { } integral)
            {
                definitions[integral] =
                    value.Kind == ValueKind.Condition ? value : BinderLowering.FromZero(value, options.IntegralVariable!);
            }

            TextRange place = (statement.Left ?? statement.Value).Place.To(statement.Value.Place);
            if (statement.IsComponent)
                components.AddRange(value.Parts.Select(part => new FormulaComponent(statement.Label, Result(part, place))));
        }

        List<string?> order = [.. options.ComponentNames];
        return components.Count > 1 ? [.. components.OrderBy(component => order.IndexOf(component.Name))] : components;
    }

    private ComplexExpression Result(Lowered result, TextRange place) =>
        result.Kind == ValueKind.Condition != options.IsCondition ? throw Error(place, options.IsCondition
            ? "A condition is needed here, such as x > 0, not a number."
            : "The result is a condition, not a number. Choose between values with c ? a : b.")
        : options.IsCondition ? result.Value.Re
        : IsComplex ? result.Value
        : IsReal(result) ? result.Value.Re
        : throw Error(place, "The result is complex, but a real one is needed here. Take re(...), im(...) or abs(...) of it.");

    private Lowered Lower(Syntax syntax) => syntax switch
    {
        Syntax.Number number => new(number.Value, ValueKind.Real),
        Syntax.Name name => Lower(name),
        Syntax.Sum sum => Lower(sum),
        Syntax.Product product => Lower(product),
        Syntax.Power power => Lower(power),
        Syntax.Call call => Lower(call),
        Syntax.DefinedCall call => Lower(call),
        Syntax.Comparison comparison => new(Compare(comparison), ValueKind.Condition),
        Syntax.Not not => new(Select(Condition(not.Condition), 0, 1), ValueKind.Condition),
        Syntax.Logic logic => Lower(logic),
        Syntax.Binder binder => binders.Lower(binder),
        Syntax.Derivative derivative => Lower(derivative),
        Syntax.Tuple tuple => tuples.Lower(tuple),
        Syntax.Component component => tuples.Lower(component),
        Syntax.TupleProduct product => tuples.Lower(product),
        _ => Lower((Syntax.Choice)syntax),
    };

    private Lowered Lower(Syntax.Name name)
    {
        names.Use(name);
        return Lower(name.Meaning);
    }

    private Lowered Lower(Meaning meaning) => meaning switch
    {
        Meaning.Constant constant => new(new(constant.Re, constant.Im), constant.Im == 0 ? ValueKind.Real : ValueKind.Complex),
        Meaning.Symbol { IsComplex: true } => new(ComplexExpression.Symbol(meaning.Name), ValueKind.Complex),
        Meaning.Symbol { IsVariable: true } when takesSymbolsAsComplex =>
            new(ComplexExpression.Symbol(meaning.Name), ValueKind.PossiblyComplex),
        Meaning.Symbol => new(Symbol(meaning.Name), ValueKind.Real),
        Meaning.Argument argument => arguments[argument.Index],
        Meaning.Bound => binders.ValueOf(meaning.Name),
        _ => definitions[((Meaning.Defined)meaning).Definition],
    };

    private Lowered Lower(Syntax.DefinedCall call)
    {
        if (call.Primes == 0)
            return WithArguments([.. call.Arguments.Select(Lower)], () => names.InCall(call, () => Lower(call.Definition.Body)));

        if (call.Arguments is not [var argument])
            throw Error(call.Place, $"A prime needs a function of one argument. Write diff({call.Definition.Name}(x, y), x) or the like.");

        Lowered Body() => names.InCall(call, () => NumberOrTuple(call.Definition.Body));
        return binders.Derivative(Number(argument), call.Primes, call.Place, at => WithArguments([at], Body));
    }

    private Lowered Lower(Syntax.Derivative derivative)
    {
        Lowered Body() => names.InDerivative(derivative, () => NumberOrTuple(derivative.Body));
        double order = derivative.Order is not { } given ? 1 : Real(Number(given), given, "The order").Constant ?? double.NaN;
        Lowered point = Lower(derivative.Variable);
        if (point.Kind >= ValueKind.Condition)
            throw Error(derivative.Place, $"A derivative is taken by a number, and '{derivative.Variable.Name}' is not one.");

        return derivative.Variable switch
        {
            Meaning.Argument { Index: int index } => binders.Derivative(
                point, order, derivative.Place, at => WithArguments([.. arguments[..index], at, .. arguments[(index + 1)..]], Body)),
            Meaning.Bound { Name: var name } => binders.Derivative(point, order, derivative.Place, at => binders.With(name, at, Body)),

            // Definitions have been lowered in terms of the symbol itself.
            _ => binders.Partial(derivative, point.Value.Re.SymbolName!, order, arguments, held => WithArguments(held, Body)),
        };
    }

    private Lowered WithArguments(Lowered[] values, Func<Lowered> lower)
    {
        Lowered[] outer = arguments;
        arguments = values;
        Lowered result = lower();
        arguments = outer;
        return result;
    }

    private Lowered Lower(Syntax.Logic logic)
    {
        Expression result = Condition(logic.Conditions[0]);
        foreach (Syntax next in logic.Conditions.Skip(1))
            result = logic.NeedsAll ? Select(result, Condition(next), 0) : Select(result, 1, Condition(next));

        return new(result, ValueKind.Condition);
    }

    private Lowered Lower(Syntax.Choice choice)
    {
        var cases = choice.Cases.Select(item => (Holds: Condition(item.Condition), Value: NumberOrTuple(item.Value))).ToList();
        Lowered result = choice.Otherwise is null
            ? cases[0].Value.Map(_ => new(double.NaN, ValueKind.Real))
            : NumberOrTuple(choice.Otherwise);
        cases.Reverse();
        foreach (var (holds, value) in cases)
        {
            result = tuples.Zip(
                value, result, (a, b) => Combined(ComplexExpression.Select(holds, a.Value, b.Value), a, b), choice.Place, "A choice");
        }

        return result;
    }

    private Expression Compare(Syntax.Comparison comparison)
    {
        if (comparison.Sign is "==" or "!=")
        {
            ComplexExpression a = Number(comparison.Left).Value, b = Number(comparison.Right).Value;
            Expression same = Apply(Operators.Equal, a.Re, b.Re), equal = Select(Apply(Operators.Equal, a.Im, b.Im), same, 0);
            return comparison.Sign == "==" ? equal : Select(equal, 0, 1);
        }

        string sign = $"'{comparison.Sign}'";
        Expression left = Real(Number(comparison.Left), comparison.Left, sign);
        Expression right = Real(Number(comparison.Right), comparison.Right, sign);
        Operation operation = comparison.Sign.Length == 1 ? Operators.Less : Operators.LessOrEqual;
        return comparison.Sign[0] == '<' ? Apply(operation, left, right) : Apply(operation, right, left);
    }

    private Expression Condition(Syntax syntax) => Lower(syntax) is { Kind: ValueKind.Condition } condition
        ? condition.Value.Re
        : throw Error(syntax.Place, "A condition is needed here, such as x > 0, not a number.");

    public Lowered Number(Syntax syntax) => Number(NumberOrTuple(syntax), syntax);

    private Lowered Number(Lowered value, Syntax syntax) => value.IsTuple ? throw tuples.NotANumber(value, syntax.Place) : value;

    public Lowered NumberOrTuple(Syntax syntax) => Lower(syntax) is { Kind: not ValueKind.Condition } number
        ? number
        : throw Error(syntax.Place, "A condition is not a number. Write (c ? 1 : 0) to count it as one.");

    public bool IsReal(Lowered number) => number.Kind == ValueKind.Real || (!isLegacy && number.Value.IsReal);

    public Expression Real(Lowered number, Syntax syntax, string operation) =>
        IsReal(number) ? number.Value.Re
        : number.Kind == ValueKind.PossiblyComplex ? Select(Functions.IsZero(number.Value.Im), number.Value.Re, double.NaN)
        : throw Error(syntax.Place, $"{operation} needs a real number, but this is complex. Take re(...), im(...) or abs(...) of it.");

    public Lowered Combined(ComplexExpression value, params ReadOnlySpan<Lowered> operands)
    {
        ValueKind kind = ValueKind.Real;
        foreach (Lowered operand in operands)
            kind = operand.Kind > kind ? operand.Kind : kind;

        return kind == ValueKind.Real || (promotes && !isLegacy && value.IsReal) ? new(value.Re, ValueKind.Real) : new(value, kind);
    }

    // The parser counts a complex function or power as one token, but it expands to many operations at each call of a definition.
    private void CountExpansion(int size, TextRange place)
    {
        if (arguments.Length > 0 && (expandedSize += size) > Limits.ExpandedSize)
            throw Error(place, Limits.TooLarge);
    }

    private FormulaException Error(TextRange place, string reason) => place.Error(script.Text, reason);
}

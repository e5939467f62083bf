using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Loops;
using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas;

/// <summary>Lowers what has a variable of its own: sums, products, integrals, iterations and derivatives.</summary>
internal sealed class BinderLowering(Lowering lowering, TupleLowering tuples, BoundNames names, string text)
{
    // Each derivative of a product or an iteration doubles the numbers that it carries. This allows eight of a real one.
    private const int MostStates = 300;

    private readonly Dictionary<string, Lowered> bound = [];
    private long size;

    public Lowered ValueOf(string name) => bound[name];

    /// <summary>Lowers something in which a bound variable has this value.</summary>
    public Lowered With(string name, Lowered value, Func<Lowered> lower)
    {
        Lowered outer = bound.GetValueOrDefault(name);
        bound[name] = value;
        Lowered result = lower();
        bound[name] = outer;
        return result;
    }

    public Lowered Lower(Syntax.Binder binder)
    {
        Lowered result = binder.Kind switch
        {
            BinderKind.Integral => Integrate(binder),
            BinderKind.Iterate => Iterate(binder),
            _ => Accumulate(binder),
        };

        return TermCount.Objection(Reals(result)) is { } objection ? throw binder.Place.Error(text, objection) : result;
    }

    /// <summary>The derivative of a function at a point. By a complex number it is taken along the real axis.</summary>
    public Lowered Derivative(Lowered point, double order, TextRange place, Func<Lowered, Lowered> function)
    {
        Lowered variable = Fresh(point);
        Lowered derivative = Differentiate(function(variable), variable.Value.Re.SymbolName!, order, place);
        var values = Reals(variable).Zip(Reals(point)).ToDictionary(pair => pair.First.SymbolName!, pair => pair.Second);
        return Substitute(derivative, values);
    }

    /// <summary>The derivative by a symbol, with the arguments of the function that it stands in held fixed.</summary>
    public Lowered Partial(Syntax.Derivative syntax, string symbol, double order, Lowered[] arguments, Func<Lowered[], Lowered> function)
    {
        Dictionary<string, Expression> held = [];
        Lowered body = function(Array.ConvertAll(arguments, argument => Hold(argument, held)));
        HashSet<string?> symbols = [.. Expression.InOrder(Reals(body)).Select(node => node.SymbolName)];
        if (!symbols.Contains(symbol) && symbols.Overlaps(held.Keys))
        {
            string by = syntax.Variable.Name;
            throw syntax.Place.Error(
                text, $"A function's arguments are held fixed, so this derivative by {by} is always 0. "
                    + $"Write diff(..., {by}) where the function is called.");
        }

        return Substitute(Differentiate(body, symbol, order, syntax.Place), held);
    }

    private Lowered Differentiate(Lowered value, string symbol, double order, TextRange place)
    {
        if (!(order is >= 0 and <= Functions.MaxOrder && double.IsInteger(order)))
            throw place.Error(text, $"The order of a derivative must be a fixed whole number from 0 to {Functions.MaxOrder}.");

        // Unless equal nodes are merged, each order doubles the size.
        Expression[] reals = Reals(value);
        for (int done = 0; done < order; done++)
        {
            reals = Expression.Share(Array.ConvertAll(reals, real => real.Differentiate(symbol)));
            Count(reals, place);
            if (Expression.InOrder(reals).Exists(node => node.Operation?.Loop?.MostOutputs > MostStates))
                throw place.Error(text, "This derivative is too large: for a product or an iteration of one real number the limit is 8.");
        }

        return WithReals(value, reals);
    }

    /// <summary>The integral of a value from 0 to the real variable that it depends on.</summary>
    public static Lowered FromZero(Lowered integrand, string variable)
    {
        Expression running = Loop.FreshSymbol(), end = Expression.Symbol(variable);
        Dictionary<string, Expression> renamed = new() { [variable] = running };
        return WithReals(integrand, Reals(integrand).Select(real => Integral.Of(real.Substitute(renamed), running, 0, end)));
    }

    // The real numbers that a value consists of.
    private static Expression[] Reals(Lowered value) =>
        [.. value.Parts.SelectMany(part => part.Kind == ValueKind.Real ? [part.Value.Re] : (Expression[])[part.Value.Re, part.Value.Im])];

    private static Lowered WithReals(Lowered shape, IEnumerable<Expression> reals)
    {
        Queue<Expression> rest = new(reals);
        return shape.Map(part => part with { Value = new(rest.Dequeue(), part.Kind == ValueKind.Real ? 0 : rest.Dequeue()) });
    }

    private static Lowered Fresh(Lowered shape) => WithReals(shape, Reals(shape).Select(_ => Loop.FreshSymbol()));

    // Stands symbols in for a value, so that no derivative looks into it.
    private static Lowered Hold(Lowered value, Dictionary<string, Expression> held) => WithReals(value, Reals(value).Select(real =>
    {
        if (real.Constant is not null)
            return real;

        Expression symbol = Loop.FreshSymbol();
        held[symbol.SymbolName!] = real;
        return symbol;
    }));

    private static Lowered Substitute(Lowered value, Dictionary<string, Expression> values) =>
        values.Count == 0 ? value : value.Map(part => part with { Value = part.Value.Substitute(values) });

    private static IterationState[] States(Lowered symbols, Lowered start, Lowered next)
    {
        Expression[] Widened(Lowered value) => Reals(symbols.WithParts(value.Parts.Zip(symbols.Parts, (a, b) => a with { Kind = b.Kind })));
        return [.. Reals(symbols).Zip(Widened(start), Widened(next)).Select(s => new IterationState(s.First, s.Second, s.Third))];
    }

    private Lowered Body(Syntax.Binder binder, Lowered variable)
    {
        Lowered body = names.Within(
            binder.Variable, binder.Kind == BinderKind.Iterate,
            () => With(binder.Variable, variable, () => lowering.NumberOrTuple(binder.Body)));
        Count(Reals(body), binder.Place);
        return body;
    }

    // A point of a complex path is made of the limits, but a derivative in the body holds it fixed.
    private Lowered BodyOnPath(Syntax.Binder binder, Lowered point)
    {
        Dictionary<string, Expression> held = [];
        return Substitute(Body(binder, Hold(point, held)), held);
    }

    private Expression RealLimit(Syntax limit) => lowering.Real(lowering.Number(limit), limit, "This limit");

    private Lowered Accumulate(Syntax.Binder binder)
    {
        Expression first = Expression.Apply(Functions.Ceiling, RealLimit(binder.From) - Iteration.WholeTolerance);
        Expression count = RealLimit(binder.To) - (first - 1), counter = Loop.FreshSymbol();
        Lowered term = Body(binder, new(counter, ValueKind.Real));
        bool isSum = binder.Kind == BinderKind.Sum;
        if (term.IsTuple && !isSum)
            throw tuples.NotANumber(term, binder.Body.Place);

        Lowered total = Fresh(term), start = term.Map(_ => new(isSum ? 0 : 1, ValueKind.Real));
        Lowered next = isSum ? tuples.Add(total, term, subtracts: false, binder.Place) : lowering.Multiply(total, term, divides: false);

        // The ceiling of a small negative number is −0, whose reciprocal has the wrong sign.
        IterationState counting = new(counter, first.Constant == 0 ? 0 : first, counter + 1);
        return WithReals(total, Iteration.Of(count, States(total, start, next), counting));
    }

    private Lowered Iterate(Syntax.Binder binder)
    {
        Lowered start = lowering.NumberOrTuple(binder.From), state = Fresh(start);
        Expression count = RealLimit(binder.To);

        // A real start may become complex in the first round, and then the body must take a complex number.
        while (true)
        {
            Lowered next = Body(binder, state);
            Lowered wider = tuples.Zip(
                state, next, (a, b) => a.Kind < b.Kind ? b : a, binder.Place, "For its start and its next value, 'iterate'");
            if (wider.Parts.Select(part => part.Kind).SequenceEqual(state.Parts.Select(part => part.Kind)))
                return WithReals(state, Iteration.Of(count, States(state, start, next)));

            state = Fresh(wider);
        }
    }

    private Lowered Integrate(Syntax.Binder binder)
    {
        Lowered from = lowering.Number(binder.From), to = lowering.Number(binder.To);
        Expression variable = Loop.FreshSymbol();
        Lowered Between(Lowered integrand, Expression low, Expression high) =>
            WithReals(integrand, Reals(integrand).Select(real => Integral.Of(real, variable, low, high)));

        if (lowering.IsReal(from) && lowering.IsReal(to))
            return Between(Body(binder, new(variable, ValueKind.Real)), from.Value.Re, to.Value.Re);

        // Between complex limits the path is straight. To a real infinity it is level.
        static bool IsInfinite(Lowered limit) => limit.Value.Re.Constant is { } value && double.IsInfinity(value);
        if (IsInfinite(from) || IsInfinite(to))
        {
            Lowered onLevel = lowering.Combined(new(variable, (IsInfinite(to) ? from : to).Value.Im), from, to);
            return Between(BodyOnPath(binder, onLevel), from.Value.Re, to.Value.Re);
        }

        Lowered chord = lowering.Add(to, from, subtracts: true);
        Lowered onChord = lowering.Combined(from.Value + (chord.Value * variable), from, to);
        return tuples.Multiply(Between(BodyOnPath(binder, onChord), 0, 1), chord, divides: false, binder.Place);
    }

    // Derivatives, and bodies that are lowered again, grow beyond what the parser counted.
    private void Count(Expression[] reals, TextRange place)
    {
        size += Expression.SizeOf(reals);
        if (size > Limits.ExpandedSize)
            throw place.Error(text, Limits.TooLarge);
    }
}

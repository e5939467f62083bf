using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;

namespace Vitrine.Plots.Reading;

/// <summary>The least and the greatest value that a variable may take, in terms of the sliders. Null leaves an end open.</summary>
internal sealed record Bounds(Expression? Low, Expression? High)
{
    public static Bounds None { get; } = new(null, null);

    public bool IsClosed => Low is not null && High is not null;

    /// <summary>The two ends, infinite where they are open.</summary>
    public (double Low, double High) At(IReadOnlyDictionary<string, double> values) =>
        (Low?.Evaluate(values) ?? double.NegativeInfinity, High?.Evaluate(values) ?? double.PositiveInfinity);

    /// <summary>The two ends. One that is open is the usual one, or else as far from the other as the usual ones are apart.</summary>
    public (double Low, double High) Or(IReadOnlyDictionary<string, double> values, double usualLow, double usualHigh)
    {
        var (low, high) = At(values);
        double length = usualHigh - usualLow;
        low = !double.IsNegativeInfinity(low) ? low : usualLow < high ? usualLow : high - length;
        return (low, !double.IsPositiveInfinity(high) ? high : usualHigh > low ? usualHigh : low + length);
    }
}

/// <summary>The conditions of a row, all of which must hold.</summary>
internal sealed record Restriction(Expression[] Conditions)
{
    public static Restriction None { get; } = new([]);

    public bool IsEmpty => Conditions.Length == 0;

    /// <summary>All the conditions as one, or null if there are none.</summary>
    public Expression? Joined => IsEmpty ? null : Conditions.Aggregate((all, next) => Expression.Select(all, next, 0));

    /// <summary>Takes a condition apart where it says "and".</summary>
    public static Restriction Of(Expression condition)
    {
        List<Expression> parts = [];
        Stack<Expression> pending = new([condition]);
        while (pending.TryPop(out Expression? next))
        {
            if (next.Operation == Operators.Select && next[2].Constant == 0 && next[1].Constant is null)
            {
                pending.Push(next[1]);
                pending.Push(next[0]);
            }
            else if (next.Constant != 1)
            {
                parts.Add(next);
            }
        }

        return new([.. parts]);
    }

    public Restriction And(Restriction other) => new([.. Conditions, .. other.Conditions]);

    public Restriction Substitute(IReadOnlyDictionary<string, Expression> replacements) =>
        new(Array.ConvertAll(Conditions, condition => condition.Substitute(replacements)));

    public Restriction With(string symbol, Expression value) => Substitute(new Dictionary<string, Expression> { [symbol] = value });

    /// <summary>A value that is undefined where a condition fails.</summary>
    public Expression Guard(Expression value) => Joined is { } holds ? Expression.Select(holds, value, double.NaN) : value;

    /// <summary>The bounds that conditions such as <c>0 &lt; t</c> put on a variable.</summary>
    /// <param name="variable">The variable.</param>
    /// <param name="others">The row's other variables, which a bound must not use.</param>
    public Bounds BoundsOf(string variable, params string[] others)
    {
        Expression? End(int side, Operation choose) => Conditions.Where(condition => IsBound(condition, side, variable, others))
            .Select(condition => condition[1 - side])
            .Aggregate((Expression?)null, (all, next) => all is null ? next : Expression.Apply(choose, all, next));
        return new(End(1, Functions.Max), End(0, Functions.Min));
    }

    /// <summary>The conditions that are no bounds on any of these variables.</summary>
    public Restriction BeyondBoundsOf(params string[] variables) => new(Array.FindAll(Conditions, condition =>
        !variables.Any(variable => IsBound(condition, 0, variable, variables) || IsBound(condition, 1, variable, variables))));

    private static bool IsBound(Expression condition, int side, string variable, string[] others) =>
        (condition.Operation == Operators.Less || condition.Operation == Operators.LessOrEqual) && condition[side].SymbolName == variable
        && !Coordinates.SymbolsIn(condition[1 - side]).Overlaps([variable, .. others, .. Coordinates.Cartesian]);
}

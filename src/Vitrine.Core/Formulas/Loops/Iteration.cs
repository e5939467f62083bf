using Vitrine.Numerics.Intervals;

namespace Vitrine.Formulas.Loops;

/// <summary>One number that an <see cref="Iteration"/> carries from round to round.</summary>
/// <param name="Symbol">A <see cref="Loop.FreshSymbol"/> for its value at the start of a round.</param>
/// <param name="Start">Its value before the first round.</param>
/// <param name="Next">Its value after a round.</param>
internal readonly record struct IterationState(Expression Symbol, Expression Start, Expression Next);

/// <summary>
/// Replaces some numbers by functions of them, again and again. A sum or a product is the case where one number is a counter and
/// another the result so far. The operands are the number of rounds, the starting values and the captured values.
/// </summary>
internal sealed class Iteration : Loop
{
    /// <summary>A limit this near to a whole number counts as that number, as 0.3/0.1 should.</summary>
    public const double WholeTolerance = 1e-9;

    private PastDerivative? lastDerivative;

    private Iteration(ClosedBodies closed)
        : base(closed)
    {
    }

    /// <summary>The rounds that a value of the first operand stands for; NaN if it is not finite.</summary>
    public static double Rounds(double count) => double.IsFinite(count) ? Math.Max(0, Math.Floor(count + WholeTolerance)) : double.NaN;

    /// <summary>The final values of some states.</summary>
    /// <param name="count">The number of rounds.</param>
    /// <param name="wanted">The states whose values are returned.</param>
    /// <param name="others">More states, which are left out unless the wanted ones depend on them.</param>
    public static Expression[] Of(Expression count, IterationState[] wanted, params IterationState[] others)
    {
        List<IterationState> states = [.. wanted];
        Dictionary<string, IterationState> unused = others.ToDictionary(state => state.Symbol.SymbolName!);
        for (int done = 0; done < states.Count;)
        {
            Expression[] added = [.. states.Skip(done).Select(state => state.Next)];
            done = states.Count;
            foreach (Expression node in Expression.InOrder(added))
            {
                if (node.SymbolName is { } name && unused.Remove(name, out IterationState needed))
                    states.Add(needed);
            }
        }

        ClosedBodies closed = ClosedBodies.Of([.. states.Select(state => state.Next)], [.. states.Select(state => state.Symbol)]);
        Iteration loop = new(closed);
        Expression[] operands = [count, .. states.Select(state => state.Start), .. closed.Captured];
        return [.. wanted.Select((_, output) => loop.Output(output, operands))];
    }

    public override ILoopRunner<T> CreateRunner<T>() => typeof(T) == typeof(Interval)
        ? (ILoopRunner<T>)(object)new IterationBounds(this)
        : new IterationRunner<T>(this);

    public override double OwnRounds(double? first) =>
        first is { } count ? (double.IsPositiveInfinity(count) ? count : double.IsNaN(count) ? 1 : Rounds(count)) : 1;

    // Each output asks in turn. Without the kept answer, the work would double with each level of nesting.
    protected override Expression Differentiate(Expression node, Expression[] derivatives)
    {
        Expression[] given = [.. node.Operands, .. derivatives];
        if (lastDerivative is not { } last || !last.Given.SequenceEqual(given))
            lastDerivative = last = new(given, DifferentiateAll(node, derivatives));

        return last.Outputs[node.Operation!.Output];
    }

    // The derivatives of the states are carried along as further states.
    private Expression[] DifferentiateAll(Expression node, Expression[] derivatives)
    {
        int count = Bodies.Length;
        bool[] varies = Varying([.. derivatives.Skip(1).Select(derivative => derivative.Constant != 0)]);
        Expression[] symbols = Array.ConvertAll(Bodies, _ => FreshSymbol());
        Expression[] slopes = [.. varies.Take(count).Select(isVarying => isVarying ? FreshSymbol() : 0)];
        var (next, nextSlopes) = Open([.. symbols, .. node.Operands[(1 + count)..]], [.. slopes, .. derivatives[(1 + count)..]]);
        int[] varying = [.. Enumerable.Range(0, count).Where(state => varies[state])];
        Expression[] results = Of(
            node[0],
            [.. varying.Select(state => new IterationState(slopes[state], derivatives[1 + state], nextSlopes[state]))],
            [.. symbols.Select((symbol, state) => new IterationState(symbol, node[1 + state], next[state]))]);
        return [.. Enumerable.Range(0, count).Select(state => varies[state] ? results[Array.IndexOf(varying, state)] : 0)];
    }

    // Extends a set of variables by the states that come to depend on them.
    private bool[] Varying(bool[] varies)
    {
        for (bool hasGrown = true; hasGrown;)
        {
            HashSet<string?> names = [.. Variables.Where((_, place) => varies[place])];
            var depends = Expression.Fold<bool>(Bodies, (node, operands) => names.Contains(node.SymbolName) || operands.Contains(true));
            hasGrown = false;
            for (int state = 0; state < Bodies.Length; state++)
            {
                hasGrown |= depends[Bodies[state]] && !varies[state];
                varies[state] |= depends[Bodies[state]];
            }
        }

        return varies;
    }

    private sealed record PastDerivative(Expression[] Given, Expression[] Outputs);
}

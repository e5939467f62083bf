using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Formulas.Loops;

/// <summary>The integral of one real body. The operands are the two limits and the captured values.</summary>
internal sealed class Integral : Loop
{
    /// <summary>What an integral counts as toward the limit on terms: about its fewest samples.</summary>
    public const int NominalRounds = 20;

    private Integral(ClosedBodies closed)
        : base(closed)
    {
    }

    /// <summary>Computes the body, and then its partial derivative by each captured value.</summary>
    public Kernel BodyWithSlopes => field ??= new([Bodies[0], .. Variables.Skip(1).Select(Bodies[0].Differentiate)], Variables);

    /// <param name="body">The integrand.</param>
    /// <param name="variable">The <see cref="Loop.FreshSymbol"/> that it is integrated by.</param>
    /// <param name="from">The lower limit.</param>
    /// <param name="to">The upper limit.</param>
    public static Expression Of(Expression body, Expression variable, Expression from, Expression to)
    {
        if (body.Constant == 0)
            return 0;

        ClosedBodies closed = ClosedBodies.Of([body], [variable]);
        return new Integral(closed).Output(0, [from, to, .. closed.Captured]);
    }

    public override ILoopRunner<T> CreateRunner<T>() => typeof(T) == typeof(Interval)
        ? (ILoopRunner<T>)(object)new IntegralBounds(this)
        : new IntegralRunner<T>(this);

    public override double OwnRounds(double? first) => NominalRounds;

    // Leibniz's rule.
    protected override Expression Differentiate(Expression node, Expression[] derivatives)
    {
        Expression variable = FreshSymbol();
        Expression[] captured = [.. node.Operands[2..]];
        Expression AtLimit(int limit) => derivatives[limit].Constant == 0 ? 0 : Open([node[limit], .. captured])[0] * derivatives[limit];
        Expression slope = Open([variable, .. captured], [0, .. derivatives[2..]]).Derivatives[0];
        return Of(slope, variable, node[0], node[1]) + AtLimit(1) - AtLimit(0);
    }
}

using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Loops;

namespace Vitrine.Scenes.Relations.Evaluation;

/// <summary>What the operations of an expression tell about it, whatever the values.</summary>
internal static class ExpressionTraits
{
    private const double Epsilon = 1.2e-16;

    private static readonly Operation[] Piecewise =
    [
        Operators.Select, Functions.Abs, Functions.Min, Functions.Max, Functions.Floor, Functions.Ceiling, Functions.Round,
        Functions.Truncate, Functions.Sign, Functions.Mod,
    ];

    private static readonly Operation[] Total =
    [
        .. Piecewise, Operators.Negate, Operators.Add, Operators.Subtract, Operators.Multiply, Operators.Less, Operators.LessOrEqual,
        Operators.Equal, Functions.Sin, Functions.Cos, Functions.Atan, Functions.Atan2, Functions.Exp, Functions.Sinh, Functions.Cosh,
        Functions.Tanh, Functions.Cbrt, Functions.Root, Functions.Hypot,
    ];

    /// <summary>Whether it is surely defined everywhere.</summary>
    public static bool IsTotal(Expression f) => Expression.InOrder(f).TrueForAll(node =>
        node.Operation is null ? node.Constant is not double.NaN
        : node.Operation == Operators.IntegerPower ? node[1].Constant >= 0
        : node.Operation == Operators.Divide || node.Operation == Functions.Mod ? node[1].Constant is not (null or 0)
        : Total.Contains(node.Operation));

    /// <summary>Whether it is made of pieces, so that it may be zero on an area and not everywhere.</summary>
    public static bool IsPiecewise(Expression f) => Expression.InOrder(f).Exists(node => Piecewise.Contains(node.Operation));

    public static bool HasIntegral(Expression f) =>
        Expression.InOrder(f).Exists(node => node.Operation?.Loop is Integral or { HoldsIntegral: true });

    public static bool HasLoop(Expression f) => Expression.InOrder(f).Exists(node => node.Operation?.Loop is not null);

    /// <summary>A first-order bound on the error that rounding, of the inputs too, leaves in the value.</summary>
    public static Expression RoundingError(Expression f) => Epsilon * Expression.Fold<Expression>([f], (node, errors) =>
    {
        if (node.Constant is { } constant)
            return double.IsInteger(constant) || !double.IsFinite(constant) ? 0 : Math.Abs(constant);

        Expression error = Abs(node);

        // The terms of a loop are not known here. They are taken to be no larger than 1 or the result.
        if (node.Operation?.Loop is { } loop)
            return (loop is Integral ? 1e4 : 16) * (error + 1);

        if (node.Operation == Operators.Select)
            return Expression.Select(node[0], errors[1], errors[2]);

        for (int operand = 0; operand < errors.Length; operand++)
        {
            if (errors[operand].Constant != 0)
                error += Abs(node.ChainRule([.. errors.Select((_, other) => (Expression)(other == operand ? 1 : 0))])) * errors[operand];
        }

        return error;
    })[f];

    private static Expression Abs(Expression a) => Expression.Apply(Functions.Abs, a);
}

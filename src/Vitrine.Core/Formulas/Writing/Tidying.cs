using Vitrine.Formulas.Builtins;

namespace Vitrine.Formulas.Writing;

/// <summary>Makes an expression fit to read: signs and constant factors move to the front, and numerical safeguards go.</summary>
internal static class Tidying
{
    /// <summary>A step of <see cref="Expression.Fold"/>.</summary>
    public static Expression Rebuild(Expression node, Expression[] operands)
    {
        if (node.Operation is not { } operation)
            return node;

        if (operation == Functions.SafeScale)
            return 1;

        if (Functions.IsPowerGuard(node))
            return operands[2];

        if (operation == Operators.Negate)
            return -operands[0];

        if (operation == Operators.Add || operation == Operators.Subtract)
        {
            var (factor, rest) = Factor(operands[1]);
            if (factor < 0)
                return operation == Operators.Add ? operands[0] - (-factor * rest) : operands[0] + (-factor * rest);
        }

        if (operation == Operators.Multiply)
        {
            var ((a, left), (b, right)) = (Factor(operands[0]), Factor(operands[1]));
            if (double.IsNormal(a * b))
                return Signed(a * b, Math.Abs(a * b) * (left * right));
        }

        if (operation == Operators.Divide && Factor(operands[0]) is ( < 0 and var sign, var numerator))
            return -(-sign * numerator / operands[1]);

        return Expression.Apply(operation, operands);
    }

    private static Expression Signed(double sign, Expression size) => sign < 0 ? -size : size;

    // The operand is tidy already, so it has at most one sign and one constant factor, in that order.
    private static (double Factor, Expression Other) Factor(Expression node) =>
        node.Constant is { } constant ? (constant, 1)
        : node.Operation == Operators.Negate && Factor(node[0]) is var (factor, rest) ? (-factor, rest)
        : node.Operation == Operators.Multiply && node[0].Constant is { } first ? (first, node[1])
        : (1, node);
}

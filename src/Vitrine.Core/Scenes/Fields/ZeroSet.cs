using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;

namespace Vitrine.Scenes.Fields;

/// <summary>Simplifies an equation f = 0 without changing its solutions.</summary>
internal static class ZeroSet
{
    /// <summary>
    /// Drops constant factors, and powers and absolute values of factors: (x² + y² − 1)² becomes x² + y² − 1.
    /// The result changes sign where the original only touched zero, so it is found faster and has a gradient there.
    /// </summary>
    public static Expression Reduce(Expression f)
    {
        Dictionary<Expression, Expression> reduced = Expression.Fold<Expression>([f], ReduceFactors);
        Expression result = reduced[f];

        // A square root restricts the domain of any other factor, so it can go only where it stands alone.
        while (result.Operation == Functions.Sqrt || (result.Operation == Functions.Power && result[1].Constant > 0))
            result = reduced[result[0]];

        return result;
    }

    private static Expression ReduceFactors(Expression node, Expression[] reduced)
    {
        Operation? operation = node.Operation;
        if (node.Constant is { } constant)
            return double.IsFinite(constant) ? Math.Sign(constant) : node;

        if (operation == Operators.Negate)
            return -reduced[0];

        if (operation == Operators.Multiply || (operation == Operators.Divide && node[1].Constant is not (null or 0)))
            return node[0] == node[1] ? reduced[0] : reduced[0].Constant == 0 || reduced[1].Constant == 0 ? node : reduced[0] * reduced[1];

        bool keepsZeros = operation == Functions.Abs || operation == Functions.Root
            || (operation == Operators.IntegerPower && node[1].Constant > 0)
            || ((operation == Operators.Subtract || operation == Operators.Add) && node[1].Constant == 0);
        return keepsZeros ? reduced[0] : node;
    }
}

using Vitrine.Formulas;

namespace Vitrine.Galleries.Odes;

/// <summary>Solves equations such as m x'' + c x' + k x = 0 for their highest derivatives, in which they must be linear.</summary>
internal static class HighestDerivatives
{
    /// <summary>Each derivative in terms of the other symbols.</summary>
    /// <param name="residuals">The left side minus the right side of each equation.</param>
    /// <param name="derivatives">The symbols to solve for, at most three.</param>
    /// <exception cref="InputException">The equations do not give each derivative one value.</exception>
    public static Expression[] Solve(Expression[] residuals, string[] derivatives)
    {
        string names = string.Join(" and ", derivatives);
        if (residuals.Length != derivatives.Length)
        {
            throw new InputException(
                $"There must be one equation for each of {names}, not {residuals.Length} in all.");
        }

        Dictionary<Expression, int> degrees = Expression.Fold<int>(residuals, (node, operands) => Degree(node, operands, derivatives));
        if (Array.Exists(residuals, residual => degrees[residual] > 1))
        {
            throw new InputException(
                $"The equation is not linear in {names}, so it may have several solutions. Write one as \"{derivatives[0]} = …\".");
        }

        Dictionary<string, Expression> zeros = derivatives.ToDictionary(name => name, _ => (Expression)0);
        Expression[][] matrix = Array.ConvertAll(residuals, residual => Array.ConvertAll(derivatives, residual.Differentiate));
        Expression[] right = Array.ConvertAll(residuals, residual => -residual.Substitute(zeros));
        Expression determinant = Determinant(matrix);
        if (determinant.Constant == 0)
            throw new InputException($"The equations do not determine {names}. Write \"{derivatives[0]} = …\".");

        // Cramer's rule.
        return [.. derivatives.Select((_, column) =>
            Determinant([.. matrix.Select(Expression[] (row, index) => [.. row[..column], right[index], .. row[(column + 1)..]])])
                / determinant)];
    }

    // 0 for a node without the derivatives, 1 for one that is linear in them, and 2 for any other.
    private static int Degree(Expression node, int[] operands, string[] derivatives) =>
        node.Operation is null ? (derivatives.Contains(node.SymbolName) ? 1 : 0)
        : node.Operation == Operators.Multiply ? Math.Min(2, operands.Sum())
        : node.Operation == Operators.Add || node.Operation == Operators.Subtract || node.Operation == Operators.Negate
            || (node.Operation == Operators.Divide && operands[1] == 0) ? operands.Max()
        : operands.Max() > 0 ? 2 : 0;

    private static Expression Determinant(Expression[][] matrix) => matrix is [[var only]] ? only : matrix
        .Select((row, index) =>
            (index % 2 == 0 ? row[0] : -row[0]) * Determinant([.. matrix.Where((_, other) => other != index).Select(rest => rest[1..])]))
        .Aggregate((sum, term) => sum + term);
}

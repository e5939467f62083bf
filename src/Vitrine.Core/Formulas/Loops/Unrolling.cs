namespace Vitrine.Formulas.Loops;

/// <summary>Writes short iterations out, for code that looks for a polynomial or weighs a formula by its size.</summary>
internal static class Unrolling
{
    private const int LargestSize = 5000;

    /// <summary>
    /// The expression with no loop that depends on the variables; null if that would be too large, or if it has such an integral.
    /// It evaluates no loop, so it is always quick.
    /// </summary>
    public static Expression? WriteOut(Expression root, string[] variables, IReadOnlyDictionary<string, double> parameters)
    {
        if (!Expression.InOrder(root).Exists(IsLoop))
            return root;

        double room = LargestSize;
        return Rebuild([root])?[0];

        Expression[]? Rebuild(Expression[] roots)
        {
            Dictionary<Expression, Expression?> rebuilt = Expression.Fold<Expression?>(roots, (node, operands) =>
                node.Operation is not { } operation ? node
                : operands.Contains(null) ? null
                : operation.Loop is { } loop && Expression.InOrder(operands!).Exists(IsVariable)
                    ? Unroll(loop, operands!)?[operation.Output]
                : operands.SequenceEqual(node.Operands.ToArray()) ? node
                : Expression.Apply(operation, operands!));
            return Array.Exists(roots, item => rebuilt[item] is null) ? null : Array.ConvertAll(roots, item => rebuilt[item]!);
        }

        Expression[]? Unroll(Loop loop, Expression[] operands)
        {
            if (loop is not Iteration || Expression.InOrder(operands[0]).Exists(node => IsLoop(node) || IsVariable(node)))
                return null;

            double rounds = Iteration.Rounds(operands[0].Evaluate(parameters));
            room -= rounds * loop.Size;
            Expression[]? states = room >= 0 ? operands[1..^loop.CapturedCount] : null;
            for (int round = 0; round < rounds && states is not null; round++)
            {
                states = loop.Open([.. states, .. operands[^loop.CapturedCount..]]);
                states = loop.HoldsLoop ? Rebuild(states) : states;
            }

            return states;
        }

        bool IsVariable(Expression node) => variables.Contains(node.SymbolName);
    }

    public static bool IsLoop(Expression node) => node.Operation?.Loop is not null;
}

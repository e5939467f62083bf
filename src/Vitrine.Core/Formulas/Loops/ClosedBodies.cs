namespace Vitrine.Formulas.Loops;

/// <summary>The bodies of a <see cref="Loop"/>, with everything that depends on no bound symbol moved out of them.</summary>
/// <param name="Bodies">Expressions in the variables alone.</param>
/// <param name="Variables">The names of the bound symbols, and then of the captured values. They depend only on their places.</param>
/// <param name="Captured">What was moved out.</param>
internal sealed record ClosedBodies(Expression[] Bodies, string[] Variables, Expression[] Captured)
{
    public static ClosedBodies Of(Expression[] bodies, Expression[] bound)
    {
        static Expression Variable(int place) => Expression.Symbol($"${place}");
        var boundByName = bound.Index().ToDictionary(item => item.Item.SymbolName!, item => Variable(item.Index));
        OrderedDictionary<Expression, Expression> captured = [];
        Expression Capture(Expression node) =>
            node.Constant is not null ? node
            : captured.TryGetValue(node, out Expression? known) ? known
            : captured[node] = Variable(bound.Length + captured.Count);

        // Null stands for a node that is the same in every round.
        bodies = Expression.Share(bodies);
        Dictionary<Expression, Expression?> inside = Expression.Fold<Expression?>(bodies, (node, operands) =>
            node.SymbolName is { } name ? boundByName.GetValueOrDefault(name)
            : Array.TrueForAll(operands, operand => operand is null) ? null
            : Expression.Apply(node.Operation!, [.. operands.Select((operand, place) => operand ?? Capture(node[place]))]));

        Expression[] closed = Array.ConvertAll(bodies, body => inside[body] ?? Capture(body));
        return new(closed, [.. Enumerable.Range(0, bound.Length + captured.Count).Select(place => $"${place}")], [.. captured.Keys]);
    }
}

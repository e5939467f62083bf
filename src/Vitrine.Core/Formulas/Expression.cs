namespace Vitrine.Formulas;

/// <summary>
/// An immutable node of a real-valued computation: a constant, a symbol, or an operation on other nodes.
/// Nodes are shared and chains can be very long, so walk them with <see cref="InOrder"/>, never by recursion.
/// </summary>
internal sealed class Expression
{
    private readonly Expression[] operands;

    private Expression(Operation? operation, Expression[] operands, double? constant, string? symbolName)
    {
        Operation = operation;
        this.operands = operands;
        Constant = constant;
        SymbolName = symbolName;
    }

    public Operation? Operation { get; }

    public ReadOnlySpan<Expression> Operands => operands;

    public double? Constant { get; }

    /// <summary>The variable or parameter that this node stands for.</summary>
    public string? SymbolName { get; }

    /// <summary>What the node is, apart from its operands. Nodes with equal labels and the same operands have the same value.</summary>
    public object Label => Operation is { Loop: { } loop } ? (loop, Operation.Output)
        : (object?)Operation ?? (object?)SymbolName ?? BitConverter.DoubleToInt64Bits(Constant!.Value);

    public Expression this[int operand] => operands[operand];

    public static implicit operator Expression(double value) => new(null, [], value, null);

    public static Expression operator -(Expression a) => a.Operation == Operators.Negate ? a[0] : Apply(Operators.Negate, a);

    public static Expression operator +(Expression a, Expression b) =>
        a.Constant == 0 ? b : b.Constant == 0 ? a : Apply(Operators.Add, a, b);

    public static Expression operator -(Expression a, Expression b) =>
        b.Constant == 0 ? a : a.Constant == 0 ? -b : Apply(Operators.Subtract, a, b);

    /// <summary>Drops a product with 0, and with it the other factor's domain. Use <see cref="Apply"/> for what a user typed.</summary>
    public static Expression operator *(Expression a, Expression b) => (a.Constant, b.Constant) switch
    {
        (0, _) or (_, 0) => 0,
        (1, _) => b,
        (_, 1) => a,
        (-1, _) => -b,
        (_, -1) => -a,
        _ => Apply(Operators.Multiply, a, b),
    };

    /// <summary>Drops a quotient of 0, and with it the divisor's domain. Use <see cref="Apply"/> for what a user typed.</summary>
    public static Expression operator /(Expression a, Expression b) =>
        a.Constant == 0 || b.Constant == 1 ? a : Apply(Operators.Divide, a, b);

    public static Expression Symbol(string name) => new(null, [], null, name);

    /// <summary>The operation on these operands, or its value if all are constants. A loop may take long, so it waits.</summary>
    public static Expression Apply(Operation operation, params Expression[] operands) =>
        operation.Loop is null && Array.TrueForAll(operands, operand => operand.Constant is not null)
            ? operation.Evaluate(Array.ConvertAll(operands, operand => operand.Constant!.Value))
            : new Expression(operation, operands, null, null);

    /// <summary>Chooses by a condition that is 1 or 0, as the comparisons in <see cref="Operators"/> give.</summary>
    public static Expression Select(Expression condition, Expression whereTrue, Expression whereFalse) => condition.Constant switch
    {
        { } holds => holds != 0 ? whereTrue : whereFalse,
        null when whereTrue.Constant is { } value && value == whereFalse.Constant => value,
        null => Apply(Operators.Select, condition, whereTrue, whereFalse),
    };

    /// <summary>Every node under the roots, once, operands before the nodes that use them.</summary>
    public static List<Expression> InOrder(params ReadOnlySpan<Expression> roots)
    {
        List<Expression> order = [];
        HashSet<Expression> seen = [];
        Stack<(Expression Node, int Next)> path = [];
        foreach (Expression root in roots)
        {
            if (seen.Add(root))
                path.Push((root, 0));

            while (path.TryPop(out var top))
            {
                if (top.Next == top.Node.operands.Length)
                {
                    order.Add(top.Node);
                    continue;
                }

                path.Push((top.Node, top.Next + 1));
                if (seen.Add(top.Node[top.Next]))
                    path.Push((top.Node[top.Next], 0));
            }
        }

        return order;
    }

    /// <summary>Computes a result for every node under the roots, each from the results of its operands.</summary>
    public static Dictionary<Expression, T> Fold<T>(ReadOnlySpan<Expression> roots, Func<Expression, T[], T> combine)
    {
        Dictionary<Expression, T> results = [];
        foreach (Expression node in InOrder(roots))
            results[node] = combine(node, Array.ConvertAll(node.operands, operand => results[operand]));

        return results;
    }

    /// <summary>The number of nodes under the roots, with those in the bodies of loops.</summary>
    public static long SizeOf(params ReadOnlySpan<Expression> roots)
    {
        List<Expression> nodes = InOrder(roots);
        return nodes.Count + nodes.Select(node => node.Operation?.Loop).Distinct().Sum(loop => loop?.Size ?? 0);
    }

    /// <summary>The same values, with equal symbols and operations merged into one node.</summary>
    public static Expression[] Share(Expression[] roots)
    {
        Dictionary<object[], Expression> known = new(EqualityComparer<object[]>.Create(
            (a, b) => a!.SequenceEqual(b!), key => key.Aggregate(0, HashCode.Combine)));
        Dictionary<Expression, Expression> shared = Fold<Expression>(roots, (node, operands) =>
        {
            // Constants stay apart, since some are recognised by reference.
            if (node.Constant is not null)
                return node;

            object[] key = [node.Label, .. operands.Select(operand => operand.Constant is null ? operand : operand.Label)];
            return known.TryGetValue(key, out Expression? same) ? same : known[key] = new(node.Operation, operands, null, node.SymbolName);
        });
        return Array.ConvertAll(roots, root => shared[root]);
    }

    public Expression Pow(int exponent) => exponent == 1 ? this : Apply(Operators.IntegerPower, this, exponent);

    /// <summary>The exact partial derivative. At a kink or a jump it is that of one side.</summary>
    public Expression Differentiate(string symbol) =>
        Fold<Expression>([this], (node, derivatives) => node.SymbolName == symbol ? 1 : node.ChainRule(derivatives))[this];

    /// <summary>The derivative of this node, from those of its operands.</summary>
    public Expression ChainRule(Expression[] derivatives) =>
        Operation is null || Array.TrueForAll(derivatives, derivative => derivative.Constant == 0)
            ? 0
            : Operation.Derivative(this, derivatives);

    /// <summary>This expression with some symbols replaced.</summary>
    public Expression Substitute(IReadOnlyDictionary<string, Expression> replacements) => Fold<Expression>([this], (node, operands) =>
        node.Operation is { } operation ? Apply(operation, operands)
        : node.SymbolName is { } name ? replacements.GetValueOrDefault(name, node)
        : node)[this];

    /// <summary>The value, without compiling: for a few evaluations. Use a <see cref="Compilation.Kernel"/> for many.</summary>
    public double Evaluate(IReadOnlyDictionary<string, double> symbols) => EvaluateAll([this], symbols)[this];

    /// <summary>The value of every node under the roots.</summary>
    public static Dictionary<Expression, double> EvaluateAll(ReadOnlySpan<Expression> roots, IReadOnlyDictionary<string, double> symbols) =>
        Fold<double>(roots, (node, values) => node.Operation?.Evaluate(values) ?? node.Constant ?? symbols[node.SymbolName!]);
}

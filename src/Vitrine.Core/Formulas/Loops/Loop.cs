using System.Diagnostics;
using Vitrine.Formulas.Compilation;

namespace Vitrine.Formulas.Loops;

/// <summary>
/// A computation that evaluates expressions of its own many times: an <see cref="Iteration"/> or an <see cref="Integral"/>. Those
/// bodies are closed. They know only the loop's <see cref="Variables"/>: the bound ones, and then one for each value that is the same
/// in every round, which the loop takes as an operand. So whatever walks an expression sees a loop as one more operation on its
/// operands. Loops of the same structure are equal. Thread-safe.
/// </summary>
internal abstract class Loop
{
    private static long freshSymbols;

    private readonly object[] structure;
    private readonly int hash;
    private PastRun? lastRun;

    protected Loop(ClosedBodies closed)
    {
        Bodies = closed.Bodies;
        Variables = closed.Variables;
        CapturedCount = closed.Captured.Length;
        Body = new(Bodies, Variables);
        List<Expression> nodes = Expression.InOrder(Bodies);
        Expression[] innerLoops = [.. nodes.Where(node => node.Operation?.Loop is not null)];
        HoldsLoop = innerLoops.Length > 0;
        Size = Expression.SizeOf(Bodies);
        MostOutputs = innerLoops.Select(node => node.Operation!.Loop!.MostOutputs).Append(Bodies.Length).Max();
        HoldsIntegral = innerLoops.Any(node => node.Operation!.Loop is Integral or { HoldsIntegral: true });

        Dictionary<Expression, object> places = nodes.Index().ToDictionary(item => item.Item, item => (object)item.Index);
        structure =
        [
            GetType(), Variables.Length, .. Bodies.Select(body => places[body]),
            .. nodes.SelectMany(node => node.Operands.ToArray().Select(operand => places[operand]).Prepend(node.Label)),
        ];
        hash = structure.Aggregate(0, HashCode.Combine);
    }

    /// <summary>One for each output.</summary>
    public Expression[] Bodies { get; }

    public string[] Variables { get; }

    /// <summary>How many of the last operands, and of the last variables, are values that the bodies take from outside.</summary>
    public int CapturedCount { get; }

    /// <summary>Computes the bodies from the variables.</summary>
    public Kernel Body { get; }

    /// <summary>The number of nodes in the bodies, with those of inner loops.</summary>
    public long Size { get; }

    /// <summary>The number of outputs of this loop or of one within it, whichever is greatest.</summary>
    public int MostOutputs { get; }

    public bool HoldsLoop { get; }

    public bool HoldsIntegral { get; }

    /// <summary>A symbol to bind, which no formula can spell and no other loop uses.</summary>
    public static Expression FreshSymbol() => Expression.Symbol($"${Interlocked.Increment(ref freshSymbols)}$");

    /// <summary>Every output, without compiling the expression round the loop. Each output asks, so the last answer is kept.</summary>
    public double[] Evaluate(double[] operands)
    {
        long[] bits = Array.ConvertAll(operands, BitConverter.DoubleToInt64Bits);
        if (lastRun is { } last && last.OperandBits.SequenceEqual(bits))
            return last.Outputs;

        double[] outputs = new double[Bodies.Length];
        CreateRunner<double>().Run(operands, outputs, outerRounds: 1);
        lastRun = new(bits, outputs);
        return outputs;
    }

    /// <summary>The rounds of this loop alone, from its first operand if that is known; 1 if it does not tell.</summary>
    public abstract double OwnRounds(double? first);

    /// <summary>Working memory for one thread.</summary>
    public abstract ILoopRunner<T> CreateRunner<T>()
        where T : unmanaged;

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is Loop other && hash == other.hash && structure.SequenceEqual(other.structure));

    public override int GetHashCode() => hash;

    /// <summary>The bodies with values for the variables.</summary>
    public Expression[] Open(Expression[] values) => Open(values, Array.ConvertAll(values, _ => (Expression)0)).Values;

    /// <summary>The bodies with values for the variables, and their derivatives, given those of the values.</summary>
    protected (Expression[] Values, Expression[] Derivatives) Open(Expression[] values, Expression[] derivatives)
    {
        Dictionary<string, int> places = Variables.Index().ToDictionary(item => item.Item, item => item.Index);
        var opened = Expression.Fold<(Expression Value, Expression Derivative)>(Bodies, (node, operands) =>
        {
            if (node.Operation is not { } operation)
                return node.SymbolName is { } name ? (values[places[name]], derivatives[places[name]]) : (node, 0);

            Expression value = Expression.Apply(operation, Array.ConvertAll(operands, operand => operand.Value));
            return (value, value.ChainRule(Array.ConvertAll(operands, operand => operand.Derivative)));
        });
        return (Array.ConvertAll(Bodies, body => opened[body].Value), Array.ConvertAll(Bodies, body => opened[body].Derivative));
    }

    protected Expression Output(int output, Expression[] operands) => Expression.Apply(
        new(GetType().Name)
        {
            Loop = this,
            Output = output,
            Value = (_, _, _) => throw new UnreachableException("A loop has more operands than this takes."),
            Bounds = (_, _, _) => throw new UnreachableException("A loop has more operands than this takes."),
            Derivative = Differentiate,
        },
        operands);

    /// <inheritdoc cref="Operation.Derivative"/>
    protected abstract Expression Differentiate(Expression node, Expression[] derivatives);

    private sealed record PastRun(long[] OperandBits, double[] Outputs);
}

/// <summary>Runs a <see cref="Loop"/> on doubles, lanes or intervals. Not thread-safe.</summary>
internal interface ILoopRunner<T>
    where T : unmanaged
{
    /// <param name="operands">The values of the loop's operands.</param>
    /// <param name="outputs">Receives one value for each body. Past a limit the values are undefined.</param>
    /// <param name="outerRounds">The product of the rounds of the loops round this one, which counts toward the limit.</param>
    /// <exception cref="OperationCanceledException">The <see cref="AmbientCancellation"/> asks for it.</exception>
    void Run(ReadOnlySpan<T> operands, Span<T> outputs, double outerRounds);
}

using Vitrine.Formulas;
using Vitrine.Scenes.Materials;

namespace Vitrine.Scenes;

/// <summary>A condition that marks out the part of an object to keep. Immutable and thread-safe.</summary>
public sealed record Clip
{
    private Clip(PointFormula condition)
    {
        Condition = condition;
        Limit.Require(Math.Max(1, ListComparisons().Count), 64, "The number of comparisons in a clip");
    }

    /// <summary>1 where the object is kept, and 0 elsewhere.</summary>
    internal PointFormula Condition { get; }

    /// <summary>Reads a condition in x, y, z and a grid's u and v, such as <c>z &lt; 1 and x^2 + y^2 &gt; r^2</c>.</summary>
    /// <param name="condition">The condition.</param>
    /// <param name="parameters">The values of any other names in it.</param>
    /// <exception cref="InputException">The text is no such condition, or joins more than 64 comparisons.</exception>
    public static Clip Parse(string condition, IReadOnlyDictionary<string, double>? parameters = null)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return new(PointFormula.Parse(condition, parameters, isCondition: true));
    }

    /// <summary>The condition as it was given.</summary>
    public override string ToString() => Condition.Text;

    /// <summary>A condition that has been read already. Clips with equal texts and values are equal.</summary>
    /// <param name="condition">1 or 0, in the symbols x, y, z, u, v and the parameters.</param>
    /// <param name="text">The condition as it was written.</param>
    /// <param name="values">The values of the parameters.</param>
    internal static Clip Of(Expression condition, string text, IReadOnlyDictionary<string, double> values) =>
        new(PointFormula.Of(condition, text, values));

    /// <summary>The clip that keeps what both keep. Null keeps everything.</summary>
    internal Clip And(Clip? other) => other is null || other == this ? this : new(Condition.And(other.Condition));

    /// <summary>What the condition joins with and, or and not. The formula compiler writes all three as selections.</summary>
    internal List<Expression> ListComparisons()
    {
        List<Expression> comparisons = [];
        HashSet<Expression> seen = [];
        Stack<Expression> pending = new([Condition.Expression]);
        while (pending.TryPop(out Expression? node))
        {
            if (node.Constant is not null || !seen.Add(node))
                continue;

            if (node.Operation != Operators.Select)
                comparisons.Add(node);

            for (int operand = 2; operand >= 0 && node.Operation == Operators.Select; operand--)
                pending.Push(node[operand]);
        }

        return comparisons;
    }

    /// <summary>Whether the condition holds where just those of its comparisons do whose bits are set.</summary>
    internal bool HoldsGiven(ulong truths)
    {
        List<Expression> comparisons = ListComparisons();
        return Expression.Fold<bool>([Condition.Expression], (node, holds) =>
            comparisons.IndexOf(node) is >= 0 and var index ? ((truths >> index) & 1) != 0
            : node.Operation == Operators.Select ? holds[holds[0] ? 1 : 2]
            : node.Constant == 1)[Condition.Expression];
    }
}

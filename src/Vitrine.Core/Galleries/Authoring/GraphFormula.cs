using Vitrine.Formulas;
using Vitrine.Formulas.Builtins;
using Vitrine.Formulas.Loops;

namespace Vitrine.Galleries.Authoring;

/// <summary>What the formula of a graph tells about the axes that suit it.</summary>
internal static class GraphFormula
{
    // Enough to tell sin(k x) from sin(x/k), whose fifth term has no simple rate.
    private const int RoundsLookedAt = 5;

    /// <summary>Whether a coordinate is just a variable, perhaps multiplied and shifted by numbers.</summary>
    public static bool IsScaleOf(Expression coordinate, string variable)
    {
        while (coordinate.Operands is [var left, var right] && (left.Constant ?? right.Constant) is not null
            && (coordinate.Operation == Operators.Add || coordinate.Operation == Operators.Subtract
                || coordinate.Operation == Operators.Multiply || (coordinate.Operation == Operators.Divide && left.Constant is null)))
        {
            coordinate = left.Constant is null ? left : right;
        }

        return coordinate.SymbolName == variable;
    }

    /// <summary>Whether the variable has sines, cosines or tangents, all of simple multiples of it, as in sin 2x + cos(x/3).</summary>
    public static bool IsPeriodicInPi(Expression[] expressions, string variable)
    {
        bool hasWave = false;
        foreach (Expression node in Expression.InOrder([.. expressions, .. Expression.InOrder(expressions).SelectMany(FirstRounds)]))
        {
            if (node.Operation != Functions.Sin && node.Operation != Functions.Cos && node.Operation != Functions.Tan)
                continue;

            if (node[0].Differentiate(variable).Constant is not { } rate || Math.Abs((12 * rate) - Math.Round(12 * rate)) > 1e-9)
                return false;

            hasWave |= rate != 0;
        }

        return hasWave;
    }

    /// <summary>The first rounds of a sum, a product or an iteration, written out. Other nodes have none.</summary>
    private static Expression[] FirstRounds(Expression node)
    {
        if (node.Operation?.Loop is not Iteration loop)
            return [];

        Expression[] states = [.. node.Operands.Slice(1, loop.Bodies.Length)];
        double rounds = node[0].Constant is { } count ? Math.Min(Iteration.Rounds(count), RoundsLookedAt) : RoundsLookedAt;
        for (int round = 0; round < rounds; round++)
            states = loop.Open([.. states, .. node.Operands[^loop.CapturedCount..]]);

        return [states[node.Operation.Output]];
    }
}

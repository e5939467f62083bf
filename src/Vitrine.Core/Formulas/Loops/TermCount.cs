using Vitrine.Formulas.Parsing;

namespace Vitrine.Formulas.Loops;

/// <summary>Counts the terms of loops before they run, as far as the counts depend on no variable.</summary>
internal static class TermCount
{
    /// <summary>The refusal of the first loop that constant limits give too many terms, or null. It runs no loop.</summary>
    public static string? Objection(Expression[] roots) => Objection(roots, _ => null, outerRounds: 1, runsLoops: false);

    /// <exception cref="InputException">With these parameters, a loop has too many terms whatever the variables are.</exception>
    public static void Require(Expression[] roots, IReadOnlyDictionary<string, double> parameters, IReadOnlyList<string> variables)
    {
        double? Known(string name) => !variables.Contains(name) && parameters.TryGetValue(name, out double value) ? value : null;
        if (Objection(roots, Known, outerRounds: 1, runsLoops: true) is { } objection)
            throw new InputException(objection);
    }

    /// <summary>About how many terms one value takes, without those of inner loops and of counts that depend on a variable.</summary>
    public static double Estimate(Expression value, IReadOnlyDictionary<string, double> parameters)
    {
        bool IsKnown(Expression node) => node.Operation?.Loop is null && (node.SymbolName is not { } name || parameters.ContainsKey(name));
        return Expression.InOrder(value).Where(node => node.Operation?.Loop is not null).Sum(node =>
            node.Operation!.Loop!.OwnRounds(Expression.InOrder(node[0]).TrueForAll(IsKnown) ? node[0].Evaluate(parameters) : null));
    }

    private static string? Objection(Expression[] roots, Func<string, double?> symbols, double outerRounds, bool runsLoops)
    {
        if (!Expression.InOrder(roots).Exists(node => node.Operation?.Loop is not null))
            return null;

        string? objection = null;
        HashSet<(Loop, string Operands)> seen = [];
        Expression.Fold<double?>(roots, (node, operands) =>
        {
            if (node.Operation is not { } operation)
                return node.Constant ?? symbols(node.SymbolName!);

            if (operation.Loop is { } loop && seen.Add((loop, string.Join(' ', operands))))
                objection ??= Objection(loop, operands, outerRounds);

            return objection is not null || operands.Contains(null) || (operation.Loop is not null && !runsLoops)
                ? null
                : operation.Evaluate(Array.ConvertAll(operands, operand => operand!.Value));
        });
        return objection;
    }

    private static string? Objection(Loop loop, double?[] operands, double outerRounds)
    {
        double rounds = outerRounds * loop.OwnRounds(operands[0]);
        if (rounds > Limits.Terms)
            return Limits.TooManyTerms(rounds, isNested: outerRounds > 1);

        var captured = loop.Variables[^loop.CapturedCount..].Zip(operands[^loop.CapturedCount..]).ToDictionary();
        return loop.HoldsLoop ? Objection(loop.Bodies, captured.GetValueOrDefault, rounds, runsLoops: false) : null;
    }
}

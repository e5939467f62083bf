using System.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The Airy functions and their derivatives.</summary>
internal static class AiryRows
{
    public static Function[] Rows { get; } = [.. Family("Ai", Airy.Ai, Airy.Ai), .. Family("Bi", Airy.Bi, Airy.Bi)];

    // The first operand is 0 for the function and 1 for its derivative. The equation w″ = zw leads back from the one to the other.
    private static Function[] Family(string symbol, Func<int, double, double> real, Func<int, Complex, Complex> complex)
    {
        string name = "airy" + symbol;
        string Spell(string order, string z) => $"{name}{(order == "0" ? "" : "Prime")}({z})";
        Operation operation = new(name)
        {
            Value = (order, x, _) => real((int)order, x),
            Bounds = (order, x, _) => AiryBounds.Real(real, (int)order.Low, x),
            Derivative = (f, d) => (f[0].Constant == 0 ? 1 : f[1]) * Apply(f.Operation!, 1 - f[0], f[1]) * d[1],
            Spelling = texts => Spell(texts[0], texts[1]),
        };
        HolomorphicOperation? holomorphic = null;
        holomorphic = new(Spell)
        {
            Value = (order, z) => complex((int)order, z),
            Spread = (order, z) => AiryBounds.Spread(complex, (int)order, z),
            Derivative = (order, z) => (order.Constant == 0 ? 1 : z) * holomorphic!.Of(1 - order, z),
        };
        Function Row(int order, string[] names, string? latex) =>
            new() { Names = names, Real = x => Apply(operation, order, x[0]), Complex = z => holomorphic.Of(order, z[0]), Latex = latex };
        return [Row(0, [name, "airy_" + symbol], $@"\operatorname{{{symbol}}}"), Row(1, [name + "Prime"], null)];
    }
}

using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>Riemann's zeta function and its derivatives. The first operand is the order of the derivative, a constant.</summary>
internal static class ZetaRows
{
    private static readonly Operation RealZeta = new("zetaDerivative")
    {
        Value = (n, s, _) => Zeta.Real((int)n, s),
        Bounds = (n, s, _) => ZetaBounds.Real((int)n.Low, s),
        Derivative = (f, d) => Apply(RealZeta!, f[0] + 1, f[1]) * d[1],
        IsSlow = true,
        Spelling = texts => Spell(texts[0], texts[1]),
    };

    private static readonly HolomorphicOperation ComplexZeta = new(Spell)
    {
        Value = (n, s) => Zeta.Derivative((int)n, s),
        Spread = (n, s) => ZetaBounds.Spread((int)n, s),
        Derivative = (n, s) => ComplexZeta!.Of(n + 1, s),
    };

    public static Function[] Rows =>
    [
        new() { Names = ["zeta"], Real = x => Apply(RealZeta, 0, x[0]), Complex = z => ComplexZeta.Of(0, z[0]), Latex = @"\zeta" },
        Function.Of(RealZeta) with
        {
            Arity = 2,
            HasOrder = true,
            RealArguments = [0],
            Complex = z => ComplexZeta.Of(z[0].Re, z[1]),
            Latex = @"\zeta^{(#1)}\left(#2\right)",
        },
    ];

    private static string Spell(string order, string s) => order == "0" ? $"zeta({s})" : $"zetaDerivative({order}, {s})";
}

using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>sin(x)/x and its derivatives.</summary>
internal static class SincRows
{
    private static readonly Operation Sinc = new("sincDerivative")
    {
        Value = (n, x, _) => CardinalSine.Derivative((int)n, x),
        Bounds = (n, x, _) => SmoothBounds.Of(
            x, at => CardinalSine.Derivative((int)n.Low, at), chord => Limit(n.Low + 2, chord.Clearance), Limit(n.Low, x.Abs().Low)),
        Derivative = (f, d) => Apply(Sinc!, f[0] + 1, f[1]) * d[1],
        Spelling = texts => texts[0] == "0" ? $"sinc({texts[1]})" : $"sincDerivative({texts[0]}, {texts[1]})",
    };

    public static Function[] Rows =>
    [
        new()
        {
            Names = ["sinc"],
            Real = x => Apply(Sinc, 0, x[0]),
            Complex = z => ComplexExpression.Select(Functions.IsZero(z[0].Modulus), 1, ComplexMath.Sin(z[0]) / z[0]),
        },
        Function.Of(Sinc) with { Arity = 2, HasOrder = true },
    ];

    // Both limits come from the integral of tⁿ cos(xt + nπ/2) over [0, 1]; the second by parts.
    private static double Limit(double order, double distance) => Math.Min(1 / (order + 1), (order == 0 ? 1 : 2) / Math.Abs(distance));
}

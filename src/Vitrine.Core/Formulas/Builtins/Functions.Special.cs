using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins;

// The gamma function, its relatives, and the complete elliptic integral.
internal static partial class Functions
{
    /// <summary>The highest order of derivative that may be typed as an argument.</summary>
    public const int MaxOrder = 20;

    public static readonly Operation Gamma = Row(new("gamma")
    {
        Value = (a, _, _) => SpecialFunctions.Gamma(a),
        Bounds = (a, _, _) => IntervalMath.Gamma(a),
        Derivative = (f, d) => f * Digamma(f[0]) * d[0],
    }, new() { Complex = z => ComplexMath.Gamma(z[0]), ComplexSize = 300, Latex = @"\Gamma" });

    public static readonly Operation Beta = Row(new("beta")
    {
        Value = (a, b, _) => SpecialFunctions.Beta(a, b),
        Bounds = (a, b, _) => IntervalMath.Beta(a, b),
        Derivative = (f, d) => f * ((Digamma(f[0]) * d[0]) + (Digamma(f[1]) * d[1]) - (Digamma(f[0] + f[1]) * (d[0] + d[1]))),
    }, new() { Arity = 2, Complex = z => ComplexMath.Beta(z[0], z[1]), ComplexSize = 900, Latex = @"\mathrm{B}" });

    /// <summary>K(m), whose argument is the parameter m = k², not the modulus k.</summary>
    public static readonly Operation EllipticK = Row(new("ellipK")
    {
        Value = (a, _, _) => SpecialFunctions.EllipticK(a),
        Bounds = (a, _, _) => IntervalMath.EllipticK(a, 0),
        Derivative = (f, d) => Apply(EllipticKDerivative!, 1, f[0]) * d[0],
    }, new()
    {
        Names = ["EllipticK"],
        Complex = z => ComplexMath.EllipticK(z[0]),
        ComplexSize = 400,
        LeavesReals = m => IsNegative(1 - m),
        Latex = @"\operatorname{K}",
    });

    /// <summary>A derivative of ψ = Γ′/Γ; the first operand is its order, a constant.</summary>
    public static readonly Operation Polygamma = Row(new("polygamma")
    {
        Value = (n, a, _) => SpecialFunctions.Polygamma(a, (int)n),
        Bounds = (n, a, _) => IntervalMath.Polygamma(a, (int)n.Low),
        Derivative = (f, d) => Apply(Polygamma!, f[0] + 1, f[1]) * d[1],
    }, new() { Arity = 2, HasOrder = true, Latex = @"\psi^{(#1)}\left(#2\right)" });

    /// <summary>A derivative of K; the first operand is its order, a constant.</summary>
    public static readonly Operation EllipticKDerivative = Row(new("ellipKDerivative")
    {
        Value = (n, m, _) => SpecialFunctions.EllipticK(m, (int)n),
        Bounds = (n, m, _) => IntervalMath.EllipticK(m, (int)n.Low),
        Derivative = (f, d) => Apply(EllipticKDerivative!, f[0] + 1, f[1]) * d[1],
    }, new() { Arity = 2, HasOrder = true, Latex = @"\operatorname{K}^{(#1)}\left(#2\right)" });

    public static Expression Digamma(Expression a) => Apply(Polygamma, 0, a);
}

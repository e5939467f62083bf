using System.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Builtins.Functions;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The elliptic integrals E(m), E(φ, m) and F(φ, m), which take the parameter m = k² as ellipK does.</summary>
internal static class EllipticIntegralRows
{
    private static readonly Operation CompleteE = new("ellipE")
    {
        Value = (m, _, _) => EllipticIntegrals.CompleteE(m),
        Bounds = (m, _, _) => IntervalMath.Falling(IntervalMath.Within(m, double.NegativeInfinity, 1), EllipticIntegrals.CompleteE),
        Derivative = (f, d) => (((1 - f[0]) * Apply(EllipticKDerivative, 1, f[0])) - (Apply(EllipticK, f[0]) / 2)) * d[0],
    };

    private static readonly Operation F =
        RealIntegral("ellipF", (angle, m) => EllipticIntegrals.Incomplete(angle, m).F, isFirstKind: true);

    private static readonly Operation E =
        RealIntegral("ellipE", (angle, m) => EllipticIntegrals.Incomplete(angle, m).E, isFirstKind: false);

    private static readonly HolomorphicOperation ComplexF =
        ComplexIntegral("ellipF", (m, angle) => EllipticIntegrals.Incomplete(angle, m).F, isFirstKind: true);

    private static readonly HolomorphicOperation ComplexE =
        ComplexIntegral("ellipE", (m, angle) => EllipticIntegrals.Incomplete(angle, m).E, isFirstKind: false);

    public static Function[] Rows =>
    [
        Function.Of(CompleteE, "EllipticE") with
        {
            Complex = z => ComplexMath.EllipticE(z[0]),
            ComplexSize = 600,
            LeavesReals = m => IsNegative(1 - m),
            Latex = @"\operatorname{E}",
            Overload = Row(E, ComplexE),
        },
        Row(F, ComplexF, "EllipticF", "ellipkinc"),
        Row(E, ComplexE) with { Names = ["ellipeinc"] },
    ];

    /// <summary>A quotient by m, or its limit at m = 0 where the quotient would have lost half its digits.</summary>
    public static ComplexExpression OverSmall(ComplexExpression top, Expression m, ComplexExpression limit) =>
        ComplexExpression.Select(Apply(Operators.Less, Apply(Abs, m), 1e-8), limit, top / m);

    private static Function Row(Operation real, HolomorphicOperation complex, params string[] names) => Function.Of(real, names) with
    {
        Arity = 2,
        RealArguments = [1],
        Complex = z => complex.Of(z[1].Re, z[0]),
        ArgumentsLeaveReals = x => Apply(Operators.Less, 1, x[1] * Apply(Sin, Apply(Min, Apply(Abs, x[0]), Math.PI / 2)).Pow(2)),
        Latex = $@"\operatorname{{{real.Name[^1]}}}",
    };

    private static Operation RealIntegral(string name, Func<double, double, double> integral, bool isFirstKind) => new(name)
    {
        Value = (angle, m, _) => integral(angle, m),
        Bounds = (angle, m, _) => EllipticBounds.Integral(angle, m, integral),
        Derivative = (f, d) =>
        {
            Expression root = Apply(Sqrt, 1 - (f[1] * Apply(Sin, f[0]).Pow(2)));
            return (isFirstKind ? d[0] / root : d[0] * root)
                + (ByParameter(isFirstKind, f[0], f[1], root, Apply(F, f[0], f[1]), Apply(E, f[0], f[1])).Re * d[1]);
        },
    };

    private static HolomorphicOperation ComplexIntegral(string name, Func<double, Complex, Complex> integral, bool isFirstKind)
    {
        static ComplexExpression Root(Expression m, ComplexExpression angle) => ComplexMath.Sqrt(1 - (m * ComplexMath.Sin(angle).Pow(2)));
        return new((m, angle) => $"{name}({angle}, {m})")
        {
            Value = integral,
            Spread = (m, angle) => EllipticBounds.IntegralSpread(m, angle, isFirstKind ? -0.5 : 0.5),
            Derivative = (m, angle) => isFirstKind ? 1 / Root(m, angle) : Root(m, angle),
            ParameterDerivative = (m, angle) =>
                ByParameter(isFirstKind, angle, m, Root(m, angle), ComplexF.Of(m, angle), ComplexE.Of(m, angle)),
        };
    }

    // DLMF 19.4.5 and 19.4.6. The root is that of 1 − m sin² φ.
    private static ComplexExpression ByParameter(
        bool isFirstKind, ComplexExpression angle, Expression m, ComplexExpression root, ComplexExpression f, ComplexExpression e)
    {
        ComplexExpression wave = 0.5 * ComplexMath.Sin(2 * angle), ofE = 0.5 * OverSmall(e - f, m, 0.5 * (wave - angle));
        if (!isFirstKind)
            return ofE;

        // The limit at m = 1 holds while (1 − m) / cos² φ is small.
        ComplexExpression cos = ComplexMath.Cos(angle), limit = 0.25 * ((ComplexMath.Sin(angle) / cos.Pow(2)) - f);
        Expression isNextToOne = Apply(
            Operators.Less, Apply(Abs, 1 - m), Select(IsNegative(Apply(Abs, angle.Re) - (Math.PI / 2)), 1e-8 * cos.Modulus.Pow(2), 0));
        return ComplexExpression.Select(isNextToOne, limit, (ofE + (0.5 * (f - (wave / root)))) / (1 - m));
    }
}

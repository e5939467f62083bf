using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Builtins.Functions;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The elliptic functions of Jacobi and Weierstrass. The operations of Jacobi's take u, m and 1 − m.</summary>
internal static class EllipticFunctionRows
{
    private static readonly Operation Sn = Jacobi(
        "sn", (u, m, rest) => JacobiFunctions.Values(u, m, rest).Sn, (f, d) => At(Cn!, f) * ChangeOfAmplitude(f, d));

    private static readonly Operation Cn = Jacobi(
        "cn", (u, m, rest) => JacobiFunctions.Values(u, m, rest).Cn, (f, d) => -(At(Sn, f) * ChangeOfAmplitude(f, d)));

    private static readonly Operation Dn = Jacobi(
        "dn",
        (u, m, rest) => JacobiFunctions.Values(u, m, rest).Dn,
        (f, d) => (DnByParameter(f) * d[1]) - (f[1] * At(Sn, f) * At(Cn, f) * d[0]));

    private static readonly Operation Epsilon = new("jacobiEpsilon")
    {
        Value = JacobiFunctions.Epsilon,
        Bounds = EllipticBounds.Epsilon,
        Derivative = (f, d) => (At(Dn, f) * ChangeOfAmplitude(f, d)) - (IntegralOfSnSquared(f) / 2 * d[1]),
        Spelling = texts => $"jacobiEpsilon({texts[0]}, {texts[1]})",
    };

    private static readonly Operation Root = new("weierstrassRoot")
    {
        Value = (g2, g3, _) => JacobiFunctions.WeierstrassRoot(g2, g3),
        Bounds = (g2, g3, _) => EllipticBounds.WeierstrassRoot(g2, g3),
        Derivative = (f, d) => ((f * d[0]) + d[1]) / ((12 * f.Pow(2)) - f[0]),
    };

    public static Function[] Rows =>
    [
        Row(Sn, "JacobiSN") with { Complex = z => Values(z[0], z[1].Re).Sn },
        Row(Cn, "JacobiCN") with { Complex = z => Values(z[0], z[1].Re).Cn },
        Row(Dn, "JacobiDN") with { Complex = z => Values(z[0], z[1].Re).Dn },
        Row(Epsilon),
        Function.Of(Root) with { Arity = 2 },
        WeierstrassRow("weierstrassP", isDerivative: false) with { Latex = @"\wp" },
        WeierstrassRow("weierstrassPPrime", isDerivative: true),
    ];

    private static Operation Jacobi(
        string name, Func<double, double, double, double> value, Func<Expression, Expression[], Expression> derivative) => new(name)
        {
            Value = value,
            Bounds = (u, m, complement) => EllipticBounds.Jacobi(u, m, complement, value),
            Derivative = derivative,
            Spelling = texts => $"{name}({texts[0]}, {texts[1]})",
        };

    private static Function Row(Operation operation, params string[] otherNames) =>
        Function.Of(operation, otherNames) with { Arity = 2, RealArguments = [1], Real = x => Apply(operation, x[0], x[1], 1 - x[1]) };

    private static Function WeierstrassRow(string name, bool isDerivative) => new()
    {
        Names = [name],
        Arity = 3,
        RealArguments = [1, 2],
        Real = x => Weierstrass(x[0], x[1], x[2], isDerivative).Re,
        Complex = z => Weierstrass(z[0], z[1].Re, z[2].Re, isDerivative),
        ComplexSize = 150,
    };

    private static Expression At(Operation operation, Expression f) => Apply(operation, f[0], f[1], f[2]);

    private static Expression IntegralOfSnSquared(Expression f) =>
        EllipticIntegralRows.OverSmall(f[0] - At(Epsilon, f), f[1], (f[0] - (At(Sn, f) * At(Cn, f))) / 2).Re;

    // The derivatives by m are quotients by 1 − m (DLMF 22.13), which give way to their limits next to m = 1.
    private static Expression ChangeOfAmplitude(Expression f, Expression[] d)
    {
        Expression u = f[0], sn = At(Sn, f), cn = At(Cn, f), dn = At(Dn, f), top = (sn * cn) - (dn * (u - IntegralOfSnSquared(f)));
        return (dn * d[0]) + (Select(IsNextToOne(f), ((u * cn) - (sn / cn)) / 4, top / (2 * f[2])) * d[1]);
    }

    private static Expression DnByParameter(Expression f)
    {
        Expression u = f[0], sn = At(Sn, f), cn = At(Cn, f), top = (f[1] * cn * (u - IntegralOfSnSquared(f))) - (sn * At(Dn, f));
        return sn * Select(IsNextToOne(f), -((u * cn) + (sn / cn)) / 4, top / (2 * f[2]));
    }

    // The limit holds while (1 − m) cosh² u is small.
    private static Expression IsNextToOne(Expression f) => Apply(Operators.LessOrEqual, Apply(Abs, f[2]), 1e-8 * At(Cn, f).Pow(2));

    // The addition theorem, with Jacobi's imaginary transformation for the functions of iy (DLMF 22.8 and 22.6).
    private static (ComplexExpression Sn, ComplexExpression Cn, ComplexExpression Dn) Values(ComplexExpression z, Expression m)
    {
        Expression rest = 1 - m, s = Apply(Sn, z.Re, m, rest), c = Apply(Cn, z.Re, m, rest), d = Apply(Dn, z.Re, m, rest);
        if (z.IsReal)
            return (s, c, d);

        Expression s1 = Apply(Sn, z.Im, rest, m), c1 = Apply(Cn, z.Im, rest, m), d1 = Apply(Dn, z.Im, rest, m);

        // This is 1 − d² s1², in a form that does not cancel for m ≥ 0, and keeps the bounds tight.
        Expression below = c1.Pow(2) + (m * (s * s1).Pow(2));
        return (
            new ComplexExpression(s * d1, c * d * s1 * c1) / below,
            new ComplexExpression(c * c1, -(s * d * s1 * d1)) / below,
            new ComplexExpression(d * c1 * d1, -(m * s * c * s1)) / below);
    }

    // With a simple real root e and h² = 3e² − g₂/4, ℘(z) = e + h (cn / (sn dn))² at z√h and m = ½ − 3e/4h, whatever the discriminant.
    private static ComplexExpression Weierstrass(ComplexExpression z, Expression g2, Expression g3, bool isDerivative)
    {
        Expression e = Apply(Root, g2, g3), h = Apply(Sqrt, (3 * e.Pow(2)) - (g2 / 4)), scale = Apply(Sqrt, h), m = 0.5 - (0.75 * e / h);
        var (sn, cn, dn) = Values(z * scale, m);
        ComplexExpression value = isDerivative
            ? -2 * h * scale * cn * (dn.Pow(2) - (m * (sn * cn).Pow(2))) / (sn * dn).Pow(3)
            : e + (h * (cn / (sn * dn)).Pow(2));
        return ComplexExpression.Select(IsZero(h), isDerivative ? -2 * z.Pow(-3) : z.Pow(-2), value);
    }
}

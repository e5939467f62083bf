using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Builtins.Functions;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The classical orthogonal polynomials with the degree first, their associated forms, and spherical harmonics.</summary>
internal static class PolynomialRows
{
    private const int MaxDegree = OrthogonalPolynomials.MaxDegree;

    // Beyond this order the factor of an associated Legendre function overflows.
    private const int MaxLegendreOrder = 150;

    private static readonly Operation Gegenbauer = new("gegenbauerC")
    {
        Value = OrthogonalPolynomials.Gegenbauer,
        Bounds = PolynomialBounds.Gegenbauer,
        Derivative = (f, d) => Derivative(f, d, 2 * f[1] * Apply(Gegenbauer!, f[0] - 1, f[1] + 1, f[2]))
            + Parameters.Difference(f[1], d[1], lambda => Apply(Gegenbauer!, f[0], lambda, f[2])),
    };

    private static readonly Operation Chebyshev = new("chebyshevT")
    {
        Value = (n, x, _) => OrthogonalPolynomials.Chebyshev(n, x),
        Bounds = (n, x, _) => PolynomialBounds.Chebyshev(n, x),
        Derivative = (f, d) => Derivative(f, d, f[0] * Apply(Gegenbauer, f[0] - 1, 1, f[1])),
    };

    private static readonly Operation Hermite = new("hermiteH")
    {
        Value = (n, x, _) => OrthogonalPolynomials.Hermite(n, x),
        Bounds = (n, x, _) => PolynomialBounds.Hermite(n, x),
        Derivative = (f, d) => Derivative(f, d, 2 * f[0] * Apply(Hermite!, f[0] - 1, f[1])),
    };

    private static readonly Operation Laguerre = new("laguerreL")
    {
        Value = OrthogonalPolynomials.Laguerre,
        Bounds = PolynomialBounds.Laguerre,
        Derivative = (f, d) => Derivative(f, d, -Apply(Laguerre!, f[0] - 1, f[1] + 1, f[2]))
            + Parameters.Difference(f[1], d[1], a => Apply(Laguerre!, f[0], a, f[2])),
    };

    private static readonly Operation SphericalLegendre = new("sphericalLegendre")
    {
        Value = OrthogonalPolynomials.SphericalLegendre,
        Bounds = PolynomialBounds.SphericalLegendre,
        Derivative = (f, d) => Derivative(f, d, (Ladder(f, 1) - Ladder(f, -1)) / 2)
            + Parameters.Whole(d[1], "order of a spherical harmonic"),
    };

    public static Function[] Rows =>
    [
        Row(["legendreP", "eval_legendre", "legendre_P"], "P", x => Apply(Gegenbauer, LegendreDegree(x[0]), 0.5, x[1]), -MaxDegree) with
        {
            Overload = Row(["legendreP"], "P", AssociatedLegendre, -MaxDegree, "^{#2}") with
            {
                Objection = x => Parameters.Check(x[0], "degree", -MaxDegree, MaxDegree)
                    ?? Parameters.Check(x[1], "order", -MaxLegendreOrder, MaxLegendreOrder),
            },
        },
        Row(["hermiteH", "hermite", "eval_hermite"], "H", x => Apply(Hermite, x), 0),
        Row(["laguerreL", "eval_laguerre"], "L", x => Apply(Laguerre, x[0], 0, x[1]), 0) with
        {
            Overload = Row(["laguerreL"], "L", x => Apply(Laguerre, x), 0, "^{(#2)}"),
        },
        Row(["assoc_legendre"], "P", AssociatedLegendre, -MaxDegree, "^{#2}"),
        Row(["assoc_laguerre", "eval_genlaguerre"], "L", x => Apply(Laguerre, x), 0, "^{(#2)}"),
        Row(["chebyshevT", "chebyt", "eval_chebyt"], "T", x => Apply(Chebyshev, Apply(Abs, x[0]), x[1]), -MaxDegree),
        Row(["chebyshevU", "chebyu", "eval_chebyu"], "U", x => Apply(Gegenbauer, x[0], 1, x[1]), 0),
        Row(["gegenbauerC", "gegenbauer", "eval_gegenbauer"], "C", x => Apply(Gegenbauer, x), 0, "^{(#2)}"),
        Function.Of(SphericalLegendre) with { Arity = 3, Objection = CheckHarmonic },
        new()
        {
            Names = ["sphericalY"],
            Arity = 4,
            Objection = CheckHarmonic,
            Real = x => Apply(SphericalLegendre, x[0], Apply(Abs, x[1]), x[2])
                * Select(IsZero(x[1]), 1, Math.Sqrt(2) * Select(IsNegative(x[1]), Apply(Sin, -x[1] * x[3]), Apply(Cos, x[1] * x[3]))),
            Latex = @"\operatorname{Y}_{#1, #2}\left(#3, #4\right)",
        },
    ];

    // A superscript stands for a further argument between the degree and x.
    private static Function Row(
        string[] names, string symbol, Func<Expression[], Expression> value, int lowest, string? superscript = null) => new()
        {
            Names = names,
            Arity = superscript is null ? 2 : 3,
            Objection = x => Parameters.Check(x[0], "degree", lowest, MaxDegree),
            Real = value,
            Latex = $@"\operatorname{{{symbol}}}_{{#1}}{superscript}\left(#{(superscript is null ? 2 : 3)}\right)",
        };

    private static string? CheckHarmonic(Expression[] x) =>
        Parameters.Check(x[0], "degree", 0, MaxDegree) ?? Parameters.Check(x[1], "order", -MaxDegree, MaxDegree);

    // The slope is made of polynomials of one degree less, of which the degree 0 has none.
    private static Expression Derivative(Expression f, Expression[] d, Expression slope) =>
        (Select(IsZero(f[0]), 0, slope) * d[^1]) + Parameters.Whole(d[0], "degree of a polynomial or a spherical harmonic");

    // The harmonic whose order is one step away, with the weight of the ladder operator.
    private static Expression Ladder(Expression f, int step) =>
        Apply(Sqrt, Apply(Max, (f[0] * (f[0] + 1)) - (f[1] * (f[1] + step)), 0)) * Apply(SphericalLegendre, f[0], f[1] + step, f[2]);

    // The degrees n and −n − 1 give the same function.
    private static Expression LegendreDegree(Expression n) => Apply(Max, n, -n - 1);

    // Ferrers' function is a multiple of (1 − x²)^(|m|/2) times a Gegenbauer polynomial (DLMF 18.11.1 and 14.9.3).
    private static Expression AssociatedLegendre(Expression[] arguments)
    {
        Expression n = LegendreDegree(arguments[0]), m = arguments[1], x = arguments[2], size = Apply(Abs, m);
        Expression factor = Select(
            IsNegative(m),
            1 / (Apply(Power, 2, size) * Apply(Gamma, size + 1)) / Apply(CountingRows.Binomial, n + size, 2 * size),
            Apply(Power, -2, m) * (Apply(Gamma, m + 0.5) / Math.Sqrt(Math.PI)));
        Expression isInRange = Apply(Operators.Equal, Apply(Min, Apply(Floor, size), MaxLegendreOrder), size);
        Expression weight = Select(IsZero(factor), double.NaN, factor) * Apply(Power, (1 - x) * (1 + x), size / 2);
        Expression value = Apply(Operators.Multiply, weight, Apply(Gegenbauer, n - size, size + 0.5, x));

        // An order above the degree gives 0, provided that the degree is whole.
        Expression zero = Apply(Operators.Multiply, 0, Apply(Gegenbauer, n, 0.5, 0));
        return Select(isInRange, Select(Apply(Operators.Less, n, m), zero, value), double.NaN);
    }
}

using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Builtins.Functions;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>Factorials, binomial coefficients, and common divisors and multiples.</summary>
internal static class CountingRows
{
    public static readonly Operation Binomial = new("binomial")
    {
        Value = (n, k, _) => Counting.Binomial(n, k),
        Bounds = (n, k, _) => CountingBounds.Binomial(n, k),
        Derivative = (f, d) => (SlopeInTop(f) * d[0]) + ((TimesDigamma(f, f[0] - f[1] + 1) - TimesDigamma(f, f[1] + 1)) * d[1]),
    };

    private static readonly Operation Gcd = new("gcd")
    {
        Value = (a, b, _) => Counting.Gcd(a, b),
        Bounds = (a, b, _) => CountingBounds.Gcd(a, b),
        Derivative = (_, _) => 0,
    };

    public static Function[] Rows =>
    [
        new()
        {
            Names = ["factorial"],
            Real = x => Apply(Gamma, x[0] + 1),
            Complex = z => ComplexMath.Gamma(z[0] + 1),
            ComplexSize = 300,
        },
        Function.Of(Binomial, "binom", "nCr", "comb", "choose", "nchoosek") with { Arity = 2, Latex = @"\binom{#1}{#2}" },
        Function.Of(Gcd) with { Arity = 2, IsVariadic = true, Latex = @"\gcd" },
        new()
        {
            Names = ["lcm"],
            Arity = 2,
            IsVariadic = true,
            Real = x => Apply(Abs, Apply(Operators.Multiply, Apply(Operators.Divide, x[0], Apply(Max, Apply(Gcd, x), 1)), x[1])),
        },
    ];

    // With a whole k the coefficient is a polynomial in n. For n < 0 the poles of the two digamma terms then cancel.
    private static Expression SlopeInTop(Expression f)
    {
        Expression n = f[0], k = f[1], general = (f * Digamma(n + 1)) - TimesDigamma(f, n - k + 1);
        Expression polynomial = Select(IsNegative(k), 0, Select(IsNegative(n), f * (Digamma(-n) - Digamma(k - n)), general));
        return Select(Apply(Operators.Equal, Apply(Floor, k), k), polynomial, general);
    }

    // f ψ(a), where Γ(a) is in the denominator of f. The reflection formula keeps it finite at the poles of ψ, where f is 0.
    private static Expression TimesDigamma(Expression f, Expression a) => Select(
        IsNegative(a - 0.5), (f * Digamma(1 - a)) - (Apply(CosPi, a) * Apply(Beta, f[0] + 1, 1 - a)), f * Digamma(a));
}

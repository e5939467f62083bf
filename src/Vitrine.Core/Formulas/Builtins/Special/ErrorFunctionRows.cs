using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Builtins.Functions;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The error functions and the Fresnel integrals.</summary>
internal static class ErrorFunctionRows
{
    private static readonly Operation Erf = new("erf")
    {
        Value = (x, _, _) => ErrorFunction.Erf(x),
        Bounds = (x, _, _) => IntervalMath.Rising(x, ErrorFunction.Erf),
        Derivative = (f, d) => Slope(f[0]).Re * d[0],
    };

    private static readonly Operation Erfc = new("erfc")
    {
        Value = (x, _, _) => ErrorFunction.Erfc(x),
        Bounds = (x, _, _) => IntervalMath.Falling(x, ErrorFunction.Erfc),
        Derivative = (f, d) => -Slope(f[0]).Re * d[0],
    };

    private static readonly HolomorphicOperation ComplexErf = new((_, z) => $"erf({z})")
    {
        Value = (_, z) => ErrorFunction.Erf(z),
        Spread = (_, z) => ErrorFunctionBounds.Spread(z),
        Derivative = (_, z) => Slope(z),
    };

    private static readonly HolomorphicOperation ComplexErfc = new((_, z) => $"erfc({z})")
    {
        Value = (_, z) => ErrorFunction.Erfc(z),
        Spread = (_, z) => ErrorFunctionBounds.Spread(z),
        Derivative = (_, z) => -Slope(z),
    };

    private static readonly Operation FresnelS = Fresnel("fresnelS", x => ErrorFunction.Fresnel(x).Imaginary, SinPi);

    private static readonly Operation FresnelC = Fresnel("fresnelC", x => ErrorFunction.Fresnel(x).Real, CosPi);

    public static Function[] Rows =>
    [
        Function.Of(Erf) with { Complex = z => ComplexErf.Of(0, z[0]) },
        Function.Of(Erfc) with { Complex = z => ComplexErfc.Of(0, z[0]) },
        Function.Of(FresnelS) with { Latex = @"\operatorname{S}" },
        Function.Of(FresnelC) with { Latex = @"\operatorname{C}" },
    ];

    private static ComplexExpression Slope(ComplexExpression z) => ErrorFunction.SlopeAtZero * ComplexMath.Exp(-z.Pow(2));

    private static Operation Fresnel(string name, Func<double, double> integral, Operation wave) => new(name)
    {
        Value = (x, _, _) => integral(x),
        Bounds = (x, _, _) => ErrorFunctionBounds.Fresnel(x, integral, turnsAtOddSquares: wave == CosPi),
        Derivative = (f, d) => Apply(wave, f[0].Pow(2) / 2) * d[0],
    };
}

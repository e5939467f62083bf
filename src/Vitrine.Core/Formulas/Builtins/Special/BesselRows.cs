using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>The Bessel functions, with the order first.</summary>
internal static class BesselRows
{
    private static readonly HolomorphicOperation ComplexJ = new((n, z) => $"besselJ({n}, {z})")
    {
        Value = Bessel.J,
        Spread = BesselBounds.Spread,
        Derivative = (n, z) => 0.5 * (ComplexJ!.Of(n - 1, z) - ComplexJ.Of(n + 1, z)),
        ParameterDerivative = (n, z) => new(
            Parameters.Difference(n, 1, order => ComplexJ!.Of(order, z).Re),
            Parameters.Difference(n, 1, order => ComplexJ!.Of(order, z).Im)),
    };

    private static readonly Operation J = Make("besselJ", Bessel.J, BesselBounds.J, 0.5, -0.5);
    private static readonly Operation Y = Make("besselY", Bessel.Y, BesselBounds.Y, 0.5, -0.5);
    private static readonly Operation I = Make("besselI", Bessel.I, BesselBounds.I, 0.5, 0.5);
    private static readonly Operation K = Make("besselK", Bessel.K, BesselBounds.K, -0.5, -0.5);

    public static Function[] Rows =>
    [
        Row(J, "jv", "jn") with
        {
            RealArguments = [0],
            Complex = z => ComplexJ.Of(z[0].Re, z[1]),
            ArgumentsLeaveReals = x => Select(Apply(Operators.Equal, Apply(Functions.Floor, x[0]), x[0]), 0, Functions.IsNegative(x[1])),
        },
        Row(Y, "yv", "yn"),
        Row(I, "iv"),
        Row(K, "kv", "kn"),
    ];

    // The derivative is a weighted sum of the functions of the next lower and the next higher order.
    private static Operation Make(
        string name, Func<double, double, double> value, Func<Interval, Interval, Interval> bounds, double lower, double higher) =>
        new(name)
        {
            Value = (order, x, _) => value(order, x),
            IsSlow = true,
            Bounds = (order, x, _) => bounds(order, x),
            Derivative = (f, d) =>
            {
                Expression OfOrder(Expression order) => Apply(f.Operation!, order, f[1]);
                Expression slope = f[0].Constant == 0
                    ? 2 * higher * OfOrder(1)
                    : (lower * OfOrder(f[0] - 1)) + (higher * OfOrder(f[0] + 1));
                return (slope * d[1]) + Parameters.Difference(f[0], d[0], OfOrder);
            },
        };

    private static Function Row(Operation operation, params string[] otherNames) => Function.Of(operation, otherNames) with
    {
        Arity = 2,
        Objection = x => Parameters.Check(x[0], "order", -Bessel.MaxOrder, Bessel.MaxOrder, isWhole: false),
        Latex = $@"\operatorname{{{operation.Name[^1]}}}_{{#1}}\left(#2\right)",
    };
}

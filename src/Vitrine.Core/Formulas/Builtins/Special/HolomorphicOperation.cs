using System.Numerics;
using Vitrine.Numerics.Intervals;

namespace Vitrine.Formulas.Builtins.Special;

/// <summary>
/// A function of one complex argument and one real parameter that is computed by code rather than expanded into real operations.
/// Its real and its imaginary part are each an <see cref="Operation"/> on the parameter and the two parts of the argument.
/// </summary>
internal sealed class HolomorphicOperation
{
    private const int RememberedValues = 64;

    // The imaginary parts of a register of points are asked for soon after the real parts, and come from the same computation.
    [ThreadStatic]
    private static (HolomorphicOperation? Function, double Parameter, Complex Argument, Complex Value)[]? recent;

    private readonly Operation realPart, imaginaryPart;

    /// <param name="spell">Writes a call from the texts of the parameter and the argument.</param>
    public HolomorphicOperation(Func<string, string, string> spell)
    {
        realPart = Part("re", value => value.Real, value => value.Re, spell);
        imaginaryPart = Part("im", value => value.Imaginary, value => value.Im, spell);
    }

    /// <summary>The value, of the parameter and the argument.</summary>
    public required Func<double, Complex, Complex> Value { get; init; }

    /// <summary>How far the value can stray on a box from that at its centre. Not finite unless it is continuous there.</summary>
    public required Func<double, ComplexBox, double> Spread { get; init; }

    /// <summary>The derivative by the argument.</summary>
    public required Func<Expression, ComplexExpression, ComplexExpression> Derivative { get; init; }

    /// <summary>The derivative by the parameter. Null if that must be whole.</summary>
    public Func<Expression, ComplexExpression, ComplexExpression>? ParameterDerivative { get; init; }

    /// <summary>What a user calls a parameter that must be whole.</summary>
    public string WholeParameter { get; init; } = "order";

    public ComplexExpression Of(Expression parameter, ComplexExpression z) =>
        new(Expression.Apply(realPart, parameter, z.Re, z.Im), Expression.Apply(imaginaryPart, parameter, z.Re, z.Im));

    private Operation Part(
        string name, Func<Complex, double> ofValue, Func<ComplexExpression, Expression> ofExpression, Func<string, string, string> spell) =>
        new(name)
        {
            Value = (parameter, x, y) => ofValue(Remember(parameter, new(x + 0, y + 0))),
            Bounds = (parameter, x, y) => Bound(parameter, new(x, y), ofValue),
            Derivative = (f, d) => ofExpression(Differentiate(f[0], new(f[1], f[2]), d)),
            IsSlow = true,
            Spelling = texts => $"{name}({spell(texts[0], $"complex({texts[1]}, {texts[2]})")})",
        };

    private ComplexExpression Differentiate(Expression parameter, ComplexExpression z, Expression[] d)
    {
        ComplexExpression byParameter = ParameterDerivative is null
            ? Parameters.Whole(d[0], WholeParameter)
            : d[0].Constant == 0 ? 0 : ParameterDerivative(parameter, z) * d[0];
        return (Derivative(parameter, z) * new ComplexExpression(d[1], d[2])) + byParameter;
    }

    private Complex Remember(double parameter, Complex z)
    {
        recent ??= new (HolomorphicOperation?, double, Complex, Complex)[RememberedValues];
        ref var entry = ref recent[HashCode.Combine(parameter, z) & (RememberedValues - 1)];
        if (entry.Function != this || entry.Parameter != parameter || entry.Argument != z)
            entry = (this, parameter, z, Value(parameter, z));

        return entry.Value;
    }

    private Interval Bound(Interval parameter, ComplexBox z, Func<Complex, double> part)
    {
        if (parameter.IsEmpty || z.Re.IsEmpty || z.Im.IsEmpty)
            return Interval.Empty;

        if (!parameter.IsPoint || !double.IsFinite(z.Radius))
            return Interval.Unknown;

        Interval centre = IntervalMath.Point(part(Remember(parameter.Low, z.Centre)), z.Re.IsContinuous && z.Im.IsContinuous);
        return z.Radius == 0 ? centre : SmoothBounds.Widen(centre, Spread(parameter.Low, z), parameter.IsContinuous);
    }
}

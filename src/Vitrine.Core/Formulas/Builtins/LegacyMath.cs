using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins;

/// <summary>
/// Arithmetic as the original's files mean it. The sign of a zero imaginary part picks the side of a branch cut there,
/// so these operations drop no term, not even a constant 0.
/// </summary>
internal static class LegacyMath
{
    public static ComplexExpression Add(ComplexExpression a, ComplexExpression b) => new(Plus(a.Re, b.Re), Plus(a.Im, b.Im));

    public static ComplexExpression Subtract(ComplexExpression a, ComplexExpression b) => Add(a, -b);

    public static ComplexExpression Multiply(ComplexExpression a, ComplexExpression b) =>
        new(Plus(Times(a.Re, b.Re), -Times(a.Im, b.Im)), Plus(Times(a.Re, b.Im), Times(a.Im, b.Re)));

    public static ComplexExpression Divide(ComplexExpression a, ComplexExpression b)
    {
        var (re, im) = Multiply(a, b.Conjugate);
        Expression square = b.Re.Pow(2) + b.Im.Pow(2);
        return new(Apply(Operators.Divide, re, square), Apply(Operators.Divide, im, square));
    }

    public static ComplexExpression Log(ComplexExpression z) => new(Apply(Functions.Log, z.Modulus), Angle(z));

    /// <summary>exp(w Log z), so that 0^w is undefined unless the real part of w is positive.</summary>
    public static ComplexExpression Power(ComplexExpression z, ComplexExpression w)
    {
        if (w.IsReal && w.Re.Constant is > 0 and { } n && double.IsInteger(n))
            return ComplexMath.Power(z, w);

        Expression isUndefined = Select(Functions.IsNegative(-w.Re), 0, Functions.IsZero(z.Modulus));
        return ComplexExpression.Select(isUndefined, new(double.NaN, double.NaN), ComplexMath.PolarPower(z.Modulus, Angle(z), w));
    }

    public static ComplexExpression Sqrt(ComplexExpression z) => Power(z, 0.5);

    public static ComplexExpression Asin(ComplexExpression z) => -Log(Add(TimesI(z), Sqrt(Subtract(1, Multiply(z, z))))).TimesI;

    public static ComplexExpression Acos(ComplexExpression z) => -Log(Add(z, TimesI(Sqrt(Subtract(1, Multiply(z, z)))))).TimesI;

    public static ComplexExpression Atan(ComplexExpression z) =>
        0.5 * Log(Divide(Add(ComplexExpression.I, z), Subtract(ComplexExpression.I, z))).TimesI;

    public static ComplexExpression Asinh(ComplexExpression z) => Log(Add(z, Sqrt(Add(Multiply(z, z), 1))));

    /// <summary>The negative of the principal value in the left half-plane.</summary>
    public static ComplexExpression Acosh(ComplexExpression z) => Log(Add(z, Sqrt(Subtract(Multiply(z, z), 1))));

    public static ComplexExpression Atanh(ComplexExpression z) => 0.5 * Log(Divide(Add(1, z), Subtract(1, z)));

    /// <summary>A whole number as it comes back from a 32-bit integer: clamped, and 0 if undefined.</summary>
    public static Expression AsInt32(Expression whole) =>
        Select(Apply(Operators.Equal, whole, whole), Apply(Functions.Min, Apply(Functions.Max, whole, int.MinValue), int.MaxValue), 0);

    private static ComplexExpression TimesI(ComplexExpression z) => Multiply(ComplexExpression.I, z);

    private static Expression Angle(ComplexExpression z) => Apply(Functions.Atan2, z.Im, z.Re);

    private static Expression Plus(Expression a, Expression b) => Apply(Operators.Add, a, b);

    private static Expression Times(Expression a, Expression b) => Apply(Operators.Multiply, a, b);
}

using Vitrine.Numerics.Special;
using static Vitrine.Formulas.Expression;

namespace Vitrine.Formulas.Builtins;

/// <summary>Principal values of complex functions. On a branch cut they do not depend on the sign of a zero.</summary>
internal static class ComplexMath
{
    private const int LargestMultipliedPower = 1 << 20;

    public static ComplexExpression Exp(ComplexExpression z) =>
        Apply(Functions.Exp, z.Re) * new ComplexExpression(Apply(Functions.Cos, z.Im), Apply(Functions.Sin, z.Im));

    public static ComplexExpression Log(ComplexExpression z) => new(Apply(Functions.Log, z.Modulus), z.Argument);

    public static ComplexExpression Sqrt(ComplexExpression z)
    {
        // The larger part comes from a sum and the smaller from a quotient, so that neither cancels.
        Expression larger = Apply(Functions.Sqrt, (0.5 * z.Modulus) + (0.5 * Apply(Functions.Abs, z.Re)));
        Expression smaller = Select(Functions.IsZero(larger), 0, z.Im / (2 * larger));
        Expression side = Select(Functions.IsNegative(z.Im), -1, 1);
        return ComplexExpression.Select(Functions.IsNegative(z.Re), new(side * smaller, side * larger), new(larger, smaller));
    }

    public static ComplexExpression Power(ComplexExpression z, ComplexExpression w) =>
        z.IsReal && z.Re.Constant == Math.E ? Exp(w)
        : !w.IsReal ? PolarPower(z.Modulus, z.Argument, w)
        : w.Re.Constant is { } n && double.IsInteger(n) && Math.Abs(n) <= LargestMultipliedPower ? z.Pow((int)n)
        : w.Re.Constant == 0.5 ? Sqrt(z)
        : PolarPower(z.Modulus, z.Argument, w);

    /// <summary>A power of the number with this modulus and angle. 0^w is 0 where the real part of w is positive.</summary>
    public static ComplexExpression PolarPower(Expression modulus, Expression angle, ComplexExpression w)
    {
        if (w.IsReal)
        {
            Expression halfTurns = w.Re * (angle / Math.PI);
            ComplexExpression direction = new(Apply(Functions.CosPi, halfTurns), Apply(Functions.SinPi, halfTurns));
            return Apply(Functions.Power, modulus, w.Re) * direction;
        }

        Expression powerOfZero = Select(Functions.IsNegative(-w.Re), 0, Select(Functions.IsZero(w.Modulus), 1, double.NaN));
        return ComplexExpression.Select(
            Functions.IsZero(modulus), powerOfZero, Exp(w * new ComplexExpression(Apply(Functions.Log, modulus), angle)));
    }

    public static ComplexExpression Sinh(ComplexExpression z) =>
        new(Apply(Functions.Sinh, z.Re) * Apply(Functions.Cos, z.Im), Apply(Functions.Cosh, z.Re) * Apply(Functions.Sin, z.Im));

    public static ComplexExpression Cosh(ComplexExpression z) =>
        new(Apply(Functions.Cosh, z.Re) * Apply(Functions.Cos, z.Im), Apply(Functions.Sinh, z.Re) * Apply(Functions.Sin, z.Im));

    // Tanh, Sech and Csch have top and bottom divided by cosh(re z), so that nothing overflows far from the axis.
    public static ComplexExpression Tanh(ComplexExpression z)
    {
        Expression tanh = Apply(Functions.Tanh, z.Re), sech = Apply(Functions.Sech, z.Re), damped = sech * Apply(Functions.Cos, z.Im);
        return new ComplexExpression(tanh, damped * sech * Apply(Functions.Sin, z.Im)) / (tanh.Pow(2) + damped.Pow(2));
    }

    public static ComplexExpression Sech(ComplexExpression z) => Apply(Functions.Sech, z.Re)
        / new ComplexExpression(Apply(Functions.Cos, z.Im), Apply(Functions.Tanh, z.Re) * Apply(Functions.Sin, z.Im));

    public static ComplexExpression Csch(ComplexExpression z) => Apply(Functions.Sech, z.Re)
        / new ComplexExpression(Apply(Functions.Tanh, z.Re) * Apply(Functions.Cos, z.Im), Apply(Functions.Sin, z.Im));

    public static ComplexExpression Sin(ComplexExpression z) => -Sinh(z.TimesI).TimesI;

    public static ComplexExpression Cos(ComplexExpression z) => Cosh(z.TimesI);

    public static ComplexExpression Tan(ComplexExpression z) => -Tanh(z.TimesI).TimesI;

    // Asin, Acos and Acosh are built on the roots of 1 ± z, which avoids the cancellation in 1 - z² and in the logarithm.
    public static ComplexExpression Asin(ComplexExpression z)
    {
        ComplexExpression below = Sqrt(1 - z), above = Sqrt(1 + z);
        return new(Apply(Functions.Atan2, z.Re, (below * above).Re), Apply(Functions.Asinh, (below.Conjugate * above).Im));
    }

    public static ComplexExpression Acos(ComplexExpression z)
    {
        ComplexExpression below = Sqrt(1 - z), above = Sqrt(1 + z);
        return new(2 * Apply(Functions.Atan2, below.Re, above.Re), Apply(Functions.Asinh, (above.Conjugate * below).Im));
    }

    public static ComplexExpression Acosh(ComplexExpression z)
    {
        ComplexExpression below = Sqrt(z - 1), above = Sqrt(z + 1);
        return new(Apply(Functions.Asinh, (below.Conjugate * above).Re), 2 * Apply(Functions.Atan2, below.Im, above.Re));
    }

    public static ComplexExpression Asinh(ComplexExpression z) => Asin(-z.TimesI).TimesI;

    // The real part is ½ ln(|1 + z| / |1 - z|), in a form that is accurate near 0.
    public static ComplexExpression Atanh(ComplexExpression z) => new(
        0.5 * Apply(Functions.Asinh, 2 * z.Re / (1 + z).Modulus / (1 - z).Modulus), 0.5 * ((1 + z).Argument - (1 - z).Argument));

    public static ComplexExpression Atan(ComplexExpression z) => -Atanh(z.TimesI).TimesI;

    public static ComplexExpression Gamma(ComplexExpression z) => Exp(LogOfGamma(z));

    public static ComplexExpression Beta(ComplexExpression a, ComplexExpression b) =>
        Exp(LogOfGamma(a) + LogOfGamma(b) - LogOfGamma(a + b));

    public static ComplexExpression EllipticK(ComplexExpression m)
    {
        // Twelve steps of the arithmetic-geometric mean converge for any double. Both means stay in the right half-plane.
        ComplexExpression a = 1, b = Sqrt(1 - m);
        for (int step = 0; step < 12; step++)
            (a, b) = (0.5 * (a + b), Sqrt(a * b));

        return Math.PI / (a + b);
    }

    public static ComplexExpression EllipticE(ComplexExpression m)
    {
        // The gaps of the same mean give E = K (1 - deficit).
        ComplexExpression a = 1, b = Sqrt(1 - m), deficit = 0.5 * m;
        for (int step = 0; step < 12; step++)
        {
            deficit += Math.ScaleB(0.25, step) * (a - b).Pow(2);
            (a, b) = (0.5 * (a + b), Sqrt(a * b));
        }

        return ComplexExpression.Select(Functions.IsZero((1 - m).Modulus), 1, Math.PI / (a + b) * (1 - deficit));
    }

    // Some logarithm of Γ: Stirling's series eight steps to the right, and the reflection formula on the left of 1/2. It is a graph
    // with a fixed number of steps, unlike LogGamma.Of, so that it runs in lanes and has interval bounds.
    private static ComplexExpression LogOfGamma(ComplexExpression z)
    {
        Expression reflects = Functions.IsNegative(z.Re - 0.5);
        ComplexExpression w = ComplexExpression.Select(reflects, 1 - z, z), far = w + 8, steps = w, tail = 0;
        for (int step = 1; step < 8; step++)
            steps *= w + step;

        ComplexExpression inverse = 1 / far, inverseSquare = inverse.Pow(2);
        for (int k = SpecialFunctions.Bernoulli.Length; k > 0; k--)
            tail = (tail * inverseSquare) + LogGamma.Coefficient(k);

        ComplexExpression right = ((far - 0.5) * Log(far)) - far + (Math.Log(Math.Tau) / 2) + (tail * inverse) - Log(steps);

        // sin(πz) is cosh(π im z) times a bounded factor, and ln cosh(h) = |h| - ln(1 + |tanh h|) cannot overflow.
        Expression height = Math.PI * z.Im, tanh = Apply(Functions.Tanh, height);
        Expression logCosh = Apply(Functions.Abs, height) - Apply(Functions.Log, 1 + Apply(Functions.Abs, tanh));
        ComplexExpression logSine = Log(new(Apply(Functions.SinPi, z.Re), Apply(Functions.CosPi, z.Re) * tanh)) + logCosh;
        return ComplexExpression.Select(reflects, Math.Log(Math.PI) - logSine - right, right);
    }
}

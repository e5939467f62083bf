namespace Vitrine.Numerics.Special;

/// <summary>A number of about 32 digits, held as a double and what rounding to that double left over.</summary>
internal readonly record struct DoubleDouble(double High, double Low = 0)
{
    public static DoubleDouble operator +(DoubleDouble a, DoubleDouble b)
    {
        DoubleDouble sum = Sum(a.High, b.High);
        return Sum(sum.High, sum.Low + a.Low + b.Low);
    }

    public static DoubleDouble operator *(DoubleDouble a, DoubleDouble b)
    {
        double product = a.High * b.High;
        return Sum(product, Math.FusedMultiplyAdd(a.High, b.High, -product) + (a.High * b.Low) + (a.Low * b.High));
    }

    public static DoubleDouble operator /(DoubleDouble a, double b)
    {
        double quotient = a.High / b;
        return Sum(quotient, (Math.FusedMultiplyAdd(-quotient, b, a.High) + a.Low) / b);
    }

    /// <summary>The exact sum of two doubles.</summary>
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b, part = sum - a;
        return new(sum, a - (sum - part) + (b - part));
    }
}

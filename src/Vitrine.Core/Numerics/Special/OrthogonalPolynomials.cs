namespace Vitrine.Numerics.Special;

/// <summary>The classical polynomials (DLMF chapter 18), by their recurrences. Each is NaN unless <see cref="IsDegree"/> holds.</summary>
internal static class OrthogonalPolynomials
{
    public const int MaxDegree = 1000;

    public static bool IsDegree(double n) => n is >= 0 and <= MaxDegree && double.IsInteger(n);

    /// <summary>C with a positive parameter λ. For λ = ½ it is Legendre's P, and for λ = 1 Chebyshev's U.</summary>
    public static double Gegenbauer(double n, double lambda, double x)
    {
        if (!IsDegree(n) || !(lambda > 0) || double.IsNaN(x))
            return double.NaN;

        double before = 0, value = 1;
        for (int k = 0; k < n; k++)
            (before, value) = (value, ((2 * (k + lambda) * x * value) - ((k - 1 + (2 * lambda)) * before)) / (k + 1));

        return value;
    }

    public static double Chebyshev(double n, double x)
    {
        if (!IsDegree(n) || double.IsNaN(x))
            return double.NaN;

        double before = x, value = 1;
        for (int k = 0; k < n; k++)
            (before, value) = (value, (2 * x * value) - before);

        return value;
    }

    /// <summary>The physicists' H, with the weight exp(−x²).</summary>
    public static double Hermite(double n, double x)
    {
        if (!IsDegree(n) || double.IsNaN(x))
            return double.NaN;

        double before = 0, value = 1;
        for (int k = 0; k < n; k++)
            (before, value) = (value, 2 * ((x * value) - (k * before)));

        return value;
    }

    public static double Laguerre(double n, double a, double x)
    {
        if (!IsDegree(n) || double.IsNaN(a + x))
            return double.NaN;

        if (a <= -1)
            return LaguerreOfLowParameter((int)n, a, x);

        // The recurrence of the differences between neighbouring degrees keeps its digits near x = 0.
        double value = 1, difference = 1;
        for (int k = 0; k < n; k++)
        {
            difference = (((k + a) * difference) - (x * value)) / (k + 1);
            value += difference;
        }

        return value;
    }

    /// <summary>The spherical harmonic at the longitude 0, with the Condon-Shortley phase. It is 0 where |m| exceeds l.</summary>
    public static double SphericalLegendre(double l, double m, double theta)
    {
        if (!IsDegree(l) || !double.IsInteger(m) || !double.IsFinite(theta))
            return double.NaN;

        double order = Math.Abs(m), before = 0, value = 0.5 / Math.Sqrt(Math.PI), weight = 0;
        if (order > l)
            return 0;

        var (sin, cos) = Math.SinCos(theta);
        for (int k = 1; k <= order; k++)
            value *= (m > 0 ? -sin : sin) * Math.Sqrt(1 + (0.5 / k));

        for (double k = order + 1; k <= l; k++)
        {
            double next = Math.Sqrt(((k * k) - (m * m)) / ((4 * k * k) - 1));
            (before, value) = (value, ((cos * value) - (weight * before)) / next);
            weight = next;
        }

        return value;
    }

    // For a ≤ −1 the recurrence is unstable. Where the sum of powers cancels too, the recurrence runs with twice the digits,
    // and the value is undefined if even those are too few.
    private static double LaguerreOfLowParameter(int n, double a, double x)
    {
        if (double.IsInteger(a) && n + a >= 0)
        {
            double factor = 1;
            for (int k = 0; k < -a; k++)
                factor *= -x / (n - k);

            return factor * Laguerre(n + a, -a, x);
        }

        // Horner's scheme, with the same scheme on absolute values beside it to show how much cancels.
        double sum = 1, absoluteSum = 1, coefficient = 1;
        for (int k = n; k > 0; k--)
        {
            coefficient *= (a + k) / (n - k + 1);
            sum = coefficient - (x * sum / k);
            absoluteSum = Math.Abs(coefficient) + (Math.Abs(x) * absoluteSum / k);
        }

        if (double.IsFinite(sum) && absoluteSum <= 1e4 * Math.Abs(sum))
            return sum;

        (double Value, double Size) Run(double start)
        {
            DoubleDouble value = new(start), difference = value;
            for (int k = 0; k < n; k++)
            {
                difference = ((DoubleDouble.Sum(k, a) * difference) + (new DoubleDouble(-x) * value)) / (k + 1);
                value += difference;
            }

            return (value.High / start, (Math.Abs(value.High) + Math.Abs(difference.High)) / start);
        }

        // Runs that start from other multiples of 1 round differently, so their disagreement measures the error.
        var (result, size) = Run(1);
        double error = Math.Abs(Run(0.7).Value - result) + Math.Abs(Run(1 / Math.PI).Value - result);
        return double.IsFinite(size) && error <= 1e-13 * size ? result : double.NaN;
    }
}

namespace Vitrine.Numerics.Special;

/// <summary>The real functions of the formula language that <see cref="Math"/> lacks. Each is NaN where it is undefined.</summary>
internal static partial class SpecialFunctions
{
    /// <summary>2⁻⁶⁰⁰, by which <see cref="SafeScale"/> scales large numbers.</summary>
    public const double Shrink = 2.409919865102884e-181;

    /// <summary>Like <see cref="Math.Pow"/>, except that an undefined exponent stays undefined on the base 1.</summary>
    public static double Power(double a, double b) => double.IsNaN(b) ? b : Math.Pow(a, b);

    /// <summary>The real root of odd degree.</summary>
    public static double Root(double a, double degree)
    {
        double size = Math.Abs(a), root = Math.Pow(size, 1 / degree), power = Math.Pow(root, degree);

        // One Newton step removes the error of the rounded 1/degree, so that perfect powers have whole roots.
        return Math.CopySign(double.IsNormal(power) ? root + (root * ((size - power) / power / degree)) : root, a);
    }

    public static double Hypot(double a, double b) => double.IsNaN(a) || double.IsNaN(b) ? double.NaN : double.Hypot(a, b);

    public static double Sign(double a) => a > 0 ? 1 : a < 0 ? -1 : a;

    /// <summary>The nearest whole number; halves go up.</summary>
    public static double Round(double a)
    {
        double floor = Math.Floor(a);
        return a - floor >= 0.5 ? floor + 1 : floor;
    }

    /// <summary>The remainder with the divisor's sign.</summary>
    public static double Mod(double a, double b)
    {
        double remainder = a % b;
        return remainder == 0 ? 0 : (remainder < 0) == (b < 0) ? remainder : remainder + b;
    }

    /// <summary>sin(πa), exact at multiples of one half.</summary>
    public static double SinPi(double a)
    {
        double turn = a - (2 * Round(a / 2)), size = Math.Abs(turn);
        return Math.CopySign(Math.Sin(Math.PI * Math.Min(size, 1 - size)), turn);
    }

    /// <summary>cos(πa), exact at multiples of one half.</summary>
    public static double CosPi(double a) => Math.Sin(Math.PI * (0.5 - Math.Abs(a - (2 * Round(a / 2)))));

    public static double Atanh(double a) => Math.Abs(a) < 1 ? Math.Atanh(a) : double.NaN;

    /// <summary>A power of two that brings a number of this size to where its square neither overflows nor vanishes.</summary>
    public static double SafeScale(double size) => size > 1e100 ? Shrink : size < 1e-100 ? 1 / Shrink : 1;

    /// <summary>A derivative of the complete elliptic integral K with respect to its parameter m = k²; order 0 is K itself.</summary>
    public static double EllipticK(double m, int order = 0)
    {
        if (!(m < 1) || double.IsInfinity(m))
            return m == 1 ? double.PositiveInfinity : m < 0 ? 0 : double.NaN;

        if (order > 0 && Math.Abs(m) < 0.75)
            return EllipticKSeries(m, order);

        // The arithmetic-geometric mean gives K, and its gaps give E = K (1 - deficit).
        double a = 1, b = Math.Sqrt(1 - m), deficit = m / 2;
        for (double weight = 1; Math.Abs(a - b) > 1e-15 * a; weight *= 2)
        {
            deficit += weight * (a - b) * (a - b) / 4;
            (a, b) = ((a + b) / 2, Math.Sqrt(a * b));
        }

        // Higher orders follow from the hypergeometric equation, differentiated n times.
        double value = Math.PI / (a + b), next = value * ((m - deficit) / m) / (2 * (1 - m));
        for (int n = 0; n < order; n++)
            (value, next) = (next, (((n + 0.5) * (n + 0.5) * value) - ((n + 1) * (1 - (2 * m)) * next)) / m / (1 - m));

        return value;
    }

    // K⁽ⁿ⁾(m) = (π/2) ((½)ₙ)² / n! · F(n + ½, n + ½; n + 1; m). Pfaff's transformation keeps the terms positive for m < 0.
    private static double EllipticKSeries(double m, int order)
    {
        double term = Math.PI / 2, a = order + 0.5, b = a, x = m;
        if (m < 0)
            (term, b, x) = (term * Math.Pow(1 - m, -a), 0.5, m / (m - 1));

        for (int n = 0; n < order; n++)
            term *= (n + 0.5) * (n + 0.5) / (n + 1);

        double sum = 0;
        for (int k = 0; term > 1e-17 * sum; k++)
        {
            sum += term;
            term *= (a + k) * (b + k) / ((order + 1 + k) * (k + 1.0)) * x;
        }

        return sum;
    }
}

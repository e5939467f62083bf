namespace Vitrine.Numerics.Special;

/// <summary>The real functions of the formula language that <see cref="Math"/> lacks. Each is NaN where it is undefined.</summary>
internal static class SpecialFunctions
{
    /// <summary>2⁻⁶⁰⁰, by which <see cref="SafeScale"/> scales large numbers.</summary>
    public const double LargeNumberScale = 2.409919865102884e-181;

    /// <summary>The Bernoulli numbers B₂, B₄, ... B₁₆.</summary>
    public static ReadOnlySpan<double> Bernoulli =>
        [1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510];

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
    public static double SafeScale(double size) => size > 1e100 ? LargeNumberScale : size < 1e-100 ? 1 / LargeNumberScale : 1;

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

    public static bool IsGammaPole(double x) => x <= 0 && x == Math.Floor(x);

    public static double Gamma(double x)
    {
        if (double.IsNaN(x) || IsGammaPole(x))
            return double.NaN;

        if (x > 172)
            return double.PositiveInfinity;

        if (x < 0)
            return Math.PI / (SinPi(x) * -x) / Gamma(-x);

        double product = 1;
        if (double.IsInteger(2 * x))
        {
            for (double factor = x - 1; factor > 0; factor--)
                product *= factor;

            return double.IsInteger(x) ? product : product * Math.Sqrt(Math.PI);
        }

        for (; x < LogGamma.StirlingStart; x++)
            product *= x;

        // The power is taken in two halves, as it overflows sooner than Γ does.
        double half = Math.Pow(x, (x - 0.5) / 2);
        return half * Math.Exp(-x) * half * Math.Sqrt(Math.Tau) * Math.Exp(LogGamma.Tail(x)) / product;
    }

    /// <summary>Euler's beta function, Γ(a) Γ(b) / Γ(a + b).</summary>
    public static double Beta(double a, double b)
    {
        if (!double.IsFinite(a + b) || IsGammaPole(a) || IsGammaPole(b))
            return Math.Min(a, b) > 0 ? 0 : double.NaN;

        if (IsGammaPole(a + b))
            return 0;

        (a, b) = (Math.Max(a, b), Math.Min(a, b));
        if (Math.Abs(a) + Math.Abs(b) < 170)
            return Gamma(a) / Gamma(a + b) * Gamma(b);

        return GammaSign(a) * GammaSign(b) * GammaSign(a + b) * Math.Exp(LogGamma.Of(b) + LogGamma.Difference(a, b));
    }

    /// <summary>A derivative of the digamma function ψ = Γ′/Γ; order 0 is ψ itself.</summary>
    public static double Polygamma(double x, int order = 0)
    {
        if (double.IsNaN(x) || IsGammaPole(x))
            return double.NaN;

        double sign = int.IsEvenInteger(order) ? 1 : -1;
        if (x < 0)
            return (sign * Polygamma(1 - x, order)) - (WholePower(Math.PI, order + 1) * CotangentDerivative(CosPi(x) / SinPi(x), order));

        // ψ⁽ⁿ⁾ is (-1)ⁿ⁺¹ n! times the sum of (x + k)⁻ⁿ⁻¹; the Euler-Maclaurin formula gives the tail.
        double sum = 0;
        for (; x < LogGamma.StirlingStart + (2 * order) + 2; x++)
            sum += WholePower(1 / x, order + 1);

        double power = WholePower(1 / x, order), term = power * (order + 1) / (2 * x * x);
        sum += (order == 0 ? -Math.Log(x) : power / order) + (power / (2 * x));
        for (int k = 1; k <= Bernoulli.Length; k++)
        {
            sum += Bernoulli[k - 1] * term;
            term *= (order + (2.0 * k)) * (order + (2 * k) + 1) / (((2 * k) + 1) * ((2 * k) + 2) * x * x);
        }

        return -sign * Gamma(order + 1) * sum;
    }

    /// <summary>A power whose exponent is not negative, by squaring: far quicker than <see cref="Math.Pow"/>.</summary>
    public static double WholePower(double value, int exponent)
    {
        double result = 1;
        for (; exponent > 0; exponent >>= 1, value *= value)
        {
            if (int.IsOddInteger(exponent))
                result *= value;
        }

        return result;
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

    private static double GammaSign(double x) => x > 0 ? 1 : Sign(SinPi(x));

    // Each derivative of cot is a polynomial in cot, since cot′ = -1 - cot².
    private static double CotangentDerivative(double cotangent, int order)
    {
        Span<double> polynomial = stackalloc double[order + 3];
        polynomial[1] = 1;
        for (int n = 0; n < order; n++)
        {
            double below = 0;
            for (int k = 0; k <= n + 2; k++)
                (below, polynomial[k]) = (polynomial[k], -((k + 1) * polynomial[k + 1]) - ((k - 1) * below));
        }

        double value = 0;
        for (int k = order + 1; k >= 0; k--)
            value = (value * cotangent) + polynomial[k];

        return value;
    }
}

namespace Vitrine.Numerics.Special;

internal static partial class SpecialFunctions
{
    private const double StirlingStart = 10;

    /// <summary>The Bernoulli numbers B₂, B₄, ... B₁₆.</summary>
    public static ReadOnlySpan<double> Bernoulli =>
        [1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6, -3617.0 / 510];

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

        for (; x < StirlingStart; x++)
            product *= x;

        // The power is taken in two halves, as it overflows sooner than Γ does.
        double half = Math.Pow(x, (x - 0.5) / 2);
        return half * Math.Exp(-x) * half * Math.Sqrt(Math.Tau) * Math.Exp(StirlingTail(x)) / product;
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

        return GammaSign(a) * GammaSign(b) * GammaSign(a + b) * Math.Exp(LogGamma(b) + LogGammaDrop(a, b));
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
        for (; x < StirlingStart + (2 * order) + 2; x++)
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

    private static double GammaSign(double x) => x > 0 ? 1 : Sign(SinPi(x));

    private static double LogGamma(double x) =>
        x < 0 ? Math.Log(Math.PI / Math.Abs(SinPi(x))) - LogGamma(1 - x)
        : x < StirlingStart ? Math.Log(Gamma(x))
        : ((x - 0.5) * Math.Log(x)) - x + (Math.Log(Math.Tau) / 2) + StirlingTail(x);

    // ln Γ(a) - ln Γ(a + b), without the cancellation of two large logarithms. ln(1 + b/a) is 2 atanh(b / (2a + b)).
    private static double LogGammaDrop(double a, double b) => Math.Min(a, a + b) < StirlingStart
        ? LogGamma(a) - LogGamma(a + b)
        : b - (b * Math.Log(a + b)) - (((2 * a) - 1) * Math.Atanh(b / ((2 * a) + b))) + StirlingTail(a) - StirlingTail(a + b);

    private static double StirlingTail(double x)
    {
        double sum = 0;
        for (int k = Bernoulli.Length; k > 0; k--)
            sum = (sum / (x * x)) + (Bernoulli[k - 1] / (2 * k * ((2 * k) - 1)));

        return sum / x;
    }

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

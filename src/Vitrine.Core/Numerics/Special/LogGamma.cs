using System.Numerics;
using static Vitrine.Numerics.Special.SpecialFunctions;

namespace Vitrine.Numerics.Special;

/// <summary>The logarithm of Γ, by Stirling's series (DLMF 5.11.1).</summary>
internal static class LogGamma
{
    /// <summary>From here on, the series is exact to a double.</summary>
    public const double StirlingStart = 10;

    /// <summary>The coefficient of 1/x²ᵏ⁻¹, for k from 1 to the number of <see cref="Bernoulli"/> numbers.</summary>
    public static double Coefficient(int k) => Bernoulli[k - 1] / (2 * k * ((2 * k) - 1));

    /// <summary>ln |Γ(x)|.</summary>
    public static double Of(double x) =>
        x < 0 ? Math.Log(Math.PI / Math.Abs(SinPi(x))) - Of(1 - x)
        : x < StirlingStart ? Math.Log(Gamma(x))
        : ((x - 0.5) * Math.Log(x)) - x + (Math.Log(Math.Tau) / 2) + Tail(x);

    /// <summary>A logarithm of Γ, right of the imaginary axis.</summary>
    public static Complex Of(Complex w)
    {
        Complex value = 0;
        Expand(w, new(ref value));
        return value;
    }

    /// <summary>ln Γ(a) - ln Γ(a + b), without the cancellation of two large logarithms. ln(1 + b/a) is 2 atanh(b / (2a + b)).</summary>
    public static double Difference(double a, double b) => Math.Min(a, a + b) < StirlingStart
        ? Of(a) - Of(a + b)
        : b - (b * Math.Log(a + b)) - (((2 * a) - 1) * Math.Atanh(b / ((2 * a) + b))) + Tail(a) - Tail(a + b);

    /// <summary>The terms of the series that fall with x.</summary>
    public static double Tail(double x)
    {
        double sum = 0;
        for (int k = Bernoulli.Length; k > 0; k--)
            sum = (sum / (x * x)) + Coefficient(k);

        return sum / x;
    }

    /// <summary>Adds the Taylor series at w: Stirling's, taken far enough to the right and differentiated term by term.</summary>
    public static void Expand(Complex w, Span<Complex> series)
    {
        Complex product = 1;
        for (; w.Magnitude < StirlingStart + (2 * series.Length); w += 1)
        {
            product *= w;
            Complex power = 1;
            for (int j = 1; j < series.Length; j++)
                series[j] += (power /= -w) / j;
        }

        Complex inverse = 1 / w, logarithm = Complex.Log(w), falling = -inverse;
        series[0] += ((w - 0.5) * logarithm) - w + (Math.Log(Math.Tau) / 2) - Complex.Log(product);
        for (int j = 1; j < series.Length; j++, falling *= -inverse)
            series[j] += (j == 1 ? logarithm : w * falling / (j * (j - 1))) + (falling / (2 * j));

        Complex odd = inverse;
        for (int k = 1; k <= Bernoulli.Length; k++, odd *= inverse * inverse)
        {
            Complex term = Coefficient(k) * odd;
            for (int j = 0; j < series.Length; term *= -inverse * ((2 * k) - 1 + j) / ++j)
                series[j] += term;
        }
    }
}

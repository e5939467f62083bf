using System.Numerics;
using static Vitrine.Numerics.Special.SpecialFunctions;

namespace Vitrine.Numerics.Special;

/// <summary>Riemann's zeta function and its derivatives (DLMF chapter 25).</summary>
/// <remarks>
/// The Euler-Maclaurin formula serves on the right and the functional equation on the left. Both are carried out on Taylor series in s,
/// cut off after the order wanted.
/// </remarks>
internal static class Zeta
{
    /// <summary>The greatest imaginary part. The work grows in proportion to it, and so does the rounding error.</summary>
    public const double MaxHeight = 10_000;

    /// <summary>Left of this real part the functional equation is used.</summary>
    public const double LeftEdge = -0.5;

    // B₂ₖ/(2k)! for k = 1, 2 and so on.
    private static readonly double[] Corrections = MakeCorrections();

    public static double Real(int order, double s) => Derivative(order, s).Real;

    /// <summary>The derivative of this order; order 0 is ζ itself. NaN at the pole and above the greatest height.</summary>
    public static Complex Derivative(int order, Complex s)
    {
        if (s.Real > 1100 && double.IsFinite(s.Imaginary))
            return order == 0 ? 1 : 0;

        if (!double.IsFinite(s.Real) || !(Math.Abs(s.Imaginary) <= MaxHeight) || s == 1)
            return Complex.NaN;

        Span<Complex> series = stackalloc Complex[order + 1];
        if (s.Real < LeftEdge)
            Reflect(s, series);
        else
            Sum(s, series);

        return series[order] * Gamma(order + 1);
    }

    private static double Size(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary);

    private static double[] MakeCorrections()
    {
        double[] corrections = [1.0 / 12, .. new double[25]];
        for (int k = 1; k < corrections.Length; k++)
        {
            for (int j = 0; j < k; j++)
                corrections[k] -= corrections[j] * corrections[k - 1 - j] / ((2 * k) + 3);
        }

        return corrections;
    }

    private static void Sum(Complex s, Span<Complex> series)
    {
        int count = s.Real > 60 ? 10 : 10 + (int)(Math.Abs(s.Imaginary) / 3);
        Span<Complex> powers = stackalloc Complex[count + 1];
        for (int n = 1; n <= count; n++)
        {
            // Most powers are products of two earlier ones.
            int factor = n % 2 == 0 ? 2 : n % 3 == 0 ? 3 : n % 5 == 0 ? 5 : n % 7 == 0 ? 7 : n;
            Complex term = powers[n] = factor < n ? powers[factor] * powers[n / factor] : Complex.Exp(-s * Math.Log(n));
            series[0] += term;
            double logarithm = series.Length > 1 ? Math.Log(n) : 0;
            for (int j = 1; j < series.Length; j++)
                series[j] += term *= -logarithm / j;
        }

        if (s.Real > 60)
            return;

        // The rest is N⁻ˢ (N/(s − 1) − ½ + Σ B₂ₖ/(2k)! · s (s + 1) … (s + 2k − 2) / N²ᵏ⁻¹).
        Span<Complex> rest = stackalloc Complex[series.Length], rising = stackalloc Complex[series.Length];
        Span<Complex> last = stackalloc Complex[series.Length];
        for (int j = 0; j < series.Length; j++)
        {
            rest[j] = j == 0 ? count / (s - 1) : rest[j - 1] / (1 - s);
            last[j] = j == 0 ? powers[count] : last[j - 1] * -Math.Log(count) / j;
        }

        double inverse = 1.0 / count;
        rest[0] -= 0.5;
        rising[0] = 1;
        for (int k = 0; k <= 2 * (Corrections.Length - 1); k++)
        {
            for (int j = series.Length - 1; j >= 0; j--)
            {
                rising[j] = ((rising[j] * (s + k)) + (j > 0 ? rising[j - 1] : 0)) * inverse;
                rest[j] += int.IsEvenInteger(k) ? Corrections[k / 2] * rising[j] : 0;
            }

            // Near the real axis a few corrections are enough. A factor s + k may vanish, but then its derivatives do not.
            if (k > series.Length && k % 2 == 0 && Math.Abs(Corrections[k / 2]) * (Size(rising[0]) + Size(rising[^1])) < 1e-17)
                break;
        }

        Multiply(rest, last);
        for (int j = 0; j < series.Length; j++)
            series[j] += rest[j];
    }

    // ζ(s) = (2π)ˢ/π · Γ(1 − s) · sin(πs/2) · ζ(1 − s). The growth of the sine is moved into the exponent, where Γ makes up for it.
    private static void Reflect(Complex s, Span<Complex> series)
    {
        Span<Complex> exponent = stackalloc Complex[series.Length], factor = stackalloc Complex[series.Length];
        Sum(1 - s, series);
        LogGamma.Expand(1 - s, exponent);
        for (int j = 1; j < series.Length; j += 2)
        {
            series[j] = -series[j];
            exponent[j] = (j == 1 ? Math.Log(Math.Tau) : 0) - exponent[j];
        }

        double height = Math.PI * Math.Abs(s.Imaginary) / 2, weight = (1 + Math.Exp(-2 * height)) / 2;
        for (int j = 0; j < series.Length; weight *= Math.PI / 2 / ++j)
        {
            double angle = ((s.Real % 4) + j) / 2;
            factor[j] = weight * new Complex(SinPi(angle), CosPi(angle) * Math.Tanh(Math.PI * s.Imaginary / 2));
        }

        Multiply(series, factor);
        factor.Clear();
        factor[0] = 1;
        for (int j = 1; j < series.Length; j++)
        {
            for (int k = 1; k <= j; k++)
                factor[j] += k * exponent[k] * factor[j - k] / j;
        }

        Multiply(series, factor);
        Complex half = Complex.Exp((exponent[0] + (s * Math.Log(Math.Tau)) - Math.Log(Math.PI) + height) / 2);
        foreach (ref Complex coefficient in series)
            coefficient = coefficient == 0 ? 0 : coefficient * half * half;
    }

    private static void Multiply(Span<Complex> series, ReadOnlySpan<Complex> factor)
    {
        for (int j = series.Length - 1; j >= 0; j--)
        {
            series[j] *= factor[0];
            for (int k = 1; k <= j; k++)
                series[j] += series[j - k] * factor[k];
        }
    }
}

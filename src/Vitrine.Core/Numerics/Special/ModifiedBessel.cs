using System.Numerics;
using static Vitrine.Numerics.Special.SpecialFunctions;

namespace Vitrine.Numerics.Special;

/// <summary>I and K in the right half-plane, of an order that is not negative. All Bessel and Airy functions rest on them.</summary>
/// <remarks>
/// Temme's methods give K for an order within ½ of 0, and the recurrence raises the order. I follows from the Wronskian and a continued
/// fraction, or far out from K on the opposite side.
/// </remarks>
internal static class ModifiedBessel
{
    private const double EulerGamma = 0.5772156649015329;

    // ζ(k)/k for k = 3, 5, 7 and so on: the odd coefficients of −ln Γ(1 + μ).
    private static readonly double[] OddCoefficients = [.. Enumerable.Range(1, 26).Select(k => Zeta.Real(0, (2 * k) + 1) / ((2 * k) + 1))];

    /// <summary>K times a factor, which is applied before the value can overflow.</summary>
    public static Complex K(double order, Complex z, Complex factor)
    {
        var (value, _, logScale) = ScaledK(order, z);
        return TimesExp(factor * value, logScale - z);
    }

    public static Complex I(double order, Complex z)
    {
        double size = z.Magnitude;
        if (double.IsNegative(z.Imaginary))
            return Complex.Conjugate(I(order, Complex.Conjugate(z)));

        if (size < 1e-9)
            return Complex.FromPolarCoordinates(Bessel.LeadingTerm(order, size), order * z.Phase);

        if (z.Real > 1500)
            return z.Imaginary == 0 ? double.PositiveInfinity : Complex.NaN;

        // On the left the recurrence of K magnifies errors by about exp(order² Re z / |z|²).
        if (size > 50 + (2 * order) && order * order * z.Real < 2 * size * size)
        {
            Complex factor = new(0, -1 / Math.PI);
            return K(order, -z, factor) - K(order, z, factor * Bessel.HalfTurns(order));
        }

        Complex ratio = 0, inverse = 2 / z;
        for (double k = Math.Ceiling(Math.Max(size - order, 0) + (9 * Math.Cbrt(size)) + 8); k > 0; k--)
            ratio = 1 / (((order + k) * inverse) + ratio);

        var (value, next, logScale) = ScaledK(order, z);
        return TimesExp(1 / (z * (next + (ratio * value))), z - logScale);
    }

    // In two halves, since the exponential alone may overflow where the product does not.
    private static Complex TimesExp(Complex value, Complex exponent)
    {
        double half = Math.Exp(exponent.Real / 2);
        value *= Complex.FromPolarCoordinates(1, exponent.Imaginary);
        return new(value.Real * half * half, value.Imaginary * half * half);
    }

    // K of this order and the next, each divided by exp(LogScale − z).
    private static (Complex Value, Complex Next, double LogScale) ScaledK(double order, Complex z)
    {
        double steps = Math.Round(order), mu = order - steps, logScale = 0, size = z.Magnitude;
        var (value, zTimesNext) = size + Math.Max(z.Real, 0) < 5 ? NearZero(mu, z) : FarFromZero(mu, z);
        if (size < 1e-100 && steps > 0)
        {
            // Only the first term of each step counts, and its factors are taken as logarithms.
            for (int k = 1; k < steps; k++)
                logScale += Math.Log(2 * (mu + k));

            return (zTimesNext * Complex.FromPolarCoordinates(1, -steps * z.Phase), Complex.NaN, logScale - (steps * Math.Log(size)));
        }

        Complex inverse = 2 / z, next = zTimesNext / z;
        for (int k = 1; k <= steps; k++)
        {
            if (Math.Abs(next.Real) + Math.Abs(next.Imaginary) is > 1e100 and var scale)
            {
                (value, next) = (value / scale, next / scale);
                logScale += Math.Log(scale);
            }

            (value, next) = (next, value + ((mu + k) * inverse * next));
        }

        return (value, next, logScale);
    }

    // Temme's series, in which the poles of the two terms of K at μ = 0 have been cancelled.
    private static (Complex Value, Complex ZTimesNext) NearZero(double mu, Complex z)
    {
        // 1/Γ(1 ± μ) = root · exp(±μ slope).
        double slope = 0, root = Math.Sqrt(mu == 0 ? 1 : SinPi(mu) / (Math.PI * mu));
        for (int k = OddCoefficients.Length - 1; k >= 0; k--)
            slope = (slope + OddCoefficients[k]) * mu * mu;

        Complex logarithm = Math.Log(2) - Complex.Log(z) - slope - EulerGamma, exponent = mu * logarithm;
        var (sin, cos) = Math.SinCos(exponent.Imaginary);
        Complex f = (mu == 0 ? logarithm : new Complex(Math.Sinh(exponent.Real) * cos, Math.Cosh(exponent.Real) * sin) / mu) / root;
        Complex p = Complex.Exp(exponent) / (2 * root), q = Complex.Exp(-exponent) / (2 * root);
        Complex value = f, next = p, power = 1, ratio = z * z / 4;
        for (int k = 1; k <= 8 + (3 * z.Magnitude); k++)
        {
            f = ((k * f) + p + q) / ((k * k) - (mu * mu));
            p /= k - mu;
            q /= k + mu;
            power *= ratio / k;
            value += power * f;
            next += power * (p - (k * f));
        }

        Complex growth = Complex.Exp(z);
        return (value * growth, 2 * next * growth);
    }

    // Miller's backward recurrence for U(μ + ½ + n, 2μ + 1, 2z), normalised by a sum. Far enough out it holds for any angle.
    private static (Complex Value, Complex ZTimesNext) FarFromZero(double mu, Complex z)
    {
        double size = z.Magnitude;
        int count = 8 + (int)(260 / (size + Math.Max(z.Real, 0)));

        // Every step shrinks all three by the same factor, against overflow. Only their ratios matter.
        double shrink = 0.5 / (size + count), x = 2 * shrink * z.Real, y = 2 * shrink * z.Imaginary;
        double uRe = 1, uIm = 0, aboveRe = 0, aboveIm = 0, sumRe = 1, sumIm = 0;
        for (int n = count; n > 0; n--)
        {
            double weight = (((n - 0.5) * (n - 0.5)) - (mu * mu)) * shrink, diagonal = (2 * shrink * n) + x, share = weight / n;
            double re = (diagonal * uRe) - (y * uIm) - (shrink * aboveRe), im = (diagonal * uIm) + (y * uRe) - (shrink * aboveIm);
            (aboveRe, aboveIm) = (weight * uRe, weight * uIm);
            (sumRe, sumIm) = (re + (share * sumRe), im + (share * sumIm));
            (uRe, uIm) = (re, im);
        }

        // The root of a negative number takes its side from the sign of the zero.
        Complex root = Complex.Sqrt(z), u = new(uRe, uIm), sum = new(sumRe, sumIm);
        Complex factor = Math.Sqrt(Math.PI / 2) / (new Complex(root.Real, Math.CopySign(root.Imaginary, z.Imaginary)) * sum);
        return (factor * u, factor * (((mu + 0.5 + z) * u) - new Complex(aboveRe, aboveIm)));
    }
}

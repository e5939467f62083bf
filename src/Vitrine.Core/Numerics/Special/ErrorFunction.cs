using System.Numerics;
using static Vitrine.Numerics.Special.SpecialFunctions;

namespace Vitrine.Numerics.Special;

/// <summary>The error functions and the Fresnel integrals (DLMF chapter 7).</summary>
/// <remarks>
/// Away from 0 all come from w(z) = (i/π) ∫ exp(−t²) / (z − t) dt. The trapezoidal rule with step h, plus the residue at z, gives that
/// integral with the error exp(−π²/h²).
/// </remarks>
internal static class ErrorFunction
{
    public const double SlopeAtZero = 1.1283791670955126;

    private const double Step = 0.5;

    // exp(−t²) at the multiples of half a step.
    private static readonly double[] Weights = [.. Enumerable.Range(0, 27).Select(k => Math.Exp(-k * k * Step * Step / 4))];

    public static double Erf(double x)
    {
        if (!(Math.Abs(x) < 1))
            return Math.CopySign(1 - Erfc(Math.Abs(x)), x);

        double sum = 0;
        for (int k = 18; k > 0; k--)
            sum = -x * x / k * (sum + (1.0 / ((2 * k) + 1)));

        return SlopeAtZero * x * (1 + sum);
    }

    public static double Erfc(double x)
    {
        if (x < 0 || x > 28)
            return x < 0 ? 2 - Erfc(-x) : 0;

        double sum = 0;
        for (int k = 1; k < Weights.Length; k += 2)
            sum += Weights[k] / ((x * x) + (k * k * Step * Step / 4));

        double residue = x < Math.PI / Step ? 2 / (1 + Math.Exp(Math.Tau * x / Step)) : 0;
        return (2 * Step * x / Math.PI * sum * Math.Exp(-x * x)) + residue;
    }

    public static Complex Erf(Complex z)
    {
        if (!(z.Magnitude < 1))
            return z.Real < 0 ? Erfc(-z) - 1 : 1 - Erfc(z);

        Complex sum = 0, square = z * z;
        for (int k = 18; k > 0; k--)
            sum = -square / k * (sum + (1.0 / ((2 * k) + 1)));

        return SlopeAtZero * z * (1 + sum);
    }

    public static Complex Erfc(Complex z)
    {
        var (x, y) = (z.Real, z.Imaginary);
        if (x < 0)
            return 2 - Erfc(-z);

        double size = Math.Exp((y - x) * (y + x)), phase = -2 * x * y, lost = Math.FusedMultiplyAdd(-2 * x, y, -phase);
        return size == 0 ? 0 : Faddeeva(new(-y, x)) * Complex.FromPolarCoordinates(size, phase) * Complex.FromPolarCoordinates(1, lost);
    }

    /// <summary>C(x) + i S(x), the integral of exp(iπt²/2) from 0 to x.</summary>
    public static Complex Fresnel(double x)
    {
        Complex limit = new(0.5, 0.5);
        if (x < 0 || x > 1e17)
            return x < 0 ? -Fresnel(-x) : limit;

        if (x < 1)
        {
            // The terms are real and imaginary by turns, so the tiny S keeps its digits.
            Complex sum = 0;
            for (int k = 22; k > 0; k--)
                sum = new Complex(0, Math.PI / 2 * x * x / k) * (sum + (1.0 / ((2 * k) + 1)));

            return x * (1 + sum);
        }

        double square = x * x, halfTurns = (square / 2 % 2) + (Math.FusedMultiplyAdd(x, x, -square) / 2 % 2);
        return limit * (1 - (new Complex(CosPi(halfTurns), SinPi(halfTurns)) * Faddeeva(Math.Sqrt(Math.PI) * x * limit)));
    }

    // w(z) in the upper half-plane. The nodes are the multiples of the step, or the midpoints if those lie further from z.
    private static Complex Faddeeva(Complex z)
    {
        if (!(z.Magnitude < 1e8))
            return Complex.ImaginaryOne * (SlopeAtZero / 2) / z;

        bool usesMidpoints = Math.Abs(Math.IEEERemainder(z.Real / Step, 1)) < 0.25;
        Complex square = z * z, sum = usesMidpoints ? 0 : 0.5 / square;
        for (int k = usesMidpoints ? 1 : 2; k < Weights.Length; k += 2)
            sum += Weights[k] / (square - (k * k * Step * Step / 4));

        Complex rule = new Complex(0, 2 * Step / Math.PI) * z * sum;
        return z.Imaginary >= Math.PI / Step ? rule
            : rule + (2 * Complex.Exp(-square) / (1 + ((usesMidpoints ? 1 : -1) * Complex.Exp(new Complex(0, -Math.Tau / Step) * z))));
    }
}

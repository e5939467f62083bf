using System.Numerics;
using static Vitrine.Numerics.Special.SpecialFunctions;

namespace Vitrine.Numerics.Special;

/// <summary>Legendre's integrals F and E of an angle and the parameter m = k², from Carlson's R_F and R_D (DLMF 19.25).</summary>
internal static class EllipticIntegrals
{
    public static double CompleteE(double m) => m == 1 ? 1 : m == double.NegativeInfinity ? -m : Legendre(1.0, 0.0, m, Math.Sqrt).E;

    /// <summary>Both integrals; NaN where m sin² t exceeds 1 on the way.</summary>
    public static (double F, double E) Incomplete(double angle, double m)
    {
        var (periods, sin, cos) = Reduce(angle);
        if (m == 1)
            return (periods == 0 ? Math.Asinh(sin / cos) : periods * double.PositiveInfinity, (2 * periods) + sin);

        var (f, e) = Legendre(sin, cos, m, Math.Sqrt);
        var (wholeF, wholeE) = periods == 0 ? default : Legendre(1.0, 0.0, m, Math.Sqrt);
        return (f + (2 * periods * wholeF), e + (2 * periods * wholeE));
    }

    /// <summary>The principal values in the strip |Re φ| ≤ π/2, which each step of π increases by twice the complete integral.</summary>
    public static (Complex F, Complex E) Incomplete(Complex angle, double m)
    {
        var (periods, sin, cos) = Reduce(angle.Real);
        double cosh = Math.Cosh(angle.Imaginary), sinh = Math.Sinh(angle.Imaginary);
        Complex sine = new(sin * cosh, cos * sinh);
        var (f, e) = Legendre(sine, new(cos * cosh, -sin * sinh), m, Complex.Sqrt);
        if (m == 1)
            return (periods == 0 ? f : Complex.NaN, (2 * periods) + sine);

        var (wholeF, wholeE) = periods == 0 ? default : Legendre<Complex>(1, 0, m, Complex.Sqrt);
        return (f + (2 * periods * wholeF), e + (2 * periods * wholeE));
    }

    // The angle as a number of half turns and a rest whose cosine is not negative.
    private static (double Periods, double Sin, double Cos) Reduce(double angle)
    {
        double periods = Math.Round(angle / Math.PI), sin = CosPi(periods) * Math.Sin(angle), cos = CosPi(periods) * Math.Cos(angle);
        return cos < 0 ? (periods + Sign(sin), -sin, -cos) : (periods, sin, cos);
    }

    // Duplication brings the three arguments together, and then a short series does the rest (DLMF 19.36).
    private static (T F, T E) Legendre<T>(T sin, T cos, double m, Func<T, T> sqrt)
        where T : INumberBase<T>
    {
        static T N(double value) => T.CreateTruncating(value);
        static double Size(T value) => double.CreateTruncating(T.Abs(value));

        T x = cos * cos, y = m <= 0.5 ? T.One - (N(m) * sin * sin) : x + (N(1 - m) * sin * sin), z = T.One, steps = T.Zero;
        double weight = 1;
        for (; Size(x - z) + Size(y - z) > 2e-3 * Size(z) && weight > 1e-30; weight /= 4)
        {
            T a = sqrt(x), b = sqrt(y), c = sqrt(z), lambda = (a * b) + (b * c) + (c * a);
            steps += N(3 * weight) / (c * (z + lambda));
            (x, y, z) = ((x + lambda) * N(0.25), (y + lambda) * N(0.25), (z + lambda) * N(0.25));
        }

        T mean = (x + y + z) / N(3), p = T.One - (x / mean), q = T.One - (y / mean), r = -(p + q), e2 = (p * q) - (r * r), e3 = p * q * r;
        T rf = (T.One - (e2 / N(10)) + (e3 / N(14)) + (e2 * e2 / N(24)) - (e2 * e3 * N(3.0 / 44))) / sqrt(mean);

        mean = (x + y + (N(3) * z)) / N(5);
        T product = (T.One - (x / mean)) * (T.One - (y / mean));
        r = T.One - (z / mean);
        e2 = product - (N(6) * r * r);
        e3 = ((N(3) * product) - (N(8) * r * r)) * r;
        T e4 = N(3) * (product - (r * r)) * r * r, e5 = product * r * r * r;
        T series = T.One - (e2 * N(3.0 / 14)) + (e3 / N(6)) + (e2 * e2 * N(9.0 / 88)) - (e4 * N(3.0 / 22)) - (e2 * e3 * N(9.0 / 52))
            + (e5 * N(3.0 / 26));
        T rd = steps + (N(weight) * series / mean / sqrt(mean));
        return (sin * rf, sin * (rf - (N(m / 3) * sin * sin * rd)));
    }
}

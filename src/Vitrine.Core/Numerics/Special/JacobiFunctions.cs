namespace Vitrine.Numerics.Special;

/// <summary>Jacobi's elliptic functions for any real parameter m = k² (DLMF chapter 22).</summary>
/// <remarks>The complement 1 − m is given beside m, because near m = 1 a caller may know it better than a subtraction can.</remarks>
internal static class JacobiFunctions
{
    /// <summary>The greatest angle πu/2K. Further out, the rounding of the period would show in the tenth digit.</summary>
    public const double LargestAngle = 1e5;

    /// <summary>The greatest m of <see cref="Epsilon"/>, whose two terms cancel more and more as m grows.</summary>
    public const double LargestEpsilonParameter = 1e4;

    public static (double Sn, double Cn, double Dn) Values(double u, double m, double complement)
    {
        if (complement >= 0)
            return complement == 0 ? (Math.Tanh(u), 1 / Math.Cosh(u), 1 / Math.Cosh(u)) : Descend(u, Math.Sqrt(complement));

        var (sn, cn, dn) = Descend(u * Math.Sqrt(m), Math.Sqrt(-complement / m));
        return (sn / Math.Sqrt(m), dn, cn);
    }

    /// <summary>The first positive u at which sn is greatest. All three functions turn only at multiples of it.</summary>
    public static double QuarterPeriod(double m, double complement)
    {
        double a = complement < 0 ? Math.Sqrt(m) : 1, b = Math.Sqrt(Math.Abs(complement));
        while (b > 0 && Math.Abs(a - b) > 1e-9 * a)
            (a, b) = ((a + b) / 2, Math.Sqrt(a * b));

        return b == 0 ? double.PositiveInfinity : Math.PI / (a + b);
    }

    /// <summary>Jacobi's epsilon function, the integral of dn² from 0 to u.</summary>
    public static double Epsilon(double u, double m, double complement)
    {
        if (m > LargestEpsilonParameter)
            return double.NaN;

        if (complement <= 0)
            return complement == 0 ? Math.Tanh(u) : (Math.Sqrt(m) * Epsilon(u * Math.Sqrt(m), 1 / m, -complement / m)) + (complement * u);

        // The amplitude is within a quarter turn of the angle πu/2K.
        var (sn, cn, _) = Values(u, m, complement);
        double amplitude = Math.Atan2(sn, cn), turns = Math.Round((u / (4 * QuarterPeriod(m, complement))) - (amplitude / Math.Tau));
        return EllipticIntegrals.Incomplete(amplitude + (Math.Tau * turns), m).E;
    }

    /// <summary>The real root of 4t³ − g₂t − g₃ that lies furthest from 0. It is simple unless both invariants are 0.</summary>
    public static double WeierstrassRoot(double g2, double g3)
    {
        double scale = Math.Max(Math.Sqrt(Math.Abs(g2)), Math.Cbrt(Math.Abs(g3)));
        if (scale == 0)
            return 0;

        // Right of the root the cubic is convex, so Newton's method falls to it from any start there.
        double p = g2 / scale / scale, q = Math.Abs(g3) / scale / scale / scale, root = 1;
        for (int step = 0; step < 12; step++)
            root = ((8 * root * root * root) + q) / ((12 * root * root) - p);

        return (g3 < 0 ? -scale : scale) * root;
    }

    // Landen's descending transformation (DLMF 22.7), arranged so that no sum cancels. The complementary modulus may exceed 1.
    private static (double Sn, double Cn, double Dn) Descend(double u, double complementary)
    {
        if (!double.IsFinite(complementary))
            return (double.NaN, double.NaN, double.NaN);

        double mean = (1 + complementary) / 2, angle = u * mean, sn, cn, dn = 1;
        if (Math.Abs(1 - complementary) > 1e-9)
            (sn, cn, dn) = Descend(angle, Math.Sqrt(complementary) / mean);
        else
            (sn, cn) = Math.SinCos(Math.Abs(angle) <= LargestAngle ? angle : double.NaN);

        double square = sn * sn / mean, below = (cn * cn) + square;
        return (sn / mean / below, cn * dn / below, ((cn * cn) + (complementary * square)) / below);
    }
}

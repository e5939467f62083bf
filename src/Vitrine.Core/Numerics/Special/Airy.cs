using System.Numerics;

namespace Vitrine.Numerics.Special;

/// <summary>The Airy functions (DLMF chapter 9). The order is 0 for a function and 1 for its derivative.</summary>
internal static class Airy
{
    /// <summary>Further out, rounding hides the phase of the waves on the negative axis.</summary>
    public const double LowestReal = -1e12;

    /// <summary>The same limit for the modulus of a complex argument.</summary>
    public const double LargestComplex = 2000;

    private const double AiAtZero = 0.3550280538878172, AiSlopeAtZero = -0.2588194037928068, Root3 = 1.7320508075688772;

    public static double Ai(int order, double x) =>
        x < -5 ? Waves(order, -x).Real : x > 200 ? 0 : Ai(order, new Complex(x, 0)).Real;

    public static double Bi(int order, double x) =>
        x < -5 ? Waves(order, -x).Imaginary
        : x > 200 ? double.PositiveInfinity
        : x <= 7 || double.IsNaN(x) ? Series(order, x, Root3 * AiAtZero, -Root3 * AiSlopeAtZero).Real
        : (order == 0 ? Math.Sqrt(x) : x) / Root3 * (Bessel.I(-BesselOrder(order), Phase(x)) + Bessel.I(BesselOrder(order), Phase(x)));

    public static Complex Ai(int order, Complex z)
    {
        double size = z.Magnitude, angle = Math.Abs(z.Phase), nu = BesselOrder(order);
        if (!(size <= LargestComplex))
            return angle < 1 ? 0 : Complex.NaN;

        // The series loses exp(|ζ| + Re ζ).
        if (size < 5.01 && Phase(size) * (1 + Math.Cos(1.5 * angle)) < 7.6)
            return Series(order, z, AiAtZero, AiSlopeAtZero);

        // Past the imaginary axis of ζ, K is continued by K(−w) = exp(−iπν) K(w) − iπ I(w).
        Complex upper = new(z.Real, Math.Abs(z.Imaginary)), root = Complex.Sqrt(upper), zeta = 2.0 / 3 * upper * root;
        Complex k = angle <= Math.PI / 3
            ? ModifiedBessel.K(nu, zeta, 1)
            : ModifiedBessel.K(nu, -zeta, Bessel.HalfTurns(-nu)) - (new Complex(0, Math.PI) * ModifiedBessel.I(nu, -zeta));
        Complex value = (order == 0 ? root : -upper) / (Math.PI * Root3) * k;
        return z.Imaginary < 0 ? Complex.Conjugate(value) : value;
    }

    public static Complex Bi(int order, Complex z)
    {
        Complex turn = Bessel.HalfTurns(2.0 / 3), weight = Bessel.HalfTurns(order == 0 ? 1.0 / 6 : 5.0 / 6);
        return (weight * Ai(order, z * turn)) + (Complex.Conjugate(weight) * Ai(order, z * Complex.Conjugate(turn)));
    }

    private static double BesselOrder(int order) => (order + 1) / 3.0;

    private static double Phase(double x) => 2 * x * Math.Sqrt(x) / 3;

    // Ai(−x) + i Bi(−x) is a Hankel function of ζ = ⅔ x^(3/2). What rounding takes from ζ is put back as a turn.
    private static Complex Waves(int order, double x)
    {
        if (-x < LowestReal)
            return Complex.NaN;

        double root = Math.Sqrt(x), power = x * root, zeta = 2 * power / 3;
        double lostFromPower = Math.FusedMultiplyAdd(x, root, -power) + (Math.FusedMultiplyAdd(-root, root, x) * root / 2);
        double lost = (Math.FusedMultiplyAdd(-3, zeta, 2 * power) + (2 * lostFromPower)) / 3;
        Complex wave = Bessel.Hankel(BesselOrder(order), zeta) * Complex.FromPolarCoordinates(1, lost);
        return Complex.Conjugate(wave * Bessel.HalfTurns((order == 0 ? 1 : -1) / 6.0)) * (order == 0 ? root : x) / Root3;
    }

    // The solution of w″ = zw with this value and slope at 0.
    private static Complex Series(int order, Complex z, double value, double slope)
    {
        Complex cube = z * z * z, even = order == 0 ? value : value * z * z / 2, odd = order == 0 ? slope * z : slope, sum = even + odd;
        for (int n = 3, last = 24 + (int)(13 * Math.Min(z.Magnitude, 7)); n <= last; n += 3)
        {
            even *= cube / (n * (order == 0 ? n - 1 : n + 2));
            odd *= cube / (n * (order == 0 ? n + 1 : n - 2));
            sum += even + odd;
        }

        return sum;
    }
}

using System.Numerics;
using static Vitrine.Numerics.Special.SpecialFunctions;

namespace Vitrine.Numerics.Special;

/// <summary>Bessel functions of real order (DLMF chapter 10). Each is NaN where it is not real, and past the greatest order.</summary>
internal static class Bessel
{
    public const int MaxOrder = 1000;

    public static double J(double order, double x) =>
        IsOutside(order, x) ? double.NaN
        : x < 0 ? Parity(order) * J(order, -x)
        : order is > -10 and < 0 && x is > 1e-3 and < 6 && !double.IsInteger(order) ? Series(order, x, -1)
        : order < 0 ? Term(CosPi(order), J, -order, x) + Term(SinPi(order), Y, -order, x)
        : double.IsInteger(order) && order <= 50 && x is >= 1 and <= 60 ? ByBackwardRecurrence((int)order, x)
        : SuitsSeries(order, x) ? Series(order, x, -1)
        : x > order ? Hankel(order, x).Real
        : (ModifiedBessel.I(order, new(0, x)) * HalfTurns(-order / 2)).Real;

    public static double Y(double order, double x) =>
        IsOutside(order, x) || x < 0 ? double.NaN
        : order < 0 ? Term(CosPi(order), Y, -order, x) - Term(SinPi(order), J, -order, x)
        : Overflows(order, x) ? double.NegativeInfinity
        : Hankel(order, x).Imaginary;

    public static double I(double order, double x) =>
        IsOutside(order, x) ? double.NaN
        : x < 0 ? Parity(order) * I(order, -x)
        : order < 0 ? I(-order, x) - Term(2 / Math.PI * SinPi(order), K, -order, x)
        : SuitsSeries(order, x) ? Series(order, x, 1)
        : ModifiedBessel.I(order, x).Real;

    public static double K(double order, double x) =>
        IsOutside(order, x) || x < 0 ? double.NaN
        : Overflows(Math.Abs(order), x) ? double.PositiveInfinity
        : double.IsInfinity(x) ? 0
        : ModifiedBessel.K(Math.Abs(order), x, 1).Real;

    /// <summary>The principal value. Unless the order is whole there is a cut along the negative axis.</summary>
    public static Complex J(double order, Complex z)
    {
        if (IsOutside(order, z.Real) || !Complex.IsFinite(z))
            return Complex.NaN;

        if (z.Imaginary == 0)
            return z.Real < 0 ? HalfTurns(order) * J(order, -z.Real) : J(order, z.Real);

        Complex turned = new(Math.Abs(z.Imaginary), -z.Real), modified = ModifiedBessel.I(Math.Abs(order), turned);
        if (order < 0 && !double.IsInteger(order))
            modified -= ModifiedBessel.K(-order, turned, 2 / Math.PI * SinPi(order));

        Complex value = HalfTurns(order / 2) * modified;
        return z.Imaginary < 0 ? Complex.Conjugate(value) : value;
    }

    /// <summary>The modulus of J + iY, for x ≥ 0. It falls with x and rises with the size of the order.</summary>
    public static double Modulus(double order, double x) =>
        Overflows(Math.Abs(order), x) ? double.PositiveInfinity : Hankel(Math.Abs(order), x).Magnitude;

    /// <summary>J + iY, for a positive x and an order that is not negative. The lesser part has only the greater one's accuracy.</summary>
    public static Complex Hankel(double order, double x) =>
        double.IsInfinity(x) ? 0 : ModifiedBessel.K(order, new(0, -x), 2 / Math.PI * HalfTurns(-(order + 1) / 2));

    /// <summary>exp(iπa).</summary>
    public static Complex HalfTurns(double a) => new(CosPi(a), SinPi(a));

    /// <summary>The first term of the series of J and I.</summary>
    public static double LeadingTerm(double order, double x) => order < 150
        ? Math.Pow(x, order) * Math.Pow(0.5, order) / Gamma(order + 1)
        : Math.Exp((order * Math.Log(x / 2)) - LogGamma.Of(order + 1));

    private static bool IsOutside(double order, double x) => !(Math.Abs(order) <= MaxOrder) || double.IsNaN(x);

    private static bool Overflows(double order, double x) => x == 0 || (x < 1e-100 && (order * Math.Log(x)) < -712);

    private static double Parity(double order) => double.IsInteger(order) ? CosPi(order) : double.NaN;

    // A factor of 0 removes its term, even an infinite one.
    private static double Term(double factor, Func<double, double, double> function, double order, double x) =>
        factor == 0 ? 0 : factor * function(order, x);

    // Here the alternating series loses at most three digits.
    private static bool SuitsSeries(double order, double x) => x * x <= 49 + (10 * order);

    // Miller's method, scaled by 1 = J₀ + 2J₂ + 2J₄ + …. It is the quickest way to the orders and arguments that most pictures need.
    private static double ByBackwardRecurrence(int order, double x)
    {
        double step = 2 / x, above = 0, value = 1, sum = 0, wanted = 0;
        for (int k = 2 * (int)((Math.Max(order, x) + (4 * Math.Sqrt(x)) + 16) / 2); k > 0; k -= 2)
        {
            sum += 2 * value;
            above = (k * step * value) - above;
            value = ((k - 1) * step * above) - value;
            wanted = k - 1 == order ? above : k - 2 == order ? value : wanted;
        }

        return wanted / (sum + value);
    }

    private static double Series(double order, double x, int sign)
    {
        double sum = 1, term = 1, ratio = sign * x * x / 4;
        for (int k = 1; Math.Abs(term) > 1e-17 || k < 1 - order; k++)
        {
            term *= ratio / (k * (order + k));
            sum += term;
        }

        return sum * LeadingTerm(order, x);
    }
}

using static Vitrine.Numerics.Special.SpecialFunctions;

namespace Vitrine.Numerics.Special;

/// <summary>Binomial coefficients and greatest common divisors. Each is NaN where it is undefined.</summary>
internal static class Counting
{
    /// <summary>The most factors that a binomial coefficient is multiplied out from.</summary>
    public const int LongestProduct = 600;

    // 2⁵³. A larger double may be the rounded form of another whole number.
    private const double LargestExact = 9007199254740992;

    /// <summary>Γ(n + 1) / (Γ(k + 1) Γ(n − k + 1)). For a whole k it is n (n − 1) … (n − k + 1) / k!, or 0 if k is negative.</summary>
    public static double Binomial(double n, double k)
    {
        if (!double.IsFinite(n) || !double.IsFinite(k))
            return double.NaN;

        if (double.IsInteger(k))
        {
            if (double.IsInteger(n) && n >= 0)
                k = Math.Min(k, n - k);

            if (k <= LongestProduct)
                return k < 0 ? 0 : Product(n, (int)k);

            if (n < 0)
                return CosPi(k) * (double.IsInteger(n) ? Binomial(k - n - 1, -n - 1) : 1 / (k * Beta(k, -n)));
        }

        return IsGammaPole(n + 1) ? double.NaN
            : IsGammaPole(n - k + 1) ? 0
            : 1 / ((n + 1) * Beta(k + 1, n - k + 1));
    }

    public static double Gcd(double a, double b)
    {
        if (!double.IsInteger(a) || !double.IsInteger(b) || Math.Max(Math.Abs(a), Math.Abs(b)) > LargestExact)
            return double.NaN;

        while (b != 0)
            (a, b) = (b, a % b);

        return Math.Abs(a);
    }

    // For a whole n every partial product is a whole number. Cancelling first keeps it exact for as long as a double can hold it.
    private static double Product(double n, int k)
    {
        double product = 1;
        for (int j = 1; j <= k; j++)
        {
            double factor = n - (j - 1), common = Math.Abs(product * factor) > LargestExact ? Gcd(product, j) : double.NaN;
            product = common > 0 ? product / common * (factor / (j / common))
                : Math.Abs(product) > LargestExact ? product * (factor / j)
                : product * factor / j;
        }

        return product + 0;
    }
}

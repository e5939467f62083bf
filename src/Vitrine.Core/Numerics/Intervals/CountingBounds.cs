using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on the functions of <see cref="Counting"/>.</summary>
internal static class CountingBounds
{
    public static Interval Binomial(Interval n, Interval k)
    {
        if (n.IsEmpty || k.IsEmpty)
            return Interval.Empty;

        bool isContinuous = n.IsContinuous && k.IsContinuous;
        if (n.IsPoint && k.IsPoint)
            return IntervalMath.Point(Counting.Binomial(n.Low, k.Low), isContinuous);

        if (k.IsPoint && double.IsInteger(k.Low) && k.Low <= Counting.LongestProduct)
        {
            Interval product = new(k.Low < 0 ? 0 : 1, k.Low < 0 ? 0 : 1, isContinuous);
            for (int j = 1; j <= k.Low; j++)
                product *= (n - (j - 1)) / j;

            return product;
        }

        Interval first = k + 1, second = n - k + 1;
        return n.Low > -1 && first.Low > 0 && second.Low > 0 ? ((n + 1) * IntervalMath.Beta(first, second)).Reciprocal()
            : n.Magnitude + k.Magnitude >= 170 || IntervalMath.Gamma(n + 1) is not { IsContinuous: true } top ? Interval.Unknown
            : top * ReciprocalGamma(first) * ReciprocalGamma(second);
    }

    public static Interval Gcd(Interval a, Interval b) =>
        !(Math.Floor(a.High) >= a.Low && Math.Floor(b.High) >= b.Low) ? Interval.Empty
        : a.IsPoint && b.IsPoint ? IntervalMath.Point(Counting.Gcd(a.Low, b.Low), a.IsContinuous && b.IsContinuous)
        : new(0, Math.Max(a.Magnitude, b.Magnitude), false);

    // 1/Γ has no poles: on the left it is Γ(1 − a) sin(πa) / π.
    private static Interval ReciprocalGamma(Interval a) =>
        a.Low > 0 ? IntervalMath.Gamma(a).Reciprocal()
        : a.High <= 0.5 ? IntervalMath.Gamma(1 - a) * IntervalMath.SinPi(a) / Math.PI
        : Interval.Hull(ReciprocalGamma(a with { High = 0.5 }), ReciprocalGamma(a with { Low = 0.5 }));
}

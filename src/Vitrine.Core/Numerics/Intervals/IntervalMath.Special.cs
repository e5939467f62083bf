using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Intervals;

internal static partial class IntervalMath
{
    public static Interval Gamma(Interval a)
    {
        if (a.IsEmpty || HoldsGammaPole(a))
            return a.IsEmpty || a.IsPoint ? Interval.Empty : Interval.Unknown;

        // Between poles |Γ| is convex, and least where ψ passes 0.
        Interval ends = Interval.Hull(SpecialFunctions.Gamma(a.Low), SpecialFunctions.Gamma(a.High));
        if (SpecialFunctions.Polygamma(a.Low) < 0 && SpecialFunctions.Polygamma(a.High) > 0)
        {
            var (low, high) = (a.Low, Math.Min(a.High, 2));
            for (int step = 0; step < 32; step++)
            {
                double middle = (low + high) / 2;
                (low, high) = SpecialFunctions.Polygamma(middle) < 0 ? (middle, high) : (low, middle);
            }

            ends = Interval.Hull(ends, SpecialFunctions.Gamma(low));
        }

        return ends with { IsContinuous = a.IsContinuous };
    }

    public static Interval Polygamma(Interval a, int order)
    {
        if (a.IsEmpty || HoldsGammaPole(a))
            return a.IsEmpty || a.IsPoint ? Interval.Empty : Interval.Unknown;

        // Between poles the even orders rise; the odd ones are positive and convex.
        double first = SpecialFunctions.Polygamma(a.Low, order), last = SpecialFunctions.Polygamma(a.High, order);
        bool dips = int.IsOddInteger(order) && a.Low < 0
            && SpecialFunctions.Polygamma(a.Low, order + 1) < 0 && SpecialFunctions.Polygamma(a.High, order + 1) > 0;
        return new(dips ? 0 : Math.Min(first, last), Math.Max(first, last), a.IsContinuous);
    }

    public static Interval Beta(Interval a, Interval b)
    {
        if (a.Low > 0 && b.Low > 0)
            return new(SpecialFunctions.Beta(a.High, b.High), SpecialFunctions.Beta(a.Low, b.Low), a.IsContinuous & b.IsContinuous);

        Interval numerator = Gamma(a) * Gamma(b);
        return numerator.IsEmpty ? numerator
            : HoldsGammaPole(a + b) || a.Magnitude + b.Magnitude >= 170 ? Interval.Unknown
            : numerator / Gamma(a + b);
    }

    /// <summary>K and all its derivatives rise up to the pole at 1.</summary>
    public static Interval EllipticK(Interval m, int order)
    {
        Interval defined = Within(m, double.NegativeInfinity, 1);
        return new(
            SpecialFunctions.EllipticK(defined.Low, order), SpecialFunctions.EllipticK(defined.High, order), m.IsContinuous && m.High < 1);
    }

    private static bool HoldsGammaPole(Interval a) => Math.Floor(Math.Min(a.High, 0)) >= a.Low;
}

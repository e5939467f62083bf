using System.Runtime.Intrinsics;
using Vitrine.Numerics.Simd;
using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on the functions of the formula language, with the contract of <see cref="Interval"/>.</summary>
internal static class IntervalMath
{
    /// <summary>Bounds on a function that has this one value on the box, or NaN.</summary>
    public static Interval Point(double value, bool isContinuous) => new(value, value, isContinuous && double.IsFinite(value));

    /// <summary>Bounds on a function that is continuous and never falls.</summary>
    public static Interval Rising(Interval a, Func<double, double> function) => new(function(a.Low), function(a.High), a.IsContinuous);

    /// <summary>Bounds on a function that is continuous and never rises.</summary>
    public static Interval Falling(Interval a, Func<double, double> function) => new(function(a.High), function(a.Low), a.IsContinuous);

    /// <summary>Bounds on a function that never falls and changes only by jumps.</summary>
    public static Interval Steps(Interval a, Func<double, double> function)
    {
        double low = function(a.Low), high = function(a.High);
        return new(low, high, a.IsContinuous && low == high);
    }

    /// <summary>The part that lies in a domain with these ends; continuous only if nothing was cut off.</summary>
    public static Interval Within(Interval a, double low, double high = double.PositiveInfinity) =>
        a.Low >= low && a.High <= high ? a
        : a.High >= low && a.Low <= high ? new(Math.Max(a.Low, low), Math.Min(a.High, high), false)
        : Interval.Empty;

    public static Interval Sqrt(Interval a) =>
        a.High >= 0 ? new(a.Low > 0 ? Math.Sqrt(a.Low) : 0, Math.Sqrt(a.High), a.IsContinuous && a.Low >= 0) : Interval.Empty;

    public static Interval Log(Interval a, Func<double, double> logarithm) =>
        Rising(Within(a, 0), logarithm) with { IsContinuous = a.IsContinuous && a.Low > 0 };

    public static Interval Atanh(Interval a) => a.High > -1 && a.Low < 1
        ? Rising(Within(a, -1, 1), Math.Atanh) with { IsContinuous = a.IsContinuous && a.Magnitude < 1 }
        : Interval.Empty;

    public static Interval Min(Interval a, Interval b) =>
        new(Math.Min(a.Low, b.Low), Math.Min(a.High, b.High), a.IsContinuous & b.IsContinuous);

    public static Interval Max(Interval a, Interval b) =>
        new(Math.Max(a.Low, b.Low), Math.Max(a.High, b.High), a.IsContinuous & b.IsContinuous);

    public static Interval Hypot(Interval a, Interval b)
    {
        (a, b) = (a.Abs(), b.Abs());
        return new(SpecialFunctions.Hypot(a.Low, b.Low), SpecialFunctions.Hypot(a.High, b.High), a.IsContinuous & b.IsContinuous);
    }

    public static Interval SafeScale(Interval size)
    {
        double low = SpecialFunctions.SafeScale(size.High), high = SpecialFunctions.SafeScale(size.Low);
        return size.IsContinuous ? new(low, high, low == high) : new(Math.Min(low, 1), Math.Max(high, 1), false);
    }

    public static Interval Sin(Interval a) => Wave(a, 1 / Math.Tau, 0.25, LaneMath.Sin);

    public static Interval Cos(Interval a) => Wave(a, 1 / Math.Tau, 0, LaneMath.Cos);

    public static Interval SinPi(Interval a) => Wave(a, 0.5, 0.25, LaneMath.SinPi);

    public static Interval CosPi(Interval a) => Wave(a, 0.5, 0, LaneMath.CosPi);

    public static Interval Tan(Interval a)
    {
        if (a.IsEmpty)
            return a;

        // Within less than a period, tan ends lower than it began if and only if it passes a pole.
        double low = Math.Tan(a.Low), high = Math.Tan(a.High);
        return a.High - a.Low < Math.PI - 1e-9 && low <= high ? new(low, high, a.IsContinuous) : Interval.Unknown;
    }

    public static Interval Atan2(Interval y, Interval x)
    {
        if (y.IsEmpty || x.IsEmpty)
            return Interval.Empty;

        if (x.Low <= 0 && y.Contains(0))
            return new(-Math.PI, Math.PI, false);

        // The angle is least and greatest at corners. It grows with y where x > 0, and with x where y < 0.
        double xOfLeast = y.Low < 0 ? x.Low : x.High, xOfGreatest = y.High > 0 ? x.Low : x.High;
        return new(
            Math.Atan2(xOfLeast > 0 ? y.Low : y.High, xOfLeast),
            Math.Atan2(xOfGreatest > 0 ? y.High : y.Low, xOfGreatest),
            y.IsContinuous & x.IsContinuous);
    }

    public static Interval Mod(Interval a, Interval b)
    {
        if (a.IsEmpty || b.IsEmpty || b is { Low: 0, High: 0 })
            return Interval.Empty;

        Interval quotient = Steps(a / b, Math.Floor);
        return quotient.IsPoint && double.IsFinite(quotient.Low) && !b.Contains(0)
            ? a - (b * quotient)
            : new(Math.Min(b.Low, 0), Math.Max(b.High, 0), false);
    }

    public static Interval Power(Interval a, Interval b)
    {
        if (a.IsEmpty || b.IsEmpty)
            return b.Contains(0) ? new(1, 1, false) : Interval.Empty;

        bool isContinuous = a.IsContinuous & b.IsContinuous;
        if (b.IsPoint && double.IsInteger(b.Low) && Math.Abs(b.Low) <= int.MaxValue)
            return (a with { IsContinuous = isContinuous }).Pow((int)b.Low);

        Interval bounds = a.High >= 0 ? Corners(Within(a, 0), b) : Interval.Empty;
        if (a.Low < 0 && Math.Floor(b.High) >= b.Low)
        {
            // A negative base has a power, of either sign, at each whole exponent.
            double size = Corners(Within(-a, 0), new(Math.Ceiling(b.Low), Math.Floor(b.High))).High;
            bounds = Interval.Hull(bounds, new(-size, size));
        }

        return bounds with { IsContinuous = isContinuous && (a.Low > 0 || (a.Low == 0 && b.Low > 0)) };
    }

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

    // On bases that are not negative, a power is monotone in each operand.
    private static Interval Corners(Interval a, Interval b)
    {
        Interval Edge(double exponent) => Interval.Hull(Math.Pow(Math.Abs(a.Low), exponent), Math.Pow(Math.Abs(a.High), exponent));
        return b.IsPoint ? Edge(b.Low) : Interval.Hull(Edge(b.Low), Edge(b.High));
    }

    // A wave between -1 and 1 whose crests lie this fraction of a period past each multiple of the period.
    private static Interval Wave(Interval a, double frequency, double crest, Func<Lanes128, Lanes128> function)
    {
        if (a.IsEmpty)
            return a;

        double from = (a.Low * frequency) - crest, to = (a.High * frequency) - crest;
        bool hasCrest = Math.Floor(to) >= from, hasTrough = Math.Floor(to - 0.5) >= from - 0.5;

        // Far out, rounding hides where the crests are.
        if ((hasCrest && hasTrough) || Math.Abs(from) > 1e9)
            return new(-1, 1, a.IsContinuous);

        Lanes128 ends = function(new(Vector128.Create(a.Low, a.High)));
        double first = ends[0], last = ends[1];
        return new(hasTrough ? -1 : double.MinNative(first, last), hasCrest ? 1 : double.MaxNative(first, last), a.IsContinuous);
    }

    private static bool HoldsGammaPole(Interval a) => Math.Floor(Math.Min(a.High, 0)) >= a.Low;
}

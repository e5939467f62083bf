using Vitrine.Numerics.Special;
using static Vitrine.Numerics.Intervals.SmoothBounds;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on the <see cref="EllipticIntegrals"/> and the <see cref="JacobiFunctions"/>.</summary>
internal static class EllipticBounds
{
    /// <summary>Bounds on F or E, which are odd, rise with the angle, and for a positive angle are monotone in m.</summary>
    public static Interval Integral(Interval angle, Interval m, Func<double, double, double> integral)
    {
        Interval Positive(Interval part)
        {
            if (m.IsEmpty || (double.IsNaN(integral(part.Low, m.Low)) && double.IsFinite(part.Low + m.Low)))
                return Interval.Empty;

            // For m > 1 the integrals end where m sin² φ = 1. There E is below π/2, and F is the quarter period.
            Interval bounds = Interval.Hull(Monotone(part, at => integral(at, m.Low)), Monotone(part, at => integral(at, m.High)));
            double end = m.Low > 1 ? JacobiFunctions.QuarterPeriod(m.Low, 1 - m.Low) : double.PositiveInfinity;
            return bounds.IsContinuous ? bounds with { IsContinuous = m.IsContinuous } : new(0, Math.Max(end, Math.PI / 2), false);
        }

        return Split(angle, 0, part => -Positive(-part), Positive);
    }

    /// <summary>How far F or E can stray on the box from its value at the centre; infinite if the box may meet a cut.</summary>
    /// <param name="m">The parameter.</param>
    /// <param name="angle">The box.</param>
    /// <param name="exponent">The power of 1 − m sin² φ that is integrated: −½ for F and ½ for E.</param>
    public static double IntegralSpread(double m, ComplexBox angle, double exponent)
    {
        Interval x = 2 * angle.Re, y = 2 * angle.Im;
        Interval re = 1 - (m / 2) + (m / 2 * IntervalMath.Cos(x) * IntervalMath.Rising(y.Abs(), Math.Cosh));
        Interval im = m / 2 * IntervalMath.Sin(x) * IntervalMath.Rising(y, Math.Sinh), size = IntervalMath.Hypot(re, im);
        return re.Low <= 0 && im.Contains(0)
            ? double.PositiveInfinity
            : angle.Radius * Math.Pow(exponent < 0 ? size.Low : size.High, exponent);
    }

    /// <summary>Bounds on sn, cn or dn, given as a function of u, m and 1 − m.</summary>
    public static Interval Jacobi(Interval u, Interval m, Interval complement, Func<double, double, double, double> function)
    {
        if (u.IsEmpty || m.IsEmpty)
            return Interval.Empty;

        double middle = (m.Low + m.High) / 2, rest = (complement.Low + complement.High) / 2;
        double quarter = JacobiFunctions.QuarterPeriod(middle, rest), envelope = Math.Sqrt(Math.Max(1, complement.High));
        Interval bounds = Monotone(u, at => function(at, middle, rest));
        double first = Math.Ceiling(u.Low / quarter);
        for (int turn = 0; turn < 4 && bounds.IsContinuous; turn++)
        {
            double at = first + turn == 0 ? 0 : (first + turn) * quarter;
            if (u.Contains(at))
                bounds = Interval.Hull(bounds, function(at, middle, rest));
        }

        if (!bounds.IsContinuous)
            return new(-envelope, envelope, false);

        bool isInRange = u.Magnitude * Math.Sqrt(1 + m.Magnitude) <= JacobiFunctions.LargestAngle;
        return Limit(Widen(bounds, double.MinNumber(ChangeWithParameter(u, m), 2 * envelope), m.IsContinuous && isInRange), envelope);
    }

    /// <summary>Bounds on the integral of dn², which rises with u.</summary>
    public static Interval Epsilon(Interval u, Interval m, Interval complement)
    {
        double middle = (m.Low + m.High) / 2, rest = (complement.Low + complement.High) / 2;
        double change = 2 * u.Magnitude * Math.Sqrt(Math.Max(1, complement.High)) * ChangeWithParameter(u, m);
        return u.IsEmpty || m.IsEmpty ? Interval.Empty
            : m.High > JacobiFunctions.LargestEpsilonParameter ? Interval.Unknown
            : Widen(Monotone(u, at => JacobiFunctions.Epsilon(at, middle, rest)), change, m.IsContinuous);
    }

    // The root has the sign of g₃, and its size rises with g₂ and |g₃|. For g₂ > 0 it jumps as g₃ passes 0.
    public static Interval WeierstrassRoot(Interval g2, Interval g3)
    {
        if (g2.IsEmpty || g3.IsEmpty || !double.IsFinite(g2.Magnitude + g3.Magnitude))
            return g2.IsEmpty || g3.IsEmpty ? Interval.Empty : Interval.Unknown;

        return new(
            JacobiFunctions.WeierstrassRoot(g3.Low < 0 ? g2.High : g2.Low, g3.Low),
            JacobiFunctions.WeierstrassRoot(g3.High < 0 ? g2.Low : g2.High, g3.High),
            g2.IsContinuous && g3.IsContinuous && (g3.Low >= 0 || g3.High < 0 || g2.High <= 0));
    }

    // How far sn, cn and dn can be from their values at the middle m. The amplitude obeys φ″ = −m sin φ cos φ and φ′ = dn, so Grönwall's
    // inequality limits the change of both. For m < 1, differentiating F(φ, m) = u gives a limit that grows only as u does.
    private static double ChangeWithParameter(Interval u, Interval m)
    {
        if (m.IsPoint)
            return 0;

        double reach = u.Magnitude, rate = Math.Sqrt(m.Magnitude), sinh = Math.Sinh(rate * reach) / rate;
        double slope = sinh * Math.Max(1, Math.Tanh(rate * reach / 2) / rate) / 2;
        if (m.High < 1)
        {
            double least = Math.Min(1, 1 - m.High), amplitude = reach * Math.Sqrt(Math.Max(1, 1 - m.Low)) / (2 * least);
            slope = Math.Min(slope, Math.Max(amplitude, (1 + (m.Magnitude * amplitude)) / (2 * Math.Sqrt(least))));
        }

        return slope * (m.High - m.Low) / 2;
    }
}

using System.Numerics;
using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on <see cref="Zeta"/> and its derivatives, by Cauchy's estimate from a rough limit on |ζ| round the box.</summary>
internal static class ZetaBounds
{
    // Right of the pole every derivative is monotone.
    public static Interval Real(int order, Interval s) =>
        s.Contains(1) ? (s.IsPoint ? Interval.Empty : Interval.Unknown)
        : s.Low > 1 ? SmoothBounds.Monotone(s, at => Zeta.Real(order, at))
        : SmoothBounds.Of(s, at => Zeta.Real(order, at), chord => DerivativeLimit(order + 2, new(new(chord.From, chord.To), 0)));

    /// <summary>How far a derivative can stray on the box from its value at the centre; infinite if the box holds the pole.</summary>
    public static double Spread(int order, ComplexBox s) => s.Im.Magnitude > Zeta.MaxHeight
        ? double.PositiveInfinity
        : s.Radius * (Zeta.Derivative(order + 1, s.Centre).Magnitude + (s.Radius / 2 * DerivativeLimit(order + 2, s)));

    private static double DerivativeLimit(int order, ComplexBox s)
    {
        double margin = Math.Min(DistanceToPole(s) / 2, 0.5);
        Interval around = new(-margin, margin), re = s.Re + around, im = s.Im + around;
        double right = re.High < Zeta.LeftEdge ? 0 : RightLimit(new(IntervalMath.Within(re, Zeta.LeftEdge), im));
        double left = re.Low >= Zeta.LeftEdge ? 0 : LeftLimit(new(re with { High = Math.Min(re.High, Zeta.LeftEdge) }, im));
        return SpecialFunctions.Gamma(order + 1) * Math.Max(left, right) / SpecialFunctions.WholePower(margin, order);
    }

    private static double DistanceToPole(ComplexBox s) => IntervalMath.Hypot(s.Re - 1, s.Im).Low;

    // The Euler-Maclaurin formula with one correction, every term taken at its greatest, and the sum limited by an integral.
    private static double RightLimit(ComplexBox s)
    {
        double sigma = s.Re.Low, size = IntervalMath.Hypot(s.Re, s.Im).High;
        if (sigma >= 1.5)
            return sigma / (sigma - 1);

        double count = Math.Ceiling(size / 3), last = Math.Pow(count, -sigma);
        double sum = Math.Max(1, last) + (Math.Abs(sigma - 1) < 1e-6 ? 1.001 * Math.Log(count) : ((count * last) - 1) / (1 - sigma));
        return sum + (last * (0.5 + (count / DistanceToPole(s)) + (size / (12 * count) * (1 + ((size + 1) / (sigma + 1))))));
    }

    // The functional equation. Where Re w ≥ 3/2, ζ(w) is below 2.62 and |ψ(w)| below ln |w| + 2.
    private static double LeftLimit(ComplexBox s)
    {
        Complex w = 1 - s.Centre;
        double logGamma = LogGamma.Of(w).Real + (s.Radius * (Math.Log(w.Magnitude + s.Radius) + 2));
        return 2.62 / Math.PI * Math.Exp(logGamma + (s.Re.High * Math.Log(Math.Tau)) + (Math.PI / 2 * s.Im.Magnitude));
    }
}

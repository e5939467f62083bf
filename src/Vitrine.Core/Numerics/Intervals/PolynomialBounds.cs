using Vitrine.Numerics.Special;
using static Vitrine.Numerics.Intervals.SmoothBounds;
using Values = Vitrine.Numerics.Special.OrthogonalPolynomials;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on the <see cref="OrthogonalPolynomials"/>, mostly from their differential equations.</summary>
internal static class PolynomialBounds
{
    private const int MostDegrees = 8;

    public static Interval Gegenbauer(Interval degree, Interval parameter, Interval x) => OverDegrees(degree, x, n =>
    {
        if (!(parameter.Low > 0))
            return parameter.High > 0 ? Interval.Unknown : Interval.Empty;

        // C(cos θ) is a sum of cosines whose coefficients are positive and rise with λ.
        double lambda = parameter.Low, reach = Math.Max(1, x.Magnitude), envelope = Values.Gegenbauer(n, lambda, 1);
        double Value(double at) => Values.Gegenbauer(n, lambda, at);
        static double Room(Chord chord) => 1 - (chord.Reach * chord.Reach);
        double Bend(Chord chord) => Math.Min(
            envelope * n * (n - 1) * (n + (2 * lambda)) * (n + (2 * lambda) + 1) / (((2 * lambda) + 1) * ((2 * lambda) + 3)),
            chord.BendFromEquation(((2 * lambda) + 1) * chord.Reach / Room(chord), n * (n + (2 * lambda)) / Room(chord)));
        double change = parameter.IsPoint ? 0 : Values.Gegenbauer(n, parameter.High, reach) - Values.Gegenbauer(n, lambda, reach);
        return Widen(MonotoneBeyond(1, x, Value, part => Of(part, Value, Bend, envelope)), change, parameter.IsContinuous);
    });

    public static Interval Chebyshev(Interval degree, Interval x) => OverDegrees(degree, x, n =>
        MonotoneBeyond(1, x, at => Values.Chebyshev(n, at), part => IntervalMath.Cos(n * IntervalMath.Falling(part, Math.Acos))));

    // All zeros lie within √(2n + 1) of 0, and by Cramér's inequality |H| ≤ √(2ⁿ n!) exp(x²/2).
    public static Interval Hermite(Interval degree, Interval x) => OverDegrees(degree, x, n =>
    {
        double Value(double at) => Values.Hermite(n, at);
        double Envelope(double reach) => Math.Exp(((n * Math.Log(2)) + LogGamma.Of(n + 1) + (reach * reach)) / 2);
        return MonotoneBeyond(Math.Sqrt((2 * n) + 1), x, Value, part =>
            Of(part, Value, chord => chord.BendFromEquation(2 * chord.Reach, 2 * n), Envelope(part.Magnitude)));
    });

    // As a polynomial in a and x, L is limited term by term by its value at |a| and −|x|. Its second derivative is an L too.
    public static Interval Laguerre(Interval degree, Interval parameter, Interval x) => OverDegrees(degree, x, n =>
    {
        double a = (parameter.Low + parameter.High) / 2, reach = x.Magnitude;
        double Bend(Chord chord) => n < 2 ? 0 : Math.Min(
            Values.Laguerre(n - 2, Math.Abs(a + 2), -chord.Reach),
            chord.BendFromEquation((a + 1 - new Interval(chord.From, chord.To)).Magnitude / chord.Clearance, n / chord.Clearance));
        double change = parameter.IsPoint ? 0 : Values.Laguerre(n, parameter.Magnitude, -reach) - Values.Laguerre(n, Math.Abs(a), -reach);
        Interval bounds = Of(x, at => Values.Laguerre(n, a, at), Bend, Values.Laguerre(n, Math.Abs(a), -reach));

        // Below a = −1 a value may be undefined for lack of digits.
        bool isComputable = parameter.Low >= -1 || (parameter.IsPoint && double.IsInteger(a) && n + a >= 0);
        return parameter.IsEmpty ? parameter : Widen(bounds, change, parameter.IsContinuous && isComputable);
    });

    // A trigonometric polynomial of degree l, so Bernstein's inequality limits its second derivative.
    public static Interval SphericalLegendre(Interval degree, Interval order, Interval theta) => OverDegrees(degree, theta, l =>
    {
        double envelope = Math.Sqrt(((2 * l) + 1) / (4 * Math.PI));
        return !(Math.Floor(order.High) >= order.Low) ? Interval.Empty
            : order is not { IsPoint: true, IsContinuous: true } ? new(-envelope, envelope, false)
            : Of(theta, at => Values.SphericalLegendre(l, order.Low, at), _ => Math.Abs(order.Low) > l ? 0 : l * l * envelope, envelope);
    });

    private static Interval OverDegrees(Interval degree, Interval x, Func<double, Interval> bound)
    {
        double first = Math.Max(Math.Ceiling(degree.Low), 0), last = Math.Min(degree.High, Values.MaxDegree);
        if (x.IsEmpty || !(first <= last) || last - first > MostDegrees)
            return x.IsEmpty || !(first <= last) ? Interval.Empty : Interval.Unknown;

        Interval bounds = bound(first);
        for (double n = first + 1; n <= last; n++)
            bounds = Interval.Hull(bounds, bound(n));

        return bounds with { IsContinuous = bounds.IsContinuous && degree is { IsPoint: true, IsContinuous: true } };
    }

    private static Interval MonotoneBeyond(double end, Interval x, Func<double, double> value, Func<Interval, Interval> inside) =>
        Split(x, -end, part => Monotone(part, value), rest => Split(rest, end, inside, part => Monotone(part, value)));
}

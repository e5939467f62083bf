using System.Numerics;
using static Vitrine.Numerics.Intervals.SmoothBounds;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on Ai, Bi and their derivatives, from the equation w″ = zw. Right of 0 all four are monotone.</summary>
internal static class AiryBounds
{
    /// <param name="function">Ai or Bi, of an order of derivative and x.</param>
    /// <param name="order">0 for the function, 1 for its derivative.</param>
    /// <param name="x">The argument.</param>
    public static Interval Real(Func<int, double, double> function, int order, Interval x)
    {
        // Left of 0 both functions are below 0.62 and below |x|^(−¼)/√π; their slopes are below 0.65 max(1, |x|)^¼.
        static double Height(double distance) => Math.Min(0.62, 0.5642 / Math.Sqrt(Math.Sqrt(distance)));
        static double Slope(double distance) => 0.65 * Math.Sqrt(Math.Sqrt(Math.Max(distance, 1)));
        double Value(double at) => function(order, at);
        return Split(
            x,
            0,
            part => order == 0
                ? Of(part, Value, chord => chord.Reach * Height(chord.Clearance), Height(Math.Abs(part.High)))
                : Of(part, Value, chord => Height(chord.Clearance) + (chord.Reach * Slope(chord.Reach)), Slope(part.Magnitude)),
            part => Monotone(part, Value));
    }

    /// <summary>How far the value can stray on the box from that at its centre: no further than for w″ = k²w, with k² ≥ |z|.</summary>
    public static double Spread(Func<int, Complex, Complex> function, int order, ComplexBox z)
    {
        double k = Math.Sqrt(z.Centre.Magnitude + z.Radius);
        double value = function(0, z.Centre).Magnitude, slope = function(1, z.Centre).Magnitude;
        double sinh = Math.Sinh(k * z.Radius), rise = sinh * Math.Tanh(k * z.Radius / 2);
        return order == 0 ? (value * rise) + (slope * sinh / k) : (value * k * sinh) + (slope * rise);
    }
}

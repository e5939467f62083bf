using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on the functions of <see cref="ErrorFunction"/>.</summary>
internal static class ErrorFunctionBounds
{
    /// <summary>How far erf and erfc can stray on the box from their values at its centre.</summary>
    public static double Spread(ComplexBox z) => z.Radius * ErrorFunction.SlopeAtZero * Math.Exp((z.Im.Pow(2) - z.Re.Pow(2)).High);

    /// <summary>Bounds on a Fresnel integral, which turns where x² is even (S) or odd (C), each time by less than before.</summary>
    public static Interval Fresnel(Interval x, Func<double, double> integral, bool turnsAtOddSquares)
    {
        Interval Positive(Interval part)
        {
            // Far out, rounding hides where the turns are. The waves about ½ are lower than 1/πx there.
            if (part.Low > 1e6)
                return new(0.5 - (0.32 / part.Low), 0.5 + (0.32 / part.Low), part.IsContinuous);

            Interval bounds = SmoothBounds.Monotone(part, integral);
            double offset = turnsAtOddSquares ? 1 : 0, first = (2 * Math.Floor(((part.Low * part.Low) - offset) / 2)) + offset + 2;
            for (double square = first; square <= first + 2 && square < part.High * part.High; square += 2)
                bounds = Interval.Hull(bounds, integral(Math.Sqrt(square)));

            return bounds;
        }

        return SmoothBounds.Split(x, 0, part => -Positive(-part), Positive);
    }
}

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on a smooth function of one variable, from its values at the ends and a limit on its second derivative.</summary>
internal static class SmoothBounds
{
    private const int Halvings = 3;

    /// <param name="x">Where the function is wanted. If it has finite values at the ends, it must be smooth between them.</param>
    /// <param name="function">The function.</param>
    /// <param name="bend">A limit on the size of the second derivative along a chord; infinite if none is known.</param>
    /// <param name="envelope">A limit on the size of the function.</param>
    public static Interval Of(
        Interval x, Func<double, double> function, Func<Chord, double> bend, double envelope = double.PositiveInfinity)
    {
        Interval Along(Chord chord, int halvings)
        {
            if (!double.IsFinite(chord.First + chord.Last + chord.Width))
                return Interval.Unknown;

            // The slope differs from the chord's by at most half the width times the bend, so a steep chord proves monotony.
            double sag = chord.Width == 0 ? 0 : bend(chord) * chord.Width * chord.Width / 8;
            Interval ends = Interval.Hull(chord.First, chord.Last);
            if (4 * sag <= ends.High - ends.Low)
                return ends;

            if (halvings == 0 || sag <= chord.Size / 8)
                return sag < double.PositiveInfinity ? new(ends.Low - sag, ends.High + sag) : Interval.Unknown with { IsContinuous = true };

            double middle = (chord.From + chord.To) / 2, value = function(middle);
            return Interval.Hull(
                Along(chord with { To = middle, Last = value }, halvings - 1),
                Along(chord with { From = middle, First = value }, halvings - 1));
        }

        if (x.IsEmpty || x.IsPoint)
            return x.IsEmpty ? x : IntervalMath.Point(function(x.Low), x.IsContinuous);

        Interval bounds = Along(new(x.Low, x.High, function(x.Low), function(x.High)), Halvings);
        return Limit(bounds with { IsContinuous = bounds.IsContinuous && x.IsContinuous }, envelope);
    }

    /// <summary>Bounds on a function that is monotone in either direction.</summary>
    public static Interval Monotone(Interval x, Func<double, double> function)
    {
        double first = function(x.Low), last = function(x.High);
        return x.IsEmpty || (x.IsPoint && double.IsNaN(first)) ? Interval.Empty
            : double.IsNaN(first) || double.IsNaN(last) ? Interval.Unknown
            : Interval.Hull(first, last) with { IsContinuous = x.IsContinuous && double.IsFinite(first) && double.IsFinite(last) };
    }

    /// <summary>Joins the bounds on the two sides of a point at which the function is continuous.</summary>
    public static Interval Split(Interval x, double at, Func<Interval, Interval> below, Func<Interval, Interval> above) =>
        x.IsEmpty ? x
        : x.Low >= at ? above(x)
        : x.High <= at ? below(x)
        : Interval.Hull(below(x with { High = at }), above(x with { Low = at }));

    /// <summary>The bounds, cut to a known limit on the size of the function.</summary>
    public static Interval Limit(Interval bounds, double envelope) => bounds.IsEmpty
        ? bounds
        : new(double.MaxNumber(bounds.Low, -envelope), double.MinNumber(bounds.High, envelope), bounds.IsContinuous);

    /// <summary>The bounds, moved outward by a margin. A margin that is not finite leaves nothing known.</summary>
    public static Interval Widen(Interval bounds, double margin, bool isContinuous) => double.IsFinite(margin) && !bounds.IsEmpty
        ? new(bounds.Low - Math.Abs(margin), bounds.High + Math.Abs(margin), bounds.IsContinuous && isContinuous)
        : Interval.Unknown;

    /// <summary>The values of a function at the two ends of a stretch.</summary>
    public readonly record struct Chord(double From, double To, double First, double Last)
    {
        public double Width => To - From;

        /// <summary>The greatest distance of the stretch from 0.</summary>
        public double Reach => Math.Max(Math.Abs(From), Math.Abs(To));

        /// <summary>The least distance of the stretch from 0.</summary>
        public double Clearance => From > 0 ? From : To < 0 ? -To : 0;

        public double Size => Math.Max(Math.Abs(First), Math.Abs(Last));

        /// <summary>A limit on |f″| for a function with |f″| ≤ p |f′| + q |f|, as a linear differential equation gives.</summary>
        /// <remarks>With that limit B, |f′| ≤ |slope| + Bw/2 and |f| ≤ size + Bw²/8 on the width w. Solve for B.</remarks>
        public double BendFromEquation(double p, double q) => 1 - (p * Width / 2) - (q * Width * Width / 8) is > 0 and var room
            ? ((p * Math.Abs(Last - First) / Width) + (q * Size)) / room
            : double.PositiveInfinity;
    }
}

using Vitrine.Numerics.Special;
using static Vitrine.Numerics.Intervals.SmoothBounds;

namespace Vitrine.Numerics.Intervals;

/// <summary>Bounds on the functions of <see cref="Bessel"/>.</summary>
internal static class BesselBounds
{
    public static Interval J(Interval order, Interval x) => OnBothSides(order, x, (nu, part) => nu.IsPoint ? J(nu.Low, part)
        : nu.Low >= 0 ? Limit(OverOrders(nu, part, J, ChangeOfJ(nu, part)), 1)
        : OverOrders(nu, part, J, double.PositiveInfinity));

    public static Interval Y(Interval order, Interval x) => OnPositiveSide(
        order, x, (nu, part) => nu.IsPoint ? Y(nu.Low, part) : OverOrders(nu, part, Y, double.PositiveInfinity));

    // I rises with x and falls with a positive order.
    public static Interval I(Interval order, Interval x) => OnBothSides(order, x, (nu, part) =>
    {
        Interval size = nu.Abs(), regular = Between(Bessel.I(size.High, part.Low), Bessel.I(size.Low, part.High));
        return nu.Low >= 0 || IsWhole(nu) ? regular
            : regular - (2 / Math.PI * IntervalMath.SinPi(nu with { High = Math.Min(nu.High, 0) }) * K(nu, part));
    });

    // K falls with x and rises with the size of the order.
    public static Interval K(Interval order, Interval x) =>
        OnPositiveSide(order, x, (nu, part) => Between(Bessel.K(nu.Abs().Low, part.High), Bessel.K(nu.Magnitude, part.Low)));

    /// <summary>How far J can stray on the box from its value at the centre; infinite if the box meets the cut.</summary>
    public static double Spread(double order, ComplexBox z)
    {
        if (!double.IsInteger(order) && z.Re.Low <= 0 && z.Im.Contains(0))
            return double.PositiveInfinity;

        // Bessel's equation gives |J″| ≤ p |J′| + q |J|, as for a chord. For a whole order, |J″| is also at most exp |Im z|.
        double r = z.Radius, slope = (Bessel.J(order - 1, z.Centre) - Bessel.J(order + 1, z.Centre)).Magnitude / 2;
        double p = 1 / IntervalMath.Hypot(z.Re, z.Im).Low, q = 1 + (order * order * p * p), room = 1 - (p * r) - (q * r * r / 2);
        double bend = room > 0 ? ((p * slope) + (q * (Bessel.J(order, z.Centre).Magnitude + (r * slope)))) / room : double.PositiveInfinity;
        return r * (slope + (r / 2 * (double.IsInteger(order) ? Math.Min(bend, Math.Exp(z.Im.Magnitude)) : bend)));
    }

    private static bool IsWhole(Interval order) => order.IsPoint && double.IsInteger(order.Low);

    private static Interval Between(double low, double high) => new(low, high, double.IsFinite(high));

    private static Interval OnPositiveSide(Interval order, Interval x, Func<Interval, Interval, Interval> bound)
    {
        Interval nu = IntervalMath.Within(order, -Bessel.MaxOrder, Bessel.MaxOrder), part = IntervalMath.Within(x, 0);
        if (nu.IsEmpty || part.IsEmpty)
            return Interval.Empty;

        // At x = 0 the value jumps as the order passes 0.
        Interval bounds = bound(nu, part);
        bool isContinuous = bounds.IsContinuous && nu.IsContinuous && part.IsContinuous && (part.Low > 0 || nu.IsPoint || nu.Low > 0);
        return bounds.IsEmpty ? Interval.Unknown : bounds with { IsContinuous = isContinuous };
    }

    // J and I of a whole order are even or odd. Other orders have no real value left of 0.
    private static Interval OnBothSides(Interval order, Interval x, Func<Interval, Interval, Interval> bound) => Split(
        x,
        0,
        part => IsWhole(order) ? SpecialFunctions.CosPi(order.Low) * OnPositiveSide(order, -part, bound)
            : Math.Floor(order.High) >= order.Low ? new Interval(-1, 1, false) * OnPositiveSide(order, -part, bound)
            : OnPositiveSide(order, part, bound),
        part => OnPositiveSide(order, part, bound));

    // The first turn of J lies beyond √(ν(ν + 2)), or at 3.83 for the order 0.
    private static Interval J(double order, Interval x) => order < 0
        ? Term(SpecialFunctions.CosPi(order), J, -order, x) + Term(SpecialFunctions.SinPi(order), Y, -order, x)
        : Limit(Waves(order, x, order == 0 ? 3.8 : Math.Sqrt(order * (order + 2)), Bessel.J), 1);

    // The first turn of Y lies beyond ν + 2.
    private static Interval Y(double order, Interval x) => order < 0
        ? Term(SpecialFunctions.CosPi(order), Y, -order, x) - Term(SpecialFunctions.SinPi(order), J, -order, x)
        : Waves(order, x, order + 2, Bessel.Y);

    private static Interval Term(double factor, Func<double, Interval, Interval> bound, double order, Interval x) =>
        factor == 0 ? 0 : factor * bound(order, x);

    private static Interval Waves(double order, Interval x, double monotoneUpTo, Func<double, double, double> function)
    {
        double Value(double at) => function(order, at);
        double Bend(Chord chord) =>
            chord.BendFromEquation(1 / chord.From, (1 - (order / new Interval(chord.From, chord.To)).Pow(2)).Magnitude);
        return Split(x, monotoneUpTo, part => Monotone(part, Value), part => (part.High - part.Low) switch
        {
            > 7 => new Interval(-1, 1) * Bessel.Modulus(order, part.Low),
            > 1 => Of(part, Value, Bend, Bessel.Modulus(order, part.Low)),
            _ => Of(part, Value, Bend),
        });
    }

    // From Schläfli's integral (DLMF 10.9.6), differentiated by the order.
    private static double ChangeOfJ(Interval order, Interval x)
    {
        double decay = order.Low + x.Low;
        return Math.Min(2, (order.High - order.Low) / 2 * ((Math.PI / 2) + (1 / decay) + (1 / (Math.PI * decay * decay))));
    }

    // J + iY has a phase that changes by at most π for each unit of the order. By Nicholson's integral, the difference that the
    // order makes to the square of its modulus falls with x.
    private static Interval OverOrders(Interval order, Interval x, Func<double, Interval, Interval> bound, double knownChange)
    {
        double least = Bessel.Modulus(order.Abs().Low, x.Low), greatest = Bessel.Modulus(order.Magnitude, x.Low);
        double change = (Math.PI * greatest * (order.High - order.Low) / 2)
            + ((greatest - least) * (greatest + least) / (2 * Bessel.Modulus(order.Abs().Low, x.High)));
        return Limit(Widen(bound((order.Low + order.High) / 2, x), double.MinNumber(change, knownChange), true), greatest);
    }
}

using System.Runtime.CompilerServices;
using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Intervals;

/// <summary>
/// Bounds on the values that a function takes where it is defined on a box. Ends may be infinite, and are rounded to
/// nearest, not outward: callers widen their boxes by far more than a rounding error. A quotient by 0 counts as undefined.
/// </summary>
/// <param name="Low">The lower bound; NaN when the function is defined nowhere on the box.</param>
/// <param name="High">The upper bound.</param>
/// <param name="IsContinuous">Whether the function is known to be defined and continuous on the whole box.</param>
internal readonly record struct Interval(double Low, double High, bool IsContinuous = true)
{
    public static Interval Empty => new(double.NaN, double.NaN, false);

    /// <summary>Nothing is known, as round a pole.</summary>
    public static Interval Unknown => new(double.NegativeInfinity, double.PositiveInfinity, false);

    public bool IsEmpty => double.IsNaN(Low);

    public bool IsPoint => Low == High;

    /// <summary>The greatest absolute value.</summary>
    public double Magnitude => Math.Max(Math.Abs(Low), Math.Abs(High));

    public static implicit operator Interval(double value) => new(value, value, double.IsFinite(value));

    public static Interval operator -(Interval a) => new(-a.High, -a.Low, a.IsContinuous);

    public static Interval operator +(Interval a, Interval b) => Checked(a.Low + b.Low, a.High + b.High, a, b);

    public static Interval operator -(Interval a, Interval b) => Checked(a.Low - b.High, a.High - b.Low, a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator *(Interval a, Interval b)
    {
        double p = a.Low * b.Low, q = a.Low * b.High, r = a.High * b.Low, s = a.High * b.High;
        return double.IsNaN(p + q + r + s) ? ProductAtLimits(a, b) : Spanning(p, q, r, s, a.IsContinuous & b.IsContinuous);
    }

    public static Interval operator /(Interval a, Interval b) => a * b.Reciprocal();

    /// <summary>The least interval that holds both; continuous only if both are.</summary>
    public static Interval Hull(Interval a, Interval b) =>
        new(double.MinNumber(a.Low, b.Low), double.MaxNumber(a.High, b.High), a.IsContinuous && b.IsContinuous);

    public bool Contains(double value) => Low <= value && value <= High;

    public Interval Abs() => Low >= 0 ? this : High <= 0 ? -this : IsEmpty ? Empty : new(0, Magnitude, IsContinuous);

    public Interval Reciprocal() => this switch
    {
        { IsEmpty: true } => Empty,
        { Low: > 0 } or { High: < 0 } => new(1 / High, 1 / Low, IsContinuous),
        { Low: 0, High: > 0 } => new(1 / High, double.PositiveInfinity, false),
        { Low: < 0, High: 0 } => new(double.NegativeInfinity, 1 / Low, false),
        _ => Unknown,
    };

    public Interval Pow(int exponent)
    {
        if (exponent < 0)
            return Pow(-exponent).Reciprocal();

        Interval rising = int.IsEvenInteger(exponent) ? Abs() : this;
        return new(SpecialFunctions.WholePower(rising.Low, exponent), SpecialFunctions.WholePower(rising.High, exponent), IsContinuous);
    }

    // An infinite end is a limit and not a value, so 0·∞ is 0.
    private static Interval ProductAtLimits(Interval a, Interval b)
    {
        static double Times(double x, double y) => x == 0 || y == 0 ? 0 : x * y;
        return a.IsEmpty || b.IsEmpty ? Empty : Spanning(
            Times(a.Low, b.Low), Times(a.Low, b.High), Times(a.High, b.Low), Times(a.High, b.High), a.IsContinuous & b.IsContinuous);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval Spanning(double p, double q, double r, double s, bool isContinuous) => new(
        double.MinNative(double.MinNative(p, q), double.MinNative(r, s)),
        double.MaxNative(double.MaxNative(p, q), double.MaxNative(r, s)),
        isContinuous);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval Checked(double low, double high, Interval a, Interval b) =>
        low <= high ? new(low, high, a.IsContinuous & b.IsContinuous) : a.IsEmpty || b.IsEmpty ? Empty : Unknown;
}

using System.Runtime.CompilerServices;
using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Simd;

internal static partial class LaneMath
{
    // The Taylor coefficients of atan(t)/t in t², highest first: enough for |t| ≤ tan(π/8).
    private static ReadOnlySpan<double> ArctangentSeries =>
    [
        1.0 / 37, -1.0 / 35, 1.0 / 33, -1.0 / 31, 1.0 / 29, -1.0 / 27, 1.0 / 25, -1.0 / 23, 1.0 / 21, -1.0 / 19,
        1.0 / 17, -1.0 / 15, 1.0 / 13, -1.0 / 11, 1.0 / 9, -1.0 / 7, 1.0 / 5, -1.0 / 3, 1,
    ];

    // The same for sinh(t)/t and |t| ≤ 1/2.
    private static ReadOnlySpan<double> SinhSeries => [1.0 / 6227020800, 1.0 / 39916800, 1.0 / 362880, 1.0 / 5040, 1.0 / 120, 1.0 / 6, 1];

    public static T Tan<T>(T a)
        where T : unmanaged, ILanes<T> => Sin(a) / Cos(a);

    public static T SinPi<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T turn = a - (2.0 * Round(a * 0.5)), size = T.Abs(turn);
        return WithSign(Sin(Math.PI * T.Min(size, 1.0 - size)), turn);
    }

    public static T CosPi<T>(T a)
        where T : unmanaged, ILanes<T> => Sin(Math.PI * (0.5 - T.Abs(a - (2.0 * Round(a * 0.5)))));

    public static T Exp<T>(T a)
        where T : unmanaged, ILanes<T> => T.Exp(a);

    public static T Log<T>(T a)
        where T : unmanaged, ILanes<T> => T.Log(a);

    public static T Log2<T>(T a)
        where T : unmanaged, ILanes<T> => Log(a) / Math.Log(2);

    public static T Log10<T>(T a)
        where T : unmanaged, ILanes<T> => Log(a) / Math.Log(10);

    public static T Power<T>(T a, T b)
        where T : unmanaged, ILanes<T>
    {
        T logarithm = b * Log(T.Abs(a)), isWhole = T.Equal(T.Floor(b), b), half = b * 0.5;

        // Exp magnifies the error of a large logarithm. Zeros and infinities take this way too; undefined bases need not.
        if (!All((T.Abs(logarithm) < 200.0) | (~T.Equal(a, a) & (T.Abs(b) > 0.0))))
            return OneByOne(SpecialFunctions.Power, a, b);

        return WithSign(Exp(logarithm), a & ~T.Equal(T.Floor(half), half)) | ((a < 0.0) & ~isWhole);
    }

    public static T Root<T>(T a, T degree)
        where T : unmanaged, ILanes<T> => WithSign(Exp(Log(T.Abs(a)) / degree), a);

    public static T Cbrt<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        // A Newton step restores the digits that the logarithm lost; it is undefined at 0 and ∞, which need none.
        T root = Root<T>(a, 3.0), step = ((a / (root * root)) - root) * (1.0 / 3);
        return root + (step & T.Equal(step, step));
    }

    public static T Sinh<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        // Squaring e^(a/2) overflows no sooner than the result does.
        T size = T.Abs(a), root = Exp(size * 0.5);
        return T.Select(size < 0.5, OddSeries(SinhSeries, a), WithSign((root * 0.5 * root) - (0.5 / (root * root)), a));
    }

    public static T Cosh<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T root = Exp(T.Abs(a) * 0.5);
        return (root * 0.5 * root) + (0.5 / (root * root));
    }

    public static T Sech<T>(T a)
        where T : unmanaged, ILanes<T> => 1.0 / Cosh(a);

    public static T Tanh<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T sinh = Sinh(a);
        return T.Select(T.Abs(a) > 20.0, WithSign<T>(1.0, a), sinh / T.Sqrt(T.MultiplyAdd(sinh, sinh, 1.0)));
    }

    public static T Atan<T>(T a)
        where T : unmanaged, ILanes<T> => Atan2<T>(a, 1.0);

    public static T Asin<T>(T a)
        where T : unmanaged, ILanes<T> => Atan2(a, T.Sqrt((1.0 - a) * (1.0 + a)));

    public static T Acos<T>(T a)
        where T : unmanaged, ILanes<T> => Atan2(T.Sqrt((1.0 - a) * (1.0 + a)), a);

    public static T Atan2<T>(T y, T x)
        where T : unmanaged, ILanes<T>
    {
        // Fold into the first octant, then turn slopes above tan(π/8) back by π/4.
        T rise = T.Abs(y), run = T.Abs(x), isSteep = rise > run;
        T slope = T.Select(isSteep, run, rise) / T.Select(isSteep, rise, run);
        slope = T.Select(T.Equal(rise, run), (rise > 0.0) & 1.0, slope);
        T turns = slope > 0.4142135623730951;
        T angle = OddSeries(ArctangentSeries, T.Select(turns, (slope - 1.0) / (slope + 1.0), slope)) + (turns & (Math.PI / 4));
        angle = T.Select(isSteep, (Math.PI / 2) - angle, angle);
        return WithSign(T.Select(WithSign<T>(1.0, x) < 0.0, Math.PI - angle, angle), y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T OddSeries<T>(ReadOnlySpan<double> coefficients, T t)
        where T : unmanaged, ILanes<T>
    {
        T square = t * t, sum = 0.0;
        foreach (double coefficient in coefficients)
            sum = T.MultiplyAdd(sum, square, coefficient);

        return sum * t;
    }
}

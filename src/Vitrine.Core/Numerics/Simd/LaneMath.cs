using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Simd;

/// <summary>The functions of the formula language on all lanes at once. Each agrees with its scalar form, NaN included.</summary>
internal static class LaneMath
{
    // π in three parts. The first two end in 22 zero bits, so their products with a count of half turns up to this size are exact.
    private const double PiHigh = 3.1415926534682512, PiMiddle = 1.215420100718692e-10, PiLow = 5.825464112186712e-20, LargestReduced = 1e6;

    // The Taylor coefficients of atan(t)/t in t², highest first: enough for |t| ≤ tan(π/8).
    private static ReadOnlySpan<double> ArctangentSeries =>
    [
        1.0 / 37, -1.0 / 35, 1.0 / 33, -1.0 / 31, 1.0 / 29, -1.0 / 27, 1.0 / 25, -1.0 / 23, 1.0 / 21, -1.0 / 19,
        1.0 / 17, -1.0 / 15, 1.0 / 13, -1.0 / 11, 1.0 / 9, -1.0 / 7, 1.0 / 5, -1.0 / 3, 1,
    ];

    // The same for sinh(t)/t and |t| ≤ 1/2.
    private static ReadOnlySpan<double> SinhSeries => [1.0 / 6227020800, 1.0 / 39916800, 1.0 / 362880, 1.0 / 5040, 1.0 / 120, 1.0 / 6, 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Less<T>(T a, T b)
        where T : unmanaged, ILanes<T> => (a < b) & 1.0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T LessOrEqual<T>(T a, T b)
        where T : unmanaged, ILanes<T> => (a <= b) & 1.0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Equal<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.Equal(a, b) & 1.0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Select<T>(T condition, T whereTrue, T whereFalse)
        where T : unmanaged, ILanes<T> => T.Select(T.Equal(condition, 0.0), whereFalse, whereTrue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Abs<T>(T a)
        where T : unmanaged, ILanes<T> => T.Abs(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sqrt<T>(T a)
        where T : unmanaged, ILanes<T> => T.Sqrt(a);

    /// <summary>A mask with all bits set is a NaN, so an undefined operand makes the result undefined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Min<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.Min(a, b) | ~(T.Equal(a, a) & T.Equal(b, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T a, T b)
        where T : unmanaged, ILanes<T> => T.Max(a, b) | ~(T.Equal(a, a) & T.Equal(b, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Floor<T>(T a)
        where T : unmanaged, ILanes<T> => T.Floor(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Ceiling<T>(T a)
        where T : unmanaged, ILanes<T> => -T.Floor(-a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Truncate<T>(T a)
        where T : unmanaged, ILanes<T> => WithSign(T.Floor(T.Abs(a)), a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Round<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T floor = T.Floor(a);
        return floor + ((a - floor >= 0.5) & 1.0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sign<T>(T a)
        where T : unmanaged, ILanes<T> => T.Select(T.Abs(a) > 0.0, WithSign<T>(1.0, a), a);

    public static T Mod<T>(T a, T b)
        where T : unmanaged, ILanes<T>
    {
        T quotient = T.Floor(a / b);
        if (!All((T.Abs(quotient) < 1e15) & (T.Abs(b) < double.PositiveInfinity)))
            return OneByOne(SpecialFunctions.Mod, a, b);

        // The division may have rounded up to a whole number.
        T remainder = T.MultiplyAdd(-quotient, b, a);
        return remainder + ((WithSign(remainder, b) < 0.0) & b);
    }

    public static T Hypot<T>(T a, T b)
        where T : unmanaged, ILanes<T>
    {
        T length = T.Sqrt(T.MultiplyAdd(a, a, b * b));
        return All((length > 1e-150) & (length < 1e150)) ? length : OneByOne(SpecialFunctions.Hypot, a, b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SafeScale<T>(T size)
        where T : unmanaged, ILanes<T> =>
        T.Select(size > 1e100, SpecialFunctions.LargeNumberScale, T.Select(size < 1e-100, 1 / SpecialFunctions.LargeNumberScale, 1.0));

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

        // Exp magnifies the error of a large logarithm. Zeros and infinities go to the scalar form too; a NaN base need not.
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

    // One polynomial serves sine and cosine. It takes a third of the time of the runtime's, which evaluates two and chooses.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Sin<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T turns = T.Floor(T.MultiplyAdd(a, 1 / Math.PI, 0.5)), isLarge = T.Abs(a) > LargestReduced;
        T sine = ReducedSine(a, turns) * Alternating(turns);
        return isLarge.Bits == 0 ? sine : T.Select(isLarge, T.Sin(a), sine);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Cos<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T turns = T.Floor(a * (1 / Math.PI)), isLarge = T.Abs(a) > LargestReduced;
        T cosine = -ReducedSine(a, turns + 0.5) * Alternating(turns);
        return isLarge.Bits == 0 ? cosine : T.Select(isLarge, T.Cos(a), cosine);
    }

    /// <summary>Gives the sine of an angle, and replaces the angle by its cosine.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SinCos<T>(ref T angle, out T sine)
        where T : unmanaged, ILanes<T>
    {
        T a = angle, quarters = T.Floor(T.MultiplyAdd(a, 2 / Math.PI, 0.5)), isLarge = T.Abs(a) > LargestReduced;
        T r = T.MultiplyAdd(quarters, -PiLow / 2, T.MultiplyAdd(quarters, -PiMiddle / 2, T.MultiplyAdd(quarters, -PiHigh / 2, a)));

        // Taylor's series, which within ±π/4 are good to 6e-17.
        T s = r * r, odd = T.MultiplyAdd(s, -1.0 / 1307674368000, 1.0 / 6227020800);
        odd = T.MultiplyAdd(s, T.MultiplyAdd(s, T.MultiplyAdd(s, odd, -1.0 / 39916800), 1.0 / 362880), -1.0 / 5040);
        odd = r * T.MultiplyAdd(s, T.MultiplyAdd(s, T.MultiplyAdd(s, odd, 1.0 / 120), -1.0 / 6), 1.0);
        T even = T.MultiplyAdd(s, T.MultiplyAdd(s, 1.0 / 20922789888000, -1.0 / 87178291200), 1.0 / 479001600);
        even = T.MultiplyAdd(s, T.MultiplyAdd(s, T.MultiplyAdd(s, even, -1.0 / 3628800), 1.0 / 40320), -1.0 / 720);
        even = T.MultiplyAdd(s, T.MultiplyAdd(s, T.MultiplyAdd(s, even, 1.0 / 24), -0.5), 1.0);

        T halves = T.Floor(quarters * 0.5), sign = Alternating(halves), isTurned = quarters > halves + halves;
        sine = T.Select(isTurned, even, odd) * sign;
        angle = T.Select(isTurned, -odd, even) * sign;
        if (isLarge.Bits != 0)
            RecomputeLarge(a, ref sine, ref angle);
    }

    // Negates the lanes in which the sign bit of the second operand is set.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T WithSign<T>(T a, T sign)
        where T : unmanaged, ILanes<T> => a ^ (sign & -0.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool All<T>(T mask)
        where T : unmanaged, ILanes<T> => mask.Bits == (1u << T.Count) - 1;

    private static T OneByOne<T>(Func<double, double, double> function, T a, T b)
        where T : unmanaged, ILanes<T>
    {
        Span<double> results = MemoryMarshal.Cast<T, double>(new Span<T>(ref a));
        for (int lane = 0; lane < results.Length; lane++)
            results[lane] = function(results[lane], b[lane]);

        return a;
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void RecomputeLarge<T>(T a, ref T sine, ref T cosine)
        where T : unmanaged, ILanes<T>
    {
        T isLarge = T.Abs(a) > LargestReduced;
        (sine, cosine) = (T.Select(isLarge, T.Sin(a), sine), T.Select(isLarge, T.Cos(a), cosine));
    }

    // (−1)ⁿ.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Alternating<T>(T n)
        where T : unmanaged, ILanes<T> => T.MultiplyAdd(T.MultiplyAdd(T.Floor(n * 0.5), -2.0, n), -2.0, 1.0);

    // sin(a − turns·π), where that angle is within ±π/2. The coefficients are a Chebyshev fit, good to 4e-19.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ReducedSine<T>(T a, T turns)
        where T : unmanaged, ILanes<T>
    {
        T r = T.MultiplyAdd(turns, -PiLow, T.MultiplyAdd(turns, -PiMiddle, T.MultiplyAdd(turns, -PiHigh, a))), s = r * r;
        T p = T.MultiplyAdd(s, 2.731344277439919e-15, -7.643962232442654e-13);
        p = T.MultiplyAdd(s, T.MultiplyAdd(s, p, 1.6058977059718268e-10), -2.5052107613095433e-08);
        p = T.MultiplyAdd(s, T.MultiplyAdd(s, p, 2.7557319219132584e-06), -0.0001984126984125486);
        p = T.MultiplyAdd(s, T.MultiplyAdd(s, p, 0.008333333333333316), -0.16666666666666666);
        T sine = r * T.MultiplyAdd(s, p, 1.0);
        return T.Select(T.Abs(sine) > 1.0, (sine & -0.0) | 1.0, sine);
    }
}

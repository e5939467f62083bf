using System.Runtime.CompilerServices;

namespace Vitrine.Numerics.Simd;

// One polynomial serves sine and cosine. It takes a third of the time of the runtime's, which evaluates two and chooses.
internal static partial class LaneMath
{
    // π in three parts. The first two end in 22 zero bits, so their products with a count of half turns up to this size are exact.
    private const double PiHigh = 3.1415926534682512, PiMiddle = 1.215420100718692e-10, PiLow = 5.825464112186712e-20, LargestReduced = 1e6;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Sin<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T turns = T.Floor(T.MultiplyAdd(a, 1 / Math.PI, 0.5)), isLarge = T.Abs(a) > LargestReduced;
        T sine = SineAfter(a, turns) * Alternating(turns);
        return isLarge.Bits == 0 ? sine : T.Select(isLarge, T.Sin(a), sine);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static T Cos<T>(T a)
        where T : unmanaged, ILanes<T>
    {
        T turns = T.Floor(a * (1 / Math.PI)), isLarge = T.Abs(a) > LargestReduced;
        T cosine = -SineAfter(a, turns + 0.5) * Alternating(turns);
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
            MendLarge(a, ref sine, ref angle);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void MendLarge<T>(T a, ref T sine, ref T cosine)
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
    private static T SineAfter<T>(T a, T turns)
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

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics.Special;

namespace Vitrine.Numerics.Simd;

/// <summary>The functions of the formula language on all lanes at once. Each agrees with its scalar twin, NaN included.</summary>
internal static partial class LaneMath
{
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
        where T : unmanaged, ILanes<T>
    {
        return T.Select(size > 1e100, SpecialFunctions.Shrink, T.Select(size < 1e-100, 1 / SpecialFunctions.Shrink, 1.0));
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
}

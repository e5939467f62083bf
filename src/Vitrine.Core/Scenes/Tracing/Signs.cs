using System.Runtime.CompilerServices;
using Vitrine.Numerics.Simd;

namespace Vitrine.Scenes.Tracing;

/// <summary>Sign tests that hold at any scale of f, where a product of two values would overflow or underflow.</summary>
internal static class Signs
{
    /// <summary>+1 or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Of<T>(T value)
        where T : unmanaged, ILanes<T> => (value & -0.0) | 1.0;

    /// <summary>The lanes where f is not zero at first, and then zero or of the other sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Cross<T>(T first, T second)
        where T : unmanaged, ILanes<T> => (T.Abs(first) > 0.0) & (Of(first) * second <= 0.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T AreFinite<T>(T value)
        where T : unmanaged, ILanes<T> => T.Abs(value) < double.PositiveInfinity;
}

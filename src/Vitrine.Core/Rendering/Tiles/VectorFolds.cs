using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vitrine.Rendering.Tiles;

/// <summary>Folds the lanes of a vector into one number, which <see cref="Vector"/> has no means to do.</summary>
internal static class VectorFolds
{
    /// <summary>Bit i is set where lane i of a mask is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Bits(this Vector<int> mask) => Vector<int>.Count switch
    {
        4 => mask.AsVector128().ExtractMostSignificantBits(),
        8 => mask.AsVector256().ExtractMostSignificantBits(),
        _ => (uint)mask.AsVector512().ExtractMostSignificantBits(),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Greatest(this Vector<float> values)
    {
        Vector128<float> four = Vector<float>.Count switch
        {
            4 => values.AsVector128(),
            8 => Halve(values.AsVector256()),
            _ => Halve(Vector256.MaxNative(values.AsVector512().GetLower(), values.AsVector512().GetUpper())),
        };
        four = Vector128.MaxNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.MaxNative(four, Vector128.Shuffle(four, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<float> Halve(Vector256<float> eight) => Vector128.MaxNative(eight.GetLower(), eight.GetUpper());
}

using System.Runtime.CompilerServices;
using Vitrine.Formulas.Compilation;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Tiles;

namespace Vitrine.Rendering.Shading;

/// <summary>Puts the colour that a kernel has just computed into samples.</summary>
internal static class KernelPaint
{
    private const double Undefined = 0.5;

    /// <summary>Stores the kernel's sRGB outputs as linear paint, in some lanes. An undefined colour is grey.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Paint<T>(Evaluator<T> rgb, T lanes, Samples samples, int sample)
        where T : unmanaged, ILanes<T>
    {
        samples.Red.Store(sample, lanes, Decode(rgb[0]));
        samples.Green.Store(sample, lanes, Decode(rgb[1]));
        samples.Blue.Store(sample, lanes, Decode(rgb[2]));
    }

    /// <summary>The value held to the range from 0 to 1, with a stand-in for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Clamp<T>(T value)
        where T : unmanaged, ILanes<T> => T.Select(T.Equal(value, value), T.Min(T.Max(value, 0.0), 1.0), Undefined);

    // The power 2.4 is a square times a polynomial in the root, within 0.03 of a byte's step.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Decode<T>(T encoded)
        where T : unmanaged, ILanes<T>
    {
        encoded = Clamp(encoded);
        T scaled = T.MultiplyAdd(encoded, 1 / 1.055, 0.055 / 1.055), root = T.Sqrt(scaled);
        T curve = T.MultiplyAdd(root, T.MultiplyAdd(root, -0.08039177, 0.30233487), -0.51972335);
        curve = T.MultiplyAdd(root, T.MultiplyAdd(root, curve, 1.25243506), 0.0453086);
        return T.Select(encoded <= 0.04045, encoded * (1 / 12.92), scaled * scaled * curve);
    }
}

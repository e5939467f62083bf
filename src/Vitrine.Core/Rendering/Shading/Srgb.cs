using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Shading;

/// <summary>Converts between sRGB and linear light, in which lighting and averaging are done.</summary>
internal static class Srgb
{
    private static readonly float[] Linear = Tabulate();

    public static Vector3 ToLinear(Color color) => new(Linear[color.R], Linear[color.G], Linear[color.B]);

    /// <summary>The grey of the same luma, by the weights of Rec. 601.</summary>
    public static Color Gray(Color color)
    {
        byte level = (byte)(((19595 * color.R) + (38470 * color.G) + (7471 * color.B) + 32768) >> 16);
        return new(level, level, level, color.A);
    }

    /// <summary>From sRGB in [0, 1] to linear light.</summary>
    public static Vector<float> Decode(Vector<float> encoded) => Vector.ConditionalSelect(
        Vector.LessThanOrEqual(encoded, new(0.04045f)),
        encoded / 12.92f,
        Vector.Exp(2.4f * Vector.Log((encoded + new Vector<float>(0.055f)) / 1.055f)));

    /// <summary>From linear light to sRGB in [0, 1]. A polynomial in the fourth root is within 0.03 of a byte's step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Encode(Vector<float> linear)
    {
        linear = Vector.MinNative(Vector.MaxNative(linear, Vector<float>.Zero), Vector<float>.One);
        Vector<float> root = Vector.SquareRoot(Vector.SquareRoot(linear));
        Vector<float> curve = Vector.MultiplyAddEstimate(root, new(0.07756352f), new(-0.32484971f));
        curve = Vector.MultiplyAddEstimate(root, curve, new(1.11207234f));
        curve = Vector.MultiplyAddEstimate(root, curve, new(0.2004953f));
        curve = Vector.MultiplyAddEstimate(root, curve, new(-0.06522692f));
        return Vector.ConditionalSelect(Vector.LessThanOrEqual(linear, new(0.0031308f)), linear * 12.92f, curve);
    }

    private static float ToLinear(int level) => level <= 10 ? level / (255 * 12.92f) : MathF.Pow(((level / 255f) + 0.055f) / 1.055f, 2.4f);

    private static float[] Tabulate()
    {
        float[] table = new float[256];
        for (int level = 0; level < table.Length; level++)
            table[level] = ToLinear(level);

        return table;
    }
}

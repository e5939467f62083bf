using System.Numerics;
using System.Runtime.Intrinsics;
using Vitrine.Rendering.Shading;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Figures;

/// <summary>
/// Pictures mix light, but viewers of figures mix sRGB values, which comes out darker and in other hues. So a transparent
/// layer has its opacity and paint changed so that, over what lies behind it, a viewer arrives at the picture's colour.
/// Light is a vector of linear red, green and blue, each times the opacity, and the opacity.
/// </summary>
internal readonly struct TransparentLayer
{
    // In linear light: the brightest paint that a layer must be able to show, and a usual one.
    private const float Bright = 0.9f, Usual = 0.3f;

    private readonly float share;
    private readonly Vector4 usualBehind;

    /// <summary>Creates the layer for a sheet.</summary>
    /// <param name="opacity">The share of light that it stops.</param>
    /// <param name="layer">How many such sheets are behind it.</param>
    /// <param name="background">What is behind those.</param>
    /// <param name="materialsDiffer">Whether the sheets behind it may have any colour and opacity, and not just its own.</param>
    public TransparentLayer(double opacity, int layer, Color background, bool materialsDiffer)
    {
        share = (float)opacity;
        Vector4 through = MathF.Pow(1 - share, layer) * LightOf(background);
        usualBehind = through + ((1 - MathF.Pow(1 - share, layer)) * new Vector4(Usual, Usual, Usual, 1));

        // Just dense enough to darken white and to lighten the darkest that can be behind it.
        float dark = materialsDiffer && layer > 0 ? 0 : Math.Min(Bright, Math.Min(through.X, Math.Min(through.Y, through.Z)));
        Vector3 levels = Encode(new(1 - share, dark, float.Lerp(dark, Bright, share)));
        float needed = Math.Max(1 - levels.X, (levels.Z - levels.Y) / (1 - levels.Y));
        Opacity = Math.Clamp(MathF.Round(255 * (background.A < 255 ? share : needed)), 1, 255) / 255;
    }

    public float Opacity { get; }

    public static Vector4 LightOf(Color color) => color.A / 255f * new Vector4(Srgb.ToLinear(color), 1);

    /// <summary>The light from a sheet of an sRGB colour, from 0 to 255, and from what is behind it.</summary>
    public static Vector4 Over(Vector4 behind, Vector3 color, float opacity) => Vector4.Lerp(behind, new(Decode(color / 255), 1), opacity);

    /// <summary>The ink that looks on the background as it would if only a share of it were mixed in as light.</summary>
    public static Color Thinned(Color ink, double share, Color background, bool mayMixIn)
    {
        float opacity = (float)share * ink.A / 255;
        Vector3 paper = Encode(Srgb.ToLinear(background)), contrast = Encode(Srgb.ToLinear(ink)) - paper;
        if (opacity < 1 && background.A == 255 && contrast.Length() > 0.1f)
        {
            Vector3 mixed = Encode(Vector3.Lerp(Srgb.ToLinear(background), Srgb.ToLinear(ink), opacity));
            if (mayMixIn)
                return new(Level(mixed.X), Level(mixed.Y), Level(mixed.Z));

            opacity = Vector3.Dot(mixed - paper, contrast) / contrast.LengthSquared();
        }

        return ink with { A = Level(opacity) };
    }

    /// <summary>The paint that stands for a colour over some light. Both colours are sRGB from 0 to 255.</summary>
    public Vector3 Paint(Vector3 color, Vector4 behind) =>
        255 * Vector3.Clamp((Shown(Over(behind, color, share)) - ((1 - Opacity) * Shown(behind))) / Opacity, Vector3.Zero, Vector3.One);

    /// <summary>The opacity of black, within the layer, that takes a share of its light.</summary>
    public float OpacityToDarken(float darkening)
    {
        Vector3 full = Paint(255 * Encode(new(Usual)), usualBehind);
        Vector3 dimmed = Paint(255 * Encode(new(Usual * (1 - darkening))), usualBehind);
        return Math.Clamp(1 - (Vector3.Sum(dimmed) / Math.Max(1, Vector3.Sum(full))), 0, 1);
    }

    private static byte Level(float unit) => (byte)Math.Clamp((255 * unit) + 0.5f, 0, 255);

    // As a viewer keeps it: sRGB times the opacity.
    private static Vector3 Shown(Vector4 light) => light.W > 0 ? light.W * Encode(light.AsVector3() / light.W) : default;

    private static Vector3 Encode(Vector3 light) => Srgb.Encode(light.AsVector128().AsVector()).AsVector128().AsVector3();

    private static Vector3 Decode(Vector3 encoded) => Srgb.Decode(encoded.AsVector128().AsVector()).AsVector128().AsVector3();
}

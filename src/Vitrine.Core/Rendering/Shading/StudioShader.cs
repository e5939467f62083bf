using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Shading;

/// <summary>
/// Soft, glossy shading in linear light. Hollows and contours are darkened, so that sheets in front of each other stand apart.
/// </summary>
internal sealed class StudioShader(Viewport viewport, Lighting lighting, bool isMetal) : Shader(viewport)
{
    // A broad lamp reaches a little past the terminator.
    private const float Wrap = 0.25f;

    // Light past this level is compressed toward 1, so that highlights keep their shape.
    private const float Shoulder = 0.8f;

    private readonly Vector3 ambient = Srgb.ToLinear(lighting.Ambient), headlight = Srgb.ToLinear(lighting.Headlight);
    private readonly Lamp[] lamps = Array.ConvertAll([.. lighting.Lights], light => Lamp.Of(light, lighting));
    private readonly float sharpness = Math.Max(1, lighting.SpecularExponent) / 8f;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Shade(Samples samples)
    {
        Vector<float> one = Vector<float>.One;
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            if (!samples.AnyHitFrom(i))
                continue;

            Triple normal = Triple.Normal(samples, i), diffuse = default, highlight = default;
            foreach (ref readonly Lamp lamp in lamps.AsSpan())
            {
                Vector<float> lit = Positive((normal.Dot(lamp.Direction) + new Vector<float>(Wrap)) * (1 / (1 + Wrap)));
                diffuse = diffuse.Plus(lit * Vector.MultiplyAddEstimate(lit, new(0.4f), new(0.6f)), lamp.Color);

                // (1 − n·x/8)⁸ is close to (1 − x)ⁿ. Its second power adds a wide sheen round the glint.
                Vector<float> offAxis = one - normal.Dot(lamp.Halfway), glint = Positive(one - (offAxis * sharpness));
                Vector<float> sheen = Positive(one - (offAxis * (sharpness * 0.16f)));
                (glint, sheen) = (glint * glint, sheen * sheen);
                glint *= glint;
                highlight = highlight.Plus(Vector.MultiplyAddEstimate(glint, glint, sheen * sheen * 0.16f) * lit, lamp.Glint);
            }

            Vector<float> open = samples.Openness.From(i), facing = Positive(normal.Dot(TowardEye(samples, i)));
            Vector<float> direct = Vector.MultiplyAddEstimate(open, new(0.85f), new(0.15f)), grazing = one - facing;
            grazing *= grazing;
            Triple light = (diffuse.Plus(facing, headlight) * direct)
                .Plus(Vector.MultiplyAddEstimate(normal.Y, new(0.35f), new(0.8f)) * open, ambient);

            // What light reaches the shade has bounced off the surface before, so there the paint is deeper and not just darker.
            Triple paint = Triple.Color(samples, i);
            Vector<float> bounced = Positive(Vector.MultiplyAddEstimate(light.Y, new(-0.7f), new(0.6f)));
            Vector<float> strongest = Vector.MaxNative(Vector.MaxNative(paint.X, paint.Y), Vector.MaxNative(paint.Z, new(1e-6f)));
            paint = (paint * (one - bounced)).Plus(bounced / strongest, paint * paint);
            if (isMetal)
                light = Mirrored(light, highlight * direct, normal, facing, open);

            Triple color = (paint * light).Plus(direct, highlight) * (one - (grazing * grazing * grazing * 0.6f));
            new Triple(Compress(color.X), Compress(color.Y), Compress(color.Z)).StoreColor(samples, i);
        }
    }

    // Metal scatters little. It mirrors the lamps, a bright sky and a dark floor, all in its own colour.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Triple Mirrored(Triple diffuse, Triple highlight, Triple normal, Vector<float> facing, Vector<float> open)
    {
        Vector<float> height = 2 * facing * normal.Y, sky = Vector.ClampNative((2.5f * height) + new Vector<float>(0.4f), default, new(1));
        Vector<float> mirrored = open * sky * sky * (new Vector<float>(3) - (2 * sky)) * (new Vector<float>(0.8f) - (0.45f * height));
        return new Triple(mirrored, mirrored, mirrored).Plus(new(0.25f), diffuse).Plus(new(2), highlight);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Compress(Vector<float> light)
    {
        Vector<float> excess = Vector.MinNative(Positive(light - new Vector<float>(Shoulder)), new(2 * (1 - Shoulder)));
        return Vector.MinNative(light, new(2 - Shoulder)) - (excess * excess * (0.25f / (1 - Shoulder)));
    }

    private readonly record struct Lamp(Vector3 Direction, Vector3 Color, float Gloss)
    {
        /// <summary>A dim lamp is a broad one, and leaves hardly any highlight.</summary>
        public Vector3 Glint { get; } = Color * Color * Gloss;

        public Vector3 Halfway { get; } = Vector3.Normalize(Direction + new Vector3(0, 0, 1.0001f));

        public static Lamp Of(Light light, Lighting all) => new(Toward(light), Srgb.ToLinear(light.Color), (float)all.SpecularRatio);
    }
}

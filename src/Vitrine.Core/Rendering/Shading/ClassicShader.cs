using System.Numerics;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Shading;

/// <summary>
/// The lighting rule of 3D-XplorMath, so that its settings files look as they did. It works on sRGB values, a light takes
/// away from a side that it does not reach, and the front of a mesh is lit less than the back. The light at the eye
/// has its highlight on the front, and the others have theirs on the back.
/// </summary>
internal sealed class ClassicShader(Scene scene, Lighting lighting) : Shader(scene.Viewport)
{
    private const float DimSide = 0.675f;

    private readonly float dimmedSide = scene.Primitives.OfType<LevelSet>().Any() ? float.NaN
        : scene.Appearance.Orientation switch { Orientation.Normal => 1, Orientation.Reversed => -1, _ => float.NaN };

    public override void Shade(Samples samples)
    {
        float matte = 1 - (0.6f * (float)lighting.SpecularRatio);
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            if (!samples.AnyHitFrom(i))
                continue;

            Triple normal = Triple.Normal(samples, i), eye = TowardEye(samples, i);
            Vector<float> side = samples.Side.From(i), onFront = Positive(side), onBack = Positive(-side);
            Vector<float> glint = (Vector<float>.One - onBack) * Highlight(normal, eye, Vector3.UnitZ);
            Triple light = (Triple)Levels(lighting.Headlight) * ((matte * normal.Dot(eye)) + glint);
            foreach (Light lamp in lighting.Lights)
            {
                glint = (Vector<float>.One - onFront) * Highlight(normal, eye, Toward(lamp));
                light = light.Plus((matte * normal.Dot(Toward(lamp))) + glint, Levels(lamp.Color));
            }

            Vector<float> share = Vector.ConditionalSelect(Vector.Equals(side, new(dimmedSide)), new(DimSide), Vector<float>.One);
            light = (light * share) + Levels(lighting.Ambient);
            Triple paint = Triple.Color(samples, i);
            new Triple(Lit(paint.X, light.X), Lit(paint.Y, light.Y), Lit(paint.Z, light.Z)).StoreColor(samples, i);
        }
    }

    private static Vector3 Levels(Color color) => new Vector3(color.R, color.G, color.B) / 255;

    private static Vector<float> Lit(Vector<float> paint, Vector<float> light) =>
        Srgb.Decode(Srgb.Encode(paint) * Vector.MinNative(Positive(light), Vector<float>.One));

    private Vector<float> Highlight(Triple normal, Triple eye, Vector3 lamp) => (float)lighting.SpecularRatio *
        Vector.Exp(lighting.SpecularExponent * Vector.Log(Vector.MaxNumber(normal.Dot((eye + lamp).Normalized()), new(0.1f))));
}

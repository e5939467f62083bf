using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Shading;

/// <summary>Draws the level curves of a scalar into the paint of its surface, in place of any <see cref="GridLines"/>.</summary>
internal sealed class ContourLines(Contours contours, Scene scene)
{
    /// <summary>In steps between levels for each pixel. A scalar that changes more slowly is constant but for rounding.</summary>
    public const float LeastRate = 1e-5f;

    private readonly (float Width, float Darkening) pen = PenFor(scene);
    private readonly float[] levels = Array.ConvertAll(contours.Levels, level => (float)level);
    private readonly float perStep = (float)(1 / contours.Spacing);

    /// <summary>The width in pixels, and the share of light taken. Contours are to be read, so they are firmer than a grid.</summary>
    public static (float Width, float Darkening) PenFor(Scene scene) => ((float)Math.Max(1, 1.3 * scene.Viewport.PixelsPerPoint), 0.92f);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(Samples samples)
    {
        for (int i = 0; i < samples.Count; i += Vector<float>.Count)
        {
            if (!samples.AnyHitFrom(i))
                continue;

            Vector<float> value = samples.Scalar.From(i), rate = samples.ScalarRate.From(i) * perStep;
            Vector<float> distance = new(float.MaxValue);
            foreach (float level in levels)
                distance = Vector.MinNative(distance, Vector.Abs(value - new Vector<float>(level)));

            Vector<float> shade = Vector<float>.One - (pen.Darkening * GridLines.Cover(distance * perStep, 1, rate, pen.Width));
            Vector<int> isDarker = Vector.LessThan(samples.Depth.From(i), new(float.PositiveInfinity)) & Vector.Equals(value, value)
                & Vector.GreaterThan(rate, new(LeastRate)) & Vector.LessThan(shade, samples.Shade.From(i));
            samples.Shade.Store(i, isDarker, shade);
        }
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Shading;

/// <summary>
/// Draws the lines of a parameter grid into the paint of its surface. They are hidden with it, and can never fight with it.
/// </summary>
internal sealed class GridLines(MeshGrid grid, Scene scene)
{
    private readonly float width = PenFor(scene).Width, darkening = PenFor(scene).Darkening;
    private readonly Vector2 increment = Vector2.Max(grid.LineIncrement, Vector2.One), last = grid.Last;
    private readonly Vector2 isDrawn = Vector2.Min(grid.LineIncrement, Vector2.One);

    /// <summary>
    /// The width of a line in pixels, and the share of light that it takes. The classic lights leave much of a surface white, and on
    /// white paper only black lines show where it ends.
    /// </summary>
    public static (float Width, float Darkening) PenFor(Scene scene) => scene.Appearance.Lighting.Model == ShadingModel.Classic
        ? ((float)Math.Max(1, 1.6 * scene.Viewport.PixelsPerPoint), 1)
        : ((float)(0.8 * scene.Viewport.PixelsPerPoint), 0.72f);

    /// <summary>The factor for the paint at places in the grid, given how fast the two indices change from pixel to pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<float> ShadeAt(Vector<float> u, Vector<float> v, Vector<float> uPerPixel, Vector<float> vPerPixel) => Vector<float>.One
        - (darkening * Vector.MaxNative(
            Cover(u, uPerPixel, increment.X, last.X) * isDrawn.X, Cover(v, vPerPixel, increment.Y, last.Y) * isDrawn.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Cover(Vector<float> index, Vector<float> perPixel, float step, float end)
    {
        Vector<float> zero = Vector<float>.Zero, one = Vector<float>.One, pixelsPerIndex = one / (perPixel + new Vector<float>(1e-12f));
        Vector<float> distance =
            Vector.MinNative(Vector.Abs(index - (Vector.Round(index * (1 / step)) * step)), Vector.Abs(new Vector<float>(end) - index));
        Vector<float> cover =
            Vector.ClampNative(new Vector<float>((width + 1) / 2) - (distance * pixelsPerIndex), zero, new(Math.Min(1, width)));

        // Lines that crowd together, at a pole or a contour, would merge into a blot or a moiré, so they fade out first.
        return cover * Vector.ClampNative(((step * pixelsPerIndex) - one) * (0.2f / Math.Max(1, width)), zero, one);
    }
}

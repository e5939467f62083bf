using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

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
        ? ((float)Math.Max(1, 1.6 * scene.Sizing.Lines * scene.Viewport.PixelsPerPoint), 1)
        : ((float)(0.8 * scene.Sizing.Lines * scene.Viewport.PixelsPerPoint), 0.72f);

    /// <summary>Whether a surface shows any lines of its grid. A map of normals is data, which they would spoil.</summary>
    public static bool AreDrawn([NotNullWhen(true)] MeshGrid? grid, ResolvedMaterial material) =>
        grid is not null && grid.LineIncrement != default && material.Coloring != Coloring.Normal && material.Contours is null;

    /// <summary>The factor for the paint at places in the grid, given how fast the two indices change from pixel to pixel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Vector<float> ShadeAt(Vector<float> u, Vector<float> v, Vector<float> uPerPixel, Vector<float> vPerPixel) => Vector<float>.One
        - (darkening * Vector.MaxNative(
            Cover(u, uPerPixel, increment.X, last.X) * isDrawn.X, Cover(v, vPerPixel, increment.Y, last.Y) * isDrawn.Y));

    /// <summary>The share of a pixel that a line covers, given how far away it and the next line are in some quantity.</summary>
    /// <param name="distance">The distance to the line.</param>
    /// <param name="step">The distance between lines.</param>
    /// <param name="perPixel">The quantity's change from pixel to pixel.</param>
    /// <param name="width">The line's width in pixels.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<float> Cover(Vector<float> distance, float step, Vector<float> perPixel, float width)
    {
        Vector<float> zero = Vector<float>.Zero, one = Vector<float>.One, pixelsPerUnit = one / (perPixel + new Vector<float>(1e-12f));
        Vector<float> cover = new Vector<float>((width + 1) / 2) - (distance * pixelsPerUnit);

        // Lines that crowd together, at a pole or an outline, would merge into a blot or a moiré, so they fade out first.
        Vector<float> strength = ((step * pixelsPerUnit) - one) * (0.2f / Math.Max(1, width));
        return Vector.ClampNative(cover, zero, new(Math.Min(1, width))) * Vector.ClampNative(strength, zero, one);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Cover(Vector<float> index, Vector<float> perPixel, float step, float end)
    {
        Vector<float> toMultiple = Vector.Abs(index - (Vector.Round(index * (1 / step)) * step));
        return Cover(Vector.MinNative(toMultiple, Vector.Abs(new Vector<float>(end) - index)), step, perPixel, width);
    }
}

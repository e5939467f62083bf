using System.Numerics;
using Vitrine.Rendering.Flat;
using Vitrine.Rendering.Lines;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering;

/// <summary>Draws a scene in space for one eye: prepares what all tiles share, has them drawn, and puts the labels on top.</summary>
internal sealed class SpaceRenderer : IDisposable
{
    private SpaceRenderer(Scene scene, CurvatureScale? scale, RenderJob job)
    {
        Appearance = scene.Appearance;
        Grid = new(scene.Viewport, apron: job.Samples > 1 ? 1 : 0);
        Surfaces = new(scene, Grid, job);
        Strokes = new(scene, scene.Primitives, Grid, job.Cancellation);
        Cancellation = job.Cancellation;
        CreatePainter = () => new(scene, scale, job);
        Shader = Shader.For(scene);
        Pattern = Surfaces.IsEmpty || job.Samples == 1 ? [] : Lattice(job.Samples);
        bool isOneGlobe = scene.Primitives.Where(part => part is ITessellated or LevelSet).ToArray() is [LevelSet { GlobeRadius: > 0 }];
        bool darkensHollows = Pattern.Length > 1 && Shader is StudioShader && Surfaces.AreOpaque && !isOneGlobe;
        HasSmoothPaint = (isOneGlobe || Surfaces.HaveEvenPaint) && Appearance.Coloring is not FormulaColoring && scale is null;
        Occlusion = darkensHollows ? new(scene, job) : null;
    }

    public Appearance Appearance { get; }

    public CancellationToken Cancellation { get; }

    public TileGrid Grid { get; }

    public Surfaces Surfaces { get; }

    public Strokes Strokes { get; }

    public Func<Painter> CreatePainter { get; }

    public Shader? Shader { get; }

    public Occlusion? Occlusion { get; }

    /// <summary>Whether the picture can be jagged only where the nearest surface folds or ends.</summary>
    public bool HasSmoothPaint { get; }

    /// <summary>Where the samples lie in a pixel on an edge.</summary>
    public Vector2[] Pattern { get; }

    public static void Render(Scene scene, Picture picture, RenderJob job)
    {
        CurvatureScale? scale = CurvatureScale.For(scene, job.Cancellation);
        using (SpaceRenderer frame = new(scene, scale, job))
            job.Share(frame.Grid.Count, () => new TileRenderer(frame), (renderer, tile) => renderer.Draw(frame.Grid[tile], picture));

        FlatRenderer.DrawOverlay(scene, scale, picture);
    }

    public void Dispose()
    {
        Surfaces.Dispose();
        Occlusion?.Dispose();
    }

    // A lattice with every sample in a row and a column of its own, and a slope near the golden ratio to spread them evenly.
    private static Vector2[] Lattice(int count)
    {
        int slope = Enumerable.Range(1, count).Where(step => BigInteger.GreatestCommonDivisor(step, count) == 1)
            .MinBy(step => Math.Abs(step - (0.382 * count)));
        return [.. Enumerable.Range(0, count).Select(i => new Vector2(i + 0.5f, (((i * slope) + (slope / 2)) % count) + 0.5f) / count)];
    }
}

using System.Numerics;
using Vitrine.Rendering.Lines;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Tiles;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering;

/// <summary>Draws a scene in space for one eye: prepares what all tiles share, has them drawn, and puts the labels on top.</summary>
internal sealed class SpaceRenderer : IDisposable
{
    private readonly ResolvedScene resolved;
    private readonly RenderJob job;
    private readonly Occlusion? occlusion;

    private SpaceRenderer(ResolvedScene resolved, RenderJob job)
    {
        this.resolved = resolved;
        this.job = job;
        Scene scene = resolved.Scene;
        SceneSurface[] surfaces = resolved.Surfaces;
        Grid = new(scene.Viewport, apron: job.Samples > 1 ? 1 : 0);
        Surfaces = new(surfaces, scene, Grid, job);
        Strokes = new(scene, scene.Primitives, Grid, job.Cancellation);
        Pattern = surfaces is [] || job.Samples == 1 ? [] : Lattice(job.Samples);

        bool isOneGlobe = surfaces is [{ Primitive: LevelSet { GlobeRadius: > 0 } }];
        HasSmoothPaint = !SceneSurface.DifferInMaterial(surfaces) && surfaces.All(surface =>
            surface.Material is { HasFormula: false, Scale: null }
            && (isOneGlobe || (resolved.IsOpaque(surface) && !HasOwnPattern(surface))));
        occlusion = isOneGlobe ? null : Occlusion.For(resolved, job);
    }

    public Appearance Appearance => resolved.Scene.Appearance;

    public CancellationToken Cancellation => job.Cancellation;

    public TileGrid Grid { get; }

    public Surfaces Surfaces { get; }

    public Strokes Strokes { get; }

    /// <summary>Whether the picture can be jagged only where the nearest surface folds or ends.</summary>
    public bool HasSmoothPaint { get; }

    /// <summary>Where the samples lie in a pixel on an edge.</summary>
    public Vector2[] Pattern { get; }

    public static void Render(ResolvedScene resolved, Picture picture, RenderJob job)
    {
        using (SpaceRenderer frame = new(resolved, job))
            job.Share(frame.Grid.Count, () => new TileRenderer(frame), (renderer, tile) => renderer.Draw(frame.Grid[tile], picture));

        TextLayer.Draw(resolved, picture, job.Cancellation);
    }

    public SampleColorer CreateColorer() => new(resolved, occlusion, job);

    public void Dispose()
    {
        Surfaces.Dispose();
        occlusion?.Dispose();
    }

    private static bool HasOwnPattern(SceneSurface surface) =>
        surface is { Mesh.FaceColors: not null } or { Primitive: LevelSet { ColorKernel: not null } };

    // A lattice with every sample in a row and a column of its own, and a slope near the golden ratio to spread them evenly.
    private static Vector2[] Lattice(int count)
    {
        int slope = Enumerable.Range(1, count).Where(step => BigInteger.GreatestCommonDivisor(step, count) == 1)
            .MinBy(step => Math.Abs(step - (0.382 * count)));
        return [.. Enumerable.Range(0, count).Select(i => new Vector2(i + 0.5f, (((i * slope) + (slope / 2)) % count) + 0.5f) / count)];
    }
}

using System.Numerics;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Typesetting;

/// <summary>Asks the renderer where surfaces are. Pictures and figures both ask this, so their labels agree.</summary>
internal static class SurfaceProbe
{
    // A point this many points under a surface still lies on it. A surface turned farther from the eye gives it no more.
    private const float Allowance = 2, LeastFacing = 0.15f;

    /// <summary>Those of some places in the picture that an opaque surface hides.</summary>
    public static HashSet<PixelPoint> Hidden(ResolvedScene resolved, PixelPoint[] places, CancellationToken cancellation)
    {
        Viewport viewport = resolved.Scene.Viewport;
        SceneSurface[] opaque = Array.FindAll(resolved.Surfaces, resolved.IsOpaque);
        HashSet<PixelPoint> hidden = [];
        if (opaque is [] || places is [])
            return hidden;

        TileGrid grid = new(viewport, apron: 0);
        using Surfaces surfaces = new(opaque, resolved.Scene, grid, JobOf(cancellation));
        using Surfaces.Worker worker = surfaces.CreateWorker();
        Samples samples = worker.Samples;
        foreach (PixelPoint place in places.Cancellable(cancellation))
        {
            int x = Math.Clamp((int)place.X, 0, viewport.Width - 1), y = Math.Clamp((int)place.Y, 0, viewport.Height - 1);
            Tile tile = grid[(y / Tile.Side * grid.Columns) + (x / Tile.Side)];
            if (!worker.MayCover(tile))
                continue;

            // The rasteriser takes one sample to a pixel to mean the whole tile, so there are two.
            samples.PlaceAtCentres(tile);
            samples.PlaceIn([(short)(((y - tile.Top) * Tile.Side) + x - tile.Left)], [new Vector2(0.5f), new Vector2(0.5f)]);
            worker.FindNearest();
            double under = (place.Depth - samples.Depth[0]) * Math.Max(samples.NormalZ[0], LeastFacing);
            if (under > 1 + (Allowance * viewport.PixelsPerPoint))
                hidden.Add(place);
        }

        return hidden;
    }

    /// <summary>Whether any surface shows at each place of a square grid over the picture, row by row.</summary>
    public static (bool[] IsCovered, int Side) Coverage(ResolvedScene resolved, CancellationToken cancellation)
    {
        Viewport coarse = resolved.Scene.Viewport.Resampled(Tile.Side, Tile.Side);
        TileGrid grid = new(coarse, apron: 0);
        using Surfaces surfaces = new(resolved.Surfaces, resolved.Scene with { Viewport = coarse }, grid, JobOf(cancellation));
        using Surfaces.Worker worker = surfaces.CreateWorker();
        worker.Samples.PlaceAtCentres(grid[0]);
        bool isAny = worker.MayCover(grid[0]) && worker.FindNearest();
        return (Array.ConvertAll(Samples.OrderOfPixel, sample => isAny && float.IsFinite(worker.Samples.Depth[sample])), Tile.Side);
    }

    // So few rays do not repay a map of the empty space.
    private static RenderJob JobOf(CancellationToken cancellation) => new(1, cancellation) { SkipsEmptySpace = false };
}

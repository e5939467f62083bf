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
        double allowance = 1 + (Allowance * viewport.PixelsPerPoint);
        (int X, int Y) PixelOf(PixelPoint place) =>
            (Math.Clamp((int)place.X, 0, viewport.Width - 1), Math.Clamp((int)place.Y, 0, viewport.Height - 1));
        int TileOf(PixelPoint place) => (PixelOf(place).Y / Tile.Side * grid.Columns) + (PixelOf(place).X / Tile.Side);
        short IndexOf(PixelPoint place) => (short)((PixelOf(place).Y % Tile.Side * Tile.Side) + (PixelOf(place).X % Tile.Side));
        var batches = from inTile in places.GroupBy(TileOf)
                      where worker.MayCover(grid[inTile.Key])
                      from batch in inTile.Chunk(Samples.Capacity / 2)
                      select (grid[inTile.Key], batch);
        foreach (var (tile, batch) in batches.Cancellable(cancellation))
        {
            // The rasteriser takes one sample to a pixel to mean the whole tile, so there are two.
            samples.PlaceAtCentres(tile);
            samples.PlaceIn([.. batch.Select(IndexOf).Distinct()], [new Vector2(0.5f), new Vector2(0.5f)]);
            worker.FindNearest();
            hidden.UnionWith(batch.Where(place => samples.FirstOfPixel[IndexOf(place)] is var at
                && (place.Depth - samples.Depth[at]) * Math.Max(samples.NormalZ[at], LeastFacing) > allowance));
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

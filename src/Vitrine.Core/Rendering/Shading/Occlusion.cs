using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Shading;

/// <summary>
/// Ambient occlusion from a coarse picture of depths and normals: a point is darkened by what stands above its tangent plane
/// nearby. The map has a fixed greatest size, so memory is bounded and a large print is shaded like a small one.
/// </summary>
internal sealed class Occlusion : IDisposable
{
    private const int LongestSide = 384, Taps = 64, Planes = 7;
    private const float RadiusInSides = 0.12f, Strength = 3.4f, Bias = 0.08f, Far = 1e9f;

    private readonly Viewport map;
    private readonly float columnsPerPixel, rowsPerPixel, depthPerPixel;
    private readonly int margin, stride, planeLength;
    private readonly float[] planes;

    private Occlusion(SceneSurface[] occluders, Scene scene, RenderJob job)
    {
        Viewport full = scene.Viewport;
        double shrink = Math.Max(1, Math.Max(full.Width, full.Height) / (double)LongestSide);
        map = full.Resampled(Math.Max(1, (int)(full.Width / shrink)), Math.Max(1, (int)(full.Height / shrink)));
        (columnsPerPixel, rowsPerPixel) = ((float)map.Width / full.Width, (float)map.Height / full.Height);
        depthPerPixel = (float)(full.PixelSize / map.PixelSize);

        float radius = Math.Max(2, RadiusInSides * Math.Min(map.Width, map.Height));
        margin = (int)radius + 2;
        stride = map.Width + (2 * margin) + Samples.Padding;
        planeLength = stride * (map.Height + (2 * margin));
        planes = ArrayPool<float>.Shared.Rent(Planes * planeLength);
        planes.AsSpan(0, Planes * planeLength).Clear();
        planes.AsSpan(Start(Plane.Depth), planeLength).Fill(Far);

        TileGrid grid = new(map, apron: 0);
        using (Surfaces surfaces = new(occluders, scene with { Viewport = map }, grid, job))
            job.Share(grid.Count, surfaces.CreateWorker, (worker, tile) => Record(worker, grid[tile]));

        int[] taps = [.. Enumerable.Range(0, Taps).Select(tap => Tap(tap, radius))];
        job.Share(map.Height, row => Gather(row, taps, radius));
    }

    private enum Plane
    {
        X,
        Y,
        Depth,
        NormalX,
        NormalY,
        NormalZ,
        Openness,
    }

    /// <summary>The occlusion among a scene's opaque surfaces, or null if none of them would show it.</summary>
    public static Occlusion? For(ResolvedScene resolved, RenderJob job)
    {
        SceneSurface[] opaque = Array.FindAll(resolved.Surfaces, resolved.IsOpaque);
        return job.Samples > 1 && opaque.Any(surface => Shader.For(surface.Material, resolved.Scene) is StudioShader)
            ? new(Array.ConvertAll(opaque, surface => surface with { Material = ResolvedMaterial.Plain }), resolved.Scene, job)
            : null;
    }

    /// <summary>Sets each sample's openness from the four nearest points of the map, trusting those at about its depth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Samples samples)
    {
        ReadOnlySpan<float> depths = planes.AsSpan(Start(Plane.Depth), planeLength);
        ReadOnlySpan<float> open = planes.AsSpan(Start(Plane.Openness), planeLength);
        float left = (samples.Tile.Left * columnsPerPixel) - 0.5f + margin, top = (samples.Tile.Top * rowsPerPixel) - 0.5f + margin;
        for (int i = 0; i < samples.Count; i++)
        {
            float x = left + (samples.X[i] * columnsPerPixel), y = top + (samples.Y[i] * rowsPerPixel);
            int column = float.ConvertToIntegerNative<int>(x), row = float.ConvertToIntegerNative<int>(y), at = (row * stride) + column;
            if (float.IsInfinity(samples.Depth[i]) || column + 1 >= stride || at + stride + 1 >= planeLength)
                continue;

            float right = x - column, down = y - row;
            Vector4 gap = Corners(depths, at) - new Vector4(samples.Depth[i] * depthPerPixel);
            Vector4 bilinear = new Vector4(1 - right, right, 1 - right, right) * new Vector4(1 - down, 1 - down, down, down);
            Vector4 weights = (bilinear + new Vector4(0.01f)) / ((gap * gap) + new Vector4(4));
            samples.Openness[i] = (Vector4.Dot(weights, Corners(open, at)) + 1e-7f) / (Vector4.Sum(weights) + 1e-7f);
        }
    }

    public void Dispose() => ArrayPool<float>.Shared.Return(planes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector4 Corners(ReadOnlySpan<float> plane, int at) => new(plane[at], plane[at + 1], plane[at + stride], plane[at + stride + 1]);

    private int Start(Plane plane) => (int)plane * planeLength;

    // A sunflower spiral, denser toward the centre, where what is found matters most.
    private int Tap(int tap, float radius)
    {
        var (sin, cos) = MathF.SinCos(tap * 2.39996323f);
        float distance = 1.2f + ((radius - 1.2f) * MathF.Pow((tap + 0.5f) / Taps, 1.15f));
        return ((int)MathF.Round(distance * sin) * stride) + (int)MathF.Round(distance * cos);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record(Surfaces.Worker worker, Tile tile)
    {
        if (!worker.MayCover(tile))
            return;

        Samples samples = worker.Samples;
        samples.PlaceAtCentres(tile);
        worker.FindNearest();
        ViewWindow window = map.Window;
        float convergence = (float)(map.Convergence * map.PixelSize);
        float left = (float)(window.XMin / map.PixelSize), top = (float)(window.YMax / map.PixelSize);
        float perColumn = (float)(window.Width / map.Width / map.PixelSize), perRow = (float)(window.Height / map.Height / map.PixelSize);
        for (int i = 0; i < samples.Count; i++)
        {
            float x = tile.Left + samples.X[i], y = tile.Top + samples.Y[i], depth = samples.Depth[i];
            if (float.IsInfinity(depth) || x >= map.Width || y >= map.Height)
                continue;

            // Measured from the window's corner, to keep the digits that a float has.
            int at = (((int)y + margin) * stride) + (int)x + margin;
            planes[Start(Plane.X) + at] = (x * perColumn) + (depth * convergence * (left + (x * perColumn)));
            planes[Start(Plane.Y) + at] = (-y * perRow) + (depth * convergence * (top - (y * perRow)));
            planes[Start(Plane.Depth) + at] = depth;
            planes[Start(Plane.NormalX) + at] = samples.NormalX[i];
            planes[Start(Plane.NormalY) + at] = samples.NormalY[i];
            planes[Start(Plane.NormalZ) + at] = -samples.NormalZ[i];
        }
    }

    // All points use the same taps, so a vector of points reads a vector of neighbours with no gathering.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Gather(int row, int[] taps, float radius)
    {
        Vector<float> one = Vector<float>.One, inverseRange = new(1 / (16 * radius * radius));
        for (int column = 0; column < map.Width; column += Vector<float>.Count)
        {
            int at = ((row + margin) * stride) + column + margin;
            Triple point = Load(Plane.X, at) * -one, normal = Load(Plane.NormalX, at);
            Vector<float> hidden = Vector<float>.Zero;
            if (Vector.GreaterThanAny(point.Z, new(-Far)))
            {
                foreach (int tap in taps)
                {
                    Triple toward = Load(Plane.X, at + tap) + point;
                    Vector<float> square = toward.Dot(toward) + new Vector<float>(0.5f), length = Vector.SquareRoot(square);
                    Vector<float> rise = Vector.MaxNative(normal.Dot(toward) - (length * Bias), Vector<float>.Zero);
                    hidden += rise / (length * Vector.MultiplyAddEstimate(square, inverseRange, one));
                }
            }

            Vector.Exp(hidden * (-Strength / Taps)).CopyTo(planes, Start(Plane.Openness) + at);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Triple Load(Plane first, int at)
    {
        ref float x = ref planes[Start(first) + at];
        return new(
            Vector.LoadUnsafe(ref x), Vector.LoadUnsafe(ref x, (nuint)planeLength), Vector.LoadUnsafe(ref x, (nuint)(2 * planeLength)));
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Figures;

/// <summary>A point of a mesh, with all that its colour depends on. The members mean what they do in <see cref="Samples"/>.</summary>
internal readonly record struct SurfacePoint(
    int Surface, Vector2 Pixel, float Depth, Vector3 Normal, float Side, Color Paint, float Scalar, Vector2 UV);

/// <summary>All that figures borrow from the inside of the pixel renderer, so that the same code lights both.</summary>
internal sealed class FigureShading(ResolvedScene resolved, RenderJob job) : IDisposable
{
    private const int LongestDoubledSide = 4096;

    private readonly Occlusion? occlusion = Occlusion.For(resolved, job);

    /// <summary>A scene as pixels for one eye, in colour, at twice its size each way unless it is very large.</summary>
    public static Bitmap Draw(ResolvedScene resolved, RenderJob job)
    {
        Viewport viewport = resolved.Scene.Viewport;
        int factor = Math.Max(viewport.Width, viewport.Height) <= LongestDoubledSide ? 2 : 1;
        Viewport finer = viewport.Resampled(factor * viewport.Width, factor * viewport.Height);
        Picture picture = new(finer.Width, finer.Height);
        finer = finer with { PointSize = viewport.Points.Times(factor) };
        Renderer.RenderMono(resolved with { Scene = resolved.Scene with { Viewport = finer } }, picture, job);
        return new(picture, viewport.Width, viewport.Height);
    }

    /// <summary>For one thread, a function that gives the lit colours of points, as sRGB from 0 to 255.</summary>
    public Func<SurfacePoint[], Vector3[]> CreateLighter()
    {
        SampleColorer colorer = new(resolved, occlusion, job);
        return points =>
        {
            var colors = new Vector3[points.Length];
            Samples samples = Pool<Samples>.Rent();
            for (int first = 0; first < points.Length; first += Samples.Capacity)
            {
                int count = Math.Min(Samples.Capacity, points.Length - first);
                Load(points.AsSpan(first, count), samples);
                colorer.Color(samples);
                ReadColors(samples, colors.AsSpan(first, count));
            }

            Pool<Samples>.Return(samples);
            return colors;
        };
    }

    public void Dispose() => occlusion?.Dispose();

    // All points are samples of the tile at the origin, however far outside it they lie.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Load(ReadOnlySpan<SurfacePoint> points, Samples samples)
    {
        samples.PlaceAtCentres(default);
        samples.ClearDepth();
        for (int i = 0; i < points.Length; i++)
        {
            ref readonly SurfacePoint point = ref points[i];
            Vector3 paint = Srgb.ToLinear(point.Paint);
            (samples.X[i], samples.Y[i]) = (point.Pixel.X, point.Pixel.Y);
            (samples.NormalX[i], samples.NormalY[i], samples.NormalZ[i]) = (point.Normal.X, point.Normal.Y, point.Normal.Z);
            (samples.Red[i], samples.Green[i], samples.Blue[i]) = (paint.X, paint.Y, paint.Z);
            (samples.U[i], samples.V[i]) = (point.UV.X, point.UV.Y);
            samples.Surface[i] = point.Surface;
            samples.Depth[i] = point.Depth;
            samples.Side[i] = point.Side;
            samples.Scalar[i] = point.Scalar;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReadColors(Samples samples, Span<Vector3> colors)
    {
        foreach (Channel channel in (ReadOnlySpan<Channel>)[samples.Red, samples.Green, samples.Blue])
        {
            for (int i = 0; i < colors.Length; i += Vector<float>.Count)
                channel.From(i) = Srgb.Encode(Vector.MaxNumber(channel.From(i), Vector<float>.Zero));
        }

        for (int i = 0; i < colors.Length; i++)
            colors[i] = 255 * new Vector3(samples.Red[i], samples.Green[i], samples.Blue[i]);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Rendering.Meshes;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Figures;

/// <summary>A point of a mesh, with all that its colour depends on. The members mean what they do in <see cref="Samples"/>.</summary>
internal readonly record struct SurfacePoint(
    Vector2 Pixel, float Depth, Vector3 Normal, float Side, Color Paint, float Curvature, Vector2 UV);

/// <summary>All that figures borrow from the inside of the pixel renderer, so that the same code lights both.</summary>
internal sealed class FigureShading : IDisposable
{
    private const int LongestDoubledSide = 4096;

    private readonly Func<Painter> createPainter;
    private readonly Shader? shader;
    private readonly Occlusion? occlusion;

    public FigureShading(Scene scene, CurvatureScale? scale, bool isOpaque, RenderJob job)
    {
        createPainter = () => new(scene, scale, job);
        shader = Shader.For(scene);
        occlusion = shader is StudioShader && isOpaque && job.Samples > 1 ? new(scene, job) : null;
    }

    /// <summary>A scene as pixels, at twice its size each way unless it is very large, and without its legend.</summary>
    public static Bitmap Draw(Scene scene, RenderJob job)
    {
        Viewport viewport = scene.Viewport;
        int factor = Math.Max(viewport.Width, viewport.Height) <= LongestDoubledSide ? 2 : 1;
        Viewport finer = viewport.Resampled(factor * viewport.Width, factor * viewport.Height);
        Appearance plain = scene.Appearance with { Stereo = Stereo.Mono, IsGrayscale = false };
        Picture picture = new(finer.Width, finer.Height);
        finer = finer with { PointSize = factor * viewport.PixelsPerPoint };
        Renderer.Render(new(scene.Primitives, finer, plain) { HasLegend = false }, picture, job);
        return new(picture, viewport.Width, viewport.Height);
    }

    /// <summary>What is left of some triangles when they are cut at the near plane and a little outside the picture.</summary>
    public static Mesh Clip(Mesh mesh, IEnumerable<int> triangles, Viewport viewport, float[]? curvature) =>
        MeshClipper.Clip(mesh, triangles, viewport, curvature);

    /// <summary>For one thread, a function that gives the lit colours of points, as sRGB from 0 to 255.</summary>
    public Func<SurfacePoint[], Vector3[]> CreateLighter()
    {
        Painter painter = createPainter();
        return points =>
        {
            var colors = new Vector3[points.Length];
            Samples samples = Pool<Samples>.Rent();
            for (int first = 0; first < points.Length; first += Samples.Capacity)
            {
                int count = Math.Min(Samples.Capacity, points.Length - first);
                Load(points.AsSpan(first, count), samples);
                painter.Paint(samples);
                occlusion?.Apply(samples);
                shader?.Shade(samples);
                Develop(samples, colors.AsSpan(first, count));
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
            (samples.X[i], samples.Y[i], samples.Depth[i]) = (point.Pixel.X, point.Pixel.Y, point.Depth);
            (samples.NormalX[i], samples.NormalY[i], samples.NormalZ[i]) = (point.Normal.X, point.Normal.Y, point.Normal.Z);
            (samples.Red[i], samples.Green[i], samples.Blue[i]) = (paint.X, paint.Y, paint.Z);
            (samples.Side[i], samples.Curvature[i], samples.U[i], samples.V[i]) = (point.Side, point.Curvature, point.UV.X, point.UV.Y);
            samples.Openness[i] = 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Develop(Samples samples, Span<Vector3> colors)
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

using Vitrine.Numerics;

namespace Vitrine.Scenes;

/// <summary>A place in a picture.</summary>
/// <param name="X">Pixels from the left edge; the first pixel's centre is at 0.5.</param>
/// <param name="Y">Pixels from the top edge.</param>
/// <param name="Depth">How far behind the image plane the point lies, in units of <see cref="Viewport.PixelSize"/>.</param>
public readonly record struct PixelPoint(double X, double Y, double Depth = 0);

/// <summary>A camera together with a picture's size: the map between space and pixels.</summary>
public sealed record Viewport
{
    /// <summary>Creates the map. A camera with no window shows ±5.</summary>
    /// <exception cref="InputException">A side is not from 1 to 16,384 pixels.</exception>
    public Viewport(Camera camera, int width, int height)
    {
        ArgumentNullException.ThrowIfNull(camera);
        Camera = camera;
        Width = Limit.Require(width, Limit.PixelsPerSide, "The width in pixels");
        Height = Limit.Require(height, Limit.PixelsPerSide, "The height in pixels");
        ViewWindow window = camera.Window ?? ViewWindow.Square(5);
        Window = camera.PreservesAspect ? window.GrownTo((double)width / height) : window;
        (Right, Up, Forward) = camera.Axes;
        PixelSize = Math.Max(Window.Width / width, Window.Height / height);

        double distance = camera.Viewpoint.Length;
        bool converges = camera.Projection == Projection.Perspective;
        Convergence = converges ? 1 / distance : 0;
        bool clips = converges || (camera.Projection == Projection.Orthographic && camera.ClipDistance is not null);
        NearDepth = clips ? Math.Max(camera.ClipDistance ?? distance / 4, distance * 1e-6) - distance : double.NegativeInfinity;
    }

    /// <summary>The camera.</summary>
    public Camera Camera { get; }

    /// <summary>The picture's width in pixels.</summary>
    public int Width { get; }

    /// <summary>The picture's height in pixels.</summary>
    public int Height { get; }

    /// <summary>The part of the image plane that the whole picture shows.</summary>
    public ViewWindow Window { get; }

    /// <summary>The length in the image plane of a pixel's longer side.</summary>
    public double PixelSize { get; }

    /// <summary>
    /// Pixels to a point, the unit of line widths and text. It follows the picture's size, so a large print looks the same.
    /// </summary>
    public double PixelsPerPoint => Points.Pixels;

    /// <summary>The points of a print, or for a pane those of the whole picture. Null leaves them to the size in pixels.</summary>
    internal PointScale? PointSize { get; init; }

    internal PointScale Points => PointSize ?? PointScale.Of(Math.Min(Width, Height));

    /// <summary>In space, the box to which everything is cut, in the exhibit's coordinates.</summary>
    internal BoundingBox? Box { get; init; }

    internal Vector3D Right { get; }

    internal Vector3D Up { get; }

    internal Vector3D Forward { get; }

    /// <summary>
    /// One over the eye's distance, or 0 for parallel rays. At depth t, the rays are 1 + t·Convergence times as far apart.
    /// </summary>
    internal double Convergence { get; }

    /// <summary>The depth, in the exhibit's units, before which all is cut away.</summary>
    internal double NearDepth { get; }

    /// <summary>Where a point lands in the picture. X and Y are NaN for a point that is cut away for being too near the eye.</summary>
    public PixelPoint Project(Vector3D point)
    {
        double depth = point.Dot(Forward), spread = depth >= NearDepth ? 1 + (depth * Convergence) : double.NaN;
        return new(
            ((point.Dot(Right) / spread) - Window.XMin) * Width / Window.Width,
            (Window.YMax - (point.Dot(Up) / spread)) * Height / Window.Height,
            depth / PixelSize);
    }

    /// <summary>The point of space that lands at this place in the picture.</summary>
    public Vector3D Unproject(PixelPoint pixel)
    {
        double x = Window.XMin + (pixel.X * Window.Width / Width), y = Window.YMax - (pixel.Y * Window.Height / Height);
        double depth = pixel.Depth * PixelSize;
        return ((1 + (depth * Convergence)) * ((x * Right) + (y * Up))) + (depth * Forward);
    }

    /// <summary>The same part of the image plane at another number of pixels.</summary>
    internal Viewport Resampled(int width, int height) => new(Camera with { Window = Window, PreservesAspect = false }, width, height);

    /// <summary>A point moved a little toward the eye, so that in space it covers the line that it lies on.</summary>
    internal Vector3D Lifted(Vector3D point, double points = 5)
    {
        Vector3D toEye = Convergence == 0 ? -Forward : (Camera.Viewpoint - point).Normalized();
        return Camera.Projection == Projection.Flat ? point : point + (points * PixelsPerPoint * PixelSize * toEye);
    }
}

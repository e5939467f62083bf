using Vitrine.Numerics;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Scenes;

/// <summary>A place in a picture.</summary>
/// <param name="X">Pixels from the left edge; the first pixel's centre is at 0.5.</param>
/// <param name="Y">Pixels from the top edge.</param>
/// <param name="Depth">How far behind the image plane the point lies, in units of <see cref="Viewport.PixelSize"/>.</param>
public readonly record struct PixelPoint(double X, double Y, double Depth = 0);

/// <summary>A camera together with a picture's size: the map between space and pixels.</summary>
public sealed record Viewport
{
    private readonly ViewWindow drawnWindow;

    /// <summary>Creates the map. A camera with no window shows ±5.</summary>
    /// <exception cref="InputException">A side is not from 1 to 16,384 pixels.</exception>
    public Viewport(Camera camera, int width, int height)
        : this(camera, width, height, null)
    {
    }

    /// <exception cref="InputException">The size is past the limit, or the window does not suit a logarithmic axis.</exception>
    internal Viewport(Camera camera, int width, int height, ScaleMap? map)
    {
        ArgumentNullException.ThrowIfNull(camera);
        Camera = camera;
        Width = Limit.Require(width, Limit.PixelsPerSide, "The width in pixels");
        Height = Limit.Require(height, Limit.PixelsPerSide, "The height in pixels");
        ViewWindow window = camera.Window ?? ViewWindow.Square(5);
        Map = map;
        ScaleMap? logarithms = map is { IsLogarithmic: true } ? map : null;
        drawnWindow = logarithms?.Apply(window) ?? window;
        drawnWindow = camera.PreservesAspect ? drawnWindow.GrownTo((double)width / height) : drawnWindow;
        Window = logarithms is null ? drawnWindow : camera.PreservesAspect ? logarithms.Invert(drawnWindow) : window;
        (Right, Up, Forward) = camera.Axes;
        PixelSize = Math.Max(Window.Width / width, Window.Height / height);

        double distance = camera.Viewpoint.Length;
        bool converges = camera.Projection == Projection.Perspective;
        Convergence = converges ? 1 / distance : 0;
        bool clips = converges || (camera.Projection == Projection.Orthographic && camera.ClipDistance is not null);
        NearDepth = clips ? Math.Max(camera.ClipDistance ?? distance / 4, distance * 1e-6) - distance : double.NegativeInfinity;
    }

    /// <summary>The camera.</summary>
    public Camera Camera { get; private init; }

    /// <summary>The picture's width in pixels.</summary>
    public int Width { get; }

    /// <summary>The picture's height in pixels.</summary>
    public int Height { get; }

    /// <summary>The part of the image plane that the whole picture shows. In a flat figure it is in the exhibit's coordinates.</summary>
    public ViewWindow Window { get; private init; }

    /// <summary>The length in the image plane of a pixel's longer side.</summary>
    public double PixelSize { get; private init; }

    /// <summary>
    /// Pixels to a point, the unit of line widths and text. It follows the picture's size, so a large print looks the same.
    /// </summary>
    public double PixelsPerPoint => Points.Pixels;

    /// <summary>The points of a print, or for a pane those of the whole picture. Null leaves them to the size in pixels.</summary>
    internal PointScale? PointSize { get; init; }

    internal PointScale Points => PointSize ?? PointScale.Of(Math.Min(Width, Height));

    /// <summary>The map from the exhibit's coordinates to those in which it is drawn, or null if they are the same.</summary>
    internal ScaleMap? Map { get; private init; }

    /// <summary>The box to which everything is cut, in the exhibit's coordinates. In a flat figure it has no end in z.</summary>
    internal BoundingBox? Box { get; init; }

    /// <summary>What was fitted along with the window.</summary>
    internal FittedFrame Frame { get; private init; } = FittedFrame.None;

    /// <summary>The strips that the title, a colour bar and the numbers round a flat frame take from the picture.</summary>
    internal Margins Margins { get; init; }

    /// <summary>The same picture as a map between drawing coordinates and pixels. In space, only the points differ.</summary>
    internal Viewport Drawn => Map is null ? this : this with
    {
        Map = null,
        Box = Box is { } box ? Map.Apply(box) : null,
        Camera = Camera with { Window = Map.IsLogarithmic ? drawnWindow : Camera.Window },
        Window = drawnWindow,
        PixelSize = Math.Max(drawnWindow.Width / Width, drawnWindow.Height / Height),
    };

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
        point = Map?.Apply(point) ?? point;
        double depth = point.Dot(Forward), spread = depth >= NearDepth ? 1 + (depth * Convergence) : double.NaN;
        return new(
            ((point.Dot(Right) / spread) - drawnWindow.XMin) * Width / drawnWindow.Width,
            (drawnWindow.YMax - (point.Dot(Up) / spread)) * Height / drawnWindow.Height,
            depth / PixelSize);
    }

    /// <summary>The point of space that lands at this place in the picture.</summary>
    public Vector3D Unproject(PixelPoint pixel)
    {
        double x = drawnWindow.XMin + (pixel.X * drawnWindow.Width / Width), y = drawnWindow.YMax - (pixel.Y * drawnWindow.Height / Height);
        double depth = pixel.Depth * PixelSize;
        Vector3D drawn = ((1 + (depth * Convergence)) * ((x * Right) + (y * Up))) + (depth * Forward);
        return Map?.Invert(drawn) ?? drawn;
    }

    /// <summary>The part of a flat figure that lies within some margins, as a box with no end in z.</summary>
    internal BoundingBox Inside(Margins margins) => new(
        Unproject(new(margins.Left, Height - margins.Bottom)) with { Z = double.NegativeInfinity },
        Unproject(new(Width - margins.Right, margins.Top)) with { Z = double.PositiveInfinity });

    /// <summary>A viewport with the same scales and box, and another camera or size.</summary>
    internal Viewport With(Camera camera, int width, int height) =>
        new(camera, width, height, Map) { PointSize = PointSize, Box = Box, Frame = Frame, Margins = (double)height / Height * Margins };

    /// <summary>The same picture with another camera and scales.</summary>
    internal Viewport Rescaled(Camera camera, ScaleMap? map, FittedFrame frame) =>
        new(camera, Width, Height, map) { PointSize = PointSize, Frame = frame };

    /// <summary>The same part of the image plane at another number of pixels.</summary>
    internal Viewport Resampled(int width, int height) =>
        With(Camera with { Window = Window, PreservesAspect = false }, width, height) with { PointSize = null };

    /// <summary>A point moved a little toward the eye, so that in space it covers the line that it lies on.</summary>
    internal Vector3D Lifted(Vector3D point, double points = 5)
    {
        Vector3D toEye = Convergence == 0 ? -Forward : (Camera.Viewpoint - (Map?.Apply(point) ?? point)).Normalized();
        toEye = Map?.Shrink(toEye) ?? toEye;
        return Camera.Projection == Projection.Flat ? point : point + (points * PixelsPerPoint * PixelSize * toEye);
    }
}

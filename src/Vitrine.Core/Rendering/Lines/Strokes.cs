using System.Numerics;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Lines;

/// <summary>How a line or a dot is drawn. Lengths are in pixels.</summary>
internal readonly record struct Pen(Vector3 Color, float Opacity, float Radius, float Halo);

/// <summary>A piece of a line, or a dot, in the picture.</summary>
/// <param name="From">One end: x, y, and a depth that is warped to be linear along the picture.</param>
/// <param name="To">The other end.</param>
/// <param name="Along">How far all lines so far have run, in pixels. It tells a line's own continuation from a crossing.</param>
/// <param name="Pen">How it is drawn.</param>
internal readonly record struct Stroke(Vector3 From, Vector3 To, double Along, Pen Pen)
{
    /// <summary>The least distance in space from an end of either stroke to the other, in pixels.</summary>
    public float GapTo(Stroke other) =>
        Math.Min(Math.Min(DistanceTo(other.From), DistanceTo(other.To)), Math.Min(other.DistanceTo(From), other.DistanceTo(To)));

    private float DistanceTo(Vector3 point)
    {
        Vector3 run = To - From;
        return Vector3.Distance(point, From + (Math.Clamp(Vector3.Dot(point - From, run) / (run.LengthSquared() + 1e-12f), 0, 1) * run));
    }
}

/// <summary>The lines and dots of a scene in space, projected and sorted into tiles.</summary>
internal sealed class Strokes
{
    /// <summary>The share of its opacity that a dot loses from the front to the back of its cloud.</summary>
    public const double DotFade = 0.85;

    private readonly List<Stroke>?[] inTile;
    private readonly Viewport viewport;
    private readonly TileGrid grid;
    private double along;

    public Strokes(Scene scene, TileGrid grid)
    {
        (viewport, this.grid) = (scene.Viewport, grid);
        inTile = new List<Stroke>?[grid.Count];
        Convergence = (float)(viewport.Convergence * viewport.PixelSize);
        Interval fading = Depths(scene.Primitives.OfType<Polyline>().Where(line => line.DepthFade > 0).SelectMany(line => line.Points));
        foreach (Primitive primitive in scene.Primitives)
        {
            if (primitive is Polyline line)
                Add(line, PenOf(scene.Appearance.Ink(line.Color), line.Width, line.Halo), fading);
            else if (primitive is PointCloud cloud)
                Add(cloud, PenOf(scene.Appearance.Ink(cloud.Color), cloud.Diameter, 0));
        }
    }

    /// <summary>A warped depth w stands for the depth w / (1 − w·Convergence).</summary>
    public float Convergence { get; }

    public List<Stroke>? In(Tile tile) => inTile[tile.Index];

    // A line thinner than a pixel is drawn a pixel wide and fainter.
    private Pen PenOf(Color color, double width, double halo)
    {
        double pixels = Math.Clamp(width * viewport.PixelsPerPoint, 0, Limit.PixelsPerSide);
        return new(Srgb.ToLinear(color), color.A / 255f * (float)Math.Min(1, pixels), (float)Math.Max(1, pixels) / 2,
            (float)(halo * viewport.PixelsPerPoint));
    }

    private Interval Depths(IEnumerable<Vector3D> points) =>
        points.Where(point => point.IsFinite)
            .Aggregate(Interval.Empty, (range, point) => Interval.Hull(range, point.Dot(viewport.Forward)));

    // Opacity falls geometrically, since the eye sees ratios.
    private Pen Faded(Pen pen, double fade, Vector3D point, Interval depths)
    {
        double share = (point.Dot(viewport.Forward) - depths.Low) / (depths.High - depths.Low);
        return fade > 0 && depths.High > depths.Low
            ? pen with { Opacity = pen.Opacity * (float)Math.Pow(Math.Max(1e-3, 1 - fade), share) }
            : pen;
    }

    private void Add(Polyline line, Pen pen, Interval depths)
    {
        for (int i = 1; i < line.Points.Length; i++)
            Add(line.Points[i - 1], line.Points[i], Faded(pen, line.DepthFade, (line.Points[i - 1] + line.Points[i]) / 2, depths));

        along += 8 * (pen.Radius + pen.Halo + 1);
    }

    private void Add(PointCloud cloud, Pen pen)
    {
        Interval depths = Depths(cloud.Points);
        foreach (Vector3D point in cloud.Points)
        {
            // A dot needs no cutting. One that is too near the eye has no place, and one far outside meets no tile.
            Vector3 centre = Warped(point);
            if (Math.Abs(centre.X) < 1e6 && Math.Abs(centre.Y) < 1e6 && float.IsFinite(centre.Z))
            {
                Stroke dot = new(centre, centre, along, Faded(pen, DotFade, point, depths));
                grid.Distribute(inTile, dot, centre.AsVector2(), centre.AsVector2(), pen.Radius + 1);
            }

            along += 8 * (pen.Radius + 1);
        }
    }

    private void Add(Vector3D from, Vector3D to, Pen pen)
    {
        if (!Clipping.ClipSegment(viewport, ref from, ref to, margin: pen.Radius + pen.Halo + 2))
            return;

        Stroke stroke = new(Warped(from), Warped(to), along, pen);
        Vector2 start = stroke.From.AsVector2(), end = stroke.To.AsVector2();
        along += Vector2.Distance(start, end);
        grid.Distribute(inTile, stroke, start, end, pen.Radius + pen.Halo + 1);
    }

    private Vector3 Warped(Vector3D point)
    {
        PixelPoint pixel = viewport.Project(point);
        return new((float)pixel.X, (float)pixel.Y, (float)(pixel.Depth / (1 + (pixel.Depth * Convergence))));
    }
}

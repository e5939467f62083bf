using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Numerics.Intervals;
using Vitrine.Rendering.Shading;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Lines;

/// <summary>
/// How a line or a dot is drawn. Lengths are in pixels. The colour is linear light in space, and sRGB from 0 to 255 in a flat figure.
/// </summary>
internal readonly record struct Pen(Vector3 Color, float Opacity, float Radius, float Halo);

/// <summary>A piece of a line, or a dot, in the picture.</summary>
/// <param name="From">One end: x, y, and a depth that is warped to be linear along the picture.</param>
/// <param name="To">The other end.</param>
/// <param name="Along">
/// Tells a line's own continuation from a crossing. In space it is how far all lines so far have run, in pixels. In a flat figure it is
/// the same for all pieces of one line.
/// </param>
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

/// <summary>Lines and dots, projected and sorted into tiles in the order of drawing. In a flat figure they have no halo or fade.</summary>
internal sealed class Strokes
{
    /// <summary>The share of its opacity that a dot loses from the front to the back of its cloud.</summary>
    public const double DotFade = 0.85;

    // In pixels. In a flat figure, a point this near the last one drawn adds nothing.
    private const float Negligible = 0.2f;

    private readonly List<Stroke>?[] inTile;
    private readonly Viewport viewport;
    private readonly Appearance appearance;
    private readonly CancellationToken cancellation;
    private readonly bool isFlat;
    private double along;

    /// <summary>Takes the lines and dots among some of a scene's primitives.</summary>
    public Strokes(Scene scene, IReadOnlyList<Primitive> primitives, TileGrid grid, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        Grid = grid;
        viewport = scene.Viewport;
        appearance = scene.Appearance;
        isFlat = viewport.Camera.Projection == Projection.Flat;
        inTile = new List<Stroke>?[grid.Count];
        Convergence = (float)(viewport.Convergence * viewport.PixelSize);
        Polyline[] faded = [.. primitives.OfType<Polyline>().Where(line => line.DepthFade > 0)];
        Interval fading = faded is [] ? Interval.Empty : Depths(faded.SelectMany(line => line.Points));
        DashCutter dashes = new(viewport, cancellation);
        foreach (Primitive primitive in primitives)
        {
            if (primitive is Polyline line)
                Add(dashes.Cut(line), PenOf(line.Color, line.Width, line.Halo), fading);
            else if (primitive is PointCloud cloud)
                Add(cloud, PenOf(cloud.Color, cloud.Diameter, halo: 0));
        }
    }

    public TileGrid Grid { get; }

    public bool IsEmpty => along == 0;

    /// <summary>A warped depth w stands for the depth w / (1 − w·Convergence).</summary>
    public float Convergence { get; }

    public List<Stroke>? In(Tile tile) => inTile[tile.Index];

    // A line thinner than a pixel is drawn a pixel wide and fainter.
    private Pen PenOf(Color? own, double width, double halo)
    {
        Color color = appearance.Ink(own);
        float pixels = (float)Math.Clamp(width * viewport.PixelsPerPoint, 0, Limit.PixelsPerSide);
        return new(
            isFlat ? new(color.R, color.G, color.B) : Srgb.ToLinear(color),
            color.A / 255f * Math.Min(1, pixels),
            Math.Max(1, pixels) / 2,
            isFlat ? 0 : (float)(halo * viewport.PixelsPerPoint));
    }

    private Interval Depths(IEnumerable<Vector3D> points) => isFlat ? Interval.Empty : points.Cancellable(cancellation)
        .Where(point => point.IsFinite).Aggregate(Interval.Empty, (range, point) => Interval.Hull(range, point.Dot(viewport.Forward)));

    // Opacity falls geometrically, since the eye sees ratios.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Pen Faded(Pen pen, double fade, Vector3D point, Interval depths)
    {
        if (!(fade > 0 && depths.High > depths.Low))
            return pen;

        double share = (point.Dot(viewport.Forward) - depths.Low) / (depths.High - depths.Low);
        return pen with { Opacity = pen.Opacity * (float)Math.Pow(Math.Max(1e-3, 1 - fade), share) };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(Polyline line, Pen pen, Interval depths)
    {
        Vector3 from = new(float.NaN);
        for (int i = 0; i < line.Points.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Vector3 to = isFlat ? Warped(line.Points[i]) : from;
            if (IsNearPicture(from, pen) && IsNearPicture(to, pen))
            {
                bool goesOn = i + 1 < line.Points.Length && line.Points[i + 1].IsFinite;
                if (goesOn && Vector3.DistanceSquared(from, to) < Negligible * Negligible)
                    continue;

                Add(from, to, pen);
            }
            else if (i > 0)
            {
                var (start, end) = (line.Points[i - 1], line.Points[i]);
                Pen faded = Faded(pen, line.DepthFade, (start + end) / 2, depths);
                if (Frustum.ClipSegment(viewport, ref start, ref end, margin: pen.Radius + pen.Halo + 2))
                    Add(Warped(start), Warped(end), faded);
            }

            from = to;
        }

        along += line.IsContinued && !isFlat ? 0 : 8 * (pen.Radius + pen.Halo + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(PointCloud cloud, Pen pen)
    {
        Interval depths = Depths(cloud.FadeEnds ?? cloud.Points);
        foreach (Vector3D point in cloud.Points)
        {
            // A dot needs no cutting. One that is too near the eye has no place.
            cancellation.ThrowIfCancellationRequested();
            Vector3 centre = Warped(point);
            if (IsNearPicture(centre, pen) && float.IsFinite(centre.Z))
                Add(centre, centre, Faded(pen, DotFade, point, depths));

            along += 8 * (pen.Radius + 1);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(Vector3 from, Vector3 to, Pen pen)
    {
        Vector2 start = from.AsVector2(), end = to.AsVector2();
        Grid.Distribute(inTile, new(from, to, along, pen), start, end, pen.Radius + pen.Halo + 1);
        along += isFlat ? 0 : Vector2.Distance(start, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNearPicture(Vector3 pixel, Pen pen) =>
        Math.Abs((2 * pixel.X) - viewport.Width) < viewport.Width + (2 * pen.Radius) + 4
        && Math.Abs((2 * pixel.Y) - viewport.Height) < viewport.Height + (2 * pen.Radius) + 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector3 Warped(Vector3D point)
    {
        PixelPoint pixel = viewport.Project(point);
        return new((float)pixel.X, (float)pixel.Y, isFlat ? 0 : (float)(pixel.Depth / (1 + (pixel.Depth * Convergence))));
    }
}

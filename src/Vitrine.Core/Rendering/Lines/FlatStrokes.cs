using System.Numerics;
using System.Runtime.CompilerServices;
using Vitrine.Numerics;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Lines;

/// <summary>How a line or a dot of a flat figure is drawn: its sRGB colour from 0 to 255, and its radius in pixels.</summary>
internal sealed record FlatPen(Vector3 Color, float Opacity, float Radius);

/// <summary>A piece of a line, or a dot, in pixels. Where pieces of one number overlap, the paper is inked once.</summary>
internal readonly record struct FlatStroke(Vector2 From, Vector2 To, int Number, FlatPen Pen);

/// <summary>Lines and dots of a flat figure, projected and sorted into tiles in the order of drawing.</summary>
internal sealed class FlatStrokes(Scene scene, CancellationToken cancellation)
{
    // In pixels. A point this near the last one drawn adds nothing.
    private const float Negligible = 0.2f;

    private readonly Viewport viewport = scene.Viewport;
    private readonly List<FlatStroke>?[] inTile = new List<FlatStroke>?[new TileGrid(scene.Viewport, apron: 0).Count];
    private int number;

    public TileGrid Grid { get; } = new(scene.Viewport, apron: 0);

    public bool IsEmpty => number == 0;

    public List<FlatStroke>? In(Tile tile) => inTile[tile.Index];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(Polyline line)
    {
        FlatPen pen = PenOf(line.Color, line.Width);
        Vector2 from = new(float.NaN);
        number++;
        for (int i = 0; i < line.Points.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Vector2 to = Place(line.Points[i]);
            if (IsNear(from, pen) && IsNear(to, pen))
            {
                bool goesOn = i + 1 < line.Points.Length && line.Points[i + 1].IsFinite;
                if (goesOn && Vector2.DistanceSquared(from, to) < Negligible * Negligible)
                    continue;

                Add(from, to, pen);
            }
            else if (i > 0)
            {
                var (start, end) = (line.Points[i - 1], line.Points[i]);
                if (Clipping.ClipSegment(viewport, ref start, ref end, margin: pen.Radius + 2))
                    Add(Place(start), Place(end), pen);
            }

            from = to;
        }
    }

    public void Add(PointCloud cloud)
    {
        FlatPen pen = PenOf(cloud.Color, cloud.Diameter);
        foreach (Vector3D point in cloud.Points)
        {
            number++;
            if (Place(point) is var centre && IsNear(centre, pen))
                Add(centre, centre, pen);
        }
    }

    // A line thinner than a pixel is drawn a pixel wide and fainter.
    private FlatPen PenOf(Color? color, double width)
    {
        var (red, green, blue, alpha) = scene.Appearance.Ink(color);
        float pixels = (float)Math.Clamp(width * viewport.PixelsPerPoint, 0, Limit.PixelsPerSide);
        return new(new(red, green, blue), alpha / 255f * Math.Min(1, pixels), Math.Max(1, pixels) / 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector2 Place(Vector3D point)
    {
        PixelPoint pixel = viewport.Project(point);
        return new((float)pixel.X, (float)pixel.Y);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsNear(Vector2 pixel, FlatPen pen) =>
        Math.Abs((2 * pixel.X) - viewport.Width) < viewport.Width + (2 * pen.Radius) + 4
        && Math.Abs((2 * pixel.Y) - viewport.Height) < viewport.Height + (2 * pen.Radius) + 4;

    private void Add(Vector2 from, Vector2 to, FlatPen pen) =>
        Grid.Distribute(inTile, new(from, to, number, pen), from, to, pen.Radius + 1);
}

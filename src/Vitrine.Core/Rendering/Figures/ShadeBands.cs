using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Figures;

/// <summary>A triangle in the picture with an sRGB colour, from 0 to 255, at each corner.</summary>
internal readonly record struct ShadedTriangle(Vector2 A, Vector2 B, Vector2 C, Vector3 ColorA, Vector3 ColorB, Vector3 ColorC);

/// <summary>
/// Turns smooth shading into patches of one colour, since SVG has no shaded triangles. Colour space is divided into cells too small
/// to tell apart; triangles are cut where their colour passes from cell to cell, and all pieces in one cell are joined. So patches
/// follow the lines of equal light, and their number does not depend on that of the triangles.
/// </summary>
/// <param name="snapGrid">The grid that corners are rounded to.</param>
/// <param name="coarseness">The size of the cells, as a multiple of the finest.</param>
/// <param name="share">Which of the threads this is. They take the levels of brightness in turn.</param>
/// <param name="shares">How many there are.</param>
internal sealed class ShadeBands(SnapGrid snapGrid, float coarseness, int share, int shares)
{
    private const int MostCorners = 32, Axes = 3, BitsPerAxis = 10;

    // Brightness, orange against blue, and green against purple. The eye is keenest for the first.
    private static readonly Vector3 FinestCell = new(2, 7, 5);

    // Makes coordinates positive, and keeps whole levels off the walls of cells.
    private static readonly Vector3 Origin = new(2.37f, 260.37f, 260.37f);

    private readonly Vector3 cellSize = coarseness * FinestCell;
    private readonly Dictionary<int, Band> bands = [];

    /// <summary>How many cuts a triangle needs at the finest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float CutsIn(in ShadedTriangle triangle)
    {
        Vector3 a = Opponents(triangle.ColorA), b = Opponents(triangle.ColorB), c = Opponents(triangle.ColorC);
        return Vector3.Sum((Vector3.Max(Vector3.Max(a, b), c) - Vector3.Min(Vector3.Min(a, b), c)) / FinestCell);
    }

    /// <summary>The patches of all shares from light to dark, each in the mean colour of what it holds.</summary>
    public static FilledPath[] ToPatches(ShadeBands[] shares, float exact, float loose, RenderJob job)
    {
        Band[] sorted = [.. from share in shares from band in share.bands where band.Value.Area > 0 orderby -band.Key select band.Value];
        var patches = new FilledPath[sorted.Length];
        job.Share(sorted.Length, i => patches[i] = shares[0].ToPatch(sorted[i], exact, loose));
        return Array.FindAll(patches, patch => patch.Loops.Length > 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(List<ShadedTriangle> triangles)
    {
        foreach (var (a, b, c, colorA, colorB, colorC) in triangles)
            Cut([new(a, ToCells(colorA)), new(b, ToCells(colorB)), new(c, ToCells(colorC))], axis: 0, cell: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 Opponents(Vector3 rgb) => new((rgb.X + rgb.Y + rgb.Y + rgb.Z) / 4, rgb.X - rgb.Z, rgb.Y - ((rgb.X + rgb.Z) / 2));

    // Each cut is measured from the lower end, so the polygons on both sides of an edge get the same point.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (int Below, int Above) Split(ReadOnlySpan<Corner> polygon, int axis, int level, Span<Corner> below, Span<Corner> above)
    {
        int low = 0, high = 0;
        byte wall = (byte)(axis + 1);
        for (int i = 0; i < polygon.Length; i++)
        {
            Corner from = polygon[i], to = polygon[i + 1 < polygon.Length ? i + 1 : 0];
            float a = from.Shade[axis] - level, b = to.Shade[axis] - level;
            if (a < 0)
                below[low++] = from;
            else
                above[high++] = from;

            if (a < 0 == b < 0)
                continue;

            Corner cut = a < 0 ? from.Toward(to, a / (a - b)) : to.Toward(from, b / (b - a));
            below[low++] = cut with { Kind = a < 0 ? wall : from.Kind };
            above[high++] = cut with { Kind = a < 0 ? from.Kind : wall };
        }

        return (low, high);
    }

    private Vector3 ToCells(Vector3 rgb) => (Opponents(rgb) + Origin) / cellSize;

    private FilledPath ToPatch(Band band, float exact, float loose)
    {
        static byte Level(float value) => (byte)Math.Clamp(value + 0.5f, 0, 255);
        Vector3 mean = (band.Mean * cellSize) - Origin;
        Color color = new(Level(mean.X + ((mean.Y - mean.Z) / 2)), Level(mean.X + (mean.Z / 2)), Level(mean.X - ((mean.Y + mean.Z) / 2)));
        return new(band.Region.Trace(snapGrid, exact, loose), color);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    private void Cut(ReadOnlySpan<Corner> polygon, int axis, int cell)
    {
        if (axis == 1 && cell % shares != share)
            return;

        if (axis == Axes)
        {
            Join(polygon, cell);
            return;
        }

        var (lowest, highest) = (float.MaxValue, 0f);
        foreach (Corner corner in polygon)
            (lowest, highest) = (float.MinNative(lowest, corner.Shade[axis]), float.MaxNative(highest, corner.Shade[axis]));

        Span<Corner> room = stackalloc Corner[3 * MostCorners], below = room[..MostCorners];
        scoped ReadOnlySpan<Corner> rest = polygon;
        int level = (int)lowest;
        for (; level + 1 <= highest; level++)
        {
            Span<Corner> above = room.Slice((1 + (level & 1)) * MostCorners, MostCorners);
            var (low, high) = Split(rest, axis, level + 1, below, above);
            if (low > 0)
                Cut(below[..low], axis + 1, (cell << BitsPerAxis) | level);

            rest = above[..high];
        }

        if (!rest.IsEmpty)
            Cut(rest, axis + 1, (cell << BitsPerAxis) | level);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Join(ReadOnlySpan<Corner> polygon, int cell)
    {
        Band band = CollectionsMarshal.GetValueRefOrAddDefault(bands, cell, out _) ??= new();
        Corner previous = polygon[^1];
        uint node = snapGrid.NodeAt(previous.Point);
        float area = 0f;
        Vector3 sum = Vector3.Zero;
        foreach (Corner corner in polygon)
        {
            uint next = snapGrid.NodeAt(corner.Point);
            band.Region.Add(node, next, previous.Kind);
            area += Vector2.Cross(previous.Point - polygon[0].Point, corner.Point - polygon[0].Point);
            node = next;
            previous = corner;
            sum += corner.Shade;
        }

        if (area > 0)
            band.Mean = Vector3.Lerp(band.Mean, sum / polygon.Length, (float)(area / (band.Area += area)));
    }

    /// <summary>A corner of a polygon, with its colour in cells, and the kind of the edge that starts at it.</summary>
    private readonly record struct Corner(Vector2 Point, Vector3 Shade, byte Kind = 0)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Corner Toward(Corner other, float fraction) =>
            new(Point + (fraction * (other.Point - Point)), Shade + (fraction * (other.Shade - Shade)), Kind);
    }

    private sealed class Band
    {
        public Region Region { get; } = new();

        public double Area { get; set; }

        public Vector3 Mean { get; set; }
    }
}

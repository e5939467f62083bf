using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Rendering.Flat;

/// <summary>
/// Lays a <see cref="FilledArea"/> over rows of a picture, on one thread. A row is cut into strips at the heights of its corners. In each
/// strip the edges enter and leave the area in turn, and the trapezoids between them give each pixel its exact cover.
/// </summary>
internal sealed class AreaFiller(Picture picture, Color color, bool isSmooth)
{
    private const int RowsAtOnce = 16;

    // In a row with more edges than this, corners are taken to lie at sixteenths of its height.
    private const int FewEdges = 64;

    // How much more of each pixel is covered than of the one to its left.
    private readonly float[] rises = new float[picture.Width + 2];
    private readonly List<Edge> inRow = [];
    private readonly List<float> heights = [];
    private readonly List<(float Middle, float Top, float Bottom)> inStrip = [];

    /// <summary>The loops of an area in pixels, cut to just beyond the picture.</summary>
    public static Vector2[][] LoopsOf(FilledArea area, Viewport viewport, CancellationToken cancellation)
    {
        List<List<Vector2>> loops = [[]];
        foreach (Primitive part in BoxCutter.Cut([area with { IgnoresBox = false }], viewport.Inside(Margins.All(-2)), cancellation))
        {
            foreach (Vector3D corner in ((FilledArea)part).Points)
            {
                if (corner.IsFinite && viewport.Project(corner) is var pixel)
                    loops[^1].Add(new((float)pixel.X, (float)pixel.Y));
                else
                    loops.Add([]);
            }
        }

        return [.. loops.Where(loop => loop.Count > 2).Select(loop => loop.ToArray())];
    }

    public static void Draw(FilledArea area, Scene scene, Picture picture, RenderJob job)
    {
        var bands = new List<Edge>?[(picture.Height + RowsAtOnce - 1) / RowsAtOnce];
        foreach (Vector2[] loop in LoopsOf(area, scene.Viewport, job.Cancellation))
        {
            for (int i = 0; i < loop.Length; i++)
            {
                var (a, b) = (loop[i], loop[(i + 1) % loop.Length]);
                Edge edge = a.Y < b.Y ? new(a, b) : new(b, a);
                int last = a.Y == b.Y ? -1 : Math.Min(bands.Length - 1, (int)(edge.Bottom.Y / RowsAtOnce));
                for (int band = Math.Max(0, (int)(edge.Top.Y / RowsAtOnce)); band <= last; band++)
                    (bands[band] ??= []).Add(edge);
            }
        }

        Color color = scene.Appearance.Ink(area.Color);
        job.Share(bands.Length, () => new AreaFiller(picture, color, isSmooth: job.Samples > 1), (filler, band) =>
        {
            for (int row = band * RowsAtOnce; row < Math.Min(picture.Height, (band + 1) * RowsAtOnce) && bands[band] is { } edges; row++)
                filler.DrawRow(edges, row);
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DrawRow(List<Edge> edges, int row)
    {
        inRow.Clear();
        foreach (Edge edge in edges)
        {
            if (edge.Top.Y < row + 1 && edge.Bottom.Y > row)
                inRow.Add(edge);
        }

        float fineness = inRow.Count <= FewEdges ? 1024 : 16;
        heights.Clear();
        heights.AddRange(row, row + 1);
        foreach (Edge edge in inRow)
        {
            foreach (float y in (ReadOnlySpan<float>)[edge.Top.Y, edge.Bottom.Y])
            {
                if (y > row && y < row + 1)
                    heights.Add(row + (MathF.Round((y - row) * fineness) / fineness));
            }
        }

        heights.Sort();
        for (int i = 1; i < heights.Count; i++)
        {
            if (heights[i] > heights[i - 1])
                AddStrip(heights[i - 1], heights[i], mayCross: true);
        }

        Blend(picture.Row(row));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddStrip(float top, float bottom, bool mayCross)
    {
        float middle = (top + bottom) / 2;
        inStrip.Clear();
        foreach (Edge edge in inRow)
        {
            if (edge.Top.Y <= middle && middle < edge.Bottom.Y)
                inStrip.Add((edge.XAt(middle), edge.XAt(top), edge.XAt(bottom)));
        }

        Span<(float Middle, float Top, float Bottom)> sorted = CollectionsMarshal.AsSpan(inStrip);
        sorted.Sort();
        for (int i = 1; i < sorted.Length && mayCross && bottom - top > 0.1f; i++)
        {
            // Edges that cross change their turns, which only thinner strips can show.
            if (sorted[i].Top < sorted[i - 1].Top - 0.01f || sorted[i].Bottom < sorted[i - 1].Bottom - 0.01f)
            {
                for (int part = 0; part < 16; part++)
                    AddStrip(float.Lerp(top, bottom, part / 16f), float.Lerp(top, bottom, (part + 1) / 16f), mayCross: false);

                return;
            }
        }

        for (int i = 0; i < sorted.Length; i++)
        {
            var (_, a, b) = sorted[i];
            AddEdge(Math.Min(a, b), Math.Max(a, b), i % 2 == 0 ? bottom - top : top - bottom);
        }
    }

    // An edge covers all that lies to its right. Within each column it is a straight piece, whose middle says how much of that column.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddEdge(float left, float right, float height)
    {
        for (float from = left, to; ; from = to)
        {
            float column = MathF.Floor(from);
            to = Math.Min(right, column + 1);
            float share = right > left ? height * (to - from) / (right - left) : height;
            float beyond = column < 0 ? 0 : share * (((from + to) / 2) - column);
            int index = (int)Math.Clamp(column, 0, picture.Width);
            rises[index] += share - beyond;
            rises[index + 1] += beyond;
            if (to >= right)
                return;
        }
    }

    // In sRGB, as viewers of SVG and PDF do. Pixels are not premultiplied, so the ink's share of the colour is its share of the opacity.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Blend(Span<Color> pixels)
    {
        Vector4 ink = new(color.R, color.G, color.B, 255);
        var (cover, lastUnder, lastResult) = (0f, default(Color), default(Color));
        for (int column = 0; column < pixels.Length; column++)
        {
            Color under = pixels[column];
            cover += rises[column];
            if (cover < 1 / 1024f)
                continue;

            if (rises[column] != 0 || under != lastUnder)
            {
                float alpha = color.A / 255f * (isSmooth ? Math.Min(1, cover) : cover >= 0.5f ? 1 : 0);
                float opacity = alpha + ((1 - alpha) * under.A / 255f);
                Vector4 mixed = Vector4.Lerp(new(under.R, under.G, under.B, 0), ink, alpha / Math.Max(opacity, 1e-6f)) + new Vector4(0.5f);
                lastUnder = under;
                lastResult = new((byte)mixed.X, (byte)mixed.Y, (byte)mixed.Z, (byte)((255 * opacity) + 0.5f));
            }

            pixels[column] = lastResult;
        }

        Array.Clear(rises);
    }

    private readonly record struct Edge(Vector2 Top, Vector2 Bottom)
    {
        public float XAt(float y) => float.Lerp(Top.X, Bottom.X, Math.Clamp((y - Top.Y) / (Bottom.Y - Top.Y), 0, 1));
    }
}

using System.Numerics;
using SkiaSharp;
using Vitrine.Numerics;
using Vitrine.Rendering.Figures.Geometry;
using Vitrine.Scenes;
using Vitrine.Scenes.Materials;

namespace Vitrine.Rendering.Typesetting;

/// <summary>
/// How much there is to see in each part of a picture, on a coarse grid. It is made from the scene and not from pixels, so that every
/// format puts a label in the same place.
/// </summary>
internal sealed class InkMap
{
    private const int MostCells = 320;

    // What a cell counts for, where one on a main curve counts 1.
    private const float DotWeight = 4, SurfaceWeight = 0.25f, AreaWeight = 0.04f, TextWeight = 1.5f;

    private readonly Scene scene;
    private readonly float cell;
    private readonly int columns, rows;
    private readonly float[] weights;
    private double[]? sums;

    public InkMap(ResolvedScene resolved, CancellationToken cancellation)
        : this(resolved.Scene, resolved.Scene.Primitives, cancellation)
    {
        if (resolved.Surfaces.Length > 0)
            AddSurfaces(resolved, cancellation);
    }

    /// <summary>A map of only some of a scene's lines, dots and areas.</summary>
    public InkMap(Scene scene, IEnumerable<Primitive> primitives, CancellationToken cancellation)
    {
        this.scene = scene;
        Viewport viewport = scene.Viewport;
        cell = Math.Max(2.5f * (float)viewport.PixelsPerPoint, Math.Max(viewport.Width, viewport.Height) / (float)MostCells);
        columns = (int)(viewport.Width / cell) + 1;
        rows = (int)(viewport.Height / cell) + 1;
        weights = new float[columns * rows];
        foreach (Primitive primitive in primitives.Cancellable(cancellation))
        {
            if (primitive is Polyline line)
                Add(line, cancellation);
            else if (primitive is PointCloud cloud)
                Add(cloud, cancellation);
            else if (primitive is FilledArea area)
                Add(area);
        }
    }

    /// <summary>Notes a text that had better not be covered.</summary>
    public void AddText(SKRect box) => Mark(box, TextWeight);

    /// <summary>Whether a box holds something that stands out, as a dot or a curve does and a faint line does not.</summary>
    public bool StandsOutIn(SKRect box)
    {
        var (left, top, right, bottom) = CellsOf(box);
        return Enumerable.Range(top, Math.Max(0, bottom - top))
            .Any(row => Enumerable.Range(left, Math.Max(0, right - left)).Any(column => weights[(row * columns) + column] >= 0.9f));
    }

    /// <summary>The ink in a box, as the length in points of a main curve that has as much.</summary>
    public double In(SKRect box)
    {
        sums ??= Sum();
        var (left, top, right, bottom) = CellsOf(box);
        double Before(int column, int row) => sums[(row * (columns + 1)) + column];
        double cells = Before(right, bottom) - Before(left, bottom) - Before(right, top) + Before(left, top);
        return cells * cell / scene.Viewport.PixelsPerPoint;
    }

    private void Add(Polyline line, CancellationToken cancellation)
    {
        // Faint and thin lines, as of a grid, hardly count.
        double strength = Contrast(line.Color) * line.Width / scene.Sizing.Lines;
        float weight = (float)Math.Min(1, strength * strength / 2), reach = scene.Viewport.WidthOf(line.Width) / 2;
        foreach (List<Vector3D> run in scene.Viewport.RunsOf(line, 0))
        {
            for (int i = 1; i < run.Count; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                Vector2 from = run[i - 1].Flat(), to = run[i].Flat();
                int steps = Math.Min((int)(Vector2.Distance(from, to) / Math.Max(cell / 2, reach)) + 1, 4 * MostCells);
                for (int step = 0; step <= steps; step++)
                    Mark(Vector2.Lerp(from, to, (float)step / steps), reach, weight);
            }
        }
    }

    private void Add(PointCloud cloud, CancellationToken cancellation)
    {
        float reach = scene.Viewport.WidthOf(cloud.Diameter) / 2, weight = DotWeight * Contrast(cloud.Color);
        foreach (Vector3D centre in scene.Viewport.PointsOf(cloud, reach).Cancellable(cancellation))
            Mark(centre.Flat(), reach, weight);
    }

    // Each row of cells is inside the area between alternate crossings of its edges.
    private void Add(FilledArea area)
    {
        var crossings = new List<double>?[rows];
        void AddEdge(PixelPoint from, PixelPoint to)
        {
            int RowAfter(double y) => (int)Math.Clamp(Math.Ceiling((y / cell) - 0.5), 0, rows);
            for (int row = RowAfter(Math.Min(from.Y, to.Y)); row < RowAfter(Math.Max(from.Y, to.Y)); row++)
                (crossings[row] ??= []).Add(double.Lerp(from.X, to.X, (((row + 0.5) * cell) - from.Y) / (to.Y - from.Y)));
        }

        for (int i = 0, first = 0; i < area.Points.Length; i++)
        {
            bool isLast = i + 1 == area.Points.Length || !area.Points[i + 1].IsFinite;
            if (area.Points[i].IsFinite)
                AddEdge(scene.Viewport.Project(area.Points[i]), scene.Viewport.Project(area.Points[isLast ? first : i + 1]));
            else
                first = i + 1;
        }

        foreach (var (row, found) in crossings.Index())
        {
            foreach (double[] ends in found?.Order().Chunk(2) ?? [])
                Mark(new SKRect((float)ends[0], (row + 0.5f) * cell, (float)ends[^1], (row + 0.5f) * cell), AreaWeight);
        }
    }

    private void AddSurfaces(ResolvedScene resolved, CancellationToken cancellation)
    {
        var (isCovered, side) = SurfaceProbe.Coverage(resolved, cancellation);
        float width = (float)scene.Viewport.Width / side, height = (float)scene.Viewport.Height / side;
        for (int i = 0; i < isCovered.Length; i++)
        {
            if (isCovered[i])
                Mark(SKRect.Create(i % side * width, i / side * height, width, height), SurfaceWeight);
        }
    }

    private float Contrast(Color? own)
    {
        Color ink = scene.Appearance.Ink(own), ground = scene.Appearance.Background is { A: >= 128 } solid ? solid : Color.White;
        int difference = Math.Max(Math.Abs(ink.R - ground.R), Math.Max(Math.Abs(ink.G - ground.G), Math.Abs(ink.B - ground.B)));
        return difference * ink.A / (255f * 255);
    }

    private void Mark(Vector2 centre, float reach, float weight) =>
        Mark(new SKRect(centre.X - reach, centre.Y - reach, centre.X + reach, centre.Y + reach), weight);

    private void Mark(SKRect box, float weight)
    {
        sums = null;
        var (left, top, right, bottom) = CellsOf(box);
        for (int row = top; row < bottom; row++)
        {
            foreach (ref float present in weights.AsSpan((row * columns) + left, Math.Max(0, right - left)))
                present = weight > present ? weight : present;
        }
    }

    // The right and bottom ends are one past the last cell.
    private (int Left, int Top, int Right, int Bottom) CellsOf(SKRect box)
    {
        int Cell(float pixels, int count) => Math.Clamp((int)(pixels / cell), 0, count);
        return (Cell(box.Left, columns), Cell(box.Top, rows), Cell(box.Right + cell, columns), Cell(box.Bottom + cell, rows));
    }

    // Each entry is the sum of all cells above it and at its left, so that any box takes four of them.
    private double[] Sum()
    {
        double[] table = new double[(columns + 1) * (rows + 1)];
        for (int row = 0; row < rows; row++)
        {
            double inRow = 0;
            for (int column = 0, at = ((row + 1) * (columns + 1)) + 1; column < columns; column++, at++)
                table[at] = table[at - columns - 1] + (inRow += weights[(row * columns) + column]);
        }

        return table;
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics.Intervals;
using Vitrine.Numerics.Simd;
using Vitrine.Rendering.Lines;
using Vitrine.Rendering.Tiles;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Flat;

/// <summary>
/// Lays the strokes of a flat figure over tiles of a picture, on one thread. It blends in sRGB, as viewers of SVG and PDF do.
/// </summary>
internal sealed class FlatInker
{
    private readonly Channel cover = new();
    private readonly AlignedBuffer<int> pixels = new(Tile.Pixels);

    // For each row, a bit for each vector of pixels that has cover; and a bit for each such row.
    private readonly uint[] wetCells = new uint[Tile.Side];
    private ulong wetRows;

    public void Draw(List<FlatStroke> strokes, Tile tile, Picture picture, RenderJob job)
    {
        int width = Math.Min(Tile.Side, picture.Width - tile.Left), height = Math.Min(Tile.Side, picture.Height - tile.Top);
        Span<Color> own = MemoryMarshal.Cast<int, Color>(pixels.Span);
        for (int row = 0; row < height; row++)
            picture.Row(tile.Top + row).Slice(tile.Left, width).CopyTo(own[(row * Tile.Side)..]);

        Ink(CollectionsMarshal.AsSpan(strokes), new(tile.Left + 0.5f, tile.Top + 0.5f), job.Samples > 1);
        for (int row = 0; row < height; row++)
            own.Slice(row * Tile.Side, width).CopyTo(picture.Row(tile.Top + row)[tile.Left..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Blend(Vector<int> paper, int shift, float ink, Vector<float> share)
    {
        Vector<float> level = Vector.ConvertToSingle((paper >> shift) & new Vector<int>(255));
        return Vector.ConvertToInt32Native(level + ((new Vector<float>(ink) - level) * share) + new Vector<float>(0.5f)) << shift;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Ink(ReadOnlySpan<FlatStroke> strokes, Vector2 firstCentre, bool isSmooth)
    {
        for (int i = 0; i < strokes.Length; i++)
        {
            ref readonly FlatStroke stroke = ref strokes[i];
            Cover(stroke.From - firstCentre, stroke.To - firstCentre, stroke.Pen.Radius + 0.5f);
            if (i + 1 == strokes.Length || strokes[i + 1].Number != stroke.Number)
                Dry(stroke.Pen, isSmooth);
        }
    }

    // Cover falls from 1 to 0 across the pixel that the stroke's edge passes through. Here centres lie at whole numbers.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Cover(Vector2 from, Vector2 to, float reach)
    {
        Vector2 run = to - from, perLength = run / (run.LengthSquared() + 1e-12f);
        int lastRow = (int)MathF.Floor(float.MinNative(Tile.Side - 1, float.MaxNative(from.Y, to.Y) + reach));
        for (int row = (int)MathF.Ceiling(float.MaxNative(0, float.MinNative(from.Y, to.Y) - reach)); row <= lastRow; row++)
        {
            Interval columns = TileGrid.ColumnsWithin(from, to, new(row - reach, row + reach));
            int first = (int)double.MaxNative(0, columns.Low - reach + 1),
                last = (int)double.MinNative(Tile.Side - 1, columns.High + reach);
            Vector<float> y = new(row - from.Y);
            for (int column = first & -Vector<float>.Count; column <= last; column += Vector<float>.Count)
            {
                Vector<float> x = Vector<float>.Indices + new Vector<float>(column - from.X);
                Vector<float> along = Vector.ClampNative((x * perLength.X) + (y * perLength.Y), Vector<float>.Zero, Vector<float>.One);
                Vector<float> offX = x - (along * run.X), offY = y - (along * run.Y);
                ref Vector<float> cell = ref cover.From((row * Tile.Side) + column);
                cell = Vector.MaxNative(cell, new Vector<float>(reach) - Vector.SquareRoot((offX * offX) + (offY * offY)));
                wetCells[row] |= 1u << (int)((uint)column / Vector<float>.Count);
            }

            wetRows |= 1UL << row;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Dry(FlatPen pen, bool isSmooth)
    {
        Vector<float> one = Vector<float>.One;
        for (; wetRows != 0; wetRows &= wetRows - 1)
        {
            int row = BitOperations.TrailingZeroCount(wetRows);
            for (ref uint cells = ref wetCells[row]; cells != 0; cells &= cells - 1)
            {
                int first = (row * Tile.Side) + (BitOperations.TrailingZeroCount(cells) * Vector<float>.Count);
                Vector<float> covered = Vector.MinNative(cover.From(first), one);
                Vector<float> ink = pen.Opacity * (isSmooth ? covered : Vector.Floor(covered + new Vector<float>(0.5f)));
                cover.From(first) = Vector<float>.Zero;

                // Pixels are not premultiplied, so the ink's share of the colour is its share of the opacity.
                ref Vector<int> paper = ref Unsafe.As<int, Vector<int>>(ref pixels[first]);
                Vector<float> opacity = ink + ((one - ink) * Vector.ConvertToSingle(paper >>> 24) * (1 / 255f));
                Vector<float> share = ink / Vector.MaxNative(opacity, new(1e-6f));
                paper = Blend(paper, 0, pen.Color.X, share) | Blend(paper, 8, pen.Color.Y, share) | Blend(paper, 16, pen.Color.Z, share)
                    | Blend(paper, 24, 255, ink);
            }
        }
    }
}

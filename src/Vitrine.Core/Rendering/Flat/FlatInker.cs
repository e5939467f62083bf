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
    private readonly uint[] coveredCells = new uint[Tile.Side];
    private ulong coveredRows;

    public void Draw(List<Stroke> strokes, Tile tile, Picture picture, RenderJob job)
    {
        int width = Math.Min(Tile.Side, picture.Width - tile.Left), height = Math.Min(Tile.Side, picture.Height - tile.Top);
        Span<Color> own = MemoryMarshal.Cast<int, Color>(pixels.Span);
        for (int row = 0; row < height; row++)
            picture.Row(tile.Top + row).Slice(tile.Left, width).CopyTo(own[(row * Tile.Side)..]);

        Ink(CollectionsMarshal.AsSpan(strokes), new(tile.Left + 0.5f, tile.Top + 0.5f), job);
        for (int row = 0; row < height; row++)
            own.Slice(row * Tile.Side, width).CopyTo(picture.Row(tile.Top + row)[tile.Left..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Blend(Vector<int> under, int shift, float ink, Vector<float> share)
    {
        Vector<float> level = Vector.ConvertToSingle((under >> shift) & new Vector<int>(255));
        return Vector.ConvertToInt32Native(level + ((new Vector<float>(ink) - level) * share) + new Vector<float>(0.5f)) << shift;
    }

    // Where pieces of one line overlap, the pixel is covered once.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Ink(ReadOnlySpan<Stroke> strokes, Vector2 firstCentre, RenderJob job)
    {
        for (int i = 0; i < strokes.Length; i++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            ref readonly Stroke stroke = ref strokes[i];
            Cover(stroke.From.AsVector2() - firstCentre, stroke.To.AsVector2() - firstCentre, stroke.Pen.Radius + 0.5f);
            if (i + 1 == strokes.Length || strokes[i + 1].Along != stroke.Along)
                BlendCover(stroke.Pen, isSmooth: job.Samples > 1);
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
            int first = (int)double.MaxNative(0, columns.Low - reach + 1);
            int last = (int)double.MinNative(Tile.Side - 1, columns.High + reach);
            Vector<float> y = new(row - from.Y);
            for (int column = first & -Vector<float>.Count; column <= last; column += Vector<float>.Count)
            {
                Vector<float> x = Vector<float>.Indices + new Vector<float>(column - from.X);
                Vector<float> along = Vector.ClampNative((x * perLength.X) + (y * perLength.Y), Vector<float>.Zero, Vector<float>.One);
                Vector<float> offX = x - (along * run.X), offY = y - (along * run.Y);
                ref Vector<float> cell = ref cover.From((row * Tile.Side) + column);
                cell = Vector.MaxNative(cell, new Vector<float>(reach) - Vector.SquareRoot((offX * offX) + (offY * offY)));
                coveredCells[row] |= 1u << (int)((uint)column / Vector<float>.Count);
            }

            coveredRows |= 1UL << row;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BlendCover(Pen pen, bool isSmooth)
    {
        Vector<float> one = Vector<float>.One;
        for (; coveredRows != 0; coveredRows &= coveredRows - 1)
        {
            int row = BitOperations.TrailingZeroCount(coveredRows);
            for (ref uint cells = ref coveredCells[row]; cells != 0; cells &= cells - 1)
            {
                int first = (row * Tile.Side) + (BitOperations.TrailingZeroCount(cells) * Vector<float>.Count);
                Vector<float> covered = Vector.MinNative(cover.From(first), one);
                Vector<float> ink = pen.Opacity * (isSmooth ? covered : Vector.Floor(covered + new Vector<float>(0.5f)));
                cover.From(first) = Vector<float>.Zero;

                // Pixels are not premultiplied, so the ink's share of the colour is its share of the opacity.
                ref Vector<int> under = ref Unsafe.As<int, Vector<int>>(ref pixels[first]);
                Vector<float> opacity = ink + ((one - ink) * Vector.ConvertToSingle(under >>> 24) * (1 / 255f));
                Vector<float> share = ink / Vector.MaxNative(opacity, new(1e-6f));
                under = Blend(under, 0, pen.Color.X, share) | Blend(under, 8, pen.Color.Y, share) | Blend(under, 16, pen.Color.Z, share)
                    | Blend(under, 24, 255, ink);
            }
        }
    }
}

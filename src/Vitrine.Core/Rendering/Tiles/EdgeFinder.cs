using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Tiles;

/// <summary>Chooses the pixels of a tile that need more than one sample: those that differ from a neighbour.</summary>
internal sealed class EdgeFinder
{
    // Neighbours differ if some byte does by more than this.
    private const byte Contrast = 12;

    private const int Block = 4;

    private readonly int[] shapeInOrder = new int[Tile.Pixels];
    private readonly Color[] shape = new Color[Tile.Pixels];
    private readonly ulong[] rows = new ulong[Tile.Side];
    private readonly short[] edges = new short[Tile.Pixels];

    /// <summary>Notes the normal, side and depth of the nearest surface at each pixel's centre, in a byte each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void NoteShape(Samples samples)
    {
        for (int i = 0; i < Tile.Pixels; i += Vector<float>.Count)
        {
            Vector<float> depth = samples.Depth.From(i);
            Vector<int> packed = Byte(samples.NormalX.From(i), 127) | (Byte(samples.NormalY.From(i), 127) << 8)
                | (Byte(samples.Side.From(i), 64) << 16) | (Byte(depth, 1) << 24);
            (packed & Vector.LessThan(depth, new(float.PositiveInfinity))).CopyTo(shapeInOrder, i);
        }

        Samples.ArrangeInRows(MemoryMarshal.Cast<int, Color>(shapeInOrder), shape);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector<int> Byte(Vector<float> value, float scale) =>
            (Vector.ConvertToInt32Native(value * scale) + new Vector<int>(128)) & new Vector<int>(255);
    }

    /// <summary>The pixels on an edge, in Z-order, among so many columns and rows inside the apron.</summary>
    /// <param name="pixels">The tile with one sample in each pixel.</param>
    /// <param name="width">The columns.</param>
    /// <param name="height">The rows.</param>
    /// <param name="needsShape">
    /// Whether to pass over an edge where the noted shape has none, as that of a line, which is smooth already.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<short> Find(ReadOnlySpan<Color> pixels, int width, int height, bool needsShape)
    {
        Array.Clear(rows);
        for (int row = 1; row <= height; row++)
        {
            rows[row] = Differing(pixels, row) & (((1UL << width) - 1) << 1);
            if (needsShape && rows[row] != 0)
                rows[row] &= Differing(shape, row);
        }

        int count = 0;
        for (int first = 0; first < Tile.Pixels; first += Block * Block)
        {
            var (top, left) = int.DivRem(Samples.PixelsInOrder[first], Tile.Side);
            if ((((rows[top] | rows[top + 1] | rows[top + 2] | rows[top + 3]) >> left) & ((1 << Block) - 1)) == 0)
                continue;

            foreach (short pixel in Samples.PixelsInOrder.AsSpan(first, Block * Block))
            {
                edges[count] = pixel;
                count += (int)(rows[pixel / Tile.Side] >> (pixel % Tile.Side)) & 1;
            }
        }

        return edges.AsSpan(0, count);
    }

    // A bit for each pixel of a row.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ulong Differing(ReadOnlySpan<Color> pixels, int row)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(pixels);
        ulong differing = 0;
        for (int column = 0, pixel = row * Tile.Side; column < Tile.Side; column += Vector<int>.Count, pixel += Vector<int>.Count)
        {
            Vector<byte> centre = new(bytes[(4 * pixel)..]);
            Vector<byte> across = Vector.Max(Difference(centre, bytes, pixel - 1), Difference(centre, bytes, pixel + 1));
            Vector<byte> along = Vector.Max(Difference(centre, bytes, pixel - Tile.Side), Difference(centre, bytes, pixel + Tile.Side));
            Vector<int> excess = Vector.GreaterThan(Vector.Max(across, along), new(Contrast)).As<byte, int>();
            differing |= (ulong)(~Vector.Equals(excess, Vector<int>.Zero)).Bits() << column;
        }

        return differing;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Difference(Vector<byte> centre, ReadOnlySpan<byte> bytes, int pixel)
    {
        Vector<byte> other = new(bytes[(4 * pixel)..]);
        return Vector.Max(centre, other) - Vector.Min(centre, other);
    }
}

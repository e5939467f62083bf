using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Rendering.Tiles;

/// <summary>
/// Places in a tile, and the nearest surface found at each so far. Every kind of surface writes here, so all share one depth
/// test and one shader. Samples follow the Z-order curve, so neighbours in the list are neighbours in the picture.
/// </summary>
internal sealed class Samples
{
    public const int Capacity = Tile.Pixels;

    /// <summary>The count is a multiple of this, the most floats in a vector.</summary>
    public const int Padding = 16;

    /// <summary>In pixels. Sheets nearer each other than this are one, so a surface that covers itself twice is not speckled.</summary>
    public const float SheetGap = 0.05f;

    /// <summary>The tile's pixels in Z-order.</summary>
    public static readonly short[] PixelsInOrder = new short[Tile.Pixels];

    /// <summary>Where each pixel comes in Z-order.</summary>
    public static readonly short[] OrderOfPixel = new short[Tile.Pixels];

    private static readonly float[] CentreX = new float[Tile.Pixels], CentreY = new float[Tile.Pixels];

    /// <summary>Pixels from the tile's top left corner.</summary>
    public readonly Channel X = new(), Y = new();

    /// <summary>Only surfaces behind this depth count. It lets transparent sheets be found one after another.</summary>
    public readonly Channel Near = new();

    /// <summary>As in <see cref="Scenes.PixelPoint"/>; infinite where nothing has been found.</summary>
    public readonly Channel Depth = new();

    /// <summary>The unit normal, turned toward the eye, in camera axes: right, up and toward the viewer.</summary>
    public readonly Channel NormalX = new(), NormalY = new(), NormalZ = new();

    /// <summary>
    /// +1 where the front is seen and −1 where the back is; 0 where the surface has put its own paint in the colour channels.
    /// </summary>
    public readonly Channel Side = new();

    /// <summary>The index of the surface that was found.</summary>
    public readonly Channel Surface = new();

    /// <summary>The index and the depth of the transparent sheet that was passed last.</summary>
    public readonly Channel PassedSurface = new(), PassedDepth = new();

    /// <summary>The scalar that the material shows, if any; and if that has contours, its change from pixel to pixel.</summary>
    public readonly Channel Scalar = new(), ScalarRate = new();

    /// <summary>The place in a parameter grid, from 0 to 1 each way, if the colouring needs it.</summary>
    public readonly Channel U = new(), V = new();

    /// <summary>The surface's own opacity.</summary>
    public readonly Channel Opacity = new();

    /// <summary>A factor for the colour, below 1 on a grid line or a contour.</summary>
    public readonly Channel Shade = new();

    /// <summary>Linear colour: first of the paint, then as lit.</summary>
    public readonly Channel Red = new(), Green = new(), Blue = new();

    /// <summary>How much of the sky is open, from 0 to 1.</summary>
    public readonly Channel Openness = new();

    private readonly short[] chosenFirst = new short[Tile.Pixels];

    static Samples()
    {
        for (short sample = 0; sample < Tile.Pixels; sample++)
        {
            var (x, y) = Morton.Cell(sample);
            PixelsInOrder[sample] = (short)((y * Tile.Side) + x);
            OrderOfPixel[(y * Tile.Side) + x] = sample;
            (CentreX[sample], CentreY[sample]) = (x + 0.5f, y + 0.5f);
        }
    }

    public Tile Tile { get; private set; }

    public int Count { get; private set; }

    public int PerPixel { get; private set; }

    /// <summary>For each pixel of the tile, the first of its <see cref="PerPixel"/> samples, or −1 if it has none.</summary>
    public short[] FirstOfPixel { get; private set; } = OrderOfPixel;

    /// <summary>For each row of the tile, a bit for each pixel that has samples.</summary>
    public ulong[] SampledColumns { get; } = new ulong[Tile.Side];

    /// <summary>From Z-order to rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ArrangeInRows(ReadOnlySpan<Color> inOrder, Span<Color> pixels)
    {
        // A run of eight is two squares side by side, so its pairs go to the upper and the lower row in turn.
        ReadOnlySpan<long> from = MemoryMarshal.Cast<Color, long>(inOrder);
        Span<long> to = MemoryMarshal.Cast<Color, long>(pixels);
        short[] places = PixelsInOrder;
        for (int pair = 0; pair < Tile.Pixels / 2; pair += 4)
        {
            ReadOnlySpan<long> run = from.Slice(pair, 4);
            Span<long> rows = to.Slice(places[2 * pair] >> 1, (Tile.Side / 2) + 2);
            (rows[0], rows[Tile.Side / 2], rows[1], rows[(Tile.Side / 2) + 1]) = (run[0], run[1], run[2], run[3]);
        }
    }

    /// <summary>One sample at the centre of every pixel.</summary>
    public void PlaceAtCentres(Tile tile)
    {
        Tile = tile;
        Count = Capacity;
        PerPixel = 1;
        FirstOfPixel = OrderOfPixel;
        Array.Fill(SampledColumns, ulong.MaxValue);
        CentreX.CopyTo(X.Span);
        CentreY.CopyTo(Y.Span);
        Near.Span.Fill(float.NegativeInfinity);
    }

    /// <summary>A pattern of samples in each of some pixels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PlaceIn(ReadOnlySpan<short> pixels, ReadOnlySpan<Vector2> pattern)
    {
        chosenFirst.AsSpan().Fill(-1);
        Array.Clear(SampledColumns);
        int next = 0;
        foreach (short pixel in pixels)
        {
            chosenFirst[pixel] = (short)next;
            SampledColumns[pixel / Tile.Side] |= 1UL << (pixel % Tile.Side);
            foreach (Vector2 offset in pattern)
            {
                (X[next], Y[next]) = ((pixel % Tile.Side) + offset.X, (pixel / Tile.Side) + offset.Y);
                Near[next++] = float.NegativeInfinity;
            }
        }

        for (; next % Padding != 0; next++)
            (X[next], Y[next], Near[next]) = (X[next - 1], Y[next - 1], float.PositiveInfinity);

        Count = next;
        PerPixel = pattern.Length;
        FirstOfPixel = chosenFirst;
    }

    /// <summary>Notes the sheets just found, before the search goes on behind them.</summary>
    public void NotePassed()
    {
        Surface.Span[..Count].CopyTo(PassedSurface.Span);
        Depth.Span[..Count].CopyTo(PassedDepth.Span);
    }

    /// <summary>Leaves the <see cref="SheetGap"/> only behind a surface's own sheets, lest it be lost where it meets another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SetNearFor(int surface)
    {
        for (int i = 0; i < Count; i += Vector<float>.Count)
        {
            Vector<float> gap = Vector.Equals<float>(PassedSurface.From(i), new(surface)) & new Vector<float>(SheetGap);
            Near.Store(i, Vector.IsFinite(Near.From(i)).As<float, int>(), PassedDepth.From(i) + gap);
        }
    }

    public void ClearDepth() => Depth.Span[..Count].Fill(float.PositiveInfinity);

    /// <summary>Whether any sample of the vector that starts here has found a surface.</summary>
    public bool AnyHitFrom(int sample) => Vector.LessThanAny(Depth.From(sample), new Vector<float>(float.PositiveInfinity));
}

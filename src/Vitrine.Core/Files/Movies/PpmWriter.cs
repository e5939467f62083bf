using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using Vitrine.Files.Pictures;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Files.Movies;

/// <summary>Writes pictures as binary PPM to a stream, which is left open. What is transparent is laid on white.</summary>
internal sealed class PpmWriter(Stream stream) : IFrameWriter
{
    private const int PixelsAtOnce = 1 << 18;

    // Four bytes spare: each vector stores 16 bytes, of which 12 count.
    private readonly byte[] buffer = new byte[(3 * PixelsAtOnce) + 4];

    public void Write(Picture picture, int frame)
    {
        stream.Write(Encoding.ASCII.GetBytes(FormattableString.Invariant($"P6\n{picture.Width} {picture.Height}\n255\n")));
        for (int first = 0; first < picture.Pixels.Length; first += PixelsAtOnce)
        {
            int count = Math.Min(PixelsAtOnce, picture.Pixels.Length - first);
            Span<Color> pixels = picture.Pixels.Slice(first, count);
            if (!TryDropOpacity(MemoryMarshal.AsBytes(pixels), buffer))
                LayOnWhite(pixels, buffer);

            stream.Write(buffer, 0, 3 * count);
        }
    }

    public void Finish(CancellationToken cancellation) => stream.Flush();

    public void Dispose()
    {
    }

    // Tells whether every pixel was opaque.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryDropOpacity(ReadOnlySpan<byte> rgba, Span<byte> rgb)
    {
        Vector128<byte> common = Vector128<byte>.AllBitsSet;
        int from = 0, to = 0;
        for (; from + 16 <= rgba.Length; from += 16, to += 12)
        {
            Vector128<byte> four = Vector128.Create(rgba[from..]);
            common &= four;
            Vector128.Shuffle(four, Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0)).CopyTo(rgb[to..]);
        }

        LayOnWhite(MemoryMarshal.Cast<byte, Color>(rgba[from..]), rgb[to..]);
        return (common[3] & common[7] & common[11] & common[15]) == 255;
    }

    private static void LayOnWhite(ReadOnlySpan<Color> pixels, Span<byte> rgb)
    {
        for (int i = 0; i < pixels.Length; i++)
            (rgb[3 * i], rgb[(3 * i) + 1], rgb[(3 * i) + 2], _) = PictureEncoder.OnWhite(pixels[i]);
    }
}

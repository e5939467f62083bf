using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Avalonia;
using Avalonia.Media.Imaging;
using Avalonia.Platform;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Controls;

/// <summary>Turns pictures into Avalonia's bitmaps.</summary>
public static class PictureBitmap
{
    private const uint Opaque = 0xFF000000;

    /// <summary>A bitmap with the picture's pixels, for the caller to dispose. Any thread may call.</summary>
    public static Bitmap ToBitmap(this Picture picture)
    {
        ArgumentNullException.ThrowIfNull(picture);
        return Copy(picture, null);
    }

    /// <summary>Fills the spare bitmap if it has the size, and otherwise disposes it and makes another.</summary>
    internal static unsafe WriteableBitmap Copy(Picture picture, WriteableBitmap? spare)
    {
        PixelSize size = new(picture.Width, picture.Height);
        bool isOpaque = !MemoryMarshal.Cast<Color, uint>(picture.Pixels).ContainsAnyInRange(0u, Opaque - 1);
        AlphaFormat alpha = isOpaque ? AlphaFormat.Opaque : AlphaFormat.Premul;
        if (spare?.PixelSize != size || spare.AlphaFormat != alpha)
        {
            spare?.Dispose();

            // The format of the screen, so that drawing is a plain copy.
            spare = new(size, new Vector(96, 96), PixelFormat.Bgra8888, alpha);
        }

        using ILockedFramebuffer target = spare.Lock();
        for (int y = 0; y < size.Height; y++)
            Convert(picture.Pixels.Slice(y * size.Width, size.Width), new((void*)(target.Address + (y * target.RowBytes)), size.Width));

        return spare;
    }

    /// <summary>From RGBA to premultiplied BGRA. Opaque pixels only swap bytes, four at a time.</summary>
    private static void Convert(ReadOnlySpan<Color> from, Span<uint> to)
    {
        ReadOnlySpan<uint> bits = MemoryMarshal.Cast<Color, uint>(from);
        Vector128<byte> swap = Vector128.Create((byte)2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14, 13, 12, 15);
        for (int x = 0; x < from.Length;)
        {
            if (x + 4 <= from.Length && Vector128.Create(bits[x..]) is var four
                && Vector128.GreaterThanOrEqualAll(four, Vector128.Create(Opaque)))
            {
                Vector128.Shuffle(four.AsByte(), swap).AsUInt32().CopyTo(to[x..]);
                x += 4;
            }
            else
            {
                var (r, g, b, a) = from[x];
                to[x++] = (uint)((a << 24) | (Premultiplied(r, a) << 16) | (Premultiplied(g, a) << 8) | Premultiplied(b, a));
            }
        }
    }

    private static int Premultiplied(byte channel, byte alpha) => ((channel * alpha) + 127) / 255;
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Rendering;

/// <summary>A rectangle of pixels.</summary>
public sealed class Picture
{
    private readonly Color[] pixels;

    /// <summary>Creates a transparent picture.</summary>
    /// <exception cref="InputException">A side is not from 1 to 16,384 pixels.</exception>
    public Picture(int width, int height)
    {
        Width = Limit.Require(width, Limit.PixelsPerSide, "The width in pixels");
        Height = Limit.Require(height, Limit.PixelsPerSide, "The height in pixels");
        pixels = LargeArray.Zeroed<Color>(width * height);
    }

    /// <summary>A picture on borrowed memory, which may be longer than it needs and holds anything at first.</summary>
    internal Picture(int width, int height, Color[] memory)
    {
        (Width, Height) = (width, height);
        pixels = memory;
    }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>All pixels, row by row from the top. In memory each is the four bytes R, G, B, A.</summary>
    public Span<Color> Pixels => pixels.AsSpan(0, Width * Height);

    /// <summary>Whether all pixels are the same.</summary>
    internal bool IsBlank => MemoryMarshal.Cast<Color, uint>(Pixels) is var bits && !bits.ContainsAnyExcept(bits[0]);

    /// <summary>The pixel in a column and a row, counted from the top left.</summary>
    public Color this[int x, int y] => Row(y)[x];

    /// <summary>Many times as fast as filling a span of structures.</summary>
    internal static void Fill(Span<Color> pixels, Color color) =>
        MemoryMarshal.Cast<Color, uint>(pixels).Fill(Unsafe.BitCast<Color, uint>(color));

    internal Span<Color> Row(int y) => (uint)y < Height ? Pixels.Slice(y * Width, Width) : throw new ArgumentOutOfRangeException(nameof(y));
}

using SkiaSharp;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Files.Pictures;

/// <summary>Encodes pixels as PNG, JPEG or WebP.</summary>
internal static class PictureEncoder
{
    private const int LongestWebPSide = 16_383, JpegQuality = 95;

    // To memory, since an exception from a stream could not pass through Skia's native frames.
    public static SKData Encode(Picture picture, PictureFormat format)
    {
        CheckSize(format, picture.Width, picture.Height);
        SKData? data = null;
        (format == PictureFormat.Jpeg ? OnWhite(picture) : picture).WithPixmap(pixmap => data = format switch
        {
            // The default PNG settings take eight times as long.
            PictureFormat.Png => pixmap.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Sub, 1)),
            PictureFormat.Jpeg => pixmap.Encode(
                new SKJpegEncoderOptions(JpegQuality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore)),
            PictureFormat.WebP => pixmap.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 25)),
            _ => throw new InputException("Pixels can be saved as .png, .jpg or .webp. For .svg or .pdf, save the view with SavePicture."),
        });
        return data ?? throw new IOException($"The picture could not be encoded as {format}.");
    }

    /// <exception cref="InputException">The format cannot hold a picture of this size.</exception>
    public static void CheckSize(PictureFormat format, int width, int height)
    {
        if (format == PictureFormat.WebP && Math.Max(width, height) > LongestWebPSide)
            throw new InputException("A WebP picture has at most 16,383 pixels a side. Make it smaller, or use .png.");
    }

    /// <summary>The picture as it looks on white paper, for formats with no transparency.</summary>
    public static Picture OnWhite(Picture picture)
    {
        Picture? opaque = null;
        Span<Color> pixels = picture.Pixels;
        for (int i = 0; i < pixels.Length; i++)
        {
            if (pixels[i].A == 255)
                continue;

            if (opaque is null)
            {
                opaque = new(picture.Width, picture.Height);
                pixels.CopyTo(opaque.Pixels);
            }

            opaque.Pixels[i] = OnWhite(pixels[i]);
        }

        return opaque ?? picture;
    }

    public static Color OnWhite(Color pixel) => Color.White.Toward(pixel with { A = 255 }, pixel.A / 255.0);
}

using SkiaSharp;
using Vitrine.Scenes;

namespace Vitrine.Rendering;

/// <summary>The bridge to Skia, which draws text and encodes pictures.</summary>
internal static class Skia
{
    public static SKColor ToSkia(this Color color) => new(color.R, color.G, color.B, color.A);

    /// <summary>Lends a picture's own memory to Skia.</summary>
    public static unsafe void WithPixmap(this Picture picture, Action<SKPixmap> use, SKAlphaType alpha = SKAlphaType.Unpremul)
    {
        fixed (Color* pixels = picture.Pixels)
        {
            using SKPixmap pixmap = new(new(picture.Width, picture.Height, SKColorType.Rgba8888, alpha), (nint)pixels);
            use(pixmap);
        }
    }

    /// <summary>Draws on a picture, in pixels.</summary>
    public static void WithCanvas(this Picture picture, bool isOpaque, Action<SKCanvas> draw) => picture.WithPixmap(
        pixmap =>
        {
            using SKBitmap bitmap = new();
            bitmap.InstallPixels(pixmap);
            using SKCanvas canvas = new(bitmap);
            draw(canvas);
        },
        // Where all is opaque the two kinds of alpha agree, and Skia is much faster with premultiplied.
        isOpaque ? SKAlphaType.Premul : SKAlphaType.Unpremul);
}

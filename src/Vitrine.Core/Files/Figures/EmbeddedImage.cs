using System.Runtime.InteropServices;
using SkiaSharp;
using Vitrine.Rendering;
using Vitrine.Rendering.Figures;
using Vitrine.Scenes;

namespace Vitrine.Files.Figures;

/// <summary>Compresses the bitmaps of a figure: without loss, unless that would make the file unwieldy.</summary>
/// <param name="figure">The figure.</param>
/// <param name="budget">The bytes for all its bitmaps as PNG files, for each 1024 × 1024 of its size.</param>
internal sealed class EmbeddedImage(Figure figure, double budget)
{
    // In Base64 this is just under the 10 MB that libxml2 allows an attribute.
    private const double MostBytes = 7_000_000;

    private readonly double bytesPerArea = budget * Math.Max(1, figure.Width * (figure.Height / 1048576.0)) / AreaOfBitmaps(figure.Shapes);

    /// <summary>A PNG file, or a JPEG file of an opaque bitmap that has too much detail.</summary>
    public (SKData Data, string MediaType) Encode(Bitmap bitmap)
    {
        Picture picture = bitmap.Picture;
        bool isOpaque = MemoryMarshal.Cast<Color, uint>(picture.Pixels).IndexOfAnyInRange(0u, 0xFEFFFFFF) < 0;
        double allowed = Math.Min(MostBytes, bytesPerArea * bitmap.Width * bitmap.Height);
        SKData? data = null;
        string type = "image/png";
        picture.WithPixmap(
            pixmap =>
            {
                data = pixmap.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Paeth, 4));
                for (int quality = 95; isOpaque && data?.Size > allowed && quality >= 75; quality -= 10)
                {
                    data.Dispose();
                    data = pixmap.Encode(new SKJpegEncoderOptions(quality, SKJpegEncoderDownsample.Downsample444, default));
                    type = "image/jpeg";
                }
            },
            isOpaque ? SKAlphaType.Opaque : SKAlphaType.Unpremul);
        return (data ?? throw new IOException("The figure's bitmap could not be encoded."), type);
    }

    private static double AreaOfBitmaps(Shape[] shapes) => shapes.Sum(shape => shape switch
    {
        Bitmap bitmap => (double)bitmap.Width * bitmap.Height,
        Inset inset => AreaOfBitmaps(inset.Figure.Shapes),
        AddedLight both => AreaOfBitmaps([.. both.First, .. both.Second]),
        _ => 0,
    });
}

using SkiaSharp;

namespace Vitrine.Tests.Manual;

/// <summary>Stores the square pictures of the manual compactly, and tells whether one still shows what is drawn.</summary>
internal static class StoredPictures
{
    private const int Block = 16;

    // In levels of 255, for the mean of a block. Lossy WebP and another processor's rounding stay below it.
    private const double Tolerance = 12;

    public static void Store(SKBitmap picture, string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using SKData lossy = picture.Encode(SKEncodedImageFormat.Webp, 90), exact = picture.Encode(SKEncodedImageFormat.Webp, 100);
        using SKBitmap decoded = SKBitmap.Decode(lossy);

        // Lossy WebP halves the resolution of colour, which dulls thin lines.
        bool isWorthIt = 2.5 * lossy.Size < exact.Size && Difference(decoded, picture) <= Tolerance * 0.6;
        File.WriteAllBytes(path, (isWorthIt ? lossy : exact).ToArray());
    }

    public static bool Shows(string path, SKBitmap picture)
    {
        using SKBitmap? stored = File.Exists(path) ? SKBitmap.Decode(path) : null;
        return stored?.Info.Size == picture.Info.Size && Difference(stored!, picture) <= Tolerance;
    }

    private static double Difference(SKBitmap one, SKBitmap other) =>
        BlockMeans(one).Zip(BlockMeans(other)).Max(pair => Math.Abs(pair.First - pair.Second));

    private static double[] BlockMeans(SKBitmap picture)
    {
        int side = picture.Width, across = side / Block;
        const double Share = 1.0 / (Block * Block);
        double[] means = new double[3 * across * across];
        SKColor[] pixels = picture.Pixels;
        for (int i = 0; i < pixels.Length; i++)
        {
            int at = 3 * ((i / side / Block * across) + (i % side / Block));
            means[at] += Share * pixels[i].Red;
            means[at + 1] += Share * pixels[i].Green;
            means[at + 2] += Share * pixels[i].Blue;
        }

        return means;
    }
}

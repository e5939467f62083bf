using System.Runtime.InteropServices;
using System.Text;
using SkiaSharp;
using Vitrine.Files;
using Vitrine.Files.Movies;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Vitrine.Tests.Support;

namespace Vitrine.Tests.Files;

public sealed class PictureFileTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [Theory]
    [InlineData("a.png", SKEncodedImageFormat.Png)]
    [InlineData("a.WebP", SKEncodedImageFormat.Webp)]
    public void Lossless_formats_give_back_every_pixel_with_its_opacity(string name, SKEncodedImageFormat format)
    {
        Picture picture = Paint(37, 21, i => new((byte)(7 * i), (byte)(13 * i), (byte)(i / 3), (byte)(1 + (i % 255))));
        picture.Save(shell.PathOf(name));
        Assert.Equal(picture.Pixels.ToArray(), Read(name, format, 37, 21));
    }

    [Theory]
    [InlineData("a.jpg")]
    [InlineData("a.JPEG")]
    public void JPEG_keeps_colours_closely_and_lays_transparency_on_white(string name)
    {
        Color[] bands = [new(200, 30, 90), Color.Transparent, new(0, 0, 255, 51)], seen = [bands[0], Color.White, new(204, 204, 255)];
        Paint(8, 24, i => bands[i / 64]).Save(shell.PathOf(name));
        Assert.Equal(
            seen.SelectMany(color => Enumerable.Repeat(color, 64)), Read(name, SKEncodedImageFormat.Jpeg, 8, 24),
            (a, b) => Math.Abs(a.R - b.R) + Math.Abs(a.G - b.G) + Math.Abs(a.B - b.B) + Math.Abs(a.A - b.A) <= 4);
    }

    [Theory]
    [InlineData("a.bmp", 1, ".png")]
    [InlineData("png", 1, ".png")]
    [InlineData("a.webp", 16_384, "16,383")]
    public void What_a_format_cannot_hold_leaves_no_file(string name, int width, string mend)
    {
        Assert.Contains(mend, Assert.Throws<InputException>(() => new Picture(width, 1).Save(shell.PathOf(name))).Message);
        Assert.Empty(Directory.GetFileSystemEntries(shell.Folder));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(7, 3)]
    [InlineData(601, 439)]
    public void PPM_frames_are_a_header_and_three_bytes_a_pixel_laid_on_white(int width, int height)
    {
        int count = width * height;
        using MemoryStream written = new(), expected = new();
        using PpmWriter writer = new(written);
        foreach (int clear in new[] { -1, count / 2, count - 1 })
        {
            writer.Write(Paint(width, height, i => i == clear ? default : Color.FromRgb(i * 61)), 0);
            expected.Write(Encoding.ASCII.GetBytes($"P6\n{width} {height}\n255\n"));
            foreach (int rgb in Enumerable.Range(0, count).Select(i => i == clear ? 0xFFFFFF : i * 61))
                expected.Write([(byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb]);
        }

        Assert.True(expected.ToArray().AsSpan().SequenceEqual(written.ToArray()));
    }

    [Theory]
    [InlineData("f%03d.png", 7, "f007.png")]
    [InlineData("f%02d.png", 1234, "f1234.png")]
    [InlineData("%d.png", 0, "0.png")]
    [InlineData("f%010d.png", 5, "f0000000005.png")]
    [InlineData("{0} 5%dry é%2d.png", 3, "{0} 5%dry é03.png")]
    public void A_numbered_picture_has_its_frames_number_in_the_last_place_for_one(string pattern, int frame, string name)
    {
        using NumberedPictures writer = new(shell.PathOf(pattern), frame, 2, 1);
        writer.Write(Paint(2, 1, _ => Color.Black), frame);
        Assert.Equal([Color.Black, Color.Black], Read(name, SKEncodedImageFormat.Png, 2, 1));
    }

    private static Picture Paint(int width, int height, Func<int, Color> color)
    {
        Picture picture = new(width, height);
        for (int i = 0; i < width * height; i++)
            picture.Pixels[i] = color(i);

        return picture;
    }

    private Color[] Read(string name, SKEncodedImageFormat format, int width, int height)
    {
        using SKCodec codec = SKCodec.Create(new MemoryStream(File.ReadAllBytes(shell.PathOf(name))));
        Assert.Equal((format, width, height), (codec.EncodedFormat, codec.Info.Width, codec.Info.Height));
        Assert.Equal(
            SKCodecResult.Success, codec.GetPixels(new(width, height, SKColorType.Rgba8888, SKAlphaType.Unpremul), out byte[] bytes));
        return MemoryMarshal.Cast<byte, Color>(bytes).ToArray();
    }
}

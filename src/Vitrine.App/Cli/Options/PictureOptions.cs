using System.CommandLine;
using Vitrine.Exhibits.Options;
using Vitrine.Rendering;

namespace Vitrine.App.Cli.Options;

/// <summary>The options that say how large and how fine a picture is.</summary>
internal sealed class PictureOptions
{
    private const int UsualSide = 1024;

    private readonly Option<string> size = Values.Single("--size", "WxH", "The size in pixels [default: 1024x1024]");
    private readonly Option<string> samples = Values.Single(
        "--samples", "N", $"Samples in a pixel on an edge; 1 is fastest [default: {Renderer.DefaultSamples}]");

    public PictureOptions(Command command)
    {
        command.Add(size);
        command.Add(samples);
    }

    public (int Width, int Height, RenderJob Job) Read(Invocation call)
    {
        var (width, height) = call.Read(size, ReadSize, (UsualSide, UsualSide));
        int count = call.Read(
            samples, text => OptionText.Count(text, Limit.SamplesPerPixel, "The number of samples"), Renderer.DefaultSamples);
        return (width, height, new(count, call.Cancellation));
    }

    private static (int Width, int Height) ReadSize(string text)
    {
        string[] sides = text.Split(['x', 'X', '×', '*']);
        return sides.Length <= 2
            ? (OptionText.Count(sides[0], Limit.PixelsPerSide, "The width in pixels"),
                OptionText.Count(sides[^1], Limit.PixelsPerSide, "The height in pixels"))
            : throw new InputException($"'{text}' is not of the form WxH, such as 800x600.");
    }
}

using System.CommandLine;
using Vitrine.Exhibits.Options;
using Vitrine.Files;
using Vitrine.Files.Pictures;
using Vitrine.Rendering;

namespace Vitrine.App.Cli.Options;

/// <summary>The options that say how large and how fine a picture is.</summary>
internal sealed class PictureOptions
{
    private readonly Option<string> size = Values.Single("--size", "WxH", "Pixels, or 8cmx6cm, mm or in [default: 1024x1024]");
    private readonly Option<string> dpi = Values.Single("--dpi", "N", "Pixels to an inch [default: 300 for a size on paper]");
    private readonly Option<string> samples = Values.Single(
        "--samples", "N", $"Samples in a pixel on an edge; 1 is fastest [default: {Renderer.DefaultSamples}]");

    public PictureOptions(Command command)
    {
        command.Add(size);
        command.Add(dpi);
        command.Add(samples);
    }

    /// <summary>Some options, changed by those that the command gives.</summary>
    public PictureFileOptions Read(Invocation call, PictureFileOptions usual)
    {
        PictureFileOptions options = call.Read(size, usual.WithSize, usual);
        options = call.Read(dpi, options.WithDpi, options);
        int count = call.Read(samples, text => OptionText.Count(text, Limit.SamplesPerPixel, "The number of samples"), usual.Samples);
        return options with { Samples = count };
    }
}

using Vitrine.App.Cli.Options;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Files.Pictures;
using Vitrine.Rendering;
using Vitrine.Rendering.Typesetting;

namespace Vitrine.App.Cli.Verbs;

internal sealed class RenderVerb : Verb
{
    private readonly OutputOptions output;
    private readonly SourceOptions source;
    private readonly PictureOptions pictureOptions;
    private readonly ViewingOptions viewOptions;

    public RenderVerb()
        : base("render", "Draw a picture")
    {
        output = new(this, "A picture file, or - for standard output [default: ID.png]", ["png", "jpg", "webp", "svg", "pdf"]);
        source = new(this);
        pictureOptions = new(this);
        viewOptions = new(this);
    }

    public override void Run(Invocation call)
    {
        PictureFileOptions options = pictureOptions.Read(call, new());
        RenderJob job = new(options.Samples, call.Cancellation);
        string? format = output.FormatIn(call);
        View view = source.Open(call);
        viewOptions.Apply(call, view);
        string path = output.PathIn(call) ?? $"{Values.FileStem(view.Exhibit.Name)}.{format ?? "png"}";
        Destination destination = OutputOptions.Open(call, path, format);
        PictureFormat kind = PictureFile.FormatOf(format is null ? path : "." + format);
        PictureExport export = new(view, kind, options, isViewAtRest: true, call.Cancellation);
        using (ProgressLine progress = new(call.Terminal))
            export.Save(destination, job, export.IsFigure ? done => progress.Show((int)(100 * done), 100, "percent") : null);

        // A vector figure has no pixels. Given a blank picture in their place, the test draws the scene itself.
        if (view.WarnIfEmpty(export.Scene, export.Pixels ?? new(1, 1), call.Cancellation) is { } warning)
            call.Warn(warning);

        Array.ForEach([.. view.Exhibit.GetWarnings(view), .. TextLayer.Warnings(export.Scene)], call.Warn);
        if (output.PathIn(call) is null)
            call.Note($"Wrote {path}.");
    }
}

using System.CommandLine;
using Vitrine.App.Cli.Options;
using Vitrine.Exhibits;
using Vitrine.Files;
using Vitrine.Files.Pictures;
using Vitrine.Rendering;
using Vitrine.Rendering.Typesetting;

namespace Vitrine.App.Cli.Verbs;

internal sealed class RenderVerb : Verb
{
    private readonly Option<string> output = Values.Output("A .png, .jpg, .webp, .svg or .pdf file [default: ID.png]");
    private readonly SourceOptions source;
    private readonly PictureOptions pictureOptions;
    private readonly ViewingOptions viewOptions;

    public RenderVerb()
        : base("render", "Draw a picture")
    {
        Add(output);
        source = new(this);
        pictureOptions = new(this);
        viewOptions = new(this);
    }

    public override void Run(Invocation call)
    {
        PictureFileOptions options = pictureOptions.Read(call, new());
        RenderJob job = new(options.Samples, call.Cancellation);
        View view = source.Open(call);
        viewOptions.Apply(call, view);
        string path = call.Get(output) ?? Values.FileStem(view.Exhibit.Name) + ".png";
        AtomicFile.CheckWritable(path);
        PictureExport export = new(view, PictureFile.FormatOf(path), options, isViewAtRest: true, call.Cancellation);
        using (ProgressLine progress = new(call.Terminal))
            export.Save(path, job, export.IsFigure ? done => progress.Show((int)(100 * done), 100, "percent") : null);

        // A vector figure has no pixels. Given a blank picture in their place, the test draws the scene itself.
        if (view.WarnIfEmpty(export.Scene, export.Pixels ?? new(1, 1), call.Cancellation) is { } warning)
            call.Warn(warning);

        Array.ForEach([.. view.Exhibit.GetWarnings(view), .. Overlay.Warnings(export.Scene)], call.Warn);
        if (call.Get(output) is null)
            call.Note($"Wrote {path}.");
    }
}

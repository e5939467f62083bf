using SkiaSharp;
using Vitrine.Exhibits;
using Vitrine.Files.Figures;
using Vitrine.Rendering;
using Vitrine.Rendering.Figures;
using Vitrine.Scenes;

namespace Vitrine.Files.Pictures;

/// <summary>All that a picture file needs of a view. It can then be drawn and written on any thread.</summary>
internal sealed class PictureExport
{
    private readonly PictureFormat format;
    private readonly PictureSize size;
    private readonly string title = "";
    private readonly Task<byte[]?>? settings;
    private readonly Deferred<Scene> scene;

    /// <summary>Reads the view.</summary>
    /// <param name="view">The view.</param>
    /// <param name="format">The format.</param>
    /// <param name="options">The size, and whether settings are wanted.</param>
    /// <param name="isViewAtRest">Whether the view is left alone until the end. Its settings are then read while it is drawn.</param>
    /// <param name="cancellation">Stops the computing of the geometry.</param>
    /// <exception cref="InputException">The size is past a limit, or the exhibit cannot be drawn with these parameters.</exception>
    public PictureExport(View view, PictureFormat format, PictureFileOptions options, bool isViewAtRest, CancellationToken cancellation)
    {
        this.format = format;
        size = PictureSize.Of(options, IsFigure);
        PictureEncoder.CheckSize(format, size.Width, size.Height);
        scene = view.FitAndCapture(size.Width, size.Height, cancellation, size.Density);
        scene = isViewAtRest ? Deferred.Of(scene.Get(cancellation)) : view.ForAnyThread(scene);
        byte[]? ReadSettings() => PngSettings.ChunkFor(view, options.Types);
        if (IsFigure)
            title = view.PictureTitle ?? view.Exhibit.GivenTitle ?? view.Exhibit.Name;
        else if (format == PictureFormat.Png && options.CarriesSettings)
            settings = isViewAtRest ? Task.Run(ReadSettings) : Task.FromResult(ReadSettings());
    }

    public Scene Scene => scene.Get();

    public bool IsFigure => format is PictureFormat.Svg or PictureFormat.Pdf;

    /// <summary>The picture that was written, unless it was a figure.</summary>
    public Picture? Pixels { get; private set; }

    /// <exception cref="InputException">The path cannot be written.</exception>
    public void Save(Destination destination, RenderJob job, Action<double>? progress) =>
        destination.Write(stream => Write(stream, job, progress));

    /// <summary>Draws and writes. Progress rises in steps of at least a hundredth, and is told on one thread at a time.</summary>
    public void Write(Stream stream, RenderJob job, Action<double>? progress)
    {
        scene.Get(job.Cancellation);
        FigureJob whole = new(job, progress is null ? null : InWholePercents(progress));
        if (IsFigure)
            WriteFigure(stream, whole);
        else
            WritePixels(stream, whole);

        whole.Report(1);
    }

    private static Action<double> InWholePercents(Action<double> progress)
    {
        Lock gate = new();
        int reported = -1;
        return done =>
        {
            lock (gate)
            {
                int percent = (int)(100 * done);
                if (percent <= reported)
                    return;

                reported = percent;
                progress(percent / 100.0);
            }
        };
    }

    private void WriteFigure(Stream stream, FigureJob job)
    {
        Figure figure = FigureRenderer.Draw(Scene, job.Part(0, 0.9)) with { PaperSize = size.PaperInPoints };
        job.Report(0.9);
        if (format == PictureFormat.Svg)
            SvgWriter.Write(figure, title, stream, job.Cancellation);
        else
            PdfWriter.Write(figure, title, stream, job.Cancellation);
    }

    private void WritePixels(Stream stream, FigureJob job)
    {
        try
        {
            job.Report(0);
            Pixels = new(Scene.Width, Scene.Height);
            Renderer.Render(Scene, Pixels, job.Pixels);
            job.Report(0.8);
            using SKData data = PictureEncoder.Encode(Pixels, format);
            if (format == PictureFormat.Jpeg && size.Dpi is { } dots)
                PixelDensity.SetInJpeg(data.Span, dots);

            byte[] density = format == PictureFormat.Png && size.Dpi is { } dpi ? PixelDensity.PngChunk(dpi) : [];
            PngSettings.Write(data.AsSpan(), [.. settings?.GetAwaiter().GetResult() ?? [], .. density], stream);
        }
        finally
        {
            // Even after a failure, the view is not handed back while it is being read.
            ((Task?)settings)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }
}

using Vitrine.Exhibits;
using Vitrine.Files.Pictures;
using Vitrine.Files.Settings;
using Vitrine.Rendering;

namespace Vitrine.Files;

/// <summary>How a view is saved as a picture.</summary>
public sealed record PictureFileOptions
{
    /// <summary>The width in pixels, from 1 to 16,384; 1024 unless set.</summary>
    public int Width { get; init; } = 1024;

    /// <summary>The height in pixels, from 1 to 16,384; 1024 unless set.</summary>
    public int Height { get; init; } = 1024;

    /// <summary>Samples in each pixel that lies on an edge, as for <see cref="View.Render"/>.</summary>
    public int Samples { get; init; } = Renderer.DefaultSamples;

    /// <summary>
    /// Whether a PNG file carries the exhibit and the view, for <see cref="SettingsFile.Open"/>; true unless set. An exhibit that
    /// <see cref="SettingsFile"/> cannot save gives a plain picture.
    /// </summary>
    public bool CarriesSettings { get; init; } = true;

    /// <summary>The classes of your own in those settings.</summary>
    public SettingsTypes? Types { get; init; }
}

public static partial class PictureFile
{
    /// <summary>Draws a view and saves it in the format that <see cref="FormatOf"/> finds. A failure leaves any old file whole.</summary>
    /// <param name="view">The view.</param>
    /// <param name="path">The file.</param>
    /// <param name="options">The size and so on; null for the usual.</param>
    /// <param name="progress">Told how much is done, rising from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The path names no format or cannot be written, or something is past a limit.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static void SavePicture(
        this View view,
        string path,
        PictureFileOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) => Prepare(view, path, options ?? new(), progress, isViewAtRest: true, cancellation)();

    /// <summary>
    /// Does what <see cref="SavePicture"/> does, on other threads. The view is read before this returns, and may then change freely.
    /// Every failure comes through the task.
    /// </summary>
    /// <inheritdoc cref="SavePicture"/>
    public static async Task SavePictureAsync(
        this View view,
        string path,
        PictureFileOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default) =>
        await Task.Run(Prepare(view, path, options ?? new(), progress, isViewAtRest: false, cancellation), cancellation)
            .ConfigureAwait(false);

    /// <summary>Draws a view and writes it to a stream, which is left open.</summary>
    /// <param name="view">The view.</param>
    /// <param name="stream">Where the bytes go.</param>
    /// <param name="format">The format.</param>
    /// <param name="options">The size and so on; null for the usual.</param>
    /// <param name="progress">Told how much is done, rising from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">Something is past a limit.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static void WritePicture(
        this View view,
        Stream stream,
        PictureFormat format,
        PictureFileOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(view);
        ArgumentNullException.ThrowIfNull(stream);
        RenderJob job = new((options ??= new()).Samples, cancellation);
        new PictureExport(view, format, options, isViewAtRest: true).Write(stream, job, progress is null ? null : progress.Report);
    }

    private static Action Prepare(
        View view, string path, PictureFileOptions options, IProgress<double>? progress, bool isViewAtRest, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(view);
        ArgumentNullException.ThrowIfNull(path);
        RenderJob job = new(options.Samples, cancellation);
        AtomicFile.CheckWritable(path);
        PictureExport export = new(view, FormatOf(path), options, isViewAtRest);
        return () => export.Save(path, job, progress is null ? null : progress.Report);
    }
}

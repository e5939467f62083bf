using SkiaSharp;
using Vitrine.Exhibits;
using Vitrine.Files.Pictures;
using Vitrine.Rendering;

namespace Vitrine.Files;

/// <summary>Saves pictures and views.</summary>
public static class PictureFile
{
    /// <summary>Saves in the format that the extension names: .png, .jpg, .jpeg or .webp. A failure leaves any old file whole.</summary>
    /// <exception cref="InputException">The extension is none of these, or the path cannot be written.</exception>
    public static void Save(this Picture picture, string path)
    {
        ArgumentNullException.ThrowIfNull(picture);
        PictureFormat format = FormatOf(path);
        AtomicFile.Write(path, stream => picture.Save(stream, format));
    }

    /// <summary>Writes the picture to a stream.</summary>
    /// <exception cref="InputException">The picture is too large for the format, or the format is one for vectors.</exception>
    public static void Save(this Picture picture, Stream stream, PictureFormat format)
    {
        ArgumentNullException.ThrowIfNull(picture);
        ArgumentNullException.ThrowIfNull(stream);
        using SKData data = PictureEncoder.Encode(picture, format);
        data.SaveTo(stream);
    }

    /// <summary>The format that a file's extension names: .png, .jpg, .jpeg, .webp, .svg or .pdf, in any letter case.</summary>
    /// <exception cref="InputException">The extension is none of these.</exception>
    public static PictureFormat FormatOf(string path) => Path.GetExtension(path)?.ToUpperInvariant() switch
    {
        ".PNG" => PictureFormat.Png,
        ".JPG" or ".JPEG" => PictureFormat.Jpeg,
        ".WEBP" => PictureFormat.WebP,
        ".SVG" => PictureFormat.Svg,
        ".PDF" => PictureFormat.Pdf,
        _ => throw new InputException($"Cannot tell a picture format from '{path}'. End the name with .png, .jpg, .webp, .svg or .pdf."),
    };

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
        PictureExport export = new(view, format, options, isViewAtRest: true, cancellation);
        export.Write(stream, job, progress is null ? null : progress.Report);
    }

    private static Action Prepare(
        View view, string path, PictureFileOptions options, IProgress<double>? progress, bool isViewAtRest, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(view);
        ArgumentNullException.ThrowIfNull(path);
        RenderJob job = new(options.Samples, cancellation);
        Destination destination = Destination.File(path);
        PictureExport export = new(view, FormatOf(path), options, isViewAtRest, cancellation);
        return () => export.Save(destination, job, progress is null ? null : progress.Report);
    }
}

using Avalonia.Media.Imaging;
using Vitrine.App.Desktop.Work;
using Vitrine.Controls;
using Vitrine.Files;
using Vitrine.Galleries;
using Vitrine.Rendering;

namespace Vitrine.App.Desktop.Storage;

/// <summary>Small pictures of the exhibits, made one at a time in the background and kept on disk. Use it on the UI thread.</summary>
/// <param name="folder">Where they are kept.</param>
/// <param name="isBusy">Whether a window needs the cores, so that drawing must wait.</param>
internal sealed class Thumbnails(AppFolder folder, Func<bool> isBusy) : IDisposable
{
    /// <summary>Twice the size on screen, for high-DPI screens.</summary>
    private const int Side = 208;

    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(120);

    // Another build of the library may draw them differently.
    private readonly string cache = Path.Combine(folder.Thumbnails, typeof(Catalog).Module.ModuleVersionId.ToString("N"));
    private readonly List<(string Id, int Batch, TaskCompletionSource<Bitmap?> Result)> waiting = [];
    private readonly CancellationTokenSource disposal = new();
    private int batch;

    public bool IsWorking { get; private set; }

    /// <summary>An exhibit's picture, or null if it cannot be drawn.</summary>
    public async Task<Bitmap?> Get(string id)
    {
        if (await Task.Run(() => Load(id)) is { } kept)
            return kept;

        TaskCompletionSource<Bitmap?> result = new();
        waiting.Add((id, batch, result));
        if (!IsWorking)
            _ = DrawWaiting();

        return await result.Task;
    }

    public void Dispose() => disposal.Cancel();

    private async Task DrawWaiting()
    {
        IsWorking = true;
        await Task.Run(DropOldBuilds);
        while (waiting.Count > 0 && !disposal.IsCancellationRequested)
        {
            if (isBusy())
            {
                await Task.Delay(RetryDelay);
                continue;
            }

            // The latest requests go first, since they are for the tiles that the user has scrolled to.
            var next = waiting.MaxBy(request => request.Batch);
            waiting.Remove(next);
            batch++;
            next.Result.SetResult(await Task.Run(() => Draw(next.Id)));
        }

        IsWorking = false;
    }

    private string PathOf(string id) => Path.Combine(cache, id + ".png");

    private Bitmap? Load(string id)
    {
        try
        {
            return File.Exists(PathOf(id)) ? new(PathOf(id)) : null;
        }
        catch (Exception error) when (error is ArgumentException || AppFolder.IsFileError(error))
        {
            return null;
        }
    }

    private Bitmap? Draw(string id)
    {
        try
        {
            HeapTrimmer.Trim();
            Picture picture = ThumbnailRenderer.Of(Catalog.Create(id), Side, disposal.Token);
            AppFolder.Try(() =>
            {
                Directory.CreateDirectory(cache);
                picture.Save(PathOf(id));
            });
            return picture.ToBitmap();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The tile keeps its title, and opening the exhibit reports the error.
            return null;
        }
    }

    private void DropOldBuilds() => AppFolder.Try(() =>
    {
        foreach (string other in Directory.GetDirectories(folder.Thumbnails).Where(other => other != cache))
            Directory.Delete(other, recursive: true);
    });
}

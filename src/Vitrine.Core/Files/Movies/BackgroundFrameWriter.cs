using Vitrine.Rendering;

namespace Vitrine.Files.Movies;

/// <summary>Writes each frame while the next is drawn. A failure to write is thrown by the next call.</summary>
internal sealed class BackgroundFrameWriter(IFrameWriter writer, int width, int height) : IDisposable
{
    // Past this many pixels, a second picture is not worth its memory.
    private const long MostPixelsForTwoPictures = 1 << 24;

    private Picture? spare;
    private Task writing = Task.CompletedTask;

    /// <summary>The picture to draw the next frame on.</summary>
    public Picture Next { get; private set; } = new(width, height);

    /// <summary>Hands over the frame just drawn. It may be read until the next is handed over.</summary>
    public void Submit(int frame)
    {
        Wait();
        Picture drawn = Next;
        writing = Task.Run(() => writer.Write(drawn, frame));
        if ((long)width * height > MostPixelsForTwoPictures)
        {
            Wait();
        }
        else
        {
            Next = spare ?? new(width, height);
            spare = drawn;
        }
    }

    public void Wait() => writing.GetAwaiter().GetResult();

    /// <summary>Waits until the writer is no longer in use.</summary>
    public void Dispose() => writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
}

using System.Globalization;
using System.Runtime.InteropServices;
using Sdcb.SimdCodecs.Gif;
using Vitrine.Rendering;

namespace Vitrine.Files.Movies;

/// <summary>Writes a GIF. One palette is fitted to all frames, so that colours do not flicker; they wait in memory for it.</summary>
internal sealed class GifWriter : IFrameWriter
{
    /// <summary>In all frames together: 256 frames of 1024 × 1024, or a gigabyte.</summary>
    private const long MostPixels = 1L << 28;

    private const long MostPixelsInFrame = 1L << 26;

    // Browsers slow a frame of less than 2/100 s down to 1/10 s.
    private const double HighestRate = 50;

    private readonly List<GifAnimationFrame> frames = [];
    private readonly Destination destination;
    private readonly Movie movie;

    /// <exception cref="InputException">A GIF cannot hold the movie.</exception>
    public GifWriter(Destination destination, Movie movie)
    {
        this.destination = destination;
        this.movie = movie;
        long pixels = (long)movie.Width * movie.Height;
        if (pixels > MostPixelsInFrame || pixels * movie.FrameCount > MostPixels)
        {
            throw new InputException(string.Create(
                CultureInfo.InvariantCulture,
                $"A GIF holds at most {MostPixels:N0} pixels, {MostPixelsInFrame:N0} in a frame, " +
                $"but this has {movie.FrameCount:N0} frames of {pixels:N0}. Use fewer or smaller frames, or write .mp4 or .webm."));
        }

        if (movie.FramesPerSecond > HighestRate)
            throw new InputException("A GIF plays at most 50 frames a second. Lower the rate, or write .mp4 or .webm.");
    }

    public void Write(Picture picture, int frame)
    {
        // A delay is whole hundredths of a second. Rounding the times and not the delays keeps the rate exact.
        double Hundredths(int count) => Math.Round(100 * count / movie.FramesPerSecond);
        TimeSpan delay = TimeSpan.FromMilliseconds(10 * (Hundredths(frames.Count + 1) - Hundredths(frames.Count)));
        frames.Add(new(MemoryMarshal.AsBytes(picture.Pixels).ToArray(), delay));
    }

    public void Finish(CancellationToken cancellation)
    {
        // The encoder cannot be stopped, so a cancellation only ends the wait for it.
        GifEncodeOptions options = new() { Dither = true, LoopCount = movie.Repeats ? 0 : 1 };
        byte[] gif = Task.Run(() => GifEncoder.EncodeAnimation(frames, movie.Width, movie.Height, channels: 4, options), cancellation)
            .WaitAsync(cancellation).GetAwaiter().GetResult();
        destination.Write(stream => stream.Write(gif));
    }

    public void Dispose()
    {
    }
}

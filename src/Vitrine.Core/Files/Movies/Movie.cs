using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Rendering;
using Vitrine.Rendering.Typesetting;
using Vitrine.Scenes;

namespace Vitrine.Files.Movies;

/// <summary>The frames of an animation, to be drawn one at a time and written. The view is in use, and changes, until that ends.</summary>
internal sealed record Movie(View View, FrameSequence Sequence, int Width, int Height, RenderJob Job)
{
    private const double LowestRate = 0.01, HighestRate = 1000;

    /// <summary>The first and last frame to write, counted from 0.</summary>
    public (int First, int Last) Frames { get; init; } = (0, Sequence.Count - 1);

    public int FrameCount => Frames.Last - Frames.First + 1;

    /// <summary>Unless set, what makes one pass last three seconds, within 10 to 25; or the animation's own, if that is slower.</summary>
    /// <exception cref="InputException">The rate is out of range.</exception>
    public double FramesPerSecond
    {
        get;
        init => field = value is >= LowestRate and <= HighestRate
            ? value
            : throw new InputException(FormattableString.Invariant($"The rate must be positive, from 0.01 to 1000, but is {value}."));
    } = Sequence.Animation.FrameTime is { TotalSeconds: > 0.1 and var slow } ? 1 / slow : Math.Clamp(Sequence.FramesOneWay / 3, 10, 25);

    /// <summary>The pixels to a true point, if the frames have a size on paper.</summary>
    public double? Density { get; init; }

    /// <summary>Whether a GIF starts again at its end.</summary>
    public bool Repeats { get; init; } = true;

    /// <summary>The writer that a name asks for: .gif, .mp4, .webm, or numbered pictures such as f%03d.png.</summary>
    /// <exception cref="InputException">
    /// The name asks for none, the format cannot hold this movie, or the path cannot be written.
    /// </exception>
    public IFrameWriter OpenWriter(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".GIF" => OpenWriter(MovieFormat.Gif, Destination.File(path)),
        ".MP4" => OpenWriter(MovieFormat.Mp4, Destination.File(path)),
        ".WEBM" => OpenWriter(MovieFormat.WebM, Destination.File(path)),
        ".PNG" or ".JPG" or ".JPEG" or ".WEBP" => new NumberedPictures(path, Frames.First, Width, Height),
        _ => throw new InputException(
            $"Cannot tell a movie format from '{path}'. Give a .gif, .mp4 or .webm file, or a pattern such as f%03d.png."),
    };

    /// <exception cref="InputException">The format cannot hold this movie, or is PPM, which only a stream takes.</exception>
    public IFrameWriter OpenWriter(MovieFormat format, Destination destination) => format switch
    {
        MovieFormat.Gif => new GifWriter(destination, this),
        MovieFormat.Mp4 or MovieFormat.WebM => new VideoWriter(destination, isWebM: format == MovieFormat.WebM, this),
        MovieFormat.Ppm => new PpmWriter(destination.Stream ?? throw new InputException("PPM frames go to standard output. Give '-o -'.")),
        _ => throw new ArgumentOutOfRangeException(nameof(format)),
    };

    /// <summary>Draws and writes the frames, telling how many are done after each.</summary>
    /// <returns>A warning if all of them were empty, or else the first that the exhibit gave.</returns>
    public string? Record(IFrameWriter writer, Action<int>? progress = null)
    {
        CancellationToken cancellation = Job.Cancellation;
        Sequence.HoldCamera(View, Width, Height, cancellation);
        using Playback playback = Sequence.Animation.Start();
        using BackgroundFrameWriter background = new(writer, Width, Height);
        string? warning = null, exhibitWarning = null;
        try
        {
            for (int frame = Frames.First; frame <= Frames.Last; frame++)
            {
                playback.Seek(Sequence.ProgressAt(frame));
                Scene scene = View.BuildScene(Width, Height, cancellation, Density);
                Picture picture = background.Next;
                Renderer.Render(scene, picture, Job);
                background.Submit(frame);
                progress?.Invoke(frame - Frames.First + 1);
                exhibitWarning ??= View.Exhibit.GetWarnings(View).Select(text => $"In frame {frame}: {text}").FirstOrDefault();
                exhibitWarning ??= frame == Frames.First ? TextLayer.Warnings(scene).FirstOrDefault() : null;

                // The warning of an empty picture holds only until a frame shows something.
                if (frame == Frames.First || (warning is not null && !picture.IsBlank))
                    warning = View.WarnIfEmpty(scene, picture, cancellation);
            }

            background.Wait();
            writer.Finish(cancellation);
        }
        catch (IOException) when (cancellation.IsCancellationRequested)
        {
            // Ctrl+C reaches the program at the other end of the pipe too.
            throw new OperationCanceledException(cancellation);
        }

        return warning ?? exhibitWarning;
    }
}

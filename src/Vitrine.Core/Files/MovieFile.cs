using Vitrine.Exhibits;
using Vitrine.Exhibits.Animations;
using Vitrine.Files.Movies;

namespace Vitrine.Files;

/// <summary>Saves animations as movies.</summary>
public static class MovieFile
{
    /// <summary>
    /// Draws an animation of a view and saves it. The view and its exhibit change meanwhile, so nothing else may use them; they end
    /// as they began. A failure leaves any old movie whole, and keeps the numbered pictures that were finished.
    /// </summary>
    /// <param name="view">The view.</param>
    /// <param name="path">A .gif file; a .mp4 or .webm file, which needs ffmpeg; or a pattern for pictures, such as f%03d.png.</param>
    /// <param name="options">The animation, the size and so on; null for the usual.</param>
    /// <param name="progress">Told after each frame how much is done, rising to 1.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">Nothing moves, the path cannot be written, or something is past a limit.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static void SaveMovie(
        this View view,
        string path,
        MovieOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        Movie movie = Plan(view, options ?? new(), cancellation);
        using IFrameWriter writer = movie.OpenWriter(path);
        Record(movie, writer, progress);
    }

    /// <summary>Does what <see cref="SaveMovie"/> does, to a stream, which is left open and need not seek.</summary>
    /// <exception cref="InputException">Nothing moves, or something is past a limit.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static void WriteMovie(
        this View view,
        Stream stream,
        MovieFormat format,
        MovieOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Movie movie = Plan(view, options ?? new(), cancellation);
        using IFrameWriter writer = movie.OpenWriter(format, Destination.Of(stream));
        Record(movie, writer, progress);
    }

    private static void Record(Movie movie, IFrameWriter writer, IProgress<double>? progress)
    {
        var cameras = movie.View.WithAuxiliary.Select(pane => (Pane: pane, pane.Camera)).ToList();
        try
        {
            movie.Record(writer, done => progress?.Report((double)done / movie.FrameCount));
        }
        finally
        {
            // Recording fixes a window that was left to fit.
            cameras.ForEach(held => held.Pane.Camera = held.Camera);
        }
    }

    private static Movie Plan(View view, MovieOptions options, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(view);
        Animation animation = options.Animation
            ?? view.Exhibit.GetAnimations(view).FirstOrDefault()
            ?? throw new InputException($"Nothing in '{view.Exhibit.Name}' moves. Give a parameter a morph range, or give an animation.");
        FrameSequence sequence = new(
            animation,
            Limit.Require(options.FrameCount ?? animation.FrameCount, Limit.Frames, "The number of frames"),
            options.Looping is { } looping ? looping == Looping.Oscillate : animation.Oscillates);
        int width = Limit.Require(options.Width, Limit.PixelsPerSide, "The width");
        int height = Limit.Require(options.Height, Limit.PixelsPerSide, "The height");
        Movie movie = new(view, sequence, width, height, new(options.Samples, cancellation)) { Repeats = options.Looping != Looping.Once };
        return options.FramesPerSecond is { } rate ? movie with { FramesPerSecond = rate } : movie;
    }
}

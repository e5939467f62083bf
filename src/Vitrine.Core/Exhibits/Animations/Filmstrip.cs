using Vitrine.Rendering;

namespace Vitrine.Exhibits.Animations;

/// <summary>The pictures of an animation, kept for replay. Do not change their pixels.</summary>
/// <param name="Frames">The pictures from start to end.</param>
/// <param name="Looping">What follows the last.</param>
public sealed record Filmstrip(IReadOnlyList<Picture> Frames, Looping Looping = Looping.Once)
{
    /// <summary>Whether the first picture follows the last as any picture follows the one before.</summary>
    public bool IsCyclic { get; init; }
}

/// <summary>A filmstrip in the making, which stays within a budget by taking smaller pictures.</summary>
internal sealed class FilmstripRecording
{
    private const int BytesPerPixel = 4;

    /// <summary>Pictures smaller than this would be worse than those drawn live.</summary>
    private const double LeastScale = 0.25;

    private FilmstripRecording(int frameCount, double scale)
    {
        Frames = new Picture?[frameCount];
        Scale = scale;
    }

    public Picture?[] Frames { get; }

    /// <summary>The size of its pictures as a share of the display's.</summary>
    public double Scale { get; }

    /// <summary>An empty recording, or null if the budget is too small for one.</summary>
    public static FilmstripRecording? Within(long budget, int frameCount, int width, int height)
    {
        double scale = Math.Min(1, Math.Sqrt(budget / ((double)frameCount * width * height * BytesPerPixel)));
        return scale >= LeastScale ? new(frameCount, scale) : null;
    }

    /// <summary>The filmstrip, or null while a frame is missing.</summary>
    public Filmstrip? ToFilmstrip(Animator animator) => Array.IndexOf(Frames, null) >= 0
        ? null
        : new([.. Frames.OfType<Picture>()], animator.Looping) { IsCyclic = animator.Animation.IsCyclic };
}

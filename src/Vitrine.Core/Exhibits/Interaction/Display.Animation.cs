using Vitrine.Exhibits.Animations;
using Vitrine.Scenes;
using Size = System.Drawing.Size;

namespace Vitrine.Exhibits.Interaction;

public sealed partial class Display : IFramePresenter
{
    private static readonly TimeSpan OpeningTime = TimeSpan.FromSeconds(0.8);

    private Performance? show;

    /// <summary>What is playing or paused, or null. Use it to pause, scrub or change the looping.</summary>
    public Animator? Animator => show?.Animator;

    /// <summary>The speed of this and all later animations: 2 is half speed. 1 unless set.</summary>
    /// <exception cref="InputException">The factor is not a positive number.</exception>
    public double TimeDilation
    {
        get;
        set
        {
            Set(ref field, Animator.RequireDilation(value));
            Animator?.TimeDilation = value;
        }
    } = 1;

    /// <summary>The pictures of the latest animation, if it used a filmstrip and showed every frame; or null.</summary>
    public Filmstrip? Filmstrip { get; private set => Set(ref field, value); }

    /// <summary>
    /// The most bytes in a filmstrip; 256 MiB unless set. To stay within it pictures shrink, and where they would have less than
    /// a quarter of the width the animation is drawn live.
    /// </summary>
    public long FilmstripBudget { get; set; } = 256 << 20;

    /// <summary>The size that the control should take for the filmstrip that is playing, or null for its own.</summary>
    public Size? PreferredSize { get; private set => Set(ref field, value); }

    bool IFramePresenter.HasFilmstrip => show is { Reel: not null } or { Replay: not null };

    /// <summary>Plays one of <see cref="View.Animations"/>, or any other, in place of an animation or a one-shot mouse task.</summary>
    /// <exception cref="InvalidOperationException">The display is empty.</exception>
    public Animator Play(Animation animation)
    {
        Animator animator = new(animation);
        Play(animator);
        return animator;
    }

    /// <summary>Starts an animator from its first frame, in place of an animation or a one-shot mouse task.</summary>
    /// <exception cref="InvalidOperationException">The display is empty.</exception>
    public void Play(Animator animator)
    {
        ArgumentNullException.ThrowIfNull(animator);
        bool isMorph = animator.Animation.Name == Animation.MorphName, exhibitUsesFilmstrip = RequireView().Exhibit.UsesFilmstrip;
        Stop();
        animator.Stop();
        Filmstrip = null;
        PinWindows();
        Begin(new(animator) { IsFilmed = animator.UsesFilmstrip ?? (isMorph && exhibitUsesFilmstrip) });
    }

    /// <summary>Shows a filmstrip's pictures, and then the exhibit again. With no frames or no filmstrip, nothing happens.</summary>
    /// <param name="filmstrip">The pictures; <see cref="Filmstrip"/> unless given.</param>
    /// <param name="size">The <see cref="PreferredSize"/> meanwhile.</param>
    public void Replay(Filmstrip? filmstrip = null, Size? size = null)
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        if ((filmstrip ?? Filmstrip) is not { Frames.Count: > 0 } film)
            return;

        Stop();
        Animation still = new("filmstrip", film.Frames.Count, () => new(_ => { }, () => { })) { IsCyclic = film.IsCyclic };
        Begin(new(new(still) { Looping = film.Looping }) { Replay = film, Size = size, IsFleeting = true });
    }

    /// <summary>Frees the memory of <see cref="Filmstrip"/>.</summary>
    public void DiscardFilmstrip() => Filmstrip = null;

    /// <summary>Pauses a running animation, or resumes a paused one.</summary>
    public void TogglePause() => Animator?.IsPaused = !Animator.IsPaused;

    /// <summary>Ends any animation or one-shot mouse task.</summary>
    public void Stop()
    {
        Animator?.Stop();
        CancelOneShot();
    }

    void IFramePresenter.Present(Action seek)
    {
        Performance current = show!;
        Camera? before = View?.Camera;
        try
        {
            current.IsSeeking = true;
            seek();
        }
        catch (InputException error)
        {
            current.Animator.Stop();
            Announce(error.Message);
        }
        finally
        {
            current.IsSeeking = false;
        }

        if (show != current)
            return;

        current.MovesCamera |= View?.Camera != before && !current.Animator.Animation.MovesNothing;
        current.Camera = View?.Camera;
        if (current.Reel?.Frames.Length != current.Animator.FrameCount)
            LoadReel();

        ShowFrame(current);
    }

    private View RequireView() => View ?? throw new InvalidOperationException("The display is empty. Install a view first.");

    private void PlayOpening()
    {
        if (View is { Exhibit.OpensWithMorph: true } && View.Animations.FirstOrDefault(own => own.Name == Animation.MorphName) is { } morph)
        {
            Begin(new(new(morph) { Looping = Looping.Loop }) { IsFleeting = true });
            return;
        }

        if (View?.Animations.FirstOrDefault(animation => animation.Name == Animation.CreateName) is not { } opening)
            return;

        Animator animator = new(opening) { Looping = Looping.Once, FrameTime = OpeningTime / opening.FrameCount, DropsFrames = true };
        Begin(new(animator) { IsFleeting = true });
    }

    private void Begin(Performance next)
    {
        coasting.Stop();
        (show, announcement) = (next, null);
        (loop.IsAnimating, next.Animator.TimeDilation, PreferredSize) = (true, TimeDilation, next.Size);
        next.Animator.Changed += OnAnimatorChanged;
        try
        {
            next.IsSeeking = true;
            next.Animator.StartOn(clock, this);
        }
        catch (InputException error)
        {
            End(next);
            Announce(error.Message);
        }
        catch
        {
            End(next);
            throw;
        }

        Raise(nameof(Animator));
    }

    private void OnAnimatorChanged(object? sender, EventArgs e)
    {
        if (show is not { } current)
            return;

        if (!current.Animator.IsRunning)
        {
            End(current);
        }
        else if (loop.IsAnimating == current.Animator.IsPaused)
        {
            loop.IsAnimating = !current.Animator.IsPaused;
            if (current.Animator.IsPaused)
                ShowFrame(current);
        }

        Refresh();
    }

    private void End(Performance ended)
    {
        if (show != ended)
            return;

        ended.Animator.Changed -= OnAnimatorChanged;
        (show, announcement, shownSubject, loop.IsAnimating, loop.FilmScale) = (null, null, null, false, null);
        (Filmstrip, PreferredSize) = (ended.Reel?.Develop(ended.Animator) ?? Filmstrip, null);
        loop.Abandon();
        loop.Invalidate(IsInteracting);
        if (View is null)
            Present(null, isDraft: false);

        Raise(nameof(Animator));
        Refresh();
    }

    private void ShowFrame(Performance current)
    {
        int frame = current.Animator.Frame;
        if ((current.Replay?.Frames[Math.Min(frame, current.Replay.Frames.Count - 1)] ?? current.Reel?.Frames[frame]) is { } kept)
        {
            loop.Abandon();
            Present(kept, isDraft: false);
            current.Animator.OnFrameShown();
        }
        else
        {
            loop.Invalidate(isMoving: true);
        }
    }

    /// <summary>
    /// Starts the filmstrip afresh, since its pictures no longer hold. During a drag there is none, so that drawing is fast.
    /// </summary>
    private void LoadReel()
    {
        // Putting back what a finished animation changed spoils none of its pictures.
        if (show is not { IsFilmed: true, Animator.IsRunning: true })
            return;

        show.Reel = IsInteracting || !HasSize ? null : FilmstripRecording.Within(FilmstripBudget, show.Animator.FrameCount, Width, Height);
        loop.FilmScale = show.Reel?.Scale;
    }

    /// <summary>Makes way for input that moves the camera. A morph goes on; a spin ends where it is.</summary>
    private void YieldToInput()
    {
        coasting.Stop();
        if (show is not ({ IsFleeting: true } or { MovesCamera: true }))
            return;

        Camera? camera = show.IsFleeting ? null : View!.Camera;
        show.Animator.Stop();
        if (camera is not null)
            View!.Camera = camera;
    }

    /// <summary>One run of an animator in this display.</summary>
    private sealed class Performance(Animator animator)
    {
        public Animator Animator { get; } = animator;

        /// <summary>Whether any input or other change ends it.</summary>
        public bool IsFleeting { get; init; }

        public bool IsFilmed { get; init; }

        public Filmstrip? Replay { get; init; }

        public Size? Size { get; init; }

        public FilmstripRecording? Reel { get; set; }

        /// <summary>Whether the changes now being made are the animation's own.</summary>
        public bool IsSeeking { get; set; }

        public bool MovesCamera { get; set; } = animator.Animation.Name == Animation.SpinName;

        /// <summary>The camera as the latest frame left it.</summary>
        public Camera? Camera { get; set; }
    }
}

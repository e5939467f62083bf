using Vitrine.Exhibits.Animations;
using Vitrine.Exhibits.Interaction.Drawing;
using Vitrine.Rendering;
using Vitrine.Scenes;
using Size = System.Drawing.Size;

namespace Vitrine.Exhibits.Interaction;

/// <summary>The part of a <see cref="Display"/> that plays animations, records and replays filmstrips, and lets a camera coast.</summary>
internal sealed class AnimationPlayer : IFramePresenter, IDisposable
{
    private static readonly TimeSpan OpeningTime = TimeSpan.FromSeconds(0.8);

    private readonly DisplayPanes panes;
    private readonly PictureUpdater pictures;
    private readonly DisplayNotifier notifier;
    private readonly Clock clock;
    private readonly Func<bool> isInteracting;
    private ActiveAnimation? active;

    public AnimationPlayer(DisplayPanes panes, PictureUpdater pictures, DisplayNotifier notifier, Clock clock, Func<bool> isInteracting)
    {
        this.panes = panes;
        this.pictures = pictures;
        this.notifier = notifier;
        this.clock = clock;
        this.isInteracting = isInteracting;
        Coasting = new(clock, notifier.RefreshStatus);
        pictures.Rendered += OnRendered;
    }

    public Animator? Animator => active?.Animator;

    public Coasting Coasting { get; }

    public double TimeDilation
    {
        get;
        set
        {
            notifier.Set(ref field, Animator.RequireDilation(value));
            Animator?.TimeDilation = value;
        }
    } = 1;

    public Filmstrip? Filmstrip { get; private set => notifier.Set(ref field, value); }

    public long FilmstripBudget { get; set; } = 256 << 20;

    public Size? PreferredSize { get; private set => notifier.Set(ref field, value); }

    /// <summary>Whether what plays is ended by any input, and by any change that is not its own.</summary>
    public bool EndsOnChange => active is { EndsOnChange: true };

    /// <summary>Whether the view's present changes are the animation's own.</summary>
    public bool IsSeeking => active is { IsSeeking: true };

    public bool IsReplaying => active?.Replayed is not null;

    bool IFramePresenter.HasFilmstrip => IsReplaying || active?.Recording is not null;

    /// <summary>Starts an animator from its first frame. Nothing else may be playing, and there must be a view.</summary>
    public void Play(Animator animator)
    {
        bool isMorph = animator.Animation.Name == Animation.MorphName;
        animator.Stop();
        Filmstrip = null;
        Begin(new(animator) { IsRecorded = animator.UsesFilmstrip ?? (isMorph && panes.Main!.Exhibit.UsesFilmstrip) });
    }

    /// <summary>Shows the pictures of a filmstrip. Nothing else may be playing.</summary>
    public void Replay(Filmstrip filmstrip, Size? size)
    {
        Animation still = new("filmstrip", filmstrip.Frames.Count, () => new(_ => { }, () => { })) { IsCyclic = filmstrip.IsCyclic };
        Animator animator = new(still) { Looping = filmstrip.Looping };
        Begin(new(animator) { Replayed = filmstrip, PreferredSize = size, EndsOnChange = true });
    }

    /// <summary>Plays the animation with which the view's exhibit opens, if it has one.</summary>
    public void PlayOpening()
    {
        if (panes.Main is not { } view)
            return;

        Animation? Find(string name) => view.Animations.FirstOrDefault(animation => animation.Name == name);
        if (view.Exhibit.OpensWithMorph && Find(Animation.MorphName) is { } morph)
        {
            Begin(new(new Animator(morph) { Looping = Looping.Loop }) { EndsOnChange = true });
        }
        else if (Find(Animation.CreateName) is { } create)
        {
            Animator animator = new(create) { Looping = Looping.Once, FrameTime = OpeningTime / create.FrameCount, DropsFrames = true };
            Begin(new(animator) { EndsOnChange = true });
        }
    }

    public void DiscardFilmstrip() => Filmstrip = null;

    /// <summary>Starts the filmstrip afresh, since its pictures no longer hold. A drag has none, so that drawing is fast.</summary>
    public void RestartRecording()
    {
        // Putting back what a finished animation changed spoils none of its pictures.
        if (active is not { IsRecorded: true, Animator.IsRunning: true })
            return;

        active.Recording = isInteracting() || !panes.HasSize
            ? null
            : FilmstripRecording.Within(FilmstripBudget, active.Animator.FrameCount, panes.Width, panes.Height);
        pictures.FilmstripScale = active.Recording?.Scale;
    }

    /// <summary>Makes way for input that moves the camera. A morph goes on; a spin ends where it is.</summary>
    public void YieldToInput()
    {
        Coasting.Stop();
        if (active is not ({ EndsOnChange: true } or { MovesCamera: true }))
            return;

        Camera? camera = active.EndsOnChange ? null : panes.Main!.Camera;
        active.Animator.Stop();
        if (camera is not null)
            panes.Main!.Camera = camera;
    }

    /// <summary>Ends an animation of the camera if something else has set the camera since the latest frame.</summary>
    public void YieldIfCameraWasSet()
    {
        if (active is { MovesCamera: true, Animator.IsRunning: true } && active.Camera != panes.Main!.Camera)
            YieldToInput();
    }

    public void Dispose() => Coasting.Dispose();

    void IFramePresenter.Present(Action seek)
    {
        ActiveAnimation current = active!;
        Camera? before = panes.Main?.Camera;
        try
        {
            current.IsSeeking = true;
            seek();
        }
        catch (InputException error)
        {
            current.Animator.Stop();
            notifier.Announce(error.Message);
        }
        finally
        {
            current.IsSeeking = false;
        }

        if (active != current)
            return;

        current.Camera = panes.Main?.Camera;
        current.MovesCamera |= current.Camera != before && !current.Animator.Animation.MovesNothing;
        if (current.Recording?.Frames.Length != current.Animator.FrameCount)
            RestartRecording();

        ShowFrame(current);
    }

    private void Begin(ActiveAnimation next)
    {
        Coasting.Stop();
        active = next;
        notifier.Announcement = null;
        pictures.BeginAnimation();
        next.Animator.TimeDilation = TimeDilation;
        PreferredSize = next.PreferredSize;
        next.Animator.Changed += OnAnimatorChanged;
        try
        {
            next.IsSeeking = true;
            next.Animator.StartOn(clock, this);
        }
        catch (InputException error)
        {
            End(next);
            notifier.Announce(error.Message);
        }
        catch
        {
            End(next);
            throw;
        }

        notifier.Raise(nameof(Animator));
    }

    private void End(ActiveAnimation ended)
    {
        if (active != ended)
            return;

        ended.Animator.Changed -= OnAnimatorChanged;
        active = null;
        notifier.Announcement = null;
        pictures.EndAnimation(isInteracting());
        Filmstrip = ended.Recording?.ToFilmstrip(ended.Animator) ?? Filmstrip;
        PreferredSize = null;
        notifier.Raise(nameof(Animator));
        notifier.RefreshStatus();
    }

    private void OnAnimatorChanged(object? sender, EventArgs e)
    {
        if (active is not { } current)
            return;

        if (!current.Animator.IsRunning)
        {
            End(current);
        }
        else if (pictures.IsAnimating == current.Animator.IsPaused)
        {
            pictures.IsAnimating = !current.Animator.IsPaused;
            if (current.Animator.IsPaused)
                ShowFrame(current);
        }

        notifier.RefreshStatus();
    }

    private void OnRendered(RenderedPicture rendered)
    {
        if (rendered is { IsCurrent: true, IsDraft: false } && active?.Recording is { } recording)
            recording.Frames[active.Animator.Frame] = rendered.Picture;

        if (!rendered.IsDraft)
            notifier.RefreshStatus();

        // Even a stale draft lets the animation go on: during a drag no draft is current.
        Animator?.OnFrameShown();
    }

    private void ShowFrame(ActiveAnimation current)
    {
        int frame = current.Animator.Frame;
        Picture? stored = current.Replayed?.Frames[Math.Min(frame, current.Replayed.Frames.Count - 1)] ?? current.Recording?.Frames[frame];
        if (stored is not null)
        {
            pictures.ShowStored(stored);
            current.Animator.OnFrameShown();
        }
        else
        {
            pictures.Invalidate(isMoving: true);
        }
    }

    /// <summary>One run of an animator in the display.</summary>
    private sealed class ActiveAnimation(Animator animator)
    {
        public Animator Animator { get; } = animator;

        public bool EndsOnChange { get; init; }

        /// <summary>Whether its pictures go into a filmstrip, when there is room for one.</summary>
        public bool IsRecorded { get; init; }

        public FilmstripRecording? Recording { get; set; }

        /// <summary>The filmstrip that it shows in place of the view.</summary>
        public Filmstrip? Replayed { get; init; }

        public Size? PreferredSize { get; init; }

        public bool IsSeeking { get; set; }

        public bool MovesCamera { get; set; } = animator.Animation.Name == Animation.SpinName;

        /// <summary>The camera as the latest frame left it.</summary>
        public Camera? Camera { get; set; }
    }
}

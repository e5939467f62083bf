namespace Vitrine.Exhibits.Animations;

/// <summary>What follows an animation's last frame.</summary>
public enum Looping
{
    /// <summary>It ends.</summary>
    Once,

    /// <summary>It starts again. The last frame stands for the first, which is shown only once.</summary>
    Loop,

    /// <summary>It runs backwards, then forwards again.</summary>
    Oscillate,
}

/// <summary>Plays an animation in time: by itself with <see cref="Start"/>, or in a display. Not thread-safe.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Design", "CA1001", Justification = "Stop releases the timer and the playback.")]
public sealed class Animator
{
    private static readonly TimeSpan UsualFrameTime = TimeSpan.FromMilliseconds(50), LongestWait = TimeSpan.FromDays(1);

    private RunningAnimation? run;
    private int frame, direction;
    private TimeSpan frameStart;
    private bool awaitsPresenter;

    /// <summary>Creates an animator that is not yet running.</summary>
    /// <exception cref="InputException">The animation's number of frames is not from 1 to 100,000.</exception>
    public Animator(Animation animation)
    {
        ArgumentNullException.ThrowIfNull(animation);
        Animation = animation;
        FrameCount = animation.FrameCount;
        Looping = animation.IsCyclic ? Looping.Loop : animation.Oscillates ? Looping.Oscillate : Looping.Once;
        FrameTime = animation.FrameTime;
    }

    /// <summary>Raised when it starts, shows a frame, pauses, resumes or ends.</summary>
    public event EventHandler? Changed;

    /// <summary>What it plays.</summary>
    public Animation Animation { get; }

    /// <summary>Unless set, a cyclic animation loops, one that oscillates does so, and any other runs once.</summary>
    public Looping Looping { get; set; }

    /// <summary>The frames from start to end, both included. A change while running keeps the progress.</summary>
    /// <exception cref="InputException">The number is not from 1 to 100,000.</exception>
    public int FrameCount
    {
        get;
        set
        {
            double progress = Progress;
            field = Limit.Require(value, Limit.Frames, "The number of frames");
            Frame = (int)Math.Round(progress * (Animation.IsCyclic ? value : value - 1));
        }
    }

    /// <summary>The frame shown, counted from 0. Set it to scrub; a number out of range means the nearer end.</summary>
    public int Frame
    {
        get => frame;
        set
        {
            if (IsRunning)
                Show(Math.Clamp(value, 0, FrameCount - 1));
        }
    }

    /// <summary>How far the frame is through the animation, from 0 to 1.</summary>
    public double Progress => new FrameSequence(Animation, FrameCount, Oscillates: false).ProgressAt(IsRunning ? frame : 0);

    /// <summary>How long a frame lasts at least; the animation's own unless set. Null means 50 ms, or 100 ms with a filmstrip.</summary>
    public TimeSpan? FrameTime { get; set; }

    /// <summary>A factor on <see cref="FrameTime"/>: 2 is half speed. A display sets it to its own.</summary>
    /// <exception cref="InputException">The factor is not a positive number.</exception>
    public double TimeDilation
    {
        get;
        set
        {
            field = RequireDilation(value);
            Schedule();
        }
    } = 1;

    /// <summary>
    /// Whether a display draws each frame once, in full, and then replays the pictures. Null, unless set, means that a morph
    /// follows <see cref="Exhibit.UsesFilmstrip"/>. It counts from the next start.
    /// </summary>
    public bool? UsesFilmstrip { get; set; }

    /// <summary>Gives a display's status text in place of the usual one, unless it returns null.</summary>
    public Func<Animator, string?>? StatusText { get; init; }

    /// <summary>Whether it has started and not ended. A paused animator is running.</summary>
    public bool IsRunning => run is not null;

    /// <summary>Whether it stays on its frame. Only a running animator can be paused.</summary>
    public bool IsPaused
    {
        get;
        set
        {
            if (field == value || (value && !IsRunning))
                return;

            field = value;
            if (run is null)
                return;

            frameStart = run.Clock.Now;
            Schedule();
            Changed?.Invoke(this, EventArgs.Empty);
        }
    }

    /// <summary>Whether frames are left out to keep time when drawing is slow.</summary>
    internal bool DropsFrames { get; init; }

    private TimeSpan Interval
    {
        get
        {
            TimeSpan usual = FrameTime ?? (run?.Presenter?.HasFilmstrip == true ? 2 * UsualFrameTime : UsualFrameTime);
            return TimeSpan.FromMilliseconds(Math.Clamp(usual.TotalMilliseconds * TimeDilation, 1, LongestWait.TotalMilliseconds));
        }
    }

    /// <summary>Starts from the first frame, unless it is running.</summary>
    /// <param name="time">The clock; the system's unless given.</param>
    /// <param name="context">Runs the frames on the thread that owns the exhibit; the current one unless given.</param>
    /// <exception cref="InputException">A value is out of a parameter's range. The animation has then ended.</exception>
    /// <exception cref="InvalidOperationException">There is no context.</exception>
    public void Start(TimeProvider? time = null, SynchronizationContext? context = null) => StartOn(new(time, context), null);

    /// <summary>Ends the animation, if it is running, and puts back what it changed.</summary>
    public void Stop()
    {
        if (run is not { } ended)
            return;

        run = null;
        frame = 0;
        IsPaused = false;
        ended.Alarm.Dispose();
        try
        {
            ended.Playback.Dispose();
            Animation.Outcome?.Invoke();
        }
        finally
        {
            Changed?.Invoke(this, EventArgs.Empty);
        }
    }

    internal static double RequireDilation(double factor) => factor > 0 && double.IsFinite(factor)
        ? factor
        : throw new InputException(FormattableString.Invariant($"The time dilation must be a positive number, but is {factor}."));

    internal void StartOn(Clock clock, IFramePresenter? presenter)
    {
        if (IsRunning)
            return;

        run = new(clock, presenter, Animation.Start(), new(clock, Advance));
        direction = 1;
        Show(0);
    }

    /// <summary>Told by the presenter that the frame is on the screen.</summary>
    internal void OnFrameShown()
    {
        if (!awaitsPresenter || run is null)
            return;

        // The time that the first picture takes is not made up for.
        if (DropsFrames && frame == 0)
            frameStart = run.Clock.Now;

        awaitsPresenter = false;
        Schedule();
    }

    private void Schedule()
    {
        if (IsPaused || awaitsPresenter)
            run?.Alarm.Cancel();
        else
            run?.Alarm.Set(frameStart + Interval - run.Clock.Now);
    }

    private void Advance()
    {
        int last = FrameCount - 1;
        if (Looping != Looping.Oscillate || frame == 0)
            direction = 1;
        else if (frame == last)
            direction = -1;

        int stride = DropsFrames ? (int)Math.Clamp((run!.Clock.Now - frameStart) / Interval, 1, FrameCount) : 1;
        if (frame < last || direction < 0)
            Show(Math.Clamp(frame + (direction * stride), 0, last));
        else if (Looping == Looping.Once)
            Stop();
        else
            Show(Animation.IsCyclic ? 0 : Math.Min(1, last));
    }

    private void Show(int next)
    {
        RunningAnimation current = run!;
        frame = next;
        frameStart = current.Clock.Now;
        awaitsPresenter = current.Presenter is not null;
        Schedule();
        try
        {
            if (current.Presenter is { } presenter)
                presenter.Present(() => current.Playback.Seek(Progress));
            else
                current.Playback.Seek(Progress);
        }
        catch
        {
            Stop();
            throw;
        }

        if (run == current)
            Changed?.Invoke(this, EventArgs.Empty);
    }

    private sealed record RunningAnimation(Clock Clock, IFramePresenter? Presenter, Playback Playback, Alarm Alarm);
}

/// <summary>Where an animator's frames are shown. The animator waits for each, so it never runs ahead of the screen.</summary>
internal interface IFramePresenter
{
    bool HasFilmstrip { get; }

    /// <summary>Runs the change to a frame, shows the result, and sooner or later calls <see cref="Animator.OnFrameShown"/>.</summary>
    void Present(Action seek);
}

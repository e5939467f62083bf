using System.Runtime.ExceptionServices;
using Vitrine.Exhibits.Animations;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>What a <see cref="RenderLoop"/> draws. All of it is called on the model's thread, and none of it may be slow.</summary>
internal interface IRenderSource
{
    /// <summary>The changes of cameras that must come before the next picture, or null if there are none.</summary>
    Deferred<Action>? CaptureFits();

    /// <summary>The view as it is now, or null if there is nothing to draw.</summary>
    PictureRequest? Capture(bool isHurried);

    void Show(RenderedPicture rendered);

    void Fail(InputException error);
}

/// <summary>
/// Keeps a picture up to date: drafts while things move, and the full picture at rest. It lives on the model's thread, and builds
/// geometry and draws in the background. When the picture is up to date it holds no timer and no thread.
/// </summary>
internal sealed class RenderLoop : IDisposable
{
    /// <summary>Changes closer together than this are one movement.</summary>
    private static readonly TimeSpan RestTime = TimeSpan.FromMilliseconds(150);

    /// <summary>A full picture that takes less than this needs no draft before it.</summary>
    private static readonly TimeSpan QuickPictureTime = TimeSpan.FromMilliseconds(100);

    /// <summary>How long after its start a stale draft is dropped, unless a movement has shown that drafts need more.</summary>
    private static readonly TimeSpan UsualDraftTimeout = TimeSpan.FromMilliseconds(40);

    /// <summary>The least time for a draft that follows one that was dropped.</summary>
    private static readonly TimeSpan LeastLongTimeout = TimeSpan.FromMilliseconds(250);

    private readonly Clock clock;
    private readonly Action<Action> runInBackground;
    private readonly IRenderSource source;
    private readonly Drafts drafts = new();
    private readonly Alarm restAlarm, draftAlarm;
    private Job? job;
    private Need need;
    private bool isPosted;
    private TimeSpan? lastChange, lastFullTime;
    private TimeSpan draftTimeout = UsualDraftTimeout;

    public RenderLoop(Clock clock, Action<Action> runInBackground, IRenderSource source)
    {
        this.clock = clock;
        this.runInBackground = runInBackground;
        this.source = source;
        restAlarm = new(clock, () => Request(Need.Full));
        draftAlarm = new(clock, DropSlowDraft);
    }

    private enum Need
    {
        Nothing,
        Draft,
        Full,
    }

    /// <summary>While this holds, more changes are sure to come, so no draft is followed by the full picture.</summary>
    public bool IsAnimating { get; set; }

    /// <summary>If not null, there are no drafts, and full pictures have this share of the size.</summary>
    public double? FilmstripScale { get; set; }

    public bool IsBusy => job is not null || need != Need.Nothing || restAlarm.IsSet;

    /// <summary>Notes a change. A full picture under way is given up; a draft may finish, so that the screen is never starved.</summary>
    public void Invalidate(bool isMoving)
    {
        isMoving |= IsAnimating || clock.Now - lastChange < RestTime;
        lastChange = clock.Now;
        restAlarm.Cancel();
        if (job is { IsDraft: false })
        {
            Learn(job, clock.Now - job.Start);
            CancelJob();
        }
        else if (job is not null && !draftAlarm.IsSet)
        {
            draftAlarm.Set(job.Start + draftTimeout - clock.Now);
        }

        Request(FilmstripScale is not null || (!isMoving && lastFullTime < QuickPictureTime) ? Need.Full : Need.Draft);
    }

    /// <summary>Drops all work under way and to come.</summary>
    public void Abandon()
    {
        CancelJob();
        restAlarm.Cancel();
        need = Need.Nothing;
    }

    /// <summary>Starts afresh, as for another exhibit.</summary>
    public void Reset()
    {
        Abandon();
        drafts.Reset();
        lastChange = null;
        lastFullTime = null;
        draftTimeout = UsualDraftTimeout;
    }

    public void Dispose()
    {
        Abandon();
        restAlarm.Dispose();
        draftAlarm.Dispose();
    }

    // Posted, so that all the changes made in one turn of the model's thread share a request.
    private void Request(Need wanted)
    {
        need = wanted;
        if (isPosted)
            return;

        isPosted = true;
        clock.Post(() =>
        {
            isPosted = false;
            Begin();
        });
    }

    private void Begin()
    {
        if (job is not null || need == Need.Nothing)
            return;

        bool isDraft = need == Need.Draft;
        need = Need.Nothing;
        if (source.CaptureFits() is { } fits)
            BeginFits(fits, isDraft, isFirstRound: true);
        else
            BeginPicture(isDraft);
    }

    private void BeginFits(Deferred<Action> fits, bool isDraft, bool isFirstRound) => Run(new(isDraft, clock.Now), cancellation =>
    {
        Action apply = fits.Get(cancellation);
        return () =>
        {
            apply();
            if (job is not null)
                return;

            // A fit may leave a window to be fitted. After that comes a picture, or else a long drag would get none.
            if (isFirstRound && need == Need.Nothing && source.CaptureFits() is { } more)
                BeginFits(more, isDraft, isFirstRound: false);
            else
                BeginPicture(isDraft);
        };
    });

    private void BeginPicture(bool isDraft)
    {
        TimeSpan began = clock.Now;
        PictureRequest? request;
        try
        {
            request = source.Capture(isHurried: isDraft && drafts.AreHurried);
        }
        catch (InputException error)
        {
            source.Fail(error);
            return;
        }

        if (request is null)
            return;

        Job started = new(isDraft, clock.Now) { Capturing = clock.Now - began };
        DraftQuality quality = drafts.Quality;
        double? filmstripScale = FilmstripScale;
        Run(started, cancellation =>
        {
            TimeSpan waited = clock.Now;
            Scene scene = request.Scene.Get(cancellation);
            started.Built = new(scene, clock.Now - waited);
            Scene[] steps = isDraft || filmstripScale is not null ? [] : quality.StepsToward(scene);
            RenderedPicture rendered = isDraft
                ? new(request.Revision, Renderer.Render(quality.Apply(scene, cancellation), 1, cancellation), IsDraft: true)
                : DrawInFull(started, request, steps, filmstripScale ?? 1, cancellation);
            TimeSpan time = clock.Now - started.Start;
            return () => Deliver(started, rendered, time);
        });
    }

    private RenderedPicture DrawInFull(Job started, PictureRequest request, Scene[] steps, double scale, CancellationToken cancellation)
    {
        foreach (Scene step in steps)
        {
            RenderedPicture early = new(request.Revision, Renderer.Render(step, 1, cancellation), IsDraft: true);
            clock.Post(() => ShowEarly(started, early));
        }

        Scene scene = request.Scene.Get(cancellation);
        Picture picture = Renderer.Render(SceneShrinker.Shrink(scene, scale), Renderer.DefaultSamples, cancellation);
        return new(request.Revision, picture, IsDraft: false)
        {
            EmptinessCause = request.EmptinessTest.Run(scene, picture, cancellation),
            Warning = request.Warnings.Get(cancellation).FirstOrDefault(),
        };
    }

    /// <param name="started">The job.</param>
    /// <param name="work">Runs in the background, and returns what is left to do on the model's thread.</param>
    private void Run(Job started, Func<CancellationToken, Action> work)
    {
        job = started;
        if (need != Need.Nothing && started.IsDraft)
            draftAlarm.Set(draftTimeout);

        runInBackground(() =>
        {
            Action conclude;
            try
            {
                using AmbientCancellation scope = AmbientCancellation.Enter(started.Cancellation.Token);
                conclude = work(started.Cancellation.Token);
            }
            catch (InputException error)
            {
                conclude = () => source.Fail(error);
            }
            catch (Exception fault)
            {
                // A fault in code surfaces on the model's thread, as an event handler's would. A cancelled job is never concluded.
                conclude = () => ExceptionDispatchInfo.Throw(fault);
            }

            clock.Post(() => Finish(started, conclude));
        });
    }

    private void ShowEarly(Job of, RenderedPicture picture)
    {
        if (of == job)
            source.Show(picture);
    }

    private void Finish(Job finished, Action conclude)
    {
        finished.Cancellation.Dispose();
        if (finished != job)
            return;

        job = null;
        draftAlarm.Cancel();
        if (need != Need.Nothing)
            Request(need);

        conclude();
    }

    private void Deliver(Job finished, RenderedPicture rendered, TimeSpan time)
    {
        Learn(finished, time);
        if (!finished.IsDraft)
            lastFullTime = finished.Capturing + time;

        bool isCurrent = need == Need.Nothing;
        draftTimeout = isCurrent || 2 * time < UsualDraftTimeout ? UsualDraftTimeout : 2 * time;
        if (finished.IsDraft && isCurrent && !IsAnimating)
            restAlarm.Set(lastChange!.Value + RestTime - clock.Now);

        source.Show(rendered with { IsCurrent = isCurrent });
    }

    /// <summary>Notes how long a job took, or had taken when it was given up.</summary>
    private void Learn(Job ended, TimeSpan time)
    {
        TimeSpan building = ended.Built?.Time ?? time;
        drafts.AreHurried |= ended.Capturing + building > Drafts.SlowDescription;
        if (ended is { IsDraft: true, Built.Scene: var scene })
            drafts.Learn(scene, ended.Capturing + building, time - building);
    }

    /// <summary>Drops a slow, stale draft. The next is cheaper and has more time, so that one of them finishes.</summary>
    private void DropSlowDraft()
    {
        Learn(job!, clock.Now - job!.Start);
        CancelJob();
        draftTimeout = 2 * draftTimeout < LeastLongTimeout ? LeastLongTimeout : 2 * draftTimeout;
        Begin();
    }

    private void CancelJob()
    {
        job?.Cancellation.Cancel();
        job = null;
        draftAlarm.Cancel();
    }

    private sealed record BuiltScene(Scene Scene, TimeSpan Time);

    /// <summary>Work in the background: a picture, or the fits before one.</summary>
    private sealed class Job(bool isDraft, TimeSpan start)
    {
        private volatile BuiltScene? built;

        public bool IsDraft => isDraft;

        public TimeSpan Start => start;

        /// <summary>The time that the model's thread spent on it before the start.</summary>
        public TimeSpan Capturing { get; init; }

        public CancellationTokenSource Cancellation { get; } = new();

        /// <summary>Set in the background once the geometry is there.</summary>
        public BuiltScene? Built { get => built; set => built = value; }
    }
}

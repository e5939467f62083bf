using System.Runtime.ExceptionServices;
using Vitrine.Exhibits.Animations;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction.Drawing;

/// <summary>
/// Keeps a picture up to date: drafts while things move, and the full picture at rest. It lives on the model's thread and draws
/// in the background. When the picture is up to date it holds no timer and no thread.
/// </summary>
internal sealed class RenderLoop : IDisposable
{
    /// <summary>Changes closer together than this are one movement.</summary>
    private static readonly TimeSpan RestTime = TimeSpan.FromMilliseconds(150);

    /// <summary>A full picture that takes less than this needs no draft before it.</summary>
    private static readonly TimeSpan QuickPictureTime = TimeSpan.FromMilliseconds(100);

    /// <summary>How long a stale draft may go on before it is dropped.</summary>
    private static readonly TimeSpan FirstDraftTimeout = TimeSpan.FromMilliseconds(250);

    private readonly Clock clock;
    private readonly Action<Action> runInBackground;
    private readonly Func<bool, ViewSnapshot?> takeSnapshot;
    private readonly Action<RenderedPicture> show;
    private readonly Action<InputException> fail;
    private readonly Drafts drafts = new();
    private readonly Alarm restAlarm, draftAlarm;
    private Job? job;
    private Need need;
    private bool isPosted;
    private TimeSpan? lastChange, lastFullTime;
    private TimeSpan draftTimeout = FirstDraftTimeout;

    public RenderLoop(
        Clock clock,
        Action<Action> runInBackground,
        Func<bool, ViewSnapshot?> takeSnapshot,
        Action<RenderedPicture> show,
        Action<InputException> fail)
    {
        this.clock = clock;
        this.runInBackground = runInBackground;
        this.takeSnapshot = takeSnapshot;
        this.show = show;
        this.fail = fail;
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
            CancelJob();
        else if (job is not null && !draftAlarm.IsSet)
            draftAlarm.Set(job.Start + draftTimeout - clock.Now);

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
        draftTimeout = FirstDraftTimeout;
    }

    public void Dispose()
    {
        Abandon();
        restAlarm.Dispose();
        draftAlarm.Dispose();
    }

    // Posted, so that all the changes made in one turn of the model's thread share a snapshot.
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
        TimeSpan began = clock.Now;
        ViewSnapshot? snapshot;
        try
        {
            snapshot = takeSnapshot(isDraft && drafts.AreHurried);
        }
        catch (InputException error)
        {
            fail(error);
            return;
        }

        if (snapshot is null)
            return;

        drafts.AreHurried |= clock.Now - began > Drafts.SlowDescription;
        double scale = FilmstripScale ?? 1;
        Func<Scene> prepare = isDraft ? drafts.Prepare(snapshot.Scene) : () => Drafts.Shrink(snapshot.Scene, scale);
        Scene[] steps = isDraft || FilmstripScale is not null ? [] : drafts.StepsToward(snapshot.Scene);
        Job started = job = new(snapshot, isDraft, clock.Now - began, clock.Now, new());
        runInBackground(() =>
        {
            Action conclude = Draw(started, steps, prepare);
            clock.Post(() => Finish(started, conclude));
        });
    }

    /// <summary>Runs in the background, and returns what is left to do on the model's thread.</summary>
    private Action Draw(Job started, Scene[] steps, Func<Scene> prepare)
    {
        try
        {
            CancellationToken cancellation = started.Cancellation.Token;
            foreach (Scene step in steps)
            {
                Picture coarse = Renderer.Render(step, 1, cancellation);
                RenderedPicture early = new(started.Snapshot, coarse, IsDraft: true, IsCurrent: true, null);
                clock.Post(() => ShowEarly(started, early));
            }

            Picture picture = Renderer.Render(prepare(), started.IsDraft ? 1 : Renderer.DefaultSamples, cancellation);
            Func<string>? explain = started.IsDraft ? null : started.Snapshot.TestForEmptiness(picture, cancellation);
            TimeSpan time = clock.Now - started.Start;
            return () => Deliver(started, picture, explain, time);
        }
        catch (InputException error)
        {
            return () => fail(error);
        }
        catch (Exception fault)
        {
            // A fault in code surfaces on the model's thread, as an event handler's would. A cancelled job is never concluded.
            return () => ExceptionDispatchInfo.Throw(fault);
        }
    }

    private void ShowEarly(Job of, RenderedPicture picture)
    {
        if (of == job)
            show(picture);
    }

    private void Finish(Job finished, Action conclude)
    {
        finished.Cancellation.Dispose();
        if (finished != job)
            return;

        job = null;
        draftTimeout = FirstDraftTimeout;
        draftAlarm.Cancel();
        if (need != Need.Nothing)
            Request(need);

        conclude();
    }

    private void Deliver(Job finished, Picture picture, Func<string>? explain, TimeSpan time)
    {
        if (finished.IsDraft)
            drafts.Learn(finished.Snapshot.Scene, finished.Describing, time);
        else
            lastFullTime = time;

        bool isCurrent = need == Need.Nothing;
        if (finished.IsDraft && isCurrent && !IsAnimating)
            restAlarm.Set(lastChange!.Value + RestTime - clock.Now);

        show(new(finished.Snapshot, picture, finished.IsDraft, isCurrent, explain));
    }

    /// <summary>
    /// Drops a stale draft that takes too long. The next is smaller and has twice the time, so that one of them finishes.
    /// </summary>
    private void DropSlowDraft()
    {
        drafts.Learn(job!.Snapshot.Scene, job.Describing, clock.Now - job.Start);
        draftTimeout *= 2;
        CancelJob();
        Begin();
    }

    private void CancelJob()
    {
        job?.Cancellation.Cancel();
        job = null;
        draftAlarm.Cancel();
    }

    private sealed record Job(
        ViewSnapshot Snapshot, bool IsDraft, TimeSpan Describing, TimeSpan Start, CancellationTokenSource Cancellation);
}

namespace Vitrine.App.Desktop.Work;

/// <summary>Runs the work that may compute geometry, which can take seconds and so never belongs on the UI thread.</summary>
internal sealed class BackgroundJobs(TaskScheduler scheduler)
{
    // Each job has a thread of its own, so that one that is slow to stop holds up no other.
    private const TaskCreationOptions Options = TaskCreationOptions.LongRunning | TaskCreationOptions.HideScheduler;

    /// <summary>Starts a job. It must not touch a view or an exhibit that is in a window.</summary>
    public Task<T> Run<T>(Func<T> job, CancellationToken cancellation) => Task.Factory.StartNew(job, cancellation, Options, scheduler);
}

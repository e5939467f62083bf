namespace Vitrine.Desktop.Tests.Support;

/// <summary>Runs each task on a thread of its own, except while it is closed: tasks then wait until it opens.</summary>
internal sealed class GatedScheduler : TaskScheduler
{
    private readonly Lock gate = new();
    private List<Task>? held;

    public int HeldCount => GetScheduledTasks().Count();

    public void Close()
    {
        lock (gate)
            held ??= [];
    }

    public void Open()
    {
        lock (gate)
        {
            held?.ForEach(Start);
            held = null;
        }
    }

    protected override void QueueTask(Task task)
    {
        lock (gate)
        {
            if (held is null)
                Start(task);
            else
                held.Add(task);
        }
    }

    protected override bool TryExecuteTaskInline(Task task, bool taskWasPreviouslyQueued) => false;

    protected override IEnumerable<Task> GetScheduledTasks()
    {
        lock (gate)
            return [.. held ?? []];
    }

    private void Start(Task task) => new Thread(() => TryExecuteTask(task)) { IsBackground = true }.Start();
}

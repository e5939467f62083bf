using Vitrine.Exhibits.Animations;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction.Input;

/// <summary>A task that waits for the next press in the main or the auxiliary view.</summary>
internal sealed record OneShot(MouseTask Task, bool IsAuxiliary);

/// <summary>A button that is down.</summary>
/// <param name="Task">The task that took the press.</param>
/// <param name="Press">The press.</param>
/// <param name="Start">Where it was, in the display's pixels.</param>
/// <param name="Animator">What played at the press. A click ends only that, not an animation that its own task starts.</param>
internal sealed record Drag(MouseTask Task, PointerInput Press, PixelPoint Start, Animator? Animator)
{
    public PointerPane Pane => Press.Pane;

    public bool HasMoved { get; set; }
}

/// <summary>
/// The mouse tasks of a <see cref="Display"/>: a default for each view, a one-shot task, and the one that holds the drag. A task that
/// loses its place is told so.
/// </summary>
internal sealed class MouseTaskSet(DisplayPanes panes, DisplayNotifier notifier)
{
    public MouseTask? MouseTask
    {
        get;
        set => SetDefault(ref field, value, isAuxiliary: false);
    }

    public MouseTask? AuxiliaryMouseTask
    {
        get;
        set => SetDefault(ref field, panes.Auxiliary is null ? null : value, isAuxiliary: true);
    }

    public OneShot? OneShot { get; set; }

    public Drag? Drag { get; set; }

    /// <summary>The task that is offered the next press in a view.</summary>
    public MouseTask? For(bool isAuxiliary)
    {
        if (OneShot is { } waiting)
            return waiting.IsAuxiliary == isAuxiliary ? waiting.Task : null;

        return isAuxiliary ? AuxiliaryMouseTask : MouseTask;
    }

    /// <summary>Makes the task that the exhibit offers as the default of a view, if any.</summary>
    public MouseTask? CreateDefault(bool isAuxiliary) =>
        panes.Main?.MouseTools.FirstOrDefault(tool => tool.IsDefault && tool.IsAuxiliary == isAuxiliary)?.CreateTask();

    public void CancelOneShot()
    {
        if (OneShot is not { Task: var task })
            return;

        OneShot = null;
        if (Drag?.Task == task)
            Drag = null;

        task.OnCancel();
        notifier.Announce(null);
    }

    public void CancelDrag()
    {
        MouseTask? task = Drag?.Task;
        Drag = null;
        task?.OnCancel();
    }

    private void SetDefault(ref MouseTask? task, MouseTask? next, bool isAuxiliary)
    {
        if (OneShot?.IsAuxiliary == isAuxiliary)
            CancelOneShot();

        if (Drag?.Pane.IsAuxiliary == isAuxiliary)
            CancelDrag();
        else if (task != next)
            task?.OnCancel();

        notifier.Set(ref task, next, isAuxiliary ? nameof(AuxiliaryMouseTask) : nameof(MouseTask));
        notifier.Announce(null);
    }
}

using Vitrine.Exhibits.Animations;
using Vitrine.Scenes;

namespace Vitrine.Exhibits.Interaction.Input;

/// <summary>
/// The part of a <see cref="Display"/> that follows the pointer, and passes input to the divider, a mouse task or the camera.
/// </summary>
/// <param name="panes">Says which view is under the pointer.</param>
/// <param name="tasks">The mouse tasks.</param>
/// <param name="player">Makes way for input.</param>
/// <param name="notifier">Hears of changes.</param>
/// <param name="createInput">Makes what a task is told of the pointer at a place in a pane.</param>
internal sealed class InputRouter(
    DisplayPanes panes,
    MouseTaskSet tasks,
    AnimationPlayer player,
    DisplayNotifier notifier,
    Func<PointerPane, PixelPoint, PointerInput> createInput)
{
    /// <summary>In points: a pointer that moves less than this between press and release has clicked.</summary>
    private const double ClickTolerance = 4;

    private PixelPoint position;
    private bool isMovingDivider;

    /// <summary>The pane under the pointer, or that of the drag under way; null while the pointer is elsewhere.</summary>
    public PointerPane? HoveredPane { get; private set; }

    public string PointerText { get; private set => notifier.Set(ref field, value); } = "";

    public bool HasInertia { get; set; } = true;

    public bool IsButtonDown => tasks.Drag is not null || isMovingDivider;

    /// <summary>The cursor of the drag under way, or else of whatever would take a press.</summary>
    public DisplayCursor Cursor
    {
        get
        {
            if (tasks.Drag is { } drag)
                return drag.Task.Cursor;

            if (isMovingDivider || (HoveredPane is not null && panes.IsOnDivider(position.X, position.Y)))
                return panes.AreSideBySide ? DisplayCursor.ResizeLeftRight : DisplayCursor.ResizeUpDown;

            return tasks.For(HoveredPane?.IsAuxiliary ?? tasks.OneShot?.IsAuxiliary ?? false)?.Cursor ?? DisplayCursor.Arrow;
        }
    }

    public void PointerDown(double x, double y, PointerButton button, HeldKeys keys, int clickCount)
    {
        if (IsButtonDown)
            return;

        player.YieldToInput();
        if (Track(x, y) is not { } pane)
            return;

        if (button == PointerButton.Left && panes.IsOnDivider(x, y))
            isMovingDivider = true;
        else if (tasks.OneShot is { } waiting && waiting.IsAuxiliary != pane.IsAuxiliary)
            notifier.Announcement = Texts.Find(waiting.IsAuxiliary ? "display.useAuxiliary" : "display.useMain");
        else
            RunTask(() => Press(createInput(pane, position).WithPress(button, keys, clickCount)));

        notifier.RefreshStatus();
    }

    public void PointerMove(double x, double y)
    {
        if (Track(x, y) is not { } pane)
            return;

        if (isMovingDivider)
        {
            panes.MoveDivider(x, y);
        }
        else if (tasks.Drag is { } drag)
        {
            drag.HasMoved |= double.Hypot(x - drag.Start.X, y - drag.Start.Y) > ClickTolerance * panes.PointSize;
            RunTask(() => drag.Task.OnDrag(InputDuring(drag)));
        }
        else if (tasks.For(pane.IsAuxiliary) is { } task)
        {
            RunTask(() => task.OnHover(createInput(pane, position)));
        }

        notifier.RefreshStatus();
    }

    public void PointerUp(double x, double y, PointerButton button)
    {
        if ((x, y) != (position.X, position.Y))
            PointerMove(x, y);

        isMovingDivider &= button != PointerButton.Left;
        if (tasks.Drag is { } drag && drag.Press.Button == button)
        {
            tasks.Drag = null;
            RunTask(() => drag.Task.OnRelease(InputDuring(drag)));
            if (tasks.OneShot?.Task == drag.Task && !drag.Task.WantsMoreClicks)
                tasks.OneShot = null;

            if (!drag.HasMoved && player.Animator == drag.Animator)
                player.Animator?.Stop();
        }

        notifier.RefreshStatus();
    }

    public void PointerLeave()
    {
        tasks.CancelDrag();
        if (HoveredPane is not null)
            tasks.For(HoveredPane.IsAuxiliary)?.OnLeave();

        ForgetPointer();
        notifier.RefreshStatus();
    }

    public void Zoom(double x, double y, double factor)
    {
        player.YieldToInput();
        if (Track(x, y) is { } pane)
            Navigation.Zoom(pane.View, pane.Viewport, pane.ToLocal(position), factor);

        notifier.RefreshStatus();
    }

    /// <summary>Moves the camera of the view under the pointer, or else of the main view.</summary>
    /// <returns>False if the display has no view or no size.</returns>
    public bool MoveCamera(DisplayKey key, HeldKeys keys)
    {
        if (panes.Main is null || !panes.HasSize)
            return false;

        player.YieldToInput();
        PointerPane pane = (HoveredPane is null ? panes.MainPane() : panes.PaneAt(position.X, position.Y))!;
        Navigation.Press(pane.View, pane.Viewport, key, keys);
        notifier.RefreshStatus();
        return true;
    }

    public void ResetCameras()
    {
        player.YieldToInput();
        Array.ForEach(panes.Main?.WithAuxiliary ?? [], Navigation.Reset);
        notifier.RefreshStatus();
    }

    /// <summary>Cancels a drag, lets go of the divider and stops a coasting camera.</summary>
    public void EndGestures()
    {
        tasks.CancelDrag();
        isMovingDivider = false;
        player.Coasting.Stop();
    }

    /// <summary>Forgets which pane the pointer is over, since the panes have changed.</summary>
    public void ForgetPane()
    {
        HoveredPane = null;
        isMovingDivider = false;
    }

    public void ForgetPointer()
    {
        ForgetPane();
        PointerText = "";
    }

    /// <summary>Notes where the pointer is, and gives its pane; or null if there is none.</summary>
    private PointerPane? Track(double x, double y)
    {
        if (!double.IsFinite(x + y) || panes.PaneAt(x, y) is not { } pane)
            return null;

        if (tasks.Drag is null && HoveredPane is not null && HoveredPane.IsAuxiliary != pane.IsAuxiliary)
            tasks.For(HoveredPane.IsAuxiliary)?.OnLeave();

        HoveredPane = tasks.Drag?.Pane ?? pane;
        position = new(x, y);
        PointerText = HoveredPane.Describe(position);
        return HoveredPane;
    }

    private void Press(PointerInput input)
    {
        notifier.Announcement = null;
        Animator? playing = player.Animator;
        MouseTask? task = tasks.For(input.Pane.IsAuxiliary);
        if (task is null || !task.OnPress(input))
        {
            task = Navigation.TaskFor(input, HasInertia ? player.Coasting : null);
            task.OnPress(input);
        }

        tasks.Drag = new(task, input, position, playing);
    }

    private PointerInput InputDuring(Drag drag) =>
        createInput(drag.Pane, position).WithPress(drag.Press.Button, drag.Press.Keys, drag.Press.ClickCount);

    /// <summary>A task that is led to a bad value says so in the status bar.</summary>
    private void RunTask(Action call)
    {
        try
        {
            call();
        }
        catch (InputException error)
        {
            notifier.Announcement = error.Message;
        }
    }
}

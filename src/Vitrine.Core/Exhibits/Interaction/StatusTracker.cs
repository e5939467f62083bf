using Vitrine.Exhibits.Interaction.Drawing;
using Vitrine.Exhibits.Interaction.Input;

namespace Vitrine.Exhibits.Interaction;

/// <summary>The properties of a <see cref="Display"/> that follow from the state of its other parts, which it only reads.</summary>
internal sealed class StatusTracker(
    DisplayPanes panes, PictureUpdater pictures, AnimationPlayer player, MouseTaskSet tasks, InputRouter input, DisplayNotifier notifier)
{
    public DisplayStatus Status { get; private set => notifier.Set(ref field, value); }

    public string StatusText { get; private set => notifier.Set(ref field, value); } = "";

    public string Hint { get; private set => notifier.Set(ref field, value); } = "";

    public DisplayCursor Cursor { get; private set => notifier.Set(ref field, value); }

    public bool IsInteracting { get; private set => notifier.Set(ref field, value); }

    public void Refresh()
    {
        Status = ChooseStatus();
        StatusText = notifier.Announcement ?? ChooseStatusText();
        Hint = ChooseHint();
        Cursor = Status == DisplayStatus.AnimationRunning ? DisplayCursor.Busy : input.Cursor;
        IsInteracting = input.IsButtonDown || player.Coasting.IsActive;
    }

    private static string Text(string key) => Texts.Find("display." + key)!;

    private DisplayStatus ChooseStatus()
    {
        if (player.Animator is { } animator)
            return animator.IsPaused ? DisplayStatus.AnimationPaused : DisplayStatus.AnimationRunning;

        if (panes.Main is null)
            return DisplayStatus.Empty;

        return tasks.OneShot is null ? DisplayStatus.Idle : DisplayStatus.OneShotMouseTask;
    }

    private string ChooseStatusText()
    {
        if (panes.Main is not { } view)
            return Text("empty");

        if (player.Animator is { } animator)
            return animator.StatusText?.Invoke(animator) ?? Text(animator.IsPaused ? "paused" : "running");

        if (tasks.OneShot is { } waiting)
            return waiting.Task.StatusText ?? Text("waiting");

        string? warning = pictures.IsDrawing ? null : pictures.Warning;
        return warning ?? tasks.MouseTask?.StatusText ?? view.StatusText ?? view.Exhibit.Title;
    }

    private string ChooseHint()
    {
        if ((input.HoveredPane?.View ?? panes.Main) is not { } view)
            return "";

        string navigation = Text(Navigation.IsFlat(view) ? "hint.flat" : "hint.space");
        return tasks.MouseTask?.Hint is { } more ? $"{navigation}, {more}" : navigation;
    }
}

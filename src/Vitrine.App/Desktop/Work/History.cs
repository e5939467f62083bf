using System.ComponentModel;
using Avalonia.Threading;
using CommunityToolkit.Mvvm.ComponentModel;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits.Interaction;

namespace Vitrine.App.Desktop.Work;

/// <summary>Decides when a window's changes become a step to undo, and autosaves each step.</summary>
internal sealed class History : ObservableObject
{
    private readonly DispatcherTimer restTimer = new() { Interval = TimeSpan.FromMilliseconds(500) };
    private readonly UndoStack steps = new();
    private readonly Display display;
    private readonly Func<UndoSnapshot> takeSnapshot;
    private readonly AutosaveSlot slot;
    private readonly Notice notice;
    private object? lastEditKey;
    private bool hasWarnedOfAutosave;

    public History(Display display, Func<UndoSnapshot> takeSnapshot, AutosaveSlot slot, Notice notice)
    {
        this.display = display;
        this.takeSnapshot = takeSnapshot;
        this.slot = slot;
        this.notice = notice;
        restTimer.Tick += (_, _) => OnRest();
        display.PropertyChanged += OnDisplayChanged;
    }

    public bool CanUndo => steps.CanUndo;

    public bool CanRedo => steps.CanRedo;

    /// <summary>Whether the view of an undone or redone step is being made. The view on screen is then out of date.</summary>
    public bool IsRestoring { get; set; }

    /// <summary>Goes back (−1) or forward (1), and gives the step to restore; null at the end.</summary>
    public UndoSnapshot? Move(int direction)
    {
        Commit();
        UndoSnapshot? step = steps.Move(direction);
        OnStepsChanged();
        return step;
    }

    /// <summary>Ends the present step before an edit, unless that has the same key as the last one.</summary>
    public void BeginEdit(object key)
    {
        if (!key.Equals(lastEditKey))
            Commit();

        lastEditKey = key;
    }

    /// <summary>Records what has changed, unless a drag or an animation is still changing it.</summary>
    public void Commit()
    {
        restTimer.Stop();
        if (!display.IsInteracting)
            RecordChanges();
    }

    /// <summary>Commits once nothing has changed for half a second.</summary>
    public void CommitAtRest()
    {
        restTimer.Stop();
        restTimer.Start();
    }

    /// <summary>Records a view that has just been installed.</summary>
    public void RecordNewView() => notice.Try(() =>
    {
        UndoSnapshot step = takeSnapshot();
        if (IsRestoring)
            steps.ReplaceCurrent(step);
        else
            steps.Push(step);

        _ = Autosave(step);
        OnStepsChanged();
    });

    /// <summary>Records the last changes, and stops following the display.</summary>
    public void Close()
    {
        Commit();
        display.PropertyChanged -= OnDisplayChanged;
    }

    // A camera that is about to be fitted belongs to the same step as the change that asked for it.
    private void OnRest()
    {
        if (display.Exhibit is not { Fits.AreWaiting: true } || !display.IsDrawing)
            Commit();
    }

    private void RecordChanges()
    {
        if (display.View is null || display.Animator is not null || IsRestoring)
            return;

        lastEditKey = null;
        notice.Try(() =>
        {
            UndoSnapshot step = takeSnapshot();
            if (steps.Push(step))
                _ = Autosave(step);
        });
        OnStepsChanged();
    }

    private async Task Autosave(UndoSnapshot step)
    {
        if (await slot.Write(step.Bytes) is not { } reason || hasWarnedOfAutosave)
            return;

        hasWarnedOfAutosave = true;
        notice.ShowError(Strings.Get("cannotAutosave", reason));
    }

    private void OnDisplayChanged(object? sender, PropertyChangedEventArgs e)
    {
        // What came before a drag is a step of its own.
        if (e.PropertyName is nameof(Display.IsInteracting) && display.IsInteracting)
            RecordChanges();
        else if (e.PropertyName is nameof(Display.IsInteracting) or nameof(Display.Animator))
            CommitAtRest();
    }

    private void OnStepsChanged()
    {
        OnPropertyChanged(nameof(CanUndo));
        OnPropertyChanged(nameof(CanRedo));
    }
}

using Avalonia.Threading;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Wording;

namespace Vitrine.App.Desktop.Work;

internal sealed partial class Workspace
{
    private readonly DispatcherTimer settling = new() { Interval = TimeSpan.FromMilliseconds(500) };
    private readonly History history = new();
    private readonly AutosaveSlot slot;
    private object? lastEdit;
    private int? travelTicket;
    private bool hasWarnedOfAutosave;

    public bool CanUndo => history.CanUndo;

    public bool CanRedo => history.CanRedo;

    /// <summary>While a step of the history is on its way, the view on screen is no longer the present step.</summary>
    private bool IsTravelling => travelTicket == ticket && IsLoading;

    /// <summary>Undoes (−1) or redoes (1) a step.</summary>
    public Task Travel(int direction)
    {
        Display.KeyDown(Exhibits.Interaction.DisplayKey.Escape);
        Commit();
        if (history.Move(direction) is not { } step)
            return Task.CompletedTask;
        OnHistoryChanged();
        string? subject = View?.Exhibit.Name;
        travelTicket = ticket + 1;
        return Open(() =>
        {
            Exhibits.View view = step.Open();
            return new(view) { Path = step.Path, IsRevision = view.Exhibit.Name == subject };
        });
    }

    /// <summary>Records and autosaves what has changed, unless a drag or an animation is still changing it.</summary>
    public void Commit()
    {
        settling.Stop();
        if (!Display.IsInteracting)
            CommitNow();
    }

    private void CommitNow()
    {
        if (View is null || Display.Animator is not null || IsTravelling || isDisposed)
            return;
        lastEdit = null;
        Notice.Try(() =>
        {
            if (UndoSnapshot.Of(View, Path) is var step && history.Record(step))
                _ = Autosave(step);
        });
        OnHistoryChanged();
    }

    private void RecordArrival() => Notice.Try(() =>
    {
        UndoSnapshot step = UndoSnapshot.Of(View!, Path);
        if (IsTravelling)
            history.Amend(step);
        else
            history.Record(step);
        _ = Autosave(step);
        OnHistoryChanged();
    });

    private void AwaitRest()
    {
        settling.Stop();
        settling.Start();
    }

    private async Task Autosave(UndoSnapshot step)
    {
        if (await slot.Write(step.Bytes) is not { } fault || hasWarnedOfAutosave)
            return;
        hasWarnedOfAutosave = true;
        Notice.Complain(Strings.Get("cannotAutosave", fault));
    }

    private void OnHistoryChanged()
    {
        OnPropertyChanged(nameof(CanUndo));
        OnPropertyChanged(nameof(CanRedo));
    }
}

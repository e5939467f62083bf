using Avalonia.Threading;
using CommunityToolkit.Mvvm.ComponentModel;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.Work;

/// <summary>The work in one window: the view on display, its file and its history. It lives on the UI thread.</summary>
internal sealed partial class Workspace : ObservableObject, IDisposable
{
    private const int MostWarningsShown = 3;

    private readonly BackgroundJobs jobs;
    private LinkedWindows linked;
    private CancellationTokenSource? loading;
    private ViewWindow? firstWindow;
    private bool isChangePosted, isDisposed;

    public Workspace(AutosaveSlot slot, BackgroundJobs jobs)
    {
        this.jobs = jobs;
        linked = new(this);
        History = new(Display, () => UndoSnapshot.Of(View!, Path), slot, Notice);
        Display.Layout.ShowsStatusBar = false;
    }

    /// <summary>Raised after the view has changed or been replaced: once for all changes that came together.</summary>
    public event Action? Changed;

    public Display Display { get; } = new(context: new AvaloniaSynchronizationContext());

    public Notice Notice { get; } = new();

    public History History { get; }

    /// <summary>Null only until the first view is loaded.</summary>
    public View? View => Display.View;

    /// <summary>The file that Save writes to, or null.</summary>
    [ObservableProperty]
    public partial string? Path { get; set; }

    /// <summary>Whether another view is being made.</summary>
    [ObservableProperty]
    public partial bool IsLoading { get; private set; }

    /// <summary>Whether the picture is changing, so that other work should leave it the cores.</summary>
    public bool IsActive => IsLoading || Display.IsDrawing || Display.IsInteracting || Display.Status == DisplayStatus.AnimationRunning;

    /// <summary>Whether the picture was framed to fit, and the user has not zoomed or panned since.</summary>
    public bool IsFitted => View is { Exhibit.DefaultCamera.Window: null } view && view.Camera.Window == firstWindow;

    /// <summary>
    /// Makes a view and its geometry in the background and shows it, unless another is asked for meanwhile. If that fails, the old
    /// view stays.
    /// </summary>
    /// <param name="create">Makes the view, on another thread. Its token is cancelled when the view is no longer wanted.</param>
    /// <param name="onError">Takes any error in place of the <see cref="Notice"/>.</param>
    /// <returns>Whether the view is shown.</returns>
    public Task<bool> Open(Func<CancellationToken, LoadedView> create, Action<Exception>? onError = null) =>
        Load(cancellation => Make(create, cancellation), onError, isFromHistory: false);

    /// <summary>Shows a view that is already being made, as <see cref="Open"/> does.</summary>
    public Task<bool> ShowWhenReady(Task<LoadedView> view) => Load(_ => view, onError: null, isFromHistory: false);

    /// <summary>Undoes (−1) or redoes (1) a step.</summary>
    public Task MoveInHistory(int direction)
    {
        Display.KeyDown(DisplayKey.Escape);
        if (History.Move(direction) is not { } step)
            return Task.CompletedTask;

        string? shownName = View?.Exhibit.Name;
        LoadedView Restore(CancellationToken _)
        {
            View view = step.Open();
            return new(view) { Path = step.Path, IsNewVersion = view.Exhibit.Name == shownName };
        }

        return Load(cancellation => Make(Restore, cancellation), onError: null, isFromHistory: true);
    }

    /// <summary>Gives up any view that is being made.</summary>
    public void CancelLoading()
    {
        loading?.Cancel();
        EndLoading();
    }

    /// <summary>Runs a job in the background, on a copy of the view as it is now. The view itself may change meanwhile.</summary>
    /// <exception cref="InputException">The exhibit cannot be saved, and so cannot be copied.</exception>
    public Task<T> RunOnCopy<T>(Func<View, T> job, CancellationToken cancellation = default)
    {
        UndoSnapshot snapshot = UndoSnapshot.Of(View!);
        return jobs.Run(
            () =>
            {
                View copy = snapshot.Open();
                cancellation.ThrowIfCancellationRequested();
                return job(copy);
            },
            cancellation);
    }

    /// <summary>Shows a view at once, as a step that can be undone.</summary>
    public void Show(LoadedView loaded)
    {
        View? old = View;
        Display.Stop();
        History.Commit();
        if (old is not null)
            Notice.Dismiss();

        Install(loaded.View);
        Path = loaded.Path;
        History.RecordNewView();
        if (old is not null && old.Exhibit != loaded.View.Exhibit)
            LeaveExhibit(old, loaded.IsNewVersion);

        if (!loaded.IsNewVersion)
            HeapTrimmer.Trim();

        // Only now, so that the step just recorded is not a frame of the opening.
        if (loaded.PlaysOpening)
            Display.Install(loaded.View);

        Display.StopsAnimationsOnResize = false;
        ShowWarnings(loaded.Warnings);
    }

    /// <summary>Shows another window's exhibit in a view like its own. The two are then <see cref="LinkedWindows"/>.</summary>
    public void Join(Workspace other, bool sharesCamera)
    {
        if (other.View is not { } view)
            return;

        other.Display.Stop();
        Show(new(new ViewSettings(view).Show(view.Exhibit)) { Path = other.Path });
        linked = other.linked;
        linked.Add(this, sharesCamera ? other : null);
    }

    /// <summary>Changes the view. Changes with the same key in quick succession, as from one slider, are one step to undo.</summary>
    /// <exception cref="InputException">The change is refused.</exception>
    public void Edit(object key, Action<View> change)
    {
        if (View is not { } view)
            return;

        EndOpening();
        History.BeginEdit(key);
        change(view);

        // A new morph range changes no picture, so the view raises no event for it.
        OnViewChanged(view, EventArgs.Empty);
    }

    /// <summary>Changes the view, as one step to undo.</summary>
    /// <exception cref="InputException">The change is refused.</exception>
    public void Edit(Action<View> change) => Edit(new object(), change);

    /// <summary>Completes an exhibit that is still being drawn bit by bit.</summary>
    public void EndOpening()
    {
        if (Display.Animator is { Animation.Name: Animation.CreateName, IsPaused: false })
            Display.Stop();
    }

    public void Dispose()
    {
        CancelLoading();
        Display.Stop();
        History.Close();
        isDisposed = true;
        View?.Changed -= OnViewChanged;
        linked.Remove(this);
        View?.Close();
        Display.Dispose();
    }

    private Task<LoadedView> Make(Func<CancellationToken, LoadedView> create, CancellationToken cancellation)
    {
        var (width, height) = (Display.Width, Display.Height);
        return jobs.Run(() => create(cancellation).WithGeometry(width, height, cancellation), cancellation);
    }

    private async Task<bool> Load(Func<CancellationToken, Task<LoadedView>> start, Action<Exception>? onError, bool isFromHistory)
    {
        using CancellationTokenSource own = new();
        loading?.Cancel();
        loading = own;
        History.IsRestoring = isFromHistory;
        IsLoading = true;
        try
        {
            LoadedView loaded = await start(own.Token);
            own.Token.ThrowIfCancellationRequested();
            Show(loaded);
            return true;
        }
        catch (Exception error)
        {
            if (!own.IsCancellationRequested)
                (onError ?? Notice.ShowError)(error);

            return false;
        }
        finally
        {
            if (loading == own)
                EndLoading();
        }
    }

    private void EndLoading()
    {
        loading = null;
        History.IsRestoring = false;
        IsLoading = false;
    }

    private void Install(View view)
    {
        View?.Changed -= OnViewChanged;
        Display.Install(view, playsOpening: false);
        firstWindow = view.Camera.Window;
        view.Changed += OnViewChanged;
        OnViewChanged(view, EventArgs.Empty);
    }

    private void LeaveExhibit(View old, bool isForNewVersion)
    {
        old.Close();
        if (isForNewVersion)
        {
            linked.FollowNewVersion(this, old.Exhibit);
        }
        else
        {
            linked.Remove(this);
            linked = new(this);
        }
    }

    private void ShowWarnings(IReadOnlyList<string> warnings)
    {
        if (warnings.Count == 0)
            return;

        IEnumerable<string> lines = warnings.Take(MostWarningsShown);
        Notice.ShowError(string.Join('\n', warnings.Count > MostWarningsShown ? lines.Append(Strings.Get("andMore")) : lines));
    }

    private void OnViewChanged(object? sender, EventArgs e)
    {
        linked.ShareCamera(this);
        History.CommitAtRest();
        if (isChangePosted)
            return;

        isChangePosted = true;
        Dispatcher.UIThread.Post(RaiseChanged, DispatcherPriority.Input);
    }

    private void RaiseChanged()
    {
        isChangePosted = false;
        if (!isDisposed)
            Changed?.Invoke();
    }
}

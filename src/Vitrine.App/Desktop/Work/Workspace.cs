using System.ComponentModel;
using Avalonia.Threading;
using CommunityToolkit.Mvvm.ComponentModel;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Wording;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Interaction;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.Work;

/// <summary>The work in one window: the view on display, its history and its autosave. It lives on the UI thread.</summary>
internal sealed partial class Workspace : ObservableObject, IDisposable
{
    private int ticket;
    private bool isRefreshPosted, isDisposed;
    private ViewWindow? firstWindow;

    public Workspace(AutosaveSlot slot)
    {
        this.slot = slot;
        settling.Tick += (_, _) => Commit();
        Display.PropertyChanged += OnDisplayChanged;
        Display.Layout.ShowsStatusBar = false;
    }

    /// <summary>Raised after changes of the view or of which view it is: once for all that came together.</summary>
    public event Action? Changed;

    public Display Display { get; } = new(context: new AvaloniaSynchronizationContext());

    public Notice Notice { get; } = new();

    /// <summary>Null only until the first view arrives.</summary>
    public View? View => Display.View;

    /// <summary>The file that Save writes to, or null.</summary>
    [ObservableProperty]
    public partial string? Path { get; set; }

    /// <summary>Whether another view is on its way.</summary>
    [ObservableProperty]
    public partial bool IsLoading { get; private set; }

    /// <summary>Whether the picture is changing, so that other work should leave it the cores.</summary>
    public bool IsActive => IsLoading || Display.IsDrawing || Display.IsInteracting || Display.Status == DisplayStatus.AnimationRunning;

    /// <summary>Whether the picture was framed to fit, and the user has not zoomed or panned since.</summary>
    public bool IsFitted => View is { Exhibit.DefaultCamera.Window: null } view && view.Camera.Window == firstWindow;

    /// <summary>Makes a view in the background and shows it, or complains and keeps the old.</summary>
    /// <returns>Whether it is on show.</returns>
    public Task<bool> Open(Func<LoadedView> create) => Receive(Prepare(create));

    /// <summary>Begins to make a view, with the geometry that this display will ask of it.</summary>
    public Task<LoadedView> Prepare(Func<LoadedView> create) => LoadedView.Prepare(create, Display.Width, Display.Height);

    /// <summary>Shows a view when it is ready, unless another has been asked for meanwhile.</summary>
    /// <param name="coming">The view.</param>
    /// <param name="refuse">Takes any fault in place of the <see cref="Notice"/>.</param>
    /// <returns>Whether it is on show.</returns>
    public async Task<bool> Receive(Task<LoadedView> coming, Action<Exception>? refuse = null)
    {
        int own = ++ticket;
        IsLoading = true;
        await ((Task)coming).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        if (own != ticket)
            return false;
        try
        {
            Show(await coming);
            return true;
        }
        catch (Exception error)
        {
            (refuse ?? Notice.Complain)(error);
            return false;
        }
        finally
        {
            IsLoading = false;
        }
    }

    /// <summary>Forgets any view that is on its way.</summary>
    public void AbandonLoading() => (ticket, IsLoading) = (ticket + 1, false);

    /// <summary>Shows a view at once, as a step that can be undone.</summary>
    public void Show(LoadedView loaded)
    {
        View? old = View;
        Display.Stop();
        Commit();
        if (old is not null)
            Notice.Dismiss();
        Install(loaded.View);
        Path = loaded.Path;
        RecordArrival();
        if (old is not null && old.Exhibit != loaded.View.Exhibit)
            Leave(old, loaded.IsRevision);
        if (!loaded.IsRevision)
            HeapTrimmer.Sweep();
        if (loaded.PlaysOpening)
            Display.Install(loaded.View);
        Display.StopsAnimationsOnResize = false;
        if (loaded.Warnings.Count > 0)
        {
            Notice.Complain(
                string.Join('\n', loaded.Warnings.Take(3)) + (loaded.Warnings.Count > 3 ? "\n" + Strings.Get("andMore") : ""));
        }
    }

    /// <summary>Changes the view. Changes with the same key in quick succession, as from one slider, are one step to undo.</summary>
    /// <exception cref="InputException">The change is refused.</exception>
    public void Edit(object key, Action<View> change)
    {
        if (View is not { } view)
            return;
        EndOpening();
        if (!key.Equals(lastEdit))
            Commit();
        lastEdit = key;
        change(view);

        // A morph range changes no picture, so the view is silent about it.
        OnViewChanged(view, EventArgs.Empty);
    }

    /// <summary>Completes an exhibit that is still being drawn bit by bit.</summary>
    public void EndOpening()
    {
        if (Display.Animator is { Animation.Name: Animation.CreateName, IsPaused: false })
            Display.Stop();
    }

    public void Dispose()
    {
        AbandonLoading();
        Display.Stop();
        Commit();
        isDisposed = true;
        company.Remove(this);
        View?.Changed -= OnViewChanged;
        View?.Close();
        Display.Dispose();
        settling.Stop();
    }

    private void Install(View view)
    {
        View?.Changed -= OnViewChanged;
        Display.Install(view, playsOpening: false);
        firstWindow = view.Camera.Window;
        view.Changed += OnViewChanged;
        OnViewChanged(view, EventArgs.Empty);
    }

    private void OnViewChanged(object? sender, EventArgs e)
    {
        ShareCamera();
        AwaitRest();
        if (isRefreshPosted)
            return;
        isRefreshPosted = true;
        Dispatcher.UIThread.Post(Refresh, DispatcherPriority.Input);
    }

    private void Refresh()
    {
        isRefreshPosted = false;
        if (!isDisposed)
            Changed?.Invoke();
    }

    private void OnDisplayChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (e.PropertyName is nameof(Display.IsInteracting) && Display.IsInteracting)
            CommitNow();
        else if (e.PropertyName is nameof(Display.IsInteracting) or nameof(Display.Animator) && !isDisposed)
            AwaitRest();
    }
}

using System.Globalization;
using Avalonia;
using Avalonia.Styling;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.ViewModels;
using Vitrine.App.Desktop.Views;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Galleries;

namespace Vitrine.App.Desktop;

/// <summary>A window to open at the start: where its work is autosaved, and the view that is being made for it.</summary>
internal sealed record StartupWindow(AutosaveSlot Slot, Task<LoadedView> View);

/// <summary>The running app: its windows and what they share.</summary>
internal sealed class DesktopApp : IDisposable
{
    private readonly List<MainWindow> windows = [];
    private readonly string? startupError;

    public DesktopApp(AppFolder folder)
    {
        Folder = folder;
        Preferences = Preferences.Load(folder, out string? setAside);
        if (Strings.Languages.Contains(Preferences.Language))
            CultureInfo.CurrentUICulture = CultureInfo.DefaultThreadCurrentUICulture = new(Preferences.Language!);

        startupError = setAside is null ? null : Strings.Get("setAside", setAside);
        Thumbnails = new(folder, () => windows.Exists(window => window.Model.Workspace.IsActive));
    }

    public event Action? PreferencesChanged;

    public AppFolder Folder { get; }

    public Func<MainWindow, ISystemServices> ServicesFor { get; init; } = window => new SystemServices(window);

    public BackgroundJobs Jobs { get; init; } = new(TaskScheduler.Default);

    public Preferences Preferences { get; private set; }

    public Thumbnails Thumbnails { get; }

    public IReadOnlyList<MainWindow> Windows => windows;

    /// <summary>Whether all windows are closing, so that each is to come back next time.</summary>
    public bool IsQuitting { get; set; }

    /// <summary>Begins to make what the first windows show: a given view, or else all autosaved work. It needs no toolkit.</summary>
    public StartupWindow[] PrepareWindows(LoadedView? given)
    {
        AutosaveSlot[] slots = given is null ? AutosaveSlot.TakeAllWithWork(Folder) : [];
        return slots.Length > 0
            ? Array.ConvertAll(slots, slot => Prepare(slot, () => Restore(slot)))
            : [Prepare(AutosaveSlot.TakeEmpty(Folder), () => given ?? DefaultView())];
    }

    public void Start(StartupWindow[] first)
    {
        ApplyTheme();
        foreach (var (slot, view) in first)
            _ = OpenWindow(slot).Model.Workspace.ShowWhenReady(view);

        if (startupError is not null)
            windows[0].Model.Workspace.Notice.ShowError(startupError);
    }

    /// <summary>Shows a new, empty window.</summary>
    public MainWindow OpenWindow(AutosaveSlot? slot = null)
    {
        AutosaveSlot own = slot ?? AutosaveSlot.TakeEmpty(Folder);
        MainWindow window = new(this, new Workspace(own, Jobs));
        window.Closed += (_, _) =>
        {
            windows.Remove(window);
            window.Model.Dispose();
            if (!IsQuitting && windows.Count > 0)
                own.MoveToClosed();

            own.Dispose();
        };
        windows.Add(window);
        window.Show();
        return window;
    }

    public void Quit()
    {
        IsQuitting = true;
        foreach (MainWindow window in windows.ToArray())
            window.Close();
    }

    public void ChangePreferences(Func<Preferences, Preferences> change)
    {
        Preferences = change(Preferences);
        Preferences.Save(Folder);
        ApplyTheme();
        PreferencesChanged?.Invoke();
    }

    /// <summary>Shows an exception that nothing caught, so that the work stays on screen. False if there is no window for it.</summary>
    public bool TryReport(Exception error)
    {
        MainViewModel? front = (windows.Find(window => window.IsActive) ?? windows.FirstOrDefault())?.Model;
        front?.Workspace.Notice.ShowError(error);
        return front is not null;
    }

    public void Dispose() => Thumbnails.Dispose();

    private static LoadedView DefaultView() => new(Catalog.Create(Showpieces.Opening).CreateView());

    private static LoadedView Restore(AutosaveSlot slot)
    {
        try
        {
            return LoadedView.FromFile(slot.Path) with { Path = null };
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return DefaultView() with { Warnings = [Strings.Get("setAside", AppFolder.SetAside(slot.Path))] };
        }
    }

    private StartupWindow Prepare(AutosaveSlot slot, Func<LoadedView> create) =>
        new(slot, Jobs.Run(() => create().WithGeometry(width: 0, height: 0, CancellationToken.None), CancellationToken.None));

    private void ApplyTheme() => Application.Current!.RequestedThemeVariant = Preferences.Theme switch
    {
        Preferences.Light => ThemeVariant.Light,
        Preferences.Dark => ThemeVariant.Dark,
        _ => ThemeVariant.Default,
    };
}

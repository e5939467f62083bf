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

/// <summary>What a window is about to show, and where its work is kept.</summary>
internal sealed record Opening(AutosaveSlot Slot, Task<LoadedView> Arrival);

/// <summary>The running app: its windows and what they share.</summary>
internal sealed class Museum : IDisposable
{
    private readonly List<MainWindow> windows = [];
    private readonly string? complaint;

    public Museum(AppFolder folder)
    {
        Folder = folder;
        Preferences = Preferences.Load(folder, out string? setAside);
        if (Strings.Languages.Contains(Preferences.Language))
            CultureInfo.CurrentUICulture = CultureInfo.DefaultThreadCurrentUICulture = new(Preferences.Language!);
        complaint = setAside is null ? null : Strings.Get("setAside", setAside);
        Thumbnails = new(folder, () => windows.Exists(window => window.Model.Workspace.IsActive));
    }

    public event Action? PreferencesChanged;

    public AppFolder Folder { get; }

    public Func<MainWindow, ISystemServices> ServicesFor { get; init; } = window => new SystemServices(window);

    public Preferences Preferences { get; private set; }

    public Thumbnails Thumbnails { get; }

    public IReadOnlyList<MainWindow> Windows => windows;

    /// <summary>Whether all windows are closing, so that each is to come back next time.</summary>
    public bool IsQuitting { get; set; }

    /// <summary>Begins to make what the first windows show: a given view, or else all autosaved work. It needs no toolkit.</summary>
    public Opening[] PrepareOpenings(LoadedView? given)
    {
        AutosaveSlot[] slots = given is null ? AutosaveSlot.TakeAllWithWork(Folder) : [];
        if (slots.Length > 0)
            return Array.ConvertAll(slots, slot => new Opening(slot, LoadedView.Prepare(() => Restore(slot))));
        return [new(AutosaveSlot.TakeEmpty(Folder), LoadedView.Prepare(() => given ?? Welcome()))];
    }

    public void Start(Opening[] openings)
    {
        ApplyTheme();
        foreach (Opening opening in openings)
            _ = OpenWindow(opening.Slot).Model.Workspace.Receive(opening.Arrival);
        if (complaint is not null)
            windows[0].Model.Workspace.Notice.Complain(complaint);
    }

    /// <summary>Shows a new, empty window.</summary>
    public MainWindow OpenWindow(AutosaveSlot? slot = null)
    {
        AutosaveSlot own = slot ?? AutosaveSlot.TakeEmpty(Folder);
        MainWindow window = new(this, new Workspace(own));
        window.Closed += (_, _) =>
        {
            windows.Remove(window);
            window.Model.Dispose();
            if (!IsQuitting && windows.Count > 0)
                own.PutAway();
            own.Dispose();
        };
        windows.Add(window);
        window.Show();
        return window;
    }

    public void Quit()
    {
        IsQuitting = true;
        Array.ForEach([.. windows], (MainWindow window) => window.Close());
    }

    public void Change(Func<Preferences, Preferences> change)
    {
        Preferences = change(Preferences);
        Preferences.Save(Folder);
        ApplyTheme();
        PreferencesChanged?.Invoke();
    }

    /// <summary>Shows a fault that nothing caught, so that the work stays on screen. False if there is no window for it.</summary>
    public bool TryReport(Exception fault)
    {
        MainViewModel? front = (windows.Find(window => window.IsActive) ?? windows.FirstOrDefault())?.Model;
        front?.Workspace.Notice.Complain(fault);
        return front is not null;
    }

    public void Dispose() => Thumbnails.Dispose();

    private static LoadedView Welcome() => new(Catalog.Create(Showpieces.Opening).CreateView());

    private static LoadedView Restore(AutosaveSlot slot)
    {
        try
        {
            return LoadedView.FromFile(slot.Path) with { Path = null };
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return Welcome() with { Warnings = [Strings.Get("setAside", AppFolder.SetAside(slot.Path))] };
        }
    }

    private void ApplyTheme() => Application.Current!.RequestedThemeVariant = Preferences.Theme switch
    {
        Preferences.Light => ThemeVariant.Light,
        Preferences.Dark => ThemeVariant.Dark,
        _ => ThemeVariant.Default,
    };
}

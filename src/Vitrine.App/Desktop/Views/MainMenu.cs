using System.Windows.Input;
using Avalonia.Controls;
using Avalonia.Input;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.ViewModels;
using Vitrine.App.Desktop.Wording;

namespace Vitrine.App.Desktop.Views;

/// <summary>A window's menus and their shortcuts: in the system's menu bar where there is one, and otherwise in the window.</summary>
internal sealed class MainMenu
{
    private readonly MainWindow window;
    private readonly MainViewModel model;
    private readonly DesktopApp app;
    private readonly NativeMenuItem recent = Menu("openRecent"), themes = Menu("theme"), languages = Menu("language");

    public MainMenu(MainWindow window, DesktopApp app)
    {
        this.window = window;
        this.app = app;
        model = window.Model;
        NativeMenu.SetMenu(window, [FileMenu(), EditMenu(), ViewMenu(), AnimationMenu()]);
        ShowPreferences();
        app.PreferencesChanged += ShowPreferences;
        window.Closed += (_, _) => app.PreferencesChanged -= ShowPreferences;
    }

    private (string Key, ICommand Command, string? Keys)[] Exports =>
    [
        ("exportPicture", model.ExportPictureCommand, "Ctrl+E"),
        ("exportMovie", model.ExportMovieCommand, null),
        ("exportMesh", model.ExportMeshCommand, null),
    ];

    private (string Key, ICommand Command, string? Keys)[] Copies =>
        [("copyPicture", model.Files.CopyPictureCommand, "Ctrl+Shift+C"), ("copyCommand", model.Files.CopyCommandCommand, "Ctrl+Shift+K")];

    public MenuFlyout NewFormulaFlyout() => Flyout(model.NewFormulas.Select(kind => (kind.Title, (ICommand)kind.Command)));

    public MenuFlyout ExportFlyout() => Flyout(Exports.Concat(Copies).Select(item => (Strings.Get(item.Key), item.Command)));

    private static MenuFlyout Flyout(IEnumerable<(string Title, ICommand Command)> items) => new()
    {
        Placement = PlacementMode.BottomEdgeAlignedLeft,
        ItemsSource = items.Select(item => new MenuItem { Header = item.Title, Command = item.Command }).ToArray(),
    };

    private static NativeMenuItem Menu(string key, params IEnumerable<NativeMenuItemBase> items) =>
        new(Strings.Get(key)) { Menu = [.. items] };

    private static NativeMenuItemSeparator Separator() => new();

    private static void Fill(NativeMenuItem menu, IEnumerable<NativeMenuItem> items)
    {
        menu.Menu!.Items.Clear();
        foreach (NativeMenuItem item in items)
            menu.Menu.Add(item);

        menu.IsEnabled = menu.Menu.Items.Count > 0;
    }

    /// <summary>An item for null, which follows the system, and one for each name.</summary>
    private static IEnumerable<NativeMenuItem> Radios(string?[] names, string? chosen, Action<string?> choose) =>
        names.Prepend(null).Select(name => new NativeMenuItem(Strings.Get("option." + (name ?? "system")))
        {
            ToggleType = MenuItemToggleType.Radio,
            IsChecked = name == chosen,
            Command = new RelayCommand(() => choose(name)),
        });

    private NativeMenuItem FileMenu() => Menu(
        "fileMenu",
        [
            Menu("newFormula", model.NewFormulas.Select(kind => new NativeMenuItem(kind.Title) { Command = kind.Command })),
            Item("newWindow", () => model.NewWindowCommand.Execute(false), "Ctrl+N"),
            Item("newLinkedWindow", () => model.NewWindowCommand.Execute(true), "Ctrl+Shift+N"),
            Separator(),
            Item("openFile", model.Files.OpenCommand, "Ctrl+O"),
            recent,
            Item("reopenClosed", model.Files.ReopenClosedCommand, "Ctrl+Shift+T"),
            Separator(),
            Item("save", model.Files.SaveCommand, "Ctrl+S"),
            Item("saveAs", model.Files.SaveAsCommand, "Ctrl+Shift+S"),
            .. Exports.Select(item => Item(item.Key, item.Command, item.Keys)),
            Separator(),
            Item("closeWindow", () => window.Close(), "Ctrl+W"),

            // A Mac has this in the program's own menu.
            .. OperatingSystem.IsMacOS() ? [] : new[] { Item("quit", app.Quit, "Ctrl+Q") },
        ]);

    private NativeMenuItem EditMenu()
    {
        if (!OperatingSystem.IsMacOS())
            window.KeyBindings.Add(new() { Gesture = new(Key.Y, KeyModifiers.Control), Command = model.RedoCommand });

        return Menu(
            "editMenu",
            [
                Item("undo", model.UndoCommand, "Ctrl+Z"),
                Item("redo", model.RedoCommand, "Ctrl+Shift+Z"),
                Separator(),
                .. Copies.Select(item => Item(item.Key, item.Command, item.Keys)),
                Separator(),
                Item("editFormula", model.Editor.EditCopyCommand, "Ctrl+L"),
                Item("search", window.BeginSearch, "Ctrl+F"),
            ]);
    }

    private NativeMenuItem ViewMenu() => Menu(
        "viewMenu",
        Item("nextExhibit", () => _ = model.Browser.OpenNeighbor(1), "F8"),
        Item("previousExhibit", () => _ = model.Browser.OpenNeighbor(-1), "F7"),
        Separator(),
        Item("resetCamera", model.Workspace.Display.ResetCamera, "Ctrl+D0"),
        Item("fit", model.ViewPanel.Camera.Fit, "Ctrl+D9"),
        Separator(),
        Item("galleries", () => model.ShowsGalleries ^= true, "Ctrl+D1"),
        Item("controls", () => model.ShowsControls ^= true, "Ctrl+D2"),
        Item("present", model.PresentCommand, "F11"),
        Separator(),
        themes,
        languages);

    private NativeMenuItem AnimationMenu() => Menu(
        "animationMenu",
        Item("playOrPause", model.Transport.PlayCommand, "F5"),
        Item("stop", model.Transport.StopCommand, "Shift+F5"),
        Item("replay", model.Transport.ReplayCommand, null));

    private NativeMenuItem Item(string key, Action run, string? keys) => Item(key, new RelayCommand(run), keys);

    // A Mac's menu bar handles its own shortcuts; a menu in the window only shows them.
    private NativeMenuItem Item(string key, ICommand command, string? keys)
    {
        KeyGesture? gesture = keys is null ? null
            : KeyGesture.Parse(OperatingSystem.IsMacOS() ? keys.Replace("Ctrl", "Cmd", StringComparison.Ordinal) : keys);
        if (gesture is not null && !OperatingSystem.IsMacOS())
            window.KeyBindings.Add(new() { Gesture = gesture, Command = command });

        return new(Strings.Get(key)) { Command = command, Gesture = gesture };
    }

    private void ShowPreferences()
    {
        Preferences now = app.Preferences;

        // In a header, one underscore would mark an access key.
        Fill(recent, (now.RecentFiles ?? []).Select(path => new NativeMenuItem
        {
            Header = Path.GetFileName(path).Replace("_", "__", StringComparison.Ordinal),
            ToolTip = path,
            Command = new RelayCommand(() => _ = model.Files.OpenPath(path)),
        }));
        Fill(themes, Radios([Preferences.Light, Preferences.Dark], now.Theme, SetTheme));
        Fill(languages, Radios(Strings.Languages, now.Language, SetLanguage));
    }

    private void SetTheme(string? theme) => app.ChangePreferences(old => old with { Theme = theme });

    private void SetLanguage(string? language)
    {
        app.ChangePreferences(old => old with { Language = language });
        model.Workspace.Notice.ShowInfo(Strings.Get("languageAtNextStart"));
    }
}

using System.ComponentModel;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Platform.Storage;
using Avalonia.Threading;
using Vitrine.App.Desktop.ViewModels;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits.Interaction;
using Vitrine.Galleries;

namespace Vitrine.App.Desktop.Views;

internal sealed partial class MainWindow : Window
{
    private static readonly Size UsualSize = new(1360, 860);

    private readonly DesktopApp app;
    private WindowState stateBeforePresenting;

    public MainWindow(DesktopApp app, Workspace workspace)
    {
        this.app = app;
        DataContext = Model = new(app, workspace, app.ServicesFor(this));
        InitializeComponent();
        RestoreSize();
        MainMenu menu = new(this, app);
        NewFormula.Flyout = menu.NewFormulaFlyout();
        Export.Flyout = menu.ExportFlyout();
        Model.PropertyChanged += OnModelChanged;
        Model.Editor.TypingRequested += () => Dispatcher.UIThread.Post(Editor.BeginTyping, DispatcherPriority.Input);
        AddHandler(DragDrop.DragOverEvent, (_, e) => e.DragEffects &= e.DataTransfer.Contains(DataFormat.File) ? DragDropEffects.Copy : 0);
        AddHandler(DragDrop.DropEvent, (_, e) => OpenDropped(e));
    }

    public MainViewModel Model { get; }

    public void BeginSearch()
    {
        Model.IsPresenting = false;
        Model.ShowsGalleries = true;
        Dispatcher.UIThread.Post(Galleries.BeginSearch, DispatcherPriority.Input);
    }

    protected override void OnOpened(EventArgs e)
    {
        base.OnOpened(e);
        Picture.Focus();

        // At low priority, so that the exhibit is drawn first.
        Dispatcher.UIThread.Post(Model.Browser.Load, DispatcherPriority.Background);
        Dispatcher.UIThread.Post(() => _ = LoadIcon(), DispatcherPriority.Background);
    }

    protected override void OnClosing(WindowClosingEventArgs e)
    {
        base.OnClosing(e);
        if (WindowState == WindowState.Normal)
            app.ChangePreferences(preferences => preferences with { WindowSize = [ClientSize.Width, ClientSize.Height] });
    }

    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        if (e.Handled || Model.Dialog is not null)
            return;

        if (e.Key == Key.Space && e.Source is not (TextBox or Button or ComboBox))
            Model.Transport.PlayCommand.Execute(null);
        else if (e.Key == Key.Escape && Model.Workspace.Notice.Text is not null)
            Model.Workspace.Notice.Dismiss();
        else if (e.Key == Key.Escape && !Model.Workspace.Display.KeyDown(DisplayKey.Escape))
            Model.IsPresenting = false;
    }

    private async Task LoadIcon() => Icon = await app.Thumbnails.Get(Showpieces.Opening) is { } picture ? new(picture) : null;

    private void RestoreSize()
    {
        Size wanted = app.Preferences.WindowSize is [> 0 and var width, > 0 and var height] ? new(width, height) : UsualSize;
        Size room = Screens.Primary is { } screen ? screen.WorkingArea.Size.ToSize(screen.Scaling) : wanted;
        (Width, Height) = (Math.Min(wanted.Width, room.Width), Math.Min(wanted.Height, room.Height));
    }

    private void OpenDropped(DragEventArgs drop)
    {
        if (drop.DataTransfer.TryGetFile()?.TryGetLocalPath() is { } path)
            _ = Model.Files.OpenPath(path);
    }

    private void OnModelChanged(object? sender, PropertyChangedEventArgs e)
    {
        if (e.PropertyName == nameof(Model.IsPresenting))
        {
            WindowState before = WindowState;
            WindowState = Model.IsPresenting ? WindowState.FullScreen : stateBeforePresenting;
            stateBeforePresenting = before;
        }

        if (e.PropertyName is nameof(Model.IsPresenting) or nameof(Model.Dialog) && Model.Dialog is null)
            Picture.Focus();
    }
}

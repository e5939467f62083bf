using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.ViewModels.Exports;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Galleries.Authoring;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>One window.</summary>
internal sealed partial class MainViewModel : ObservableObject, IDisposable
{
    private const int MovieSide = 720;

    private readonly DesktopApp app;

    public MainViewModel(DesktopApp app, Workspace workspace, ISystemServices services)
    {
        this.app = app;
        Workspace = workspace;
        Browser = new(workspace, app.Thumbnails);
        ExhibitPanel = new(workspace);
        ViewPanel = new(workspace);
        Editor = new(workspace);
        Transport = new(workspace);
        Files = new(app, workspace, services);
        NewFormulas = [.. FormulaEditor.Kinds.Select(NewFormula)];
        workspace.Changed += Refresh;
        workspace.PropertyChanged += (_, _) => OnPropertyChanged(nameof(WindowTitle));
    }

    public Workspace Workspace { get; }

    public GalleryBrowser Browser { get; }

    public ExhibitPanel ExhibitPanel { get; }

    public ViewPanel ViewPanel { get; }

    public FormulaEditor Editor { get; }

    public Transport Transport { get; }

    public FileActions Files { get; }

    /// <summary>One for each kind of formula.</summary>
    public ActionItem[] NewFormulas { get; }

    public string WindowTitle =>
        (Path.GetFileName(Workspace.Path) ?? Workspace.View?.Exhibit.Title) is { } name ? $"{name} – Vitrine" : "Vitrine";

    [ObservableProperty]
    public partial bool ShowsGalleries { get; set; } = true;

    [ObservableProperty]
    public partial bool ShowsControls { get; set; } = true;

    /// <summary>Whether the controls are those of the view, in place of the exhibit's.</summary>
    [ObservableProperty]
    public partial bool ShowsViewPanel { get; set; }

    /// <summary>Whether the exhibit has the whole screen.</summary>
    [ObservableProperty]
    public partial bool IsPresenting { get; set; }

    /// <summary>The open dialog, or null.</summary>
    [ObservableProperty]
    public partial ExportDialog? Dialog { get; private set; }

    public void Dispose()
    {
        Dialog?.CancelCommand.Execute(null);
        Editor.RevertText();
        Workspace.Dispose();
    }

    [RelayCommand(AllowConcurrentExecutions = true)]
    private Task Undo()
    {
        bool hadPendingText = Editor.HasPendingText;
        Editor.RevertText();
        if (!hadPendingText)
            return Workspace.MoveInHistory(-1);

        Workspace.CancelLoading();
        return Task.CompletedTask;
    }

    [RelayCommand(AllowConcurrentExecutions = true)]
    private Task Redo() => Workspace.MoveInHistory(1);

    [RelayCommand]
    private void Present() => IsPresenting = !IsPresenting;

    [RelayCommand]
    private void NewWindow(bool sharesCamera)
    {
        if (Workspace.View is not null)
            app.OpenWindow().Model.Workspace.Join(Workspace, sharesCamera);
    }

    [RelayCommand]
    private void ExportPicture() =>
        OpenDialog("exportPictureTitle", new PictureForm(2 * Workspace.Display.Width, 2 * Workspace.Display.Height));

    [RelayCommand]
    private void ExportMovie()
    {
        Workspace.Display.Stop();
        Refresh();
        if (Transport.CanPlay)
            OpenDialog("exportMovieTitle", new MovieForm(Transport, MovieSide, MovieSide));
        else
            Workspace.Notice.ShowInfo(Strings.Get("nothingMoves"));
    }

    [RelayCommand]
    private void ExportMesh() => OpenDialog("exportMeshTitle", cancellation => Workspace.RunOnCopy<ExportForm>(MeshForm.For, cancellation));

    private void OpenDialog(string titleKey, ExportForm form) => OpenDialog(titleKey, _ => Task.FromResult(form));

    private void OpenDialog(string titleKey, Func<CancellationToken, Task<ExportForm>> createForm)
    {
        if (Workspace.View is null || Dialog is not null)
            return;

        Workspace.EndOpening();
        Workspace.Display.Animator?.IsPaused = true;
        Dialog = new(Strings.Get(titleKey), createForm, Workspace, Files);
        Dialog.Closed += (closed, _) =>
        {
            // An export may finish just after it was cancelled, when another dialog is open.
            if (Dialog == closed)
                Dialog = null;
        };
    }

    private ActionItem NewFormula(FormulaKind kind) => new(Strings.TitleOf("formula", kind.Name), () => _ = Editor.OpenExample(kind));

    partial void OnShowsViewPanelChanged(bool value) => Refresh();

    private void Refresh()
    {
        if (Workspace.View is not View view)
            return;

        ExhibitPanel.Refresh(view);
        Editor.Refresh(view);
        Transport.Refresh(view);
        Browser.Refresh(view);
        if (ShowsViewPanel)
            ViewPanel.Refresh();

        OnPropertyChanged(nameof(WindowTitle));
    }
}

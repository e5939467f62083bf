using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.ViewModels.Exports;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>One window.</summary>
internal sealed partial class MainViewModel : ObservableObject, IDisposable
{
    private const int MovieSide = 720;

    private readonly Museum museum;

    public MainViewModel(Museum museum, Workspace workspace, ISystemServices desk)
    {
        (this.museum, Workspace) = (museum, workspace);
        (Browser, Exhibit, Looks, Editor) = (new(workspace, museum.Thumbnails), new(workspace), new(workspace), new(workspace));
        (Transport, Files) = (new(workspace), new(museum, workspace, desk));
        NewFormulas =
            [.. FormulaEditor.Kinds.Select(kind => new ActionItem(Strings.TitleOf("formula", kind.Name), () => _ = Editor.Begin(kind)))];
        workspace.Changed += Refresh;
        workspace.PropertyChanged += (_, _) => OnPropertyChanged(nameof(WindowTitle));
    }

    public Workspace Workspace { get; }

    public GalleryBrowser Browser { get; }

    public ExhibitPanel Exhibit { get; }

    public ViewPanel Looks { get; }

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
    public partial bool ShowsLooks { get; set; }

    /// <summary>Whether the exhibit has the whole screen.</summary>
    [ObservableProperty]
    public partial bool IsPresenting { get; set; }

    /// <summary>The open dialog, or null.</summary>
    [ObservableProperty]
    public partial ExportSheet? Sheet { get; private set; }

    public void Dispose()
    {
        Sheet?.CancelCommand.Execute(null);
        Editor.DropDraft();
        Workspace.Dispose();
    }

    [RelayCommand(AllowConcurrentExecutions = true)]
    private Task Undo()
    {
        bool hadDraft = Editor.HasDraft;
        Editor.DropDraft();
        if (hadDraft)
            Workspace.AbandonLoading();
        return hadDraft ? Task.CompletedTask : Workspace.Travel(-1);
    }

    [RelayCommand(AllowConcurrentExecutions = true)]
    private Task Redo() => Workspace.Travel(1);

    [RelayCommand]
    private void Present() => IsPresenting = !IsPresenting;

    [RelayCommand]
    private void NewWindow(bool sharesCamera)
    {
        if (Workspace.View is not null)
            museum.OpenWindow().Model.Workspace.Join(Workspace, sharesCamera);
    }

    [RelayCommand]
    private void ExportPicture() => Ask(() => new PictureForm(2 * Workspace.Display.Width, 2 * Workspace.Display.Height));

    [RelayCommand]
    private void ExportMovie()
    {
        Workspace.Display.Stop();
        Refresh();
        if (Transport.CanPlay)
            Ask(() => new MovieForm(Transport, MovieSide, MovieSide));
        else
            Workspace.Notice.Tell(Strings.Get("nothingMoves"));
    }

    [RelayCommand]
    private void ExportMesh() => Ask(() => new MeshForm(Workspace.View!));

    private void Ask(Func<ExportForm> create)
    {
        if (Workspace.View is null || Sheet is not null)
            return;
        Workspace.EndOpening();
        Workspace.Display.Animator?.IsPaused = true;
        ExportSheet? own = null;
        Workspace.Notice.Try(() => Sheet = own = new(create(), Workspace, Files, () => Sheet = Sheet == own ? null : Sheet));
    }

    partial void OnShowsLooksChanged(bool value) => Refresh();

    private void Refresh()
    {
        if (Workspace.View is not View view)
            return;
        Exhibit.Refresh(view);
        Editor.Refresh(view);
        Transport.Refresh(view);
        Browser.Refresh(view);
        if (ShowsLooks)
            Looks.Refresh();
        OnPropertyChanged(nameof(WindowTitle));
    }
}

using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.ViewModels.Exports;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Files;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>The dialog of an export. The work is done in the background, on a copy of the view.</summary>
internal sealed partial class ExportDialog : ObservableObject
{
    private readonly Workspace workspace;
    private readonly FileActions files;
    private readonly Func<CancellationToken, Task<ExportForm>> createForm;
    private ExportForm? form;

    /// <param name="title">The heading.</param>
    /// <param name="createForm">Gives the options, which may take time to find. The dialog can be cancelled meanwhile.</param>
    /// <param name="workspace">What is exported.</param>
    /// <param name="files">Asks for the path.</param>
    public ExportDialog(string title, Func<CancellationToken, Task<ExportForm>> createForm, Workspace workspace, FileActions files)
    {
        Title = title;
        this.createForm = createForm;
        this.workspace = workspace;
        this.files = files;
        LoadFormCommand.Execute(null);
    }

    /// <summary>Raised when the export is done or cancelled.</summary>
    public event EventHandler? Closed;

    public string Title { get; }

    public RowList Rows { get; } = [];

    /// <summary>Whether the options are being found or the file is being written.</summary>
    [ObservableProperty]
    public partial bool IsWorking { get; private set; }

    /// <summary>From 0 to 1; 0 while it is not known.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsIndeterminate))]
    public partial double Progress { get; private set; }

    public bool IsIndeterminate => Progress == 0;

    [ObservableProperty]
    public partial string? Error { get; private set; }

    private bool HasForm => form is not null;

    [RelayCommand]
    private Task LoadForm(CancellationToken cancellation) => ShowProgressOf(
        async () =>
        {
            form = await createForm(cancellation);
            Rows.Follow(form.Plan());
            RunCommand.NotifyCanExecuteChanged();
        },
        cancellation);

    [RelayCommand(CanExecute = nameof(HasForm))]
    private async Task Run(CancellationToken cancellation)
    {
        if (form is null || Rows.OfType<TextRow>().Any(row => row.Error is not null))
            return;

        if (await files.AskToSave(form.Extension) is { } path)
            await ShowProgressOf(() => Write(form, path, cancellation), cancellation);
    }

    [RelayCommand]
    private void Cancel()
    {
        LoadFormCommand.Cancel();
        RunCommand.Cancel();
        Closed?.Invoke(this, EventArgs.Empty);
    }

    private async Task Write(ExportForm filled, string path, CancellationToken cancellation)
    {
        AtomicFile.CheckWritable(path);
        IProgress<double> progress = new Progress<double>(share => Progress = share);
        string? remark = await workspace.RunOnCopy(view => filled.Write(view, path, progress.Report, cancellation), cancellation);
        workspace.Notice.ShowInfo($"{Strings.Get("saved", Path.GetFileName(path))} {remark}".TrimEnd());
        Closed?.Invoke(this, EventArgs.Empty);
    }

    private async Task ShowProgressOf(Func<Task> work, CancellationToken cancellation)
    {
        IsWorking = true;
        Progress = 0;
        Error = null;
        try
        {
            await work();
        }
        catch (Exception error)
        {
            Error = cancellation.IsCancellationRequested ? null : Notice.Explain(error);
        }

        IsWorking = false;
    }
}

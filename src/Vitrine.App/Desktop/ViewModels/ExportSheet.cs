using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.ViewModels.Exports;
using Vitrine.App.Desktop.ViewModels.Rows;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Files;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>The dialog of an export. The work is done in the background, on a copy of the view.</summary>
internal sealed partial class ExportSheet : ObservableObject
{
    private readonly ExportForm export;
    private readonly Workspace workspace;
    private readonly FileActions files;
    private readonly Action close;

    public ExportSheet(ExportForm export, Workspace workspace, FileActions files, Action close)
    {
        (this.export, this.workspace, this.files, this.close) = (export, workspace, files, close);
        Rows.Follow(export.Plan());
    }

    public string Title => export.Title;

    public RowList Rows { get; } = [];

    [ObservableProperty]
    public partial bool IsWorking { get; private set; }

    /// <summary>From 0 to 1; 0 while there is no telling.</summary>
    [ObservableProperty]
    [NotifyPropertyChangedFor(nameof(IsIndeterminate))]
    public partial double Progress { get; private set; }

    public bool IsIndeterminate => Progress == 0;

    [ObservableProperty]
    public partial string? Error { get; private set; }

    [RelayCommand]
    private void Cancel()
    {
        RunCommand.Cancel();
        close();
    }

    [RelayCommand]
    private async Task Run(CancellationToken cancellation)
    {
        if (Rows.OfType<TextRow>().Any(row => row.Error is not null) || await files.AskToSave(export.Extension) is not { } path)
            return;
        (IsWorking, Progress, Error) = (true, 0, null);
        try
        {
            AtomicFile.CheckWritable(path);
            UndoSnapshot step = UndoSnapshot.Of(workspace.View!);
            IProgress<double> progress = new Progress<double>(share => Progress = share);
            string? remark = await Task.Run(() => export.Write(step.Open(), path, progress.Report, cancellation), cancellation);
            workspace.Notice.Tell($"{Strings.Get("saved", Path.GetFileName(path))} {remark}".TrimEnd());
            close();
        }
        catch (Exception error)
        {
            Error = cancellation.IsCancellationRequested ? null : Notice.Explain(error);
        }

        IsWorking = false;
    }
}

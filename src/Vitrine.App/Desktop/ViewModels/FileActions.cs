using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Files.Settings;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>Opening, saving and copying.</summary>
internal sealed partial class FileActions(Museum museum, Workspace workspace, ISystemServices desk)
{
    public async Task OpenPath(string path)
    {
        if (await workspace.Open(() => LoadedView.FromFile(path)))
            museum.Change(preferences => preferences.WithRecent(Path.GetFullPath(path)));
    }

    /// <summary>Asks for a file named after the work, and gives it the extension if the user left that out.</summary>
    public async Task<string?> AskToSave(string extension)
    {
        string name = Path.GetFileNameWithoutExtension(workspace.Path) ?? workspace.View!.Exhibit.Name;
        string? path = await desk.AskToSave(name + extension);
        if (path is null || path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            return path;

        // The dialog has not asked about replacing the file of this longer name.
        if (!File.Exists(path += extension))
            return path;
        workspace.Notice.Complain(Strings.Get("fileExists", path));
        return null;
    }

    [RelayCommand]
    private async Task Open()
    {
        if (await desk.AskToOpen() is { } path)
            await OpenPath(path);
    }

    [RelayCommand]
    private async Task ReopenClosed()
    {
        string path = AutosaveSlot.ClosedWork(museum.Folder);
        if (File.Exists(path))
            await workspace.Open(() => LoadedView.FromFile(path) with { Path = null });
        else
            workspace.Notice.Tell(Strings.Get("nothingClosed"));
    }

    [RelayCommand]
    private Task Save() => workspace.Path is { } path ? Write(path) : SaveAs();

    [RelayCommand]
    private async Task SaveAs()
    {
        if (workspace.View is not null && await AskToSave(SettingsFile.Extension) is { } path)
            await Write(path);
    }

    [RelayCommand]
    private Task CopyPicture() => Attempt(async () =>
    {
        Scene scene = Snapshot();
        await desk.Copy(await Task.Run(() => Renderer.Render(scene)));
        return Strings.Get("copiedPicture");
    });

    [RelayCommand]
    private Task CopyCommand() => Attempt(async () =>
    {
        var (scene, step) = (Snapshot(), UndoSnapshot.Of(workspace.View!));
        RenderCommand command = await Task.Run(() => RenderCommand.For(step, scene, museum.Folder));
        await desk.Copy(command.Line);
        return Strings.Get(command.SettingsPath is null ? "copiedCommand" : "copiedCommandWithFile", command.SettingsPath);
    });

    private Scene Snapshot()
    {
        workspace.EndOpening();
        return workspace.View!.Snapshot(workspace.Display.Width, workspace.Display.Height);
    }

    private Task Write(string path) => Attempt(() =>
    {
        workspace.EndOpening();
        Exhibits.View view = workspace.View!;
        SettingsFile.Save(view.Exhibit, path, view.Exhibit.Views.Prepend(view).Distinct());
        workspace.Path = path;
        workspace.Commit();
        museum.Change(preferences => preferences.WithRecent(path));
        return Task.FromResult(Strings.Get("saved", Path.GetFileName(path)));
    });

    private async Task Attempt(Func<Task<string>> work)
    {
        try
        {
            if (workspace.View is not null)
                workspace.Notice.Tell(await work());
        }
        catch (Exception error) when (AppFolder.IsFileFault(error))
        {
            workspace.Notice.Complain(error);
        }
    }
}

using CommunityToolkit.Mvvm.Input;
using Vitrine.App.Desktop.Storage;
using Vitrine.App.Desktop.Wording;
using Vitrine.App.Desktop.Work;
using Vitrine.Exhibits;
using Vitrine.Exhibits.Geometry;
using Vitrine.Files.Settings;
using Vitrine.Rendering;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>Opening, saving and copying.</summary>
internal sealed partial class FileActions(DesktopApp app, Workspace workspace, ISystemServices services)
{
    public async Task OpenPath(string path)
    {
        if (await workspace.Open(_ => LoadedView.FromFile(path)))
            app.ChangePreferences(preferences => preferences.WithRecent(Path.GetFullPath(path)));
    }

    /// <summary>Asks for a file named after the work, and gives it the extension if the user left that out.</summary>
    public async Task<string?> AskToSave(string extension)
    {
        string name = Path.GetFileNameWithoutExtension(workspace.Path) ?? workspace.View!.Exhibit.Name;
        string? path = await services.AskToSave(name + extension);
        if (path is null || path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            return path;

        // The dialog has not asked about replacing the file of this longer name.
        path += extension;
        if (!File.Exists(path))
            return path;

        workspace.Notice.ShowError(Strings.Get("fileExists", path));
        return null;
    }

    [RelayCommand]
    private async Task Open()
    {
        if (await services.AskToOpen() is { } path)
            await OpenPath(path);
    }

    [RelayCommand]
    private async Task ReopenClosed()
    {
        string path = AutosaveSlot.ClosedWork(app.Folder);
        if (File.Exists(path))
            await workspace.Open(_ => LoadedView.FromFile(path) with { Path = null });
        else
            workspace.Notice.ShowInfo(Strings.Get("nothingClosed"));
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
    private Task CopyPicture() => Report(async () =>
    {
        await services.Copy(await FullPicture());
        return Strings.Get("copiedPicture");
    });

    [RelayCommand]
    private Task CopyCommand() => Report(async () =>
    {
        workspace.EndOpening();
        var (width, height) = (workspace.Display.Width, workspace.Display.Height);
        RenderCommand command = await workspace.RunOnCopy(view => RenderCommand.For(view, width, height, app.Folder));
        await services.Copy(command.Line);
        return Strings.Get(command.SettingsPath is null ? "copiedCommand" : "copiedCommandWithFile", command.SettingsPath);
    });

    private Task<Picture> FullPicture()
    {
        workspace.EndOpening();
        var (width, height) = (workspace.Display.Width, workspace.Display.Height);

        // A window that is left to fit needs the geometry first, so such a view is copied and not captured.
        if (workspace.View!.WithAuxiliary.Any(pane => pane.FitState.NeedsFit))
            return workspace.RunOnCopy(view => view.Render(width, height));

        Deferred<Scene> scene = CapturedScene.Of(workspace.View, width, height).Scene;
        return app.Jobs.Run(() => Renderer.Render(scene.Get()), CancellationToken.None);
    }

    private Task Write(string path) => Report(() =>
    {
        workspace.EndOpening();
        View view = workspace.View!;
        SettingsFile.Save(view.Exhibit, path, view.Exhibit.Views.Prepend(view).Distinct());
        workspace.Path = path;
        workspace.History.Commit();
        app.ChangePreferences(preferences => preferences.WithRecent(path));
        return Task.FromResult(Strings.Get("saved", Path.GetFileName(path)));
    });

    /// <summary>Does some work, and shows the text that it gives or the reason why it failed.</summary>
    private async Task Report(Func<Task<string>> work)
    {
        try
        {
            if (workspace.View is not null)
                workspace.Notice.ShowInfo(await work());
        }
        catch (Exception error) when (AppFolder.IsFileError(error))
        {
            workspace.Notice.ShowError(error);
        }
    }
}

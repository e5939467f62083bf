using Avalonia.Controls;
using Avalonia.Input.Platform;
using Avalonia.Platform.Storage;
using Vitrine.App.Desktop.ViewModels;
using Vitrine.App.Desktop.Wording;
using Vitrine.Controls;
using Vitrine.Rendering;

namespace Vitrine.App.Desktop.Views;

internal sealed class SystemServices(TopLevel window) : ISystemServices
{
    public async Task<string?> AskToOpen()
    {
        IReadOnlyList<IStorageFile> chosen = await window.StorageProvider.OpenFilePickerAsync(new()
        {
            Title = Strings.Get("open"),
            FileTypeFilter =
            [
                new(Strings.Get("exhibitFiles")) { Patterns = ["*.vitrine", "*.plot", "*.3dxmj", "*.xml", "*.jsurf", "*.js", "*.png"] },
                new(Strings.Get("allFiles")) { Patterns = ["*"] },
            ],
        });
        return chosen.Count > 0 ? chosen[0].TryGetLocalPath() : null;
    }

    public async Task<string?> AskToSave(string suggestedName)
    {
        string extension = Path.GetExtension(suggestedName)[1..];
        IStorageFile? chosen = await window.StorageProvider.SaveFilePickerAsync(new()
        {
            Title = Strings.Get("save"),
            SuggestedFileName = suggestedName,
            DefaultExtension = extension,
            ShowOverwritePrompt = true,
            FileTypeChoices = [new(extension.ToUpperInvariant()) { Patterns = ["*." + extension] }],
        });
        return chosen?.TryGetLocalPath();
    }

    public Task Copy(string text) => window.Clipboard!.SetTextAsync(text);

    // The clipboard reads the bitmap whenever something is pasted, so it is left to the collector.
    public Task Copy(Picture picture) => window.Clipboard!.SetBitmapAsync(picture.ToBitmap());
}

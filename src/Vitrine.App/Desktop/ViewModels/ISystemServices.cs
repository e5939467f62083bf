using Vitrine.Rendering;

namespace Vitrine.App.Desktop.ViewModels;

/// <summary>What a window gets from the system: file dialogs and the clipboard.</summary>
internal interface ISystemServices
{
    /// <summary>The path of a file to open, or null if the user cancels.</summary>
    Task<string?> AskToOpen();

    /// <summary>The path to write, or null. The suggested name ends in the extension that is wanted.</summary>
    Task<string?> AskToSave(string suggestedName);

    Task Copy(string text);

    Task Copy(Picture picture);
}

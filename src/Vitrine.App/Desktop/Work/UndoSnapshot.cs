using Vitrine.Exhibits;
using Vitrine.Files.Settings;

namespace Vitrine.App.Desktop.Work;

/// <summary>The work at one moment, as the bytes of a settings file. Any thread can make its own exhibit from it.</summary>
/// <param name="Bytes">The settings.</param>
/// <param name="Path">The file that Save writes to, or null.</param>
internal sealed record UndoSnapshot(byte[] Bytes, string? Path)
{
    /// <summary>Saves a view, and its exhibit's views that are in no window, such as the further views of a file.</summary>
    public static UndoSnapshot Of(View view, string? path = null)
    {
        View[] views = [view, .. view.Exhibit.Views.Where(other => other != view && other.Display is null)];
        return new(SettingsFile.BytesAsItStands(view.Exhibit, views), path);
    }

    public View Open() => SettingsFile.Read(new MemoryStream(Bytes)).FirstView;
}

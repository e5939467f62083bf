using Vitrine.Exhibits;
using Vitrine.Files.Settings;

namespace Vitrine.App.Desktop.Work;

/// <summary>A view for a window, and how it is to be shown.</summary>
internal sealed record LoadedView(View View)
{
    /// <summary>The file that Save writes to. Save writes only Vitrine's own format, so the path of any other file is dropped.</summary>
    public string? Path
    {
        get;
        init => field = value?.EndsWith(SettingsFile.Extension, StringComparison.OrdinalIgnoreCase) == true ? value : null;
    }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public bool PlaysOpening { get; init; }

    /// <summary>Whether it is a changed version of the exhibit that it replaces. Linked windows then move to it too.</summary>
    public bool IsNewVersion { get; init; }

    /// <summary>Whether it is refused if it cannot be drawn. Otherwise it is shown with the reason, for the user to mend.</summary>
    public bool MustDraw { get; init; }

    public static LoadedView FromFile(string path)
    {
        SettingsFile file = SettingsFile.Open(path);
        return new(file.FirstView) { Path = path, Warnings = file.Warnings };
    }

    /// <summary>Computes the geometry that a display of this size will ask for, so that the display finds it cached.</summary>
    /// <exception cref="InputException">The view <see cref="MustDraw"/>, and cannot be drawn.</exception>
    public LoadedView WithGeometry(int width, int height, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            View.Snapshot(Math.Max(1, width), Math.Max(1, height));
        }
        catch (InputException) when (!MustDraw)
        {
            // The display will give the reason.
        }

        return this;
    }
}

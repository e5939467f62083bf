using Vitrine.Exhibits;
using Vitrine.Files.Settings;

namespace Vitrine.App.Desktop.Work;

/// <summary>A view for a window, and how it is to be shown.</summary>
internal sealed record LoadedView(View View)
{
    private const int UsualSide = 800;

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

    /// <summary>
    /// Does what a display of this size would otherwise do first: fixes each window that is left to fit, and computes the geometry,
    /// which the display then finds cached.
    /// </summary>
    /// <param name="width">The display's width, or 0 if it has no size yet.</param>
    /// <param name="height">Its height, or 0.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InputException">The view <see cref="MustDraw"/>, and cannot be drawn.</exception>
    public LoadedView WithGeometry(int width, int height, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (width == 0 || height == 0)
            width = height = UsualSide;

        try
        {
            foreach (View pane in View.WithAuxiliary.Where(pane => pane.FitState.NeedsFit))
                pane.FitState.Hold(pane.FitState.CaptureForDisplay(width, height).Get(cancellation));

            View.BuildScene(width, height, cancellation);
        }
        catch (InputException) when (!MustDraw)
        {
            // The display will give the reason.
        }

        return this;
    }
}

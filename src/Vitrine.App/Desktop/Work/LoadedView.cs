using Vitrine.Exhibits;
using Vitrine.Files.Settings;

namespace Vitrine.App.Desktop.Work;

/// <summary>A view that was made in the background, on its way to a window.</summary>
internal sealed record LoadedView(View View)
{
    /// <summary>The file that Save is to write. One of another format is never that, so it is not kept.</summary>
    public string? Path
    {
        get;
        init => field = value?.EndsWith(SettingsFile.Extension, StringComparison.OrdinalIgnoreCase) == true ? value : null;
    }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public bool PlaysOpening { get; init; }

    /// <summary>Whether it is the old exhibit changed, so that other windows on that one follow.</summary>
    public bool IsRevision { get; init; }

    /// <summary>Whether it is refused if it cannot be drawn. Otherwise it is shown with the reason, for the user to mend.</summary>
    public bool MustDraw { get; init; }

    public static LoadedView FromFile(string path)
    {
        SettingsFile file = SettingsFile.Open(path);
        return new(file.FirstView) { Path = path, Warnings = file.Warnings };
    }

    /// <summary>Makes a view and its geometry on a thread of its own, so that one that is abandoned holds up no other work.</summary>
    public static Task<LoadedView> Prepare(Func<LoadedView> create, int width = 800, int height = 800) =>
        Task.Factory.StartNew(() => create().Described(width, height), CancellationToken.None, TaskCreationOptions.LongRunning,
            TaskScheduler.Default);

    private LoadedView Described(int width, int height)
    {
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

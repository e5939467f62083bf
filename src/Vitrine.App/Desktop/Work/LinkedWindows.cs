using Vitrine.Exhibits;
using Vitrine.Galleries;
using Vitrine.Scenes;

namespace Vitrine.App.Desktop.Work;

/// <summary>The windows that show one exhibit, and so have the same parameters and formula. Some may also share a camera.</summary>
internal sealed class LinkedWindows(Workspace first)
{
    /// <summary>Windows with the same number share a camera.</summary>
    private readonly Dictionary<Workspace, int> cameraGroups = new() { [first] = 0 };

    /// <param name="window">The window that joins.</param>
    /// <param name="sharesCameraWith">One of these windows, or null if the new one has a camera of its own.</param>
    public void Add(Workspace window, Workspace? sharesCameraWith) =>
        cameraGroups[window] = sharesCameraWith is null ? cameraGroups.Values.Max() + 1 : cameraGroups[sharesCameraWith];

    public void Remove(Workspace window) => cameraGroups.Remove(window);

    /// <summary>Moves the windows that still show an old exhibit to its new version, which one of them has just opened.</summary>
    public void FollowNewVersion(Workspace leader, Exhibit old)
    {
        foreach (Workspace window in cameraGroups.Keys.ToArray())
        {
            // Each window that moves calls this too, so a later one may have moved by its turn.
            if (window.View?.Exhibit != old)
                continue;

            window.CancelLoading();
            window.Display.Stop();
            ViewSettings settings = new(window.View) { Refits = window.IsFitted };
            window.Show(new(settings.Show(leader.View!.Exhibit)) { Path = leader.Path, IsNewVersion = true });
        }

        ShareCamera(leader);
    }

    /// <summary>Gives a window's camera to those that share it. A flat view and a view in space never exchange cameras.</summary>
    public void ShareCamera(Workspace source)
    {
        View changed = source.View!;
        Camera camera = changed.Camera;
        foreach (var (window, group) in cameraGroups)
        {
            if (group == cameraGroups[source] && window.View is { } view && view.Exhibit == changed.Exhibit
                && IsFlat(view.Camera) == IsFlat(camera))
            {
                view.Camera = camera;
            }
        }
    }

    private static bool IsFlat(Camera camera) => camera.Projection == Projection.Flat;
}

using Vitrine.Exhibits;
using Vitrine.Galleries.Surfaces;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Minimal;

/// <summary>
/// A built-in window stays fixed while a slider moves, but more copies or the conjugate are another object, which needs another.
/// This fits one for them and brings the first back afterwards. A window that the user has chosen is left alone.
/// </summary>
internal sealed class WindowRefitter(Surface surface, Func<bool> needsOwnWindow)
{
    private ViewWindow? declared, fitted;

    public void Update()
    {
        ViewWindow? present = surface.DefaultCamera.Window;
        declared ??= present;
        if (present != (fitted ?? declared))
            return;

        try
        {
            fitted = needsOwnWindow() ? Framing.Fit([(surface.DefaultCamera, surface.SparseOutline())]) : null;
        }
        catch (InputException)
        {
            // Drawing reports the fault; until then the parameters must stay open to mending.
            return;
        }

        surface.DefaultCamera = surface.DefaultCamera with { Window = fitted ?? declared };
        foreach (View view in surface.Views.Where(view => view.Camera.Window == present))
            view.Camera = view.Camera with { Window = fitted ?? declared };
    }
}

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
        declared ??= surface.DefaultCamera.Window;
        if (needsOwnWindow())
        {
            surface.Fits.Request(this, CaptureFit);
        }
        else
        {
            surface.Fits.Withdraw(this);
            Use(null);
        }
    }

    private Deferred<Action> CaptureFit()
    {
        Camera camera = surface.DefaultCamera;
        return surface.CaptureSparseOutline().Then<Action>((points, cancellation) =>
        {
            ViewWindow window = Framing.Fit([(camera, points)], cancellation);
            return () => Use(window);
        });
    }

    private void Use(ViewWindow? window)
    {
        ViewWindow? present = surface.DefaultCamera.Window;
        if (present != (fitted ?? declared))
            return;

        fitted = window;
        surface.DefaultCamera = surface.DefaultCamera with { Window = fitted ?? declared };
        foreach (View view in surface.Views.Where(view => view.Camera.Window == present))
            view.Camera = view.Camera with { Window = fitted ?? declared };
    }
}

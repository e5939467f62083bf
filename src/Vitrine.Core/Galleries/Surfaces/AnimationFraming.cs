using Vitrine.Exhibits;
using Vitrine.Numerics;
using Vitrine.Scenes;

namespace Vitrine.Galleries.Surfaces;

/// <summary>
/// A built-in window suits the opening picture, and an animation may need more room. These give it one window for its whole run,
/// and bring the first back afterwards. A window that the user has chosen is left alone.
/// </summary>
internal static class AnimationFraming
{
    private const int Moments = 12;

    /// <summary>A morph or a spin, in a wider window if the exhibit's own would cut it off. Any other animation as it is.</summary>
    public static Animation Uncut(View view, Animation animation) =>
        animation.Name is Animation.MorphName or Animation.SpinName ? Framed(view, animation, onlyIfCut: true) : animation;

    /// <summary>The animation, in one window that holds all of it.</summary>
    public static Animation Framed(View view, Animation animation, bool onlyIfCut = false) =>
        animation with { Start = () => StartFramed(view, animation, onlyIfCut) };

    private static Playback StartFramed(View view, Animation animation, bool onlyIfCut)
    {
        if (view.Camera.Window is not { } before || before != view.Exhibit.DefaultCamera.Window)
            return animation.Start();

        ViewWindow during = before;
        Deferred<Action> widen = CaptureWindow(view, animation).Then<Action>((fitted, _) => () =>
        {
            during = onlyIfCut && Holds(before, fitted) ? before : fitted;
            ReplaceWindow(view, before, during);
        });
        view.Exhibit.Fits.Request(widen, () => widen);
        Playback playback = animation.Start();
        return new(playback.Seek, () =>
        {
            view.Exhibit.Fits.Withdraw(widen);
            playback.Dispose();
            ReplaceWindow(view, during, before);
        });
    }

    private static void ReplaceWindow(View view, ViewWindow old, ViewWindow next)
    {
        if (view.Camera.Window == old)
            view.Camera = view.Camera with { Window = next };
    }

    /// <summary>Runs through the animation, only reading the exhibit at each moment. The surfaces are computed later.</summary>
    private static Deferred<ViewWindow> CaptureWindow(View view, Animation animation)
    {
        using Playback trial = animation.Start();
        List<(Camera Camera, Deferred<Vector3D[]> Outline)> moments = [];
        for (int moment = 0; moment <= Moments; moment++)
        {
            Deferred<Vector3D[]> outline = Deferred.Attempt(() =>
            {
                trial.Seek((double)moment / Moments);
                return ((Surface)view.Exhibit).CaptureOutlineInAnimation();
            });
            moments.Add((view.Camera, outline));
        }

        // If a frame falls on a moment that has no surface, drawing it reports the fault.
        return new(cancellation => Framing.Fit(
            from moment in moments
            select (moment.Camera, moment.Outline.TryGet(cancellation, out Vector3D[]? points) ? points : []),
            cancellation));
    }

    // A fitted window may lose most of its margin.
    private static bool Holds(ViewWindow window, ViewWindow fitted)
    {
        double x = 0.035 * fitted.Width, y = 0.035 * fitted.Height;
        return window.XMin <= fitted.XMin + x && window.XMax >= fitted.XMax - x
            && window.YMin <= fitted.YMin + y && window.YMax >= fitted.YMax - y;
    }
}

using Vitrine.Exhibits.AxisDrawing;
using Vitrine.Scenes;
using Vitrine.Scenes.Scaling;

namespace Vitrine.Exhibits.Scaling;

/// <summary>
/// Knows what a view still leaves to fit, holds the frame of its latest fit, and makes its viewports from both. A
/// <see cref="ViewFitter"/> does the fitting. For the view's thread.
/// </summary>
internal sealed class FitState(View view)
{
    // The window that the latest fit gave the camera. While the camera has it, nobody has chosen another.
    private ViewWindow? fittedWindow;

    /// <summary>The frame that was fitted along with the camera's window; null while it is fitted anew for each picture.</summary>
    public FittedFrame? HeldFrame { get; set; }

    /// <summary>Rises with each <see cref="Drop"/>, which outdates any fit that is being worked out.</summary>
    public int Revision { get; private set; }

    /// <summary>Whether the window is left to fit. So is the exhibit's own, under scales or a frame that it was not made for.</summary>
    public bool IsWindowOpen => Window is null || (HeldFrame is null && OutgrowsUsualWindow && Window == UsualWindow);

    /// <summary>Whether the window is left to fit, or is still the one that was fitted.</summary>
    public bool HasFittedWindow => IsWindowOpen || Window == fittedWindow;

    /// <summary>Whether a picture needs the exhibit's extent before it can be described.</summary>
    public bool NeedsFit =>
        IsWindowOpen || (HeldFrame is null && (OutgrowsUsualWindow || view.Exhibit.IsGraph || HasNaturalFrame || HasTicksInPi));

    public bool HasNaturalFrame => Deferred.Attempt(() => view.Exhibit.CaptureNaturalFrame(view)!) is not null;

    /// <summary>Whether the automatic aspect gives unlike scales to a curve, a surface or an equation. Version 1 files have none.</summary>
    public bool IsStretchedGraph => view.Exhibit.IsGraph && (HeldFrame?.IsStretched ?? WouldBeStretched);

    private bool WouldBeStretched => Deferred.Attempt(() => Capture(800, 800)).TryGet(default, out ViewFit? fit) && fit.Frame.IsStretched;

    private ViewWindow? Window => view.Camera.Window;

    private ViewWindow? UsualWindow => view.Exhibit.DefaultCameraFor(view.Style).Window;

    private bool IsFlat => view.Camera.Projection == Projection.Flat;

    private bool NeedsMargins => view.ShowsBox || view.PictureTitle is not null || view.HasColorBar;

    private bool OutgrowsUsualWindow =>
        NeedsMargins || (IsFlat ? view.ScalesInForce.Log != LogAxes.None : view.Box is not null || view.Scales.AreUnlike);

    private bool HasTicksInPi => IsFlat && (view.Exhibit.PiAxes != 0 || AxisTicks.PiAxesOf(Window!.Bounds) != 0);

    private bool WindowHasNoLogarithm => IsFlat && Window is { } window && view.ScalesInForce.Logarithms?.Admits(window) == false;

    /// <summary>Reads the exhibit for a fit to a picture of some size, with room for the user to turn a box.</summary>
    public Deferred<ViewFit> CaptureForDisplay(int width, int height) => Capture(new(view.Camera, width, height), allowsTurning: true);

    /// <summary>The same for a picture that stands still.</summary>
    public Deferred<ViewFit> Capture(int width, int height) => Capture(new(view.Camera, width, height), allowsTurning: false);

    /// <summary>Fixes the window and the frame, so that they stay as the exhibit changes. With nothing to show, both stay open.</summary>
    public void Hold(ViewFit fit)
    {
        if (fit.Window is null)
            return;

        bool changesPicture = Window != fit.Window || fit.Frame != FittedFrame.None;
        fittedWindow = IsWindowOpen ? fit.Window : fittedWindow;
        view.SetWindowSilently(fit.Window);
        HeldFrame = fit.Frame;
        if (changesPicture)
            view.OnChanged();
    }

    /// <summary>After a change of scales or margins, leaves open what was fitted to the old ones. The caller raises the event.</summary>
    public void Drop()
    {
        Revision++;
        HeldFrame = null;
        if (Window is not null && Window == fittedWindow)
            view.SetWindowSilently(UsualWindow);
        else if (WindowHasNoLogarithm)
            view.SetWindowSilently(null);
    }

    /// <summary>Lets the next <see cref="Drop"/> take the window along with a held frame, even if the user has moved it.</summary>
    public void TreatWindowAsFitted() => fittedWindow = HeldFrame is null ? fittedWindow : Window;

    /// <summary>Lets go of the frame if the view's next camera asks for a fresh fit.</summary>
    public void OnCameraChanging(Camera next)
    {
        if (HeldFrame is null)
            return;

        bool isReset = next.Window is null || (next.Window != Window && next.Window == UsualWindow);
        if (isReset || (next.Projection == Projection.Flat) != IsFlat)
            HeldFrame = null;
    }

    /// <summary>A picture under the view's camera and scales, with the frame that is held.</summary>
    /// <exception cref="InputException">The window does not suit a logarithmic axis.</exception>
    public Viewport HeldViewport(Viewport picture) => ViewportOf(picture, new(Window, HeldFrame ?? FittedFrame.None));

    /// <summary>The same for the pointer. A window that does not suit the scales is taken as linear.</summary>
    public Viewport PointerViewport(Viewport picture) => WindowHasNoLogarithm ? picture : HeldViewport(picture);

    /// <summary>The same, with what is open fitted for this picture alone.</summary>
    public Viewport FittedViewport(Viewport picture, CancellationToken cancellation)
    {
        if (!NeedsFit)
            return HeldViewport(picture);

        ViewFit fit = Capture(picture, allowsTurning: false).Get(cancellation);
        return ViewportOf(picture, fit with { Window = fit.Window ?? Framing.Fit([], cancellation) });
    }

    private Deferred<ViewFit> Capture(Viewport picture, bool allowsTurning)
    {
        ViewFitter fitter = new(view, picture);
        return fitter.CaptureMoment(view).Then((moment, cancellation) => fitter.Fit([moment], allowsTurning, cancellation));
    }

    private Viewport ViewportOf(Viewport picture, ViewFit fit)
    {
        Camera camera = view.Camera;
        Scales scales = view.ScalesInForce;
        Viewport viewport = scales.Apply(picture, camera with { Window = fit.Window }, fit.Frame);
        if (!NeedsMargins)
            return viewport;

        AxisStyle axes = AxisStyle.Of(new SceneContext(view, viewport));
        if (!IsFlat || !axes.ShowsBox)
            return viewport with { Margins = axes.Reserved };

        if (scales.FramesWindow && fit.Window is { } inner)
        {
            FlatWindow widener = new(picture, camera, scales, fit.Frame, axes);
            ViewWindow whole = widener.Around(scales.Logarithms?.Apply(inner) ?? inner, isGraph: true);
            viewport = scales.Apply(picture, camera with { Window = whole }, fit.Frame);
        }

        Margins margins = PlaneLayout.MarginsOfFrame(viewport, axes);
        return viewport with { Margins = margins, Box = viewport.Inside(margins) };
    }
}
